package org.wavecert.candidates.contraction;

import java.util.Locale;

/** What kept a search from a tube. */
public enum Obstacle {
  /** The equations or the speed are outside the method. */
  NOT_COVERED,
  /** No front was seen in floating point, or there is none. */
  NO_FRONT,
  NO_STATE_BEHIND,
  NOT_SMOOTH,
  SLOW_WAKE,
  DEEP_TROUGH,
  LONG_LEADING_EDGE,
  LONG_KERNEL,
  NO_CONVERGENCE,
  /** No approximate inverse was good enough, even on the profile itself. */
  DEFECT,
  /** The residual calls for a tube on which the equations are too far from linear. */
  RESIDUAL,
  NOT_POSITIVE,
  NO_SANDWICH;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the front itself is within reach, and only what follows it is not. */
  public boolean liesInTheWake() {
    return this == SLOW_WAKE || this == DEEP_TROUGH;
  }
}
