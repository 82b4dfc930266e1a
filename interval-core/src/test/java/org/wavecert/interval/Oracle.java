package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** Function values from big-math, good to 70 digits. */
final class Oracle {
  static final MathContext DIGITS = new MathContext(80);
  private static final BigDecimal SLACK = new BigDecimal("1e-70");

  private Oracle() {}

  static BigDecimal exp(BigDecimal x) {
    return BigDecimalMath.exp(x.round(DIGITS), DIGITS);
  }

  static BigDecimal log(BigDecimal x) {
    return BigDecimalMath.log(x, new MathContext(120));
  }

  static BigDecimal sinhc(BigDecimal x) {
    if (x.abs().doubleValue() < 1e-40) {
      return BigDecimal.ONE;
    }
    return BigDecimalMath.sinh(x, new MathContext(200)).divide(x, new MathContext(200));
  }

  static BigDecimal sinhcSlope(BigDecimal x) {
    if (x.abs().doubleValue() < 1e-40) {
      return x.divide(BigDecimal.valueOf(3), DIGITS);
    }
    return BigDecimalMath.cosh(x, new MathContext(200)).subtract(sinhc(x)).divide(x, DIGITS);
  }

  /** Asserts that the result holds the value, and that each end is within so many ulps of it. */
  static void assertTight(Interval result, BigDecimal value, int ulps) {
    BigDecimal slack = value.abs().multiply(SLACK);
    boolean above =
        result.lo() == -Doubles.INF || new BigDecimal(result.lo()).compareTo(value.add(slack)) <= 0;
    boolean below =
        result.hi() == Doubles.INF
            || new BigDecimal(result.hi()).compareTo(value.subtract(slack)) >= 0;
    assertThat(above && below).as("%s holds %s", result, value).isTrue();
    Interval tightest = Interval.of(value);
    assertThat(
            Math.max(
                Doubles.ulps(result.lo(), tightest.lo()), Doubles.ulps(result.hi(), tightest.hi())))
        .as("ulps of %s around %s", result, value)
        .isLessThanOrEqualTo(ulps);
  }

  static void assertHolds(Real<?> result, BigDecimal value, double relativeWidth) {
    BigDecimal slack = value.abs().multiply(SLACK);
    assertThat(result.lowerDecimal()).isLessThanOrEqualTo(value.add(slack));
    assertThat(result.upperDecimal()).isGreaterThanOrEqualTo(value.subtract(slack));
    assertThat(Enclosure.of(result).relativeWidth())
        .as("width of %s", result)
        .isLessThanOrEqualTo(relativeWidth);
  }
}
