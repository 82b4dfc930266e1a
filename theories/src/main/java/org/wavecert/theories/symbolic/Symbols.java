package org.wavecert.theories.symbolic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.symbolic.Symbol.Kind;
import org.wavecert.theories.symbolic.Symbol.Varying;

/**
 * Makes forms, and the symbols that powers, exponentials and logarithms call for. Each result
 * equals the formula wherever that is defined. Not thread-safe.
 */
@Lemma("own-barriers#forms")
public final class Symbols {
  private static final int LARGEST_POWER = 64;

  private final Map<List<Object>, Symbol> known = new HashMap<>();
  private final Identities identities = new Identities(this);
  private final Orders orders;
  private final Symbol depth;
  private int count;
  private Budget budget;
  private long spent;

  /** The budget counts about one for each operation on intervals. */
  public Symbols(long work) {
    budget = new Budget(work);
    orders = new Orders(this);
    depth = symbol(Kind.DEPTH, of(0), Interval.UNDEFINED, unnamed(Span::undefined));
  }

  public void spend(long work) {
    spent += work;
    budget.spend(work);
  }

  /** Under all budgets so far. */
  public long spent() {
    return spent;
  }

  /** Starts a new budget, and returns what was left of the last. */
  public long allow(long work) {
    long last = (long) Math.max(0, budget.left());
    budget = new Budget(work);
    return last;
  }

  public Identities identities() {
    return identities;
  }

  public Orders orders() {
    return orders;
  }

  Symbol depth() {
    return depth;
  }

  public Form xi() {
    return of(depth).times(-1);
  }

  public Form of(int value) {
    return of(Rational.of(value));
  }

  public Form of(Rational value) {
    return of(value, Monomial.ONE);
  }

  Form of(Symbol symbol) {
    return of(Rational.ONE, Monomial.of(symbol, Rational.ONE));
  }

  Form of(Rational coefficient, Monomial monomial) {
    Map<Monomial, Rational> terms = new LinkedHashMap<>();
    Form.accumulate(terms, monomial, coefficient);
    return new Form(this, terms);
  }

  Form pi() {
    return of(
        known.computeIfAbsent(
            List.of("pi"), key -> symbol(Kind.OPAQUE, of(0), Interval.ARITHMETIC.pi(), null)));
  }

  /** A new constant, of which only an enclosure is known. */
  public Form constant(Interval value) {
    require(value.isBounded(), "a constant has no finite enclosure");
    return value.isNegative()
        ? constant(value.neg()).times(-1)
        : value.lo() == value.hi()
            ? of(Rational.of(value.lowerDecimal()))
            : of(symbol(Kind.OPAQUE, of(0), value, null));
  }

  /**
   * A new function, of which only enclosures are known. They do not depend on the span's shares.
   */
  public Form function(Function<Span, Scaled> on) {
    return of(symbol(Kind.OPAQUE, of(0), Interval.UNDEFINED, unnamed(on)));
  }

  /** A new unknown from 0 to 1, which a span may narrow. */
  public Form share() {
    return of(symbol(Kind.SHARE, of(0), Interval.UNDEFINED, unnamed(Span::undefined)));
  }

  private static Varying unnamed(Function<Span, Scaled> on) {
    return new Varying(
        on,
        xi -> {
          throw new Undecided("a function has no formula");
        });
  }

  private Symbol symbol(Kind kind, Form argument, Interval value, @Nullable Varying varying) {
    return new Symbol(count++, kind, argument, value, varying);
  }

  /** The one symbol for a function of an argument. */
  private Symbol applied(Kind kind, Form x, UnaryOperator<Interval> f, Varying varying) {
    return known.computeIfAbsent(
        List.of(kind, x), key -> symbol(kind, x, f.apply(x.value()), x.varies() ? varying : null));
  }

  private Symbol sum(Form x) {
    return applied(Kind.SUM, x, value -> value, new Varying(x::on, x::at));
  }

  /**
   * The same value as one term. Short forms keep products short, and positive names let roots be
   * drawn.
   */
  public Form named(Form x) {
    return x.terms().size() <= 1
        ? x
        : x.value().isNegative() ? of(sum(x.times(-1))).times(-1) : of(sum(x));
  }

  private static void require(boolean holds, String reason) {
    if (!holds) {
      throw new Undecided(reason);
    }
  }

  public Form pow(Form x, Rational q) {
    if (q.isZero() || q.equals(Rational.ONE)) {
      return q.isZero() ? of(1) : x;
    }
    boolean natural = q.isInteger() && q.isPositive();
    if (x.terms().isEmpty() || (!x.varies() && identities.isZero(x))) {
      require(q.isPositive(), "a formula divides by 0");
      return of(0);
    }
    if (natural && x.varies() && x.terms().size() > 1) {
      require(q.sub(Rational.of(LARGEST_POWER)).isNonPositive(), "a power is too high");
      return pow(x, q.sub(Rational.ONE)).mul(x);
    }
    Map.Entry<Monomial, Rational> term = named(x).terms().entrySet().iterator().next();
    List<Symbol> unsigned = List.copyOf(term.getKey().only(s -> !s.isPositive()).powers().keySet());
    // (abⁿ)^q = a^q b^{nq} for a > 0, if abⁿ ≥ 0 implies b ≥ 0.
    boolean splits =
        term.getValue().isPositive()
            && (unsigned.isEmpty()
                || (unsigned.size() == 1
                    && !term.getKey().exponent(unsigned.get(0)).div(Rational.of(2)).isInteger()));
    if (!natural && !x.varies() && !(splits && unsigned.isEmpty())) {
      require(
          q.isInteger() ? x.value().mig() > 0 : x.value().isPositive(),
          "a divisor may be 0, or the base of a root negative");
    }
    if (!q.isInteger() && !splits) {
      return of(Rational.ONE, Monomial.of(sum(x), q));
    }
    Rational exact = term.getValue().pow(q);
    Monomial power = term.getKey().pow(q);
    return exact.isDefined()
        ? of(exact, power)
        : of(Rational.ONE, power.times(Monomial.of(sum(of(term.getValue())), q)));
  }

