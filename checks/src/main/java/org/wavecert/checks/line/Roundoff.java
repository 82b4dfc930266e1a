package org.wavecert.checks.line;

import org.wavecert.checks.verdict.Lemma;

/**
 * Every bound on rounding that is known beforehand. Beyond the interval arithmetic, no other file
 * has such a constant. Below, u is {@link #UNIT}, and a sum of n products errs by at most nu/(1 −
 * nu) times the sum of their sizes.
 */
@Lemma({"enclosures#taylor-models", "contraction#columns"})
public final class Roundoff {
  /** The relative error of one rounding. */
  public static final double UNIT = 0x1p-53;

  /** Of a sum of up to 15 products. */
  public static final double SHORT_SUM = 0x1p-49;

  /** Of an eighth difference, as a share of the greatest of its nine numbers. */
  public static final double DIFFERENCE = 0x1p-41;

  /** Of a sum of up to {@link #LONGEST} products, with room to round the bound itself. */
  public static final double LONG_SUM = 0x1p-40;

  public static final int LONGEST = 2000;

  /**
   * Of an operator's image on a cell, as a share of the coefficients that reach it times the
   * operator's size.
   */
  public static final double IMAGE = 0x1p-36;

  /** Exceeds all that underflows in a long sum. */
  private static final double UNDERFLOW = 0x1p-1000;

  private Roundoff() {}

  /** Above the exact value of a long sum of products, none negative, that was computed as x. */
  public static double up(double x) {
    return x * (1 + LONG_SUM) + UNDERFLOW;
  }

  /** Above x + factor · size. It stays 0 where all is exactly 0. */
  public static double widened(double x, double factor, double size) {
    return factor == 0 || size == 0 ? x : up(x + factor * size);
  }

  /** Above the long sum of the absolute values. */
  public static double total(double[] x) {
    double sum = 0;
    for (double entry : x) {
      sum += Math.abs(entry);
    }
    return sum == 0 ? 0 : up(sum);
  }
}
