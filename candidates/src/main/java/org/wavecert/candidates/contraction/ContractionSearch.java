package org.wavecert.candidates.contraction;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.Defect;
import org.wavecert.checks.contraction.FixedPoint;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.Tiling;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.columns.Collocation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.Waves;
import org.wavecert.theories.front.WholeWave;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.TheoryKind;

/**
 * Finds a tube on the whole line: a profile, weights, and the layout of an inverse with which the
 * contraction closes.
 */
public final class ContractionSearch {
  /** What the fine scales may take of θ. */
  private static final double FINE_SHARE = 0.55;

  private static final int ATTEMPTS = 8;

  /** What θ is expected to stay below, before it is known. */
  private static final double USUAL_THETA = 0.7;

  /**
   * The wake is stored as its departure from the state behind, so a trough costs as many digits as
   * it is deep.
   */
  private static final double DEEPEST_TROUGH = 2e-9;

  private final Target target;
  private final Judge judge;
  private final double budget;
  private final Map<List<Double>, RatesBehind> rates = new HashMap<>();
  private Extent.Stretch stretch = Extent.Stretch.NONE;
  private double share = FINE_SHARE;

  /** These follow a steep front's speed. */
  private WaveEquations equations;

  private RatesAhead ahead;

  private ContractionSearch(Target target, Target.Tuning first, Judge judge, double budget) {
    this.judge = judge;
    this.target = target;
    this.budget = budget;
    equations = first.equations();
    ahead = first.ahead();
  }

  /** Runs the checker on a witness, beside those that the caller has. */
  @FunctionalInterface
  public interface Judge {
    Findings check(Witness.WholeLine witness, ColumnSource source);
  }

  /** The witness that the checker accepted, what it made of it, and its profile on its window. */
  public record Found(Witness.WholeLine witness, Findings findings, SimulatedFront samples) {}

  /**
   * For a speed that is c* or above it, within a budget of {@link Contraction#work}.
   *
   * @throws Resisted if no tube is proved
   */
  public static Found find(Precisions precisions, Speed speed, Judge judge, double budget) {
    LinearHypotheses linear = Settings.linear(precisions);
    return find(
        precisions,
        () ->
            linear.definesSpeed()
                ? new KnownSpeed(precisions, speed)
                : new SeveralInvaders(linear, speed),
        judge,
        budget);
  }

  /** The same, from a neighbour's front and not from a simulated one. */
  public static Found near(
      Precisions precisions, Speed speed, Neighbour neighbour, Judge judge, double budget) {
    return find(precisions, () -> new KnownSpeed(precisions, speed).from(neighbour), judge, budget);
  }

  /** The same for a steep front near a simulated one. */
  public static Found steep(
      Thresholds thresholds, StepFront simulated, Judge judge, double budget) {
    return find(
        thresholds.precisions(), () -> new UnknownSpeed(thresholds, simulated), judge, budget);
  }

  private static Found find(
      Precisions precisions, Supplier<Target> wanted, Judge judge, double budget) {
    if (!Waves.isCovered(precisions)) {
      throw new Resisted(
          Obstacle.NOT_COVERED,
          "the method needs exact parameters, infected equations that vanish with the infected, at most "
              + WaveEquations.MOST_FIELDS
              + " compartments and averages, and no heat kernel over a uniform delay");
    }
    Target target = wanted.get();
    FirstGuess guess = target.guess(0);
    try {
      return new ContractionSearch(target, guess.tuning(), judge, budget).find(guess);
    } catch (Resisted resisted) {
      throw resisted.adding(guess.roughness());
    }
  }

