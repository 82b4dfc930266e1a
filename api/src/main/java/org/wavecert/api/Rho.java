package org.wavecert.api;

import java.util.Optional;
import org.wavecert.jobs.RhoJob;
import org.wavecert.jobs.Values;

/** The work of {@code wavecert rho}. */
public final class Rho {
  private Rho() {}

  /**
   * Encloses ρ(λ, c), where each argument is a number or {@code LO:HI}. Empty if undecided.
   *
   * @throws BadInputException if ρ is not defined there
   */
  public static Optional<Bounds> enclose(WaveModel model, String lambda, String speed) {
    return Calls.run(
        () ->
            RhoJob.run(model.file(), Values.range(lambda, "lambda"), Values.range(speed, "speed"))
                .rho()
                .map(Bounds::of));
  }
}
