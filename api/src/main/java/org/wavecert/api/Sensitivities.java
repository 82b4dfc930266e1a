package org.wavecert.api;

import java.util.Optional;
import org.wavecert.jobs.SensitivityJob;
import org.wavecert.jobs.Values;

/**
 * The work of {@code wavecert sensitivity}. The result has the quantities {@code derivative.Q.NAME}
 * and {@code elasticity.Q.NAME}.
 */
public final class Sensitivities {
  private Sensitivities() {}

  /** Of R0 and c*, as far as the model has them. */
  public static Result of(WaveModel model) {
    return Calls.run(() -> new Result(SensitivityJob.run(model.file(), Optional.empty())));
  }

  /** Of {@code R0} or of {@code c_star}. */
  public static Result of(WaveModel model, String quantity) {
    return Calls.run(
        () ->
            new Result(
                SensitivityJob.run(
                    model.file(), Optional.of(Values.threshold(quantity, "quantity")))));
  }
}
