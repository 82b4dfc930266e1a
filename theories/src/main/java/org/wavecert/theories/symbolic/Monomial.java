package org.wavecert.theories.symbolic;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** A product of rational powers of symbols. A symbol under a fractional power is not negative. */
record Monomial(SortedMap<Symbol, Rational> powers) {
  private static final Rational HIGHEST = Rational.of(512);
  static final Monomial ONE = new Monomial(new TreeMap<>());

  static Monomial of(Symbol symbol, Rational exponent) {
    return exponent.isZero() ? ONE : new Monomial(new TreeMap<>(Map.of(symbol, exponent)));
  }

  Rational exponent(Symbol symbol) {
    return powers.getOrDefault(symbol, Rational.ZERO);
  }

  Monomial times(Monomial other) {
    SortedMap<Symbol, Rational> product = new TreeMap<>(powers);
    other.powers.forEach((symbol, e) -> Form.accumulate(product, symbol, e));
    return new Monomial(product);
  }

  Monomial pow(Rational exponent) {
    SortedMap<Symbol, Rational> power = new TreeMap<>();
    powers.forEach((symbol, e) -> Form.accumulate(power, symbol, e.mul(exponent)));
    // The power of an exponential only changes its rate.
    if (power.entrySet().stream()
        .anyMatch(
            p ->
                p.getKey().kind() != Symbol.Kind.EXP
                    && p.getValue().abs().sub(HIGHEST).isPositive())) {
      throw new Undecided("a power is too high");
    }
    return new Monomial(power);
  }

  Monomial only(Predicate<Symbol> kept) {
    SortedMap<Symbol, Rational> part = new TreeMap<>(powers);
    part.keySet().removeIf(kept.negate());
    return new Monomial(part);
  }

  /** Of a constant. The exponentials are taken together, since apart they may overflow. */
  Interval value() {
    Interval product = Interval.ONE;
    Interval logarithm = Interval.ZERO;
    for (Map.Entry<Symbol, Rational> power : powers.entrySet()) {
      Symbol symbol = power.getKey();
      Interval e = Interval.of(power.getValue());
      if (symbol.kind() == Symbol.Kind.EXP) {
        logarithm = logarithm.add(symbol.argument().value().mul(e));
      } else {
        product = product.mul(symbol.value().pow(e));
      }
    }
    return product.mul(logarithm.exp());
  }
}
