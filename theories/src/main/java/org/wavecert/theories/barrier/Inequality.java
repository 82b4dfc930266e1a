package org.wavecert.theories.barrier;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.wavecert.certificates.Proposition;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.SandwichWitness.Cover;
import org.wavecert.theories.statement.SandwichWitness.Failure;

/** A claim that a residual is not negative on the whole line. It is a formula left of a corner. */
@Lemma("barriers#covers")
public final class Inequality {
  public static final int MAX_BINS = 1024;

  private final Proposition proposition;
  private final Interval corner;
  private final Interval beyond;
  private final double length;
  private final BiFunction<Interval, Integer, Interval> residual;
  private final ProfileEquations frame;
  private final int[] infections;

  Inequality(
      Proposition proposition,
      Interval corner,
      Interval beyond,
      double length,
      BiFunction<Interval, Integer, Interval> residual,
      ProfileEquations frame,
      int[] infections) {
    this.proposition = proposition;
    this.corner = corner;
    this.beyond = beyond;
    this.length = length;
    this.residual = residual;
    this.frame = frame;
    this.infections = infections;
  }

  public Proposition proposition() {
    return proposition;
  }

  public String id() {
    return proposition.id();
  }

  public Interval corner() {
    return corner;
  }

  /** Its lower end bounds the residual from below, right of the corner. */
  public Interval beyond() {
    return beyond;
  }

  /** A length over which the residual changes, for a search. */
  public double length() {
    return length;
  }

  /** Encloses the residual for every ξ of the interval that is left of the corner. */
  public Interval residual(Interval xi, int bins) {
    return bins < 1 || bins > MAX_BINS ? Interval.UNDEFINED : residual.apply(xi, bins);
  }

  /** The operations that so many cells take, at most. */
  public double cost(int cells, int bins) {
    double sum = 100.0 * cells;
    for (int e : infections) {
      sum += frame.setup(e, bins) + cells * frame.cost(e, bins);
    }
    return sum;
  }

  /**
   * A lower bound on the residual left of the corner. The cells run from −∞ through the breakpoints
   * to the corner, so they cannot leave a gap.
   */
  Interval least(Cover cover) {
    double[] ends = Arrays.copyOf(cover.breakpoints(), cover.breakpoints().length + 1);
    ends[ends.length - 1] = corner.hi();
    Interval least = Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY);
    double from = Double.NEGATIVE_INFINITY;
    for (double to : ends) {
      least = least.min(residual(Interval.of(from, to), cover.bins()));
      from = to;
    }
    return least;
  }

  public boolean fails(Failure failure) {
    Interval xi = Interval.of(failure.xi());
    return corner.sub(xi).isPositive() && residual(xi, failure.bins()).isNegative();
  }
}
