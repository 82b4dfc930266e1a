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

  /** out += a (p + q) + b (r + s) + c (t + u), for six rows in that order. */
  static void addPairs(double[] out, double a, double b, double c, double[][] rows) {
    double[] p = rows[0];
    double[] q = rows[1];
    double[] r = rows[2];
    double[] s = rows[3];
    double[] t = rows[4];
    double[] u = rows[5];
    for (int k = 0; k < out.length; k++) {
      out[k] += a * (p[k] + q[k]) + b * (r[k] + s[k]) + c * (t[k] + u[k]);
    }
  }

  /** out = x + a y, clipped. */
  static void advance(double[] out, double[] x, double a, double[] y) {
    for (int k = 0; k < out.length; k++) {
      out[k] = clipped(x[k] + a * y[k]);
    }
  }

  /** out = x + a (p + 2q + 2r + s), clipped. */
  static void advance(
      double[] out, double[] x, double a, double[] p, double[] q, double[] r, double[] s) {
    for (int k = 0; k < out.length; k++) {
      out[k] = clipped(x[k] + a * (p[k] + 2 * (q[k] + r[k]) + s[k]));
    }
  }

  /** from −= x, and to += a x. */
  static void move(double[] from, double[] to, double a, double[] x) {
    for (int k = 0; k < x.length; k++) {
      double value = x[k];
      from[k] -= value;
      to[k] += a * value;
    }
  }

  /** max(x, 0) by operations that all vectorise. Unlike Math.max it turns −∞ into NaN. */
  private static double clipped(double x) {
    return (0.5 * (x + Math.abs(x)) + FLUSH) - FLUSH;
  }

  /** For a row without negative entries. */
  static boolean isFinite(double[] x) {
    for (double value : x) {
      if (!(value < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** Cuts negative values off. A NaN stays. */
  static void clip(double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = clipped(out[k]);
    }
  }

  /** The largest entry, or 0 if none is positive. */
  static double max(double[] x) {
    double largest = 0;
    for (double value : x) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }
}
