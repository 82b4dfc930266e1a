package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.LANES;
import static org.wavecert.candidates.simulation.Rows.PAIRS;

import java.util.Arrays;

/** A {@link GridConvolution} of any width, applied to the rows of one grid. */
final class Stencil {
  private final Workspace workspace;
  private final double[] weights;
  private final Continuation continuation;

  Stencil(GridConvolution convolution, Edge edge, Workspace workspace) {
    this.workspace = workspace;
    int radius = radius(convolution);
    weights = Arrays.copyOf(convolution.weights(), radius + 1);
    continuation = new Continuation(workspace.grid, edge, -radius, radius, 0);
  }

  /** The farthest offset that is read. */
  static int radius(GridConvolution convolution) {
    return (convolution.weights().length + PAIRS - 2) / PAIRS * PAIRS;
  }

  /** out = this ∗ row. */
  void apply(double[] out, double[] row) {
    Rows.combine(out, weights[0], row, 0, row);
    addNeighbours(out, row);
  }

  /** out = base + this ∗ row. */
  void add(double[] out, double[] base, double[] row) {
    Rows.combine(out, 1, base, weights[0], row);
    addNeighbours(out, row);
  }

  /** A loop is vectorised only if its offsets are constants, so each group of them is copied. */
  private void addNeighbours(double[] out, double[] row) {
    int radius = weights.length - 1;
    if (radius == 0) {
      return;
    }
    double[] continued = workspace.continued(radius);
    double[] left = workspace.left;
    double[] right = workspace.right;
    continuation.copy(row, continued);
    int length = workspace.grid.cells() + LANES * (PAIRS - 1);
    for (int j = 1; j <= radius; j += PAIRS) {
      System.arraycopy(continued, LANES * (radius - j - PAIRS + 1), left, 0, length);
      System.arraycopy(continued, LANES * (radius + j), right, 0, length);
      Rows.addPairs(out, weights, j, left, right);
    }
  }
}
