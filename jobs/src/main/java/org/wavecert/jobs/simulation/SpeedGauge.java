package org.wavecert.jobs.simulation;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.simulation.Track;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.form.Symmetry;

/** Reads the speed of a simulated front, with the lag that suits its kind. */
record SpeedGauge(Pacing pacing, Simulator simulator) {
  /** How a front falls behind ct. */
  enum Lag {
    NONE(""),
    PULLED(", allowing for the lag (3/2λ*) log t"),
    LINEAR(", allowing for the lag (1/2λ*) log t of unchecked growth"),
    FITTED(", allowing for a lag that grows like log t");

    final String allowance;

    Lag(String allowance) {
      this.allowance = allowance;
    }
  }

  /** Empty if no front forms. */
  OptionalDouble speed(Run run) {
    Track track = run.track();
    if (track.position().length == 0
        || (travelled(run) < simulator.width() && Symmetry.holds(pacing.model().system()))
        // A fading outbreak still spreads out, but it is no front.
        || (!pacing.thresholds().r0().contains(Side.ABOVE)
            && fades(run, track.time()[track.time().length - 1]))) {
      return OptionalDouble.empty();
    }
    double lambda = 1 / simulator.width();
    OptionalDouble speed =
        switch (lag(run)) {
          case NONE -> track.slope();
          case PULLED -> track.pulledSpeed(lambda);
          case LINEAR -> track.linearSpeed(lambda);
          case FITTED -> track.laggingSpeed();
        };
    boolean stands =
        Math.abs(speed.orElse(Double.NaN)) * run.duration() * lambda < Simulator.STANDING;
    return stands ? OptionalDouble.of(0) : speed;
  }

  Lag lag(Run run) {
    if (!isLocalised() || pacing.pace().flatMap(Scenario.Pace::eta).isPresent()) {
      return Lag.NONE;
    }
    if (critical().isEmpty() || !facesAsPaced(run)) {
      return run.track().lagsSteadily() ? Lag.FITTED : Lag.NONE;
    }
    return staysLinear(run) ? Lag.LINEAR : isPulled(run) ? Lag.PULLED : Lag.NONE;
  }

  private boolean staysLinear(Run run) {
    double[] time = run.track().time();
    return run.track().rising()
        && time.length > 0
        && simulator.isLinearUpTo(run.peak(time[time.length - 1]));
  }

  /** Whether the front is faster than c*, and no theorem says that it should not be. */
  boolean mayBePushed(Run run) {
    return critical().isPresent() && !isPulled(run) && !staysLinear(run);
  }

  /** The pace of the critical front, if that is the one to expect. */
  private Optional<Scenario.Pace> critical() {
    return pacing.pace().filter(pace -> pace.eta().isEmpty());
  }

  /** A front that is not proved to be pulled is taken for one if it is no faster than c*. */
  private boolean isPulled(Run run) {
    double slope = run.track().slope().orElse(Double.NaN);
    return pacing.pulled() || pacing.pace().filter(pace -> slope < pace.speed()).isPresent();
  }

  /** Whether the front that was followed faces the way that c* is for. */
  boolean facesAsPaced(Run run) {
    Model model = pacing.model();
    return simulator.scenario().given().isEmpty()
        || Symmetry.holds(model.system())
        || run.track().leftward() != model.formulation().equations().rightward();
  }

  private boolean isLocalised() {
    ReactionSystem system = pacing.model().system();
    return simulator.scenario().given().stream()
        .allMatch(
            data ->
                Stream.of(data.from(), data.to())
                    .anyMatch(
                        x ->
                            IntStream.range(0, system.names().size())
                                .filter(system::isInfected)
                                .allMatch(c -> data.state().at(c, x, 0) == 0)));
  }

  static boolean fades(Run run, double time) {
    return !(run.peak(time) > 0.98 * run.peak(0.75 * time) && run.peak(time) > 0);
  }

  static double travelled(Run run) {
    double[] position = run.track().position();
    return Math.abs(position[position.length - 1] - position[0]);
  }
}
