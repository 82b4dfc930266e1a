package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.own.OwnBarrierTheory;
import org.wavecert.theories.own.OwnChecks;
import org.wavecert.theories.own.Sandwich;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;

/**
 * Looks for values of the constants that an author leaves open, and for a ξ at which a check fails.
 */
public final class OwnSearch {
  private static final int TRIALS = 300;
  private static final long TRIAL_BUDGET = 15_000_000;

  /** Over all trials, so that the search ends in seconds and always in the same place. */
  private static final long WORK = 600_000_000;

  private static final double[] LADDER = {0.5, 0.75, 0.25, 0.9, 0.1, 0.625, 0.375, 0.98, 0.02};

  private static final Set<CheckKind> COVERED =
      Set.of(TheoryKind.BARRIER_UPPER, TheoryKind.BARRIER_LOWER, TheoryKind.BARRIER_ORDER);

  private static final Map<CheckKind, String> HINTS =
      Map.of(
          TheoryKind.BARRIER_CONTINUOUS,
              "Two pieces were not shown to meet exactly. Write the end of a piece as the formula that makes them equal, or use min or max.",
          TheoryKind.BARRIER_CORNERS,
              "At a corner the two slopes could not be told apart, nor shown to be equal.",
          TheoryKind.BARRIER_LIPSCHITZ,
              "A reaction was not shown to have bounded slopes between the functions. A root or a divisor may reach 0 there.",
          TheoryKind.BARRIER_BOUNDED,
              "The wave is not shown to be bounded. Cap the upper functions, as in min(..., K), or leave out the functions of removed compartments. The manual says when the equations can do without a cap.");

  /** The witness, and what the author should be told. */
  public record Result(SandwichWitness.Own witness, List<String> advice) {}

  /** All that functions with fixed constants need, if they hold. */
  public static final Result NOTHING =
      new Result(new SandwichWitness.Own(Map.of(), List.of()), List.of());

  private record Trial(
      Map<String, BigDecimal> constants,
      Attempt<Sandwich> sandwich,
      Optional<OwnChecks> checks,
      long open) {}

  private final Thresholds thresholds;
  private final List<Witness> witnesses;
  private final List<String> free;
  private final List<Proposition> obligations;
  private OwnChecks.@Nullable Premise premise;
  private long work;
  private int trials;

  private OwnSearch(Thresholds thresholds, List<Witness> witnesses) {
    this.thresholds = thresholds;
    this.witnesses = witnesses;
    free = Forms.ownBarriers(thresholds.precisions().model()).free();
    obligations = OwnChecks.obligations(thresholds.precisions().model());
  }

  /** For a model with its own functions, at a speed. */
  public static Result find(Thresholds thresholds, List<Witness> witnesses) {
    return new OwnSearch(thresholds, witnesses).run();
  }

  private Result run() {
    Trial best = free.isEmpty() ? attempt(new double[0], Sandwich.BUDGET) : search();
    List<String> advice = new ArrayList<>();
    List<SandwichWitness.Miss> misses = new ArrayList<>();
    if (best.checks().isEmpty()) {
      advice.add(
          "Your upper and lower solutions are not judged: " + best.sandwich().failure() + ".");
    } else if (!free.isEmpty()) {
      String values =
          String.join(
              ", ",
              Lists.map(
                  free,
                  name ->
                      name
                          + " = "
                          + Enclosure.text(Objects.requireNonNull(best.constants().get(name)))));
      advice.add(
          best.open() == 0
              ? "Your upper and lower solutions work with " + values + "."
              : "The search found no values in the ranges that make every check pass. Its best were "
                  + values
                  + "; give those as numbers to see where they fail.");
    } else {
      MissSearch search = new MissSearch(best.sandwich().found().orElseThrow());
      OwnChecks checks = best.checks().get();
      for (Proposition check : obligations) {
        if (checks.of(check).verdict() != Verdict.UNDECIDED) {
          continue;
        }
        if (COVERED.contains(check.kind())) {
          double stop = checks.stops().getOrDefault(check, Double.NaN);
          boolean ordered =
              check.kind() == TheoryKind.BARRIER_ORDER
                  || checks.of(TheoryKind.BARRIER_ORDER.of()).proved();
          search
              .of(check, stop)
              .ifPresentOrElse(
                  misses::add,
                  () ->
                      advice.add(
                          ordered
                              ? doubt(check, stop)
                              : check.id()
                                  + " is not judged while barrier.order is not proved: mend that first."));
        } else {
          Optional.ofNullable(HINTS.get(check.kind())).ifPresent(advice::add);
        }
      }
    }
    return new Result(new SandwichWitness.Own(best.constants(), misses), advice);
  }

