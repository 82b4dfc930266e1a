package org.wavecert.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.wavecert.interval.Enclosure;

/** Numbers shortened for reading. A bound is only ever rounded outward. */
public final class Numbers {
  private Numbers() {}

  /** With two digits more than those on which the ends agree. */
  public static Enclosure brief(Enclosure value) {
    BigDecimal width = value.hi().subtract(value.lo());
    if (width.signum() == 0) {
      return value;
    }
    BigDecimal size = value.lo().abs().max(value.hi().abs());
    return value.outward(Math.max(5, magnitude(size) - magnitude(width) + 2));
  }

  /** The same, with at most so many digits. */
  public static Enclosure brief(Enclosure value, int digits) {
    return brief(value).outward(digits);
  }

  /** An upper bound, to two digits. */
  public static BigDecimal above(BigDecimal bound) {
    return bound.round(new MathContext(2, RoundingMode.CEILING));
  }

  /** The nearest number of so many digits: for what is not a bound. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? Enclosure.text(new BigDecimal(value, new MathContext(digits)))
        : "not finite";
  }

  /** "[lo, hi]", or the value alone for a point. */
  public static String text(Enclosure value) {
    return value.lo().compareTo(value.hi()) == 0 ? value.loText() : value.toString();
  }

  /** A point within an enclosure, for plots. */
  public static double middle(Enclosure value) {
    return value.lo().doubleValue() / 2 + value.hi().doubleValue() / 2;
  }

  private static int magnitude(BigDecimal x) {
    return x.precision() - x.scale();
  }
}
