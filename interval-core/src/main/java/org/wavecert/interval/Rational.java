package org.wavecert.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction, or the undefined value. It decides the equalities that intervals cannot.
 *
 * <p>A result is undefined if it is irrational, or if it might need more than {@link #MAX_BITS}
 * bits. The size is predicted before the work is done.
 */
public final class Rational implements Real<Rational> {
  public static final int MAX_BITS = 1 << 17;

  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);
  public static final Rational UNDEFINED = new Rational(BigInteger.ZERO, BigInteger.ZERO);

  public static final Arithmetic<Rational> ARITHMETIC = value -> value;

  /** The digits of a decimal bound of a fraction whose expansion does not end. */
  private static final int DECIMAL_DIGITS = 60;

  // In lowest terms. The denominator is positive, or 0 for the undefined value.
  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    // 10 < 2^(10/3).
    if (Math.abs((long) value.scale()) * 10 / 3 > MAX_BITS) {
      return UNDEFINED;
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() > 0
        ? of(value.unscaledValue(), power)
        : of(value.unscaledValue().multiply(power), BigInteger.ONE);
  }

  /** Undefined if the denominator is 0. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0
        || Math.max(numerator.bitLength(), denominator.bitLength()) > MAX_BITS) {
      return UNDEFINED;
    }
    BigInteger common = Integers.gcd(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return divisor.equals(BigInteger.ONE)
        ? new Rational(numerator, denominator)
        : new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** The numerator in lowest terms; 0 if undefined. */
  public BigInteger numerator() {
    return numerator;
  }

  /** The positive denominator in lowest terms; 0 if undefined. */
  public BigInteger denominator() {
    return denominator;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** The bits of the longer of the numerator and the denominator. */
  public int bitLength() {
    return Math.max(numerator.abs().bitLength(), denominator.bitLength());
  }

  @Override
  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    if (tooLong(numerator, other.denominator)
        || tooLong(other.numerator, denominator)
        || tooLong(denominator, other.denominator)) {
      return UNDEFINED;
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  @Override
  public Rational mul(Rational other) {
    if (tooLong(numerator, other.numerator) || tooLong(denominator, other.denominator)) {
      return UNDEFINED;
    }
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Whether the product is sure to be past the limit. */
  private static boolean tooLong(BigInteger a, BigInteger b) {
    return a.bitLength() + b.bitLength() - 1 > MAX_BITS;
  }

  @Override
  public Rational div(Rational other) {
    return mul(other.reciprocal());
  }

  private Rational reciprocal() {
    if (numerator.signum() == 0) {
      return UNDEFINED;
    }
    return new Rational(
        numerator.signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  @Override
  public Rational neg() {
    return new Rational(numerator.negate(), denominator);
  }

  @Override
  public Rational sqrt() {
    return root(2);
  }

  private Rational root(int n) {
    if (!isNonNegative()) {
      return UNDEFINED;
    }
    Rational root = new Rational(Integers.root(numerator, n), Integers.root(denominator, n));
    return root.numerator.pow(n).equals(numerator) && root.denominator.pow(n).equals(denominator)
        ? root
        : UNDEFINED;
  }

  @Override
  public Rational exp() {
    return isZero() ? ONE : UNDEFINED;
  }

  @Override
  public Rational log() {
    return equals(ONE) ? ZERO : UNDEFINED;
  }

  @Override
  public Rational pow(int n) {
    Rational base = n < 0 ? reciprocal() : this;
    long times = Math.abs((long) n);
    if (bitLength() == 1) {
      // 0 and ±1 have powers of any order, which depend on its parity alone.
      times = times == 0 ? 0 : 2 - times % 2;
    }
    if (!base.isDefined() || times * bitLength() > MAX_BITS) {
      return UNDEFINED;
    }
    return new Rational(base.numerator.pow((int) times), base.denominator.pow((int) times));
  }

  @Override
  public Rational pow(Rational exponent) {
    if (!exponent.isDefined()) {
      return UNDEFINED;
    }
    if (equals(ONE) || (isZero() && exponent.isPositive())) {
      return this;
    }
    if (exponent.numerator.bitLength() > 31 || exponent.denominator.bitLength() > 17) {
      return UNDEFINED;
    }
    Rational base = exponent.isInteger() ? this : root(exponent.denominator.intValueExact());
    return base.pow(exponent.numerator.intValueExact());
  }

  @Override
  public Rational sinhc() {
    return isZero() ? ONE : UNDEFINED;
  }

  @Override
  public Rational sinhcSlope() {
    return isZero() ? ZERO : UNDEFINED;
  }

  @Override
  public Rational min(Rational other) {
    if (!isDefined() || !other.isDefined()) {
      return UNDEFINED;
    }
    int order =
        numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    return order < 0 ? this : other;
  }

  /** Undefined unless the two are equal: a fraction is a single point. */
  @Override
  public Rational hull(Rational other) {
    return equals(other) ? this : UNDEFINED;
  }

  @Override
  public boolean isDefined() {
    return denominator.signum() != 0;
  }

  @Override
  public boolean isPositive() {
    return numerator.signum() > 0;
  }

  @Override
  public boolean isNonNegative() {
    return isDefined() && numerator.signum() >= 0;
  }

  @Override
  public Rational lower() {
    return this;
  }

  @Override
  public Rational midpoint() {
    return this;
  }

  @Override
  public Arithmetic<Rational> constants() {
    return ARITHMETIC;
  }

  /** Exact if the decimal expansion ends; else rounded down to 60 digits. */
  @Override
  public BigDecimal lowerDecimal() {
    if (!isDefined()) {
      throw new ArithmeticException("undefined fraction");
    }
    BigDecimal top = new BigDecimal(numerator);
    BigDecimal bottom = new BigDecimal(denominator);
    // The expansion ends just when the denominator divides a power of ten.
    BigInteger places = BigInteger.valueOf(denominator.bitLength());
    return BigInteger.TEN.modPow(places, denominator).signum() == 0
        ? top.divide(bottom)
        : top.divide(bottom, new MathContext(DECIMAL_DIGITS, RoundingMode.FLOOR));
  }

  @Override
  public Interval toInterval() {
    return Interval.of(this);
  }

  /** The undefined value equals itself, so prove an equality with {@code a.sub(b).isZero()}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    if (!isDefined()) {
      return "undefined";
    }
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
