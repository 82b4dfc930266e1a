package org.wavecert.candidates.simulation;

/**
 * The inner loops. Each reads and writes its arrays at one and the same index: the JIT vectorises
 * no other form, because it cannot tell that two arrays are distinct.
 */
final class Rows {
  /** Adding and subtracting this flushes what would become subnormal, and slow, to zero. */
  private static final double FLUSH = 1e-180;

  private Rows() {}

  /** out = a x + b. */
  static void affine(double[] out, double a, double[] x, double b) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a * x[k] + b;
    }
  }

  /** out = a x + b y. */
  static void combine(double[] out, double a, double[] x, double b, double[] y) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a * x[k] + b * y[k];
    }
  }

  /** out += a x. */
  static void add(double[] out, double a, double[] x) {
    for (int k = 0; k < out.length; k++) {
      out[k] += a * x[k];
    }
  }

  /** out += a x + b y. */
  static void add(double[] out, double a, double[] x, double b, double[] y) {
    for (int k = 0; k < out.length; k++) {
      out[k] += a * x[k] + b * y[k];
    }
  }

  /** Cuts negative values off. A NaN stays. */
  static void clip(double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = (Math.max(out[k], 0.0) + FLUSH) - FLUSH;
    }
  }

  /** The largest entry of a row without negative ones, or NaN if one is. */
  static double max(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, value);
    }
    return largest;
  }
}
