package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;

/** Runs a {@link Scenario}: chooses the mesh from the front's scales, and follows the front. */
public final class Simulator {
  /** The work that a run with no settings aims to stay under, and that none may exceed. */
  private static final double USUAL = 4e10;

  private static final double LIMIT = 4e12;
  private static final int FRAMES = 240;

  private final Dynamics dynamics;
  private final Scenario scenario;
  private final double speed;
  private final double lambda;
  private final Optional<double[]> eta;

  /** A front that a drift pushes back, or holds, starts in the middle and stays between walls. */
  private final boolean retreats;

  /** Whether the result is mirrored back into the file's x. */
  private final boolean flipped;

  private final double length;
  private final double duration;
  private final List<String> notes = new ArrayList<>();

  private Simulator(Model model, Scenario scenario) {
    boolean rightward = model.family() == Family.SYSTEM && model.equations().rightward();
    // A run's own front moves to the right. Given data keep the file's x.
    dynamics = new Dynamics(model, true, scenario.given().isEmpty() || rightward);
    flipped =
        scenario.given().isEmpty()
            && !rightward
            && (dynamics.fastestDrift() > 0 || dynamics.lattice() > 0);
    this.scenario = scenario;
    Scenario.Pace pace = scenario.pace().orElseGet(() -> guess(dynamics));
    lambda = pace.lambda();
    // Against a drift the front forms at the pace that it has in the moving medium.
    speed =
        pace.eta().isPresent() || dynamics.fastestDrift() == 0
            ? Math.abs(pace.speed())
            : Math.max(
                Math.abs(pace.speed()),
                Math.min(dynamics.fastestDrift(), 2 * dynamics.fastestGain() / lambda));
    retreats = scenario.given().isEmpty() && pace.speed() < 0.2 * speed;
    eta = pace.eta();
    double travel =
        Math.max((eta.isPresent() ? 120 : 240) / lambda, 40 * speed * dynamics.longestDelay());
    if (scenario.given().isPresent()) {
      length = scenario.given().get().to() - scenario.given().get().from();
      travel = Math.min(travel, length);
    } else {
      double window = (eta.isPresent() ? 80 : 150) / lambda + 30 * dynamics.longestJump();
      length = scenario.length().orElse(retreats ? window + 2 * travel : window);
    }
    duration = scenario.duration().orElse(travel / speed);
  }

  /**
   * Runs to the end, telling {@code progress} the fraction done.
   *
   * @throws SimulationFailure if the run is past the limits, or a value stops being finite
   */
  public static Run run(Model model, Scenario scenario, DoubleConsumer progress) {
    return new Simulator(model, scenario).run(progress);
  }

  private Run run(DoubleConsumer progress) {
    double dx = scenario.dx().orElse((eta.isPresent() ? 0.1 : 0.2) / lambda);
    // On a lattice the shifts fall on the grid.
    boolean lattice =
        scenario.dx().isEmpty() && scenario.given().isEmpty() && dynamics.lattice() > dx / 2;
    dx = lattice ? dynamics.lattice() / Math.ceil(dynamics.lattice() / dx) : dx;
    double cells = Math.max(16, Math.ceil(length / dx - 1e-9));
    dx = lattice ? dx : length / cells;
    double longest =
        Math.min(
            0.1 / (speed * lambda),
            Math.min(duration / FRAMES, 0.6 * dx / dynamics.fastestDrift()));
    double dt = scenario.dt().orElse(Cost.step(dynamics, dx, longest, USUAL / (cells * duration)));
    double asked = dt;
    while (true) {
      double steps = Math.ceil(duration / dt - 1e-9);
      dt = duration / steps;
      requireAffordable(cells + 1, dx, dt, steps);
      double origin = scenario.given().map(Scenario.Given::from).orElse(0.0);
      try {
        return attempt(
            new SpaceTimeGrid(origin, dx, (int) cells + 1, dt), (long) steps, asked, progress);
      } catch (Solver.StepTooLong e) {
        dt = e.better;
      }
    }
  }

  /** Scales for a model without c*, from its rates alone. */
  private static Scenario.Pace guess(Dynamics dynamics) {
    double rate = Math.max(dynamics.fastestLoss(), dynamics.fastestGain());
    rate = rate > 0 ? rate / (1 + rate * dynamics.longestDelay()) : 1;
    double width = Math.sqrt(Rows.max(dynamics.diffusion) / rate) + dynamics.longestJump();
    width = width > 0 ? width : 1;
    return new Scenario.Pace(2 * rate * width, 1 / width, Optional.empty());
  }

