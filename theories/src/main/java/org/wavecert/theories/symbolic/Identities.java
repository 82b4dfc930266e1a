package org.wavecert.theories.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * Proves a constant to be exactly 0, from the definitions of its symbols and from what is known of
 * them.
 */
@Lemma("own-barriers#exact-zeros")
public final class Identities {
  private static final int LARGEST_DENOMINATOR = 12;

  /** lead · x^degree + lower = 0, where lead is not 0 and lower has smaller powers of x. */
  private record Rule(Symbol x, Rational degree, Form lead, Form lower) {
    /** Lowers the powers of x in a form, and multiplies it by something that is not 0. */
    Form reduce(Form form) {
      Symbols symbols = form.symbols();
      Form f = form.mul(symbols.of(Rational.ONE, Monomial.of(x, clearing(form, x))));
      Form inverse = symbols.of(Rational.ONE, Monomial.of(x, degree.neg()));
      while (true) {
        Form high = f.select(m -> m.exponent(x).sub(degree).isNonNegative());
        if (high.terms().isEmpty()) {
          return f;
        }
        f = lead.mul(f.sub(high)).sub(high.mul(inverse).mul(lower));
      }
    }
  }

  private final Symbols symbols;
  private final List<Form> zeros = new ArrayList<>();
  private final List<Rule> single = new ArrayList<>();

  /**
   * Each is reduced by those before it. They are made when first needed, from so many of the zeros.
   */
  private final List<Rule> chain = new ArrayList<>();

  private int chained;

  Identities(Symbols symbols) {
    this.symbols = symbols;
  }

  /** The least whole k ≥ 0 for which x^k times the form has no negative power of x. */
  private static Rational clearing(Form form, Symbol x) {
    Rational most =
        form.terms().keySet().stream()
            .map(m -> m.exponent(x).neg())
            .reduce(Rational.ZERO, Rational::max);
    return Rational.of(
        most.numerator()
            .add(most.denominator())
            .subtract(BigInteger.ONE)
            .divide(most.denominator()),
        BigInteger.ONE);
  }

  /** Takes on trust that a sum of constants times orders is 0 for every ξ. */
  @Decides
  public void assume(Form zero) {
    Map<Order, Form> coefficients = new LinkedHashMap<>();
    zero.collect(Symbol::isOrder)
        .forEach((m, x) -> coefficients.merge(symbols.orders().of(m), x, Form::add));
    for (Form coefficient : coefficients.values()) {
      Form plain = writeOut(coefficient);
      zeros.add(plain);
      rule(plain).ifPresent(single::add);
    }
  }

  private static Form writeOut(Form constant) {
    return writeOut(constant, sum -> true, new HashMap<>());
  }

  /**
   * The form with the chosen sums written out, times the powers of them that are put in {@code
   * cleared}.
   */
  static Form writeOut(Form form, Predicate<Symbol> chosen, Map<Symbol, Rational> cleared) {
    Form f = form;
    Set<Symbol> done = new HashSet<>();
    // A sum's definition has only earlier symbols, so each comes up once.
    while (true) {
      Optional<Symbol> next =
          f.occurring().stream()
              .filter(s -> s.kind() == Symbol.Kind.SUM && chosen.test(s) && !done.contains(s))
              .findFirst();
      if (next.isEmpty()) {
        return f;
      }
      Symbol sum = next.get();
      done.add(sum);
      Form.accumulate(cleared, sum, clearing(f, sum));
      f = new Rule(sum, Rational.ONE, form.symbols().of(1), sum.argument().times(-1)).reduce(f);
    }
  }

  private Optional<Rule> rule(Form zero) {
    List<Rule> rules = new ArrayList<>();
    for (Symbol x : zero.occurring()) {
      Form f = zero.mul(symbols.of(Rational.ONE, Monomial.of(x, clearing(zero, x))));
      Rational degree =
          f.terms().keySet().stream().map(m -> m.exponent(x)).reduce(Rational.ZERO, Rational::max);
      Form high = f.select(m -> m.exponent(x).equals(degree));
      Form lead = high.mul(symbols.of(Rational.ONE, Monomial.of(x, degree.neg())));
      if (x.kind() != Symbol.Kind.SUM && degree.isPositive() && lead.value().mig() > 0) {
        rules.add(new Rule(x, degree, lead, f.sub(high)));
      }
    }
    // A rule of degree 1 eliminates its symbol.
    return rules.stream()
        .min(
            Comparator.comparing((Rule r) -> !r.degree().equals(Rational.ONE))
                .thenComparingInt(r -> r.lead().terms().size()));
  }

  public boolean isZero(Form constant) {
    if (constant.terms().isEmpty() || constant.varies() || constant.value().mig() > 0) {
      return constant.terms().isEmpty();
    }
    Form f = writeOut(constant);
    if (f.terms().isEmpty() || single.stream().anyMatch(rule -> rule.reduce(f).terms().isEmpty())) {
      return true;
    }
    for (; chained < zeros.size(); chained++) {
      rule(reduce(zeros.get(chained))).ifPresent(chain::add);
    }
    return reduce(f).terms().isEmpty();
  }

  private Form reduce(Form constant) {
    Form f = constant;
    for (Rule rule : chain) {
      f = writeOut(rule.reduce(f));
    }
    return f;
  }

  /** The constant as a fraction, if it is one as it stands, or is proved to be a simple one. */
  Optional<Rational> recognise(Form constant) {
    Interval value = constant.value();
    Optional<Rational> q = constant.rational();
    for (int below = 1; q.isEmpty() && value.mag() < 1e6 && below <= LARGEST_DENOMINATOR; below++) {
      q =
          Optional.of(Rational.of(Math.round(value.mid() * below), below))
              .filter(guess -> isZero(constant.sub(symbols.of(guess))));
    }
    return q;
  }
}
