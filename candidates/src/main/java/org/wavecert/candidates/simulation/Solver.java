package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.columns.Interrupts;

/**
 * Steps the equations on a uniform grid: sixth order in space, fourth in time.
 *
 * <p>A long grid is cut into patches that overlap by more than a batch of steps reads. So the cores
 * meet only between batches, and every point gets the bits that one patch would give it.
 */
final class Solver {
  /** After so many steps the step is checked, and after so many the values. */
  private static final int BATCH = 8;

  private static final int LOOK = 4 * BATCH;

  /** A shorter patch would not repay its overlap, nor a thread's start. */
  static final int PATCH = 2000;

  /** The steps that are checked one by one, if the user chose them. */
  private static final int WATCHED = 32;

  /** The step was too long for the force of infection. A run starts again with a shorter one. */
  static final class StepTooLong extends Exception {
    private static final long serialVersionUID = 1L;
    final double better;

    StepTooLong(double better) {
      this.better = better;
    }
  }

  /** Places in one patch that take their values from places in another. */
  private record Overlap(int into, int[] targets, int from, int[] sources) {}

  private final Scheme scheme;
  private final List<Patch> patches = new ArrayList<>();
  private final List<Overlap> overlaps = new ArrayList<>();

  /** Patch p answers for the points from cuts[p] to before cuts[p + 1]. */
  private final int[] cuts;

  /** The steps between two exchanges, and the points that they read. */
  private final int batch;

  private final int halo;
  private SpaceTimeGrid mesh;
  private long steps;

  /**
   * @param steady whether the start is the same for all t ≤ 0
   */
  Solver(Scheme scheme, SpaceTimeGrid mesh, State start, boolean steady, int shortestPatch) {
    this.scheme = scheme;
    this.mesh = mesh;
    int reach = scheme.reach();
    int brief = Math.min(BATCH, Integer.highestOneBit(Math.max(1, 128 / reach)));
    halo = brief * reach;
    int count = (int) Math.max(1, mesh.points() / Math.max(shortestPatch, 8L * halo));
    // An even number keeps two, four or more cores equally busy.
    int even = Math.max(1, count - count % 2);
    batch = even == 1 ? BATCH : brief;
    cuts = new int[even + 1];
    Arrays.setAll(cuts, p -> (int) ((long) p * mesh.points() / even));
    for (int p = 0; p < even; p++) {
      int from = Math.max(0, cuts[p] - halo);
      int to = Math.min(mesh.points(), cuts[p + 1] + halo);
      Edge[] edges = p == even - 1 ? scheme.edges : scheme.reaction.walls();
      patches.add(new Patch(scheme, edges, from, to - from));
      if (p > 0) {
        overlaps.add(overlap(p, p - 1, cuts[p] - halo));
        overlaps.add(overlap(p - 1, p, cuts[p]));
      }
    }
    int past = scheme.recollection(steady);
    for (int back = past; back >= 0; back--) {
      for (Patch patch : patches) {
        if (back == past || !steady) {
          patch.sample(start, mesh, -back * mesh.dt());
        }
        if (back > 0) {
          patch.recall();
        }
      }
      exchange(back == past ? Integer.MAX_VALUE : 1);
    }
    if (steady) {
      patches.forEach(Patch::markCorner);
    }
  }

  private Overlap overlap(int into, int from, int first) {
    Patch target = patches.get(into);
    Patch source = patches.get(from);
    return new Overlap(
        into,
        target.grid.places(first - target.from, halo),
        from,
        source.grid.places(first - source.from, halo));
  }

  /** Mends the ends of each patch, after so many steps. */
  private void exchange(int made) {
    if (overlaps.isEmpty()) {
      return;
    }
    List<List<double[]>> rows = Lists.map(patches, patch -> patch.changed(made));
    for (Overlap overlap : overlaps) {
      for (int r = 0; r < rows.get(0).size(); r++) {
        double[] into = rows.get(overlap.into()).get(r);
        double[] from = rows.get(overlap.from()).get(r);
        for (int k = 0; k < halo; k++) {
          into[overlap.targets()[k]] = from[overlap.sources()[k]];
        }
      }
    }
  }

  SpaceTimeGrid mesh() {
    return mesh;
  }

  int patches() {
    return patches.size();
  }

  double time() {
    return steps * mesh.dt();
  }

  /** The densities now. */
  double[][] state() {
    patches.forEach(Patch::tidy);
    requireFinite();
    double[][] state = new double[scheme.dynamics.size][mesh.points()];
    for (int p = 0; p < patches.size(); p++) {
      for (int c = 0; c < state.length; c++) {
        patches.get(p).read(c, cuts[p], cuts[p + 1], state[c]);
      }
    }
    return state;
  }

  /** The sum of the infected compartments' absolute values. */
  double[] infected() {
    double[] row = new double[mesh.points()];
    for (int p = 0; p < patches.size(); p++) {
      patches.get(p).readInfected(cuts[p], cuts[p + 1], row);
    }
    return row;
  }

  /** Goes on until so many steps are made in all. */
  void advanceTo(long end) throws StepTooLong {
    double[] forces = new double[patches.size()];
    while (steps < end) {
      Interrupts.check();
      boolean early = scheme.watched && steps < WATCHED;
      boolean measured = early || steps % BATCH == 0;
      int count = early ? 1 : (int) Math.min(end - steps, batch - steps % batch);
      steps += count;
      IntConsumer work =
          p -> {
            forces[p] = patches.get(p).advance(count, measured);
            if (steps % BATCH == 0) {
              patches.get(p).tidy();
            }
          };
      if (patches.size() == 1) {
        work.accept(0);
      } else {
        IntStream.range(0, patches.size()).parallel().forEach(work);
      }
      double force = Rows.max(forces) + scheme.driftRate;
      if (measured && force * mesh.dt() > Scheme.STIFFNESS) {
        throw new StepTooLong(
            Math.max(Math.min(0.55 * Scheme.STIFFNESS / force, 0.65 * mesh.dt()), mesh.dt() / 16));
      }
      // What is not finite stays so.
      if (steps % (steps <= LOOK ? BATCH : LOOK) == 0) {
        requireFinite();
      }
      exchange(count);
    }
  }

  private void requireFinite() {
    int broken = scheme.dynamics.size;
    for (Patch patch : patches) {
      broken = Math.min(broken, patch.broken());
    }
    if (broken < scheme.dynamics.size) {
      throw new SimulationFailure(
          String.format(
              Locale.ROOT,
              "%s stopped being finite at t = %.6g: a formula is undefined there, or the"
                  + " solution blows up",
              scheme.dynamics.names.get(broken),
              time()));
    }
  }

  /**
   * Moves the window to the right, if its point {@code behind} lags x by at least {@code slack}.
   */
  void follow(double x, double behind, double slack) {
    double lag = x - behind - mesh.origin();
    if (lag >= slack) {
      int cells = (int) Math.min(lag / mesh.dx(), mesh.points() / 2.0);
      int most = overlaps.isEmpty() ? cells : halo;
      for (int left = cells; left > 0; left -= most) {
        for (Patch patch : patches) {
          patch.slide(Math.min(left, most));
        }
        exchange(Integer.MAX_VALUE);
      }
      mesh = new SpaceTimeGrid(mesh.x(cells), mesh.dx(), mesh.points(), mesh.dt());
    }
  }
}
