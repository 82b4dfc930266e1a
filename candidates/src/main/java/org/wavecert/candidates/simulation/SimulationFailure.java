package org.wavecert.candidates.simulation;

/** A run that cannot be made, or cannot go on. The message says why, and what to try. */
public final class SimulationFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean pastLimit;

  SimulationFailure(String message) {
    this(message, false);
  }

  SimulationFailure(String message, boolean pastLimit) {
    super(message);
    this.pastLimit = pastLimit;
  }

  /** Whether the run was refused for its size, before it started. */
  public boolean isPastLimit() {
    return pastLimit;
  }
}
