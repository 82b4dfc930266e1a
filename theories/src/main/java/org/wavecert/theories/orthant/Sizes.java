package org.wavecert.theories.orthant;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;

/** Which quotients of polynomials are bounded on the orthant. */
@Lemma("slow-waves#signs-on-the-orthant")
public final class Sizes {
  private Sizes() {}

  /** Whether f is bounded on bounded states, inside the orthant. */
  public static boolean isBoundedInside(OrthantAlgebra algebra, Fraction f) {
    return isBoundedAbove(algebra, f, algebra::isBounded)
        && isBoundedAbove(algebra, f.neg(), algebra::isBounded);
  }

  /**
   * Each term above that may be positive has to be a positive term below, times bounded variables.
   */
  public static boolean isBoundedAbove(OrthantAlgebra algebra, Fraction f, IntPredicate bounded) {
    Polynomial below = below(algebra, f);
    Map<List<Integer>, Sign> divisors = algebra.coefficients(below);
    Predicate<List<Integer>> covered =
        above ->
            any(
                divisors.entrySet(),
                term -> {
                  List<Integer> rest = new ArrayList<>(above);
                  return term.getValue().hasStrictly(1)
                      && all(term.getKey(), rest::remove)
                      && all(rest, bounded::test);
                });
    return algebra.has(below, 1)
        && all(
            algebra.coefficients(f.numerator()).entrySet(),
            above ->
                (above.getValue().has(-1) && algebra.isNonNegative(above.getKey()))
                    || covered.test(above.getKey()));
  }

  /** The denominator, multiplied out. */
  public static Polynomial below(OrthantAlgebra algebra, Fraction f) {
    Polynomial below = Polynomial.ONE;
    for (Map.Entry<Polynomial, Integer> factor : f.denominator().entrySet()) {
      for (int k = 0; k < factor.getValue(); k++) {
        below = algebra.multiply(below, factor.getKey());
      }
    }
    return below;
  }
}
