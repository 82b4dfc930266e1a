package org.wavecert.theories.incidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.checks.algebra.Algebra;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.form.Incidence;
import org.wavecert.theories.form.Sharp;

/**
 * Exact algebra on an incidence. S, I, each parameter that is not rational, and each exp, log or
 * power is a variable of its own, of which only a range is known. Equalities therefore cancel
 * exactly, and any identity or sign found here holds of the real functions.
 */
@Lemma("incidence#signs-by-exact-algebra")
final class IncidenceAlgebra extends Algebra {
  static final int S = 0;
  static final int I = 1;

  private static final Interval HALF_LINE = Interval.of(0, Double.POSITIVE_INFINITY);

  /** What is known of a variable. A constant depends on neither S nor I. */
  record Variable(boolean constant, Interval range, boolean positive) {}

  private final List<Variable> variables = new ArrayList<>();
  private final Map<Object, Fraction> known = new HashMap<>();
  private final Map<String, Expr> coefficients = new HashMap<>();
  private final Constants constants;
  private final BernsteinSigns signs;
  private final boolean splitsPowers;

  private boolean defined = true;

  /**
   * For 0 ≤ S ≤ level and I ≥ 0. Either way of writing a power shows signs that the other hides.
   */
  IncidenceAlgebra(Constants constants, Rational level, long budget, boolean splitsPowers) {
    super(budget);
    this.splitsPowers = splitsPowers;
    this.constants = constants;

    variables.add(new Variable(false, HALF_LINE, false));
    variables.add(new Variable(false, HALF_LINE, false));
    signs = new BernsteinSigns(this, level);
  }

  BernsteinSigns signs() {
    return signs;
  }

  Variable variable(int number) {
    return variables.get(number);
  }

  Fraction parameter(String name) {
    Expr formula = coefficients.getOrDefault(name, Expr.name(name));
    Rational exact = constants.value(formula, Rational.ARITHMETIC);
    return exact.isDefined() ? of(exact) : constant(name, Sharp.enclose(constants, formula));
  }

  /**
   * The same incidence with a name for each coefficient, which keeps the sign that expanding it
   * over ranges would lose.
   */
  Incidence withNamedCoefficients(Incidence g) {
    Expr named =
        new Rewriting(Map.of()) {
          @Override
          public Expr unary(Expr.Unary node) {
            return varies(node) ? super.unary(node) : nameOf(node);
          }

          @Override
          public Expr binary(Expr.Binary node) {
            return varies(node) ? super.binary(node) : nameOf(node);
          }

          private boolean varies(Expr node) {
            return node.names().contains(g.susceptible()) || node.names().contains(g.infected());
          }

          private Expr nameOf(Expr node) {
            String name = names.computeIfAbsent(node, key -> "#" + names.size());
            coefficients.put(name, node);
            return Expr.name(name);
          }

          private final Map<Expr, String> names = new HashMap<>();
        }.of(g.formula());
    return new Incidence(named, g.susceptible(), g.infected());
  }

  /** The value of a tape, if every operation in it is proved legal wherever (S, I) ≠ (0, 0). */
  Optional<Fraction> ifDefined(Tape tape, Fraction s, Fraction i) {
    defined = true;
    Fraction value = evaluate(tape, s, i);
    return defined ? Optional.of(value) : Optional.empty();
  }

  /** The value of a tape that is known to be defined. */
  Fraction evaluate(Tape tape, Fraction s, Fraction i) {
    return Incidence.bind(tape, this, this::parameter).apply(s, i);
  }

  void require(boolean legal) {
    defined &= legal;
  }

  @Override
  protected void dividesBy(Polynomial divisor) {
    require(signs.vanishingOrder(divisor).isPresent());
  }

