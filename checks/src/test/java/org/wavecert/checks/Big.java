package org.wavecert.checks;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/** A 50-digit floating-point number from big-math: the tests' arithmetic, which shares nothing. */
public record Big(BigDecimal value) implements Scalar<Big> {
  private static final MathContext DIGITS = new MathContext(50);

  public static final Big ZERO = of(0);
  public static final Big ONE = of(1);
  public static final Big TWO = of(2);

  public static final Arithmetic<Big> ARITHMETIC =
      x -> new Big(new BigDecimal(x.numerator())).div(new Big(new BigDecimal(x.denominator())));

  public static Big of(double x) {
    return new Big(BigDecimal.valueOf(x));
  }

  public double toDouble() {
    return value.round(MathContext.DECIMAL128).doubleValue();
  }

  public int signum() {
    return value.signum();
  }

  public boolean less(Big other) {
    return value.compareTo(other.value) < 0;
  }

  @Override
  public Big min(Big other) {
    return less(other) ? this : other;
  }

  @Override
  public Big max(Big other) {
    return less(other) ? other : this;
  }

  @Override
  public Big abs() {
    return new Big(value.abs());
  }

  @Override
  public Big add(Big other) {
    return new Big(value.add(other.value, DIGITS));
  }

  @Override
  public Big sub(Big other) {
    return add(other.neg());
  }

  @Override
  public Big mul(Big other) {
    return new Big(value.multiply(other.value, DIGITS));
  }

  @Override
  public Big div(Big other) {
    return new Big(value.divide(other.value, DIGITS));
  }

  @Override
  public Big neg() {
    return new Big(value.negate());
  }

  @Override
  public Big sqr() {
    return mul(this);
  }

  @Override
  public Big sqrt() {
    return new Big(value.sqrt(DIGITS));
  }

  @Override
  public Big exp() {
    return new Big(BigDecimalMath.exp(value, DIGITS));
  }

  @Override
  public Big log() {
    return new Big(BigDecimalMath.log(value, DIGITS));
  }

  @Override
  public Big pow(int n) {
    return new Big(value.pow(n, DIGITS));
  }

  @Override
  public Big pow(Big exponent) {
    if (exponent.value.stripTrailingZeros().scale() <= 0) {
      return pow(exponent.value.intValueExact());
    }
    return signum() == 0 && exponent.signum() > 0 ? this : log().mul(exponent).exp();
  }

  @Override
  public Big sinhc() {
    return signum() == 0 ? ONE : new Big(BigDecimalMath.sinh(value, DIGITS)).div(this);
  }

  @Override
  public Big step() {
    return of((1 + signum()) / 2.0);
  }
}
