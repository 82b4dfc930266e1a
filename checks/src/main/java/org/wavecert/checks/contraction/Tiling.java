package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.SplinePieces;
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
  /** In multiplications. */
  public static final double MOST_WORK = 1e12;

  /** Of the banded matrix that the columns are solved from. */
  private static final double MOST_ENTRIES = 3e7;

  /** The columns of a block, which are worked on side by side. */
  private static final int WIDTH = 256;

  /** Over so many cells the ripples around a bump die down, which keeps the bundles small. */
  private static final int RIPPLES = 16;

  /** The most coefficients of a block's columns. */
  private static final long BATCH = 1 << 24;

  static Tiling chained(LineMesh mesh, Indices window) {
    int overlap = Spline.REACH + mesh.reach();
    int length = Math.max(RIPPLES, WIDTH / mesh.equations().size());
    return new Tiling(
        new Indices(0, mesh.cells().size()), window, length, overlap + RIPPLES, overlap);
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

  /** About the multiplications that it takes to find and to check the columns of so many cells. */
  public static double work(LineMesh mesh, int window) {
    return Math.min(work(mesh, window, false), work(mesh, window, true));
  }

  private static double work(LineMesh mesh, int window, boolean chained) {
    WaveEquations equations = mesh.equations();
    double band = (SplinePieces.NODES + 2.0 * mesh.reach()) * equations.size();
    double unknowns = (double) mesh.cells().size() * equations.size();
    int slopes = equations.formulas().stream().mapToInt(f -> f.named().size()).sum();
    double each = 200.0 * equations.fields() + 50 * slopes + 2 * band * equations.size();
    Tiling tiling = chained(mesh, new Indices(0, window));
    // So many cells' columns cost as much as a cell's own and its two bundles.
    double near = 2.0 * (tiling.length + tiling.gap + tiling.overlap);
    double work = unknowns * (each * (chained ? near : window) + 3 * band * band);
    return unknowns * band > MOST_ENTRIES ? Double.POSITIVE_INFINITY : work;
  }

  /** The ways to check the columns that the budget allows, from the cheapest to the sharpest. */
  static List<Tiling> layouts(LineMesh mesh, Witness.Inverse inverse) {
    Indices window = new Indices(inverse.from(), inverse.to());
    double whole = work(mesh, window.length(), false);
    List<Tiling> layouts = new ArrayList<>();
    if (work(mesh, window.length(), true) < whole) {
      layouts.add(chained(mesh, window));
    }
    if (whole <= MOST_WORK) {
      layouts.add(whole(mesh.equations(), mesh.cells().size(), window));
    }
    return layouts;
  }
}
