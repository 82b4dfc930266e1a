package org.wavecert.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.checks.line.SplinePieces;

/**
 * At a seam, a few functions that span a block's columns and the functions of the seam before.
 *
 * @param basis their values around the seam, each as large as its part in all the columns so far
 * @param inColumns for each, its multiple in each column
 * @param inPrevious and in each of the functions before
 */
record Handover(Strip basis, double[][] inColumns, double[][] inPrevious) {
  /** What may be dropped from a column's image. */
  private static final double NEGLIGIBLE = 1e-7;

  /** Below this share of the largest row, there is only rounding. */
  private static final double NOISE = 1e-13;

  /**
   * By Gram and Schmidt's method on the rows, the largest first. It stops at the rank, which is far
   * below the size that a library's decomposition would pay for.
   *
   * @param effect of a unit in each row, on the image
   */
  static Handover of(Strip columns, Strip previous, double[] effect) {
    double[][] rest = Tables.beside(columns.rows(), previous.rows());
    double[] sizes = new double[rest.length];
    Arrays.setAll(sizes, i -> effect[i] * Math.sqrt(Tables.dot(rest[i], rest[i])));
    double least = Math.max(NEGLIGIBLE, NOISE * Arrays.stream(sizes).reduce(0, Math::max));
    int count = columns.count() + previous.count();
    List<double[]> multiples = new ArrayList<>();
    List<double[]> basis = new ArrayList<>();
    while (basis.size() < Math.min(rest.length, count)) {
      int pivot = Tables.greatest(sizes);
      if (!(sizes[pivot] > least)) {
        break;
      }
      double[] unit = MathArrays.scale(effect[pivot] / sizes[pivot], rest[pivot]);
      double[] function = new double[rest.length];
      for (int i = 0; i < rest.length; i++) {
        function[i] = Tables.dot(rest[i], unit);
        SplinePieces.addTo(rest[i], -function[i], unit);
        sizes[i] = effect[i] * Math.sqrt(Tables.dot(rest[i], rest[i]));
      }
      multiples.add(unit);
      basis.add(function);
    }
    double[][] all = multiples.toArray(double[][]::new);
    return new Handover(
        new Strip(
            columns.run(),
            Tables.transposed(basis.toArray(double[][]::new), rest.length),
            all.length),
        Tables.columns(all, 0, columns.count()),
        Tables.columns(all, columns.count(), count));
  }
}
