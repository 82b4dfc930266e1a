package org.wavecert.interval;

import java.math.BigDecimal;

/**
 * A set of real numbers known to hold an exact value, or the undefined value.
 *
 * <p>A sign test is true only if it holds at every point, and every test is false of the undefined
 * value. So {@code !x.isPositive()} proves nothing: ask {@code x.isNonPositive()}.
 */
public interface Real<T extends Real<T>> extends Scalar<T> {
  boolean isDefined();

  /** Whether this is defined and both ends are finite. */
  default boolean isBounded() {
    return isDefined();
  }

  boolean isPositive();

  default boolean isNegative() {
    return neg().isPositive();
  }

  boolean isNonNegative();

  default boolean isNonPositive() {
    return neg().isNonNegative();
  }

  default boolean isZero() {
    return isNonNegative() && isNonPositive();
  }

  default boolean isNonZero() {
    return isPositive() || isNegative();
  }

  /** The lower end as a single point. Undefined if it is infinite. */
  T lower();

  /** The upper end as a single point. Undefined if it is infinite. */
  default T upper() {
    return neg().lower().neg();
  }

  /** A single point of the set, near its middle. Undefined unless bounded. */
  T midpoint();

  @Override
  default T step() {
    return constants()
        .of(isPositive() ? Rational.ONE : isNegative() ? Rational.ZERO : Rational.UNDEFINED);
  }

  /** A set that holds both operands and all that lies between them. */
  T hull(T other);

  /** The derivative of sinh(x)/x, without the cancellation that its formula has near 0. */
  T sinhcSlope();

  /** The arithmetic that this value belongs to, as a source of constants. */
  Arithmetic<T> constants();

  /**
   * A decimal that no point is below.
   *
   * @throws ArithmeticException unless bounded
   */
  BigDecimal lowerDecimal();

  /**
   * A decimal that no point is above.
   *
   * @throws ArithmeticException unless bounded
   */
  default BigDecimal upperDecimal() {
    return neg().lowerDecimal().negate();
  }

  /** An interval of doubles that holds every point. */
  Interval toInterval();
}
