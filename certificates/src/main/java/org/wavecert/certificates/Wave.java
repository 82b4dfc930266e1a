package org.wavecert.certificates;

import java.util.Locale;

/** Whether a wave exists, at the given speed or, without one, at some speed. */
public enum Wave {
  EXISTS,
  NONE,
  NOT_COVERED,
  MIXED,
  UNDECIDED;

  /**
   * Like {@code undecided}, {@code not-covered} says nothing of the model: a later theorem may
   * answer.
   */
  public boolean claimsSomething() {
    return this != NOT_COVERED && this != UNDECIDED;
  }

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
