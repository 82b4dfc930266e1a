package org.wavecert.checks.algebra;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.checks.verdict.Undecided.require;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Rational;

/**
 * Formulas as quotients of polynomials in variables that are mostly not negative. Constants stay
 * symbols, and only the signs of coefficients are asked for. Whatever is found holds wherever the
 * formula is defined.
 */
@Lemma("slow-waves#signs-on-the-orthant")
public class OrthantAlgebra extends Algebra {
  private static final String KINK = "a formula has a kink";

  /**
   * A constant has a formula. {@code bounded} is on bounded states, and for a positive variable
   * also away from 0.
   */
  private record Variable(@Nullable Expr constant, Sign sign, boolean bounded) {}

  private final List<Variable> variables = new ArrayList<>();
  private final Map<Object, Fraction> known = new HashMap<>();
  private final Function<Expr, Sign> signs;

  public OrthantAlgebra(long budget, Function<Expr, Sign> signs) {
    super(budget);
    this.signs = signs;
  }

  /** Whether a formula is 0 wherever it is defined, whatever its names stand for. */
  public static boolean cancels(Expr formula) {
    OrthantAlgebra algebra = new OrthantAlgebra(100_000, constant -> Sign.UNKNOWN);
    Function<String, Fraction> names = name -> algebra.constant(Expr.name(name));
    return Undecided.attempt(() -> algebra.evaluate(formula, names).isZero()).orElse(false);
  }

  public Fraction constant(Expr formula) {
    return variable(formula, new Variable(formula, Sign.UNKNOWN, true));
  }

  /** The same key gives the same variable. */
  public Fraction variable(Object key, Sign sign, boolean bounded) {
    return variable(key, new Variable(null, sign, bounded));
  }

  private Fraction variable(Object key, Variable variable) {
    if (known.putIfAbsent(key, of(Polynomial.variable(variables.size()))) == null) {
      variables.add(variable);
    }
    return Objects.requireNonNull(known.get(key));
  }

  /** The number by which monomials name a variable. */
  public static int number(Fraction variable) {
    return variable.numerator().terms().keySet().iterator().next().get(0);
  }

  /** A formula, whose nodes may be shared. */
  public Fraction evaluate(Expr formula, Function<String, Fraction> names) {
    return Tape.of(List.of(formula), List.of()).bind(this, names).apply(List.of()).get(0);
  }

  @Override
  public Fraction pi() {
    return constant(new Expr.Pi());
  }

  @Override
  protected void dividesBy(Polynomial divisor) {}

  /** e^x = 1 + x + x²E, with E &gt; 0. This keeps the factor x, and the side of 1 + x. */
  @Override
  protected Fraction exp(Fraction x) {
    if (x.isZero() || isConstant(x)) {
      return x.isZero() ? of(1) : constant(formula(x).exp());
    }
    if (nonNegative(x)) {
      return of(1).add(x).add(x.sqr().mul(variable(List.of("E", x), Sign.POSITIVE, bounded(x))));
    }
    return nonNegative(x.neg())
        ? of(1).div(exp(x.neg()))
        : variable(List.of("exp", x), Sign.POSITIVE, bounded(x));
  }

  /** log(1 + y) = yL, with L &gt; 0. For y ≥ 0 it is y/(1 + yL), which keeps it below y. */
  @Override
  protected Fraction log(Fraction x) {
    Fraction y = x.sub(of(1));
    if (y.isZero() || isConstant(x)) {
      return y.isZero() ? y : constant(new Expr.Unary(Expr.Fn.LOG, formula(x)));
    }
    Fraction product =
        y.mul(variable(List.of("L", x), Sign.POSITIVE, nonNegative(y) && bounded(y)));
    return nonNegative(y) ? y.div(of(1).add(product)) : product;
  }

  @Override
  protected Fraction power(Fraction base, Fraction exponent) {
    if (isConstant(base) && isConstant(exponent)) {
      return constant(formula(base).pow(formula(exponent)));
    }
    if (isPositive(base)) {
      return exp(exponent.mul(log(base)));
    }
    boolean bounded = nonNegative(base) && bounded(base) && sign(exponent).hasStrictly(1);
    Sign sign = nonNegative(base) ? Sign.NON_NEGATIVE : Sign.UNKNOWN;
    Fraction power = variable(List.of("pow", base, exponent), sign, bounded);
    // For an exponent of 1 or more the variable stands for base^(exponent − 1).
    return isConstant(exponent) && sign(exponent.sub(of(1))).has(1) ? base.mul(power) : power;
  }

  protected List<Integer> varying(List<Integer> monomial) {
    return filter(monomial, v -> !isConstant(v));
  }

  private boolean isConstant(int variable) {
    return variables.get(variable).constant != null;
  }

  protected boolean isPositive(Fraction f) {
    return nonNegative(f) && hasPositiveTerm(f, variable -> false);
  }

  public boolean isConstant(Fraction f) {
    return occurring(f).allMatch(this::isConstant);
  }

  private static Stream<Integer> occurring(Fraction f) {
    return Stream.concat(Stream.of(f.numerator()), f.denominator().keySet().stream())
        .flatMap(p -> p.terms().keySet().stream())
        .flatMap(List::stream);
  }

