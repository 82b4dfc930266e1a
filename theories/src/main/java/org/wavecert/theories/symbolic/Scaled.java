package org.wavecert.theories.symbolic;

import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * On a span, a function is its order times some member of the factor. So it has the factor's sign,
 * however far it underflows. If the order has a power, this need not hold at ξ = 0.
 */
public record Scaled(Interval factor, Order order) {
  public Scaled times(Interval x) {
    return new Scaled(factor.mul(x), order);
  }

  public Scaled neg() {
    return new Scaled(factor.neg(), order);
  }

  Scaled mul(Scaled other) {
    return new Scaled(factor.mul(other.factor), order.times(other.order));
  }

  Scaled pow(Rational q) {
    return q.equals(Rational.ONE) ? this : new Scaled(factor.pow(Interval.of(q)), order.pow(q));
  }
}
