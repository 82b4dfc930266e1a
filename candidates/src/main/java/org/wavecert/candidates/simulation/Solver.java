package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wavecert.candidates.numeric.Interrupts;
import org.wavecert.certificates.Lists;

/** Steps the equations on a uniform grid: sixth order in space, fourth in time. */
final class Solver {
  /** The step times the fastest rate of the summands and the drift may not exceed this. */
  static final double STIFFNESS = 1.1;

  /** The step was too long for the force of infection. A run starts again with a shorter one. */
  static final class StepTooLong extends Exception {
    private static final long serialVersionUID = 1L;
    final double better;

    StepTooLong(double better) {
      this.better = better;
    }
  }

  private final Dynamics dynamics;
  private final Reaction reaction;
  private final Propagator[] propagators;
  private final Edge[] edges;
  private final Edge[] forcingEdges;
  private final double[][][] rates;
  private final double[][] halfway;
  private final double[][] scratch;
  private final double[] sum;
  private final List<Optional<Taps>> drifts;

  /** A step that the user chose is watched at every turn, and against growth too. */
  private final boolean watched;

  private double[][] u;
  private double[][] next;
  private SpaceTimeGrid mesh;
  private long steps;

  /** What is left of the stable range for the force of infection. */
  private double room = STIFFNESS;

  Solver(Dynamics dynamics, SpaceTimeGrid mesh, Edge[] edges, State start, boolean watched) {
    this.dynamics = dynamics;
    this.watched = watched;
    drifts =
        Lists.tabulate(
            dynamics.size,
            c ->
                dynamics.drift[c] == 0
                    ? Optional.empty()
                    : Optional.of(Taps.drift(dynamics.drift[c], mesh.dx())));
    this.mesh = mesh;
    this.edges = edges.clone();
    int size = dynamics.size;
    Edge ahead = edges[dynamics.infected[0]];
    propagators = new Propagator[size];
    forcingEdges = new Edge[size];
    for (int c = 0; c < size; c++) {
      propagators[c] = Propagator.of(dynamics.diffusion[c], dynamics.loss[c], mesh);
      double limit = Propagator.explicitStep(dynamics.diffusion[c], dynamics.loss[c], mesh.dx());
      if (!dynamics.system.isInfected(c) && !propagators[c].exponential() && mesh.dt() > limit) {
        room =
            Math.min(room, 2.75 - Propagator.load(dynamics.diffusion[c], dynamics.loss[c], mesh));
      }
      forcingEdges[c] =
          new Edge(ahead.mirror(), dynamics.loss[c] * dynamics.level[c], ahead.ratio());
    }
    rates = new double[4][size][mesh.points()];
    halfway = new double[size][mesh.points()];
    scratch = GridConvolution.scratch(mesh.points());
    sum = new double[mesh.points()];
    u = new double[size][mesh.points()];
    next = new double[size][mesh.points()];
    reaction = new Reaction(dynamics, mesh, edges);
    reaction.recall(start, mesh);
    Reaction.sample(start, mesh, 0, u);
  }

  SpaceTimeGrid mesh() {
    return mesh;
  }

  double time() {
    return steps * mesh.dt();
  }

  /** The densities now. The next step overwrites them. */
  double[][] state() {
    return u;
  }

  /** The sum of the infected compartments. */
  double[] infected() {
    double[] total = new double[mesh.points()];
    for (int c : dynamics.infected) {
      Rows.add(total, 1, u[c]);
    }
    return total;
  }

  void step() throws StepTooLong {
    Interrupts.check();
    evaluate(0, u);
    if (steps % 8 == 0 || (watched && steps < 256)) {
      double force = reaction.force(watched) + dynamics.fastestDrift() / mesh.dx();
      if (force * mesh.dt() > room && Double.isFinite(force)) {
        throw new StepTooLong(
            Math.max(Math.min(0.55 * STIFFNESS / force, 0.65 * mesh.dt()), mesh.dt() / 16));
      }
    }
    for (int c = 0; c < u.length; c++) {
      advanceHalf(c, halfway[c], u[c], rates[0][c]);
    }
    evaluate(1, halfway);
    for (int c = 0; c < u.length; c++) {
      advanceHalf(c, next[c], u[c], rates[1][c]);
    }
    evaluate(2, next);
    for (int c = 0; c < u.length; c++) {
      if (propagators[c].exponential()) {
        Rows.combine(sum, 2, rates[2][c], -1, rates[0][c]);
        advanceHalf(c, next[c], halfway[c], sum);
      } else {
        Rows.advance(next[c], u[c], mesh.dt(), rates[2][c]);
      }
    }
    evaluate(3, next);
    steps++;
    for (int c = 0; c < u.length; c++) {
      advanceWhole(c);
    }
    double[][] previous = u;
    u = next;
    next = previous;
  }

  private void evaluate(int stage, double[][] v) {
    double[][] rate = rates[stage];
    for (int c = 0; c < v.length; c++) {
      double supply = dynamics.supply[c];
      if (propagators[c].exponential()) {
        Arrays.fill(rate[c], supply);
        continue;
      }
      double factor = dynamics.diffusion[c] / (mesh.dx() * mesh.dx());
      double centre = factor * GridConvolution.SECOND_DERIVATIVE.weights()[0];
      Rows.affine(rate[c], centre - dynamics.loss[c], v[c], supply);
      if (factor > 0) {
        GridConvolution.SECOND_DERIVATIVE.addNeighbours(rate[c], factor, v[c], edges[c], scratch);
      }
    }
    for (int c = 0; c < v.length; c++) {
      if (drifts.get(c).isPresent()) {
        drifts.get(c).get().addTo(rate[c], v[c], edges[c], scratch[0]);
      }
    }
    reaction.addTo(rate, stage, v);
  }

  private void advanceHalf(int c, double[] out, double[] from, double[] rate) {
    Propagator p = propagators[c];
    if (p.exponential()) {
      Arrays.fill(out, 0);
      p.half().addTo(out, from, edges[c], scratch);
      p.halfForcing().addTo(out, rate, forcingEdges[c], scratch);
      Rows.clip(out);
    } else {
      Rows.advance(out, from, mesh.dt() / 2, rate);
    }
  }

  private void advanceWhole(int c) {
    Propagator p = propagators[c];
    double[] out = next[c];
    if (p.exponential()) {
      Arrays.fill(out, 0);
      Rows.combine(sum, 0.5, rates[1][c], 0.5, rates[2][c]);
      p.whole().addTo(out, u[c], edges[c], scratch);
      p.first().addTo(out, rates[0][c], forcingEdges[c], scratch);
      p.middle().addTo(out, sum, forcingEdges[c], scratch);
      p.last().addTo(out, rates[3][c], forcingEdges[c], scratch);
      Rows.clip(out);
    } else {
      Rows.advance(out, u[c], mesh.dt() / 6, rates[0][c], rates[1][c], rates[2][c], rates[3][c]);
    }
    if (!Rows.isFinite(out)) {
      throw new SimulationFailure(
          String.format(
              Locale.ROOT,
              "%s stopped being finite at t = %.6g: a formula is undefined there, or the"
                  + " solution blows up",
              dynamics.names.get(c),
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
      for (int c = 0; c < u.length; c++) {
        edges[c].shift(u[c], cells, u[c]);
      }
      reaction.slide(cells);
      mesh = new SpaceTimeGrid(mesh.x(cells), mesh.dx(), mesh.points(), mesh.dt());
    }
  }
}
