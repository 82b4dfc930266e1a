package org.wavecert.candidates.numeric;

/** {@link Perron} in bare doubles, without its cures for hard matrices. */
public final class PlainPerron {
  private static final int MAX_STEPS = 40;

  private PlainPerron() {}

  /**
   * For an irreducible matrix. Up to two rows there is a formula; a positive guess serves for more.
   */
  public static Perron.Plain of(double[][] a, double[] guess) {
    if (a.length == 1) {
      return new Perron.Plain(a[0][0], new double[] {1});
    }
    if (a.length > 2) {
      return noda(a, guess);
    }
    double half = (a[0][0] - a[1][1]) / 2;
    double gap = Math.abs(half) + Math.sqrt(half * half + a[0][1] * a[1][0]);
    double x = half >= 0 ? gap : a[0][1];
    double y = half >= 0 ? a[1][0] : gap;
    return new Perron.Plain(
        Math.min(a[0][0], a[1][1]) + gap, new double[] {x / Math.max(x, y), y / Math.max(x, y)});
  }

  private static Perron.Plain noda(double[][] a, double[] guess) {
    int n = a.length;
    double[] v = guess;
    double[] rows = new double[n * n];
    double top = Double.NaN;
    for (int step = 0, stalled = 0; step < MAX_STEPS && stalled < 2; step++) {
      top = Double.NEGATIVE_INFINITY;
      double bottom = Double.POSITIVE_INFINITY;
      double diagonal = 0;
      for (int i = 0; i < n; i++) {
        double image = 0;
        for (int j = 0; j < n; j++) {
          image += a[i][j] * v[j];
          rows[i * n + j] = -a[i][j];
        }
        top = Math.max(top, image / v[i]);
        bottom = Math.min(bottom, image / v[i]);
        diagonal = Math.max(diagonal, Math.abs(a[i][i]));
      }
      double noise = (diagonal + Math.abs(top)) * 2.2e-16;
      if (!(top - bottom > 2 * noise)) {
        break;
      }
      stalled += top - bottom < (8 + 2 * n) * noise ? 1 : 0;
      for (int i = 0; i < n; i++) {
        rows[i * n + i] += top + (4 + n) * noise;
      }
      v = solve(rows, v);
    }
    return new Perron.Plain(top, v);
  }

  /** For an M-matrix, which is overwritten. The largest entry of the result is 1. */
  private static double[] solve(double[] rows, double[] right) {
    int n = right.length;
    double[] x = right.clone();
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        double factor = rows[i * n + k] / rows[k * n + k];
        for (int j = k + 1; j < n; j++) {
          rows[i * n + j] -= factor * rows[k * n + j];
        }
        x[i] -= factor * x[k];
      }
    }
    double largest = 0;
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        x[i] -= rows[i * n + j] * x[j];
      }
      x[i] /= rows[i * n + i];
      largest = Math.max(largest, x[i]);
    }
    for (int i = 0; i < n; i++) {
      x[i] /= largest;
    }
    return x;
  }
}
