package org.wavecert.theories.barrier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.LawPieces;
import org.wavecert.theories.kernel.Laws;

/**
 * A kernel weighted by e^{−λZ}, in bins. Since K∗(e^{λx} f) = e^{λξ} E[e^{−λZ} f(ξ − Z)], it
 * convolves a function that is bounded once its exponential is divided out, and nothing underflows.
 */
@Lemma("barriers#kernels-in-bins")
public final class Histogram {
  private static final double DEPTH = 120;

  /** E[e^{−λZ}; an event] lies in the mass, and Z in z on that event. */
  public record Bin(Interval z, Interval mass) {}

  private final List<Bin> bins;

  public Histogram(List<Displacement> parts, Interval lambda, int resolution) {
    List<Bin> sum = List.of(new Bin(Interval.ZERO, Interval.ONE));
    Interval support = Interval.ZERO;
    Interval outside = Interval.ZERO;
    Interval transform = lambda.isNonNegative() ? Interval.ONE : Interval.UNDEFINED;
    double centre = 0;
    double variance = 0;
    for (Displacement part : parts) {
      Displacement law = part.tilted(lambda);
      Interval range = law.bulk(DEPTH);
      double mean = law.at(Interval.point(Laws.centre(law))).mid();
      double deviation =
          law.kind() == Displacement.Kind.POINT ? 0 : law.scale().mag() * Laws.deviation(law);
      List<Bin> own = merge(pieces(law, range, resolution), mean, deviation, resolution);
      List<Bin> pairs = new ArrayList<>(sum.size() * own.size());
      for (Bin a : sum) {
        own.forEach(b -> pairs.add(new Bin(a.z().add(b.z()), a.mass().mul(b.mass()))));
      }
      centre += mean;
      variance += deviation * deviation;
      sum = merge(pairs, centre, Math.sqrt(variance), resolution);
      support = support.add(Laws.support(part));
      outside = outside.add(law.outside(range));
      transform = transform.mul(part.transform(lambda));
    }
    bins = new ArrayList<>();
    for (Bin bin : sum) {
      bins.add(new Bin(bin.z(), bin.mass().mul(transform)));
    }
    if (!outside.isZero()) {
      bins.add(new Bin(support, outside.mul(transform)));
    }
  }

  private static List<Bin> pieces(Displacement law, Interval range, int resolution) {
    DoubleUnaryOperator width =
        t -> (Laws.deviation(law) + Math.abs(t - Laws.centre(law))) * 2 / resolution;
    return Undecided.attempt(() -> LawPieces.of(law, range, width, 1))
        .map(
            q ->
                Lists.map(
                    q.pieces(), p -> new Bin(p.span(), p.moments().get(0).max(Interval.ZERO))))
        .orElse(List.of(new Bin(Interval.UNDEFINED, Interval.UNDEFINED)));
  }

  /** Joins neighbours, the more the further from the centre. Any grouping would be sound. */
  private static List<Bin> merge(List<Bin> fine, double centre, double deviation, int resolution) {
    Map<Long, Bin> merged = new TreeMap<>();
    for (Bin bin : fine) {
      double distance = (bin.z().mid() - centre) / deviation;
      double index = Math.copySign(StrictMath.log1p(Math.min(Math.abs(distance), 200)), distance);
      merged.merge(
          (long) Math.floor(index * resolution / 3),
          bin,
          (a, b) -> new Bin(a.z().hull(b.z()), a.mass().add(b.mass())));
    }
    return List.copyOf(merged.values());
  }

  /** Their events make up the whole law. Only the last may be unbounded. */
  public List<Bin> bins() {
    return Collections.unmodifiableList(bins);
  }

  /** Encloses E[e^{−λZ} f(Z)]. */
  public Interval expect(UnaryOperator<Interval> f) {
    Interval sum = Interval.ZERO;
    for (Bin bin : bins) {
      sum = sum.add(bin.mass().mul(f.apply(bin.z())));
    }
    return sum;
  }

  /** Encloses E[e^{−λZ} f(ξ − Z)] for every ξ of an interval. */
  public Interval convolve(Interval xi, UnaryOperator<Interval> f) {
    return expect(z -> f.apply(xi.sub(z)));
  }
}
