package org.wavecert.api;

import java.util.function.Supplier;
import org.wavecert.formats.InputException;
import org.wavecert.jobs.DeepStack;

/** The way from the public interface into the jobs. */
final class Calls {
  private Calls() {}

  /** Runs work on a deep stack, and turns bad input into the public exception. */
  static <T> T run(Supplier<T> work) {
    try {
      return DeepStack.call(work);
    } catch (InputException e) {
      throw new BadInputException(e.getMessage());
    }
  }
}
