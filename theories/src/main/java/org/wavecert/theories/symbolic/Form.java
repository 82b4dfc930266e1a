package org.wavecert.theories.symbolic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** A sum of rational multiples of monomials: a constant, or a function of ξ. */
@Lemma("own-barriers#forms")
public final class Form {
  private final Symbols symbols;
  private final Map<Monomial, Rational> terms;
  private @Nullable Quotient quotient;

  Form(Symbols symbols, Map<Monomial, Rational> terms) {
    symbols.spend(10L * terms.size());
    this.symbols = symbols;
    this.terms = terms;
  }

  static <K> void accumulate(Map<K, Rational> sum, K key, Rational x) {
    Rational total = sum.getOrDefault(key, Rational.ZERO).add(x);
    if (!total.isDefined() || total.bitLength() > 8192) {
      throw new Undecided("an exact number grows too long");
    }
    if (total.isZero()) {
      sum.remove(key);
    } else {
      sum.put(key, total);
    }
  }

  Symbols symbols() {
    return symbols;
  }

  Map<Monomial, Rational> terms() {
    return terms;
  }

  public Form add(Form other) {
    Map<Monomial, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, x) -> accumulate(sum, monomial, x));
    return new Form(symbols, sum);
  }

  public Form sub(Form other) {
    return add(other.times(-1));
  }

  public Form times(int factor) {
    return mul(symbols.of(Rational.of(factor)));
  }

  public Form mul(Form other) {
    symbols.spend(size() * other.size());
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    terms.forEach(
        (a, x) -> other.terms.forEach((b, y) -> accumulate(product, a.times(b), x.mul(y))));
    return new Form(symbols, product);
  }

  /** A measure of the cost of an operation. */
  private long size() {
    long size = 0;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      size += 4 + term.getKey().powers().size() / 4 + term.getValue().bitLength() / 32;
    }
    return size;
  }

  /** The value, if no symbol occurs. */
  public Optional<Rational> rational() {
    return terms.keySet().stream().allMatch(Monomial.ONE::equals)
        ? Optional.of(terms.getOrDefault(Monomial.ONE, Rational.ZERO))
        : Optional.empty();
  }

  /** The symbols that occur, the latest first. */
  List<Symbol> occurring() {
    return terms.keySet().stream()
        .flatMap(m -> m.powers().keySet().stream())
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  public boolean varies() {
    return terms.keySet().stream()
        .anyMatch(m -> m.powers().keySet().stream().anyMatch(Symbol::varies));
  }

  /** The terms whose monomials pass. */
  Form select(Predicate<Monomial> kept) {
    Map<Monomial, Rational> part = new LinkedHashMap<>(terms);
    part.keySet().removeIf(kept.negate());
    return new Form(symbols, part);
  }

  Form constantPart() {
    return select(m -> m.only(Symbol::varies).equals(Monomial.ONE));
  }

  /** The coefficient of each monomial in the chosen symbols. */
  Map<Monomial, Form> collect(Predicate<Symbol> chosen) {
    Map<Monomial, Map<Monomial, Rational>> groups = new LinkedHashMap<>();
    terms.forEach(
        (m, x) ->
            groups
                .computeIfAbsent(m.only(chosen), key -> new LinkedHashMap<>())
                .put(m.only(chosen.negate()), x));
    Map<Monomial, Form> coefficients = new LinkedHashMap<>();
    groups.forEach((m, part) -> coefficients.put(m, new Form(symbols, part)));
    return coefficients;
  }

  /**
   * Of a sum of constants times orders: the coefficient of each order, but those that are exactly
   * 0.
   */
  public Map<Order, Form> byOrder() {
    Map<Order, Form> coefficients = new LinkedHashMap<>();
    collect(Symbol::isOrder)
        .forEach((m, x) -> coefficients.merge(symbols.orders().of(m), x, Form::add));
    coefficients.values().removeIf(symbols.identities()::isZero);
    return coefficients;
  }

  /** Of a constant; undefined for a function. */
  public Interval value() {
    Interval sum = varies() ? Interval.UNDEFINED : Interval.ZERO;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      sum = sum.add(Interval.of(term.getValue()).mul(term.getKey().value()));
    }
    return sum;
  }

  Quotient quotient() {
    if (quotient == null) {
      quotient = new Quotient(this);
    }
    return quotient;
  }

  /** Whether it is proved to be 0 wherever it is defined. */
  public boolean vanishes() {
    return quotient().isZero();
  }

  public Scaled on(Span span) {
    return quotient().on(span);
  }

  /** Whether it is proved to be defined, and 0, at a constant ξ. */
  public boolean vanishesAt(Form xi) {
    // Only differences of rates are left, which the formula of a corner can undo.
    Form first =
        collect(Symbol::isOrder).keySet().stream()
            .findFirst()
            .map(m -> symbols.orders().of(m).rate())
            .orElse(symbols.of(0));
    try {
      return symbols.identities().isZero(at(xi, first));
    } catch (Undecided undefined) {
      return false;
    }
  }

  Form at(Form xi) {
    return at(xi, symbols.of(0));
  }

  /** The value at a constant ξ, over e^{rate · ξ}. */
  private Form at(Form xi, Form rate) {
    Form sum = symbols.of(0);
    for (Map.Entry<Monomial, Form> part : collect(Symbol::varies).entrySet()) {
      Order order = symbols.orders().of(part.getKey().only(Symbol::isOrder));
      Form term =
          part.getValue()
              .mul(symbols.exp(order.rate().sub(rate).mul(xi)))
              .mul(symbols.pow(xi.times(-1), order.power()));
      for (Map.Entry<Symbol, Rational> atom :
          part.getKey().only(Symbol::isAtom).powers().entrySet()) {
        term = term.mul(symbols.pow(atom.getKey().function().at().apply(xi), atom.getValue()));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /**
   * A sum of constants times orders that is near this function towards −∞ or +∞, for a side of −1
   * or 1. Nothing rests on how near it is.
   */
  public Form outline(int side) {
    Form sum = symbols.of(0);
    for (Map.Entry<Monomial, Form> part : collect(Symbol::isAtom).entrySet()) {
      Form term = part.getValue();
      for (Map.Entry<Symbol, Rational> atom : part.getKey().powers().entrySet()) {
        Form base =
            atom.getKey().kind() == Symbol.Kind.SUM
                ? atom.getKey().argument().outline(side)
                : symbols.of(0);
        Form leading =
            base.byOrder().entrySet().stream()
                .max(
                    Comparator.comparingDouble(
                            (Map.Entry<Order, Form> e) -> side * e.getKey().value().mid())
                        .thenComparingDouble(e -> e.getKey().exponent().mid()))
                .filter(e -> e.getValue().value().mig() > 0)
                .map(e -> symbols.pow(e.getValue().mul(e.getKey().form()), atom.getValue()))
                .orElse(symbols.of(0));
        term = term.mul(leading);
      }
      sum = sum.add(term);
    }
    return sum.select(m -> m.only(Symbol::isAtom).equals(Monomial.ONE));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
