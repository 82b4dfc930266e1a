package org.wavecert.theories.symbolic;

import java.util.Optional;
import java.util.function.Supplier;

/** Something is undefined, cannot be told apart, or is past the budget: nothing is concluded. */
public final class Inconclusive extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Inconclusive(String reason) {
    super(reason, null, false, false);
  }

  /** Empty if the work is inconclusive. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Inconclusive e) {
      return Optional.empty();
    }
  }
}