  private static String doubt(Proposition check, double stop) {
    return check.id()
        + (Double.isNaN(stop)
            ? " is past the budget: its formulas are too long once they are multiplied out."
            : " was neither proved nor refuted near ξ = "
                + Enclosure.text(MissSearch.rounded(stop, 4))
                + ". It may hold there with no margin to spare: give your constants more, and write lambda_1 and the like by name, not as numbers.");
  }

  /**
   * One constant at a time while that helps, and then from points that are spread over all the
   * ranges.
   */
  private Trial search() {
    double[] place = new double[free.size()];
    Arrays.fill(place, 0.5);
    Trial best = attempt(place, TRIAL_BUDGET);
    HaltonSequenceGenerator spread = new HaltonSequenceGenerator(Math.min(free.size(), 40));
    while (goesOn(best)) {
      long before = best.open();

      for (int k = 0; k < free.size(); k++) {
        for (int step = 0; step < LADDER.length && goesOn(best); step++) {
          double[] moved = place.clone();
          moved[k] = LADDER[step];
          Trial trial = moved[k] == place[k] ? best : attempt(moved, TRIAL_BUDGET);
          place = trial.open() < best.open() ? moved : place;
          best = trial.open() < best.open() ? trial : best;
        }
      }
      while (best.open() == before && goesOn(best)) {
        double[] moved = Arrays.copyOf(spread.nextVector(), free.size());
        Trial trial = attempt(moved, TRIAL_BUDGET);
        place = trial.open() < best.open() ? moved : place;
        best = trial.open() < best.open() ? trial : best;
      }
    }
    return best;
  }

  private boolean goesOn(Trial best) {
    return best.open() > 0 && trials < TRIALS && work < WORK;
  }

  /** With each open constant at a share of its range. */
  private Trial attempt(double[] place, long budget) {
    Interrupts.check();
    trials++;
    Map<String, BigDecimal> constants = new LinkedHashMap<>();
    try {
      Sandwich sandwich =
          new Sandwich(
              thresholds,
              witnesses,
              (name, from, to) -> {
                Optional<BigDecimal> value = within(from.hi(), to.lo(), place[free.indexOf(name)]);
                value.ifPresent(x -> constants.put(name, x));
                return value;
              });
      OwnChecks checks = new OwnChecks(sandwich, List.of(), this::premise, budget);
      work += sandwich.work();
      return new Trial(
          constants,
          Attempt.of(sandwich),
          Optional.of(checks),
          obligations.stream().filter(p -> !checks.of(p).proved()).count());
    } catch (Undecided e) {
      work += TRIAL_BUDGET;
      return new Trial(
          constants,
          Attempt.failed(String.valueOf(e.getMessage())),
          Optional.empty(),
          Long.MAX_VALUE);
    }
  }

  private OwnChecks.Premise premise() {
    if (premise == null) {
      premise = OwnBarrierTheory.premise(thresholds);
    }
    return premise;
  }

  /** A short decimal. Ranges that span powers of ten are divided by their logarithm. */
  private static Optional<BigDecimal> within(double from, double to, double share) {
    double x =
        from * to > 0
            ? from * StrictMath.pow(to / from, share)
            : from + (to - from) * (from == 0 ? share * share : share);
    return IntStream.rangeClosed(2, 17)
        .filter(digits -> Double.isFinite(x) && from <= to)
        .mapToObj(digits -> MissSearch.rounded(x, digits))
        .filter(
            d ->
                Interval.of(from, to).contains(Interval.of(d))
                    && Math.abs(d.doubleValue() - x) <= (to - from) / 200)
        .findFirst();
  }
}
