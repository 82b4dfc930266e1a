package org.wavecert.theories.incidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * Signs on [0, S⁰] × [0, ∞), read off coefficients: in the Bernstein basis in S, and after
 * multiplying by a power of 1 + I (Pólya). Every method answers false when it cannot tell.
 */
@Lemma("incidence#signs-by-exact-algebra")
final class BernsteinSigns {
  private static final List<Integer> ELEVATIONS = List.of(0, 4, 24);

  private final IncidenceAlgebra algebra;
  private final Rational level;

  BernsteinSigns(IncidenceAlgebra algebra, Rational level) {
    this.algebra = algebra;
    this.level = level;
  }

  /** f ≥ 0 wherever it is defined. */
  boolean nonNegative(Fraction f) {
    return f.isZero() || sign(f, false) > 0;
  }

  /** f &gt; 0 everywhere, the origin included. */
  boolean positive(Fraction f) {
    return sign(f, true) > 0;
  }

  private int sign(Fraction f, boolean strict) {
    int sign = sign(f.numerator(), strict);
    for (Map.Entry<Polynomial, Integer> factor : f.denominator().entrySet()) {
      int own = sign(factor.getKey(), strict);
      sign *= factor.getValue() % 2 == 0 ? own * own : own;
    }
    return sign;
  }

  private int sign(Polynomial p, boolean strict) {
    for (int elevation : ELEVATIONS) {
      if (dominates(p, elevation, strict)) {
        return 1;
      }
      if (dominates(p.neg(), elevation, strict)) {
        return -1;
      }
    }
    return 0;
  }

  /** Whether each Bernstein coefficient is a sum of terms that are not negative. */
  private boolean dominates(Polynomial p, int elevation, boolean strict) {
    Polynomial q = p;
    for (int k = 0; k < elevation && degree(p, IncidenceAlgebra.I) > 1; k++) {
      q = algebra.multiply(q, Polynomial.ONE.add(Polynomial.variable(IncidenceAlgebra.I)));
    }
    int n = degree(p, IncidenceAlgebra.S);
    n += n > 1 ? elevation : 0;
    for (int k = 0; k <= n; k++) {
      Map<List<Integer>, Interval> groups = groups(bernstein(q, k, n));
      if (!termsNonNegative(groups)
          || (strict && !hasPositiveTerm(groups, IncidenceAlgebra.S, 0))) {
        return false;
      }
    }
    return true;
  }

  /** The coefficient k of degree n: Sⁱ contributes (S⁰)ⁱ C(k, i)/C(n, i). */
  private Polynomial bernstein(Polynomial p, int k, int n) {
    long words = 1 + (long) k * level.bitLength() / 128;
    algebra.budget.spend((long) Math.min(1e15, (double) p.size() * (k + 1) * words * words));
    Map<List<Integer>, Rational> sum = new HashMap<>();
    p.terms()
        .forEach(
            (monomial, coefficient) -> {
              int power = Collections.frequency(monomial, IncidenceAlgebra.S);
              Rational x = coefficient;
              for (int j = 0; j < power && j <= k; j++) {
                x = x.mul(level).mul(Rational.of(k - j, n - j));
              }
              Polynomial.accumulate(sum, monomial.subList(power, monomial.size()), x);
            });
    return new Polynomial(sum);
  }

  /** The enclosed coefficient of each monomial in the variables that are not constants. */
  private Map<List<Integer>, Interval> groups(Polynomial p) {
    Map<List<Integer>, Interval> groups = new HashMap<>();
    p.terms()
        .forEach(
            (monomial, coefficient) -> {
              Interval value = Interval.of(coefficient);
              List<Integer> varying = new ArrayList<>();
              for (int number : monomial) {
                IncidenceAlgebra.Variable variable = algebra.variable(number);
                if (variable.constant()) {
                  value = value.mul(variable.range());
                } else {
                  varying.add(number);
                }
              }
              groups.merge(varying, value, Interval::add);
            });
    return groups;
  }

  private boolean termsNonNegative(Map<List<Integer>, Interval> groups) {
    return groups.entrySet().stream()
        .allMatch(
            term ->
                term.getValue().isNonNegative()
                    && term.getKey().stream()
                        .allMatch(v -> algebra.variable(v).range().isNonNegative()));
  }

  /** Whether some term is that power of the variable times something positive. */
  private boolean hasPositiveTerm(Map<List<Integer>, Interval> groups, int variable, int power) {
    return groups.entrySet().stream()
        .anyMatch(
            term ->
                term.getValue().isPositive()
                    && Collections.frequency(term.getKey(), variable) == power
                    && term.getKey().stream()
                        .allMatch(v -> v == variable || algebra.variable(v).positive()));
  }

  /**
   * A k with |p| ≥ const · (S + I)ᵏ on bounded sets, if one is found: 0 when p never vanishes, and
   * more when it does so at the origin alone.
   */
  OptionalInt vanishingOrder(Polynomial p) {
    if (sign(p, true) != 0) {
      return OptionalInt.of(0);
    }
    for (Polynomial q : List.of(p, p.neg())) {
      Map<List<Integer>, Interval> groups = groups(q);
      OptionalInt inS = leastPower(groups, IncidenceAlgebra.S, degree(p, IncidenceAlgebra.S));
      OptionalInt inI = leastPower(groups, IncidenceAlgebra.I, degree(p, IncidenceAlgebra.I));
      if (termsNonNegative(groups) && inS.isPresent() && inI.isPresent()) {
        return OptionalInt.of(Math.max(inS.getAsInt(), inI.getAsInt()));
      }
    }
    return OptionalInt.empty();
  }

  private OptionalInt leastPower(Map<List<Integer>, Interval> groups, int variable, int degree) {
    return IntStream.rangeClosed(1, degree)
        .filter(power -> hasPositiveTerm(groups, variable, power))
        .findFirst();
  }

  /** Whether f is bounded on bounded sets: its numerator vanishes as fast as its denominator. */
  boolean bounded(Fraction f) {
    long order = 0;
    for (Map.Entry<Polynomial, Integer> factor : f.denominator().entrySet()) {
      OptionalInt own = vanishingOrder(factor.getKey());
      if (own.isEmpty()) {
        return false;
      }
      order += (long) own.getAsInt() * factor.getValue();
    }
    for (List<Integer> monomial : f.numerator().terms().keySet()) {
      if (monomial.stream().filter(v -> v == IncidenceAlgebra.S || v == IncidenceAlgebra.I).count()
          < order) {
        return false;
      }
    }
    return true;
  }

  /** The value of f, if it depends on neither S nor I. */
  Optional<Interval> constant(Fraction f) {
    Optional<Interval> value = constant(f.numerator());
    for (Map.Entry<Polynomial, Integer> factor : f.denominator().entrySet()) {
      value =
          value.flatMap(x -> constant(factor.getKey()).map(y -> x.div(y.pow(factor.getValue()))));
    }
    return value;
  }

  private Optional<Interval> constant(Polynomial p) {
    Map<List<Integer>, Interval> groups = groups(p);
    return groups.keySet().stream().allMatch(List::isEmpty)
        ? Optional.of(groups.getOrDefault(List.of(), Interval.ZERO))
        : Optional.empty();
  }

  private static int degree(Polynomial p, int variable) {
    return p.terms().keySet().stream()
        .mapToInt(monomial -> Collections.frequency(monomial, variable))
        .max()
        .orElse(0);
  }
}
