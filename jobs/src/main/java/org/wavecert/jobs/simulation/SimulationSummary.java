package org.wavecert.jobs.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.simulation.ErrorControl;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.SpaceTimeGrid;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Units;
import org.wavecert.reports.Numbers;
import org.wavecert.theories.ahead.SolvedState;

/** The result of a simulation in words: the answer, the table of facts, and the caveats. */
final class SimulationSummary {
  private final SpeedGauge gauge;
  private final ErrorControl.Result result;
  private final List<String> signed;
  private final Units units;
  private final Optional<String> large;
  private final Pacing pacing;
  private final Scenario scenario;
  private final Run run;
  private final OptionalDouble measured;

  /**
   * @param signed the compartments that may be negative
   * @param large the state that was introduced on a half-line, after a small introduction had died
   *     out
   */
  SimulationSummary(
      SpeedGauge gauge,
      ErrorControl.Result result,
      List<String> signed,
      Units units,
      Optional<String> large) {
    this.large = large;
    this.gauge = gauge;
    this.result = result;
    this.signed = signed;
    this.units = units;
    pacing = gauge.pacing();
    scenario = gauge.simulator().scenario();
    run = result.run();
    measured = result.speed();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (gauge.mayBePushed(run)) {
      notes.add(
          "The model is not proved sublinear, so the front may be pushed faster than c*, and no lag is allowed for.");
    }
    if (!SolvedState.of(pacing.model()).isProved()) {
      notes.add(
          "[ahead] is not near an equilibrium, so the state ahead of the front changes by itself.");
    }
    if (measured.isPresent()
        && gauge.lag(run) != SpeedGauge.Lag.NONE
        && SpeedGauge.travelled(run) < 40 * gauge.simulator().width()) {
      notes.add("The front has not run far enough for its speed to be reliable.");
    }
    return notes;
  }

  String answer() {
    return large
            .map(state -> "A small introduction dies out, so a large one was tried. ")
            .orElse("")
        + finding()
        + result.obstacle().map(obstacle -> " " + doubt(obstacle)).orElse("");
  }

  private String doubt(ErrorControl.Obstacle obstacle) {
    String cause =
        switch (obstacle) {
          case SPACING -> "--dx is too coarse. Leave it out, or try a smaller one.";
          case STEP -> "--dt is too long. Leave it out, or try a smaller one.";
          case SPACING_AND_STEP ->
              "--dx or --dt is too coarse. Leave them out, or try smaller ones.";
          case BUDGET ->
              "a finer mesh is past the budget. Try a shorter --time or domain, or a smaller --dx and --dt.";
        };
    return (measured.isPresent()
            ? "The speed may not be good to 0.1%: "
            : "That may be the mesh's doing: ")
        + cause;
  }

  private String finding() {
    if (measured.isEmpty()) {
      double end = run.frames().get(run.frames().size() - 1).time();
      return SpeedGauge.fades(run, end) && run.peak(end) < run.peak(0)
          ? "No front forms: the outbreak dies out. The peak of the infected fell from "
              + Numbers.rounded(run.peak(0), 3)
              + " to "
              + Numbers.rounded(run.peak(end), 3)
              + ", and was still falling."
          : "No front could be followed: the run or the domain is too short for one, or the infection does not move.";
    }
    String margin =
        result.obstacle().isPresent() && result.error().isPresent()
            ? " ± " + Numbers.rounded(result.error().getAsDouble(), 2)
            : "";
    String start =
        "The front runs at "
            + Units.after(Numbers.rounded(measured.getAsDouble(), 5) + margin, units.speed());
    if (scenario.pace().isEmpty() || !gauge.facesAsPaced(run)) {
      return start
          + (scenario.pace().isEmpty()
              ? (measured.getAsDouble() < 0 ? ": it retreats" : "")
                  + ". The model has no c* to compare it with."
              : ". It faces against the direction that c* is for.");
    }
    Scenario.Pace pace = scenario.pace().get();
    double excess = 100 * (measured.getAsDouble() - pace.speed()) / Math.abs(pace.speed());
    return start
        + ", which is "
        + (Math.abs(excess) < 0.001 ? "less than 0.001" : Numbers.rounded(Math.abs(excess), 2))
        + (excess < 0 ? "% below " : "% above ")
        + (pace.eta().isPresent() ? "the speed asked for, " : "the certified c* ≈ ")
        + Numbers.rounded(pace.speed(), 5)
        + ".";
  }

  List<List<String>> facts() {
    List<List<String>> rows = new ArrayList<>();
    SpeedGauge.Lag lag = gauge.lag(run);
    if (measured.isPresent()) {
      rows.add(
          List.of(
              "measured speed",
              Units.after(Numbers.rounded(measured.getAsDouble(), 6), units.speed())
                  + lag.allowance));
      rows.add(
          List.of(
              "its error",
              result.error().isPresent()
                  ? "about "
                      + Numbers.rounded(result.error().getAsDouble(), 2)
                      + " or less, from the grid and the step"
                  : "unknown: another mesh shows no front"));
    }
    if (measured.isPresent() && lag != SpeedGauge.Lag.NONE) {
      run.track()
          .slope()
          .ifPresent(
              c ->
                  rows.add(
                      List.of("plain slope", Numbers.rounded(c, 6) + ", over the second half")));
    }
    Optional.ofNullable(pacing.quantities().get(Quantity.C_STAR))
        .ifPresent(
            c ->
                rows.add(
                    List.of(
                        "c*, certified",
                        Units.after(Numbers.text(Numbers.brief(c)), units.speed()))));
    pacing
        .thresholds()
        .quantity(Quantity.R0)
        .ifPresent(r -> rows.add(List.of("R0, certified", Numbers.text(Numbers.brief(r)))));
    SpaceTimeGrid mesh = run.mesh();
    boolean tail = scenario.pace().flatMap(Scenario.Pace::eta).isPresent();
    rows.add(
        List.of(
            "start",
            scenario.given().isPresent()
                ? large
                    .map(state -> "a large introduction: " + state + " on a half-line")
                    .orElse("the data given, between walls")
                : tail ? "data that decay at the rate λ₁" : "a localised outbreak at x = 0"));
    if (!signed.isEmpty()) {
      rows.add(List.of("not cut off at 0", String.join(", ", signed)));
    }
    rows.add(
        List.of(
            "grid",
            mesh.points()
                + " points, dx = "
                + Numbers.rounded(mesh.dx(), 4)
                + ", length "
                + Numbers.rounded(mesh.dx() * (mesh.points() - 1), 4)));
    rows.add(
        List.of(
            "time",
            "to "
                + Numbers.rounded(run.duration(), 4)
                + ", dt = "
                + Numbers.rounded(mesh.dt(), 4)));
    return rows;
  }
}
