package org.wavecert.candidates.simulation;

/** Densities up to the start, at t ≤ 0. Compartments count susceptible, infected, then removed. */
@FunctionalInterface
public interface State {
  double at(int compartment, double x, double t);
}
