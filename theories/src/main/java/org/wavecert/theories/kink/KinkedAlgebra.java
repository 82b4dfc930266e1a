package org.wavecert.theories.kink;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Rational;

/** The algebra on the orthant, with forms for tanh and for the kinks of formulas that vary. */
@Lemma("slow-waves#signs-on-the-orthant")
public final class KinkedAlgebra extends OrthantAlgebra {
  private final Set<Integer> small = new HashSet<>();

  private boolean saturates;

  private boolean couldSaturate;

  public KinkedAlgebra(long budget, Function<Expr, Sign> signs) {
    super(budget, signs);
  }

  /** Asks that a minimum keep this variable as a factor, as an infected field's has to. */
  @Override
  public void keepAsFactor(Fraction variable) {
    small.add(number(variable));
  }

  /**
   * From here on tanh x shows that it is below 1, and min(x, K) that it is below K, rather than
   * below x. False if no formula so far would change.
   */
  public boolean saturate() {
    saturates = true;
    return couldSaturate;
  }

  /**
   * x/(1 + x²M) with M &gt; 0, where x has one sign. This keeps the factor x, and |tanh x| ≤ |x|.
   */
  @Override
  protected Fraction tanh(Fraction x) {
    if (saturates || isConstant(x) || !(nonNegative(x) || nonNegative(x.neg()))) {
      return super.tanh(x);
    }
    couldSaturate = true;
    return x.div(of(1).add(x.sqr().mul(variable(List.of("M", x), Sign.POSITIVE, bounded(x)))));
  }

  private int rank(Fraction f, int side) {
    boolean vanishes = all(f.numerator().terms().keySet(), m -> any(m, small::contains));
    return side < 0 && vanishes ? 2 : isConstant(f) ? 1 : 0;
  }

  /** max(P − N, 0) is a share of P, if neither is negative; and less than all, if N is positive. */
  private Fraction positivePart(Fraction x) {
    int side = signBelow(x);
    Map<List<Integer>, Sign> coefficients = coefficients(x.numerator());
    Map<List<Integer>, Rational> gains = new HashMap<>(x.numerator().terms());
    Predicate<List<Integer>> gain = m -> coefficients.getOrDefault(varying(m), Sign.ZERO).has(side);
    gains.keySet().removeIf(m -> side == 0 || !gain.test(m));
    Fraction p = new Fraction(this, new Polynomial(gains), x.denominator());
    Fraction n = p.sub(x);
    if (!nonNegative(p) || !nonNegative(n)) {
      return variable(List.of("max", x), Sign.NON_NEGATIVE, bounded(x));
    }
    if (!hasPositiveTerm(n, variable -> false)) {
      return p.mul(share(List.of("max", x)));
    }
    Fraction y = variable(List.of("Y", x), Sign.NON_NEGATIVE, bounded(p) && bounded(n));
    return p.mul(y).div(of(1).add(y));
  }

  /** Any number t from 0 to 1, as t/(t + (1 − t)). */
  private Fraction share(Object key) {
    Fraction t = variable(List.of("t", key), Sign.NON_NEGATIVE, true);
    return t.div(t.add(variable(List.of("1 - t", key), Sign.NON_NEGATIVE, true)));
  }

  @Override
  public Fraction evaluate(Expr formula, Function<String, Fraction> names) {
    return super.evaluate(
        new Switches(name -> isConstant(names.apply(name)), false).of(formula), names);
  }

  @Override
  protected Fraction step(Fraction x) {
    return isConstant(x) || isPositive(x) || isPositive(x.neg())
        ? super.step(x)
        : share(List.of("step", x));
  }

  /**
   * Either operand may come first. A minimum keeps a small one's factor, and a maximum its floor.
   */
  @Override
  protected Fraction extreme(Fraction a, Fraction b, int side) {
    Fraction gap = side > 0 ? b.sub(a) : a.sub(b);
    if (nonNegative(gap) || nonNegative(gap.neg())) {
      return nonNegative(gap) ? b : a;
    }
    if (isConstant(a) && isConstant(b)) {
      return super.extreme(a, b, side);
    }
    if (a.add(b).isZero()) {
      return variable(List.of("abs", a), Sign.NON_NEGATIVE, bounded(a)).mul(of(side));
    }
    Fraction cap = isConstant(a) ? a : b;
    Fraction x = isConstant(a) ? b : a;
    if (side < 0 && isPositive(cap) && nonNegative(x)) {
      couldSaturate = true;
      if (saturates) {
        return x.mul(cap).div(x.add(positivePart(cap.sub(x))));
      }
    }
    return rank(b, side) > rank(a, side)
        ? b.add(positivePart(gap.neg()).mul(of(side)))
        : a.add(positivePart(gap).mul(of(side)));
  }
}
