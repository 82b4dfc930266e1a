package org.wavecert.theories.barrier;

import java.util.function.UnaryOperator;
import org.wavecert.interval.Interval;

/** Ranges of a few functions over intervals that may be half-lines. */
public final class Piecewise {
  private Piecewise() {}

  /** Two enclosures of one value. The second may be undefined, and then says nothing. */
  public static Interval both(Interval sure, Interval extra) {
    return extra.isDefined() ? sure.intersect(extra) : sure;
  }

  /** A function that is one formula up to a point of {@code at}, and another from there on. */
  public static Interval split(
      Interval x, Interval at, UnaryOperator<Interval> left, UnaryOperator<Interval> right) {
    if (!x.isDefined() || !at.isBounded()) {
      return Interval.UNDEFINED;
    }
    if (x.hi() <= at.lo() || x.lo() >= at.hi()) {
      return x.hi() <= at.lo() ? left.apply(x) : right.apply(x);
    }
    return left.apply(Interval.of(x.lo(), Math.min(x.hi(), at.hi())))
        .hull(right.apply(Interval.of(Math.max(x.lo(), at.lo()), x.hi())));
  }

  /** tᵏ e^{−rate · t} for t ≥ 0. With a positive rate it rises up to t = k/rate, and then falls. */
  public static Interval hump(double k, Interval rate, Interval t) {
    UnaryOperator<Interval> f = x -> x.pow(Interval.point(k)).mul(rate.mul(x).neg().exp());
    if (!rate.isPositive() || !t.isNonNegative()) {
      return f.apply(t);
    }
    Interval peak = Interval.point(k).div(rate);
    Interval ends = f.apply(t.lower()).hull(t.isBounded() ? f.apply(t.upper()) : Interval.ZERO);
    return t.lo() > peak.hi() || t.hi() < peak.lo() ? ends : ends.hull(f.apply(peak));
  }
}
