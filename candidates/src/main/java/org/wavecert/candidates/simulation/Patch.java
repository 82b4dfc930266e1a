package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps a stretch of the grid as if it were all of it. One thread works on it at a time. */
final class Patch {
  /** The share of the step by which each stage moves on from its base. */
  private static final double[] SHARES = {0.5, 0.5, 1, 1.0 / 6};

  final Interleaving grid;

  /** The grid's point that is the patch's first. */
  final int from;

  private final Scheme scheme;
  private final Edge[] edges;
  private final int[] places;
  private final int cells;
  private final int size;

  /** Of each compartment: the step's start, and its three later stages. */
  private final double[][][] stages;

  /** The rows that the passes see at each stage. */
  private final double[][][] tables;

  private final Scheme.Computation[] arguments;
  private final @Nullable Continuation[] ghosts;
  private final @Nullable ExponentialStep[] exponentials;
  private final Convolution[] averages;
  private final double[] scratch;

  Patch(Scheme scheme, Edge[] edges, int from, int points) {
    this.scheme = scheme;
    this.edges = edges;
    this.from = from;
    Dynamics dynamics = scheme.dynamics;
    size = dynamics.size;
    grid = new Interleaving(points);
    places = grid.places(0, points);
    cells = grid.cells();
    int stored = scheme.slots - scheme.result(size);
    int rows = 1 + stored + scheme.kernels.stream().mapToInt(Convolution::rows).sum();
    for (int c = 0; c < size; c++) {
      rows += 4 + (scheme.isExponential(c) ? ExponentialStep.ROWS : 0);
    }
    Workspace workspace = new Workspace(grid, rows);
    stages = new double[size][][];
    Arrays.setAll(stages, c -> workspace.take(4));
    scratch = workspace.take();
    ghosts = new Continuation[size];
    exponentials = new ExponentialStep[size];
    Edge ahead = edges[dynamics.infected[0]];
    for (int c = 0; c < size; c++) {
      ghosts[c] = scheme.readsNeighbours(c) ? Continuation.ghosts(grid, edges[c]) : null;
      if (scheme.isExponential(c)) {
        Edge forcing = new Edge(ahead.mirror(), dynamics.loss[c] * edges[c].level(), ahead.ratio());
        exponentials[c] =
            new ExponentialStep(scheme.propagators.get(c), edges[c], forcing, workspace);
      }
    }
    tables = new double[4][scheme.slots][];
    double[][] shared = workspace.take(stored);
    for (int stage = 0; stage < 4; stage++) {
      double[][] table = tables[stage];
      System.arraycopy(shared, 0, table, scheme.result(size), stored);
      for (int c = 0; c < size; c++) {
        ExponentialStep exponential = exponentials[c];
        table[c] = stages[c][stage];
        table[scheme.base(c)] = stages[c][stage == 3 ? 1 : 0];
        table[scheme.result(c)] =
            exponential == null ? stages[c][(stage + 1) % 4] : exponential.forcing[stage];
      }
    }
    arguments = scheme.arguments.toArray(Scheme.Computation[]::new);
    averages = new Convolution[edges.length - size];
    Arrays.setAll(
        averages,
        a ->
            new Convolution(
                scheme.kernels.get(a),
                edges[size + a],
                scheme.reaction.clipsEachStage(size + a),
                workspace));
  }

  void sample(State state, SpaceTimeGrid mesh, double t) {
    for (int c = 0; c < size; c++) {
      double unit = scheme.reaction.unit(c);
      for (int k = 0; k < places.length; k++) {
        stages[c][0][places[k]] = state.at(c, mesh.x(from + k), t) / unit;
      }
      clip(c, stages[c][0]);
      Rows.flush(stages[c][0]);
    }
  }

  private void clip(int c, double[] row) {
    if (scheme.reaction.signs.holdsFor(c)) {
      Rows.clip(row);
    }
  }

  /** Records the state as one step of the past. */
  void recall() {
    average(0);
    Arrays.stream(averages).forEach(Convolution::forgetSum);
  }

  /** The past so far was constant. */
  void markCorner() {
    Arrays.stream(averages).forEach(Convolution::markCorner);
  }

