package org.wavecert.interval;

/**
 * Powers of a double, to a few ulps however large the exponent is.
 *
 * <p>exp(y·log x) multiplies the error of the logarithm by up to 745, so the logarithm is carried
 * as a double plus an interval. That arithmetic bounds its own errors.
 */
final class Power {
  private static final Wide ONE = Wide.of(1);
  private static final Wide THIRD = Wide.quotient(1, Wide.of(3));
  private static final Wide FIFTH = Wide.quotient(1, Wide.of(5));
  private static final Wide LN2 =
      Wide.sum(
          Elementary.LN2_HEAD,
          Interval.of(Math.nextDown(Elementary.LN2_TAIL), Math.nextUp(Elementary.LN2_TAIL)));

  private Power() {}

  /** Encloses xⁿ, for x ≥ 0. At 0 and ∞ the enclosure is of the limit. */
  static Interval of(double x, int n) {
    // Products are quicker, and exact where the power is a double, but they must stay in range.
    if (Math.abs((long) n) * (Math.abs(Math.getExponent(x)) + 1) > 800) {
      return of(x, (double) n);
    }
    Wide power = ONE;
    Wide base = Wide.of(x);
    for (int bit = Integer.highestOneBit(Math.abs(n)); bit > 0; bit >>= 1) {
      power = power.mul(power);
      if ((Math.abs(n) & bit) != 0) {
        power = power.mul(base);
      }
    }
    return (n < 0 ? Wide.quotient(1, power) : power).interval();
  }

  /** Encloses xʸ, for x ≥ 0. At 0 and ∞ the enclosure is of the limit, and x⁰ = 1ʸ = 1. */
  static Interval of(double x, double y) {
    if (x == 1 || y == 0) {
      return Interval.ONE;
    }
    if (x == 0 || Double.isInfinite(x) || Double.isInfinite(y)) {
      return (x > 1) == (y > 0)
          ? Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY)
          : Interval.ZERO;
    }
    Wide exponent = log(x).mul(Wide.of(y));
    if (!(exponent.tail.mag() <= 0x1p-30)) {
      return exponent.interval().exp();
    }
    return Interval.of(
        Elementary.exp(exponent.head, exponent.tail.lo(), Elementary.DOWN),
        Elementary.exp(exponent.head, exponent.tail.hi(), Elementary.UP));
  }

  /** log(2ᵏm) = k·log 2 + 2s(1 + z/3 + z²/5 + …), where s = (m − 1)/(m + 1) and z = s² ≤ 0.03. */
  private static Wide log(double x) {
    int k = Elementary.nearestExponent(x);
    double m = Elementary.mantissa(x, k);
    Wide s = Wide.quotient(m - 1, Wide.of(m).add(ONE));
    Wide z = s.mul(s);
    Interval roughZ = z.interval();
    // 1/25 + z/27 + … lies between 1/25 and 1/(25(1 − z)).
    Interval rest = Interval.of(0.0399, 0.0413);
    for (int odd = 23; odd >= 7; odd -= 2) {
      rest = Interval.ONE.div(Interval.point(odd)).add(roughZ.mul(rest));
    }
    Wide series = ONE.add(z.mul(THIRD.add(z.mul(FIFTH.add(Wide.sum(0, roughZ.mul(rest)))))));
    return LN2.mul(Wide.of(k)).add(s.add(s).mul(series));
  }

  /** The set head + tail, where the tail is normally below an ulp of the head. */
  private record Wide(double head, Interval tail) {
    static Wide of(double x) {
      return new Wide(x, Interval.ZERO);
    }

    /** Moves the tail's midpoint into the head. */
    static Wide sum(double head, Interval tail) {
      double shift = tail.mid();
      double moved = head + shift;
      Interval error = Interval.point(Rounding.sumError(head, shift, moved));
      return new Wide(moved, tail.sub(Interval.point(shift)).add(error));
    }

    /** a/b = q + (a − qb)/b, for any q. */
    static Wide quotient(double a, Wide b) {
      double q = a / b.head;
      return sum(q, of(a).add(of(-q).mul(b)).interval().div(b.interval()));
    }

    Wide add(Wide other) {
      double sum = head + other.head;
      Interval error = Interval.point(Rounding.sumError(head, other.head, sum));
      return sum(sum, tail.add(other.tail).add(error));
    }

    Wide mul(Wide other) {
      double product = head * other.head;
      double error = Rounding.residual(head, other.head, product);
      if (!Rounding.isSafe(product, error)) {
        return new Wide(0, interval().mul(other.interval()));
      }
      Interval cross = Interval.point(head).mul(other.tail).add(tail.mul(other.interval()));
      return sum(product, cross.add(Interval.point(error)));
    }

    Interval interval() {
      return Interval.point(head).add(tail);
    }
  }
}
