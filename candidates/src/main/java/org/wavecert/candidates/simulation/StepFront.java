package org.wavecert.candidates.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.certificates.model.Model;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

/**
 * The front that a large introduction leads to.
 *
 * @param front in ξ, with the state ahead on the left
 * @param state what was introduced, on a half-line
 * @param steepness the rate of a logistic curve that is as steep
 */
public record StepFront(
    SimulatedFront front, double[] state, double speed, double steepness, double duration) {
  private static final int ATTEMPTS = 5;

  /** In widths of the front. */
  private static final double LENGTH = 160;

  /**
   * A state on the half of a domain that lies behind the front, and the state ahead on the other.
   */
  public static Scenario.Given step(Model model, double[] state, double length) {
    List<Interval> ahead = Settings.of(model, false).doubles().ahead();
    double side = isRightward(model) ? -1 : 1;
    return new Scenario.Given(
        -length / 2,
        length / 2,
        (c, x, t) -> c >= state.length ? 0 : side * x > 0 ? state[c] : ahead.get(c).mid(),
        new double[] {-length / 2, 0, length / 2});
  }

  private static boolean isRightward(Model model) {
    return Forms.family(model) == Family.SYSTEM && model.formulation().equations().rightward();
  }

  /** Between walls, for a time. */
  public static Scenario scenario(
      Model model, double[] state, double length, OptionalDouble duration) {
    OptionalDouble none = OptionalDouble.empty();
    return new Scenario(
        Optional.empty(), Optional.of(step(model, state, length)), none, none, none, duration);
  }

  /** Of the domain on which it settled. */
  public double length() {
    return front.xi()[front.xi().length - 1];
  }

  /** Runs for longer until the speed is steady, or is below {@code enough}. */
  public static Attempt<StepFront> of(Model model, double[] state, double enough) {
    try {
      Simulator first = new Simulator(model, scenario(model, state, 1e300, OptionalDouble.empty()));
      double length = LENGTH * first.width();
      double duration = first.duration() / 4;
      Attempt<StepFront> last = Attempt.failed("a large introduction dies out, or forms no front");
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        Run run =
            Simulator.run(
                model,
                scenario(model, state, length, OptionalDouble.of(duration)),
                done -> Interrupts.check());
        double[] at =
            DoubleStream.of(0.6, 0.8, 1).map(share -> position(model, run, share)).toArray();
        if (!(run.peak(duration) > 1e-3 * run.peak(0))
            && Math.abs(position(model, run, 0.1)) < 0.02 * length) {
          return last;
        }
        if (!(Math.abs(at[2]) < 0.35 * length)) {
          length *= 3;
          continue;
        }
        double speed = (at[1] - at[2]) / (0.2 * duration);
        StepFront found = of(model, run, state, speed);
        last = Attempt.of(found);
        double change = Math.abs(at[0] - 2 * at[1] + at[2]);
        // Newton's method mends the speed. Only beside the linear one must it be known well.
        double steady = Math.abs(speed - enough) < 0.15 * Math.abs(speed) ? 0.004 : 0.04;
        boolean wide = length * found.steepness > 60;
        if (wide
            && (change
                    < steady * (Math.abs(at[1] - at[2]) + 0.25 / found.steepness)
                        + blur(run, found.steepness)
                || (speed < enough && -at[2] * found.steepness > 15))) {
          break;
        }
        duration *= 3;
        length = Math.max(Math.max(length, 100 / found.steepness), 12 * Math.abs(at[2]));
      }
      return last;
    } catch (SimulationFailure failure) {
      return Attempt.failed("no front could be simulated: " + failure.getMessage());
    }
  }

  /**
   * The least ξ at which the infected are at a third of their peak, at a share of the run's time.
   */
  private static double position(Model model, Run run, double share) {
    Run.Frame frame = run.frames().get((int) Math.round(share * (run.frames().size() - 1)));
    double[] row = isRightward(model) ? Run.reversed(frame.infected()) : frame.infected();
    double level = Rows.max(row) / 3;
    int k = IntStream.range(0, row.length).filter(j -> row[j] >= level).findFirst().orElse(0);
    if (k == 0) {
      return Double.NaN;
    }
    double here = point(model, run, k, row.length);
    double before = point(model, run, k - 1, row.length);
    return frame.from()
        + run.mesh().dx() * (here - (here - before) * (row[k] - level) / (row[k] - row[k - 1]));
  }

  /** The point of the mesh, counted along ξ, that a frame's column was taken from. */
  private static int point(Model model, Run run, int column, int columns) {
    int points = run.mesh().points();
    return isRightward(model)
        ? points - 1 - Recorder.point(columns - 1 - column, points)
        : Recorder.point(column, points);
  }

  /** The error of a position. The frames of a long domain keep only some of its points. */
  private static double blur(Run run, double steepness) {
    Run.Frame frame = run.frames().get(run.frames().size() - 1);
    double spacing = (frame.to() - frame.from()) / (frame.infected().length - 1);
    return spacing * Math.min(1, spacing * steepness / 20);
  }

  private static StepFront of(Model model, Run run, double[] state, double speed) {
    SimulatedFront front = SimulatedFront.of(run, model.system().names(), isRightward(model));
    double[] row = front.columns()[model.system().place(0)];
    double slope =
        IntStream.range(1, row.length).mapToDouble(j -> row[j] - row[j - 1]).max().orElseThrow();
    return new StepFront(
        front, state, speed, 4 * slope / run.mesh().dx() / Rows.max(row), run.duration());
  }
}
