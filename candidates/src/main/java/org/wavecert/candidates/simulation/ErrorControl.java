package org.wavecert.candidates.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.wavecert.candidates.simulation.Simulator.Resolution;

/**
 * Refines a run until its speed is good to {@link #TOLERANCE}. Each run has two coarser companions:
 * one at twice the spacing, and one at twice the step as well. The differences estimate the errors
 * in space and in time apart, so that they cannot cancel, and exceed them at any order from 1 up.
 */
public final class ErrorControl {
  public static final double TOLERANCE = 1e-3;

  /** Without a front, the profiles are held to this share of their height. */
  private static final double PROFILES = 0.02;

  /** Where the front lies between two points is read only so well. */
  private static final double READING = 5e-5;

  /** What is left of the tolerance for each of space and time. */
  private static final double SHARE = (1 - READING / TOLERANCE) / 2;

  /** The work of a refined run. One that gives no speed to show gets a tenth of it. */
  private static final double BUDGET = 1e12;

  /** A value that is not finite may be the mesh's fault. So many finer ones are tried. */
  private static final int RETRIES = 2;

  /** What kept a run from the tolerance. */
  public enum Obstacle {
    SPACING,
    STEP,
    SPACING_AND_STEP,
    BUDGET
  }

  /**
   * @param error of the speed, from the grid and the step; empty if there is no estimate
   */
  public record Result(
      Run run, OptionalDouble speed, OptionalDouble error, Optional<Obstacle> obstacle) {}

  /** A run and its speed, or why there is none. */
  private record Trial(
      Optional<Run> run, OptionalDouble speed, Optional<SimulationFailure> failure) {
    Run finished() {
      return run.orElseThrow(failure::orElseThrow);
    }
  }

  /**
   * The errors are in units of what is tolerated.
   *
   * @param longest the step that an error in time has called for; infinite if none has
   */
  private record Estimate(
      Resolution resolution, double longest, Trial trial, double space, double time) {
    boolean needsSpacing() {
      return space > SHARE;
    }

    boolean needsStep() {
      return time > SHARE;
    }

    double error() {
      return space + time + READING / TOLERANCE;
    }
  }

  private final Simulator simulator;
  private final Scenario scenario;
  private final Function<Run, OptionalDouble> gauge;
  private final DoubleConsumer progress;
  private final double budget;
  private final Map<Resolution, Trial> trials = new ConcurrentHashMap<>();

  private ErrorControl(
      Simulator simulator,
      Function<Run, OptionalDouble> gauge,
      DoubleConsumer progress,
      double budget) {
    this.simulator = simulator;
    this.gauge = gauge;
    this.progress = progress;
    this.budget = budget;
    scenario = simulator.scenario();
  }

  /**
   * @param gauge reads the speed of a run, if it has a front
   * @param progress is told the fraction done of each run that may be shown
   * @throws SimulationFailure if the first run is past the limits, or values stop being finite
   */
  public static Result run(
      Simulator simulator, Function<Run, OptionalDouble> gauge, DoubleConsumer progress) {
    return run(simulator, gauge, progress, BUDGET);
  }

  static Result run(
      Simulator simulator,
      Function<Run, OptionalDouble> gauge,
      DoubleConsumer progress,
      double budget) {
    return new ErrorControl(simulator, gauge, progress, budget).result();
  }

  /** A mesh that the user chose is refined too, but only to measure its error. */
  private Result result() {
    Resolution first = simulator.first();
    simulator.requireAffordable(first);
    Estimate best = refine(first);
    boolean spacing = scenario.dx().isPresent() && best.resolution().dx() < first.dx();
    boolean step = scenario.dt().isPresent() && Double.isFinite(best.longest());
    Trial shown = best.trial();
    double error = best.error();
    if (spacing || step) {
      double dx = spacing ? first.dx() : best.resolution().dx();
      double dt = step ? first.dt() : Math.min(first.dt(), best.longest());
      shown = trial(new Resolution(dx, dt), progress);
      error += gap(shown, best.trial());
    }
    return new Result(
        shown.finished(),
        shown.speed(),
        shown.speed().isPresent() && Double.isFinite(error)
            ? OptionalDouble.of(error * tolerated(best.trial().speed().orElseThrow()))
            : OptionalDouble.empty(),
        error <= 1
            ? Optional.empty()
            : Optional.of(
                obstacle(
                    spacing || (scenario.dx().isPresent() && best.needsSpacing()),
                    step || (scenario.dt().isPresent() && best.needsStep()))));
  }

