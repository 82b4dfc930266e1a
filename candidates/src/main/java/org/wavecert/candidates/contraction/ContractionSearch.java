package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.Defect;
import org.wavecert.checks.contraction.FixedPoint;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.Total;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Interval;

/**
 * Finds a tube on the whole line: a profile, weights, and the layout of an inverse with which the
 * contraction closes.
 */
public final class ContractionSearch {
  /** What the fine scales may take of θ. */
  private static final double FINE_SHARE = 0.55;

  private static final int ATTEMPTS = 3;

  /**
   * The wake is stored as its departure from the state behind, so a trough costs as many digits as
   * it is deep.
   */
  private static final double DEEPEST_TROUGH = 1e-10;

  private final Target target;
  private final double budget;
  private final Map<List<Double>, RatesBehind> rates = new HashMap<>();
  private Extent.Stretch stretch = Extent.Stretch.NONE;
  private double share = FINE_SHARE;

  /** These follow a steep front's speed. */
  private WaveEquations equations;

  private RatesAhead ahead;

  private ContractionSearch(Target target, Target.Tuning first, double budget) {
    this.target = target;
    this.budget = budget;
    equations = first.equations();
    ahead = first.ahead();
  }

  /** A witness, and its profile on its window. */
  public record Found(Witness.WholeLine witness, SimulatedFront samples) {}

  /** For a speed that is c* or above it, within a budget of {@link Contraction#work}. */
  public static Attempt<Found> find(Precisions precisions, Speed speed, double budget) {
    LinearHypotheses linear = new LinearHypotheses(precisions);
    return find(
        precisions,
        () ->
            linear.definesSpeed()
                ? new KnownSpeed(precisions, speed)
                : new SeveralInvaders(linear, speed),
        budget);
  }

  /** The same, from a neighbour's front and not from a simulated one. */
  public static Attempt<Found> near(
      Precisions precisions, Speed speed, Neighbour neighbour, double budget) {
    return find(precisions, () -> new KnownSpeed(precisions, speed).from(neighbour), budget);
  }

  /** For a steep front near a simulated one. */
  public static Attempt<Found> steep(Thresholds thresholds, StepFront simulated, double budget) {
    return find(thresholds.precisions(), () -> new UnknownSpeed(thresholds, simulated), budget);
  }

  private static Attempt<Found> find(
      Precisions precisions, Supplier<Target> wanted, double budget) {
    if (!WaveEquations.isCovered(precisions)) {
      return Attempt.failed(
          "the method needs exact parameters, infected equations that vanish with the infected, at most "
              + WaveEquations.MOST_FIELDS
              + " compartments and averages, and no heat kernel over a uniform delay");
    }
    try {
      Target target = wanted.get();
      FirstGuess guess = target.guess(0);
      try {
        return Attempt.of(new ContractionSearch(target, guess.tuning(), budget).find(guess));
      } catch (Resisted resisted) {
        return Attempt.failed(resisted.getMessage() + guess.roughness());
      }
    } catch (Resisted resisted) {
      return Attempt.failed(String.valueOf(resisted.getMessage()));
    }
  }

  private Found find(FirstGuess guess) {
    Draft draft = firstProfile(guess);
    for (int attempt = 1; ; attempt++) {
      Thin around = around(draft);
      Witness.WholeLine thin = around.witness();
      FixedPoint bounds =
          Contraction.of(target.problem(thin), thin)
              .flatMap(c -> c.defect(Collocation.COLUMNS))
              .map(defect -> defect.bounds(around.residual()))
              .orElseThrow(
                  () ->
                      new Resisted("the reactions are not smooth along the front and at its ends"));
      if (bounds.theta() < (attempt < ATTEMPTS ? 0.9 : 0.97) && bounds.radius().isBounded()) {
        return new Found(widened(target.slackened(thin, bounds), bounds), around.samples());
      }
      if (attempt == ATTEMPTS
          || !(bounds.theta() < 1e3
              && bounds.residual() * Collections.max(bounds.gains()) < 1e-3)) {
        throw new Resisted(failure(bounds));
      }
      adjust(bounds.parts());
    }
  }

