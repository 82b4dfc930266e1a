package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavecert.certificates.model.Model;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Symmetry;

/** Runs a {@link Scenario}: chooses the mesh from the front's scales, and follows the front. */
public final class Simulator {
  /** The work that a run with no settings aims to stay under, and that none may exceed. */
  private static final double USUAL = 4e10;

  private static final double LIMIT = 4e12;
  private static final int FRAMES = 240;

  /** A front stands if it moves less than this share of its width in the whole run. */
  public static final double STANDING = 1e-3;

  /** After so many steps the window looks for the front. */
  private static final int LOOK = 16;

  /** A spacing and a step to ask for. A run shortens them to fit its length and its time. */
  record Resolution(double dx, double dt) {}

  private final Dynamics dynamics;
  private final Magnitudes.Sizes sizes;
  private final Reaction reaction;
  private final Scenario scenario;
  private final double speed;
  private final double lambda;

  /** The data that select a speed, if the run starts from such. */
  private final Optional<State> tail;

  /** A front that a drift pushes back, or holds, starts in the middle and stays between walls. */
  private final boolean retreats;

  /** Whether the result is mirrored back into the file's x. */
  private final boolean flipped;

  /** The peak of the infected in the data given, or 0. A grid may see a lower one. */
  private final double givenHeight;

  private final double length;
  private final double duration;

  /** Threads may share it. */
  public Simulator(Model model, Scenario scenario) {
    boolean rightward =
        Forms.family(model) == Family.SYSTEM && model.formulation().equations().rightward();
    // A run's own front moves to the right. Given data keep the file's x.
    dynamics = new Dynamics(model, true, scenario.given().isEmpty() || rightward);
    flipped =
        scenario.given().isEmpty()
            && !rightward
            && (dynamics.fastestDrift() > 0 || dynamics.lattice() > 0);
    this.scenario = scenario;
    Magnitudes magnitudes = new Magnitudes(dynamics);
    Scenario.Pace pace =
        scenario.pace().orElseGet(() -> Scales.guess(dynamics, magnitudes, scenario));
    lambda = pace.lambda();
    // Against a drift the front forms at the pace that it has in the moving medium.
    speed =
        pace.eta().isPresent() || dynamics.fastestDrift() == 0
            ? Math.abs(pace.speed())
            : Math.max(
                Math.abs(pace.speed()),
                Math.min(dynamics.fastestDrift(), 2 * Scales.rate(dynamics, magnitudes) / lambda));
    retreats = scenario.given().isEmpty() && pace.speed() < 0.2 * speed;
    tail = pace.eta().map(eta -> magnitudes.tails(pace));
    givenHeight = scenario.given().map(data -> data.height(dynamics.infected)).orElse(0.0);
    sizes = magnitudes.sizes(speed * lambda);
    reaction = new Reaction(dynamics, sizes);
    double travel =
        Math.max((tail.isPresent() ? 120 : 240) / lambda, 40 * speed * dynamics.longestDelay());
    if (scenario.given().isPresent()) {
      length = scenario.given().get().to() - scenario.given().get().from();
      travel = Math.min(travel, length);
    } else {
      double window = (tail.isPresent() ? 80 : 150) / lambda + 30 * dynamics.longestJump();
      length = scenario.length().orElse(retreats ? window + 2 * travel : window);
    }
    duration = scenario.duration().orElse(travel / speed);
  }

  /**
   * Runs once, on the first mesh, telling {@code progress} the fraction done. {@link ErrorControl}
   * refines that mesh.
   *
   * @throws SimulationFailure if the run is past the limits, or a value stops being finite
   */
  public static Run run(Model model, Scenario scenario, DoubleConsumer progress) {
    return new Simulator(model, scenario).run(progress);
  }