  private void requireAffordable(double points, double dx, double dt, double steps) {
    double memory = points * Cost.memory(dynamics, dt);
    // A stencil that is wider than the grid is folded back point by point.
    boolean folded = GridConvolution.radius(Rows.max(dynamics.diffusion), dx, dt) > 2 * points;
    double work = (folded ? 30 * points + 2000 : points) * steps * Cost.work(dynamics, dx, dt);
    if (Double.isNaN(work)) {
      throw new SimulationFailure(
          "the model's scales are past the limits of floating point; choose other units", true);
    }
    if (!(memory <= Cost.MEMORY && work <= LIMIT)) {
      throw new SimulationFailure(
          String.format(
              Locale.ROOT,
              "%.3g points and %.3g steps of %.3g need %.3g MB and %.2g operations, past the limit"
                  + " of %.0f MB and %.0g; try a larger --dx or --dt, a shorter --time, or another --length",
              points,
              steps,
              dt,
              8e-6 * memory,
              work,
              8e-6 * Cost.MEMORY,
              LIMIT),
          true);
    }
  }

  private Run attempt(SpaceTimeGrid mesh, long steps, double asked, DoubleConsumer progress)
      throws Solver.StepTooLong {
    boolean walled = scenario.given().isPresent() || retreats;
    Edge[] edges =
        dynamics.edges(speed, eta.isPresent() ? lambda : Double.POSITIVE_INFINITY, mesh.dx());
    if (scenario.given().isPresent()) {
      Arrays.fill(edges, Edge.MIRROR);
    }
    Solver solver = new Solver(dynamics, mesh, edges, start(mesh), scenario.dt().isPresent());
    Recorder recorder = new Recorder(!retreats && walled && leansRight(solver.infected()));
    recorder.record(0, mesh, solver.infected());
    for (long step = 1; step <= steps; step++) {
      solver.step();
      if (!walled && step % 16 == 0) {
        double[] infected = solver.infected();
        double x = Track.crossing(infected, solver.mesh(), 0.01 * Rows.max(infected));
        solver.follow(x, 0.45 * length, 0.03 * length);
      }
      if (step * FRAMES / steps > (step - 1) * FRAMES / steps) {
        recorder.record(solver.time(), solver.mesh(), solver.infected());
        progress.accept((double) step / steps);
      }
    }
    explain(mesh, asked);
    Run run =
        new Run(
            List.copyOf(dynamics.names),
            solver.mesh(),
            duration,
            solver.state(),
            recorder.frames(),
            recorder.track(),
            List.copyOf(notes));
    return flipped ? run.mirrored() : run;
  }

  private void explain(SpaceTimeGrid mesh, double asked) {
    if (scenario.dt().isPresent() && mesh.dt() < duration / Math.ceil(duration / asked)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A step of %.3g would be unstable, so %.3g was used.",
              asked,
              mesh.dt()));
    }
    if (mesh.dt() * Math.max(dynamics.fastestLoss() / 2, 2 * speed * lambda) > 1) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A step of %.3g is too long for the fastest rate, so the result may be far off: try a smaller --dt.",
              mesh.dt()));
    }
    if (mesh.dx() * lambda > 1) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A spacing of %.3g is wider than the front's edge, %.3g: try a smaller --dx.",
              mesh.dx(),
              1 / lambda));
    }
    if (scenario.given().isEmpty() && eta.isEmpty() && length * lambda < 60) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A window of length %.3g cuts off the leading edge, which slows the front.",
              length));
    }
  }

  private State start(SpaceTimeGrid mesh) {
    if (scenario.given().isPresent()) {
      return scenario.given().get().state();
    }
    if (eta.isPresent()) {
      State tail = FrontSimulation.tail(dynamics, speed, lambda, eta.get());
      return (c, x, t) -> tail.at(c, x - 0.1 * length, t);
    }
    double height = dynamics.onset(speed * lambda);
    double radius = Math.max(3 / lambda, 4 * mesh.dx());
    return (c, x, t) -> {
      double y = retreats ? Math.max(0, x - length / 2) : x;
      double bump = Math.max(0, 1 - y * y / (radius * radius));
      return dynamics.system.isInfected(c) ? height * StrictMath.pow(bump, 6) : dynamics.level[c];
    };
  }

  private static boolean leansRight(double[] infected) {
    double moment = 0;
    for (int k = 0; k < infected.length; k++) {
      moment += infected[k] * (k - 0.6 * (infected.length - 1));
    }
    return moment > 0;
  }
}
