package org.wavecert.interval;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The tightest intervals of doubles around exact decimals and fractions. */
final class Conversion {
  /** Each of these is a double. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final Interval HUGE = Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY);
  private static final Interval TINY = Interval.of(0, Double.MIN_VALUE);

  private Conversion() {}

  static Interval enclose(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    int scale = value.scale();
    if (digits.signum() == 0) {
      return Interval.ZERO;
    }
    if (digits.bitLength() <= 53 && Math.abs((long) scale) < POWERS_OF_TEN.length) {
      Interval exact = Interval.point((double) digits.longValue());
      Interval power = Interval.point(POWERS_OF_TEN[Math.abs(scale)]);
      return scale > 0 ? exact.div(power) : exact.mul(power);
    }
    long magnitude = (long) value.precision() - scale;
    if (Math.abs(magnitude) > 400) {
      Interval beyond = magnitude > 0 ? HUGE : TINY;
      return digits.signum() > 0 ? beyond : beyond.neg();
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0 ? enclose(digits, power) : enclose(digits.multiply(power), BigInteger.ONE);
  }

  /** Needs a positive denominator. */
  static Interval enclose(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return Interval.point((double) numerator.longValue())
          .div(Interval.point((double) denominator.longValue()));
    }
    if (numerator.signum() < 0) {
      return enclose(numerator.negate(), denominator).neg();
    }
    // In units of 2^unit the fraction has 53 or 54 bits, or fewer if it is subnormal.
    int unit = Math.max(numerator.bitLength() - denominator.bitLength() - 53, -1074);
    BigInteger[] division =
        numerator
            .shiftLeft(Math.max(-unit, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(unit, 0)));
    long units = division[0].longValueExact();
    long kept = units >= 1L << 53 ? units & ~1L : units;
    double lo = Math.scalb((double) kept, unit);
    if (Double.isInfinite(lo)) {
      return HUGE;
    }
    return Interval.of(lo, kept == units && division[1].signum() == 0 ? lo : Math.nextUp(lo));
  }
}
