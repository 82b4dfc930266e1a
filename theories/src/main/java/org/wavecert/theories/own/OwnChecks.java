package org.wavecert.theories.own;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;

/** The hypotheses of the sandwich theorem for an author's own functions, each as its own check. */
@Lemma("own-barriers#the-theorem")
public final class OwnChecks {
  private static final int MOST_PROFILES = 16;
  private static final String COVER = "exact cancellation, and a cover of the whole line";

  /**
   * What is proved of the model, towards bounding a wave between functions that are not bounded.
   */
  public enum Premise {
    NONE,
    GENERAL_FORM,
    ABOVE_THE_LINEAR_SPEED
  }

  private final Sandwich sandwich;
  private final List<SandwichWitness.Miss> misses;
  private final Map<Proposition, Double> stops = new LinkedHashMap<>();
  private final Map<Proposition, Check> checks = new HashMap<>();
  private final Residuals residuals;

  /** {@code budget} is that of one inequality on one segment. */
  public OwnChecks(
      Sandwich sandwich,
      List<SandwichWitness.Miss> misses,
      Supplier<Premise> premise,
      long budget) {
    this.sandwich = sandwich;
    this.misses = misses;
    ShapeChecks shape = new ShapeChecks(sandwich);
    Check order =
        decide(
            Check.open(TheoryKind.BARRIER_ORDER),
            () ->
                sandwich.each(
                    k ->
                        sandwich
                            .constant(Expr.ZERO)
                            .isBelow(sandwich.barrier(k, -1))
                            .and(() -> sandwich.barrier(k, -1).isBelow(sandwich.barrier(k, 1)))));
    keep(TheoryKind.BARRIER_NONTRIVIAL, shape::nontrivial);
    keep(TheoryKind.BARRIER_CONTINUOUS, shape::continuous);
    keep(TheoryKind.BARRIER_CORNERS, shape::corners);
    keep(TheoryKind.BARRIER_DRIFT, shape::drift);
    keep(TheoryKind.BARRIER_BOUNDED, open -> new Boundedness(sandwich).check(open, premise));
    List<Interval> ranges =
        Lists.tabulate(
            sandwich.names().size(),
            k ->
                attempt(() -> sandwich.barrier(k, -1).range().hull(sandwich.barrier(k, 1).range()))
                    .orElse(Interval.ENTIRE));
    Dependence dependence = new Dependence(sandwich.precisions, ranges, order.proved());
    keep(
        TheoryKind.BARRIER_LIPSCHITZ,
        open -> open.by("a bound on each slope").provedIf(dependence.isLipschitz()));
    residuals = new Residuals(sandwich, dependence);
    for (String name : sandwich.names()) {
      for (int side : List.of(1, -1)) {
        int k = sandwich.names().indexOf(name);
        boolean crossed = order.verdict() == Verdict.REFUTED && !sandwich.isOrdered(k);
        decide(
            Check.open(inequality(name, side)),
            () -> {
              Bisection.Result between = residuals.hold(k, side, budget);
              return between.proved() || !crossed
                  ? between
                  : residuals.alone(k, side).hold(k, side, budget);
            });
      }
    }
  }

  public static Proposition inequality(String name, int side) {
    return (side > 0 ? TheoryKind.BARRIER_UPPER : TheoryKind.BARRIER_LOWER).of(name);
  }

  /** Every proposition on a model's own functions. */
  public static List<Proposition> obligations(Model model) {
    return Stream.concat(
            model.system().names().stream()
                .filter(Forms.ownBarriers(model).upper()::containsKey)
                .flatMap(name -> Stream.of(inequality(name, 1), inequality(name, -1))),
            Stream.of(
                    TheoryKind.BARRIER_ORDER,
                    TheoryKind.BARRIER_CONTINUOUS,
                    TheoryKind.BARRIER_CORNERS,
                    TheoryKind.BARRIER_NONTRIVIAL,
                    TheoryKind.BARRIER_LIPSCHITZ,
                    TheoryKind.BARRIER_DRIFT,
                    TheoryKind.BARRIER_BOUNDED)
                .map(CheckKind::of))
        .toList();
  }

  /** The check of one of the obligations. */
  public Check of(Proposition obligation) {
    return checks.getOrDefault(obligation, Check.open(obligation));
  }

  /** For a check that is not proved: a ξ to look at for a failure. */
  public Map<Proposition, Double> stops() {
    return Collections.unmodifiableMap(stops);
  }

  public Residuals residuals() {
    return residuals;
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    sandwich.symbols.allow(Sandwich.BUDGET);
    return Undecided.attempt(work);
  }

