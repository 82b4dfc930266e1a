package org.wavecert.api;

import java.nio.file.Path;
import java.util.Optional;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.jobs.FrontJob;
import org.wavecert.jobs.Values;

/** The work of {@code wavecert front}: a tube that holds a true wave. */
public final class Front {
  private final WaveModel model;
  private final SpeedChoice speed;
  private final Optional<Path> from;

  private Front(WaveModel model, SpeedChoice speed, Optional<Path> from) {
    this.model = model;
    this.speed = speed;
    this.from = from;
  }

  /** At a speed above c*: a number, or a multiple of c* such as {@code 1.2x}. */
  public static Front model(WaveModel model, String speed) {
    return new Front(model, Calls.run(() -> Values.speed(speed, "speed")), Optional.empty());
  }

  /** Bounds the error of the samples in this CSV file, in place of the simulator's. */
  public Front from(Path samples) {
    return new Front(model, speed, Optional.of(samples));
  }

  /** If no tube is proved, the result has none, and its notes say why. */
  public Result run() {
    return Calls.run(() -> new Result(FrontJob.run(model.file(), speed, 0, from)));
  }
}
