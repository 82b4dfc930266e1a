package org.wavecert.theories.symbolic;

import java.util.HashMap;
import java.util.Map;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** The function |ξ|^power e^{rate · ξ}, for an exact rate. {@link Orders} makes each just once. */
@Lemma("own-barriers#enclosures-of-a-form")
public final class Order {
  private final Form rate;
  private final Rational power;
  private final Interval value;
  private final Interval exponent;
  private final Map<Object, Order> derived = new HashMap<>();

  Order(Form rate, Rational power) {
    this.rate = rate;
    this.power = power;
    value = rate.value();
    exponent = Interval.of(power);
  }

  public Form rate() {
    return rate;
  }

  public Rational power() {
    return power;
  }

  /** Encloses the rate. */
  public Interval value() {
    return value;
  }

  /** Encloses the power. */
  public Interval exponent() {
    return exponent;
  }

  /** t^power e^{rate · ξ}, which is this order left of 0. */
  public Form form() {
    Symbols symbols = rate.symbols();
    return symbols
        .exp(rate.mul(symbols.xi()))
        .mul(symbols.of(Rational.ONE, Monomial.of(symbols.depth(), power)));
  }

  Order times(Order other) {
    return derived.computeIfAbsent(
        other, key -> rate.symbols().orders().of(rate.add(other.rate), power.add(other.power)));
  }

  Order pow(Rational q) {
    return derived.computeIfAbsent(
        q, key -> rate.symbols().orders().of(rate.mul(rate.symbols().of(q)), power.mul(q)));
  }

  public Order over(Order other) {
    return times(other.pow(Rational.of(-1)));
  }

  /** With the power 0. */
  public Order exponential() {
    return derived.computeIfAbsent(rate, key -> rate.symbols().orders().of(rate, Rational.ZERO));
  }

  /**
   * Positive if it grows without bound towards side · ∞, negative if it tends to 0, and 0 if it is
   * constant.
   */
  public Interval trend(int side) {
    return value.isZero()
        ? exponent
        : !(value.mig() > 0) ? Interval.of(-1, 1) : side > 0 ? value : value.neg();
  }

  /** Its logarithm is monotone but for a pole at 0 and a turn at −power/rate. */
  public Interval on(Interval xi) {
    if (power.isZero()) {
      return value.mul(xi).exp();
    }
    Interval range = end(xi.lo()).hull(end(xi.hi()));
    if (xi.contains(0)) {
      range = range.hull(end(0));
    }
    if (value.isZero()) {
      return range;
    }
    Interval turn = exponent.div(value).neg();
    if (!turn.isDefined()) {
      return Interval.of(0, Double.POSITIVE_INFINITY);
    }
    return turn.intersect(xi).isDefined() ? range.hull(at(turn)) : range;
  }

  private Interval end(double xi) {
    if (Double.isFinite(xi) && xi != 0) {
      return at(Interval.point(xi));
    }
    Interval trend = xi == 0 ? exponent.neg() : trend(xi > 0 ? 1 : -1);
    return trend.isNegative()
        ? Interval.ZERO
        : Interval.of(trend.isPositive() ? Double.MAX_VALUE : 0, Double.POSITIVE_INFINITY);
  }

  private Interval at(Interval xi) {
    return value.mul(xi).add(exponent.mul(xi.abs().log())).exp();
  }
}
