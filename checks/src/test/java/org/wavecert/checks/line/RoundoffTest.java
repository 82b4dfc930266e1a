package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wavecert.interval.Rational;

/** Each constant against the error that it has to cover, in exact arithmetic. */
class RoundoffTest {
  private static final Rational U = exact(Roundoff.UNIT);

  private static Rational exact(double x) {
    return Rational.of(new BigDecimal(x));
  }

  /** nu/(1 − nu), which bounds the relative error of n roundings. */
  private static Rational gamma(int n) {
    Rational nu = U.mul(Rational.of(n));
    return nu.div(Rational.ONE.sub(nu));
  }

  private static void assertExceeds(Rational bound, Rational error) {
    assertThat(bound.sub(error).isNonNegative())
        .as("%s ≥ %s", bound.toInterval(), error.toInterval())
        .isTrue();
  }

  @Test
  void theUnitIsHalfTheSpacingAtOne() {
    assertThat(2 * Roundoff.UNIT).isEqualTo(Math.ulp(1.0));
  }

  @Test
  void eachConstantCoversItsSum() {
    assertExceeds(exact(Roundoff.SHORT_SUM), gamma(15));
    // The sum, and then the product and the sum in up(x), may all round down.
    assertExceeds(
        Rational.ONE
            .add(exact(Roundoff.LONG_SUM))
            .mul(Rational.ONE.sub(gamma(Roundoff.LONGEST + 2))),
        Rational.ONE);
    // The nine weights add up to 256 in size.
    assertExceeds(exact(Roundoff.DIFFERENCE), gamma(9).mul(Rational.of(256)));
  }

  @Test
  void aLongSumThatLosesEveryTermIsStillBounded() {
    double[] terms = new double[Roundoff.LONGEST];
    Arrays.fill(terms, -Roundoff.UNIT);
    terms[0] = 1;
    assertExceeds(
        exact(Roundoff.total(terms)), Rational.ONE.add(U.mul(Rational.of(terms.length - 1))));
  }

  @Test
  void onlyAnExactZeroStaysZero() {
    assertThat(Roundoff.total(new double[3])).isZero();
    assertThat(Roundoff.widened(0, 0, 5)).isZero();
    assertThat(Roundoff.widened(0, 5, 0)).isZero();
    assertThat(Roundoff.widened(0, 1e-200, 1e-200)).isPositive();
    assertThat(Roundoff.widened(1, 0.25, 8)).isBetween(Math.nextUp(3.0), 3.000001);
  }
}
