package org.wavecert.candidates.simulation;

import java.util.Arrays;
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
   *
   * @param next other infected, which start with a rate and an η of their own
   */
  public record Pace(double speed, double lambda, Optional<double[]> eta, Optional<Pace> next) {
    public Pace(double speed, double lambda, Optional<double[]> eta) {
      this(speed, lambda, eta, Optional.empty());
    }

    /** The rate of a row of Θ. */
    double decay(int row) {
      return next.filter(other -> eta.orElseThrow()[row] == 0)
          .map(other -> other.decay(row))
          .orElse(lambda);
    }
  }

  /**
   * Initial data between two walls through which nothing flows. Those at t = 0 hold before it too.
   *
   * @param corners between which the data are straight; none if they are smooth
   */
  public record Given(double from, double to, State state, double[] corners) {
    private static final int SAMPLES = 257;

    public Given(double from, double to, State state) {
      this(from, to, state, new double[0]);
    }

    /** The x at which the sum of some compartments' absolute values is largest. */
    double peak(int... compartments) {
      double best = from;
      double largest = 0;
      int count = corners.length > 0 ? 2 * corners.length - 1 : SAMPLES;
      for (int k = 0; k < count; k++) {
        // At a jump the data have only one of their two values, so the middles count too.
        double x =
            corners.length > 0
                ? (corners[k / 2] + corners[(k + 1) / 2]) / 2
                : from + (to - from) * k / (count - 1);
        double size = size(compartments, x);
        if (size > largest) {
          largest = size;
          best = x;
        }
      }
      return best;
    }

    double height(int... compartments) {
      return size(compartments, peak(compartments));
    }

    private double size(int[] compartments, double x) {
      double sum = 0;
      for (int c : compartments) {
        sum += Math.abs(state.at(c, x, 0));
      }
      return sum;
    }

    /** For a grid. A cell with a jump or a spike in it gets its mean, so that no mass is lost. */
    State seenAt(double dx) {
      return corners.length == 0 ? state : (c, x, t) -> seen(c, x, dx);
    }

    private double seen(int c, double x, double dx) {
      double left = Math.max(from, x - dx / 2);
      double right = Math.min(to, x + dx / 2);
      int found = Arrays.binarySearch(corners, left);
      double mass = 0;
      double at = left;
      for (int k = found < 0 ? -found - 1 : found; at < right; k++) {
        double next = k < corners.length ? Math.min(right, corners[k]) : right;
        mass += (next - at) * state.at(c, (at + next) / 2, 0);
        at = next;
      }
      double value = state.at(c, x, 0);
      double straight =
          ((x - left) * (state.at(c, left, 0) + value)
                  + (right - x) * (value + state.at(c, right, 0)))
              / 2;
      return Math.abs(mass - straight) > 0.05 * Math.abs(straight) ? mass / (right - left) : value;
    }
  }

  /** With every setting chosen by the simulator. */
  public static Scenario of(Pace pace) {
    OptionalDouble none = OptionalDouble.empty();
    return new Scenario(Optional.of(pace), Optional.empty(), none, none, none, none);
  }
}
