package org.wavecert.candidates.simulation;

/** Polynomial interpolation. */
final class Lagrange {
  private Lagrange() {}

  /** The polynomial that is 1 at j and 0 at the others of 0, …, count − 1. */
  static double basis(int count, int j, double x) {
    double product = 1;
    for (int k = 0; k < count; k++) {
      if (k != j) {
        product *= (x - k) / (j - k);
      }
    }
    return product;
  }

  /** The piecewise quintic through at least six values, constant beyond their ends. */
  static double at(double[] values, double index) {
    double x = Math.max(0, Math.min(values.length - 1, index));
    int first = Math.max(0, Math.min(values.length - 6, (int) x - 2));
    double sum = 0;
    for (int j = 0; j < 6; j++) {
      sum += basis(6, j, x - first) * values[first + j];
    }
    return sum;
  }
}
