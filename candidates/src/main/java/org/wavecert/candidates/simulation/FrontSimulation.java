package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.model.Model;

/**
 * The wave of a speed c > c*, found by running the equations from data that decay like η e^{λ₁x}
 * until the profile stops changing, on finer and finer grids. Lengths here are in units of 1/λ₁.
 */
public final class FrontSimulation {
  private static final double BUDGET = 4e10;
  private static final double TOLERANCE = 4e-6;
  private static final double AHEAD = 24;

  /** The profile is compared with itself each time it has travelled this far. */
  private static final double LAP = 6;

  private final Dynamics dynamics;
  private final Reaction reaction;
  private final State tail;
  private final double speed;
  private final double lambda;
  private final double[] eta;
  private final double drop;

  /** What the mirror at the window's back disturbs. */
  private final double margin;

  private double behind = 24;
  private double longestStep = Double.POSITIVE_INFINITY;
  private double budget;

  private FrontSimulation(
      Model model, double speed, double lambda, double[] eta, double drop, double budget) {
    dynamics = new Dynamics(model, false, true);
    Magnitudes magnitudes = new Magnitudes(dynamics);
    reaction = new Reaction(dynamics, magnitudes.sizes(speed * lambda));
    tail = magnitudes.tail(speed, lambda, eta);
    this.speed = speed;
    this.lambda = lambda;
    this.eta = eta.clone();
    this.drop = drop;
    this.budget = budget;
    double slowest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < dynamics.size; c++) {
      slowest = Math.min(slowest, dynamics.fading(c, speed) / lambda);
    }
    margin = Math.min(300, 3 + 13 / slowest + 12 * lambda * dynamics.longestJump());
  }

  /**
   * Samples from where the infected are below 1e-6 of their largest value to well past the point at
   * which every susceptible compartment has made the fraction {@code drop} of its fall. The work is
   * bounded: a stiff model gets a coarser front, with a larger {@link SimulatedFront#error()}.
   *
   * @param eta the null vector of Θ(λ₁, c), one entry per infected compartment
   * @throws SimulationFailure if the budget allows no run at all, or a value stops being finite
   */
  public static SimulatedFront run(
      Model model, double speed, double lambda, double[] eta, double drop) {
    return run(model, speed, lambda, eta, drop, BUDGET);
  }

  static SimulatedFront run(
      Model model, double speed, double lambda, double[] eta, double drop, double budget) {
    return new FrontSimulation(model, speed, lambda, eta, drop, budget).refine();
  }

  private SimulatedFront refine() {
    SimulatedFront best = null;
    double bestSpacing = 0;
    double error = Double.POSITIVE_INFINITY;
    double spacing = 0.25;
    while (error > TOLERANCE) {
      Optional<SimulatedFront> settled = settle(spacing, best);
      if (settled.isEmpty()) {
        break;
      }
      SimulatedFront front = settled.get();
      if (best != null && spacing < bestSpacing) {
        // Fourth order: halving the mesh leaves a fifteenth of the change.
        error = Math.max(front.error(), window(front).distance(best) / 15);
      }
      best = front;
      bestSpacing = spacing;
      if (reach(front) > front.xi()[front.xi().length - 1]) {
        behind *= 2;
        error = Double.POSITIVE_INFINITY;
      } else {
        spacing /= 2;
        longestStep /= 2;
      }
    }
    if (best == null) {
      throw new SimulationFailure(
          "the model's rates differ too much to simulate a front within the budget");
    }
    SimulatedFront cut = window(best);
    return new SimulatedFront(cut.xi(), cut.columns(), error);
  }

  /** One grid's front, with its last change as the error. Empty if the budget does not reach. */
  private Optional<SimulatedFront> settle(double spacing, @Nullable SimulatedFront guess) {
    double dx = spacing / lambda;
    double points = Math.ceil((margin + behind + AHEAD + LAP) / spacing);
    double least = behind + 2 * LAP;
    while (true) {
      // Part of the budget is kept for the finer grids.
      double share = guess == null ? budget / 4 : budget;
      double allowed = share / (points * 12 * least / (speed * lambda));
      double longest = Math.min(0.6 * dx / speed, longestStep);
      double dt = Cost.step(dynamics, dx, longest, allowed);
      double perLap = points * Cost.work(dynamics, dx, dt) * Math.ceil(LAP / (speed * lambda * dt));
      if (perLap * least / LAP > budget || points * Cost.memory(dynamics, dt) > Cost.MEMORY) {
        return Optional.empty();
      }
      double origin = -(margin + behind) / lambda - (guess == null ? 0 : front(guess));
      Solver solver =
          new Solver(
              new Scheme(reaction, dx, dt, reaction.edges(speed, lambda, dx), false),
              new SpaceTimeGrid(origin, dx, (int) points, dt),
              guess == null ? tail : resume(guess),
              false,
              Solver.PATCH);
      try {
        SimulatedFront front = travel(solver, least, perLap, budget - share);
        longestStep = dt;
        return Optional.of(front);
      } catch (Solver.StepTooLong e) {
        longestStep = e.better;
      }
    }
  }

  private SimulatedFront travel(Solver solver, double least, double perLap, double reserve)
      throws Solver.StepTooLong {
    SimulatedFront last = null;
    for (int lap = 1; ; lap++) {
      budget -= perLap;
      for (int part = 1; part <= 3; part++) {
        double until = (lap - 1 + part / 3.0) * LAP / (speed * lambda);
        solver.advanceTo((long) Math.ceil(until / solver.mesh().dt()));
        double[] infected = solver.infected();
        double x = Track.crossing(infected, solver.mesh(), 0.1 * Rows.max(infected));
        solver.follow(x, (margin + behind) / lambda, 1 / lambda);
      }
      SimulatedFront now = profile(solver);
      double change = last == null ? Double.POSITIVE_INFINITY : window(now).distance(last);
      boolean spent = budget - perLap < reserve;
      if (lap * LAP >= least && (change < TOLERANCE / 10 || spent)) {
        return new SimulatedFront(now.xi(), now.columns(), change);
      }
      last = now;
    }
  }

  private State resume(SimulatedFront front) {
    return (c, x, t) -> {
      double xi = speed * t - x;
      double first = front.xi()[0];
      if (xi >= first) {
        return front.at(c, xi);
      }
      double level = dynamics.level[c];
      return level + (front.columns()[c][0] - level) * StrictMath.exp(lambda * (xi - first));
    };
  }

  /** The grid without its margin, from the leading edge backwards. */
  private SimulatedFront profile(Solver solver) {
    SpaceTimeGrid mesh = solver.mesh();
    int last = mesh.points() - 1;
    int count = mesh.points() - (int) (margin / lambda / mesh.dx());
    double first = StrictMath.log(solver.infected()[last] / Arrays.stream(eta).sum()) / lambda;
    if (!Double.isFinite(first)) {
      throw new SimulationFailure("the infection died out instead of forming a front");
    }
    double[] xi = new double[count];
    Arrays.setAll(xi, k -> first + k * mesh.dx());
    double[][] columns = new double[dynamics.size][count];
    double[][] state = solver.state();
    for (int c = 0; c < columns.length; c++) {
      double[] row = state[c];
      Arrays.setAll(columns[c], k -> row[last - k]);
    }
    return new SimulatedFront(xi, columns, Double.POSITIVE_INFINITY);
  }

  /** The first ξ at which an infected compartment has this fraction of its largest value. */
  private double rise(SimulatedFront front, double fraction) {
    int first = front.xi().length - 1;
    for (int c : dynamics.infected) {
      double[] column = front.columns()[c];
      double level = fraction * Rows.max(column);
      int k = 0;
      while (k < first && column[k] < level) {
        k++;
      }
      first = k;
    }
    return front.xi()[first];
  }

  private double front(SimulatedFront front) {
    return rise(front, 0.1);
  }

  /**
   * The ξ that the samples must reach. It lies beyond them while a compartment is still falling.
   */
  private double reach(SimulatedFront front) {
    double start = front(front);
    double end = start;
    for (int c = 0; c < dynamics.infected[0]; c++) {
      double[] column = front.columns()[c];
      double level = dynamics.level[c];
      double fall = level - Arrays.stream(column).min().orElse(level);
      int k = 0;
      while (level - column[k] < drop * fall && fall > 1e-12 * level) {
        k++;
      }
      end = Math.max(end, front.xi()[k]);
    }
    return end + Math.max(8 / lambda, end - start);
  }

  private SimulatedFront window(SimulatedFront front) {
    double[] xi = front.xi();
    double dx = xi[1] - xi[0];
    int from = (int) Math.max(0, (rise(front, 1e-7) - xi[0]) / dx - 1);
    int to = (int) Math.min(xi.length, (reach(front) - xi[0]) / dx + 1);
    double[][] columns = new double[dynamics.size][];
    Arrays.setAll(columns, c -> Arrays.copyOfRange(front.columns()[c], from, to));
    return new SimulatedFront(Arrays.copyOfRange(xi, from, to), columns, front.error());
  }
}