  /** Refines until the contraction closes, θ stops falling, or the budget ends. */
  private Found find(FirstGuess guess) {
    Draft draft = firstProfile(guess);
    double last = Double.POSITIVE_INFINITY;
    for (int attempt = 1; ; attempt++) {
      Thin thin = around(draft);
      Radii radii = radii(thin, attempt < 3 ? 0.9 : 0.97);
      try {
        return judged(thin, radii);
      } catch (Radii.Miss miss) {
        FixedPoint bounds = radii.thin();
        if (!(thin.residual() * radii.gain(bounds) < 1e-3)) {
          throw ahead.isCramped() ? ahead.tooLong() : radii.tooWide(bounds);
        }
        if (attempt == ATTEMPTS
            || !(bounds.theta() < Math.min(1e3, attempt < 3 ? 2 * last : 0.97 * last))) {
          throw ahead.isCramped() ? ahead.tooLong() : unclosed(bounds);
        }
        last = bounds.theta();
        adjust(bounds.parts(), attempt);
      }
    }
  }

  private Radii radii(Thin thin, double mostTheta) {
    return new Radii(thin.witness(), Collocation.rate(equations), mostTheta);
  }

  /** The columns are checked for all the speeds of a steep front, so its slack is chosen first. */
  private Found judged(Thin thin, Radii radii) {
    Findings findings =
        judge.check(
            target.slackened(
                thin.witness(), thin.scalarGain() * thin.residual() / (1 - USUAL_THETA)),
            radii);
    if (open(findings).equals(Optional.of(TheoryKind.CONTRACTION_SPEED))) {
      FixedPoint bounds = radii.thin();
      double gain = bounds.gains().get(bounds.gains().size() - 1);
      findings =
          judge.check(
              target.slackened(thin.witness(), 2 * gain * thin.residual() / (1 - bounds.theta())),
              radii(thin, 1));
    }
    if (findings.front().isPresent() && findings.tube().orElseThrow() instanceof WholeWave wave) {
      return new Found(wave.contraction.witness(), findings, thin.samples());
    }
    CheckKind failed = open(findings).orElse(CoreKind.CONTRACTION_RESIDUAL);
    if (failed == CoreKind.CONTRACTION_ENDS) {
      throw new Resisted(
          Obstacle.NO_STATE_BEHIND,
          "the checker refused the profile that was found: "
              + findings.check(failed).orElseThrow().note());
    }
    if (failed == TheoryKind.CONTRACTION_SPEED) {
      throw new Resisted(
          Obstacle.RESIDUAL, "the speed is not shown to lie in the interval that was found for it");
    }
    throw failed == CoreKind.CONTRACTION_POSITIVE
        ? new Resisted(Obstacle.NOT_POSITIVE, unsigned(findings))
        : radii.tooWide(radii.thin());
  }

  /** The first hypothesis of the contraction theorem that is not proved. */
  private static Optional<CheckKind> open(Findings findings) {
    return findings.checks().stream()
        .filter(c -> Group.of(c.kind()) == Group.CONTRACTION && !c.proved())
        .map(Check::kind)
        .findFirst();
  }

  private String unsigned(Findings findings) {
    if (equations.edge().isSteep()) {
      return "a steep solution exists, but it is not shown to be positive. If it dips below 0 it is no wave";
    }
    return "a solution with this leading edge exists, but it is not shown to be positive"
        + (NoGrowthTheory.boundsTheSpeed(findings.thresholds().growth().linear())
            ? ""
            : ". If it dips below 0 it is no wave: the front may be pushed, and then its speed is higher. Leave out --speed to seek it");
  }

  private static Resisted unclosed(FixedPoint bounds) {
    Defect.Part part =
        Collections.max(bounds.parts().entrySet(), Map.Entry.comparingByValue()).getKey();
    return new Resisted(
        Obstacle.DEFECT,
        String.format(
            Locale.ROOT,
            "the defect θ = %.2g of the approximate inverse is not safely below 1, and finer and longer meshes did not bring it there. Its largest part is \"%s\", at %.2g",
            bounds.theta(),
            part.label(),
            bounds.parts().get(part)));
  }

