package org.wavecert.candidates.simulation;

/**
 * How a row goes on beyond the grid. The left end is always a mirror. The right end is one too, or
 * else the row tends to {@code level} there, by the factor {@code ratio} per cell.
 */
record Edge(boolean mirror, double level, double ratio) {
  static final Edge MIRROR = new Edge(true, 0, 0);

  /** out[k] = row[k + by]. Without a mirror, the two may be one array if {@code by} is positive. */
  void shift(double[] row, int by, double[] out) {
    int n = row.length;
    int kept = Math.max(0, n - Math.abs(by));
    if (by < 0) {
      System.arraycopy(row, 0, out, n - kept, kept);
      for (int k = 0; k < n - kept; k++) {
        out[k] = row[fold(-by - k, n)];
      }
      return;
    }
    double excess = row[n - 1] - level;
    System.arraycopy(row, n - kept, out, 0, kept);
    if (mirror) {
      for (int k = kept; k < n; k++) {
        out[k] = row[fold(k + by, n)];
      }
      return;
    }
    if (by > n) {
      excess *= StrictMath.pow(ratio, by - n);
    }
    for (int k = kept; k < n; k++) {
      excess *= ratio;
      out[k] = level + excess;
    }
  }

  private static int fold(int index, int n) {
    if (index < n) {
      return index;
    }
    // A division would cost as much as the copy of a short row.
    int phase = index <= 2 * n - 2 ? index : index % (2 * n - 2);
    return phase < n ? phase : 2 * n - 2 - phase;
  }
}
