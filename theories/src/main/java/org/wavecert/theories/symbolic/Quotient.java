package org.wavecert.theories.symbolic;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** A form over its denominators, with every exact zero cancelled, ready to be enclosed. */
@Lemma("own-barriers#enclosures-of-a-form")
final class Quotient {
  /** The coefficient of each order. */
  private record Sum(Map<Order, Interval> terms) implements Function<Span, Scaled> {
    @Override
    public Scaled apply(Span span) {
      Scaled sum = span.scaled(Interval.ZERO);
      for (Map.Entry<Order, Interval> term : terms.entrySet()) {
        sum = span.add(sum, span.term(term.getValue(), term.getKey()));
      }
      return sum;
    }
  }

  /** Horner's rule in one atom, which keeps the sign of a factor that all terms share. */
  private record Nested(Symbol atom, NavigableMap<Rational, Function<Span, Scaled>> parts)
      implements Function<Span, Scaled> {
    @Override
    public Scaled apply(Span span) {
      Scaled x = span.atom(atom);
      Scaled sum = span.scaled(Interval.ZERO);
      Rational last = parts.lastKey();
      for (Map.Entry<Rational, Function<Span, Scaled>> part : parts.descendingMap().entrySet()) {
        sum = span.add(times(sum, x, last.sub(part.getKey())), part.getValue().apply(span));
        last = part.getKey();
      }
      return times(sum, x, last);
    }
  }

  private final Symbols symbols;
  private final Map<Symbol, Rational> denominator = new LinkedHashMap<>();
  private final Map<Monomial, Sum> terms = new LinkedHashMap<>();
  private final Function<Span, Scaled> numerator;

  Quotient(Form form) {
    symbols = form.symbols();
    Form f = Identities.writeOut(form, Symbol::varies, denominator);
    f.collect(Symbol::isAtom)
        .forEach(
            (atoms, part) -> {
              Map<Order, Interval> sum = new LinkedHashMap<>();
              part.byOrder().forEach((order, coefficient) -> sum.put(order, coefficient.value()));
              if (!sum.isEmpty()) {
                terms.put(atoms, new Sum(sum));
              }
            });
    numerator = nest(terms);
  }

  private Function<Span, Scaled> nest(Map<Monomial, Sum> sums) {
    symbols.spend(20L * sums.size());
    Map<Symbol, Integer> counts = new TreeMap<>();
    sums.keySet()
        .forEach(m -> m.powers().keySet().forEach(atom -> counts.merge(atom, 1, Integer::sum)));
    if (counts.isEmpty()) {
      return sums.getOrDefault(Monomial.ONE, new Sum(Map.of()));
    }
    Symbol atom = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    Comparator<Rational> rising = (a, b) -> a.sub(b).numerator().signum();
    Map<Rational, Map<Monomial, Sum>> groups = new TreeMap<>(rising);
    sums.forEach(
        (m, sum) ->
            groups
                .computeIfAbsent(m.exponent(atom), e -> new LinkedHashMap<>())
                .put(m.only(s -> !s.equals(atom)), sum));
    NavigableMap<Rational, Function<Span, Scaled>> parts = new TreeMap<>(rising);
    groups.forEach((exponent, group) -> parts.put(exponent, nest(group)));
    return new Nested(atom, parts);
  }

  private static Scaled times(Scaled a, Scaled x, Rational exponent) {
    return exponent.isZero() ? a : a.mul(x.pow(exponent));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Scaled on(Span span) {
    symbols.spend(8L * terms.size());
    Scaled value = numerator.apply(span);
    for (Map.Entry<Symbol, Rational> divisor : denominator.entrySet()) {
      value =
          isZero() ? value : times(value, span.atom(divisor.getKey()), divisor.getValue().neg());
    }
    return value;
  }
}
