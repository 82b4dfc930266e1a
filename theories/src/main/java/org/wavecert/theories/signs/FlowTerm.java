package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Rational;

/**
 * A constant times a monomial in the state, over a positive denominator.
 *
 * @param shape the same without the constant
 */
@Lemma("all-speeds#terms")
record FlowTerm(List<Integer> monomial, Fraction shape, Fraction coefficient, Sign sign) {
  /** Their sum is the quotient. Empty if a monomial or the denominator has no known sign. */
  static Optional<List<FlowTerm>> of(OrthantAlgebra algebra, Fraction f) {
    Map<Polynomial, Integer> constant = new HashMap<>();
    Map<Polynomial, Integer> state = new HashMap<>();
    f.denominator()
        .forEach((q, n) -> (algebra.isConstant(algebra.of(q)) ? constant : state).put(q, n));
    List<FlowTerm> terms = new ArrayList<>();
    algebra
        .byMonomial(f.numerator())
        .forEach(
            (monomial, above) -> {
              Fraction coefficient = new Fraction(algebra, above.numerator(), constant);
              Fraction shape =
                  new Fraction(algebra, new Polynomial(Map.of(monomial, Rational.ONE)), state);
              terms.add(new FlowTerm(monomial, shape, coefficient, algebra.sign(coefficient)));
            });
    return Optional.of(terms)
        .filter(all -> all.stream().allMatch(term -> algebra.isNonNegative(term.monomial)))
        .filter(
            all ->
                f.isZero()
                    || state.keySet().stream().allMatch(q -> algebra.nonNegative(algebra.of(q))));
  }

  boolean isGain() {
    return !sign.has(-1);
  }

  boolean isLoss() {
    return sign.hasStrictly(-1);
  }

  /** j if the shape is that variable to the power j; otherwise 0. */
  int powerOf(int variable) {
    return shape.denominator().isEmpty() && monomial.stream().allMatch(v -> v == variable)
        ? monomial.size()
        : 0;
  }

  /** What is left of a monomial once it is divided by another, if that divides it. */
  static Optional<List<Integer>> quotient(List<Integer> monomial, List<Integer> divisor) {
    List<Integer> rest = new ArrayList<>(monomial);
    return Optional.of(rest).filter(left -> divisor.stream().allMatch(left::remove));
  }
}
