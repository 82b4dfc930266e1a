package org.wavecert.theories.symbolic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * Keeps one {@link Order} for each rate and power, so that rates that are proved equal cancel
 * exactly.
 */
public final class Orders {
  private final Symbols symbols;
  private final Map<Form, Form> rates = new LinkedHashMap<>();
  private final Map<Form, Interval> distinct = new LinkedHashMap<>();
  private final Map<List<Object>, Order> known = new HashMap<>();
  private final Order one;

  Orders(Symbols symbols) {
    this.symbols = symbols;
    one = of(symbols.of(0), Rational.ZERO);
  }

  /** Of a constant. */
  public Order one() {
    return one;
  }

  public Order of(Form rate, Rational power) {
    Form same = rates.get(rate);
    if (same == null) {
      Interval value = rate.value();
      symbols.spend(distinct.size());
      same =
          distinct.entrySet().stream()
              .filter(e -> e.getValue().intersect(value).isDefined())
              .map(Map.Entry::getKey)
              .filter(other -> symbols.identities().isZero(other.sub(rate)))
              .findFirst()
              .orElse(rate);
      distinct.putIfAbsent(same, value);
      rates.put(rate, same);
    }
    Form chosen = same;
    return known.computeIfAbsent(List.of(chosen, power), key -> new Order(chosen, power));
  }

  /** Of a monomial in t and in exponentials of multiples of t. */
  Order of(Monomial monomial) {
    Form exponent = symbols.of(0);
    for (Map.Entry<Symbol, Rational> power :
        monomial.only(s -> s.kind() == Symbol.Kind.EXP).powers().entrySet()) {
      exponent = exponent.add(power.getKey().argument().mul(symbols.of(power.getValue())));
    }
    Form overXi = symbols.of(Rational.of(-1), Monomial.of(symbols.depth(), Rational.of(-1)));
    return of(exponent.mul(overXi), monomial.exponent(symbols.depth()));
  }
}
