package org.wavecert.checks.line;

import static org.wavecert.checks.line.Roundoff.SHORT_SUM;
import static org.wavecert.checks.line.Roundoff.UNIT;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.interval.Interval.point;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A function on one cell: a polynomial in s ∈ [−1, 1], and a bound on the rest. On an outer cell
 * the polynomial is constant, and the bound falls like e^{−decay · distance} from cell to cell; a
 * decay other than 0 goes with the polynomial 0. Whatever is undefined has the radius NaN.
 */
@Lemma("enclosures#taylor-models")
public final class Taylor {
  public static final int DEGREE = 10;
  public static final Interval CELL = Interval.of(-1, 1);
  public static final Taylor ZERO = new Taylor(new double[0], 0, Double.POSITIVE_INFINITY);

  private static final int LONG_MESH = 4096;

  private final double[] a;
  private final double radius;
  private final double decay;

  private Taylor(double[] a, double radius, double decay) {
    this.a = a;
    this.radius = radius;
    this.decay = decay;
  }

  public static Taylor within(double bound, double decay) {
    return bound == 0 ? ZERO : new Taylor(new double[0], bound, decay);
  }

  /** With these coefficients, of which there are at most eleven. */
  public static Taylor of(Interval... coefficients) {
    double[] a = new double[coefficients.length];
    double radius = 0;
    boolean zero = true;
    for (int p = 0; p < a.length; p++) {
      a[p] = coefficients[p].mid();
      radius += spread(coefficients[p]);
      zero &= coefficients[p].isZero();
    }
    return zero ? ZERO : new Taylor(a, up(radius), 0);
  }

  public static Taylor exactly(double[] coefficients) {
    return coefficients.length == 0 ? ZERO : new Taylor(coefficients.clone(), 0, 0);
  }

  /** The array is its own from here on. */
  static Taylor around(double[] coefficients, double radius) {
    return new Taylor(coefficients, radius, 0);
  }

  /**
   * One for each cell. No cell's depends on another's, so a long mesh is shared among the cores.
   */
  static Taylor[] onCells(int size, IntFunction<Taylor> f) {
    Taylor[] models = new Taylor[size];
    if (size < LONG_MESH) {
      Arrays.setAll(models, f);
    } else {
      Arrays.parallelSetAll(models, f);
    }
    return models;
  }

  /**
   * From an interval's {@code mid} to its ends, but for one rounding, which {@link Roundoff#up}
   * covers.
   */
  private static double spread(Interval x) {
    return Math.max(x.hi() - x.mid(), x.mid() - x.lo());
  }

  public boolean isZero() {
    return a.length == 0 && radius == 0;
  }

  public double coefficient(int p) {
    return p < a.length ? a[p] : 0;
  }

  /** How many coefficients it keeps. */
  public int terms() {
    return a.length;
  }

  public double radius() {
    return radius;
  }

  public double decay() {
    return decay;
  }

  private double sum(int from) {
    double sum = 0;
    for (int p = from; p < a.length; p++) {
      sum += Math.abs(a[p]);
    }
    return sum;
  }

  /** At least the largest absolute value. */
  public double norm() {
    return isZero() ? 0 : up(sum(0) + radius);
  }

  public Interval range() {
    Interval around = CELL.mul(point(isZero() ? 0 : up(sum(1) + radius)));
    return point(coefficient(0)).add(around);
  }

  public Interval at(Interval s) {
    Interval sum = Interval.ZERO;
    for (int p = a.length - 1; p >= 0; p--) {
      sum = sum.mul(s).add(point(a[p]));
    }
    return sum.add(CELL.mul(point(radius)));
  }

  public Taylor neg() {
    double[] b = new double[a.length];
    for (int p = 0; p < b.length; p++) {
      b[p] = -a[p];
    }
    return new Taylor(b, radius, decay);
  }

  public Taylor add(Taylor other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    double[] b = new double[Math.max(a.length, other.a.length)];
    double size = 0;
    for (int p = 0; p < b.length; p++) {
      b[p] = coefficient(p) + other.coefficient(p);
      size += Math.abs(b[p]);
    }
    return new Taylor(b, up(radius + other.radius + size * UNIT), Math.min(decay, other.decay));
  }

  public Taylor sub(Taylor other) {
    return add(other.neg());
  }

  public Taylor plus(Interval constant) {
    return add(of(constant));
  }

  public Taylor times(Interval factor) {
    if (isZero() || factor.isZero()) {
      return factor.isBounded() && Double.isFinite(radius) ? ZERO : within(Double.NaN, 0);
    }
    double middle = factor.mid();
    double[] b = new double[a.length];
    for (int p = 0; p < b.length; p++) {
      b[p] = a[p] * middle;
    }
    double size = sum(0);
    double rest = radius * factor.mag() + size * spread(factor) + size * Math.abs(middle) * UNIT;
    return new Taylor(b, up(rest), decay);
  }

  public Taylor mul(Taylor other) {
    if (isZero() || other.isZero()) {
      return Double.isFinite(radius + other.radius) ? ZERO : within(Double.NaN, 0);
    }
    int length = a.length == 0 || other.a.length == 0 ? 0 : a.length + other.a.length - 1;
    double[] b = new double[Math.min(DEGREE + 1, length)];
    double dropped = 0;
    for (int p = 0; p < a.length; p++) {
      int kept = Math.min(other.a.length, DEGREE + 1 - p);
      for (int q = 0; q < kept; q++) {
        b[p + q] += a[p] * other.a[q];
      }
      for (int q = kept; q < other.a.length; q++) {
        dropped += Math.abs(a[p] * other.a[q]);
      }
    }
    double size = sum(0);
    double otherSize = other.sum(0);
    double own = dropped + size * otherSize * SHORT_SUM;
    double rest = own + radius * (otherSize + other.radius) + size * other.radius;
    double both = decay + other.decay;
    return new Taylor(b, up(rest), decay == 0 || other.decay == 0 ? both : Math.nextDown(both));
  }

  /** On the part of the cell where s = centre + half · s′, as a function of s′. */
  public Taylor part(Interval centre, Interval half) {
    Taylor s = of(centre, half);
    Taylor sum = ZERO;
    for (int p = a.length - 1; p >= 0; p--) {
      sum = sum.mul(s).plus(point(a[p]));
    }
    return sum.add(within(radius, decay));
  }

  /**
   * The polynomial alone, up to a degree. It is another function, and encloses nothing of this one.
   */
  public double[] polynomial(int degree) {
    return Arrays.copyOf(a, Math.min(a.length, degree + 1));
  }
}
