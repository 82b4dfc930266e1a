package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinks, undefined operands, and the small terms that no random input shows. */
class KinksAndEdgesTest {
  private static final Arithmetic<DecimalInterval> DECIMAL = DecimalInterval.arithmetic(30);

  private static Dual<Interval> dual(double lo, double hi, double slope) {
    return new Dual<>(Interval.of(lo, hi), Interval.point(slope));
  }

  private static Series series(double lo, double hi, double slope) {
    return Series.variable(Interval.of(lo, hi), Interval.point(slope), 2);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 3, 4, 5",
    "3, 4, 1, 2, 7",
    "-4, -3, -2, -1, 5",
    "1, 3, 2, 4, NaN",
    "1, 2, 2, 4, NaN",
    "2, 2, 2, 2, NaN"
  })
  void aMinimumHasTheSlopeOfTheLesserAndNoneAtAKink(
      double a, double b, double c, double d, double slope) {
    assertThat(dual(a, b, 5).min(dual(c, d, 7)))
        .isEqualTo(new Dual<>(Interval.of(Math.min(a, c), Math.min(b, d)), Interval.point(slope)));
    Series least = series(a, b, 5).min(series(c, d, 7));
    assertThat(least.coefficient(0)).isEqualTo(Interval.of(Math.min(a, c), Math.min(b, d)));
    assertThat(least.coefficient(1)).isEqualTo(Interval.point(slope));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 1, NaN", "1, 0, NaN"})
  void onlyTwoConstantsHaveASlopeWhereTheyMeet(double first, double second, double slope) {
    assertThat(dual(1, 2, first).min(dual(1, 2, second)).derivative())
        .isEqualTo(Interval.point(slope));
    assertThat(series(1, 2, first).min(series(1, 2, second)).coefficient(1))
        .isEqualTo(Interval.point(slope));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 3", "-2, -1, -3", "-1, 1, NaN", "0, 1, NaN"})
  void anAbsoluteValueTurnsTheSlopeOfWhatIsNegative(double lo, double hi, double slope) {
    assertThat(dual(lo, hi, 3).abs().derivative()).isEqualTo(Interval.point(slope));
    assertThat(series(lo, hi, 3).abs().coefficient(1)).isEqualTo(Interval.point(slope));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1", "-2, -1, 0", "0, 1, NaN", "-1, 0, NaN", "NaN, NaN, NaN"})
  void aStepIsKnownJustWhereItsArgumentIsNotZero(double lo, double hi, double step) {
    assertThat(Interval.of(lo, hi).step()).isEqualTo(Interval.point(step));
    assertThat(Interval.of(lo, hi).isNonZero()).isEqualTo(!Double.isNaN(step));
  }

  @Test
  void anEnclosureKeepsBothEndsInDoubles() {
    assertThat(new Enclosure(BigDecimal.ONE, BigDecimal.TEN).toInterval())
        .isEqualTo(Interval.of(1, 10));
  }

  @Test
  void anUndefinedDecimalOrFractionStaysSo() {
    DecimalInterval none = DecimalInterval.UNDEFINED;
    DecimalInterval two = DECIMAL.of(2);
    assertThat(
            List.of(
                none.exp(),
                none.sinhc(),
                none.div(two),
                none.pow(0),
                none.midpoint(),
                none.add(two),
                DECIMAL.of(0).hull(DECIMAL.of(new BigDecimal("1e1000001")))))
        .noneMatch(Real::isDefined);
    assertThat(
            List.of(
                Rational.UNDEFINED.min(Rational.ONE),
                Rational.ONE.neg().min(Rational.UNDEFINED),
                Rational.of(-8).pow(Rational.of(1, 3)),
                Rational.of(-4).sqrt(),
                Rational.of(-1).sqrt(),
                Rational.ZERO.pow(-1)))
        .noneMatch(Real::isDefined);
  }

  /** With five digits the terms that are cut off are as large as the rounding. */
  @Test
  void aSeriesBoundsWhatItCutsOff() {
    BigDecimal z = new BigDecimal("0.00000099");
    BigDecimal truth = BigDecimalMath.exp(z, MathContext.DECIMAL128);
    MathContext down = new MathContext(6, RoundingMode.FLOOR);
    MathContext up = new MathContext(6, RoundingMode.CEILING);
    assertThat(truth)
        .isBetween(DecimalFunctions.series(z, 0, 1, down), DecimalFunctions.series(z, 0, 1, up));
    for (int k = 1; k < 500; k++) {
      BigDecimal x = BigDecimal.valueOf(k, 3);
      assertThat(BigDecimalMath.exp(x, MathContext.DECIMAL128))
          .isBetween(DecimalFunctions.series(x, 0, 1, down), DecimalFunctions.series(x, 0, 1, up));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5, 7, 30})
  void theSlopeOfSinhcHasAllItsTerms(double x) {
    double truth = (Math.cosh(x) - Math.sinh(x) / x) / x;
    assertThat(Interval.point(x).sinhcSlope().mid()).isCloseTo(truth, withinPercentage(1e-11));
  }

  @Test
  void theDefaultTanhIsTanh() {
    assertThat(Rational.ZERO.tanh()).isEqualTo(Rational.ZERO);
    assertThat(Rational.ONE.tanh().isDefined()).isFalse();
  }

  /** At the ends of the doubles, where the error of a product is no double. */
  @ParameterizedTest
  @CsvSource({
    "0x1.0000000000001p-540, 0x1.0000000000001p-500",
    "0x1.8p-600, 0x1.8p-600",
    "0x1.fffffffffffffp-1, 0x1.0000000000001p-1022",
    "0x1.8p600, 0x1.8p600"
  })
  void aProductIsEnclosedWhereItUnderflowsOrOverflows(double a, double b) {
    BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b));
    assertThat(Interval.point(a).mul(Interval.point(b))).isEqualTo(Interval.of(exact));
    assertThat(Interval.point(-a).mul(Interval.point(b))).isEqualTo(Interval.of(exact.negate()));
  }
}
