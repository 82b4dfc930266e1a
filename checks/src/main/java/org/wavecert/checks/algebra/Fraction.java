package org.wavecert.checks.algebra;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;

/** A formula in normal form: a polynomial over a product of powers of polynomials. */
public record Fraction(Algebra algebra, Polynomial numerator, Map<Polynomial, Integer> denominator)
    implements Scalar<Fraction> {

  private static final int LARGEST_POWER = 64;

  public boolean isZero() {
    return numerator.isZero();
  }

  public Optional<Rational> rational() {
    return denominator.isEmpty() || isZero() ? numerator.rational() : Optional.empty();
  }

  @Override
  public Fraction add(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Map<Polynomial, Integer> common = new HashMap<>(denominator);
    other.denominator.forEach((factor, power) -> common.merge(factor, power, Math::max));
    return new Fraction(algebra, over(common).add(other.over(common)), common);
  }

  /** The numerator that this fraction has over a multiple of its denominator. */
  private Polynomial over(Map<Polynomial, Integer> common) {
    Polynomial result = algebra.multiply(numerator, Polynomial.ONE);
    for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
      for (int k = denominator.getOrDefault(factor.getKey(), 0); k < factor.getValue(); k++) {
        result = algebra.multiply(result, factor.getKey());
      }
    }
    return result;
  }

  @Override
  public Fraction mul(Fraction other) {
    Map<Polynomial, Integer> product = new HashMap<>(denominator);
    other.denominator.forEach((factor, power) -> product.merge(factor, power, Integer::sum));
    require(all(product.values(), power -> power <= 16 * LARGEST_POWER), "a power is too high");
    return new Fraction(algebra, algebra.multiply(numerator, other.numerator), product);
  }

  @Override
  public Fraction div(Fraction other) {
    algebra.dividesBy(other.numerator);
    Polynomial top = algebra.of(1).over(other.denominator);
    Optional<Rational> constant = other.numerator.rational();
    if (constant.isEmpty()) {
      return mul(new Fraction(algebra, top, Map.of(other.numerator, 1)));
    }
    return mul(algebra.of(top)).mul(algebra.of(Rational.ONE.div(constant.get())));
  }

  @Override
  public Fraction neg() {
    return new Fraction(algebra, algebra.multiply(numerator, Polynomial.ONE.neg()), denominator);
  }

  @Override
  public Fraction sqr() {
    return mul(this);
  }

  @Override
  public Fraction sqrt() {
    return pow(algebra.of(Rational.of(1, 2)));
  }

  @Override
  public Fraction exp() {
    return algebra.exp(this);
  }

  @Override
  public Fraction log() {
    return algebra.log(this);
  }

  @Override
  public Fraction pow(int n) {
    Fraction base = n < 0 ? algebra.of(1).div(this) : this;
    Fraction result = algebra.of(1);
    for (int k = 0; k < Math.abs(n); k++) {
      result = result.mul(base);
    }
    return result;
  }

  @Override
  public Fraction pow(Fraction exponent) {
    Rational n = exponent.rational().orElse(Rational.UNDEFINED);
    boolean small = n.isInteger() && n.abs().sub(Rational.of(LARGEST_POWER)).isNonPositive();
    return small ? pow(n.numerator().intValueExact()) : algebra.power(this, exponent);
  }

  @Override
  public Fraction tanh() {
    return algebra.tanh(this);
  }

  @Override
  public Fraction min(Fraction other) {
    return algebra.extreme(this, other, -1);
  }

  @Override
  public Fraction max(Fraction other) {
    return algebra.extreme(this, other, 1);
  }

  @Override
  public Fraction step() {
    return algebra.step(this);
  }
}
