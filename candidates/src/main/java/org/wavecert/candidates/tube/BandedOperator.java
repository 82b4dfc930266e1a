package org.wavecert.candidates.tube;

import java.util.Arrays;

/**
 * u ↦ −d u'' + c u' + a(ξ) u by finite differences of order 8, factorised as a band. The first
 * derivative leans upwind: that damps the sawtooth when d = 0, and lets elimination do without
 * pivots.
 */
final class BandedOperator {
  static final int BEHIND = 5;
  static final int AHEAD = 4;

  private static final int WIDTH = BEHIND + AHEAD + 1;
  private static final double[] FIRST = {
    -1.0 / 630, 1.0 / 56, -2.0 / 21, 1.0 / 3, -1, 1.0 / 5, 2.0 / 3, -1.0 / 7, 1.0 / 42, -1.0 / 504
  };
  private static final double[] SECOND = {
    0,
    -1.0 / 560,
    8.0 / 315,
    -1.0 / 5,
    8.0 / 5,
    -205.0 / 72,
    8.0 / 5,
    -1.0 / 5,
    8.0 / 315,
    -1.0 / 560
  };

  private final double[] stencil = new double[WIDTH];
  private final int from;
  private final int to;
  private final double[] band;
  private final double[] work;

  /** The unknowns are the nodes from one index up to the other. The rest keep their values. */
  BandedOperator(double d, double c, double step, int from, int to) {
    Arrays.setAll(stencil, j -> c / step * FIRST[j] - d / (step * step) * SECOND[j]);
    this.from = from;
    this.to = to;
    band = new double[(to + BEHIND) * WIDTH];
    work = new double[to + AHEAD];
  }

  void factorise(double[] a) {
    for (int k = from; k < to; k++) {
      int row = k * WIDTH;
      System.arraycopy(stencil, 0, band, row, WIDTH);
      band[row + BEHIND] += a[k];
      for (int j = Math.max(0, from - k + BEHIND); j < BEHIND; j++) {
        int pivot = (k - BEHIND + j) * WIDTH + BEHIND;
        double factor = band[row + j] * band[pivot];
        band[row + j] = factor;
        for (int i = 1; i <= AHEAD; i++) {
          band[row + j + i] -= factor * band[pivot + i];
        }
      }
      band[row + BEHIND] = 1 / band[row + BEHIND];
    }
  }

  /**
   * Corrects u towards the solution with right side f. The residual is formed from differences, so
   * that rounding in the stencil does not act as a source.
   *
   * @return the first node whose residual was more than a fifth of its margin; else u's length
   */
  int relax(double[] u, double[] a, double[] f, double[] margin) {
    int unsettled = u.length;
    for (int k = from; k < to; k++) {
      double image = 0;
      for (int j = 0; j < WIDTH; j++) {
        image += stencil[j] * (u[k - BEHIND + j] - u[k]);
      }
      double residual = f[k] - a[k] * u[k] - image;
      if (k < unsettled && 5 * Math.abs(residual) > margin[k]) {
        unsettled = k;
      }
      int row = k * WIDTH;
      for (int j = 0; j < BEHIND; j++) {
        residual -= band[row + j] * work[k - BEHIND + j];
      }
      work[k] = residual;
    }
    for (int k = to - 1; k >= from; k--) {
      int pivot = k * WIDTH + BEHIND;
      double x = work[k];
      for (int i = AHEAD; i >= 1; i--) {
        x -= band[pivot + i] * work[k + i];
      }
      work[k] = x * band[pivot];
      u[k] += work[k];
    }
    return unsettled;
  }
}
