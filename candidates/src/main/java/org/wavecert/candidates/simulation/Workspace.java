package org.wavecert.candidates.simulation;

import java.util.Arrays;

/**
 * The rows of one patch. They are made at once, so that they lie side by side and are aligned
 * alike, which makes a loop over them up to twice as fast.
 */
final class Workspace {
  final Interleaving grid;

  /** Scratch for the two sides of a stencil, which all share. */
  final double[] left;

  final double[] right;

  private final double[][] rows;
  private int taken;
  private double[] continued = {};

  Workspace(Interleaving grid, int count) {
    this.grid = grid;
    rows = grid.rows(count);
    left = new double[length(Stencil.SPAN)];
    right = new double[left.length];
  }

  double[][] take(int count) {
    taken += count;
    return Arrays.copyOfRange(rows, taken - count, taken);
  }

  double[] take() {
    return rows[taken++];
  }

  /** Scratch for a row that is continued by so many points on each side. */
  double[] continued(int radius) {
    if (continued.length < length(radius)) {
      continued = new double[length(radius)];
    }
    return continued;
  }

  private int length(int radius) {
    return rows[0].length + 2 * Interleaving.LANES * radius;
  }
}
