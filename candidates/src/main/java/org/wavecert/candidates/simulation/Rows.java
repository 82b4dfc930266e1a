package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.START;
import static org.wavecert.candidates.simulation.Interleaving.end;

/**
 * The inner loops that no model changes, on rows of an {@link Interleaving}. None adds two products
 * directly, for the reason at {@link RowTerm#of}.
 */
final class Rows {
  /** Tells the JIT that no index overflows. Without that it gives up on a stencil. */
  static final int MOST_CELLS = (1 << 26) - 1;

  /** Adding and subtracting this flushes what would become subnormal, and slow, to zero. */
  private static final double FLUSH = 1e-180;

  private Rows() {}

  static void copy(double[] from, double[] to) {
    System.arraycopy(from, START, to, START, end(to) - START);
  }

  /** out = a x + b y. */
  static void combine(double[] out, double a, double[] x, double b, double[] y) {
    double minus = -b;
    for (int k = START, end = end(out); k < end; k++) {
      out[k] = a * x[k] - minus * y[k];
    }
  }

  /**
   * out = Σ weights[j] rows[j]. There is at least one row, and only the first may be {@code out}
   * itself.
   */
  static void sum(double[] out, double[] weights, double[][] rows) {
    int count = weights.length;
    double[] sum = rows[0];
    double weight = weights[0];
    int j = 1;
    do {
      if (j + 5 <= count) {
        addFive(out, weight, sum, weights, rows, j);
        j += 5;
      } else {
        combine(out, weight, sum, j < count ? weights[j] : 0, j < count ? rows[j] : sum);
        j++;
      }
      sum = out;
      weight = 1;
    } while (j < count);
  }

  private static void addFive(
      double[] out, double weight, double[] sum, double[] weights, double[][] rows, int j) {
    double a = -weights[j];
    double b = weights[j + 1];
    double c = weights[j + 2];
    double d = weights[j + 3];
    double e = weights[j + 4];
    double[] p = rows[j];
    double[] q = rows[j + 1];
    double[] r = rows[j + 2];
    double[] s = rows[j + 3];
    double[] t = rows[j + 4];
    int cells = (end(out) - START) & MOST_CELLS;
    for (int n = 0; n < cells; n++) {
      int k = n + START;
      out[k] = weight * sum[k] - a * p[k] + b * q[k] + c * r[k] + d * s[k] + e * t[k];
    }
  }

  /**
   * Given u and the stages v₁, v₂ and v₃ of a Runge–Kutta step, replaces v₁ by u + (k₁ + 2k₂ + 2k₃)
   * dt/6. So no rate has to be stored.
   */
  static void gatherStages(double[] u, double[] v1, double[] v2, double[] v3) {
    for (int k = START, end = end(u); k < end; k++) {
      v1[k] = v3[k] + (2 * (v2[k] - v3[k]) + (v1[k] - u[k])) * (1.0 / 3);
    }
  }

  /** Cuts negative values off. Unlike Math.max it turns −∞ into NaN. */
  static void clip(double[] out) {
    for (int k = START, end = end(out); k < end; k++) {
      out[k] = 0.5 * (out[k] + Math.abs(out[k]));
    }
  }

  static void flush(double[] out) {
    for (int k = START, end = end(out); k < end; k++) {
      out[k] = (out[k] + FLUSH) - FLUSH;
    }
  }

  /** out = a x + b |y|. */
  static void addSize(double[] out, double a, double[] x, double b, double[] y) {
    double minus = -b;
    for (int k = START, end = end(out); k < end; k++) {
      out[k] = a * x[k] - minus * Math.abs(y[k]);
    }
  }

  static boolean isFinite(double[] x) {
    for (int k = START, end = end(x); k < end; k++) {
      if (!(Math.abs(x[k]) < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** The largest finite value of a x or b x, where a > 0 ≥ b. */
  static double max(double[] x, double a, double b) {
    double highest = 0;
    double lowest = 0;
    for (int k = START, end = end(x); k < end; k++) {
      if (x[k] > highest && x[k] < Double.POSITIVE_INFINITY) {
        highest = x[k];
      } else if (x[k] < lowest && x[k] > Double.NEGATIVE_INFINITY) {
        lowest = x[k];
      }
    }
    return Math.max(a * highest, b * lowest);
  }

  /** The largest finite entry of any array, or 0 if none is positive. */
  static double max(double[] x) {
    double largest = 0;
    for (double value : x) {
      if (value > largest && value < Double.POSITIVE_INFINITY) {
        largest = value;
      }
    }
    return largest;
  }
}
