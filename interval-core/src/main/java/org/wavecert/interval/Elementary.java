package org.wavecert.interval;

/**
 * Bounds of exp and log at a double, from their series. Nothing here relies on {@link Math#exp} or
 * {@link Math#log}. Below, u = 2⁻⁵³ bounds the relative error of one rounding.
 *
 * <p>The side of a bound is {@link #DOWN} or {@link #UP}.
 */
final class Elementary {
  static final double DOWN = -1;
  static final double UP = 1;

  /** The first 32 bits of log 2, so that its product with an exponent is exact. */
  static final double LN2_HEAD = 0x1.62e42feep-1;

  /** log 2 − {@link #LN2_HEAD}, to within 2⁻⁸⁶. */
  static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

  private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  private Elementary() {}

  /**
   * A bound of exp(x + dx), for |dx| ≤ 2⁻³⁰. It is never negative, and exp(0) is exactly 1.
   *
   * <p>Write x + dx = k·log 2 + r with |r| ≤ 0.347, and t = eʳ − 1 = r + r²q(r). The difference x −
   * k·LN2_HEAD is exact. Relative to |t|, the errors are at most: 1.19u from rounding r; 0.15u from
   * ending the series at r¹³; 1.33u from r²q, which is at most 0.19|t| and computed to 7u; u from
   * the sum; and u from adding the margin. That is less than 5u. Rounding dx − k·LN2_TAIL, and the
   * error of LN2_TAIL, add less than 2⁻⁸³|k| + 2u|dx|.
   */
  static double exp(double x, double dx, double side) {
    if (!(Math.abs(x) <= 750)) {
      return x > 0
          ? (side == UP ? Double.POSITIVE_INFINITY : Double.MAX_VALUE)
          : x < 0 ? (side == UP ? Double.MIN_VALUE : 0) : Double.NaN;
    }
    if (Math.abs(x) + Math.abs(dx) < 0x1p-60) {
      // The exact value lies between 1 and its neighbour, on the side of the argument's sign.
      return add(1, x + dx, side);
    }
    double k = Math.rint(x * 0x1.71547652b82fep0);
    double r = (x - k * LN2_HEAD) + (dx - k * LN2_TAIL);
    double r2 = r * r;
    double t = r + r2 * expSeries(r, r2);
    double margin = Math.abs(t) * 0x1.4p-51 + (Math.abs(k) * 0x1p-80 + Math.abs(dx) * 0x1p-50);
    return scale(add(1, t + side * margin, side), (int) k, side);
  }

  /** (eʳ − 1 − r)/r² up to r¹¹/13!, to within 4u: the terms after ½ come to less than 0.063. */
  private static double expSeries(double r, double r2) {
    double r4 = r2 * r2;
    double low = (1.0 / 6 + r * (1.0 / 24)) + r2 * (1.0 / 120 + r * (1.0 / 720));
    double middle = (1.0 / 5040 + r * (1.0 / 40320)) + r2 * (1.0 / 362880 + r * (1.0 / 3628800));
    double high = (1.0 / 39916800 + r * (1.0 / 479001600)) + r2 * (1.0 / 6227020800L);
    return 0.5 + r * (low + r4 * (middle + r4 * high));
  }

  /** A bound of y·2ᵏ, for y in [½, 2] and |k| ≤ 1100. */
  private static double scale(double y, int k, double side) {
    if (Math.abs(k) <= 1000) {
      return y * powerOfTwo(k);
    }
    return -side * Rounding.mulDown(-side * y * powerOfTwo(k / 2), powerOfTwo(k - k / 2));
  }

  /**
   * A bound of log x, for x > 0. log 1 is exactly 0.
   *
   * <p>Write x = 2ᵏ(1 + f) with 1 + f in [√½, √2], and s = f/(2 + f), so |s| ≤ 0.172. Then log(1 +
   * f) = 2 artanh s = f − c, where c = s(f − R) and R = 2s²/3 + 2s⁴/5 + … Here f is exact. Relative
   * to |c|, the errors are at most: 2u from s; 0.85u from R, which is at most 0.065|f − R| and
   * computed to 13u; 0.05u from ending R at s²⁰; 2u from the difference and the product; and 2u
   * from adding k·LN2_TAIL and the margin. That is less than 8u. k·LN2_TAIL adds less than 2⁻⁸³|k|.
   */
  static double log(double x, double side) {
    if (x == Double.POSITIVE_INFINITY) {
      return x;
    }
    int k = nearestExponent(x);
    double f = mantissa(x, k) - 1;
    double s = f / (2 + f);
    double c = s * (f - logSeries(s * s));
    double margin = Math.abs(c) * 0x1p-50 + Math.abs(k) * 0x1p-80;
    return add(k * LN2_HEAD, add(f, (k * LN2_TAIL - c) + side * margin, side), side);
  }

  /** 2z/3 + 2z²/5 + … + 2z¹⁰/21. */
  private static double logSeries(double z) {
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
    double middle = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
    return z * (low + z4 * (middle + z4 * (2.0 / 19 + z * (2.0 / 21))));
  }

  /** The k for which x/2ᵏ lies in [√½, √2], for finite x > 0. */
  static int nearestExponent(double x) {
    return x < Double.MIN_NORMAL ? normalExponent(x * 0x1p54) - 54 : normalExponent(x);
  }

  private static int normalExponent(double x) {
    return (int) ((Double.doubleToRawLongBits(x) - SQRT_HALF_BITS) >> 52);
  }

  /** x/2ᵏ exactly, for k = {@link #nearestExponent}(x). */
  static double mantissa(double x, int k) {
    return Math.abs(k) <= 1000 ? x * powerOfTwo(-k) : Math.scalb(x, -k);
  }

  private static double powerOfTwo(int k) {
    return Double.longBitsToDouble((k + 1023L) << 52);
  }

  private static double add(double a, double b, double side) {
    return side == UP ? Rounding.addUp(a, b) : Rounding.addDown(a, b);
  }
}
