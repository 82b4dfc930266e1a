package org.wavecert.checks.contraction;

import static org.wavecert.checks.line.SplinePieces.addTo;
import static org.wavecert.checks.line.SplinePieces.basis;

import java.util.Arrays;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;

/**
 * The polynomials of many splines on one cell, and a sum of multiples of them, in doubles. The last
 * index counts the splines.
 */
@Lemma("contraction#columns")
final class CellImage {
  private static final int NODES = SplinePieces.NODES;
  private static final int TERMS = NODES + LinearOperator.DEGREE;

  /** Row p has the Chebyshev coefficients of sᵖ, which are exact. */
  private static final double[][] CHEBYSHEV = chebyshev();

  /** By power of s. */
  final double[][] sum;

  private final double[] zero;
  private final double[] term;
  private final double[] sizes;

  CellImage(int count) {
    sum = new double[TERMS][count];
    zero = new double[count];
    term = new double[count];
    sizes = new double[count];
  }

  private static double[][] chebyshev() {
    double[][] rows = new double[TERMS][TERMS + 1];
    rows[0][0] = 1;
    for (int p = 1; p < TERMS; p++) {
      for (int m = 0; m < p; m++) {
        rows[p][m + 1] += rows[p - 1][m] / 2;
        rows[p][Math.abs(m - 1)] += rows[p - 1][m] / 2;
      }
    }
    return rows;
  }

  /** It is 0 beyond the array. */
  double[] row(double[][] rows, int j) {
    return j < 0 || j >= rows.length ? zero : rows[j];
  }

  static void clear(double[][] polynomial) {
    for (double[] row : polynomial) {
      Arrays.fill(row, 0);
    }
  }

  /** Sets a polynomial to the splines whose nodes reach the cell from this one on. */
  void expand(double[][] spline, int first, double[][] polynomial) {
    clear(polynomial);
    for (int a = 0; a < NODES; a += 3) {
      double[] x = row(spline, first + a);
      double[] y = row(spline, first + a + 1);
      double[] z = row(spline, first + a + 2);
      for (int p = 0; p < NODES; p++) {
        addTo(polynomial[p], basis(a, p), x, basis(a + 1, p), y, basis(a + 2, p), z);
      }
    }
  }

  /** Adds the product of a slope and a polynomial. */
  void add(Taylor slope, double[][] piece) {
    for (int q = 0; q < slope.terms(); q += 3) {
      double a = slope.coefficient(q);
      double b = slope.coefficient(q + 1);
      double c = slope.coefficient(q + 2);
      for (int p = 0; p < NODES + Math.min(2, slope.terms() - q - 1); p++) {
        addTo(sum[p + q], a, row(piece, p), b, row(piece, p - 1), c, row(piece, p - 2));
      }
    }
  }

  /** Adds du″ − wu′, for derivatives in s. */
  void addTransport(double[][] u, double w, double d) {
    for (int p = 0; p < Spline.DEGREE; p++) {
      addTo(sum[p], -w * (p + 1), u[p + 1], d * (p + 1) * (p + 2), row(u, p + 2), 0, zero);
    }
  }

  /** Above the sum of the absolute values of all the coefficients. */
  double size(double[][] polynomial) {
    Arrays.fill(sizes, 0);
    for (double[] row : polynomial) {
      addAbsolute(row);
    }
    return Roundoff.total(sizes);
  }

  /**
   * Of the sum, by its Chebyshev coefficients. A defect oscillates, so its powers would overstate
   * it.
   */
  double norm() {
    Arrays.fill(sizes, 0);
    for (int m = 0; m < TERMS; m++) {
      Arrays.fill(term, 0);
      for (int p = m; p < TERMS; p += 6) {
        double b = p + 2 < TERMS ? CHEBYSHEV[p + 2][m] : 0;
        double c = p + 4 < TERMS ? CHEBYSHEV[p + 4][m] : 0;
        addTo(term, CHEBYSHEV[p][m], sum[p], b, row(sum, p + 2), c, row(sum, p + 4));
      }
      addAbsolute(term);
    }
    return Roundoff.total(sizes);
  }

  private void addAbsolute(double[] x) {
    for (int b = 0; b < sizes.length; b++) {
      sizes[b] += Math.abs(x[b]);
    }
  }
}
