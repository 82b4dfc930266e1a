package org.wavecert.api;

import org.wavecert.candidates.SpeedChoice;
import org.wavecert.jobs.CertifyJob;
import org.wavecert.jobs.Values;

/** The work of {@code wavecert certify}: thresholds, hypotheses and, at a speed, the barriers. */
public final class Certify {
  private final WaveModel model;
  private final SpeedChoice speed;
  private final int digits;

  private Certify(WaveModel model, SpeedChoice speed, int digits) {
    this.model = model;
    this.speed = speed;
    this.digits = digits;
  }

  /** Asks whether the model has a wave at some speed. */
  public static Certify model(WaveModel model) {
    return new Certify(model, new SpeedChoice.Any(), 0);
  }

  /** Asks about one speed: a number, {@code critical}, or a multiple of c* such as {@code 1.2x}. */
  public Certify speed(String speed) {
    return new Certify(model, Calls.run(() -> Values.speed(speed, "speed")), digits);
  }

  /** Asks for so many correct digits of R0 and c*, up to 2,000. */
  public Certify digits(int digits) {
    return new Certify(
        model, speed, Calls.run(() -> Values.digits(Integer.toString(digits), "digits")));
  }

  /** A refutation or an undecided check is a result, not an exception. */
  public Result run() {
    return Calls.run(() -> new Result(CertifyJob.run(model.file(), speed, digits)));
  }
}
