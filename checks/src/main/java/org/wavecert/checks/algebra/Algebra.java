package org.wavecert.checks.algebra;

import java.util.Map;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Rational;

/**
 * Exact arithmetic on quotients of polynomials, within a budget. A subclass says what its variables
 * stand for, and what becomes of exp, log, powers and kinks.
 */
public abstract class Algebra implements Arithmetic<Fraction> {

  public final Budget budget;

  protected Algebra(long budget) {
    this.budget = new Budget(budget);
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

  @Override
  public Fraction of(Rational value) {
    return of(Polynomial.of(value));
  }

  @Override
  public Fraction of(long value) {
    return of(Rational.of(value));
  }

  public Fraction of(Polynomial p) {
    return new Fraction(this, p, Map.of());
  }

  public Polynomial multiply(Polynomial a, Polynomial b) {
    budget.spend(1 + a.size() * b.size());
    return a.mul(b);
  }
}
