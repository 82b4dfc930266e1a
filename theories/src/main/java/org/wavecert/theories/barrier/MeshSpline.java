package org.wavecert.theories.barrier;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.wavecert.checks.spline.Spline;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * Σ cⱼ B(ξ/h − j) for the centred B-spline B of degree 8. It has seven continuous derivatives, and
 * on cell k, where t = ξ/h − k lies in [−½, ½], it is a polynomial that depends on c_{k−4} …
 * c_{k+4}. A coefficient that is NaN is unknown, and makes the cells that it touches undefined.
 */
public final class MeshSpline {
  private static final int DEGREE = Spline.DEGREE;
  private static final int REACH = Spline.REACH;

  private static final Interval CELL = Interval.of(-0.5, 0.5);

  private final double[] coefficients;

  public MeshSpline(double[] coefficients) {
    this.coefficients = coefficients;
  }

  public int size() {
    return coefficients.length;
  }

  public double coefficient(int j) {
    return j < 0 || j >= coefficients.length ? Double.NaN : coefficients[j];
  }

  /** The polynomial on a cell, in t. Differences come first, to keep small derivatives accurate. */
  public Series on(int cell) {
    Interval[] differences = new Interval[DEGREE + 1];
    Arrays.setAll(differences, j -> Interval.point(coefficient(cell - REACH + j)));
    Interval[] taylor = new Interval[DEGREE + 1];
    for (int m = 0; m <= DEGREE; m++) {
      taylor[m] = Interval.ZERO;
      for (int j = 0; j <= DEGREE - m; j++) {
        taylor[m] = taylor[m].add(Spline.taylor(m, j).mul(differences[j]));
        if (j > 0) {
          differences[j - 1] = differences[j].sub(differences[j - 1]);
        }
      }
    }
    return Series.of(taylor);
  }

  /** h⁸ times the eighth derivative, which is constant on a cell, in size; rounded up. */
  public double roughness(int cell) {
    Interval top = on(cell).coefficient(DEGREE).mul(Interval.point(40_320));
    return top.isBounded() ? top.mag() : Double.NaN;
  }

  /** A good coefficient for a cell, for a function with this Taylor series there. Only a guess. */
  public static double fit(Series f) {
    double sum = 0;
    for (int m = 0; m <= DEGREE; m += 2) {
      sum += Spline.dual(m) * f.coefficient(m).mid();
    }
    return sum;
  }

  /** Encloses a polynomial over a cell. */
  public static Interval range(Series p) {
    return value(p, CELL);
  }

  public static Interval value(Series p, Interval t) {
    Interval sum = p.coefficient(DEGREE);
    for (int m = DEGREE - 1; m >= 0; m--) {
      sum = sum.mul(t).add(p.coefficient(m));
    }
    return sum;
  }

  /** Encloses a polynomial's Taylor coefficients at every point of a cell. */
  public static Series everywhere(Series p) {
    Interval[] a = new Interval[DEGREE + 1];
    Arrays.setAll(a, p::coefficient);
    for (int m = 0; m < DEGREE; m++) {
      for (int j = DEGREE - 1; j >= m; j--) {
        a[j] = a[j].add(CELL.mul(a[j + 1]));
      }
    }
    return Series.of(a);
  }

  /** Taylor's formula on a cell: the series at its centre, with Lagrange's remainder on top. */
  public static Series withRemainder(Series centre, Series everywhere) {
    Interval[] a = new Interval[DEGREE + 1];
    Arrays.setAll(a, m -> (m < DEGREE ? centre : everywhere).coefficient(m));
    return Series.of(a);
  }

  /** d/dt of a polynomial. */
  public static Series derivative(Series p) {
    Interval[] a = new Interval[DEGREE + 1];
    Arrays.setAll(
        a, m -> m < DEGREE ? p.coefficient(m + 1).mul(Interval.point(m + 1.0)) : Interval.ZERO);
    return Series.of(a);
  }

  public static Series constant(Interval value) {
    return Series.constant(value, DEGREE);
  }

  /** The spline of the upper or lower ends. B ≥ 0, so it bounds every spline between them. */
  public static MeshSpline bound(int size, IntFunction<Interval> coefficient, boolean above) {
    double[] ends = new double[size];
    for (int j = 0; j < size; j++) {
      Interval x = coefficient.apply(j);
      ends[j] = !x.isBounded() ? Double.NaN : above ? x.hi() : x.lo();
    }
    return new MeshSpline(ends);
  }

  /** A bound on this + weight · other. */
  public MeshSpline plus(Interval weight, MeshSpline other, boolean above) {
    return bound(
        size(),
        j -> Interval.point(coefficient(j)).add(weight.mul(Interval.point(other.coefficient(j)))),
        above);
  }

  /** The greatest of the values from {@code before} places before j to {@code after} after it. */
  public static double greatest(double[] values, int j, int before, int after) {
    double greatest =
        j < before || j + after >= values.length ? Double.NaN : Double.NEGATIVE_INFINITY;
    for (int k = Math.max(0, j - before); k <= j + after && k < values.length; k++) {
      greatest = Math.max(greatest, values[k]);
    }
    return greatest;
  }
}
