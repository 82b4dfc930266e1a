package org.wavecert.api;

import java.math.BigDecimal;
import org.wavecert.interval.Enclosure;

/** Exact decimals that are proved to enclose a value: lo ≤ value ≤ hi. */
public record Bounds(BigDecimal lo, BigDecimal hi) {
  static Bounds of(Enclosure enclosure) {
    return new Bounds(enclosure.lo(), enclosure.hi());
  }

  /** Whether the value lies between the ends, or at one. */
  public boolean contains(BigDecimal value) {
    return lo.compareTo(value) <= 0 && value.compareTo(hi) <= 0;
  }

  @Override
  public String toString() {
    return "[" + Enclosure.text(lo) + ", " + Enclosure.text(hi) + "]";
  }
}