  /** The margin leaves room for the nonlinear part, and for other columns in a later release. */
  private Witness.WholeLine widened(Witness.WholeLine w, FixedPoint bounds) {
    double residual =
        w.steep().isEmpty()
            ? bounds.residual()
            : Contraction.of(target.problem(w), w)
                .map(Contraction::residual)
                .filter(Double::isFinite)
                .orElseThrow(() -> new Resisted("the profile's residual could not be bounded"));
    double[] radii =
        bounds.gains().stream()
            .mapToDouble(gain -> Balance.shortened(1.4 * gain * residual / (1 - bounds.theta())))
            .toArray();
    return new Witness.WholeLine(
        w.roots(),
        w.critical(),
        w.steep(),
        w.ansatz(),
        w.weights(),
        w.inverse(),
        radii,
        w.window());
  }

  /** Why bounds do not close. */
  private static String failure(FixedPoint bounds) {
    if (!Double.isFinite(bounds.residual())) {
      return "the profile's residual could not be bounded";
    }
    Defect.Part part = bounds.largest();
    return String.format(
        Locale.ROOT,
        "the defect θ = %.2g of the approximate inverse is not safely below 1, and its largest part is \"%s\", at %.2g. Try a higher speed, or rates that differ less",
        bounds.theta(),
        part.label(),
        bounds.parts().get(part));
  }

  private void adjust(Map<Defect.Part, Double> parts) {
    ToDoubleBiFunction<Defect.Part, Double> longer =
        (part, enough) ->
            1 + Math.max(0, StrictMath.log(parts.getOrDefault(part, 0.0) / enough)) / 8;
    double left = longer.applyAsDouble(Defect.Part.AHEAD, 0.2);
    double right = longer.applyAsDouble(Defect.Part.BEHIND, 0.2);
    // A translate that reaches too near the front shows in the columns' part too.
    stretch =
        new Extent.Stretch(
            stretch.columns()
                * Math.max(
                    1, longer.applyAsDouble(Defect.Part.COLUMNS, 0.15) / Math.max(left, right)),
            stretch.left() * left,
            stretch.right() * right);
    share *=
        parts.getOrDefault(Defect.Part.KERNELS, 0.0)
                    + parts.getOrDefault(Defect.Part.NONLINEAR, 0.0)
                > 0.2
            ? 0.7
            : 0.9;
  }

  /** From a simulation, which is made again if it is too short for the wake. */
  private Draft firstProfile(FirstGuess guess) {
    Start start = start(guess);
    double slowest = start.extent().behind().slowest();
    if (!equations.edge().isSteep() && slowest * FirstGuess.length(equations, ahead) < 6) {
      start = start(target.guess(1 / slowest));
    }
    // The guess is rough, so it gets a longer step than the last one will be.
    double step = Math.min(longest(), 3 * start.step());
    Draft draft =
        start.outline().on(requireAffordable(start.extent(), step), start.extent().margin(step));
    return Newton.solve(
        draft,
        new Balance(draft, start.extent(), start.sizes()).majorants(),
        start.extent().margin(step),
        start.sizes());
  }

  /** A first profile, and the step that it calls for. */
  private record Start(Outline outline, Extent extent, double[] sizes, double step) {}

  private Start start(FirstGuess guess) {
    StateBehind behind = guess.behind();
    RatesBehind decay = rates(behind);
    Outline unmoved = guess.outline(behind, decay);
    Landmarks marks = guess.marks(unmoved, decay);
    double trough = marks.trough(behind.values());
    if (trough < DEEPEST_TROUGH) {
      throw new Resisted(
          String.format(
              Locale.ROOT,
              "between two outbreaks the infected fall to %.0e of their endemic level, which is lost in the rounding of that level. If births are slow beside the infection, try a turnover of 0",
              trough));
    }
    double origin = unmoved.seam(marks);
    Outline outline = unmoved.from(origin);
    Extent extent =
        Extent.of(
            equations,
            ahead,
            decay,
            -origin,
            marks.settled(0.01, behind.values()) - origin,
            stretch);
    double step = step(outline, extent, marks.sizes(), longest());
    requireAffordable(extent, step);
    return new Start(outline, extent, marks.sizes(), step);
  }

  /** Of a cell. */
  private double longest() {
    return 0.4 / Math.max(ahead.gamma(), equations.edge().lambda().mid());
  }

  /** States that agree to three digits share their rates, which are slow to find. */
  private RatesBehind rates(StateBehind behind) {
    return rates.computeIfAbsent(
        Stream.concat(Stream.of(equations.edge().speed()), behind.values().stream())
            .map(x -> Balance.shortened(x.mid()))
            .toList(),
        key -> RatesBehind.of(equations, behind));
  }

