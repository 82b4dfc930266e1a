package org.wavecert.candidates.simulation;

/** Densities up to the start, at t ≤ 0. Compartments count as in the model's equations. */
@FunctionalInterface
public interface State {
  double at(int compartment, double x, double t);
}
