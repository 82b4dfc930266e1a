package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Majorants for the tests, and what they stand for far beyond the mesh. */
final class Majorants {
  static final Cells CELLS = Lines.cells(0.5, 12, 14);

  static final int FAR = 40;

  /** Above the rounding of the reference sums, and below the 2⁻⁴⁰ that a bound adds. */
  static final double DOUBT = 1 - 1e-13;

  private Majorants() {}

  /** Values of very different sizes, and a third of them 0, so that no neighbour hides a slip. */
  static Majorant random(Random random) {
    double[] values = new double[CELLS.size()];
    Arrays.setAll(values, i -> random.nextInt(3) == 0 ? 0 : Math.exp(-12 * random.nextDouble()));
    return new Majorant(CELLS, values, 1.5 * random.nextDouble(), 0.25 * random.nextDouble());
  }

  static Majorant constant(double value, double left, double right) {
    return Majorant.of(CELLS, cell -> Taylor.within(value, cell == 0 ? left : right));
  }

  static Majorant spike(int place, double value) {
    double[] values = new double[CELLS.size()];
    values[place] = value;
    return new Majorant(CELLS, values, 0, 0);
  }

  static double at(Majorant m, int cell) {
    return Lines.at(m, CELLS, cell);
  }

  /** On the inner cells the bound is also at most {@code slack} times the truth. */
  static void assertBounds(Majorant bound, IntToDoubleFunction truth, double slack) {
    for (int cell = -FAR; cell < CELLS.size() + FAR; cell++) {
      double value = truth.applyAsDouble(cell);
      assertThat(at(bound, cell))
          .as("on cell %d", cell)
          .isFinite()
          .isGreaterThanOrEqualTo(value * DOUBT);
      if (cell > 0 && cell < CELLS.size() - 1 && Double.isFinite(slack)) {
        assertThat(bound.at(cell)).as("on cell %d", cell).isLessThanOrEqualTo(value * slack);
      }
    }
  }
}
