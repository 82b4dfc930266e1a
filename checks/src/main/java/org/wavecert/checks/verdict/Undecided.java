package org.wavecert.checks.verdict;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Nothing is concluded, for this reason: a witness does not fit, a value is undefined, or the
 * budget has run out.
 */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Undecided(String reason) {
    super(reason, null, false, false);
  }

  public static void require(boolean holds, String reason) {
    if (!holds) {
      throw new Undecided(reason);
    }
  }

  /** Empty if the work is undecided. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Undecided e) {
      return Optional.empty();
    }
  }
}
