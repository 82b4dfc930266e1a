package org.wavecert.theories.own;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/** An author's upper and lower functions at one speed, with a value for each constant. */
@Lemma("own-barriers#segments")
public final class Sandwich {
  /** In operations, for reading the functions, and again for each check. */
  public static final long BUDGET = 30_000_000;

  final Symbols symbols = new Symbols(BUDGET);
  final Precisions precisions;
  final Givens givens;

  /**
   * Whether the proof is about the general form, to which the compartments without functions are
   * added.
   */
  final boolean omitsRemoved;

  private final Map<Integer, List<Barrier>> barriers = new HashMap<>();
  private final Map<Integer, Boolean> ordered = new HashMap<>();

  /**
   * Throws {@link Undecided}, with a reason for the author, unless each function is piecewise
   * analytic.
   */
  public Sandwich(Thresholds thresholds, List<Witness> witnesses, Givens.Choice choice) {
    Model model = thresholds.precisions().model();
    omitsRemoved = !Forms.ownBarriers(model).upper().keySet().containsAll(model.system().names());
    if (omitsRemoved && !SolvedState.of(model).isProved()) {
      throw new Undecided("the state ahead is not known");
    }
    if (omitsRemoved
        && Forms.general(model)
            .filter(g -> Forms.ownBarriers(model).upper().keySet().containsAll(g.system().names()))
            .isEmpty()) {
      throw new Undecided("a compartment has no functions");
    }
    precisions = omitsRemoved ? Settings.general(thresholds.precisions()) : thresholds.precisions();
    givens = new Givens(symbols, precisions, thresholds, witnesses, choice);
    for (int side : List.of(1, -1)) {
      barriers.put(
          side,
          Lists.map(
              names(),
              name -> {
                try {
                  return new Barrier(
                      givens,
                      Objects.requireNonNull(Forms.ownBarriers(model).functions(side).get(name)));
                } catch (Undecided e) {
                  throw new Undecided(
                      "barriers."
                          + (side > 0 ? "upper." : "lower.")
                          + name
                          + ": "
                          + e.getMessage());
                }
              }));
    }
  }

  /** Of the compartments that have functions. */
  public List<String> names() {
    return givens.system().names();
  }

  /** The operations so far. */
  public long work() {
    return symbols.spent();
  }

  public Givens givens() {
    return givens;
  }

  /** The upper function for a side of 1, and the lower one for −1. */
  Barrier barrier(int k, int side) {
    return Objects.requireNonNull(barriers.get(side)).get(k);
  }

  /** Whether a compartment's lower function is proved to be at most its upper one. */
  boolean isOrdered(int k) {
    return ordered.computeIfAbsent(
        k,
        key -> {
          symbols.allow(BUDGET);
          return Undecided.attempt(() -> barrier(k, -1).isBelow(barrier(k, 1)).proved())
              .orElse(false);
        });
  }

  /** Encloses the corners of a function. */
  public List<Interval> corners(int k, int side) {
    return Lists.map(barrier(k, side).jumps(), Segment::span);
  }

  /** Its factor is undefined at a corner. */
  public Scaled value(int k, int side, Span at) {
    return barrier(k, side)
        .around(at.xi())
        .map(segment -> segment.branch().value().on(at))
        .orElse(at.undefined());
  }

  /** The upper function less the lower. Its factor is undefined at a corner. */
  public Scaled gap(int k, Span at) {
    return barrier(k, 1)
        .around(at.xi())
        .flatMap(
            upper ->
                barrier(k, -1)
                    .around(at.xi())
                    .map(lower -> upper.branch().value().sub(lower.branch().value()).on(at)))
        .orElse(at.undefined());
  }

  /** Starts a new budget too. */
  public Span span(Interval xi, int resolution) {
    symbols.allow(BUDGET);
    return new Span(symbols, xi, resolution);
  }

  /** Whether this holds for each compartment, or else where it stopped. */
  Bisection.Result each(IntFunction<Bisection.Result> holds) {
    Bisection.Result result = Bisection.Result.PROVED;
    for (int k = 0; k < names().size() && result.proved(); k++) {
      result = holds.apply(k);
    }
    return result;
  }

  Barrier constant(Expr value) {
    return new Barrier(givens, List.of(new OwnBarriers.Piece(value, Optional.empty())));
  }
}
