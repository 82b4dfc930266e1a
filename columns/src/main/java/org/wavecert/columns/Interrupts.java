package org.wavecert.columns;

import java.util.concurrent.CancellationException;

/** Lets a long search be stopped. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }
}
