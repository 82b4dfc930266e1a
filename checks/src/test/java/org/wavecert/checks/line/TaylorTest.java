package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavecert.checks.Big;
import org.wavecert.interval.Interval;

/**
 * Taylor models against 50 digits. The functions lie on the models' borders, and half of the models
 * have only their rounding.
 */
class TaylorTest {
  private static final double[] POINTS = {-1, -0.375, 0, 0.75, 1};

  /** A model, and the function in it that is its polynomial plus an offset. */
  private record Sample(Taylor model, Taylor polynomial, double offset) {
    static Sample of(Random random) {
      // With one sign, every term of a bound is reached at s = 1.
      boolean positive = random.nextBoolean();
      Taylor p = Taylor.exactly(random.doubles(random.nextInt(12), positive ? 0 : -1, 1).toArray());
      double radius = random.nextBoolean() ? 0 : random.nextDouble();
      return new Sample(p.add(Taylor.within(radius, 0)), p, positive ? radius : -radius);
    }

    Big at(double s) {
      return Lines.polynomial(polynomial, s).add(Lines.exact(offset));
    }
  }

  @Test
  void sumsAndProductsHoldThoseOfTheirFunctions() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Sample f = Sample.of(random);
      Sample g = Sample.of(random);
      double low = random.nextDouble();
      Interval factor = Interval.of(low, random.nextBoolean() ? low : 2 * low);
      Big end = Lines.exact(factor.hi());
      for (double s : POINTS) {
        Big x = f.at(s);
        Big y = g.at(s);
        Lines.assertHolds(f.model().add(g.model()), s, x.add(y));
        Lines.assertHolds(f.model().sub(g.model()), s, x.sub(y));
        Lines.assertHolds(f.model().mul(g.model()), s, x.mul(y));
        Lines.assertHolds(f.model().times(factor), s, x.mul(end));
        Lines.assertHolds(f.model().plus(factor), s, x.add(end));
      }
    }
  }

  @Test
  void valuesRangesAndMeansHoldThoseOfTheFunction() {
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      Sample f = Sample.of(random);
      for (double s : POINTS) {
        double value = f.at(s).toDouble();
        assertThat(value).isBetween(f.model().range().lo(), f.model().range().hi());
        assertThat(Math.abs(value)).isLessThanOrEqualTo(f.model().norm());
        Lines.assertNear(f.model().at(Interval.point(s)), value, 2 * f.model().radius() + 1e-13);
        Lines.assertHolds(
            f.model().part(Interval.point(-0.25), Interval.point(0.5)), s, f.at(s / 2 - 0.25));
      }
    }
  }

  @Test
  void theWidthsOfTheCoefficientsGoIntoTheRadius() {
    Taylor model = Taylor.of(Interval.ONE, Interval.point(2), Interval.of(2, 4));
    assertThat(model.polynomial(10)).containsExactly(1, 2, 3);
    assertThat(model.polynomial(1)).containsExactly(1, 2);
    assertThat(model.radius()).isBetween(1.0, 1 + 1e-11);
  }

  @Test
  void aProductOfPolynomialsLosesOnlyItsRounding() {
    Taylor square =
        Taylor.exactly(new double[] {1, 0.5, 0.25})
            .mul(Taylor.exactly(new double[] {1, 0.5, 0.25}));
    assertThat(square.polynomial(10)).containsExactly(1, 1, 0.75, 0.25, 0.0625);
    assertThat(square.radius()).isLessThan(1e-14);
  }

  @Test
  void whatUnderflowsIsNotTakenForZero() {
    Taylor tiny = Taylor.exactly(new double[] {1e-200});
    for (Taylor product :
        List.of(
            tiny.mul(tiny),
            tiny.times(Interval.point(1e-200)),
            Taylor.within(1e-200, 1).mul(tiny))) {
      assertThat(product.radius()).isPositive();
    }
  }

  @Test
  void aSumDecaysLikeItsSlowerTermAndAProductLikeBoth() {
    Taylor slow = Taylor.within(1, 0.1);
    Taylor fast = Taylor.within(1, 0.2);
    assertThat(slow.add(fast).decay()).isEqualTo(0.1);
    assertThat(fast.add(Taylor.ZERO).decay()).isEqualTo(0.2);
    assertThat(fast.plus(Interval.ONE).decay()).isZero();
    assertThat(fast.mul(Taylor.of(Interval.ONE)).decay()).isEqualTo(0.2);
    assertThat(fast.neg().times(Interval.point(3)).decay()).isEqualTo(0.2);
    // In doubles, 0.1 + 0.2 is rounded up.
    assertThat(new BigDecimal(slow.mul(fast).decay()))
        .isBetween(new BigDecimal("0.2999999"), new BigDecimal(0.1).add(new BigDecimal(0.2)));
  }

  @Test
  void zeroTimesABoundedModelIsExactlyZero() {
    Taylor f = Taylor.of(Interval.of(1, 2), Interval.ONE);
    assertThat(
            List.of(
                f.mul(Taylor.ZERO),
                Taylor.ZERO.mul(f),
                f.times(Interval.ZERO),
                Taylor.ZERO.times(Interval.ONE),
                Taylor.of(Interval.ZERO)))
        .allMatch(product -> product.isZero() && product.norm() == 0 && product.range().isZero());
  }

  @Test
  void whatIsUndefinedOrOverflowsStaysUnbounded() {
    Taylor huge = Taylor.exactly(new double[] {1e308});
    List<Taylor> broken =
        List.of(
            Taylor.of(Interval.UNDEFINED),
            Taylor.of(Interval.ONE, Interval.ENTIRE),
            Taylor.ZERO.times(Interval.UNDEFINED),
            Taylor.ZERO.times(Interval.ENTIRE),
            huge.add(huge),
            huge.mul(huge),
            huge.times(Interval.point(2)));
    for (Taylor f : broken) {
      assertThat(
              List.of(
                  f,
                  f.sub(f),
                  f.mul(Taylor.ZERO),
                  Taylor.ZERO.mul(f),
                  f.times(Interval.ZERO),
                  f.part(Interval.ZERO, Interval.ONE)))
          .noneMatch(
              g ->
                  Double.isFinite(g.norm())
                      || g.range().isBounded()
                      || g.at(Interval.ZERO).isBounded());
    }
  }
}
