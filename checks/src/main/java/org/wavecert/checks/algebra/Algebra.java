package org.wavecert.checks.algebra;

import java.math.BigDecimal;
import java.util.Map;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Rational;

/**
 * Exact arithmetic on quotients of polynomials, within a budget. A subclass says what its variables
 * stand for, and what becomes of exp, log, powers and kinks.
 */
public abstract class Algebra implements Arithmetic<Fraction> {
  /** The budget ran out, or a constant is undefined: nothing is concluded. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private long budget;

  protected Algebra(long budget) {
    this.budget = budget;
  }

  protected abstract Fraction exp(Fraction x);

  protected abstract Fraction log(Fraction x);

  /** base^exponent, for an exponent that is no small integer. */
  protected abstract Fraction power(Fraction base, Fraction exponent);

  /** The minimum for a side of −1, and the maximum for 1. */
  protected abstract Fraction extreme(Fraction a, Fraction b, int side);

  /** Where x is 0 it has to admit ½, with which the chain rule holds almost everywhere. */
  protected abstract Fraction step(Fraction x);

  protected Fraction tanh(Fraction x) {
    return of(1).sub(of(2).div(of(1).add(exp(x.add(x)))));
  }

  /** Is told of the numerator of each divisor. */
  protected abstract void dividesBy(Polynomial divisor);

  public long budget() {
    return budget;
  }

  @Override
  public Fraction of(Rational value) {
    if (!value.isDefined()) {
      throw new Exhausted();
    }
    return of(Polynomial.of(value));
  }

  @Override
  public Fraction of(BigDecimal value) {
    return of(Rational.of(value));
  }

  @Override
  public Fraction of(long value) {
    return of(Rational.of(value));
  }

  public Fraction of(Polynomial p) {
    return new Fraction(this, p, Map.of());
  }

  public Polynomial multiply(Polynomial a, Polynomial b) {
    spend(1 + a.size() * b.size());
    return a.mul(b);
  }

  public void spend(long work) {
    budget -= work;
    if (budget < 0) {
      throw new Exhausted();
    }
  }
}
