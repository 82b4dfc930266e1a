package org.wavecert.checks.line;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;

/** Splines with a node in the middle of each cell, and with no coefficients beyond their arrays. */
@Lemma("enclosures#kernels-on-the-whole-line")
public final class SplinePieces {
  public static final int NODES = Spline.DEGREE + 1;
  private static final double[] EIGHTH = {1, -8, 28, -56, 70, -56, 28, -8, 1};

  private static final List<Taylor> BUMP = of(new double[] {0, 0, 0, 0, 1, 0, 0, 0, 0});

  private SplinePieces() {}

  /**
   * To within 2⁻⁵⁰: the coefficient of sᵖ, on a cell, of the B-spline at the a-th of the nodes that
   * reach it.
   */
  public static double basis(int a, int p) {
    return BUMP.get(Spline.DEGREE - a).coefficient(p);
  }

  public static List<Taylor> of(double[] coefficients) {
    return List.of(
        Taylor.onCells(
            coefficients.length, cell -> new SplineCell(coefficients, cell).derivative(0)));
  }

  /**
   * A good coefficient for a cell, for a function with these coefficients in s there. Only a guess.
   */
  public static double fit(IntToDoubleFunction coefficient) {
    double sum = 0;
    for (int p = 0; p <= Spline.DEGREE; p += 2) {
      sum += Spline.dual(p) * (1 << p) * coefficient.applyAsDouble(p);
    }
    return sum;
  }

  /** By node, above the sum of the absolute values of many splines' coefficients. */
  public static double[] sizes(double[][] splines) {
    return Arrays.stream(splines).mapToDouble(Roundoff::total).toArray();
  }

  /** The same for their eighth differences, as computed. */
  public static double[] differences(double[][] splines) {
    double[] result = new double[splines.length];
    double[] sum = new double[splines[0].length];
    for (int j = 0; j < result.length; j++) {
      Arrays.fill(sum, 0);
      int first = j - Spline.REACH;
      for (int a = Math.max(0, -first); a < NODES && first + a < result.length; a++) {
        addTo(sum, EIGHTH[a], splines[first + a]);
      }
      result[j] = Roundoff.total(sum);
    }
    return result;
  }

  public static void addTo(double[] sum, double factor, double[] x) {
    for (int b = 0; b < sum.length; b++) {
      sum[b] += factor * x[b];
    }
  }

  /**
   * From a bound by node, one on all the coefficients that reach each cell, and so on the spline.
   */
  public static Majorant onCells(Majorant byNode) {
    return byNode.spread(new Majorant.Weighing(-Spline.REACH, new double[] {1}, Spline.DEGREE));
  }

  /** Bounds h⁸u⁽⁸⁾ on each cell, from the computed differences and their rounding. */
  public static Majorant roughness(Majorant differences, Majorant size) {
    return differences.plus(size.times(Roundoff.DIFFERENCE));
  }

  /** Three terms at once are as many as the compiler still vectorises. */
  public static void addTo(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i] + c * z[i];
    }
  }

  /** Adds Σ factor(j) · rows[j], for j from one index up to another. */
  public static void addTo(
      double[] sum, double[][] rows, int from, int to, IntToDoubleFunction factor) {
    int j = from;
    for (; j + 2 < to; j += 3) {
      double a = factor.applyAsDouble(j);
      double b = factor.applyAsDouble(j + 1);
      addTo(sum, a, rows[j], b, rows[j + 1], factor.applyAsDouble(j + 2), rows[j + 2]);
    }
    for (; j < to; j++) {
      addTo(sum, factor.applyAsDouble(j), rows[j]);
    }
  }
}
