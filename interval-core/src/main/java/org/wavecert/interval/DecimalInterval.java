package org.wavecert.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A bounded interval with decimal ends of any precision, or the undefined value.
 *
 * <p>It is a second opinion on {@link Interval}, with which it shares no arithmetic. A result has
 * the precision of its more precise operand. One that may exceed 1e1000000 in size is undefined,
 * and an end smaller than 1e-1000000 is rounded outward to that or to 0.
 */
public final class DecimalInterval implements Real<DecimalInterval> {
  private static final int MAX_EXPONENT = 1_000_000;
  private static final int GUARD_DIGITS = 12;
  private static final BigDecimal TINY = BigDecimal.ONE.scaleByPowerOfTen(-MAX_EXPONENT);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  public static final DecimalInterval UNDEFINED =
      new DecimalInterval(BigDecimal.ZERO, BigDecimal.ZERO, 0);

  private final BigDecimal lo;
  private final BigDecimal hi;

  /** The significant digits of the ends, or 0 for the undefined value. */
  private final int digits;

  private DecimalInterval(BigDecimal lo, BigDecimal hi, int digits) {
    this.lo = lo;
    this.hi = hi;
    this.digits = digits;
  }

  /** The arithmetic that keeps so many significant digits. */
  public static Arithmetic<DecimalInterval> arithmetic(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("digits must be positive: " + digits);
    }
    return new Constants(digits);
  }

  private record Constants(int digits) implements Arithmetic<DecimalInterval> {
    @Override
    public DecimalInterval of(Rational value) {
      if (!value.isDefined()) {
        return UNDEFINED;
      }
      BigDecimal top = new BigDecimal(value.numerator());
      BigDecimal bottom = new BigDecimal(value.denominator());
      return outward(top.divide(bottom, down(digits)), top.divide(bottom, up(digits)), digits);
    }

    @Override
    public DecimalInterval of(BigDecimal value) {
      return outward(value, value, digits);
    }

    /** π = t₁, where tₖ = 2 + tₖ₊₁ · k/(2k + 1) lies in [2, 4]. Each step halves the width. */
    @Override
    public DecimalInterval pi() {
      Constants fine = new Constants(digits + GUARD_DIGITS);
      DecimalInterval t = fine.of(2).hull(fine.of(4));
      for (long k = 4L * fine.digits; k >= 1; k--) {
        t = t.mul(fine.of(k)).div(fine.of(2 * k + 1)).add(fine.of(2));
      }
      return t.withDigits(digits);
    }
  }

  /** Rounds exact bounds outward, to the precision and into the range. */
  private static DecimalInterval outward(BigDecimal lo, BigDecimal hi, int digits) {
    if (digits == 0 || magnitude(lo) > MAX_EXPONENT || magnitude(hi) > MAX_EXPONENT) {
      return UNDEFINED;
    }
    return new DecimalInterval(floor(lo, digits), floor(hi.negate(), digits).negate(), digits);
  }

  private static BigDecimal floor(BigDecimal x, int digits) {
    if (magnitude(x) <= -MAX_EXPONENT) {
      return x.signum() < 0 ? TINY.negate() : BigDecimal.ZERO;
    }
    return x.round(down(digits));
  }

  private static long magnitude(BigDecimal x) {
    return x.signum() == 0 ? Long.MIN_VALUE : (long) x.precision() - x.scale();
  }

  private static MathContext down(int digits) {
    return new MathContext(digits, RoundingMode.FLOOR);
  }

  private static MathContext up(int digits) {
    return new MathContext(digits, RoundingMode.CEILING);
  }

  /** The precision of a result of both operands: 0 if either is undefined. */
  private int digitsWith(DecimalInterval other) {
    return isDefined() && other.isDefined() ? Math.max(digits, other.digits) : 0;
  }

  private DecimalInterval withDigits(int precision) {
    return isDefined() ? outward(lo, hi, precision) : UNDEFINED;
  }

  /** The image under an increasing function, if this is in its domain. */
  private DecimalInterval image(
      boolean inDomain, BiFunction<BigDecimal, MathContext, BigDecimal> function) {
    return isDefined() && inDomain
        ? outward(function.apply(lo, down(digits)), function.apply(hi, up(digits)), digits)
        : UNDEFINED;
  }

  @Override
  public DecimalInterval add(DecimalInterval other) {
    int n = digitsWith(other);
    return n == 0 ? UNDEFINED : outward(lo.add(other.lo, down(n)), hi.add(other.hi, up(n)), n);
  }

  @Override
  public DecimalInterval mul(DecimalInterval other) {
    int n = digitsWith(other);
    if (isNonNegative() && other.isNonNegative()) {
      return outward(lo.multiply(other.lo), hi.multiply(other.hi), n);
    }
    BigDecimal a = lo.multiply(other.lo);
    BigDecimal b = lo.multiply(other.hi);
    BigDecimal c = hi.multiply(other.lo);
    BigDecimal d = hi.multiply(other.hi);
    return outward(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)), n);
  }

  @Override
  public DecimalInterval div(DecimalInterval other) {
    if (other.isNegative()) {
      return neg().div(other.neg());
    }
    if (!isDefined() || !other.isPositive()) {
      return UNDEFINED;
    }
    int n = digitsWith(other);
    return outward(
        lo.divide(lo.signum() < 0 ? other.lo : other.hi, down(n)),
        hi.divide(hi.signum() < 0 ? other.hi : other.lo, up(n)),
        n);
  }

  @Override
  public DecimalInterval neg() {
    return new DecimalInterval(hi.negate(), lo.negate(), digits);
  }

  @Override
  public DecimalInterval sqr() {
    DecimalInterval size = abs();
    return size.mul(size);
  }

  @Override
  public DecimalInterval sqrt() {
    return image(isNonNegative(), DecimalFunctions::sqrt);
  }

  @Override
  public DecimalInterval exp() {
    BigDecimal least = DecimalFunctions.EXP_LIMIT.negate();
    return image(
        isBelowExpLimit(),
        (x, side) ->
            x.compareTo(least) < 0 && side.getRoundingMode() == RoundingMode.FLOOR
                ? BigDecimal.ZERO
                : DecimalFunctions.exp(x.max(least), side));
  }

  private boolean isBelowExpLimit() {
    return hi.compareTo(DecimalFunctions.EXP_LIMIT) <= 0;
  }

  @Override
  public DecimalInterval log() {
    return image(isPositive(), DecimalFunctions::log);
  }

  @Override
  public DecimalInterval pow(int n) {
    if (!isDefined()) {
      return UNDEFINED;
    }
    DecimalInterval one = arithmetic(digits + GUARD_DIGITS).of(1);
    DecimalInterval base = n < 0 ? one.div(this) : this;
    long times = Math.abs((long) n);
    DecimalInterval power =
        n % 2 == 0
            ? base.abs().power(times, one)
            : base.lower().power(times, one).hull(base.upper().power(times, one));
    return power.withDigits(digits);
  }

  private DecimalInterval power(long times, DecimalInterval one) {
    DecimalInterval power = one;
    for (long bit = Long.highestOneBit(times); bit > 0; bit >>= 1) {
      power = (times & bit) == 0 ? power.sqr() : power.sqr().mul(this);
    }
    return power;
  }

  @Override
  public DecimalInterval pow(DecimalInterval exponent) {
    int n = digitsWith(exponent);
    if (n == 0) {
      return UNDEFINED;
    }
    if (exponent.isInt()) {
      return withDigits(n).pow(exponent.lo.intValueExact());
    }
    if (lo.signum() == 0 && exponent.isPositive()) {
      return isZero() ? withDigits(n) : lower().hull(upper().pow(exponent));
    }
    return withDigits(n + GUARD_DIGITS).log().mul(exponent).exp().withDigits(n);
  }

  private boolean isInt() {
    return lo.compareTo(hi) == 0
        && lo.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0
        && lo.stripTrailingZeros().scale() <= 0;
  }

  @Override
  public DecimalInterval sinhc() {
    return abs().image(abs().isBelowExpLimit(), DecimalFunctions::sinhc);
  }

  @Override
  public DecimalInterval sinhcSlope() {
    return image(abs().isBelowExpLimit(), DecimalFunctions::sinhcSlope);
  }

  @Override
  public DecimalInterval sinh() {
    return atEnds(x -> x.mul(x.sinhc()));
  }

  @Override
  public DecimalInterval cosh() {
    return abs().atEnds(x -> x.sinh().add(x.neg().exp()).max(x.pow(0)));
  }

  /** sinh(x)/cosh(x) would overflow, and the form with e^{−2|x|} cancels near 0. */
  @Override
  public DecimalInterval tanh() {
    return atEnds(
        x -> {
          if (x.lo.abs().compareTo(BigDecimal.ONE) < 0) {
            return x.sinh().div(x.cosh());
          }
          DecimalInterval small = x.abs().neg().exp().sqr();
          DecimalInterval size = x.pow(0).sub(small).div(x.pow(0).add(small));
          return x.isNegative() ? size.neg() : size;
        });
  }

  /** The image under a monotone function, given its enclosure at a point. */
  private DecimalInterval atEnds(UnaryOperator<DecimalInterval> f) {
    DecimalInterval x = withDigits(digits + GUARD_DIGITS);
    return f.apply(x.lower()).hull(f.apply(x.upper())).withDigits(digits);
  }

  @Override
  public DecimalInterval abs() {
    return new DecimalInterval(
        lo.max(hi.negate()).max(BigDecimal.ZERO), hi.max(lo.negate()), digits);
  }

  @Override
  public DecimalInterval min(DecimalInterval other) {
    return outward(lo.min(other.lo), hi.min(other.hi), digitsWith(other));
  }

  @Override
  public DecimalInterval hull(DecimalInterval other) {
    return outward(lo.min(other.lo), hi.max(other.hi), digitsWith(other));
  }

  @Override
  public boolean isDefined() {
    return digits > 0;
  }

  @Override
  public boolean isPositive() {
    return lo.signum() > 0;
  }

  @Override
  public boolean isNonNegative() {
    return isDefined() && lo.signum() >= 0;
  }

  @Override
  public DecimalInterval lower() {
    return new DecimalInterval(lo, lo, digits);
  }

  @Override
  public DecimalInterval midpoint() {
    if (!isDefined()) {
      return UNDEFINED;
    }
    BigDecimal middle = floor(lo.multiply(HALF).add(hi.multiply(HALF), down(digits)), digits);
    return new DecimalInterval(middle, middle, digits);
  }

  @Override
  public Arithmetic<DecimalInterval> constants() {
    return arithmetic(Math.max(digits, 1));
  }

  @Override
  public BigDecimal lowerDecimal() {
    if (!isDefined()) {
      throw new ArithmeticException("undefined interval");
    }
    return lo;
  }

  @Override
  public Interval toInterval() {
    return isDefined() ? Interval.of(lo).hull(Interval.of(hi)) : Interval.UNDEFINED;
  }

  /** Whether the ends are the same numbers. The undefined value equals itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecimalInterval that
        && isDefined() == that.isDefined()
        && lo.compareTo(that.lo) == 0
        && hi.compareTo(that.hi) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lo.stripTrailingZeros(), hi.stripTrailingZeros());
  }

  @Override
  public String toString() {
    return isDefined() ? Enclosure.of(this).toString() : "undefined";
  }
}