  private void keep(CheckKind kind, UnaryOperator<Check> decision) {
    checks.put(kind.of(), attempt(() -> decision.apply(Check.open(kind))).orElse(Check.open(kind)));
  }

  private Check decide(Check open, Supplier<Bisection.Result> cover) {
    Check check =
        misses.stream()
            .filter(miss -> miss.check().equals(open.id()))
            .findFirst()
            .flatMap(miss -> refutation(sandwich, open.proposition(), miss))
            .orElseGet(
                () -> {
                  Bisection.Result result = attempt(cover).orElse(Bisection.Result.OPEN);
                  if (!Double.isNaN(result.stop())) {
                    stops.put(open.proposition(), result.stop());
                  }
                  return open.by(COVER).provedIf(result.proved());
                });
    checks.put(open.proposition(), check);
    return check;
  }

  /** The refuted check, if an inequality or the order fails there. */
  public static Optional<Check> refutation(
      Sandwich sandwich, Proposition proposition, SandwichWitness.Miss miss) {
    String xi = Enclosure.text(miss.xi().stripTrailingZeros());
    for (int k = 0; k < sandwich.names().size() && Interval.of(miss.xi()).isBounded(); k++) {
      String name = sandwich.names().get(k);
      for (int side : List.of(1, -1)) {
        Optional<Interval> shortfall =
            proposition.kind() == TheoryKind.BARRIER_ORDER
                ? disorder(sandwich, k, side, miss)
                : proposition.equals(inequality(name, side))
                    ? shortfall(sandwich, k, side, miss)
                    : Optional.empty();
        if (shortfall.isPresent()) {
          return Optional.of(
              Check.open(proposition)
                  .refuted(
                      proposition.arguments().isEmpty()
                          ? new String[] {"xi", xi, "compartment", name}
                          : new String[] {"xi", xi})
                  .showing("margin there", shortfall.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** The upper function less the lower, or else the lower, if that is negative. */
  private static Optional<Interval> disorder(
      Sandwich sandwich, int k, int side, SandwichWitness.Miss miss) {
    Span at = sandwich.span(Interval.of(miss.xi()), Bisection.COARSEST);
    return Undecided.attempt(() -> side > 0 ? sandwich.gap(k, at) : sandwich.value(k, -1, at))
        .filter(x -> x.factor().isNegative())
        .map(at::plain);
  }

  private static Optional<Interval> shortfall(
      Sandwich sandwich, int k, int side, SandwichWitness.Miss miss) {
    if (miss.shares().size() != sandwich.names().size()) {
      return Optional.empty();
    }
    // Nothing lies between functions that are out of order. An inequality is then to blame only if
    // it fails with its own function, and with each choice of the others'.
    List<List<BigDecimal>> profiles = List.of(miss.shares());
    for (int j = 0; j < sandwich.names().size(); j++) {
      int place = j;
      List<BigDecimal> ends =
          j != k
              ? List.of(BigDecimal.ZERO, BigDecimal.ONE)
              : List.of(BigDecimal.valueOf(Math.max(side, 0)));
      if (!sandwich.isOrdered(j) && profiles.size() <= MOST_PROFILES) {
        profiles =
            profiles.stream()
                .flatMap(
                    old ->
                        ends.stream()
                            .map(
                                end ->
                                    Lists.tabulate(old.size(), i -> i == place ? end : old.get(i))))
                .toList();
      }
    }
    List<Interval> margins =
        profiles.stream()
            .limit(MOST_PROFILES)
            .map(shares -> shortfall(sandwich, k, side, miss.xi(), shares))
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .toList();
    return margins.size() == profiles.size()
        ? margins.stream().reduce(Interval::hull)
        : Optional.empty();
  }

  private static Optional<Interval> shortfall(
      Sandwich sandwich, int k, int side, BigDecimal xi, List<BigDecimal> shares) {
    Optional<Residuals> profile = Residuals.of(sandwich, shares);
    for (int resolution = Bisection.COARSEST;
        profile.isPresent() && resolution <= Bisection.FINEST;
        resolution *= 4) {
      Span at = sandwich.span(Interval.of(xi), resolution);
      Scaled margin =
          Undecided.attempt(() -> profile.get().margin(k, side, at)).orElse(at.undefined());
      if (margin.factor().isNegative() || margin.factor().isNonNegative()) {
        return Optional.of(margin).filter(x -> x.factor().isNegative()).map(at::plain);
      }
    }
    return Optional.empty();
  }
}