  /** The same. */
  public Run run(DoubleConsumer progress) {
    return run(first(), progress);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The length over which the infected are expected to fall by the factor e. */
  public double width() {
    return 1 / lambda;
  }

  /** Of the run. */
  double duration() {
    return duration;
  }

  /** Whether the equations are linear while the sum of the infected stays below this. */
  public boolean isLinearUpTo(double infected) {
    return sizes.linear() || infected < typical();
  }

  /**
   * For each compartment, its level ahead, or else its density where the equations stop being
   * linear.
   */
  public static double[] typicalSizes(Model model) {
    Dynamics dynamics = new Dynamics(model, true, true);
    Magnitudes magnitudes = new Magnitudes(dynamics);
    double rate = Scales.rate(dynamics, magnitudes);
    return Arrays.stream(magnitudes.sizes(rate > 0 ? rate : 1).typical())
        .mapToDouble(WideDouble::toDouble)
        .toArray();
  }

  /** The compartments that the equations may make negative. */
  public static List<String> signed(Model model) {
    Dynamics dynamics = new Dynamics(model, true, true);
    Positivity signs = Positivity.of(dynamics);
    return IntStream.range(0, dynamics.size)
        .filter(c -> !signs.holdsFor(c))
        .mapToObj(dynamics.names::get)
        .toList();
  }

  /**
   * The speed below which a front counts as standing. A drift or a shift can cancel a speed, but
   * not its error.
   */
  double slowest() {
    return Math.max(
        STANDING * width() / duration, Symmetry.holds(dynamics.system) ? 0 : 0.01 * speed);
  }

  private double typical() {
    return Arrays.stream(dynamics.infected).mapToDouble(this::size).sum();
  }

  private double size(int compartment) {
    return sizes.typical()[compartment].toDouble();
  }

  Resolution first() {
    double dx = spacing(scenario.dx().orElse((tail.isPresent() ? 0.1 : 0.2) / lambda));
    return scenario.dt().isPresent()
        ? new Resolution(dx, scenario.dt().getAsDouble())
        : resolution(dx, Double.POSITIVE_INFINITY);
  }

  /** With a step that suits the front's scales, and is at most {@code allowed}. */
  Resolution resolution(double dx, double allowed) {
    double longest =
        Math.min(
            Math.min(allowed, 0.1 / (speed * lambda)),
            Math.min(duration / FRAMES, 0.6 * dx / dynamics.fastestDrift()));
    return new Resolution(dx, Cost.step(dynamics, dx, longest, USUAL / (cells(dx) * duration)));
  }

  /** On a lattice the shifts fall on the grid. Elsewhere the spacing divides the length. */
  private double spacing(double asked) {
    boolean lattice =
        scenario.dx().isEmpty() && scenario.given().isEmpty() && dynamics.lattice() > asked / 2;
    return lattice
        ? dynamics.lattice() / Math.ceil(dynamics.lattice() / asked - 1e-9)
        : length / cells(asked);
  }

  private double cells(double dx) {
    return Math.max(16, Math.ceil(length / dx - 1e-9));
  }

  private double steps(double dt) {
    return Math.ceil(duration / dt - 1e-9);
  }

  Run run(Resolution resolution, DoubleConsumer progress) {
    double dx = spacing(resolution.dx());
    double origin = scenario.given().map(Scenario.Given::from).orElse(0.0);
    for (double dt = resolution.dt(); ; ) {
      requireAffordable(new Resolution(dx, dt));
      SpaceTimeGrid mesh = new SpaceTimeGrid(origin, dx, (int) cells(dx) + 1, duration / steps(dt));
      try {
        return attempt(mesh, (long) steps(dt), notes(mesh, resolution.dt()), progress);
      } catch (Solver.StepTooLong e) {
        dt = e.better;
      }
    }
  }

  private Cost.Bill bill(Resolution resolution) {
    double dx = spacing(resolution.dx());
    double steps = steps(resolution.dt());
    return Cost.of(dynamics, cells(dx) + 1, steps, dx, duration / steps);
  }

  boolean affords(Resolution resolution, double work) {
    Cost.Bill bill = bill(resolution);
    return bill.memory() <= Cost.MEMORY && bill.work() <= work;
  }

  void requireAffordable(Resolution resolution) {
    Cost.Bill bill = bill(resolution);
    if (Double.isNaN(bill.work())) {
      throw new SimulationFailure(
          "the model's scales are past the limits of floating point; choose other units", true);
    }
    if (!affords(resolution, LIMIT)) {
      double steps = steps(resolution.dt());
      throw new SimulationFailure(
          String.format(
              Locale.ROOT,
              "%.3g points and %.3g steps of %.3g need %.3g MB and %.2g operations, past the limit"
                  + " of %.0f MB and %.0g; try a larger --dx or --dt, a shorter --time, or another --length",
              cells(resolution.dx()) + 1,
              steps,
              duration / steps,
              8e-6 * bill.memory(),
              bill.work(),
              8e-6 * Cost.MEMORY,
              LIMIT),
          true);
    }
  }

  /** On a mesh, at the start. */
  Solver solver(SpaceTimeGrid mesh, int shortestPatch) {
    double decay = tail.isPresent() ? lambda : Double.POSITIVE_INFINITY;
    Edge[] edges =
        scenario.given().isPresent() ? reaction.walls() : reaction.edges(speed, decay, mesh.dx());
    for (int row = 0; tail.isPresent() && row < dynamics.infected.length; row++) {
      double own = scenario.pace().orElseThrow().decay(row);
      if (own != decay) {
        edges[dynamics.infected[row]] =
            reaction.edges(speed, own, mesh.dx())[dynamics.infected[row]];
      }
    }
    Scheme scheme = new Scheme(reaction, mesh.dx(), mesh.dt(), edges, scenario.dt().isPresent());
    boolean steady = scenario.given().isPresent() || tail.isEmpty();
    return new Solver(scheme, mesh, start(mesh), steady, shortestPatch);
  }

  private Run attempt(SpaceTimeGrid mesh, long steps, List<String> notes, DoubleConsumer progress)
      throws Solver.StepTooLong {
    boolean walled = scenario.given().isPresent() || retreats;
    Solver solver = solver(mesh, Solver.PATCH);
    double[] start = solver.infected();
    double height = givenHeight > 0 ? givenHeight : Rows.max(start);
    double typical = sizes.linear() ? height : typical();
    Recorder recorder = new Recorder(!retreats && walled && leansRight(start), height, typical);
    recorder.record(0, mesh, start);
    for (long step = 0; step < steps; ) {
      long frame = ((step * FRAMES / steps + 1) * steps + FRAMES - 1) / FRAMES;
      step = walled ? frame : Math.min(frame, step - step % LOOK + LOOK);
      solver.advanceTo(step);
      if (!walled && step % LOOK == 0) {
        double[] infected = solver.infected();
        double level = Math.min(0.01 * Rows.max(infected), recorder.ceiling);
        solver.follow(Track.crossing(infected, solver.mesh(), level), 0.45 * length, 0.03 * length);
      }
      if (step == frame) {
        recorder.record(solver.time(), solver.mesh(), solver.infected());
        progress.accept((double) step / steps);
      }
    }
    Run run =
        new Run(
            List.copyOf(dynamics.names),
            solver.mesh(),
            duration,
            solver.state(),
            recorder.frames(),
            recorder.track(),
            notes);
    return flipped ? run.mirrored() : run;
  }

  private List<String> notes(SpaceTimeGrid mesh, double asked) {
    List<String> notes = new ArrayList<>();
    if (scenario.dt().isPresent() && mesh.dt() < duration / steps(asked)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A step of %.3g would be unstable, so %.3g was used.",
              asked,
              mesh.dt()));
    }
    if (scenario.given().isEmpty() && tail.isEmpty() && length * lambda < 60) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A window of length %.3g cuts off the leading edge, which slows the front.",
              length));
    }
    return notes;
  }

  /**
   * Between the last profiles of two runs, relative to their size. A compartment that does not
   * diffuse may keep a jump, so only its mean difference counts.
   */
  double distance(Run run, Run reference) {
    double largest = 0;
    for (int c = 0; c < dynamics.size; c++) {
      DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
      double height = 1e-6 * size(c);
      for (int k = 0; k < run.mesh().points(); k++) {
        double index = (run.mesh().x(k) - reference.mesh().origin()) / reference.mesh().dx();
        double other = Lagrange.at(reference.profiles()[c], index);
        gaps.accept(Math.abs(run.profiles()[c][k] - other));
        height = Math.max(height, Math.abs(other));
      }
      double gap = dynamics.diffusion[c] > 0 ? gaps.getMax() : gaps.getAverage();
      largest = Math.max(largest, gap / height);
    }
    return largest;
  }

  private State start(SpaceTimeGrid mesh) {
    if (scenario.given().isPresent()) {
      return scenario.given().get().seenAt(mesh.dx());
    }
    if (tail.isPresent()) {
      return (c, x, t) -> tail.get().at(c, x - 0.1 * length, t);
    }
    double radius = Math.max(3 / lambda, 4 * mesh.dx());
    return (c, x, t) -> {
      double y = retreats ? Math.max(0, x - length / 2) : x;
      double bump = Math.max(0, 1 - y * y / (radius * radius));
      return dynamics.system.isInfected(c) ? size(c) * StrictMath.pow(bump, 6) : dynamics.level[c];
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
