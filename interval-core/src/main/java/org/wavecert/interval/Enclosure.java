package org.wavecert.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A pair of exact decimals around a value: the form in which a result is stated and printed.
 * Trailing zeros are dropped, so enclosures with the same ends are equal.
 */
public record Enclosure(BigDecimal lo, BigDecimal hi) {
  /**
   * Takes the ends in order.
   *
   * @throws IllegalArgumentException if lo exceeds hi
   */
  public Enclosure {
    if (lo.compareTo(hi) > 0) {
      throw new IllegalArgumentException("the lower end " + lo + " exceeds the upper end " + hi);
    }
    lo = lo.stripTrailingZeros();
    hi = hi.stripTrailingZeros();
  }

  /**
   * The ends of a value.
   *
   * @throws ArithmeticException unless it is bounded
   */
  public static Enclosure of(Real<?> value) {
    return new Enclosure(value.lowerDecimal(), value.upperDecimal());
  }

  /** The tightest enclosure of this one whose ends have at most so many digits. */
  public Enclosure outward(int significantDigits) {
    return new Enclosure(
        lo.round(new MathContext(significantDigits, RoundingMode.FLOOR)),
        hi.round(new MathContext(significantDigits, RoundingMode.CEILING)));
  }

  public Interval toInterval() {
    return Interval.of(lo).hull(Interval.of(hi));
  }

  public boolean contains(Enclosure other) {
    return contains(other.lo) && contains(other.hi);
  }

  public boolean contains(BigDecimal value) {
    return lo.compareTo(value) <= 0 && value.compareTo(hi) <= 0;
  }

  /** The width over the larger end's size, approximately; 0 for a single point. Not a bound. */
  public double relativeWidth() {
    if (lo.compareTo(hi) == 0) {
      return 0;
    }
    MathContext rough = MathContext.DECIMAL64;
    return hi.subtract(lo, rough).divide(lo.abs().max(hi.abs()), rough).doubleValue();
  }

  /** The lower end, exactly. */
  public String loText() {
    return text(lo);
  }

  /** The upper end, exactly. */
  public String hiText() {
    return text(hi);
  }

  /** A decimal, exactly: plain from 1e-6 up to 1e21, and like {@code 1.5e-30} beyond. */
  public static String text(BigDecimal value) {
    BigDecimal x = value.stripTrailingZeros();
    long exponent = (long) x.precision() - x.scale() - 1;
    if (exponent >= -6 && exponent < 21) {
      return x.toPlainString();
    }
    return new BigDecimal(x.unscaledValue(), x.precision() - 1).toPlainString() + "e" + exponent;
  }

  @Override
  public String toString() {
    return "[" + loText() + ", " + hiText() + "]";
  }
}
