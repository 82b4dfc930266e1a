package org.wavecert.theories.ahead;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.ConstantStates;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Variants;

/**
 * The equilibrium that a guess g stands for, for each value of the parameters. It is the one within
 * 1% of g, if there is one. Otherwise it is the end of the curve F(x) = ε(x − g), as ε falls from ∞
 * to 0: an implicit step of the equations from g that grows without bound.
 */
@Lemma("system#the-state-ahead")
final class Homotopy {
  private static final Interval NEAR = Interval.of(0.99, 1.01);
  private static final Interval FIRST_STEP = Interval.of(0, 1);
  private static final int INFLATIONS = 5;
  private static final int DEEPEST = 60;

  private final Model model;
  private final List<Integer> unknown;
  private final double cost;
  private final double reserve;
  private Budget budget;

  /** Whether the steps are solved in the way that is alike in any units, and slower. */
  private boolean sharply;

  private final List<Leaf> leaves = new ArrayList<>();

  /** A box that holds the equilibrium wherever some parameters lie in these ranges. */
  record Leaf(Map<String, Interval> ranges, List<Interval> state) {}

  /**
   * The other entries are 0, and stay so. The budget is in arithmetic operations, and the ranges
   * are halved only during a first share of it.
   */
  Homotopy(Model model, List<Integer> unknown, double budget, double share) {
    this.model = model;
    this.unknown = unknown;
    cost = 100 + ConstantStates.of(model).operations() + StrictMath.pow(unknown.size(), 3) / 3;
    // However large the model, a guess that is near is still enclosed.
    this.budget = new Budget(Math.max(budget, 100 * cost));
    reserve = this.budget.left() * (1 - share);
  }

  /** Holds the equilibrium for these values, which lie in the ranges that the leaves cover. */
  static List<Interval> on(List<Leaf> leaves, Function<String, Interval> values) {
    BiPredicate<Leaf, BiPredicate<Interval, Interval>> each =
        (leaf, test) ->
            leaf.ranges.entrySet().stream()
                .allMatch(p -> test.test(p.getValue(), values.apply(p.getKey())));
    return leaves.stream()
        .filter(leaf -> each.test(leaf, Interval::contains))
        .map(Leaf::state)
        .findFirst()
        .orElseGet(
            () ->
                leaves.stream()
                    .filter(leaf -> each.test(leaf, (a, b) -> !a.sub(b).isNonZero()))
                    .map(Leaf::state)
                    .reduce(Homotopy::hull)
                    .orElseThrow());
  }