  /** The step at which the fine scales take their share, judged on a trial mesh. */
  private double step(Outline outline, Extent extent, double[] sizes, double trial) {
    double defect =
        new Balance(
                outline.on(requireAffordable(extent, trial), extent.margin(trial)), extent, sizes)
            .defect();
    return Balance.shortened(
        share * Math.min(Double.isFinite(defect) ? trial / defect : trial, longest() / FINE_SHARE));
  }

  private LineMesh requireAffordable(Extent extent, double step) {
    Cells cells = extent.cells(step);
    double window = (extent.to() - extent.from()) / step;
    Optional<LineMesh> mesh =
        Optional.of(cells)
            .filter(c -> 4.0 * c.size() * equations.fields() <= Contraction.MOST_CELLS)
            .map(c -> extent.mesh(equations, c, LineMesh.COARSE_DEPTH))
            .filter(m -> Contraction.work(m, (int) window) <= budget);
    boolean wake = extent.to() > -extent.from();
    return mesh.orElseThrow(
        () ->
            new Resisted(
                String.format(
                    Locale.ROOT,
                    "%s: it settles over a length of %.2g, while the fastest rates call for cells of %.2g. That would take %.2g columns, which is past the budget. %s",
                    wake ? "the wake is too slow" : "the leading edge is too long",
                    1 / (wake ? extent.behind().slowest() : ahead.columns()),
                    step,
                    window * equations.size(),
                    wake
                        ? "If births are slow beside the infection, try a turnover of 0"
                        : "Try a higher speed, or less diffusion of the compartments that are not infected")));
  }

  /** A witness with radii of 0, and the norm of its residual. */
  private record Thin(Witness.WholeLine witness, double residual, SimulatedFront samples) {}

  private Thin around(Draft rough) {
    Target.Tuning tuning = target.tuned(rough.mesh.equations());
    equations = tuning.equations();
    ahead = tuning.ahead();
    Landmarks marks = rough.marks();
    Outline unmoved = rough.outline();

    double origin = unmoved.seam(marks);
    Outline outline = unmoved.from(origin);
    Extent extent =
        Extent.of(
            equations,
            ahead,
            rates(rough.behind),
            marks.rise(0.5) - origin,
            marks.settled(0.01, rough.behind.values()) - origin,
            stretch);
    double step = step(outline, extent, marks.sizes(), rough.mesh.cells().step().mid());
    LineMesh mesh = requireAffordable(extent, step);
    int margin = extent.margin(step);
    Draft start = outline.on(mesh, margin);
    Balance balance = new Balance(start, extent, marks.sizes());
    Draft draft = Newton.solve(start, balance.majorants(), margin, marks.sizes());
    int parts = Refinement.parts(draft, balance.majorants());
    Refinement refinement =
        new Refinement(
            draft.mesh,
            extent.mesh(
                draft.mesh.equations(),
                LineMesh.divided(mesh.cells(), Interval.point(step / parts), parts),
                LineMesh.FINE_DEPTH),
            parts,
            margin,
            balance);
    Refinement.Result result =
        refinement.solve(draft, new Newton(draft, balance.majorants(), margin, false));
    if (!Double.isFinite(result.residual())) {
      throw new Resisted("the profile's residual could not be bounded");
    }
    Draft fine = result.draft();
    Witness.Ansatz ansatz =
        new Witness.Ansatz(
            step / parts,
            parts,
            mesh.cells().before(),
            mesh.cells().after(),
            fine.amplitude,
            fine.multiple,
            target.invaders(fine.others),
            fine.behind.values().stream().mapToDouble(Interval::mid).toArray(),
            Lists.map(fine.behind.totals(), Total::witness),
            Lists.map(fine.curves, Curve::coefficients));
    List<BigDecimal> window = fine.window();
    return new Thin(
        target.witness(
            new Witness.WholeLine(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                ansatz,
                balance.weights(),
                extent.inverse(mesh, balance.damping()),
                new double
                    [equations.size()
                        + fine.behind.free().size()
                        + fine.behind.totals().size()
                        + (ahead.free() ? 1 : 0)],
                window),
            draft,
            fine.speed()),
        result.residual(),
        fine.samples(window));
  }
}
