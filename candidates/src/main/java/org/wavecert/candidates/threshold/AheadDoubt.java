package org.wavecert.candidates.threshold;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.SolvedState;

/**
 * Finds the guesses for which the rule gives no state ahead, or hardly the one that was meant. It
 * can only stop a run, so floating point will do.
 */
public final class AheadDoubt {
  /** A guess within this factor of an equilibrium may well mean that one. */
  private static final double NEAR = 1.5;

  private static final int MOST_NAMED = 6;

  private final Model model;
  private final SolvedState state;
  private final double[] guess;
  private final RestStates states;

  private AheadDoubt(Model model) {
    this.model = model;
    state = SolvedState.of(model);
    EnclosedSystem<Interval> s = Settings.of(model, false).doubles();
    guess =
        model.system().compartments().stream()
            .mapToDouble(c -> Floats.approximate(s.value(c.ahead())))
            .toArray();
    states = new RestStates(s, state.solved());
  }

  /**
   * Why the state ahead is in doubt, with the candidates. Ranges may have no state in a part, which
   * is then undecided.
   */
  public static Optional<String> of(Model model) {
    return MissingAhead.doubt(model).or(() -> ofTheGuess(model));
  }

  private static Optional<String> ofTheGuess(Model model) {

    SolvedState state = SolvedState.of(model);
    if (state.isExplicit() && state.keepsTheGuessedSigns()) {
      return Optional.empty();
    }
    List<AheadDoubt> points = Lists.map(RestStates.samples(model), AheadDoubt::new);
    return points.stream()
        .flatMap(point -> point.rival().stream())
        .findFirst()
        .or(
            () ->
                points.stream().anyMatch(point -> point.state.keepsTheGuessedSigns())
                    ? Optional.empty()
                    : points.stream().flatMap(point -> point.failure().stream()).findFirst())
        .map(doubt -> (model.hasRanges() ? "at a point of the ranges " : "") + doubt);
  }

  private Optional<String> rival() {
    if (state.isExplicit() || !state.isProved()) {
      return Optional.empty();
    }
    double[] own =
        state.in(Interval.ARITHMETIC, model.constants().in(Interval.ARITHMETIC)).stream()
            .mapToDouble(Interval::mid)
            .toArray();
    return states
        .from(guess)
        .filter(x -> Arrays.stream(x).allMatch(entry -> entry >= 0))
        .filter(
            x -> RestStates.ratio(x, own) > 1.001 && distance(x) < Math.min(NEAR, distance(own)))
        .map(
            x ->
                "the state ahead is in doubt: the guess is near the equilibrium "
                    + RestStates.text(model, x, false)
                    + ", but without infected the equations lead from it to "
                    + RestStates.text(model, own, false)
                    + ". Give the one that you mean, to three digits");
  }

  /** From the guess, in the entries that it gives. */
  private double distance(double[] x) {
    double[] given = new double[x.length];
    Arrays.setAll(given, k -> guess[k] == 0 ? 0 : x[k]);
    return RestStates.ratio(given, guess);
  }

  private Optional<String> failure() {
    double largest = Arrays.stream(guess).max().orElseThrow();
    List<double[]> found =
        states.around(
            Arrays.stream(guess).map(x -> x > 0 ? x : largest > 0 ? largest : 1).toArray());
    return Optional.of(found)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                "the state ahead is in doubt: the guess is not shown to lead to an equilibrium that is positive wherever it is. Without infected, the equilibria found are "
                    + all.stream()
                        .limit(MOST_NAMED)
                        .map(x -> RestStates.text(model, x, false))
                        .collect(Collectors.joining(" and "))
                    + ". Give the one that you mean, to three digits");
  }
}
