package org.wavecert.certificates;

/** Whether a wave exists, at the given speed or, without one, at some speed. */
public enum Wave implements Labelled {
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
}
