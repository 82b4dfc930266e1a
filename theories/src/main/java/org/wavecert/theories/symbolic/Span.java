package org.wavecert.theories.symbolic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** An interval of ξ, with what is already enclosed on it. */
@Lemma("own-barriers#enclosures-of-a-form")
public final class Span {
  private final Symbols symbols;
  private final Interval xi;
  private final int resolution;
  private final Map<Symbol, Interval> shares;
  private final Map<Order, Interval> orders;

  /** Of the functions that no share enters. */
  private final Map<Symbol, Scaled> functions;

  private final Map<Symbol, Scaled> atoms = new HashMap<>();

  /** The resolution says how finely to cut kernels and shares. Only the sharpness depends on it. */
  public Span(Symbols symbols, Interval xi, int resolution) {
    this(symbols, xi, resolution, Map.of(), new HashMap<>(), new HashMap<>());
  }

  private Span(
      Symbols symbols,
      Interval xi,
      int resolution,
      Map<Symbol, Interval> shares,
      Map<Order, Interval> orders,
      Map<Symbol, Scaled> functions) {
    symbols.spend(4);
    this.symbols = symbols;
    this.xi = xi;
    this.resolution = resolution;
    this.shares = shares;
    this.orders = orders;
    this.functions = functions;
  }

  public Interval xi() {
    return xi;
  }

  public int resolution() {
    return resolution;
  }

  /** Another interval, at the same resolution. */
  public Span at(Interval other) {
    return new Span(symbols, other, resolution);
  }

  /** The two halves of this span, in the widest of these shares. */
  public List<Span> halve(List<Form> unknowns) {
    Symbol widest =
        unknowns.stream()
            .map(f -> f.occurring().get(0))
            .max(Comparator.comparingDouble(s -> share(s).width()))
            .orElseThrow();
    Interval whole = share(widest);
    return Lists.map(
        List.of(whole.lower(), whole.upper()),
        end -> {
          Map<Symbol, Interval> narrower = new HashMap<>(shares);
          narrower.put(widest, end.hull(whole.midpoint()));
          return new Span(symbols, xi, resolution, narrower, orders, functions);
        });
  }

  private Interval share(Symbol symbol) {
    return shares.getOrDefault(symbol, Interval.of(0, 1));
  }

  Scaled atom(Symbol symbol) {
    Map<Symbol, Scaled> known = symbol.argument().terms().isEmpty() ? functions : atoms;
    Scaled value = symbol.kind() == Symbol.Kind.SHARE ? scaled(share(symbol)) : known.get(symbol);
    if (value == null) {
      value = symbol.function().on().apply(this);
      known.put(symbol, value);
    }
    return value;
  }

  public Scaled scaled(Interval value) {
    return new Scaled(value, symbols.orders().one());
  }

  public Scaled undefined() {
    return scaled(Interval.UNDEFINED);
  }

  /** coefficient · t^power e^{rate · ξ}. A fractional power is undefined right of 0. */
  public Scaled term(Interval coefficient, Order order) {
    if (order.power().isZero()) {
      return new Scaled(coefficient, order);
    }
    symbols.spend(4);
    if (xi.isZero() || (xi.lo() < 0 && xi.hi() > 0)) {
      return new Scaled(coefficient.mul(xi.neg().pow(order.exponent())), order.exponential());
    }
    return new Scaled(
        xi.isNonPositive()
            ? coefficient
            : coefficient.mul(Interval.point(-1).pow(order.exponent())),
        order);
  }

  private Interval range(Order order) {
    symbols.spend(order.power().isZero() ? 2 : 6);
    return orders.computeIfAbsent(order, key -> order.on(xi));
  }

  /** Whether all of the span lies in a {@link Reading#domain}. */
  public boolean liesIn(List<Map.Entry<Form, Boolean>> domain) {
    return domain.stream()
        .allMatch(
            condition -> {
              Scaled x = condition.getKey().on(this);
              return (x.order().power().isZero() || !xi.contains(0))
                  && (x.factor().isPositive()
                      || (!condition.getValue() && x.factor().isNegative()));
            });
  }

  public Interval plain(Scaled x) {
    return x.factor().mul(range(x.order()));
  }

  /** The factor that x has with another order. */
  public Interval over(Scaled x, Order order) {
    return x.factor().mul(range(x.order().over(order)));
  }

  public Scaled add(Scaled a, Scaled b) {
    return a.factor().isZero() ? b : b.factor().isZero() ? a : join(a, b, Interval::add);
  }

  /** Applies a sum, a hull or a minimum in the order of the larger operand. */
  public Scaled join(Scaled a, Scaled b, BinaryOperator<Interval> operation) {
    symbols.spend(2);
    if (a.order().equals(b.order()) || a.factor().isZero() || b.factor().isZero()) {
      return new Scaled(
          operation.apply(a.factor(), b.factor()), a.factor().isZero() ? b.order() : a.order());
    }
    Interval up = range(b.order().over(a.order()));
    Interval down = range(a.order().over(b.order()));
    double sizes = b.factor().mag() / a.factor().mag();
    boolean first =
        (up.isBounded() && down.isBounded() && Double.isFinite(sizes) && sizes > 0)
            ? up.hi() * sizes <= down.hi() / sizes
            : up.hi() <= down.hi();
    return first
        ? new Scaled(operation.apply(a.factor(), b.factor().mul(up)), a.order())
        : new Scaled(operation.apply(a.factor().mul(down), b.factor()), b.order());
  }
}
