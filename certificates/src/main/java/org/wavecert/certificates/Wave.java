package org.wavecert.certificates;

import java.util.Locale;

/** Whether a wave exists, at the given speed or, without one, at some speed. */
public enum Wave {
  EXISTS,
  NONE,
  NOT_COVERED,
  MIXED,
  UNDECIDED;

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
