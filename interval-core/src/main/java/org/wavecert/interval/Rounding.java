package org.wavecert.interval;

/**
 * Correct directed rounding of + × ÷ √ on doubles.
 *
 * <p>Java rounds to nearest only. Each method finds the exact sign of that rounding's error with an
 * error-free transformation, and steps to the neighbouring double if it erred the wrong way. The
 * step has no branch, because that sign is unpredictable. The transformations fail near underflow
 * and overflow, where the operands are first scaled into [2⁻⁵¹, 2).
 *
 * <p>NaN gives NaN. An infinity stands for an unbounded end, so 0 × ∞ = 0.
 */
final class Rounding {
  /**
   * Whether {@link Math#fma} is one instruction. Processors pass on a NaN's payload, and the JDK's
   * very slow emulation does not. Only speed depends on this: both ways give the same bits.
   */
  private static final boolean HARDWARE_FMA =
      Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(0x7ff8000000000001L), 1, 1))
          == 0x7ff8000000000001L;

  private Rounding() {}

  static double addDown(double a, double b) {
    double sum = a + b;
    double error = sumError(a, b, sum);
    return Math.abs(error) <= Double.MAX_VALUE ? below(sum, error) : extremeAddDown(a, b);
  }

  static double addUp(double a, double b) {
    double sum = a + b;
    double excess = 0 - sumError(a, b, sum);
    return Math.abs(excess) <= Double.MAX_VALUE ? above(sum, excess) : -extremeAddDown(-a, -b);
  }

  static double mulDown(double a, double b) {
    double product = a * b;
    double error = residual(a, b, product);
    return isSafe(product, error) ? below(product, error) : extremeMulDown(a, b);
  }

  static double mulUp(double a, double b) {
    double product = a * b;
    double excess = 0 - residual(a, b, product);
    return isSafe(product, excess) ? above(product, excess) : -extremeMulDown(-a, b);
  }

  /** Needs b ≠ 0, and a or b finite. */
  static double divDown(double a, double b) {
    double quotient = a / b;
    double error = residual(quotient, b, a) * Math.copySign(1, -b) + 0.0;
    return isSafe(a, error) && isSafe(quotient, error)
        ? below(quotient, error)
        : extremeDivDown(a, b);
  }

  static double divUp(double a, double b) {
    return -divDown(-a, b);
  }

  /** Needs a ≥ 0. */
  static double sqrtDown(double a) {
    double root = Math.sqrt(a);
    return below(root, 0 - rootExcess(a, root));
  }

  static double sqrtUp(double a) {
    double root = Math.sqrt(a);
    return above(root, rootExcess(a, root));
  }

  /**
   * a + b − sum exactly, for sum = a + b rounded (Knuth's two-sum). Never −0, and not finite on
   * overflow.
   */
  static double sumError(double a, double b, double sum) {
    double bPart = sum - a;
    return (a - (sum - bPart)) + (b - bPart);
  }

  /**
   * ab − c rounded once, for c within a factor of two of ab, or 0. Valid if {@link #isSafe}, and
   * then never −0.
   */
  static double residual(double a, double b, double c) {
    return HARDWARE_FMA ? Math.fma(a, b, -c) : splitResidual(a, b, c);
  }

  /** {@link #residual} by Dekker's product. Sterbenz's lemma makes product − c exact. */
  static double splitResidual(double a, double b, double c) {
    double aHead = head(a);
    double bHead = head(b);
    double aTail = a - aHead;
    double bTail = b - bHead;
    double product = a * b;
    double error = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
    return (product - c) + error;
  }

  /** Whether the error of a product of this size is exact. (It is a double from 2⁻⁹⁶⁹ on.) */
  static boolean isSafe(double product, double error) {
    // The exponent lies in [−900, 900]. Dekker's splitting may overflow even so.
    int biasedExponent = (int) (bits(product) << 1 >>> 53);
    return biasedExponent >= 1023 - 900
        && biasedExponent <= 1023 + 900
        && (HARDWARE_FMA || Double.isFinite(error));
  }

  /** {@code negative} if the sign bit of {@code sign} is set, else {@code positive}. No branch. */
  static double select(double sign, double positive, double negative) {
    long mask = bits(sign) >> 63;
    return Double.longBitsToDouble(bits(positive) ^ (mask & (bits(positive) ^ bits(negative))));
  }

  /** Whether a and b have the same sign bit, and so have c and d. */
  static boolean haveOneSignEach(double a, double b, double c, double d) {
    return ((bits(a) ^ bits(b)) | (bits(c) ^ bits(d))) >= 0;
  }

  private static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  /** The leading 26 bits (Veltkamp's splitting). */
  private static double head(double x) {
    double scaled = x * 0x1.0000002p27;
    return scaled - (scaled - x);
  }

  /** The double before x if the error (exact − x) is negative, else x. No error may be −0. */
  private static double below(double x, double error) {
    return Double.longBitsToDouble(bits(x) - step(x, error));
  }

  /** The double after x if the excess (x − exact) is negative, else x. No excess may be −0. */
  private static double above(double x, double excess) {
    return Double.longBitsToDouble(bits(x) + step(x, excess));
  }

  /**
   * What takes the bits of x ≠ 0 to those of the next double if {@code needed} is negative; else 0.
   */
  private static long step(double x, double needed) {
    return (bits(needed) >> 63) & ((bits(x) >> 63) | 1);
  }

  /** A number with the sign of root² − a. */
  private static double rootExcess(double a, double root) {
    double excess = residual(root, root, a);
    if (isSafe(a, excess)) {
      return excess;
    }
    if (a == 0 || !Double.isFinite(a)) {
      return 0;
    }
    double scale = a < 1 ? 0x1p300 : 0x1p-300;
    return residual(root * scale, root * scale, a * scale * scale);
  }

  private static double extremeAddDown(double a, double b) {
    double sum = a + b;
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return sum;
    }
    if (Double.isInfinite(sum)) {
      return overflowDown(sum);
    }
    double larger = Math.abs(a) >= Math.abs(b) ? a : b;
    // With the larger operand first, two-sum has no overflow of its own.
    return below(sum, sumError(larger, larger == a ? b : a, sum));
  }

  private static double extremeMulDown(double a, double b) {
    if (a == 0 || b == 0) {
      return Double.isNaN(a + b) ? Double.NaN : 0;
    }
    double product = a * b;
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return product;
    }
    if (Double.isInfinite(product)) {
      return overflowDown(product);
    }
    int i = Math.getExponent(a);
    int j = Math.getExponent(b);
    double error = residual(Math.scalb(a, -i), Math.scalb(b, -j), Math.scalb(product, -i - j));
    return error < 0 ? Math.nextDown(product) : product;
  }

  private static double extremeDivDown(double a, double b) {
    double quotient = a / b;
    if (a == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
      return quotient;
    }
    if (Double.isInfinite(quotient)) {
      return overflowDown(quotient);
    }
    int i = Math.getExponent(a);
    int j = Math.getExponent(b);
    double excess = residual(Math.scalb(quotient, j - i), Math.scalb(b, -j), Math.scalb(a, -i));
    return (b > 0 ? excess > 0 : excess < 0) ? Math.nextDown(quotient) : quotient;
  }

  private static double overflowDown(double infinity) {
    return infinity > 0 ? Double.MAX_VALUE : infinity;
  }
}
