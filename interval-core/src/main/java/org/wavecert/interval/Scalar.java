package org.wavecert.interval;

/**
 * The operations that a formula may use. Each result encloses the exact result for every choice of
 * points from the operands, and is undefined if any such choice leaves the operation's domain.
 */
public interface Scalar<T extends Scalar<T>> {
  T add(T other);

  default T sub(T other) {
    return add(other.neg());
  }

  T mul(T other);

  /** Undefined if the divisor may be 0. */
  T div(T other);

  T neg();

  /** The square. That of a {@link Real} is never negative. */
  default T sqr() {
    return pow(2);
  }

  /** Undefined if the argument may be negative. */
  T sqrt();

  T exp();

  /** The natural logarithm. Undefined unless the argument is positive. */
  T log();

  /** The n-th power, with 0⁰ = 1. Undefined if n is negative and the base may be 0. */
  T pow(int n);

  /**
   * The power with a real exponent. An exponent that is exactly one {@code int} acts as in {@link
   * #pow(int)}. Any other needs a positive base, or a base ≥ 0 and a positive exponent.
   */
  T pow(T exponent);

  /** sinh(x)/x. That of a {@link Real} is 1 at 0. */
  default T sinhc() {
    return exp().sub(neg().exp()).div(sub(neg()));
  }

  T min(T other);

  default T max(T other) {
    return neg().min(other.neg()).neg();
  }

  default T abs() {
    return max(neg());
  }

  /**
   * The slope of max(x, 0): 1 for a positive x, and 0 for a negative one. A number that may be 0
   * has none, so a kink never passes for a point with a derivative.
   */
  T step();

  // These three cancel near 0, and overflow early. An arithmetic that rounds has its own.

  default T sinh() {
    return exp().sub(neg().exp()).div(pow(0).add(pow(0)));
  }

  default T cosh() {
    return exp().add(neg().exp()).div(pow(0).add(pow(0)));
  }

  default T tanh() {
    T one = pow(0);
    return one.sub(one.add(one).div(one.add(sub(neg()).exp())));
  }
}
