package org.wavecert.checks.algebra;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.interval.Rational;

/**
 * A polynomial with exact coefficients. A monomial is the sorted list of its variables' numbers,
 * with repeats.
 */
public record Polynomial(Map<List<Integer>, Rational> terms) {
  private static final String UNDEFINED = "a constant is undefined, or too long";
  static final Polynomial ZERO = new Polynomial(Map.of());
  public static final Polynomial ONE = of(Rational.ONE);

  public static Polynomial of(Rational constant) {
    require(constant.isDefined(), UNDEFINED);
    return constant.isZero() ? ZERO : new Polynomial(Map.of(List.of(), constant));
  }

  public static Polynomial variable(int number) {
    return new Polynomial(Map.of(List.of(number), Rational.ONE));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  /** The value, if no variable occurs. */
  Optional<Rational> rational() {
    return all(terms.keySet(), List::isEmpty)
        ? Optional.of(terms.getOrDefault(List.of(), Rational.ZERO))
        : Optional.empty();
  }

  public Polynomial add(Polynomial other) {
    Map<List<Integer>, Rational> sum = new HashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  public Polynomial neg() {
    return mul(of(Rational.ONE.neg()));
  }

  public Polynomial mul(Polynomial other) {
    Map<List<Integer>, Rational> product = new HashMap<>();
    terms.forEach(
        (a, x) -> other.terms.forEach((b, y) -> accumulate(product, product(a, b), x.mul(y))));
    return new Polynomial(product);
  }

  private static List<Integer> product(List<Integer> a, List<Integer> b) {
    List<Integer> monomial = concat(a, b);
    Collections.sort(monomial);
    return monomial;
  }

  /** The greatest monomial that divides every term. */
  public List<Integer> commonFactor() {
    List<Integer> common = terms.keySet().stream().findFirst().orElse(List.of());
    for (List<Integer> monomial : terms.keySet()) {
      List<Integer> left = new ArrayList<>(monomial);
      common = common.stream().filter(left::remove).toList();
    }
    return common;
  }

  /** The size in machine words, as a measure of the cost of an operation. */
  public long size() {
    long size = 0;
    for (Map.Entry<List<Integer>, Rational> term : terms.entrySet()) {
      size += 1 + term.getKey().size() / 8 + term.getValue().bitLength() / 128;
    }
    return size;
  }

  public static void accumulate(
      Map<List<Integer>, Rational> sum, List<Integer> monomial, Rational x) {
    Rational total = sum.merge(monomial, x, Rational::add);
    require(total.isDefined(), UNDEFINED);
    sum.remove(monomial, Rational.ZERO);
  }
}
