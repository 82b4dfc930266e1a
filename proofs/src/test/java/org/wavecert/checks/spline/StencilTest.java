package org.wavecert.checks.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.KernelBinsTest;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.tube.SplineConvolution;

/** The weights of a convolution, and each term of its error where that term alone decides. */
class StencilTest {
  private static final int SIZE = 120;
  private static final double STEP = 0.25;

  private static Displacement delay(Interval z) {
    return new Displacement(Displacement.Kind.POINT, z, Interval.ZERO, Interval.ZERO);
  }

  private static Displacement law(String space, String time) {
    return KernelBinsTest.summands(space, time).get(0);
  }

  private static SplineConvolution stencil(Displacement law) {
    return SplineConvolution.of(law, STEP, 40, Interval.ZERO).orElseThrow();
  }

  private static MeshSpline bound(SplineConvolution stencil, double[] u, boolean above) {
    return stencil.bound(new MeshSpline(u), above, j -> Interval.ONE, Interval.ONE);
  }

  private static double[] coefficients(IntToDoubleFunction f) {
    return IntStream.range(0, SIZE).mapToDouble(f).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "POINT, FIXED 0.37, 0.37, 0",
    "POINT, FIXED 5, 5, 0",
    "UNIFORM 3, FIXED 0, 0, 3",
    "POINT, SPAN 2 5, 3.5, 0.75",
    "GAUSSIAN 0.2, FIXED 0, 0, 0.2",
    "POINT, GAMMA 4 0.4, 0.4, 0.04"
  })
  void theWeightsHaveTheLawsMoments(String space, String time, double mean, double variance) {
    Displacement law = law(space, time);
    SplineConvolution stencil = stencil(law);
    double[] w = stencil.weights();
    double[] moments = new double[3];
    for (int n = 0; n < w.length; n++) {
      for (int m = 0; m < 3; m++) {
        moments[m] += w[n] * Math.pow((stencil.first() + n) * STEP - mean, m);
      }
    }
    assertThat(moments).containsExactly(new double[] {1, 0, variance}, within(1e-11));
    // The budget is charged for this many.
    assertThat(SplineConvolution.taps(law, STEP, 40, Interval.ZERO))
        .isBetween(1.0 * w.length, w.length + 13.0);
  }

  /** For ξ⁸, Lagrange's error formula is an equation. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, -1e6})
  void theInterpolationErrorIsAttained(double size) {
    double[] u = coefficients(j -> size * Math.pow(j - 60, 8));
    SplineConvolution stencil = stencil(delay(Interval.point(1.375 * STEP)));
    Interval exact = MeshSpline.value(new MeshSpline(u).on(60), Interval.point(-0.375));
    Interval below = MeshSpline.value(bound(stencil, u, false).on(61), Interval.ZERO);
    Interval above = MeshSpline.value(bound(stencil, u, true).on(61), Interval.ZERO);
    assertThat(below.hull(above).contains(exact)).isTrue();
    Interval nearer = size > 0 ? above.sub(exact) : exact.sub(below);
    assertThat(nearer.hi()).isLessThan(1e-3 * above.sub(below).lo());
  }

  /** A constant has no interpolation error, so all that is left is the rounding. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 7e200, -3e-200})
  void theRoundingOfTheSumsIsCovered(double constant) {
    SplineConvolution stencil = stencil(law("UNIFORM 3", "FIXED 0"));
    double[] u = coefficients(j -> constant);
    double least = stencil.weights().length * 0x1p-53 * Math.abs(constant);
    assertThat(bound(stencil, u, true).coefficient(60) - constant).isBetween(least, 1000 * least);
    assertThat(constant - bound(stencil, u, false).coefficient(60)).isBetween(least, 1000 * least);
  }

  @Test
  void roughnessAddsToTheDoubtInTheWeights() {
    SplineConvolution stencil = stencil(delay(Interval.of(1.5 * STEP, 1.500001 * STEP)));
    double last = 0;
    for (double size = 1e-9; size < 1e-3; size *= 2) {
      double bump = size;
      double[] u = coefficients(j -> 1 + (j % 2) * bump);
      double width =
          bound(stencil, u, true).coefficient(60) - bound(stencil, u, false).coefficient(60);
      assertThat(width).isGreaterThan(last);
      last = width;
    }
  }

  /** Higham's γₖ = ku/(1 − ku), for the k = 2n products of a radius. */
  @ParameterizedTest
  @ValueSource(ints = {1, 12, 100_000})
  void gammaExceedsTheStandardBound(int n) {
    double standard = 2 * n * 0x1p-53 / (1 - 2 * n * 0x1p-53);
    assertThat(SplineConvolution.gamma(n).lo()).isBetween(standard, 6 * standard);
  }

  @Test
  void anUncertainDelayIsCoveredOnlyWithinTheNodes() {
    double[] ramp = coefficients(j -> j);
    SplineConvolution stencil = stencil(delay(Interval.of(2 * STEP, 2.01 * STEP)));
    assertThat(bound(stencil, ramp, false).coefficient(60)).isLessThanOrEqualTo(57.99);
    assertThat(bound(stencil, ramp, true).coefficient(60)).isGreaterThanOrEqualTo(58);
    // The nodes lie from 3 steps before the delay's middle to 4 after it.
    DoubleFunction<Optional<SplineConvolution>> around =
        steps ->
            SplineConvolution.of(
                delay(Interval.of((10.5 - steps) * STEP, (10.5 + steps) * STEP)),
                STEP,
                40,
                Interval.ZERO);
    assertThat(around.apply(3.4)).isPresent();
    assertThat(around.apply(3.6)).isEmpty();
    assertThat(SplineConvolution.of(delay(Interval.point(1e8 * STEP)), STEP, 40, Interval.ZERO))
        .isPresent();
    assertThat(SplineConvolution.of(delay(Interval.point(1e8)), STEP, 40, Interval.ZERO)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"POINT, FIXED 3.1", "UNIFORM 1, FIXED 0"})
  void aCoefficientIsKnownJustIfItsTapsAndHaloLieOnTheMesh(String space, String time) {
    SplineConvolution stencil = stencil(law(space, time));
    MeshSpline above = bound(stencil, coefficients(j -> 1), true);
    int last = stencil.first() + stencil.weights().length - 1;
    for (int j = 0; j < SIZE; j++) {
      assertThat(Double.isFinite(above.coefficient(j)))
          .as("coefficient %d", j)
          .isEqualTo(
              j - last >= SplineConvolution.HALO
                  && j - stencil.first() < SIZE - SplineConvolution.HALO);
    }
  }
}
