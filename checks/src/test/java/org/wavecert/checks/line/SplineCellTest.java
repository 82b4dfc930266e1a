package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.wavecert.checks.Big;

/** The rounding of a spline's polynomial, against the sum of truncated powers in 50 digits. */
class SplineCellTest {
  private static final Big[][] BASIS = basis();

  /** By node and power of s. */
  private static Big[][] basis() {
    Big[][] table = new Big[9][9];
    for (int a = 0; a < 9; a++) {
      for (int p = 0; p < 9; p++) {
        Big sum = Big.ZERO;
        for (int k = 0; k <= 8 - a; k++) {
          double factor =
              (k % 2 == 0 ? 1 : -1) * CombinatoricsUtils.binomialCoefficientDouble(9, k);
          sum = sum.add(Big.of(8.5 - a - k).pow(8 - p).mul(Big.of(factor)));
        }
        table[a][p] =
            sum.mul(Big.of(CombinatoricsUtils.binomialCoefficientDouble(8, p)))
                .div(Big.of(40_320.0 * (1 << p)));
      }
    }
    return table;
  }

  /** The sum of the absolute errors of a derivative's coefficients, over the radius. */
  private static double share(double[] coefficients, int order) {
    Taylor model = new SplineCell(coefficients, 4).derivative(order);
    Big error = Big.ZERO;
    for (int p = 0; p + order < 9; p++) {
      Big exact = Big.ZERO;
      for (int a = 0; a < 9; a++) {
        exact = exact.add(BASIS[a][p + order].mul(Lines.exact(coefficients[a])));
      }
      double falling =
          CombinatoricsUtils.factorialDouble(p + order) / CombinatoricsUtils.factorialDouble(p);
      error = error.add(exact.mul(Big.of(falling)).sub(Lines.exact(model.coefficient(p))).abs());
    }
    return error.div(Lines.exact(model.radius())).toDouble();
  }

  @Test
  void theRadiusHoldsTheRoundingAndLittleMore() {
    Random random = new Random(8);
    double[] greatest = new double[3];
    for (int trial = 0; trial < 600; trial++) {
      // Smooth, rough, or of very different sizes, and at times near underflow.
      int kind = trial % 3;
      double scale = trial % 50 == 0 ? 1e-310 : Math.exp(20 * random.nextGaussian());
      double step = Math.pow(10, -3 * random.nextDouble());
      double phase = 7 * random.nextDouble();
      double[] coefficients = new double[9];
      Arrays.setAll(
          coefficients,
          j ->
              scale
                  * (kind == 0
                      ? Math.sin(phase + step * j)
                      : random.nextGaussian()
                          * (kind == 1 ? 1 : Math.exp(8 * random.nextGaussian()))));
      Arrays.setAll(greatest, order -> Math.max(greatest[order], share(coefficients, order)));
    }
    assertThat(Arrays.stream(greatest).boxed()).allMatch(share -> share > 0.1 && share <= 1);
  }

  @Test
  void aSmallDerivativeOfALargeSplineKeepsItsDigits() {
    double[] coefficients = new double[9];
    Arrays.setAll(coefficients, j -> 1e6 + 0x1p-10 * j * j);
    SplineCell cell = new SplineCell(coefficients, 4);
    assertThat(cell.derivative(0).radius()).isLessThan(1.01e6 * 0x1p-53);
    assertThat(cell.derivative(2).coefficient(0)).isEqualTo(0x1p-11);
    assertThat(cell.derivative(2).radius()).isLessThan(1e-17);
  }
}
