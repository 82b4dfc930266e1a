package org.wavecert.api;

import java.nio.file.Path;
import java.util.Optional;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.front.FrontJob;

/** The work of {@code wavecert front}: a tube that holds a true wave. */
public final class Front {
  private final WaveModel model;
  private final SpeedChoice speed;
  private final Optional<Path> from;

  private final FrontProver.Method method;

  private Front(
      WaveModel model, SpeedChoice speed, Optional<Path> from, FrontProver.Method method) {
    this.method = method;
    this.model = model;
    this.speed = speed;
    this.from = from;
  }

  /** The front that the equations choose: a pushed or a bistable one, or else the one at c*. */
  public static Front model(WaveModel model) {
    return model(model, Values.SELECTED);
  }

  /**
   * At {@code selected}, a number above c*, a multiple of c* such as {@code 1.2x}, or {@code
   * critical}.
   */
  public static Front model(WaveModel model, String speed) {
    return new Front(
        model,
        Calls.run(() -> Values.frontSpeed(speed, "speed", model.file().behind())),
        Optional.empty(),
        FrontProver.Method.AUTO);
  }

  /** Bounds the error of the samples in this CSV file, in place of the simulator's. */
  public Front from(Path samples) {
    return new Front(model, speed, Optional.of(samples), method);
  }

  /**
   * {@code auto}, which is the default and tries for the whole line first; {@code contraction}; or
   * {@code sandwich}.
   */
  public Front method(String name) {
    return new Front(model, speed, from, Calls.run(() -> Values.method(name, "method")));
  }

  /** If no tube is proved, the result has none, and its notes say why. */
  public Result run() {
    return Calls.run(() -> new Result(FrontJob.run(model.file(), speed, 0, from, method)));
  }
}
