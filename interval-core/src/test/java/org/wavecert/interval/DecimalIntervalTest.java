package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DecimalIntervalTest {
  private static final Arithmetic<DecimalInterval> FORTY = DecimalInterval.arithmetic(40);

  private static DecimalInterval of(String text) {
    return FORTY.of(new BigDecimal(text));
  }

  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Arbitraries.randomValue(
        random -> new BigDecimal(Doubles.finite(random)).round(new MathContext(17)));
  }

  @Property(tries = 2000, seed = "1")
  void arithmeticRoundsTheExactResultOutward(
      @ForAll("decimals") BigDecimal p,
      @ForAll("decimals") BigDecimal q,
      @ForAll @IntRange(min = 17, max = 40) int digits) {
    Arithmetic<DecimalInterval> arithmetic = DecimalInterval.arithmetic(digits);
    DecimalInterval x = arithmetic.of(p);
    DecimalInterval y = DecimalInterval.arithmetic(17).of(q);
    Function<BigDecimal, Enclosure> around = exact -> new Enclosure(exact, exact).outward(digits);
    assertThat(Enclosure.of(x.add(y))).isEqualTo(around.apply(p.add(q)));
    assertThat(Enclosure.of(x.sub(y))).isEqualTo(around.apply(p.subtract(q)));
    assertThat(Enclosure.of(x.mul(y))).isEqualTo(around.apply(p.multiply(q)));
    assertThat(Enclosure.of(x.abs().sqrt()))
        .isEqualTo(around.apply(p.abs().sqrt(new MathContext(100))));
    assertThat(Enclosure.of(x.hull(y)).contains(Enclosure.of(x.hull(y).midpoint()))).isTrue();
    if (q.signum() != 0) {
      Enclosure quotient = around.apply(p.divide(q, new MathContext(100)));
      assertThat(Enclosure.of(x.div(y))).isEqualTo(quotient);
      assertThat(Enclosure.of(arithmetic.of(Rational.of(p).div(Rational.of(q)))))
          .isEqualTo(quotient);
    }
  }

  @Property(tries = 300, seed = "2")
  void functionsHoldTheOracle(
      @ForAll("decimals") BigDecimal p,
      @ForAll("decimals") BigDecimal q,
      @ForAll @IntRange(min = 17, max = 60) int digits,
      @ForAll @IntRange(min = -50, max = 50) int n) {
    Assume.that(p.signum() != 0);
    Arithmetic<DecimalInterval> arithmetic = DecimalInterval.arithmetic(digits);
    double width = Math.pow(10, 1.5 - digits);
    BigDecimal r = BigDecimal.valueOf(q.doubleValue() % 200).round(new MathContext(17));
    Oracle.assertHolds(arithmetic.of(r).exp(), Oracle.exp(r), width);
    Oracle.assertHolds(arithmetic.of(r).sinhc(), Oracle.sinhc(r), width);
    Oracle.assertHolds(arithmetic.of(r).sinhcSlope(), Oracle.sinhcSlope(r), width);
    BigDecimal log = Oracle.log(p.abs());
    Oracle.assertHolds(arithmetic.of(p).abs().log(), log, width);
    Oracle.assertHolds(
        arithmetic.of(p).abs().pow(arithmetic.of(r)), Oracle.exp(log.multiply(r)), width);
    Oracle.assertHolds(arithmetic.of(p).pow(n), p.pow(n, Oracle.DIGITS), width);
  }

  /** Guard digits hide a wrong rounding direction, except where the value is next to a decimal. */
  @Test
  void boundsKeepTheirSideBeyondTheGuardDigits() {
    Arithmetic<DecimalInterval> fine = DecimalInterval.arithmetic(150);
    MathContext down = new MathContext(20, RoundingMode.FLOOR);
    MathContext up = new MathContext(20, RoundingMode.CEILING);
    for (int i = 1; i < 60; i++) {
      BigDecimal target = BigDecimal.valueOf(37L * i, 3);
      DecimalInterval log = fine.of(target).log();
      assertThat(DecimalFunctions.exp(log.lowerDecimal(), down)).isLessThan(target);
      assertThat(DecimalFunctions.exp(log.upperDecimal(), up)).isGreaterThan(target);
      BigDecimal shifted = target.subtract(BigDecimal.ONE);
      DecimalInterval exp = fine.of(shifted).exp();
      assertThat(DecimalFunctions.log(exp.lowerDecimal(), down)).isLessThan(shifted);
      assertThat(DecimalFunctions.log(exp.upperDecimal(), up)).isGreaterThan(shifted);
    }
    assertThat(of("1e-500").exp().upperDecimal()).isGreaterThan(BigDecimal.ONE);
    assertThat(of("-1e-500").exp().lowerDecimal()).isLessThan(BigDecimal.ONE);
    assertThat(of("1e-500").sinhc().upperDecimal()).isGreaterThan(BigDecimal.ONE);
    assertThat(of("3e-500").sinhcSlope().upperDecimal()).isGreaterThan(new BigDecimal("1e-500"));
  }

  @Test
  void twoThousandDigits() {
    Arithmetic<DecimalInterval> arithmetic = DecimalInterval.arithmetic(2000);
    DecimalInterval e = arithmetic.of(1).exp();
    assertThat(Enclosure.of(e).contains(BigDecimalMath.e(new MathContext(2050)))).isTrue();
    Enclosure one = Enclosure.of(e.log());
    assertThat(one.contains(BigDecimal.ONE)).isTrue();
    assertThat(one.hi().subtract(one.lo())).isLessThan(new BigDecimal("1e-1997"));
  }

  @Test
  @Timeout(20)
  void hugeExponentsNeitherHangNorThrow() {
    DecimalInterval tiny = of("1e-999990");
    DecimalInterval huge = of("1e999990");
    for (DecimalInterval x :
        List.of(
            of("-1e30").exp(),
            tiny.sqr(),
            of("1e-2000000000"),
            of("0.5").pow(Integer.MAX_VALUE),
            of("2").pow(Integer.MIN_VALUE),
            of("0.5").pow(huge),
            tiny.mul(tiny.neg()).neg())) {
      assertThat(x.lowerDecimal()).isZero();
      assertThat(x.upperDecimal()).isPositive().isLessThan(new BigDecimal("1e-990000"));
    }
    assertThat(
            List.of(
                of("1e30").exp(),
                huge.sqr(),
                huge.mul(huge.neg()),
                huge.div(tiny),
                of("2").pow(Integer.MAX_VALUE),
                huge.sinhc(),
                huge.neg().sinhcSlope(),
                of("1e2000000000")))
        .containsOnly(DecimalInterval.UNDEFINED);
    assertThat(
            List.of(
                huge.add(tiny),
                huge.sub(tiny),
                of("0").add(tiny),
                huge.add(of("0")),
                tiny.exp(),
                tiny.sinhc(),
                huge.log(),
                tiny.log().neg(),
                tiny.sqrt(),
                huge.sqrt(),
                huge.hull(tiny).midpoint(),
                of("2").pow(tiny),
                of("2.2e6").exp()))
        .allMatch(DecimalInterval::isPositive);
    assertThat(
            of("1")
                .add(of("1e-39"))
                .log()
                .toInterval()
                .intersect(Interval.of(0.99e-39, 1.01e-39))
                .isDefined())
        .isTrue();
    assertThat(Enclosure.of(of("1").add(of("1e-39")).log()).relativeWidth()).isLessThan(1e-38);
    assertThatThrownBy(() -> DecimalInterval.arithmetic(0))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(DecimalInterval.arithmetic(1).of(Rational.of(1, 3))).hasToString("[0.3, 0.4]");
  }

  @Test
  void aPoorGuessAndAShortSeriesStillGiveBounds() {
    MathContext down = new MathContext(20, RoundingMode.FLOOR);
    MathContext up = new MathContext(20, RoundingMode.CEILING);
    for (BigDecimal guess : List.of(BigDecimal.ONE, BigDecimal.valueOf(3))) {
      assertThat(Oracle.log(BigDecimal.TEN))
          .isStrictlyBetween(
              DecimalFunctions.logNear(BigDecimal.TEN, guess, down),
              DecimalFunctions.logNear(BigDecimal.TEN, guess, up));
    }
    // 1 + z is exact at 20 digits, so only the bound on the tail can put the upper end above it.
    BigDecimal z = new BigDecimal("1e-19");
    assertThat(Oracle.exp(z))
        .isStrictlyBetween(
            DecimalFunctions.series(z, 0, 1, down), DecimalFunctions.series(z, 0, 1, up));
    BigDecimal almost = new BigDecimal("9.9999999999999999999e-20");
    assertThat(DecimalFunctions.series(almost, 0, 1, down)).isEqualByComparingTo(BigDecimal.ONE);
  }

  @Test
  void theRangeEndsWhereItIsDocumentedTo() {
    assertThat(List.of(of("9e999999"), of("1e-1000000"), of("2300000").exp(), of("-2300000").exp()))
        .allMatch(DecimalInterval::isPositive);
    assertThat(of("1e1000000").isDefined()).isFalse();
    assertThat(of("9e-1000001").lowerDecimal()).isZero();
    assertThat(of("-1").pow(FORTY.of(Integer.MAX_VALUE))).isEqualTo(of("-1"));
    assertThat(of("0.25").sqrt()).isEqualTo(of("0.5"));
    assertThat(Enclosure.of(of("2").sqrt()).relativeWidth()).isLessThan(1e-39);
  }
}
