package org.wavecert.theories.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.AtRest;
import org.wavecert.theories.orthant.Regularity;

/**
 * That the equations are Lipschitz between two states, and cooperative there once some signs are
 * changed.
 */
@Lemma({"order#cooperative-systems", "order#no-slower-wave-at-all"})
public final class Cooperation {
  /** The boxes that one formula may be evaluated on. */
  private static final int BUDGET = 2000;

  private final WaveEquations equations;
  private final ReactionSystem system;
  private final List<Interval> box;
  private final List<Interval> heights;

  public Cooperation(WaveEquations equations, List<Interval> behind) {
    this.equations = equations;
    system = equations.system();
    List<Interval> from = AtRest.fields(equations, equations.setting().ahead());
    List<Interval> to = AtRest.fields(equations, behind);
    box = Lists.tabulate(from.size(), f -> from.get(f).hull(to.get(f)));
    heights = Lists.tabulate(from.size(), f -> to.get(f).sub(from.get(f)));
  }

  /** By field: 1 if it is greater behind, and −1 if it is less. */
  public List<Integer> signs() {
    return Lists.map(heights, height -> height.isNegative() ? -1 : 1);
  }

  /**
   * Empty if it holds. Otherwise a formula and a field that it names; or twice a field whose states
   * may be one.
   */
  public Optional<List<Integer>> obstacle(StructureChecks algebra) {
    List<Integer> signs = signs();
    for (int f = 0; f < equations.fields(); f++) {
      if (f < equations.size()
          && !(heights.get(f).mig() > 0
              && box.get(f).isNonNegative()
              && (signs.get(f) > 0 || !system.isInfected(f)))) {
        return Optional.of(List.of(f, f));
      }
      for (int g : equations.named(f)) {
        Expr slope = Derivative.of(system.formula(f), system.fields().get(g));
        int sign = signs.get(f) * signs.get(g);
        if (!(isBounded(system.formula(f))
            && (isBounded(slope) || Regularity.isLipschitz(algebra.replay(), f))
            && (g == f
                || Regularity.isMonotone(algebra.replay(), f, g, sign)
                || isNonNegative(sign > 0 ? slope : slope.neg())))) {
          return Optional.of(List.of(f, g));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a wave can leave the box only past the state behind, and each reaction keeps order in
   * the other fields there too. {@code capped} tells the compartments that no wave lifts above
   * their values ahead.
   */
  public boolean holdsBeyond(StructureChecks algebra, IntPredicate capped) {
    List<Integer> signs = signs();
    List<Interval> ahead = equations.setting().ahead();
    int n = equations.size();
    if (!IntStream.range(0, n)
        .allMatch(k -> signs.get(k) > 0 ? ahead.get(k).isZero() : capped.test(k))) {
      return false;
    }
    List<Interval> wide =
        AtRest.fields(
            equations,
            Lists.tabulate(
                n,
                k ->
                    Interval.of(
                        0, signs.get(k) > 0 ? Double.POSITIVE_INFINITY : ahead.get(k).hi())));
    for (int f = 0; f < equations.fields(); f++) {
      List<Interval> values = new ArrayList<>(wide);
      values.set(f, box.get(f));
      Expr formula = system.formula(f);
      boolean inOrthant = named(formula).stream().allMatch(g -> wide.get(g).isNonNegative());
      for (int g : equations.named(f)) {
        int sign = signs.get(f) * signs.get(g);
        Interval slope = function(Derivative.of(formula, system.fields().get(g))).apply(values);
        if (!(g == f
            || (function(formula).apply(values).isDefined()
                && (sign > 0 ? slope : slope.neg()).isNonNegative())
            || (inOrthant
                && Regularity.isLipschitz(algebra.replay(), f)
                && Regularity.isMonotone(algebra.replay(), f, g, sign)))) {
          return false;
        }
      }
    }
    return true;
  }

  private Function<List<Interval>, Interval> function(Expr formula) {
    return Tape.of(List.of(formula), system.fields())
        .bind(Interval.ARITHMETIC, equations.setting().parameters())
        .andThen(values -> values.get(0));
  }

  private List<Integer> named(Expr formula) {
    return formula.names().stream().map(system::place).filter(f -> f >= 0).sorted().toList();
  }

  private boolean isBounded(Expr formula) {
    Function<List<Interval>, Interval> f = function(formula);
    return onEachPart(named(formula), part -> f.apply(part).isBounded());
  }

  /** A formula that is monotone in a field is least on one face, where it may be exactly 0. */
  private boolean isNonNegative(Expr formula) {
    Function<List<Interval>, Interval> f = function(formula);
    List<Integer> named = named(formula);
    List<Function<List<Interval>, Interval>> slopes =
        Lists.map(named, g -> function(Derivative.of(formula, system.fields().get(g))));
    return onEachPart(
        named,
        part -> {
          List<Interval> face = new ArrayList<>(part);
          for (int place = 0; place < named.size(); place++) {
            Interval slope = slopes.get(place).apply(face);
            Interval x = face.get(named.get(place));
            face.set(
                named.get(place),
                !slope.isBounded()
                    ? x
                    : slope.isNonNegative() ? x.lower() : slope.isNonPositive() ? x.upper() : x);
          }
          return f.apply(part).isBounded() && f.apply(face).isNonNegative();
        });
  }

  /** Halves the box in some fields until each part passes. */
  private boolean onEachPart(List<Integer> named, Predicate<List<Interval>> passes) {
    Deque<List<Interval>> open = new ArrayDeque<>(List.of(box));
    for (int tried = 0; tried < BUDGET && !open.isEmpty(); tried++) {
      List<Interval> part = open.remove();
      if (!passes.test(part)) {
        int widest =
            named.stream()
                .max(
                    Comparator.comparingDouble(
                        g -> part.get(g).width() / (box.get(g).width() + Double.MIN_NORMAL)))
                .orElse(0);
        Interval x = part.get(widest);
        for (Interval end : List.of(x.lower(), x.upper())) {
          open.add(
              Lists.tabulate(part.size(), g -> g == widest ? end.hull(x.midpoint()) : part.get(g)));
        }
      }
    }
    return open.isEmpty();
  }
}
