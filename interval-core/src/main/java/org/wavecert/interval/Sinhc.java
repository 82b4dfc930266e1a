package org.wavecert.interval;

/**
 * sinh(x)/x, its derivative, sinh, cosh and tanh at a double x ≥ 0, in interval arithmetic. All
 * increase.
 */
final class Sinhc {
  /** Below this the closed forms cancel, and the series are used. */
  private static final double SMALL = 2;

  private static final int TERMS = 12;

  /** Encloses 1 + q₁ + q₁q₂ + … when every ratio q lies in [0, 1/100], as after 12 terms. */
  private static final Interval REST = Interval.of(1, 1.02);

  private static final Interval HALF = Interval.point(0.5);

  private Sinhc() {}

  static Interval value(double at) {
    Interval x = Interval.point(Math.min(at, 1000));
    if (at < SMALL) {
      // Term k is x²ᵏ/(2k + 1)!.
      return series(x.sqr(), 1);
    }
    // e^(x/2) twice, so that nothing overflows before the result does. At 1000 it has.
    Interval root = x.mul(HALF).exp();
    return at < 700
        ? x.exp().sub(x.neg().exp()).div(x).mul(HALF)
        : root.sub(root.pow(-3)).div(x).mul(HALF).mul(root);
  }

  static Interval slope(double at) {
    Interval x = Interval.point(Math.min(at, 1000));
    if (at < SMALL) {
      // Term k is (2k + 2)x²ᵏ⁺¹/(2k + 3)!.
      return series(x.sqr(), 3).mul(x).div(Interval.point(3));
    }
    // (cosh x − sinhc x)/x, with cosh x = x·sinhc x + e⁻ˣ.
    return value(at).mul(Interval.ONE.sub(Interval.ONE.div(x))).add(x.neg().exp().div(x));
  }

  static Interval sinh(double at) {
    return value(at).mul(Interval.point(Math.min(at, 1000)));
  }

  /** sinh x + e⁻ˣ, in which nothing cancels. */
  static Interval cosh(double at) {
    return sinh(at).add(Interval.point(-Math.min(at, 1000)).exp()).max(Interval.ONE);
  }

  /** From 1000 on the enclosure is the same, and reaches up to 1. */
  static Interval tanh(double at) {
    Interval x = Interval.point(Math.min(at, 1000));
    return at < 1
        ? sinh(at).div(cosh(at)).min(x)
        : Interval.ONE.sub(Interval.point(2).div(Interval.ONE.add(x.add(x).exp())));
  }

  /** The series that starts at 1 and whose term k is z/(2k(2k + shift)) times the one before. */
  private static Interval series(Interval z, int shift) {
    Interval sum = REST;
    for (int k = TERMS; k >= 1; k--) {
      sum = Interval.ONE.add(z.div(Interval.point(2.0 * k * (2 * k + shift))).mul(sum));
    }
    return sum;
  }
}
