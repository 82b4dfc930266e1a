package org.wavecert.columns;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.checks.line.SplinePieces;

/** Matrices as rows. Unlike a library's, they may be empty, and their loops vectorise. */
final class Tables {
  private Tables() {}

  static double[][] product(double[][] left, double[][] right, int columns) {
    double[][] result = new double[left.length][columns];
    for (int i = 0; i < left.length; i++) {
      double[] row = left[i];
      SplinePieces.addTo(result[i], right, 0, right.length, m -> row[m]);
    }
    return result;
  }

  static double[][] transposed(double[][] rows, int columns) {
    double[][] result = new double[columns][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        result[j][i] = rows[i][j];
      }
    }
    return result;
  }

  static double[][] beside(double[][] left, double[][] right) {
    double[][] result = new double[left.length][];
    Arrays.setAll(result, i -> MathArrays.concatenate(left[i], right[i]));
    return result;
  }

  static double[][] columns(double[][] rows, int from, int to) {
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, from, to))
        .toArray(double[][]::new);
  }

  /** Of so many entries, from one index of each array. */
  static double dot(double[] x, int i, double[] y, int j, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      a += x[i + k] * y[j + k];
      b += x[i + k + 1] * y[j + k + 1];
      c += x[i + k + 2] * y[j + k + 2];
      d += x[i + k + 3] * y[j + k + 3];
    }
    for (; k < length; k++) {
      a += x[i + k] * y[j + k];
    }
    return a + b + c + d;
  }

  static double dot(double[] x, double[] y) {
    return dot(x, 0, y, 0, x.length);
  }

  /** The index of the first greatest entry. */
  static int greatest(double[] x) {
    int best = 0;
    for (int i = 1; i < x.length; i++) {
      best = x[i] > x[best] ? i : best;
    }
    return best;
  }
}
