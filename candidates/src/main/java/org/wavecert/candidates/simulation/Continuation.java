package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.LANES;
import static org.wavecert.candidates.simulation.Interleaving.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Copies a row with each stretch continued into its neighbours, and beyond the grid as its edge
 * says. The copy holds the offsets {@code first} to {@code last} of every point.
 */
final class Continuation {
  /** Of each block that is copied: from where, to where, and how much. */
  private final int[][] blocks;

  /** Pairs of a place in the copy and the place of its mirror image. */
  private final int[] mirrored;

  /** The places in the copy that tend to the level, and the share of the excess at each. */
  private final int[] faded;

  private final double[] shares;
  private final double level;
  private final int lastPlace;

  /** The first point's offset {@code first} goes to the place {@code start}. */
  Continuation(Interleaving grid, Edge edge, int first, int last, int start) {
    int depth = grid.depth();
    int points = grid.points();
    List<int[]> copied = new ArrayList<>();
    for (int j = first; j < depth + last; ) {
      int lane = Math.floorDiv(j, depth);
      int within = j - lane * depth;
      int count = Math.min(depth - within, depth + last - j);
      if (Math.abs(lane) < LANES) {
        copied.add(
            new int[] {START + LANES * within + lane, start + LANES * (j - first), LANES * count});
      }
      j += count;
    }
    blocks = copied.toArray(int[][]::new);
    IntStream.Builder images = IntStream.builder();
    IntStream.Builder tails = IntStream.builder();
    IntStream.Builder distances = IntStream.builder();
    for (int lane = 0; lane < LANES; lane++) {
      int origin = lane * depth;
      for (int k = origin + first; k < Math.min(origin + depth, points) + last; k++) {
        int place = start + LANES * (k - origin - first) + lane;
        if (k >= points && !edge.mirror()) {
          tails.add(place);
          distances.add(k - points + 1);
        } else if (k < 0 || k >= points) {
          int phase = Math.floorMod(k, 2 * points - 2);
          images.add(place).add(grid.place(phase < points ? phase : 2 * points - 2 - phase));
        }
      }
    }
    mirrored = images.build().toArray();
    faded = tails.build().toArray();
    shares = distances.build().mapToDouble(k -> StrictMath.pow(edge.ratio(), k)).toArray();
    level = edge.level();
    lastPlace = grid.place(points - 1);
  }

  /** Writes into the row itself the neighbours that a stencil reads. */
  static Continuation ghosts(Interleaving grid, Edge edge) {
    return new Continuation(grid, edge, -Interleaving.GHOSTS, Interleaving.GHOSTS, 0);
  }

  /** Gives each point the value so many cells to its right. */
  static Continuation shift(Interleaving grid, Edge edge, int cells) {
    return new Continuation(grid, edge, cells, cells, START);
  }

  /** The same, in place. */
  static void slide(
      Interleaving grid, Edge edge, int cells, List<double[]> rows, double[] scratch) {
    Continuation shift = shift(grid, edge, cells);
    for (double[] row : rows) {
      shift.copy(row, scratch);
      Rows.copy(scratch, row);
    }
  }

  void copy(double[] row, double[] out) {
    for (int[] block : blocks) {
      if (row != out || block[0] != block[1]) {
        System.arraycopy(row, block[0], out, block[1], block[2]);
      }
    }
    for (int k = 0; k < mirrored.length; k += 2) {
      out[mirrored[k]] = row[mirrored[k + 1]];
    }
    double excess = row[lastPlace] - level;
    for (int k = 0; k < faded.length; k++) {
      out[faded[k]] = level + shares[k] * excess;
    }
  }
}
