package org.wavecert.candidates.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.Inequality;
import org.wavecert.theories.barrier.InfectedBarriers;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.SandwichWitness.Cover;
import org.wavecert.theories.statement.SandwichWitness.Failure;

/**
 * The barriers and the enclosures of their residuals, as plain numbers to draw.
 *
 * @param constants the barriers' constants by name, with {@code cap} if there is one
 */
public record BarrierPlot(
    List<Double> xi,
    List<Band> barriers,
    List<Residual> residuals,
    Map<String, Interval> constants) {
  private static final int POINTS = 400;
  private static final int CELLS = 120;

  /** One compartment's lower and upper solution at each ξ. */
  public record Band(String name, List<Double> lower, List<Double> upper) {}

  /** The enclosure of a residual on a cell. The first cell starts at −∞. An end may be infinite. */
  public record Cell(double from, double to, double lo, double hi) {}

  /**
   * An inequality, signed so that it holds where the residual is not negative, and divided by its
   * leading term. The cells end at the corner; right of it the residual is at least {@code beyond}.
   */
  public record Residual(String check, List<Cell> cells, double beyond, OptionalDouble failure) {}

  /** Empty if the proof has no barriers. */
  public static Optional<BarrierPlot> of(Findings findings, List<Witness> witnesses) {
    return GeneralFormTheory.envelope(findings)
        .flatMap(
            envelope ->
                Witness.first(witnesses, SandwichWitness.Barriers.class).map(w -> of(envelope, w)));
  }

  private static BarrierPlot of(Envelope envelope, SandwichWitness.Barriers w) {
    ProfileEquations frame = envelope.frame();
    InfectedBarriers infected = envelope.infected();
    List<Inequality> inequalities = envelope.inequalities();
    double length = 1 / infected.decay().mid();
    double left =
        inequalities.stream()
            .mapToDouble(q -> q.corner().mid() - 4 * q.length())
            .min()
            .orElseThrow();
    double meets =
        infected
            .cap()
            .map(cap -> infected instanceof Supercritical ? StrictMath.log(cap.mid()) * length : 0)
            .orElse(left);
    double right =
        Math.max(
                meets, inequalities.stream().mapToDouble(q -> q.corner().mid()).max().orElseThrow())
            + 2 * length;
    List<Double> xi = Lists.tabulate(POINTS + 1, k -> left + (right - left) * k / POINTS);
    List<Inequality> drawn = new ArrayList<>(inequalities);
    drawn.addAll(envelope.identities(Interval.point(infected.corner(0).mid() + 2 * length)));
    List<String> names = frame.generalForm().names();
    int m = frame.generalForm().susceptible().size();
    List<Band> bands =
        Lists.tabulate(
            names.size(),
            k ->
                new Band(
                    names.get(k),
                    sample(
                        xi,
                        x -> k < m ? envelope.susceptible().lower(k, x) : infected.lower(k - m, x)),
                    sample(xi, x -> k < m ? frame.level(k) : infected.upper(k - m, x))));
    return new BarrierPlot(
        xi, bands, Lists.map(drawn, q -> residual(q, w, drawn.size())), envelope.constants());
  }

  private static List<Double> sample(List<Double> xi, UnaryOperator<Interval> f) {
    return Lists.map(xi, x -> Floats.approximate(f.apply(Interval.point(x))));
  }

  private static Residual residual(Inequality q, SandwichWitness.Barriers w, int count) {
    Optional<Cover> cover = w.covers().stream().filter(c -> c.check().equals(q.id())).findFirst();
    Optional<Failure> failure =
        w.failures().stream().filter(f -> f.check().equals(q.id())).findFirst();
    int bins = cover.map(Cover::bins).or(() -> failure.map(Failure::bins)).orElse(8);
    bins = q.cost(CELLS, 48) * count < 2e7 ? Math.max(bins, 48) : bins;
    double end = q.corner().hi();
    TreeSet<Double> points = new TreeSet<>(List.of(end, end - 6 * q.length()));
    cover.ifPresent(c -> Arrays.stream(c.breakpoints()).forEach(points::add));
    failure.ifPresent(f -> points.add(2 * f.xi().doubleValue() - end - q.length()));
    double start = points.first();
    int cells =
        (int) Math.max(4, Math.min(CELLS, 3e7 / count / (q.cost(1, bins) - q.cost(0, bins))));
    for (int k = 1; k < cells; k++) {
      points.add(start + (end - start) * k / cells);
    }
    List<Cell> enclosures = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    for (double to : points) {
      Interval value = q.residual(Interval.of(from, to), bins);
      Interval shown = value.isDefined() ? value : Interval.ENTIRE;
      enclosures.add(new Cell(from, to, shown.lo(), shown.hi()));
      from = to;
    }
    OptionalDouble where = failure.stream().mapToDouble(f -> f.xi().doubleValue()).findFirst();
    return new Residual(q.id(), enclosures, q.beyond().lo(), where);
  }
}
