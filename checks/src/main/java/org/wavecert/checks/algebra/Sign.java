package org.wavecert.checks.algebra;

import org.wavecert.interval.Real;

/** What is proved of the sign of a constant. */
public enum Sign {
  POSITIVE,
  NON_NEGATIVE,
  ZERO,
  NON_POSITIVE,
  NEGATIVE,
  UNKNOWN;

  public static Sign of(Real<?> x) {
    if (x.isNonNegative()) {
      return x.isZero() ? ZERO : x.isPositive() ? POSITIVE : NON_NEGATIVE;
    }
    return x.isNegative() ? NEGATIVE : x.isNonPositive() ? NON_POSITIVE : UNKNOWN;
  }

  /** Whether side · x ≥ 0, for a side of 1 or −1. */
  public boolean has(int side) {
    return this == ZERO || hasStrictly(side) || this == (side > 0 ? NON_NEGATIVE : NON_POSITIVE);
  }

  public boolean hasStrictly(int side) {
    return this == (side > 0 ? POSITIVE : NEGATIVE);
  }

  public boolean isSure() {
    return this == ZERO || this == POSITIVE || this == NEGATIVE;
  }
}