  public Form exp(Form x) {
    Form constant = x.constantPart();
    Form linear = x.select(m -> m.only(Symbol::varies).equals(Monomial.of(depth, Rational.ONE)));
    Form result = exponentials(linear);
    for (Map.Entry<Monomial, Form> part : constant.collect(s -> s.kind() == Kind.LOG).entrySet()) {
      Optional<Rational> q = identities.recognise(part.getValue());
      Monomial logs = part.getKey();
      Form exponent = q.map(this::of).orElse(part.getValue()).mul(of(Rational.ONE, logs));
      boolean undone =
          q.isPresent() && List.copyOf(logs.powers().values()).equals(List.of(Rational.ONE));
      result =
          result.mul(
              undone ? pow(logs.powers().firstKey().argument(), q.get()) : exponentials(exponent));
    }
    Form y = x.sub(constant).sub(linear);
    return y.terms().isEmpty() ? result : result.mul(of(1).add(y).add(secondOrder(Kind.EXP, y)));
  }

  private Form exponentials(Form x) {
    Monomial product = Monomial.ONE;
    for (Map.Entry<Monomial, Rational> term : x.terms().entrySet()) {
      Symbol power =
          applied(
              Kind.EXP, of(Rational.ONE, term.getKey()), Interval::exp, unnamed(Span::undefined));
      product = product.times(Monomial.of(power, term.getValue()));
    }
    return of(Rational.ONE, product);
  }

  public Form log(Form x) {
    Form constant = x.constantPart();
    if (x.varies() && constant.value().isPositive()) {
      Form y = x.sub(constant).mul(pow(constant, Rational.of(-1)));
      return log(constant).add(y).add(secondOrder(Kind.LOG, y));
    }
    Form logarithm = of(0);
    Form rest = x;
    if (x.terms().size() == 1) {
      Monomial exponentials = x.terms().keySet().iterator().next().only(s -> s.kind() == Kind.EXP);
      for (Map.Entry<Symbol, Rational> power : exponentials.powers().entrySet()) {
        logarithm = logarithm.add(power.getKey().argument().mul(of(power.getValue())));
      }
      rest = x.mul(of(Rational.ONE, exponentials.pow(Rational.of(-1))));
    }
    Form y = rest;
    require(
        y.varies() || y.value().isPositive(), "the argument of a logarithm may not be positive");
    return y.equals(of(1))
        ? logarithm
        : logarithm.add(
            of(
                applied(
                    Kind.LOG,
                    y,
                    Interval::log,
                    new Varying(
                        span -> span.scaled(span.plain(y.on(span)).log()), xi -> log(y.at(xi))))));
  }

  /** e^y − 1 − y or log(1 + y) − y, as y² times a function that rises with y. */
  private Form secondOrder(Kind kind, Form y) {
    UnaryOperator<Interval> quotient =
        v -> {
          Interval between = v.hull(Interval.ZERO);
          Interval lagrange =
              (kind == Kind.EXP ? between.exp() : Interval.ONE.add(between).pow(-2).neg())
                  .mul(Interval.point(0.5));
          Interval direct =
              (kind == Kind.EXP ? v.exp().sub(Interval.ONE) : Interval.ONE.add(v).log())
                  .sub(v)
                  .div(v.sqr());
          return kind == Kind.LOG && !Interval.ONE.add(v).isPositive()
              ? Interval.UNDEFINED
              : direct.isDefined() ? lagrange.intersect(direct) : lagrange;
        };
    Varying varying =
        new Varying(
            span -> {
              spend(40);
              Interval v = span.plain(y.on(span));
              return span.scaled(
                  v.isBounded()
                      ? quotient.apply(v.lower()).hull(quotient.apply(v.upper()))
                      : quotient.apply(v));
            },
            xi -> {
              Form v = y.at(xi);
              return (kind == Kind.EXP ? exp(v).sub(of(1)) : log(of(1).add(v)))
                  .sub(v)
                  .mul(pow(v, Rational.of(-2)));
            });
    return y.mul(y)
        .mul(
            of(
                known.computeIfAbsent(
                    List.of(Kind.OPAQUE, kind, y),
                    key -> symbol(Kind.OPAQUE, y, Interval.UNDEFINED, varying))));
  }

  /**
   * As {@link #pow}, but with the terms of first order written out where the base has a positive
   * constant part.
   */
  Form expandedPow(Form x, Rational q) {
    return !q.isInteger() && x.varies() && x.constantPart().value().isPositive()
        ? exp(log(x).mul(of(q)))
        : pow(x, q);
  }
}
