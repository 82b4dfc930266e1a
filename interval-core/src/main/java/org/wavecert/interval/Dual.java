package org.wavecert.interval;

/**
 * A value and its derivative, carried through a formula by the chain rule.
 *
 * <p>If the variable ranges over an interval, both parts enclose their ranges. The derivative is
 * undefined where the value is, and where a step of the formula is not differentiable, as √x at 0.
 */
public record Dual<T extends Real<T>>(T value, T derivative) implements Scalar<Dual<T>> {
  public Dual {
    if (!value.isDefined()) {
      derivative = value;
    }
  }

  /** The quantity that derivatives are taken with respect to. */
  public static <T extends Real<T>> Dual<T> variable(T value) {
    return new Dual<>(value, value.constants().of(1));
  }

  public static <T extends Real<T>> Dual<T> constant(T value) {
    return new Dual<>(value, value.constants().of(0));
  }

  public static <T extends Real<T>> Arithmetic<Dual<T>> arithmetic(Arithmetic<T> base) {
    T zero = base.of(0);
    return base.into(value -> new Dual<>(value, zero));
  }

  @Override
  public Dual<T> add(Dual<T> other) {
    return new Dual<>(value.add(other.value), derivative.add(other.derivative));
  }

  @Override
  public Dual<T> sub(Dual<T> other) {
    return new Dual<>(value.sub(other.value), derivative.sub(other.derivative));
  }

  @Override
  public Dual<T> mul(Dual<T> other) {
    return new Dual<>(
        value.mul(other.value), derivative.mul(other.value).add(value.mul(other.derivative)));
  }

  @Override
  public Dual<T> div(Dual<T> other) {
    T quotient = value.div(other.value);
    return new Dual<>(quotient, derivative.sub(quotient.mul(other.derivative)).div(other.value));
  }

  @Override
  public Dual<T> neg() {
    return new Dual<>(value.neg(), derivative.neg());
  }

  @Override
  public Dual<T> sqr() {
    return chain(value.sqr(), value.add(value));
  }

  @Override
  public Dual<T> sqrt() {
    T root = value.sqrt();
    return new Dual<>(root, derivative.div(root.add(root)));
  }

  @Override
  public Dual<T> exp() {
    T power = value.exp();
    return chain(power, power);
  }

  @Override
  public Dual<T> log() {
    return new Dual<>(value.log(), derivative.div(value));
  }

  @Override
  public Dual<T> pow(int n) {
    T factor = value.constants().of(n);
    if (n == 0) {
      return chain(value.pow(0), factor);
    }
    T power = value.pow(n);
    return chain(power, factor.mul(n == Integer.MIN_VALUE ? power.div(value) : value.pow(n - 1)));
  }

  /**
   * An exponent whose derivative is exactly 0 counts as a constant, so that the base may reach 0
   * or, under an integer, be negative.
   */
  @Override
  public Dual<T> pow(Dual<T> exponent) {
    T y = exponent.value;
    T power = value.pow(y);
    T slope = y.isZero() ? y : y.mul(value.pow(y.sub(y.constants().of(1))));
    T inBase = slope.mul(derivative);
    T dy = exponent.derivative;
    return new Dual<>(power, dy.isZero() ? inBase : inBase.add(power.mul(value.log()).mul(dy)));
  }

  @Override
  public Dual<T> sinhc() {
    return chain(value.sinhc(), value.sinhcSlope());
  }

  @Override
  public Dual<T> sinh() {
    return chain(value.sinh(), value.cosh());
  }

  @Override
  public Dual<T> cosh() {
    return chain(value.cosh(), value.sinh());
  }

  @Override
  public Dual<T> tanh() {
    return chain(value.tanh(), value.cosh().pow(-2));
  }

  /** Where the two may be equal there is no derivative, unless both of theirs are exactly 0. */
  @Override
  public Dual<T> min(Dual<T> other) {
    T gap = other.value.sub(value);
    if (gap.isNonZero()) {
      return gap.isPositive() ? this : other;
    }
    boolean still = derivative.isZero() && other.derivative.isZero();
    return new Dual<>(value.min(other.value), still ? derivative : value.constants().undefined());
  }

  @Override
  public Dual<T> abs() {
    return new Dual<>(value.abs(), max(neg()).derivative);
  }

  @Override
  public Dual<T> step() {
    return chain(value.step(), value.constants().of(0));
  }

  private Dual<T> chain(T result, T slope) {
    return new Dual<>(result, slope.mul(derivative));
  }
}
