package org.wavecert.checks.verdict;

/**
 * The work that a check may still do. It counts operations and never time, so a verdict is the same
 * on every machine.
 */
public final class Budget {
  private double left;

  public Budget(double total) {
    left = total;
  }

  public double left() {
    return left;
  }

  /** Charges the work, and tells whether there was enough for it. */
  public boolean affords(double work) {
    left -= work;
    return left >= 0;
  }

  public void spend(long work) {
    Undecided.require(affords((double) work), "the work is past the budget");
  }
}
