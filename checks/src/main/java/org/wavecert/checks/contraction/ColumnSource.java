package org.wavecert.checks.contraction;

/**
 * Proposes the columns of an approximate inverse. They are too many to store, and are not trusted.
 */
@FunctionalInterface
public interface ColumnSource {
  /** Proposes none, so that no contraction is proved. */
  ColumnSource NONE =
      operator -> (k, first, count) -> new Batch(new double[0][][], new double[0][]);

  /**
   * Columns side by side, which is the last index.
   *
   * @param splines B-spline coefficients, by compartment and cell
   * @param explicit the multiples of each explicit function
   */
  record Batch(double[][][] splines, double[][] explicit) {}

  /** Threads share it. */
  @FunctionalInterface
  interface Solver {
    /**
     * For each of so many cells j, a v whose image is near weight(k, j) · φⱼ in row k, and near 0
     * in the others.
     */
    Batch solve(int k, int first, int count);
  }

  Solver prepare(LinearOperator operator);
}
