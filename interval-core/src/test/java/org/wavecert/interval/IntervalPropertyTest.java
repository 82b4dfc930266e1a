package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class IntervalPropertyTest {
  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.randomValue(Doubles::finite);
  }

  @Provide
  Arbitrary<Interval> intervals() {
    return Arbitraries.randomValue(Doubles::interval);
  }

  /** Asserts that the result is the tightest interval around top/bottom, by exact products. */
  private static void assertTightest(Interval result, BigDecimal top, BigDecimal bottom) {
    int atLo = compare(result.lo(), top, bottom);
    int atHi = compare(result.hi(), top, bottom);
    boolean exact = atLo == 0 && atHi == 0;
    boolean between = atLo < 0 && atHi > 0 && result.hi() == Math.nextUp(result.lo());
    assertThat(exact || between).as("%s around %s / %s", result, top, bottom).isTrue();
  }

  private static int compare(double x, BigDecimal top, BigDecimal bottom) {
    return Double.isInfinite(x)
        ? (int) Math.signum(x)
        : new BigDecimal(x).multiply(bottom).compareTo(top) * bottom.signum();
  }

  @Property(tries = 10_000, seed = "1")
  void arithmeticIsTightest(@ForAll("doubles") double a, @ForAll("doubles") double b) {
    Interval x = Interval.point(a);
    Interval y = Interval.point(b);
    BigDecimal p = new BigDecimal(a);
    BigDecimal q = new BigDecimal(b);
    assertTightest(x.add(y), p.add(q), BigDecimal.ONE);
    assertTightest(x.sub(y), p.subtract(q), BigDecimal.ONE);
    assertTightest(x.mul(y), p.multiply(q), BigDecimal.ONE);
    assertTightest(x.sqr(), p.multiply(p), BigDecimal.ONE);
    if (b != 0) {
      assertTightest(x.div(y), p, q);
    }
    Interval root = x.abs().sqrt();
    int atLo = new BigDecimal(root.lo()).pow(2).compareTo(p.abs());
    assertThat(atLo).isNotPositive();
    assertThat(new BigDecimal(root.hi()).pow(2)).isGreaterThanOrEqualTo(p.abs());
    assertThat(root.hi()).isEqualTo(atLo == 0 ? root.lo() : Math.nextUp(root.lo()));
  }

  @Property(tries = 5000, seed = "2")
  void dekkersProductAgreesWithExactArithmetic(
      @ForAll("doubles") double a, @ForAll("doubles") double b) {
    double error = Rounding.splitResidual(a, b, a * b);
    if (Rounding.isSafe(a * b, error) && Double.isFinite(error)) {
      assertThat(Double.valueOf(error)).isEqualTo(Double.valueOf(Math.fma(a, b, -(a * b))));
    }
    double q = a / b;
    double excess = Rounding.splitResidual(q, b, a);
    if (Rounding.isSafe(a, excess) && Double.isFinite(excess) && Rounding.isSafe(q, excess)) {
      assertThat(excess + 0.0).isEqualTo(Math.fma(q, b, -a) + 0.0);
    }
  }

  @Property(tries = 3000, seed = "3")
  void conversionsAreTightest(@ForAll("doubles") double a, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger digits =
        new BigInteger(random.nextInt(80), random).multiply(BigInteger.valueOf(a < 0 ? -1 : 1));
    int scale = random.nextBoolean() ? random.nextInt(60) - 30 : random.nextInt(900) - 450;
    BigDecimal decimal = new BigDecimal(digits, scale);
    assertTightest(Interval.of(decimal), decimal, BigDecimal.ONE);
    BigInteger bottom = new BigInteger(random.nextInt(80), random).add(BigInteger.ONE);
    assertTightest(
        Rational.of(digits, bottom).toInterval(), new BigDecimal(digits), new BigDecimal(bottom));
    assertThat(Interval.of(new BigDecimal(a))).isEqualTo(Interval.point(a));
    assertTightest(Interval.ARITHMETIC.of(seed), BigDecimal.valueOf(seed), BigDecimal.ONE);
  }

  @Property(tries = 1500, seed = "4")
  void expIsWithinFourUlps(@ForAll("doubles") double a) {
    double x = a % 760;
    Oracle.assertTight(Interval.point(x).exp(), Oracle.exp(new BigDecimal(x)), 4);
  }

  @Property(tries = 800, seed = "5")
  void logIsWithinFourUlps(@ForAll("doubles") double a) {
    Assume.that(a != 0);
    Oracle.assertTight(Interval.point(a).abs().log(), Oracle.log(new BigDecimal(a).abs()), 4);
  }

  /** Rounding errors are largest where the reduced argument is, so this looks there densely. */
  @Property(tries = 10_000, seed = "6")
  void expAndLogEncloseTheDecimalArithmetic(
      @ForAll("unit") double t, @ForAll @IntRange(min = -2, max = 2) int k) {
    Arithmetic<DecimalInterval> decimal = DecimalInterval.arithmetic(30);
    double x = k * Math.log(2) + Math.copySign(0.3466 - 0.1 * Math.abs(t), t);
    Oracle.assertTight(
        Interval.point(x).exp(), decimal.of(new BigDecimal(x)).exp().lowerDecimal(), 4);
    double y = Math.exp(x);
    Oracle.assertTight(
        Interval.point(y).log(), decimal.of(new BigDecimal(y)).log().lowerDecimal(), 4);
  }

  @Provide
  Arbitrary<Double> unit() {
    return Arbitraries.randomValue(random -> 2 * random.nextDouble() - 1);
  }

  @Property(tries = 600, seed = "7")
  void realPowersAreWithinFourUlps(@ForAll("doubles") double a, @ForAll("doubles") double b) {
    Assume.that(a != 0 && Math.abs(a) != 1);
    double x = Math.abs(a);
    double y = (b % 760) / Math.log(x);
    BigDecimal value = Oracle.exp(Oracle.log(new BigDecimal(x)).multiply(new BigDecimal(y)));
    Oracle.assertTight(Interval.point(x).pow(Interval.point(y)), value, 4);
  }

  @Property(tries = 2000, seed = "8")
  void integerPowersAreWithinFourUlps(
      @ForAll("doubles") double a, @ForAll @IntRange(min = -300, max = 300) int n) {
    Assume.that(a != 0);
    Oracle.assertTight(Interval.point(a).pow(n), new BigDecimal(a).pow(n, Oracle.DIGITS), 4);
  }

  @Property(tries = 400, seed = "9")
  void sinhcAndItsSlopeAreAccurate(@ForAll("doubles") double a) {
    double x = a % 730;
    Oracle.assertTight(Interval.point(x).sinhc(), Oracle.sinhc(new BigDecimal(x)), 20);
    Oracle.assertTight(Interval.point(x).sinhcSlope(), Oracle.sinhcSlope(new BigDecimal(x)), 30);
  }

  /** With the properties above on points, this gives enclosure for every interval. */
  @Property(tries = 10_000, seed = "10")
  void aResultMeetsTheResultAtEachPoint(
      @ForAll("intervals") Interval x, @ForAll("intervals") Interval y, @ForAll long seed) {
    Random random = new Random(seed);
    Interval p = Interval.point(Doubles.member(x, random));
    Interval q = Interval.point(Doubles.member(y, random));
    int n = random.nextInt(13) - 6;
    List<BinaryOperator<Interval>> tightest =
        List.of(
            Interval::add,
            Interval::sub,
            Interval::mul,
            Interval::div,
            Interval::min,
            Interval::max,
            Interval::hull,
            (a, b) -> a.sqr(),
            (a, b) -> a.sqrt(),
            (a, b) -> a.abs(),
            (a, b) -> a.neg());
    for (BinaryOperator<Interval> op : tightest) {
      Interval whole = op.apply(x, y);
      assertThat(whole.contains(op.apply(p, q)) || whole.equals(Interval.UNDEFINED)).isTrue();
    }
    List<BinaryOperator<Interval>> others =
        List.of(
            Interval::pow,
            (a, b) -> a.abs().pow(b),
            (a, b) -> a.pow(n),
            (a, b) -> a.exp(),
            (a, b) -> a.log(),
            (a, b) -> a.sinhc(),
            (a, b) -> a.sinhcSlope());
    for (BinaryOperator<Interval> op : others) {
      Interval whole = op.apply(x, y);
      assertThat(whole.intersect(op.apply(p, q)).isDefined() || whole.equals(Interval.UNDEFINED))
          .isTrue();
      assertThat(whole).isEqualTo(Interval.of(whole.lo(), whole.hi()));
    }
  }

  @Property(tries = 3000, seed = "11")
  void productsAndQuotientsAreTheHullOfTheCorners(
      @ForAll("intervals") Interval x, @ForAll("intervals") Interval y) {
    Assume.that(x.isBounded() && y.isBounded());
    assertThat(x.mul(y)).isEqualTo(corners(Interval::mul, x, y));
    assertThat(x.div(y))
        .isEqualTo(y.contains(0) ? Interval.UNDEFINED : corners(Interval::div, x, y));
    assertThat(x.contains(x.midpoint())).isTrue();
  }

  private static Interval corners(BinaryOperator<Interval> op, Interval x, Interval y) {
    return op.apply(x.lower(), y.lower())
        .hull(op.apply(x.lower(), y.upper()))
        .hull(op.apply(x.upper(), y.lower()))
        .hull(op.apply(x.upper(), y.upper()));
  }

  /** Only here can two-sum overflow although the sum does not. */
  @Property(tries = 500, seed = "12")
  void sumsWithTheLargestDoubleAreTightest(
      @ForAll @IntRange(min = -64, max = 64) int eighths, @ForAll @IntRange(max = 45) int shift) {
    double b = eighths * 0x1p968 + (shift == 0 ? 0 : -Math.scalb(1.0, 975 + shift));
    for (double sign : new double[] {1, -1}) {
      Interval x = Interval.point(sign * Doubles.MAX);
      Interval y = Interval.point(sign * b);
      assertTightest(x.add(y), x.lowerDecimal().add(y.lowerDecimal()), BigDecimal.ONE);
      assertThat(y.add(x)).isEqualTo(x.add(y));
    }
  }

  @Property(tries = 500, seed = "13")
  void expTakesASmallCorrectionToItsArgument(
      @ForAll("doubles") double a,
      @ForAll("unit") double t,
      @ForAll @IntRange(min = 30, max = 70) int shift) {
    double dx = Math.scalb(t, -shift);
    for (double x : new double[] {a % 700, 0, dx, -dx, -dx / 2}) {
      Interval result =
          Interval.of(Elementary.exp(x, dx, Elementary.DOWN), Elementary.exp(x, dx, Elementary.UP));
      Oracle.assertTight(result, Oracle.exp(new BigDecimal(x).add(new BigDecimal(dx))), 4);
    }
  }
}
