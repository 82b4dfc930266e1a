package org.wavecert.theories.range;

import org.wavecert.interval.Real;

/**
 * What is proved of some derivatives together: that none is negative, that none is positive, and
 * that one of them is nowhere 0.
 */
public record Trend(boolean rises, boolean falls, boolean strict) {
  static final Trend FLAT = new Trend(true, true, false);
  static final Trend UNKNOWN = new Trend(false, false, false);

  static Trend of(Real<?> slope) {
    return new Trend(
        slope.isNonNegative(), slope.isNonPositive(), slope.isPositive() || slope.isNegative());
  }

  /** Of two terms, on one set. */
  Trend plus(Trend other) {
    return new Trend(rises && other.rises, falls && other.falls, strict || other.strict);
  }

  /** Of one sum, on two sets. */
  Trend union(Trend other) {
    return new Trend(rises && other.rises, falls && other.falls, strict && other.strict);
  }

  Trend strictOnlyIf(boolean condition) {
    return new Trend(rises, falls, strict && condition);
  }

  public boolean goes(boolean up) {
    return up ? rises : falls;
  }
}
