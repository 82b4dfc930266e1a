package org.wavecert.candidates.simulation;

import java.util.stream.IntStream;

/** A convolution on the grid that is not symmetric: weights[k] belongs to the offset first + k. */
record Taps(int first, double[] weights) {
  /** The value at so many cells to the right, from the quintic through the grid's values. */
  static Taps shift(double cells) {
    if (Math.abs(cells - Math.rint(cells)) < 1e-9) {
      return new Taps((int) Math.rint(cells), new double[] {1});
    }
    int first = (int) Math.floor(cells) - 2;
    return new Taps(
        first,
        IntStream.range(0, 6).mapToDouble(j -> Lagrange.basis(6, j, cells - first)).toArray());
  }

  /**
   * velocity · d/dx to fifth order. It leans upwind, which damps the ripples that would run against
   * the drift.
   */
  static Taps drift(double velocity, double dx) {
    double[] leaning = {3, -30, -20, 60, -15, 2};
    double factor = Math.abs(velocity) / (60 * dx);
    return new Taps(
        velocity > 0 ? -2 : -3,
        IntStream.range(0, 6)
            .mapToDouble(k -> factor * leaning[velocity > 0 ? k : 5 - k])
            .toArray());
  }

  int last() {
    return first + weights.length - 1;
  }

  double at(int offset) {
    return offset < first || offset > last() ? 0 : weights[offset - first];
  }
}
