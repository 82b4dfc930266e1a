package org.wavecert.candidates.simulation;

/** The points origin + k · dx for k below {@code points}, and the time step. */
public record SpaceTimeGrid(double origin, double dx, int points, double dt) {
  public double x(int k) {
    return origin + k * dx;
  }
}
