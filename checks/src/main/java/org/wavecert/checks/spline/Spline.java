package org.wavecert.checks.spline;

import static org.wavecert.certificates.Lists.tabulate;

import java.util.List;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * The centred B-spline of degree 8. It has seven continuous derivatives, and reaches four cells
 * each way.
 */
public final class Spline {
  public static final int DEGREE = 8;
  public static final int REACH = DEGREE / 2;

  /**
   * The series of ((D/2)/sinh(D/2))⁹, which undoes the smoothing by the B-spline, in even powers of
   * D.
   */
  private static final double[] DUAL = {1, -3.0 / 8, 47.0 / 640, -3229.0 / 322560, 35.0 / 32768};

  private static final int[] FACTORIALS = {1, 1, 2, 6, 24, 120, 720, 5040, 40_320};
  private static final List<List<Interval>> TAYLOR = tabulate(DEGREE + 1, Spline::weights);

  private Spline() {}

  public static int factorial(int n) {
    return FACTORIALS[n];
  }

  /** The B-spline of degree 8 − m in the middles of its cells, over m!. */
  private static List<Interval> weights(int m) {
    int d = DEGREE - m;
    long divisor = (1L << d) * factorial(d) * factorial(m);
    return tabulate(d + 1, j -> Interval.of(Rational.of(middle(d, j), divisor)));
  }

  /**
   * 2ᵈd! times the B-spline of degree d in the middle of its j-th cell, by the recurrence of Cox
   * and de Boor.
   */
  private static long middle(int d, int j) {
    if (d == 0) {
      return j == 0 ? 1 : 0;
    }
    return (2 * j + 1) * middle(d - 1, j) + (2 * (d - j) + 1) * middle(d - 1, j - 1);
  }

  /** The weight of the j-th of the m-th differences in the Taylor coefficient of order m. */
  public static Interval taylor(int m, int j) {
    return TAYLOR.get(m).get(j);
  }

  /**
   * The weight of a function's Taylor coefficient of an even order in a good B-spline coefficient.
   */
  public static double dual(int order) {
    return factorial(order) * DUAL[order / 2];
  }
}
