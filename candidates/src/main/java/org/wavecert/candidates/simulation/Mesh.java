package org.wavecert.candidates.simulation;

/** The points origin + k · dx for k below {@code points}, and the time step. */
public record Mesh(double origin, double dx, int points, double dt) {
  public double x(int k) {
    return origin + k * dx;
  }

  Mesh withStep(double step) {
    return new Mesh(origin, dx, points, step);
  }
}
