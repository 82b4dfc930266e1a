package org.wavecert.theories.endemic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.kink.KinkedAlgebra;

/**
 * That a positive equilibrium, once enclosed, is the only one. Compartments are eliminated where
 * they enter an equation linearly, and the rest are settled by Descartes' rule of signs.
 */
@Lemma("thresholds#only-one-endemic-state")
public final class Uniqueness {
  private static final long BUDGET = 500_000;

  private final OrthantAlgebra algebra;
  private final Set<Integer> compartments = new HashSet<>();

  private Uniqueness(Model model) {
    algebra =
        new KinkedAlgebra(BUDGET, constant -> Sign.of(Sharp.enclose(model.constants(), constant)));
  }

  private record Answer(boolean holds) {}

  /** At every point of the model's ranges. False proves nothing. */
  public static boolean holds(Model model) {
    return Forms.family(model).isNamed()
        || model.derived(Answer.class, own -> new Answer(new Uniqueness(own).prove(own))).holds();
  }

  private boolean prove(Model model) {
    Function<String, Fraction> names =
        name -> {
          if (model.system().place(name) >= 0) {
            return algebra.variable(name, Sign.POSITIVE, true);
          }
          Rational exact = model.constants().value(Expr.name(name), Rational.ARITHMETIC);
          return exact.isDefined() ? algebra.of(exact) : algebra.constant(Expr.name(name));
        };
    model.system().names().forEach(n -> compartments.add(OrthantAlgebra.number(names.apply(n))));
    try {
      List<Polynomial> equations =
          Lists.map(model.system().atRest(), f -> algebra.evaluate(f, names).numerator());
      // An exp or a root of the state is a variable too, and not a free one.
      return equations.stream()
              .flatMap(p -> algebra.coefficients(p).keySet().stream())
              .allMatch(compartments::containsAll)
          && determine(equations, compartments);
    } catch (Undecided exhausted) {
      return false;
    }
  }

  /** Whether at most one positive value of the unknowns solves them, given the other variables. */
  private boolean determine(List<Polynomial> equations, Set<Integer> unknown) {
    List<Polynomial> sorted = Lists.map(equations, this::withoutCommonFactor);
    sorted.sort(Comparator.comparingLong(Polynomial::size));
    for (Polynomial p : sorted) {
      List<Integer> named =
          p.terms().keySet().stream()
              .flatMap(List::stream)
              .filter(unknown::contains)
              .distinct()
              .sorted()
              .toList();
      for (int x : named) {
        List<Polynomial> powers = powers(p, x);
        List<Sign> signs = Lists.map(powers, this::sign);
        List<Polynomial> others = new ArrayList<>(sorted);
        others.remove(p);
        Set<Integer> rest = new HashSet<>(unknown);
        rest.remove(x);
        if (signs.stream().anyMatch(sign -> sign.hasStrictly(1) || sign.hasStrictly(-1))
            && (powers.size() == 2
                ? determine(Lists.map(others, q -> eliminate(q, x, powers)), rest)
                : named.size() == 1
                    && (changesOnce(signs, 1) || changesOnce(signs, -1))
                    && determine(others, rest))) {
          return true;
        }
      }
    }
    return unknown.isEmpty();
  }

  /** Whether the signs are those of a side, then any one, and then those of the other side. */
  private static boolean changesOnce(List<Sign> signs, int side) {
    return signs.stream().dropWhile(sign -> sign.has(side)).skip(1).allMatch(s -> s.has(-side));
  }

  /** q at x = −b/a, times the power of a that clears it, where {@code linear} is (b, a). */
  private Polynomial eliminate(Polynomial q, int x, List<Polynomial> linear) {
    List<Polynomial> powers = powers(q, x);
    Polynomial sum = powers.get(powers.size() - 1);
    Polynomial cleared = Polynomial.ONE;
    for (int k = powers.size() - 2; k >= 0; k--) {
      cleared = algebra.multiply(cleared, linear.get(1));
      sum =
          algebra.multiply(sum, linear.get(0).neg()).add(algebra.multiply(powers.get(k), cleared));
    }
    return sum;
  }

  /** The coefficients of x⁰, x¹, …. */
  private List<Polynomial> powers(Polynomial p, int x) {
    algebra.budget.spend(1 + p.size());
    List<Map<List<Integer>, Rational>> terms = new ArrayList<>(List.of(new HashMap<>()));
    p.terms()
        .forEach(
            (monomial, coefficient) -> {
              List<Integer> rest = monomial.stream().filter(v -> v != x).toList();
              while (terms.size() <= monomial.size() - rest.size()) {
                terms.add(new HashMap<>());
              }
              terms.get(monomial.size() - rest.size()).put(rest, coefficient);
            });
    return Lists.map(terms, Polynomial::new);
  }

  private Polynomial withoutCommonFactor(Polynomial p) {
    algebra.budget.spend(1 + p.size());
    List<Integer> common = p.commonFactor().stream().filter(compartments::contains).toList();
    Map<List<Integer>, Rational> terms = new HashMap<>();
    p.terms()
        .forEach(
            (monomial, coefficient) -> {
              List<Integer> rest = new ArrayList<>(monomial);
              common.forEach(rest::remove);
              terms.put(rest, coefficient);
            });
    return new Polynomial(terms);
  }

  /** For all positive values of the compartments. */
  private Sign sign(Polynomial p) {
    Collection<Sign> signs = algebra.coefficients(p).values();
    for (int side : List.of(1, -1)) {
      if (!signs.isEmpty() && signs.stream().allMatch(sign -> sign.has(side))) {
        boolean strict = signs.stream().anyMatch(sign -> sign.hasStrictly(side));
        return Sign.of(Interval.of(strict ? 1 : 0, 1).mul(Interval.point(side)));
      }
    }
    return signs.isEmpty() ? Sign.ZERO : Sign.UNKNOWN;
  }
}
