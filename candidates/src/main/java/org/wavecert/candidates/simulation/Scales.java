package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.Optional;

/** The pace to expect of a model without c*. It sets only the first mesh and the default time. */
final class Scales {
  private Scales() {}

  /** The fastest at which the infected change ahead of the front. */
  static double rate(Dynamics dynamics, Magnitudes magnitudes) {
    return Math.max(dynamics.fastestLoss(), magnitudes.fastestRate(dynamics.level));
  }

  static Scenario.Pace guess(Dynamics dynamics, Magnitudes magnitudes, Scenario scenario) {
    double rate = rate(dynamics, magnitudes);
    if (scenario.given().isPresent()) {
      // A bistable front is as steep as the rates behind it and half way up make it.
      Scenario.Given data = scenario.given().get();
      double[] peaks = Arrays.stream(dynamics.infected).mapToDouble(data::peak).toArray();
      for (double x : Arrays.stream(peaks).distinct().toArray()) {
        for (double share : new double[] {0.5, 1}) {
          double[] state = dynamics.level.clone();
          Arrays.setAll(state, c -> state[c] + share * (data.state().at(c, x, 0) - state[c]));
          rate = Math.max(rate, magnitudes.fastestRate(state));
        }
      }
    }
    rate =
        rate > 0
            ? rate / (1 + rate * dynamics.longestDelay())
            : 100 / scenario.duration().orElse(100);
    double own =
        Arrays.stream(dynamics.infected).mapToDouble(c -> dynamics.diffusion[c]).max().orElse(0);
    double width =
        Math.sqrt((own > 0 ? own : Rows.max(dynamics.diffusion)) / rate) + dynamics.longestJump();
    if (width == 0) {
      width =
          dynamics.fastestDrift() > 0
              ? dynamics.fastestDrift() / rate
              : scenario.given().map(data -> (data.to() - data.from()) / 150).orElse(1.0);
    }
    return new Scenario.Pace(2 * rate * width, 1 / width, Optional.empty());
  }
}