  @Override
  protected Fraction exp(Fraction x) {
    Object key = List.of("exp", x);
    Optional<Interval> value = signs.constant(x);
    if (x.isZero() || value.isPresent()) {
      return x.isZero() ? of(1) : constant(key, value.orElseThrow().exp());
    }
    require(signs.bounded(x));
    // With a new w ≥ 0, exp x is 1 + w or 1/(1 + w), which shows on which side of 1 it lies.
    if (signs.nonNegative(x)) {
      return of(1).add(fresh(key, new Variable(false, HALF_LINE, false)));
    }
    return signs.nonNegative(x.neg())
        ? of(1).div(exp(x.neg()))
        : fresh(key, new Variable(false, HALF_LINE, true));
  }

  @Override
  protected Fraction log(Fraction x) {
    require(signs.positive(x));
    Object key = List.of("log", x);
    Fraction excess = x.sub(of(1));
    Optional<Interval> value = signs.constant(x);
    if (excess.isZero() || value.isPresent()) {
      return excess.isZero() ? of(0) : constant(key, value.orElseThrow().log());
    }
    Interval range = signs.nonNegative(excess) ? HALF_LINE : Interval.ENTIRE;
    return fresh(key, new Variable(false, range, false));
  }

  @Override
  protected Fraction power(Fraction base, Fraction exponent) {
    if (signs.positive(base)) {
      // Splitting off the whole part lets a power and its derivative share one variable.
      Rational constant =
          exponent.denominator().isEmpty()
              ? exponent.numerator().terms().getOrDefault(List.of(), Rational.ZERO)
              : Rational.ZERO;
      double whole = Math.floor(Interval.of(constant).mid());
      int n = splitsPowers && Math.abs(whole) <= 16 ? (int) whole : 0;
      return base.pow(n).mul(exp(exponent.sub(of(n)).mul(log(base))));
    }
    require(signs.nonNegative(base) && signs.bounded(base) && signs.positive(exponent));
    return base.isZero()
        ? base
        : fresh(List.of("pow", base, exponent), new Variable(false, HALF_LINE, false));
  }

  @Override
  public Fraction pi() {
    return constant(new Expr.Pi(), Interval.ARITHMETIC.pi());
  }

  /** min(a, b) is a/(1 + w) if a ≥ 0 and b &gt; 0. Otherwise it is a − w, and the maximum a + w. */
  @Override
  protected Fraction extreme(Fraction a, Fraction b, int side) {
    Fraction gap = side > 0 ? b.sub(a) : a.sub(b);
    if (signs.nonNegative(gap) || signs.nonNegative(gap.neg())) {
      return signs.nonNegative(gap) ? b : a;
    }
    Object key = List.of("extreme", a, b, side);
    Optional<Interval> value =
        signs.constant(a).flatMap(x -> signs.constant(b).map(y -> side > 0 ? x.max(y) : x.min(y)));
    if (value.isPresent()) {
      return constant(key, value.get());
    }
    if (signs.positive(side > 0 ? b : a) && !signs.positive(side > 0 ? a : b)) {
      return extreme(b, a, side);
    }
    require(signs.bounded(a) && signs.bounded(b));
    Fraction w = fresh(key, new Variable(false, HALF_LINE, false));
    return side < 0 && signs.nonNegative(a) && signs.positive(b)
        ? a.div(of(1).add(w))
        : (a.add(b).isZero() ? of(0) : a).add(w.mul(of(side)));
  }

  @Override
  protected Fraction step(Fraction x) {
    if (signs.positive(x) || signs.positive(x.neg())) {
      return of(signs.positive(x) ? 1 : 0);
    }
    return fresh(List.of("step", x), new Variable(false, HALF_LINE, false));
  }

  private Fraction constant(Object key, Interval value) {
    if (!value.isDefined()) {
      throw new Undecided("a constant is undefined, or too long");
    }
    return fresh(key, new Variable(true, value, value.isPositive()));
  }

  private Fraction fresh(Object key, Variable variable) {
    return known.computeIfAbsent(
        key,
        k -> {
          variables.add(variable);
          return of(Polynomial.variable(variables.size() - 1));
        });
  }
}