  private void adjust(Map<Defect.Part, Double> parts, int attempt) {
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
        attempt > 1
                || parts.getOrDefault(Defect.Part.KERNELS, 0.0)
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
    double step = Math.min(longest() * finer(start.outline()), 3 * start.step());
    Draft draft =
        start.outline().on(requireAffordable(start.extent(), step), start.extent().margin(step));
    return Newton.solve(
        draft,
        new Balance(draft, start.extent(), start.sizes()).majorants(),
        start.extent().margin(step),
        start.sizes(),
        0.03);
  }

  /** A first profile, and the step that it calls for. */
  private record Start(Outline outline, Extent extent, double[] sizes, double step) {}

  private Start start(FirstGuess guess) {
    StateBehind behind = guess.behind();
    RatesBehind decay = rates(behind);
    Outline unmoved = guess.outline(behind, decay);
    Landmarks marks = guess.marks(unmoved, decay);
    if (behind.free().isEmpty()
        && marks.nearlyDiesOut(behind.values())
        && RatesBehind.stalls(equations, behind)) {
      throw new Resisted(
          Obstacle.SLOW_WAKE,
          String.format(
              Locale.ROOT,
              "the wake is too slow: it settles over a length of more than %.0e, which is past the budget",
              1 / (RatesBehind.SLOWEST * equations.edge().lambda().mid())));
    }
    double trough = marks.trough(behind.values());
    if (trough < DEEPEST_TROUGH) {
      throw new Resisted(
          Obstacle.DEEP_TROUGH,
          String.format(
              Locale.ROOT,
              "between two outbreaks the infected fall to %.0e of their endemic level, which is lost in the rounding of that level",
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

  /**
   * A spline's error on the mode must stay far below the infected. It falls like the eighth power
   * of the step.
   */
  private static double finer(Outline outline) {
    return Math.max(0.3, Math.min(1, StrictMath.pow(300 / outline.excess(), 0.125)));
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
        share
            * Math.min(
                Double.isFinite(defect) ? trial / defect : trial,
                longest() * finer(outline) / FINE_SHARE));
  }

  private LineMesh requireAffordable(Extent extent, double step) {
    Cells cells = extent.cells(step);
    double window = (extent.to() - extent.from()) / step;
    Optional<LineMesh> mesh =
        Optional.of(cells)
            .filter(c -> 4.0 * c.size() * equations.fields() <= Contraction.MOST_CELLS)
            .map(c -> extent.mesh(equations, c, LineMesh.COARSE_DEPTH))
            .filter(m -> Tiling.work(m, (int) window) <= budget);
    boolean wake = extent.to() > -extent.from();
    return mesh.orElseThrow(
        () ->
            new Resisted(
                wake ? Obstacle.SLOW_WAKE : Obstacle.LONG_LEADING_EDGE,
                String.format(
                    Locale.ROOT,
                    "%s: it settles over a length of %.2g, while the fastest rates call for cells of %.2g. That would take %.2g columns, which is past the budget",
                    wake ? "the wake is too slow" : "the leading edge is too long",
                    1 / (wake ? extent.behind().slowest() : ahead.columns()),
                    step,
                    window * equations.size())));
  }

  /** A witness with radii of 0, the norm of its residual, and about the gain of its speed. */
  private record Thin(
      Witness.WholeLine witness, double residual, double scalarGain, SimulatedFront samples) {}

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
    // It goes to the end, since what is left is read as the mesh's truncation.
    Draft draft = Newton.solve(start, balance.majorants(), margin, marks.sizes(), 0);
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
    Newton newton = new Newton(draft, balance.majorants(), margin, false);
    Refinement.Result result = refinement.solve(draft, newton);
    if (!Double.isFinite(result.residual())) {
      throw new Resisted(Obstacle.NOT_SMOOTH, "the profile's residual could not be bounded");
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
            fine.behind.totals(),
            Lists.map(fine.curves, Curve::coefficients));
    Draft.Sampled sampled = fine.sampled();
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
                sampled.window()),
            draft,
            fine.speed()),
        result.residual(),
        equations.edge().isSteep() ? newton.speedGain() : 0,
        sampled.front());
  }
}
