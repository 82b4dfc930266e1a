package org.wavecert.candidates.simulation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Samples of a wave in ξ = x + ct, evenly spaced and increasing, shifted so that I ≈ η e^{λ₁ξ} at
 * the first of them.
 *
 * @param columns one per susceptible, then per infected compartment
 * @param error an estimate, relative to each column's largest value; infinite if there is none
 */
public record SimulatedFront(double[] xi, double[][] columns, double error) {
  /** The end of a run, from ξ = 0 on. */
  public static SimulatedFront of(Run run, List<String> names, boolean mirrored) {
    return new SimulatedFront(
        IntStream.range(0, run.mesh().points()).mapToDouble(j -> j * run.mesh().dx()).toArray(),
        names.stream()
            .map(name -> run.profiles()[run.names().indexOf(name)])
            .map(row -> mirrored ? Run.reversed(row) : row)
            .toArray(double[][]::new),
        Double.POSITIVE_INFINITY);
  }

  /** A column between the samples, to sixth order, and constant beyond them. */
  public double at(int column, double point) {
    double spacing = (xi[xi.length - 1] - xi[0]) / (xi.length - 1);
    return Lagrange.at(columns[column], (point - xi[0]) / spacing);
  }

  /** The largest relative difference from another front, at these samples. */
  double distance(SimulatedFront other) {
    double largest = 0;
    for (int c = 0; c < columns.length; c++) {
      double scale = Math.max(Rows.max(columns[c]), Double.MIN_NORMAL);
      for (int k = 0; k < xi.length; k++) {
        largest = Math.max(largest, Math.abs(columns[c][k] - other.at(c, xi[k])) / scale);
      }
    }
    return largest;
  }
}
