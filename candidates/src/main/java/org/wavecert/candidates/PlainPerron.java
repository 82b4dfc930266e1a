package org.wavecert.candidates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * {@link Perron} in bare doubles, for searches that need very many: the spectral radius of an
 * irreducible matrix without negative entries, and its vector, whose largest entry is 1.
 */
record PlainPerron(double value, double[] vector) {
  static PlainPerron of(double[][] a) {
    int n = a.length;
    if (n == 1) {
      return new PlainPerron(a[0][0], new double[] {1});
    }
    if (n == 2) {
      double half = (a[0][0] - a[1][1]) / 2;
      double gap = Math.abs(half) + Math.sqrt(half * half + a[0][1] * a[1][0]);
      double[] v = half >= 0 ? new double[] {gap, a[1][0]} : new double[] {a[0][1], gap};
      return new PlainPerron(Math.min(a[0][0], a[1][1]) + gap, normalised(v));
    }
    double[] v = new double[n];
    Arrays.fill(v, 1);
    double top = Double.NaN;
    for (int step = 0; step < 80; step++) {
      double[] ratios = new double[n];
      double bottom = Double.POSITIVE_INFINITY;
      top = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          ratios[i] += a[i][j] * v[j] / v[i];
        }
        top = Math.max(top, ratios[i]);
        bottom = Math.min(bottom, ratios[i]);
      }
      if (!(top - bottom > 3e-16 * (2 + Math.sqrt(n)) * top)) {
        break;
      }
      if (top > 8 * bottom && step < 30) {
        for (int i = 0; i < n; i++) {
          v[i] *= Math.sqrt(ratios[i] / top + 1e-30);
        }
      } else {
        solve(a, top * (1 + 1e-14), v);
      }
      normalised(v);
    }
    return new PlainPerron(top, v);
  }

  /** Noda's step: v becomes (shift − A)⁻¹v. The matrix is an M-matrix, so it needs no pivoting. */
  private static void solve(double[][] a, double shift, double[] v) {
    int n = a.length;
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        m[i][j] = (i == j ? shift : 0) - a[i][j];
      }
    }
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        double factor = m[i][k] / m[k][k];
        for (int j = k + 1; j < n; j++) {
          m[i][j] -= factor * m[k][j];
        }
        v[i] -= factor * v[k];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        v[i] -= m[i][j] * v[j];
      }
      v[i] /= m[i][i];
    }
  }

  private static double[] normalised(double[] v) {
    double largest = 0;
    for (double entry : v) {
      largest = Math.max(largest, entry);
    }
    for (int i = 0; i < v.length; i++) {
      v[i] /= largest;
    }
    return v;
  }

  List<BigDecimal> decimals() {
    return decimals(vector, 15);
  }

  static List<BigDecimal> decimals(double[] values, int digits) {
    List<BigDecimal> decimals = new ArrayList<>(values.length);
    for (double value : values) {
      decimals.add(decimal(value, digits));
    }
    return decimals;
  }

  /** Near x, with about so many digits, up to 17; 0, which proves nothing, unless x is positive. */
  static BigDecimal decimal(double x, int digits) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      return BigDecimal.ZERO;
    }
    if (x == 1) {
      return BigDecimal.ONE;
    }
    int scale = digits - 1 - (int) Math.floor(Math.getExponent(x) * 0.30103);
    return scale < 0 || scale >= POWERS.length
        ? new BigDecimal(x, new MathContext(digits))
        : BigDecimal.valueOf(Math.round(x * POWERS[scale]), scale);
  }

  /** The powers of ten that are doubles. */
  private static final double[] POWERS = new double[23];

  static {
    Arrays.setAll(POWERS, k -> Math.pow(10, k));
  }
}