  /** Of a constant. */
  public Sign sign(Fraction f) {
    return f.rational().isPresent()
        ? Sign.of(f.rational().get())
        : isConstant(f) ? signs.apply(formula(f)) : Sign.UNKNOWN;
  }

  /**
   * The sign of each coefficient that is not 0, by its monomial in the variables that are no
   * constants.
   */
  public Map<List<Integer>, Sign> coefficients(Polynomial p) {
    Map<List<Integer>, Sign> result = new HashMap<>();
    byMonomial(p).forEach((monomial, coefficient) -> result.put(monomial, sign(coefficient)));
    result.values().removeIf(Sign.ZERO::equals);
    return result;
  }

  /** The coefficients themselves. */
  public Map<List<Integer>, Fraction> byMonomial(Polynomial p) {
    budget.spend(p.size());
    Map<List<Integer>, Map<List<Integer>, Rational>> groups = new HashMap<>();
    for (Map.Entry<List<Integer>, Rational> term : p.terms().entrySet()) {
      groups
          .computeIfAbsent(varying(term.getKey()), key -> new HashMap<>())
          .put(filter(term.getKey(), this::isConstant), term.getValue());
    }
    Map<List<Integer>, Fraction> result = new HashMap<>();
    groups.forEach((monomial, terms) -> result.put(monomial, of(new Polynomial(terms))));
    return result;
  }

  public boolean isNonNegative(List<Integer> monomial) {
    return monomial.stream().allMatch(v -> variables.get(v).sign().has(1));
  }

  public boolean has(Polynomial p, int side) {
    return all(
        coefficients(p).entrySet(), t -> t.getValue().has(side) && isNonNegative(t.getKey()));
  }

  /** 1 or −1; 0 if it is not known. */
  public int signBelow(Fraction f) {
    int sign = 1;
    for (Map.Entry<Polynomial, Integer> factor : f.denominator().entrySet()) {
      Polynomial p = factor.getKey();
      sign *= factor.getValue() % 2 == 0 || has(p, 1) ? 1 : has(p, -1) ? -1 : 0;
    }
    return sign;
  }

  public boolean nonNegative(Fraction f) {
    int side = signBelow(f);
    return f.isZero() || (side != 0 && has(f.numerator(), side));
  }

  /** For an f ≥ 0: whether it is positive wherever the chosen variables are. */
  public boolean hasPositiveTerm(Fraction f, IntPredicate chosen) {
    int side = signBelow(f);
    Predicate<Integer> positive = v -> chosen.test(v) || variables.get(v).sign == Sign.POSITIVE;
    return side != 0
        && any(
            coefficients(f.numerator()).entrySet(),
            term -> term.getValue().hasStrictly(side) && all(term.getKey(), positive));
  }

  /** Whether each variable of f is bounded on bounded states, and each positive one away from 0. */
  public boolean hasBoundedVariables(Fraction f) {
    return occurring(f).allMatch(this::isBounded);
  }

  protected boolean bounded(Fraction f) {
    return hasBoundedVariables(f)
        && all(
            f.denominator().keySet(), q -> has(q, 1) && hasPositiveTerm(of(q), variable -> false));
  }

  /** Of a constant. */
  public Expr formula(Fraction constant) {
    Expr result = formula(constant.numerator());
    for (Map.Entry<Polynomial, Integer> factor : constant.denominator().entrySet()) {
      result = result.div(formula(factor.getKey()).pow(Expr.of(factor.getValue())));
    }
    return result;
  }

  /** The common factor is drawn out, so that β − pβ keeps its sign over ranges. */
  private Expr formula(Polynomial p) {
    List<Integer> common = p.commonFactor();
    Expr sum = Expr.ZERO;
    for (Map.Entry<List<Integer>, Rational> term : p.terms().entrySet()) {
      List<Integer> rest = new ArrayList<>(term.getKey());
      common.forEach(rest::remove);
      Expr number =
          Expr.of(new BigDecimal(term.getValue().numerator()))
              .div(Expr.of(new BigDecimal(term.getValue().denominator())));
      sum = Folding.plus(sum, product(number, rest));
    }
    return product(sum, common);
  }

  private Expr product(Expr first, List<Integer> monomial) {
    return monomial.stream()
        .map(v -> Objects.requireNonNull(variables.get(v).constant()))
        .reduce(first, Expr::mul);
  }

  public boolean isBounded(int variable) {
    return variables.get(variable).bounded;
  }

  /** Of two constants, or of two that are in order. */
  @Override
  protected Fraction extreme(Fraction a, Fraction b, int side) {
    Fraction gap = side > 0 ? b.sub(a) : a.sub(b);
    if (nonNegative(gap) || nonNegative(gap.neg())) {
      return nonNegative(gap) ? b : a;
    }
    require(isConstant(a) && isConstant(b), KINK);
    return constant(new Expr.Binary(side > 0 ? Expr.Op.MAX : Expr.Op.MIN, formula(a), formula(b)));
  }

  @Override
  protected Fraction step(Fraction x) {
    if (isPositive(x) || isPositive(x.neg())) {
      return of(isPositive(x) ? 1 : 0);
    }
    require(isConstant(x), KINK);
    return constant(new Expr.Unary(Expr.Fn.STEP, formula(x)));
  }

  /** Asks that a minimum keep this variable as a factor, as an infected field's has to. */
  public void keepAsFactor(Fraction variable) {}
}
