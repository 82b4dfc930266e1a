package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavecert.checks.line.SplinePieces;

/** A source's columns on the whole mesh, put together from their pieces as the manual defines. */
record Glued(Tiling tiling, ColumnSource.Solver solver, int compartments) {
  ColumnSource.Batch columns(int block) {
    int count = compartments * tiling.bumps(block).length();
    if (count == 0) {
      return ColumnSource.Batch.NONE;
    }
    ColumnSource.Batch first = solver.columns(block, new Indices(0, compartments));
    double[][][] splines = new double[compartments][tiling.mesh().length()][count];
    double[][] identity = new double[count][count];
    IntStream.range(0, count).forEach(i -> identity[i][i] = 1);
    add(splines, tiling.near(block), first, identity);
    for (int side : new int[] {-1, 1}) {
      double[][] factors = identity;
      for (int b = block; !tiling.beside(b, side).isEmpty(); b += side) {
        ColumnSource.Bundle bundle = solver.bundle(b, side);
        double[][] before = factors;
        factors =
            Arrays.stream(b == block ? bundle.inColumns() : bundle.inPrevious())
                .map(row -> addTo(new double[count], row, before))
                .toArray(double[][]::new);
        add(splines, tiling.beside(b, side), bundle.functions(), factors);
      }
    }
    return new ColumnSource.Batch(splines, first.explicit());
  }

  private void add(
      double[][][] splines, Indices cells, ColumnSource.Batch pieces, double[][] factors) {
    for (int k = 0; k < pieces.splines().length; k++) {
      for (int node = cells.from(); node < cells.to(); node++) {
        addTo(splines[k][node], pieces.splines()[k][node - tiling.nodes(cells).from()], factors);
      }
    }
  }

  private static double[] addTo(double[] sum, double[] row, double[][] factors) {
    SplinePieces.addTo(sum, factors, 0, row.length, m -> row[m]);
    return sum;
  }
}
