package org.wavecert.columns;

import java.util.Arrays;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;

/** The nine B-splines that reach a cell, at the points where equations are imposed. */
public final class Bumps {
  /** Gauss's two, as values of s. */
  static final double[] POINTS = {-1 / Math.sqrt(3), 1 / Math.sqrt(3)};

  private Bumps() {}

  public static double value(Taylor p, double s) {
    double sum = 0;
    for (int m = p.terms() - 1; m >= 0; m--) {
      sum = sum * s + p.coefficient(m);
    }
    return sum;
  }

  /** By node: a · B + w · B′ − d · B″, on cells of this width. */
  static double[] at(double s, double a, double w, double d, double step) {
    double[] values = new double[SplinePieces.NODES];
    Arrays.setAll(
        values,
        node -> {
          double sum = 0;
          for (int p = Spline.DEGREE; p >= 0; p--) {
            sum =
                sum * s
                    + a * SplinePieces.basis(node, p)
                    + (p + 1)
                        * 2
                        / step
                        * (w * SplinePieces.basis(node, p + 1)
                            - d * (p + 2) * 2 / step * SplinePieces.basis(node, p + 2));
          }
          return sum;
        });
    return values;
  }

  /** By point, the plain values. */
  static double[][] values() {
    return Arrays.stream(POINTS).mapToObj(s -> at(s, 1, 0, 0, 1)).toArray(double[][]::new);
  }

  /** By point, −dB″ + wB′ + aB for a compartment. */
  public static double[][] transported(WaveEquations equations, int k, double a, Cells cells) {
    return Arrays.stream(POINTS)
        .mapToObj(
            s ->
                at(
                    s,
                    a,
                    equations.speed(k).mid(),
                    equations.diffusion(k).mid(),
                    cells.step().mid()))
        .toArray(double[][]::new);
  }

  /** Of a field's rest, as its polynomials give it. */
  public static double rest(Field field, double xi) {
    Cells cells = field.line().cells();
    double place = xi / cells.step().mid();
    double cell = Math.floor(place) + cells.before();
    return cell < 0 || cell >= cells.size()
        ? 0
        : value(field.rest((int) cell), 2 * (place - Math.floor(place)) - 1);
  }

  public static double point(int k) {
    return POINTS[k];
  }
}
