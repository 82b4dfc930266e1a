package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.line.Roundoff.UNIT;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.interval.Interval.point;

import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;

/** A spline on one cell, in doubles with a running bound on their rounding. */
@Lemma("enclosures#a-spline-on-a-cell")
final class SplineCell {
  private static final int NODES = Spline.DEGREE + 1;

  /** Row m weighs the m-th differences. Its exact entries are positive, and add up to 1. */
  private static final double[][] SHARES =
      tabulate(NODES, SplineCell::shares).toArray(double[][]::new);

  /** By order m: hᵐu⁽ᵐ⁾ in the middle of the cell, and its error. */
  private final double[] values = new double[NODES];

  private final double[] errors = new double[NODES];
  private final boolean zero;

  /** Coefficients beyond the array are 0. */
  SplineCell(double[] coefficients, int cell) {
    double[] differences = new double[NODES];
    boolean none = true;
    for (int j = 0; j < NODES; j++) {
      int node = cell - Spline.REACH + j;
      differences[j] = node < 0 || node >= coefficients.length ? 0 : coefficients[node];
      none &= differences[j] == 0;
    }
    zero = none;
    double inherited = 0;
    for (int m = 0; m < NODES && !zero; m++) {
      // Only the departures from the middle difference are weighed, so the rounding goes by them.
      double middle = differences[(NODES - m) / 2];
      double sum = 0;
      double size = 0;
      for (int j = 0; j < NODES - m; j++) {
        double term = SHARES[m][j] * (differences[j] - middle);
        sum += term;
        size += Math.abs(term);
      }
      values[m] = middle + sum;
      errors[m] = inherited + UNIT * (16 * size + Math.abs(values[m]));
      double next = 0;
      for (int j = 0; j < Spline.DEGREE - m; j++) {
        differences[j] = differences[j + 1] - differences[j];
        next = Math.max(next, Math.abs(differences[j]));
      }
      inherited = 2 * inherited + UNIT * next;
    }
  }

  /** In s, of an order from 0 to 8. */
  Taylor derivative(int order) {
    if (zero) {
      return Taylor.ZERO;
    }
    double[] a = new double[NODES - order];
    double radius = 0;
    for (int p = 0; p < a.length; p++) {
      double divisor = (double) Spline.factorial(p) * (1 << (p + order));
      a[p] = values[p + order] / divisor;
      // Up to p = 2 the divisor is a power of two.
      radius += errors[p + order] / divisor + (p > 2 ? UNIT * Math.abs(a[p]) : 0);
    }
    return Taylor.around(a, up(radius));
  }

  private static double[] shares(int m) {
    return doubles(NODES - m, j -> Spline.taylor(m, j).mul(point(Spline.factorial(m))).mid());
  }
}
