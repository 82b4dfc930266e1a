package org.wavecert.checks.contraction;

import java.util.Optional;
import java.util.function.Function;

/**
 * Proposes the columns of an approximate inverse. They are too many to store, and are not trusted.
 */
@FunctionalInterface
public interface ColumnSource {
  /** Proposes none, so that no contraction is proved. */
  ColumnSource NONE = (operator, tiling) -> (block, compartments) -> Batch.NONE;

  /**
   * Functions side by side, which is the last index.
   *
   * @param splines B-spline coefficients, by compartment and by {@link Tiling#nodes node}
   * @param explicit the multiples of each explicit function
   */
  record Batch(double[][][] splines, double[][] explicit) {
    public static final Batch NONE = new Batch(new double[0][][], new double[0][]);
  }

  /**
   * Solutions of Lv = 0 beside a block. Each has a row in both tables, and the absolute values of
   * those two rows add up to at most 1.
   *
   * @param inColumns its multiple in each of the block's columns
   * @param inPrevious its multiple in each function of the bundle that this one takes over from
   */
  record Bundle(Batch functions, double[][] inColumns, double[][] inPrevious) {
    public static final Bundle NONE = new Bundle(Batch.NONE, new double[0][], new double[0][]);
  }

  /** Threads share it. */
  @FunctionalInterface
  interface Solver {
    /**
     * For each of these compartments k, and within that for each cell j of the block's bumps, a v
     * whose image is near weight(k, j) · φⱼ in row k, and near 0 in the others.
     */
    Batch columns(int block, Indices compartments);

    default Bundle bundle(int block, int side) {
      return Bundle.NONE;
    }
  }

  Solver prepare(LinearOperator operator, Tiling tiling);

  /**
   * Radii to put in place of the witness's own, once the columns are checked. A search so need not
   * check them a first time to learn how wide the tube must be.
   *
   * @param bounds on the tube with any radii; empty unless F is smooth on it
   */
  default Optional<double[]> radii(Function<double[], Optional<FixedPoint>> bounds) {
    return Optional.empty();
  }
}