  private static Obstacle obstacle(boolean spacing, boolean step) {
    if (spacing) {
      return step ? Obstacle.SPACING_AND_STEP : Obstacle.SPACING;
    }
    return step ? Obstacle.STEP : Obstacle.BUDGET;
  }

  private Estimate refine(Resolution first) {
    Estimate best = estimate(first, Double.POSITIVE_INFINITY);
    int failures = 0;
    for (Estimate last = best; last.error() > 1; ) {
      Trial trial = last.trial();
      double dt = trial.run().map(run -> run.mesh().dt()).orElse(last.resolution().dt());
      double dx = last.resolution().dx() / (last.needsSpacing() ? 2 : 1);
      double longest = last.needsStep() ? dt / 2 : last.longest();
      boolean held = scenario.dt().isPresent() && Double.isInfinite(longest);
      Resolution finer = held ? new Resolution(dx, first.dt()) : simulator.resolution(dx, longest);
      boolean shown =
          trial.speed().isPresent()
              && (scenario.dx().isEmpty() || dx == first.dx())
              && (scenario.dt().isEmpty() || held);
      if (trial.failure().filter(SimulationFailure::isPastLimit).isPresent()
          || (trial.run().isEmpty() && failures++ == RETRIES)
          || !simulator.affords(finer, shown ? budget : budget / 10)) {
        break;
      }
      last = estimate(finer, longest);
      best = last.trial().run().isPresent() || best.trial().run().isEmpty() ? last : best;
    }
    return best;
  }

  private Estimate estimate(Resolution resolution, double longest) {
    Resolution wider = new Resolution(2 * resolution.dx(), resolution.dt());
    Trial[] runs = new Trial[3];
    List<Runnable> tasks =
        List.of(
            () -> {
              runs[1] = trial(wider, done -> {});
              runs[2] = withAnotherStep(wider, runs[1]);
            },
            () -> runs[0] = trial(resolution, progress));
    tasks.parallelStream().forEach(Runnable::run);
    double space = gap(runs[0], runs[1]);
    double time = gap(runs[1], runs[2]);
    if (Double.isFinite(space) && Double.isFinite(time)) {
      SpaceTimeGrid fine = runs[0].finished().mesh();
      SpaceTimeGrid wide = runs[1].finished().mesh();
      // The grid may have too few points to be halved.
      space = wide.dx() > 1.5 * fine.dx() ? space : Double.POSITIVE_INFINITY;
      time *= Math.max(fine.dt(), wide.dt()) / Math.abs(runs[2].finished().mesh().dt() - wide.dt());
    }
    return new Estimate(
        resolution, longest, runs[0], space, runs[0].run().isEmpty() ? space : time);
  }

  /** At twice the step; or at half of it, if that is unstable. */
  private Trial withAnotherStep(Resolution resolution, Trial trial) {
    if (trial.run().isEmpty()) {
      return trial;
    }
    double dt = trial.finished().mesh().dt();
    Trial longer = trial(new Resolution(resolution.dx(), 2 * dt), done -> {});
    return longer.run().filter(run -> run.mesh().dt() > 1.5 * dt).isPresent()
        ? longer
        : trial(new Resolution(resolution.dx(), dt / 2), done -> {});
  }

  private Trial trial(Resolution resolution, DoubleConsumer told) {
    Trial trial = trials.get(resolution);
    if (trial == null) {
      try {
        Run run = simulator.run(resolution, told);
        trial = new Trial(Optional.of(run), gauge.apply(run), Optional.empty());
      } catch (SimulationFailure failure) {
        trial = new Trial(Optional.empty(), OptionalDouble.empty(), Optional.of(failure));
      }
      trials.put(resolution, trial);
    }
    return trial;
  }

  private double tolerated(double speed) {
    return TOLERANCE * Math.max(Math.abs(speed), simulator.slowest());
  }

  /** How far a trial is from a reference, in units of what is tolerated. */
  private double gap(Trial trial, Trial reference) {
    if (trial.run().isEmpty()
        || reference.run().isEmpty()
        || trial.speed().isPresent() != reference.speed().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    if (trial.speed().isEmpty()) {
      return simulator.distance(trial.finished(), reference.finished()) / PROFILES;
    }
    double speed = reference.speed().getAsDouble();
    return Math.abs(trial.speed().getAsDouble() - speed) / tolerated(speed);
  }
}
