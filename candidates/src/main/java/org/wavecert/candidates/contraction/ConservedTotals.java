package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.front.SteepFront;
import org.wavecert.theories.front.Total;
import org.wavecert.theories.kink.KinkedAlgebra;

/** Finds the totals that the reactions conserve, and the equilibrium that they pick for a wave. */
public final class ConservedTotals {
  private static final int STEPS = 60;

  private ConservedTotals() {}

  /**
   * What to introduce in place of a state: the equilibrium near it that has the totals of the state
   * ahead, if any are conserved. A surplus would spread behind the front, and hide its wake.
   */
  public static double[] introduced(Precisions precisions, double[] state) {
    double largest = Arrays.stream(state).reduce(Double.MIN_NORMAL, Math::max);
    double[] sizes = Arrays.stream(state).map(x -> x > 0 ? x : largest).toArray();
    return Undecided.attempt(() -> SteepFront.equations(precisions, Interval.ONE, 1))
        .flatMap(equations -> Wake.from(equations, state, sizes))
        .filter(picked -> !picked.totals().isEmpty())
        .map(picked -> picked.values().stream().mapToDouble(Interval::mid).toArray())
        .orElse(state);
  }

  /** From an equilibrium of the same family. Its zeros stay. */
  static Optional<StateBehind> behind(WaveEquations equations, double[] start) {
    List<Integer> free = StateBehind.free(equations.setting().model(), start);
    // A load in the row of a host disturbs the leading edge least.
    List<Integer> solved =
        IntStream.range(0, start.length)
            .filter(k -> start[k] != 0 && !free.contains(k))
            .boxed()
            .sorted(Comparator.comparing(equations.system()::isInfected))
            .toList();
    List<Total> totals = Lists.map(find(equations, free, solved), w -> new Total(equations, w));
    if (totals.isEmpty()) {
      return Optional.empty();
    }
    EnclosedSystem<Interval> s = equations.setting();
    IntervalNewton<Interval> newton =
        Total.inPlace(
            totals, new IntervalNewton<>(s::field, s::jacobian, solved, IntervalNewton::sharply));
    double[] x = start.clone();
    for (int step = 0; step < STEPS; step++) {
      List<Interval> state = Arrays.stream(x).mapToObj(Interval::point).toList();
      List<Interval> change = newton.step(state, state);
      if (!change.stream().allMatch(Interval::isBounded)) {
        return Optional.empty();
      }
      for (int i = 0; i < solved.size(); i++) {
        int k = solved.get(i);
        x[k] = Math.max(x[k] - change.get(i).mid(), x[k] / 4);
      }
    }
    return Undecided.attempt(() -> Total.behind(equations, x, Lists.map(totals, Total::witness)));
  }

  /** A basis of those that weigh no free compartment, each with a pivot among the solved. */
  private static List<Witness.Total> find(
      WaveEquations equations, List<Integer> free, List<Integer> solved) {
    int n = equations.fields();
    List<List<Rational>> basis =
        IntStream.range(0, n)
            .filter(f -> !free.contains(f))
            .mapToObj(f -> Lists.tabulate(n, g -> f == g ? Rational.ONE : Rational.ZERO))
            .collect(Collectors.toCollection(ArrayList::new));
    for (List<Rational> condition : conditions(equations)) {
      eliminate(basis, List.of(), v -> dot(condition, v));
    }
    List<List<Rational>> chosen = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (int k : solved) {
      eliminate(basis, chosen, v -> v.get(k))
          .ifPresent(
              v -> {
                chosen.add(v);
                pivots.add(k);
              });
    }
    return chosen.stream().flatMap(List::stream).allMatch(Rational::isDefined)
        ? Lists.tabulate(chosen.size(), j -> whole(chosen.get(j), pivots.get(j)))
        : List.of();
  }

  /**
   * Takes out a vector on which a linear form is not 0, and with it makes the form 0 on the rest.
   */
  private static Optional<List<Rational>> eliminate(
      List<List<Rational>> basis,
      List<List<Rational>> others,
      Function<List<Rational>, Rational> form) {
    Optional<List<Rational>> found =
        basis.stream().filter(v -> !form.apply(v).isZero()).findFirst();
    found.ifPresent(
        pivot -> {
          basis.remove(pivot);
          for (List<Rational> v : Stream.concat(basis.stream(), others.stream()).toList()) {
            Rational factor = form.apply(v).div(form.apply(pivot));
            for (int f = 0; f < v.size(); f++) {
              v.set(f, v.get(f).sub(factor.mul(pivot.get(f))));
            }
          }
        });
    return found;
  }

  private static Rational dot(List<Rational> a, List<Rational> b) {
    return IntStream.range(0, a.size())
        .mapToObj(f -> a.get(f).mul(b.get(f)))
        .reduce(Rational.ZERO, Rational::add);
  }

  /** The sum with unknown weights cancels if each monomial's coefficient does. */
  private static Collection<List<Rational>> conditions(WaveEquations equations) {
    int n = equations.fields();
    Function<String, Rational> parameters =
        equations.setting().model().constants().in(Rational.ARITHMETIC);
    OrthantAlgebra algebra = new KinkedAlgebra(1_000_000, constant -> Sign.UNKNOWN);
    Function<String, Fraction> names =
        name ->
            equations.system().place(name) >= 0
                ? algebra.variable(name, Sign.UNKNOWN, true)
                : parameters.apply(name).isDefined()
                    ? algebra.of(parameters.apply(name))
                    : algebra.constant(Expr.name(name));
    // These are the first variables, so each comes first in its monomials.
    List<Fraction> weights = Lists.tabulate(n, f -> algebra.variable(f, Sign.UNKNOWN, true));
    Fraction sum = algebra.of(0);
    try {
      for (int f = 0; f < n; f++) {
        sum =
            sum.add(
                weights.get(f).mul(algebra.evaluate(Total.source(equations.system(), f), names)));
      }
    } catch (Undecided exhausted) {
      return Lists.tabulate(n, f -> Lists.tabulate(n, g -> f == g ? Rational.ONE : Rational.ZERO));
    }
    Map<List<Integer>, List<Rational>> rows = new HashMap<>();
    sum.numerator()
        .terms()
        .forEach(
            (monomial, coefficient) ->
                rows.computeIfAbsent(
                        monomial.subList(1, monomial.size()),
                        key -> Lists.tabulate(n, f -> Rational.ZERO))
                    .set(monomial.get(0), coefficient));
    return rows.values();
  }

  /** In whole numbers without a common factor. */
  private static Witness.Total whole(List<Rational> vector, int pivot) {
    List<Rational> weights = Lists.map(vector, x -> x.div(vector.get(pivot)));
    BigInteger common =
        weights.stream()
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    return new Witness.Total(
        pivot + 1,
        Lists.map(
            weights, x -> new BigDecimal(x.numerator().multiply(common.divide(x.denominator())))));
  }
}
