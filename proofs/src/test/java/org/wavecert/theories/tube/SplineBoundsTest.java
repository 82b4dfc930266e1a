package org.wavecert.theories.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.Big;
import org.wavecert.checks.Convolution;
import org.wavecert.checks.Models;
import org.wavecert.checks.WaveEquations;
import org.wavecert.checks.spline.Spline;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;
import org.wavecert.theories.barrier.KernelBinsTest;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.kernel.Displacement;

/** Bounds by splines, on rough data, for which the error terms decide whether they hold. */
class SplineBoundsTest {
  private static final Interval UNCAPPED = Interval.of(0, Double.POSITIVE_INFINITY);

  private static final int SIZE = 120;
  private static final double STEP = 0.25;

  private static MeshSpline rough(Random random, double from, double to) {
    return new MeshSpline(random.doubles(SIZE, from, to).toArray());
  }

  /** At ξ = place · step. */
  private static Interval at(MeshSpline u, double place) {
    int cell = (int) Math.round(place);
    return MeshSpline.value(u.on(cell), Interval.point(place - cell));
  }

  private static void assertBetween(
      MeshSpline below, MeshSpline above, double place, double value, double error) {
    assertThat(value).isBetween(at(below, place).lo() - error, at(above, place).hi() + error);
  }

  @ParameterizedTest
  @CsvSource({
    "POINT, FIXED 0.37",
    "POINT, FIXED 0.5",
    "UNIFORM 0.1, FIXED 0",
    "POINT, SPAN 0.3 0.45",
    "GAUSSIAN 0.004, FIXED 0",
    "POINT, GAMMA 2.5 0.1"
  })
  void aStencilBoundsTheConvolutionFromBothSides(String space, String time) {
    Kernel<Big> kernel = new Kernel<>(KernelBinsTest.law(space), KernelBinsTest.law(time));
    Displacement law =
        Displacement.of(kernel.map(x -> Interval.of(x.value())), Interval.ONE).get(0);
    SplineConvolution stencil = SplineConvolution.of(law, STEP, 30, Interval.ZERO).orElseThrow();
    // One spike, so that every cell's error term must come from the right distance.
    double[] spike = new double[SIZE];
    spike[60] = 1;
    for (MeshSpline u : List.of(new MeshSpline(spike), rough(new Random(1), 0, 1))) {
      MeshSpline below = stencil.bound(u, false, j -> Interval.ONE, UNCAPPED);
      MeshSpline above = stencil.bound(u, true, j -> Interval.ONE, UNCAPPED);
      for (double place = 50; place < 72; place += 0.7) {
        Big exact =
            new Convolution(Big.ONE, 0, List.of())
                .of(kernel, x -> Big.of(at(u, x.toDouble() / STEP).mid()), Big.of(place * STEP));
        assertBetween(below, above, place, exact.toDouble(), 1e-9);
        assertThat(at(above, place).sub(at(below, place)).hi()).isLessThan(1);
      }
      assertThat(at(above, 8).isDefined() || at(above, SIZE - 8).isDefined()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"GAUSSIAN 0.25, FIXED 0", "POINT, GAMMA 30 2"})
  void whatAShortStencilLeavesOutIsAddedFromAbove(String space, String time) {
    Kernel<Big> kernel = new Kernel<>(KernelBinsTest.law(space), KernelBinsTest.law(time));
    Displacement law =
        Displacement.of(kernel.map(x -> Interval.of(x.value())), Interval.ONE).get(0);
    Interval lambda = Interval.point(2);
    Interval range = law.bulk(2, lambda);
    Interval inside = law.at(range);
    Big outside =
        new Convolution(Big.ONE, 2, List.of(-inside.lo(), -inside.hi()))
            .of(
                kernel,
                x -> Big.of(inside.contains(-x.toDouble()) ? 0 : Math.exp(2 * x.toDouble())),
                Big.ZERO);
    assertThat(law.tail(range, lambda).hi()).isBetween(outside.toDouble(), 30 * outside.toDouble());
    SplineConvolution stencil = SplineConvolution.of(law, STEP, 2, lambda).orElseThrow();
    MeshSpline zero = new MeshSpline(new double[SIZE]);
    assertThat(at(stencil.bound(zero, true, j -> Interval.ONE, UNCAPPED), 60).lo())
        .isGreaterThan(outside.toDouble());
    assertThat(at(stencil.bound(zero, false, j -> Interval.ONE, UNCAPPED), 60).hi())
        .isBetween(-1e-300, 0.0);
    Big probability =
        new Convolution(Big.ONE, 2, List.of(-inside.lo(), -inside.hi()))
            .of(kernel, x -> Big.of(inside.contains(-x.toDouble()) ? 0 : 1), Big.ZERO);
    assertThat(at(stencil.bound(zero, true, j -> Interval.point(1e9), Interval.ONE), 60).lo())
        .isBetween(probability.toDouble(), 1.0);
    assertThat(SplineConvolution.of(law, 1e-6, 2, lambda)).isEmpty();
  }

  /** The splines leave [0, 2] × [0, ∞) on every side. */
  @ParameterizedTest
  @CsvSource({
    "S * I, -1, 3, -1, 2",
    "S * I, 1.999, 2.001, -0.001, 0.001",
    "S * I, -0.001, 0.001, 1, 1.001",
    "S * I, 2.1, 2.2, 1, 1.1",
    "S * I, 1.999, 2.001, 1, 1.001",
    "S * I / (S + I), -0.1, 0.3, -0.1, 0.3",
    "S * I / (S + I), 1, 1.5, 0.1, 0.5",
    "S * (1 - exp(-I)), 1, 1.1, 1e-9, 2e-9",
    "S * (1 - exp(-I)), 0, 2, 0, 30"
  })
  void aCompositionIsBoundedAtTheNearestPointOfTheDomain(
      String formula, double fromS, double toS, double fromI, double toI) {
    Composition composition = composition(formula);
    BinaryOperator<Big> g = new WaveEquations(Models.incidence(formula)).routes.get(0).g();
    Random random = new Random(2);
    MeshSpline s = rough(random, fromS, toS);
    MeshSpline i = rough(random, fromI, toI);
    MeshSpline below = composition.bound(s, i, false);
    MeshSpline above = composition.bound(s, i, true);
    for (double place = 17; place < SIZE - 18; place += 0.3) {
      Big u = Big.of(at(s, place).mid()).max(Big.ZERO).min(Big.TWO);
      Big v = Big.of(at(i, place).mid()).max(Big.ZERO);
      double exact = v.signum() == 0 ? 0 : g.apply(u, v).toDouble();
      assertBetween(below, above, place, exact, 1e-13 * exact);
    }
  }

  @Test
  void taylorsFormulaHoldsOnlyWithItsRemainder() {
    Interval rate = Interval.point(6);
    Series centre = Series.variable(Interval.ZERO, rate, Spline.DEGREE).exp();
    Series everywhere = Series.variable(Interval.of(-3, 3), rate, Spline.DEGREE).exp();
    Interval edge = Interval.point(0.5);
    assertThat(MeshSpline.value(centre, edge).contains(Math.exp(3))).isFalse();
    assertThat(
            MeshSpline.value(MeshSpline.withRemainder(centre, everywhere), edge)
                .contains(Math.exp(3)))
        .isTrue();
  }

  @Test
  void aCellsSeriesHoldTheExponentialAndEveryShiftOfAPolynomial() {
    Series exponential =
        new UniformMesh(2, -3, SIZE).exponential(Interval.point(3), Interval.point(1.5), 4);
    Series p = rough(new Random(3), -1, 1).on(20);
    for (double t : new double[] {-0.5, 0.1, 0.5}) {
      assertThat(
              MeshSpline.value(exponential, Interval.point(t)).contains(3 * Math.exp(3 * (1 + t))))
          .isTrue();
      Series derivative = p;
      double factorial = 1;
      for (int m = 0; m <= Spline.DEGREE; m++) {
        Interval coefficient =
            MeshSpline.value(derivative, Interval.point(t)).div(Interval.point(factorial));
        assertThat(MeshSpline.everywhere(p).coefficient(m).intersect(coefficient).isDefined())
            .isTrue();
        derivative = MeshSpline.derivative(derivative);
        factorial *= m + 1;
      }
    }
  }

  @Test
  void aMaximumThatReachesPastTheMeshIsUnknown() {
    double[] values = {9, 1, 2, 3, 8};
    assertThat(IntStream.range(0, 5).mapToObj(j -> MeshSpline.greatest(values, j, 1, 1)))
        .containsExactly(Double.NaN, 9.0, 3.0, 8.0, Double.NaN);
  }

  /** S and I are straight lines that cross an edge of [0, 2] × [0, ∞) within the cell. */
  @ParameterizedTest
  @CsvSource({"0, 1", "2, 1", "1, 0", "0, 0", "2, 0"})
  void aCellsSeriesFollowsTheEdgeOfTheDomain(double s, double i) {
    Series series = composition("S * I").taylor(line(s, 0.01), line(i, -0.02));
    for (double t : new double[] {-0.5, -0.2, 0.3, 0.5}) {
      double exact = Math.max(0, Math.min(2, s + 0.01 * t)) * Math.max(0, i - 0.02 * t);
      Interval value = MeshSpline.value(series, Interval.point(t));
      assertThat(exact).isBetween(value.lo() - 1e-15, value.hi() + 1e-15);
      assertThat(value.width()).isLessThan(0.03);
    }
  }

  @Test
  void aFormulaWithAGapOnTheWayToTheDomainHasNoSeries() {
    // The formula has values at I = −3 and for I ≥ 0, but none at I = −1.
    Series series = composition("S * I / (1 + I)").taylor(line(1, 0), line(-3, 0.01));
    assertThat(MeshSpline.range(series).isDefined()).isFalse();
  }

  @Test
  void smoothSplinesAreComposedAlmostExactly() {
    MeshSpline s =
        new MeshSpline(
            IntStream.range(0, SIZE).mapToDouble(j -> 1 + 0.5 * Math.sin(j / 20.0)).toArray());
    Composition composition = composition("S * I / (1 + I)");
    double value = at(s, 60.25).mid();
    for (boolean above : List.of(true, false)) {
      assertThat(at(composition.bound(s, s, above), 60.25).mid())
          .isCloseTo(value * value / (1 + value), within(1e-12));
    }
  }

  @Test
  void theFitOfAPolynomialIsThatPolynomial() {
    MeshSpline fitted =
        new MeshSpline(
            IntStream.range(0, 9)
                .mapToDouble(j -> MeshSpline.fit(line(j - 3, 1).pow(8)))
                .toArray());
    assertThat(at(fitted, 4.25).mid()).isCloseTo(Math.pow(1.25, 8), within(1e-9));
  }

  private static Series line(double value, double slope) {
    return Series.variable(Interval.point(value), Interval.point(slope), Spline.DEGREE);
  }

  private static Composition composition(String formula) {
    return new Composition(
        Models.envelope(Models.prove(Models.incidence(formula), "2x")).frame(), 0);
  }
}
