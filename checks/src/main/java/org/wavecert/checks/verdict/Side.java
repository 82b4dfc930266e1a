package org.wavecert.checks.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wavecert.interval.Enclosure;

/** Where a number lies beside a threshold: R0 beside 1, or a speed beside c*. */
public enum Side {
  BELOW,
  AT,
  ABOVE;

  public static final Set<Side> ANY = Set.of(BELOW, AT, ABOVE);

  /** Whether this is the only side that is possible. */
  public boolean isSure(Set<Side> possible) {
    return possible.size() == 1 && possible.contains(this);
  }

  /** The sides on which a point of the first enclosure may lie of a point of the second. */
  public static Set<Side> of(Enclosure x, Enclosure threshold) {
    int low = x.lo().compareTo(threshold.hi());
    int high = x.hi().compareTo(threshold.lo());
    Set<Side> sides = EnumSet.noneOf(Side.class);
    if (low < 0) {
      sides.add(BELOW);
    }
    if (low <= 0 && high >= 0) {
      sides.add(AT);
    }
    if (high > 0) {
      sides.add(ABOVE);
    }
    return sides;
  }

  /** "&lt;", "≤", "=", "≥" or "&gt;"; "?" when the sides say nothing. */
  public static String symbol(Set<Side> sides) {
    return List.of("?", "<", "=", "≤", ">", "?", "≥", "?")
        .get(
            (sides.contains(BELOW) ? 1 : 0)
                + (sides.contains(AT) ? 2 : 0)
                + (sides.contains(ABOVE) ? 4 : 0));
  }
}