  /** They cover the ranges. There are none if at some point no equilibrium is proved. */
  List<Leaf> leaves() {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    Set<String> named = new HashSet<>();
    List<Expr> reactions = model.system().atRest();
    unknown.forEach(k -> named.addAll(reactions.get(k).names()));
    model.system().compartments().forEach(c -> named.addAll(c.ahead().names()));
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range
                  && !Collections.disjoint(Variants.following(model, Set.of(name)), named)) {
                ranges.put(name, model.constants().in(Interval.ARITHMETIC).apply(name));
              }
            });
    Cell all = new Cell(ranges, 0);
    double allowed = budget.left();
    boolean reached = all.reaches(Double.POSITIVE_INFINITY, all.guess);
    if (!reached && ranges.isEmpty()) {
      sharply = true;
      budget = new Budget(allowed / unknown.size());
      reached = all.reaches(Double.POSITIVE_INFINITY, all.guess);
    }
    return reached ? leaves : List.of();
  }

  /** A part of the ranges. Only the lengths of the steps and the cuts are a matter of choice. */
  private final class Cell {
    private final Map<String, Interval> ranges;
    private final int depth;
    private final List<Interval> guess;
    private final UnaryOperator<List<Interval>> field;
    private final Function<List<Interval>, Matrix<Interval>> jacobian;

    Cell(Map<String, Interval> ranges, int depth) {
      this.ranges = ranges;
      this.depth = depth;
      Function<String, Interval> whole = model.constants().in(Interval.ARITHMETIC);
      Map<String, Interval> values = new HashMap<>(ranges);
      Function<String, Interval> lookup = name -> values.getOrDefault(name, whole.apply(name));
      for (String name : ranges.isEmpty() ? List.<String>of() : model.order()) {
        if (model.parameters().get(name) instanceof Parameter.Fixed fixed) {
          values.put(name, fixed.value().evaluate(Interval.ARITHMETIC, lookup));
        }
      }
      guess =
          Lists.map(
              model.system().compartments(), c -> c.ahead().evaluate(Interval.ARITHMETIC, lookup));
      field = ConstantStates.of(model).field(Interval.ARITHMETIC, lookup);
      jacobian = ConstantStates.of(model).jacobian(Interval.ARITHMETIC, lookup);
    }

    /** {@code start} holds the curve's point at this ε. */
    boolean reaches(double epsilon, List<Interval> start) {
      List<Interval> near = Lists.map(guess, NEAR::mul);
      Optional<List<Interval>> close =
          tube(Interval.ONE, Interval.ZERO, near).map(x -> narrowed(0, x)).filter(this::isNear);
      if (close.isPresent()) {
        return leaves.add(new Leaf(ranges, close.get()));
      }
      double rate = epsilon;
      List<Interval> x = start;
      if (rate == Double.POSITIVE_INFINITY) {
        double first = 1e3 * fastest();
        Optional<List<Interval>> step = tube(FIRST_STEP, Interval.point(first), guess);
        if (step.isEmpty()) {
          return halves(rate, x);
        }
        rate = first;
        x = step.get();
      }
      x = narrowed(rate, x);
      for (double ratio = 4; rate > 0; ) {
        double next = ratio > 1e6 ? 0 : rate / ratio;
        Optional<List<Interval>> step = tube(Interval.ONE, Interval.of(next, rate), x);
        if (step.isPresent()) {
          rate = next;
          x = narrowed(rate, step.get());
          ratio = StrictMath.pow(ratio, 1.5);
        } else if (ratio - 1 < Math.max(1e-8, Math.min(0.3, widest() / 4)) || budget.left() < 0) {
          return halves(rate, x);
        } else {
          ratio = StrictMath.pow(ratio, 0.4);
        }
      }
      return hasNoRival(x, near) ? leaves.add(new Leaf(ranges, x)) : halves(0, x);
    }

    private boolean isNear(List<Interval> x) {
      return unknown.stream()
          .allMatch(
              k ->
                  x.get(k).sub(guess.get(k).mul(NEAR.lower())).isNonNegative()
                      && x.get(k).sub(guess.get(k).mul(NEAR.upper())).isNonPositive());
    }

    /** No equilibrium near the guess is another than the one in x. */
    private boolean hasNoRival(List<Interval> x, List<Interval> near) {
      List<Interval> values = field.apply(near);
      List<Interval> image = newton(Interval.ONE, Interval.ZERO, near);
      return unknown.stream()
              .anyMatch(k -> values.get(k).isNonZero() || image.get(k).sub(near.get(k)).isNonZero())
          || isBounded(newton(Interval.ONE, Interval.ZERO, hull(x, near)));
    }

    /** A rate above those of the equations at the guess. */
    private double fastest() {
      Matrix<Interval> slopes = jacobian.apply(guess);
      List<Interval> values = field.apply(guess);
      double rate = 1e-200;
      for (int i : unknown) {
        for (int j : unknown) {
          rate = Math.max(rate, Math.sqrt(slopes.get(i, j).mag() * slopes.get(j, i).mag()));
        }
        rate =
            Math.max(rate, guess.get(i).mig() > 0 ? values.get(i).mag() / guess.get(i).mig() : 0);
      }
      return rate < 1e200 ? rate : 1e200;
    }

    private double widest() {
      return ranges.keySet().stream().mapToDouble(this::width).max().orElse(0);
    }

    /** Relative to its size; but a range that holds 0 shrinks too when it is halved. */
    private double width(String name) {
      Interval part = Objects.requireNonNull(ranges.get(name));
      Interval whole = model.constants().in(Interval.ARITHMETIC).apply(name);
      double size = part.contains(0) ? whole.mag() : part.mag();
      return part.isBounded() && size > 0 ? part.width() / size : 0;
    }

    private boolean halves(double rate, List<Interval> x) {
      if (widest() < 1e-6 || depth == DEEPEST || budget.left() < reserve) {
        return false;
      }
      String name = Collections.max(ranges.keySet(), Comparator.comparingDouble(this::width));
      Interval range = Objects.requireNonNull(ranges.get(name));
      return Stream.of(range.lower(), range.upper())
          .allMatch(
              end -> {
                Map<String, Interval> part = new LinkedHashMap<>(ranges);
                part.put(name, range.midpoint().hull(end));
                return new Cell(part, depth + 1).reaches(rate, x);
              });
    }

    /**
     * If aF(x) = b(x − g) has just one solution in some box around {@code start}, for each a, b and
     * parameter: all those solutions.
     */
    private Optional<List<Interval>> tube(Interval a, Interval b, List<Interval> start) {
      List<Interval> image = start;
      for (int k = 0; k < INFLATIONS && isBounded(image); k++) {
        List<Interval> box = Lists.map(hull(start, image), Homotopy::inflated);
        List<Interval> next = newton(a, b, box);
        if (IntervalNewton.isolates(Lists.map(unknown, box::get), Lists.map(unknown, next::get))) {
          return Optional.of(next);
        }
        image = next;
      }
      return Optional.empty();
    }

    /** Still holds each solution in the box, at this ε. There must be one. */
    private List<Interval> narrowed(double rate, List<Interval> box) {
      List<Interval> x = box;
      for (int k = 0; k < (rate > 0 ? 2 : 12); k++) {
        List<Interval> old = x;
        List<Interval> image = newton(Interval.ONE, Interval.point(rate), old);
        x =
            isBounded(image)
                ? Lists.tabulate(old.size(), i -> old.get(i).intersect(image.get(i)))
                : old;
        if (x.equals(old)) {
          break;
        }
      }
      return x;
    }

    /** The interval Newton step for aF(x) − b(x − g), from the middle of a box. */
    private List<Interval> newton(Interval a, Interval b, List<Interval> box) {
      budget.affords(cost);
      UnaryOperator<List<Interval>> bent =
          x -> {
            List<Interval> values = field.apply(x);
            return Lists.tabulate(
                x.size(), k -> a.mul(values.get(k)).sub(b.mul(x.get(k).sub(guess.get(k)))));
          };
      Function<List<Interval>, Matrix<Interval>> slopes =
          x -> {
            Matrix<Interval> all = jacobian.apply(x).map(a::mul);
            unknown.forEach(k -> all.add(k, k, b.neg()));
            return all;
          };
      return new IntervalNewton<>(
              bent, slopes, unknown, sharply ? IntervalNewton::sharply : Elimination::solve)
          .image(Lists.map(box, Interval::midpoint), box);
    }
  }

  /** 0 stays 0. */
  private static Interval inflated(Interval x) {
    return x.add(x.sub(x).mul(Interval.point(0.1))).mul(Interval.of(1 - 1e-12, 1 + 1e-12));
  }

  private static boolean isBounded(List<Interval> box) {
    return box.stream().allMatch(Interval::isBounded);
  }

  private static List<Interval> hull(List<Interval> a, List<Interval> b) {
    return Lists.tabulate(a.size(), k -> a.get(k).hull(b.get(k)));
  }
}