  /**
   * Makes so many steps.
   *
   * @return if asked for, the {@link #force} before the first
   */
  double advance(int steps, boolean measured) {
    double force = 0;
    for (int step = 0; step < steps; step++) {
      for (int stage = 0; stage < 4; stage++) {
        evaluate(stage);
        if (measured && step == 0 && stage == 0) {
          force = force();
        }
        propagate(stage);
      }
    }
    return force;
  }

  private void average(int stage) {
    double[][] table = tables[stage];
    for (int a = 0; a < averages.length; a++) {
      if (averages[a].reads(stage)) {
        run(arguments[a].passes(), table, 0);
      }
      table[size + a] = averages[a].apply(stage, table[arguments[a].slot()]);
    }
  }

  private void run(Fusion.Pass[] passes, double[][] table, double step) {
    for (Fusion.Pass pass : passes) {
      pass.run(table, step, cells);
    }
  }

  private void evaluate(int stage) {
    for (int c = 0; c < size; c++) {
      double[][] v = stages[c];
      Continuation continuation = ghosts[c];
      if (continuation != null) {
        continuation.copy(v[stage], v[stage]);
      }
      if (stage == 3 && exponentials[c] == null) {
        Rows.gatherStages(v[0], v[1], v[2], v[3]);
      }
    }
    average(stage);
    run(scheme.equations, tables[stage], SHARES[stage] * scheme.dt);
  }

  private void propagate(int stage) {
    for (int c = 0; c < size; c++) {
      ExponentialStep exponential = exponentials[c];
      if (exponential != null) {
        exponential.advance(stage, stages[c]);
        if (scheme.reaction.clipsEachStage(c)) {
          Rows.clip(stages[c][(stage + 1) % 4]);
        }
      }
    }
  }

  /**
   * The largest rate at which a ripple is pulled back, counted for more where diffusion leaves less
   * room for it; or at which it grows, if the step is watched.
   */
  private double force() {
    double largest = 0;
    for (Scheme.Restoring rate : scheme.restoring) {
      run(rate.computation().passes(), tables[0], 0);
      double[] row = tables[0][rate.computation().slot()];
      grid.blank(row);
      largest = Math.max(largest, Rows.max(row, rate.weight(), scheme.watched ? -1 : 0));
    }
    return largest;
  }

  /** Cuts off ripples and tiny values. */
  void tidy() {
    for (int c = 0; c < size; c++) {
      grid.blank(stages[c][0]);
      clip(c, stages[c][0]);
      Rows.flush(stages[c][0]);
    }
  }

  /** After {@link #tidy}, the first compartment that is not finite, or else their number. */
  int broken() {
    int c = 0;
    while (c < size && Rows.isFinite(stages[c][0])) {
      c++;
    }
    return c;
  }

  /** The rows that the last so many steps have written, and that later ones read. */
  List<double[]> changed(int steps) {
    List<double[]> rows = new ArrayList<>();
    for (double[][] v : stages) {
      rows.add(v[0]);
    }
    for (Convolution average : averages) {
      average.addChanged(steps, rows);
    }
    return rows;
  }

  /** Writes a compartment at the grid's points from one to before another. */
  void read(int compartment, int first, int end, double[] out) {
    double[] u = stages[compartment][0];
    Rows.combine(scratch, scheme.reaction.unit(compartment), u, 0, u);
    unpack(first, end, out);
  }

  /** The same for the sum of the infected compartments' absolute values. */
  void readInfected(int first, int end, double[] out) {
    boolean empty = true;
    for (int c : scheme.dynamics.infected) {
      double[] u = stages[c][0];
      Rows.addSize(scratch, empty ? 0 : 1, empty ? u : scratch, scheme.reaction.unit(c), u);
      empty = false;
    }
    unpack(first, end, out);
  }

  private void unpack(int first, int end, double[] out) {
    for (int k = first; k < end; k++) {
      out[k] = scratch[places[k - from]];
    }
  }

  /** Moves the window to the right. */
  void slide(int by) {
    for (int c = 0; c < size; c++) {
      Continuation.slide(grid, edges[c], by, List.of(stages[c][0]), scratch);
    }
    Arrays.stream(averages).forEach(average -> average.slide(by));
  }
}
