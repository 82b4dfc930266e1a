package org.wavecert.checks.contraction;

import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;

/**
 * A mesh cut into blocks of one length. A block's columns are checked only near it. Further out on
 * each side, a chain of bundles stands for them and for all the columns on their other side.
 *
 * @param window the cells that have columns
 * @param gap from a block to its bundles; no bump reaches across it
 * @param overlap the nodes on each side of some cells that a function's image there depends on
 */
@Lemma("contraction#bundles")
public record Tiling(Indices mesh, Indices window, int length, int gap, int overlap) {
  /** The columns of a block, which are worked on side by side. */
  private static final int WIDTH = 256;

  /** Over so many cells the ripples around a bump die down, which keeps the bundles small. */
  private static final int RIPPLES = 16;

  /** The most coefficients of a block's columns. */
  private static final long BATCH = 1 << 24;

  static Tiling chained(LineMesh mesh, Indices window) {
    int overlap = Spline.REACH + mesh.reach();
    return new Tiling(
        new Indices(0, mesh.cells().size()),
        window,
        Math.max(RIPPLES, WIDTH / mesh.equations().size()),
        overlap + RIPPLES,
        overlap);
  }

  /** Without bundles: each column is checked on the whole mesh. */
  static Tiling whole(WaveEquations equations, int size, Indices window) {
    long width = Math.min(WIDTH, BATCH / size / equations.fields());
    return new Tiling(
        new Indices(0, size), window, (int) Math.max(1, width / equations.size()), size, 0);
  }

  public int count() {
    return (mesh.to() + length - 1) / length;
  }

  private Indices block(int block) {
    return new Indices(block * length, (block + 1) * length);
  }

  /** The cells of a block that have columns. */
  public Indices bumps(int block) {
    return block(block).within(window);
  }

  /** The cells on which a block's columns are checked. */
  public Indices near(int block) {
    return block(block).widened(gap).within(mesh);
  }

  /** The cells of a block's bundle on one side: 1 is the right, and −1 the left. */
  public Indices beside(int block, int side) {
    Indices next = block(block + side);
    return new Indices(next.from() + side * gap, next.to() + side * gap).within(mesh);
  }

  /** The edge at which that bundle takes over. */
  public int seam(int block, int side) {
    return (side > 0 ? block(block).to() : block(block).from()) + side * gap;
  }

  /** Where a function that is checked on these cells has coefficients. */
  public Indices nodes(Indices cells) {
    return cells.widened(overlap).within(mesh);
  }
}
