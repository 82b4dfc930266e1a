package org.wavecert.candidates.simulation;

/**
 * Samples of a wave in ξ = x + ct, evenly spaced and increasing, shifted so that I ≈ η e^{λ₁ξ} at
 * the first of them.
 *
 * @param columns one per susceptible, then per infected compartment
 * @param error an estimate, relative to each column's largest value; infinite if there is none
 */
public record SimulatedFront(double[] xi, double[][] columns, double error) {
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
