package org.wavecert.columns;

import java.util.Arrays;
import org.wavecert.checks.contraction.Indices;

/**
 * A run of the banded unknowns of a {@link LeastSquares}, and all of its last ones, for several
 * problems side by side.
 *
 * @param rows one for each unknown of the run, and then the border's
 */
record Strip(Indices run, double[][] rows, int count) {
  static Strip zero(Indices run, int border, int count) {
    return new Strip(run, new double[run.length() + border][count], count);
  }

  double[] row(int unknown) {
    return rows[unknown - run.from()];
  }

  double[][] border() {
    return Arrays.copyOfRange(rows, run.length(), rows.length);
  }

  /** It shares its rows. */
  Strip part(Indices part) {
    double[][] kept = new double[part.length() + rows.length - run.length()][];
    Arrays.setAll(
        kept,
        i -> i < part.length() ? row(part.from() + i) : rows[run.length() + i - part.length()]);
    return new Strip(part, kept, count);
  }

  /** Overwrites a part, and the border. */
  void set(Strip part) {
    double[][] own = part(part.run).rows;
    for (int i = 0; i < own.length; i++) {
      System.arraycopy(part.rows[i], 0, own[i], 0, count);
    }
  }

  /** So many combinations of the problems, with a row of multiples for each problem. */
  Strip times(double[][] multiples, int combinations) {
    return new Strip(run, Tables.product(rows, multiples, combinations), combinations);
  }
}
