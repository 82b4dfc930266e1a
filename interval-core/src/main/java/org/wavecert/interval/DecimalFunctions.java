package org.wavecert.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Bounds of functions at a decimal. A context that rounds to FLOOR asks for a lower bound, and one
 * that rounds to CEILING for an upper bound.
 */
final class DecimalFunctions {
  /** e^±EXP_LIMIT lies just inside the range of {@link DecimalInterval}. */
  static final BigDecimal EXP_LIMIT = BigDecimal.valueOf(2_300_000);

  private static final int GUARD_DIGITS = 10;

  private DecimalFunctions() {}

  /** For x ≥ 0. */
  static BigDecimal sqrt(BigDecimal x, MathContext side) {
    // An integer with twice the digits asked for, times an even power of ten.
    int padding = 2 * side.getPrecision() + (x.scale() & 1);
    BigInteger square = x.unscaledValue().multiply(BigInteger.TEN.pow(padding));
    BigInteger root = Integers.root(square, 2);
    if (isUp(side) && !root.multiply(root).equals(square)) {
      root = root.add(BigInteger.ONE);
    }
    return new BigDecimal(root, (x.scale() + padding) / 2).round(side);
  }

  /** For |x| ≤ 2.31e6. Uses eˣ = (e^(x/2ⁿ))^(2ⁿ), in which every step increases with its input. */
  static BigDecimal exp(BigDecimal x, MathContext side) {
    if (x.signum() < 0) {
      return BigDecimal.ONE.divide(exp(x.negate(), opposite(widen(side, 2))), side);
    }
    if (x.signum() == 0) {
      return BigDecimal.ONE;
    }
    // x < 10^magnitude ≤ 2^(4·magnitude), so the reduced argument is below ½.
    int halvings = Math.max(0, 4 * magnitude(x) + 1) + (int) Math.sqrt(side.getPrecision());
    MathContext work = widen(side, GUARD_DIGITS + halvings / 3);
    BigDecimal r = x.divide(new BigDecimal(BigInteger.ONE.shiftLeft(halvings)), work);
    BigDecimal power = series(r, 0, 1, work);
    for (int i = 0; i < halvings; i++) {
      power = power.multiply(power, work);
    }
    return power.round(side);
  }

  /** For x > 0. */
  static BigDecimal log(BigDecimal x, MathContext side) {
    if (x.compareTo(BigDecimal.ONE) == 0) {
      return BigDecimal.ZERO;
    }
    int cancelled = Math.max(0, -magnitude(x.subtract(BigDecimal.ONE, MathContext.DECIMAL32)));
    MathContext work = widen(side, GUARD_DIGITS + cancelled);
    return logNear(x, guessLog(x, work.getPrecision() / 2 + 1), work).round(side);
  }

  /** Whatever y is, log x = y + log z with z = x·e⁻ʸ, and 1 − 1/z ≤ log z ≤ z − 1. */
  static BigDecimal logNear(BigDecimal x, BigDecimal y, MathContext side) {
    BigDecimal z = x.multiply(exp(y.negate(), side), side);
    BigDecimal correction =
        isUp(side)
            ? z.subtract(BigDecimal.ONE)
            : BigDecimal.ONE.subtract(BigDecimal.ONE.divide(z, opposite(side)));
    return y.add(correction, side);
  }

  /** log x to about so many decimal places, by Newton's method. Only tightness depends on it. */
  private static BigDecimal guessLog(BigDecimal x, int places) {
    if (places <= 8) {
      int magnitude = magnitude(x);
      double mantissa = x.scaleByPowerOfTen(-magnitude).round(MathContext.DECIMAL64).doubleValue();
      return BigDecimal.valueOf(StrictMath.log(mantissa) + magnitude * StrictMath.log(10));
    }
    BigDecimal y = guessLog(x, places / 2 + 1);
    MathContext work = new MathContext(places + GUARD_DIGITS, RoundingMode.FLOOR);
    return y.add(x.multiply(exp(y.negate(), work), work).subtract(BigDecimal.ONE), work);
  }

  /** sinh(x)/x = Σ x²ᵏ/(2k + 1)!, for 0 ≤ x ≤ {@link #EXP_LIMIT}. */
  static BigDecimal sinhc(BigDecimal x, MathContext side) {
    MathContext work = widen(side, GUARD_DIGITS);
    if (x.compareTo(BigDecimal.ONE) < 0) {
      return series(x.multiply(x, work), 1, 2, work).round(side);
    }
    return exp(x, work).subtract(exp(x.negate(), opposite(work)), work).divide(x.add(x), side);
  }

  /** The derivative of sinh(x)/x, for |x| ≤ {@link #EXP_LIMIT}. */
  static BigDecimal sinhcSlope(BigDecimal x, MathContext side) {
    if (x.signum() < 0) {
      return sinhcSlope(x.negate(), opposite(side)).negate();
    }
    MathContext work = widen(side, GUARD_DIGITS);
    if (x.compareTo(BigDecimal.ONE) < 0) {
      return series(x.multiply(x, work), 3, 2, work)
          .multiply(x)
          .divide(BigDecimal.valueOf(3), side);
    }
    // ((x − 1)·sinhc x + e⁻ˣ)/x, in which no term is negative.
    BigDecimal growing = x.subtract(BigDecimal.ONE, work).multiply(sinhc(x, work));
    return growing.add(exp(x.negate(), work), work).divide(x, side);
  }

  /**
   * The series that starts at 1 and whose term k is the one before times z/k (step 1), or times
   * z/(2k(2k + shift)) (step 2). Needs z ≥ 0 and every ratio at most ½, so that all that follows a
   * term comes to no more than that term.
   */
  static BigDecimal series(BigDecimal z, int shift, int step, MathContext side) {
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (long k = 1; term.signum() > 0 && magnitude(term) > -side.getPrecision(); k++) {
      long divisor = step == 1 ? k : 2 * k * (2 * k + shift);
      term = term.multiply(z).divide(BigDecimal.valueOf(divisor), side);
      sum = sum.add(term, side);
    }
    return isUp(side) ? sum.add(term, side) : sum;
  }

  /** The m with 10^(m−1) ≤ |x| < 10^m. */
  private static int magnitude(BigDecimal x) {
    return x.precision() - x.scale();
  }

  private static boolean isUp(MathContext side) {
    return side.getRoundingMode() == RoundingMode.CEILING;
  }

  private static MathContext widen(MathContext side, int digits) {
    return new MathContext(side.getPrecision() + digits, side.getRoundingMode());
  }

  private static MathContext opposite(MathContext side) {
    return new MathContext(
        side.getPrecision(), isUp(side) ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }
}
