package org.wavecert.checks.verdict;

import static org.wavecert.certificates.Lists.filter;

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
    return Set.copyOf(
        filter(ANY, s -> s == BELOW ? low < 0 : s == ABOVE ? high > 0 : low <= 0 && high >= 0));
  }

  /** "&lt;", "≤", "=", "≥" or "&gt;"; "?" when the sides say nothing. */
  public static String symbol(Set<Side> sides) {
    int code = sides.stream().mapToInt(s -> s == BELOW ? 1 : s == AT ? 2 : 4).sum();
    return "?<=≤>?≥?".substring(code, code + 1);
  }
}
