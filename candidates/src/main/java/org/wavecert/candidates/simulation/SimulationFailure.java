package org.wavecert.candidates.simulation;

/** A run that cannot be made, or cannot go on. The message says why, and what to try. */
public final class SimulationFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SimulationFailure(String message) {
    super(message);
  }
}
