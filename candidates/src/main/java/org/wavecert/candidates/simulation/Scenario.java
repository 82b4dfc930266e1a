package org.wavecert.candidates.simulation;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What to simulate.
 *
 * @param pace the front to expect, which sets the scales; empty if the model has no c*
 * @param given densities on a fixed domain; without them the run starts from {@code pace}
 * @param length of the window that follows the front
 */
public record Scenario(
    Optional<Pace> pace,
    Optional<Given> given,
    OptionalDouble dx,
    OptionalDouble dt,
    OptionalDouble length,
    OptionalDouble duration) {

  /**
   * A speed, and the rate at which the infected decay ahead of it. With η, the run starts from data
   * that decay so. Without, it starts from a localised outbreak.
   */
  public record Pace(double speed, double lambda, Optional<double[]> eta) {}

  /** Initial data between two walls through which nothing flows. */
  public record Given(double from, double to, State state) {}

  /** With every setting chosen by the simulator. */
  public static Scenario of(Pace pace) {
    OptionalDouble none = OptionalDouble.empty();
    return new Scenario(Optional.of(pace), Optional.empty(), none, none, none, none);
  }
}
