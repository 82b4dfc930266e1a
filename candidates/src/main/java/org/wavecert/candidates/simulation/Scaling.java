package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.START;
import static org.wavecert.candidates.simulation.Interleaving.end;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.candidates.simulation.RowTerm.Kind;
import org.wavecert.certificates.formula.Expr;

/**
 * Turns formulas into terms in the fields over their units. Every constant factor is drawn out, so
 * what is computed on the grid is of order 1, whatever the units of the model.
 */
final class Scaling {
  private static final RowTerm ONE = RowTerm.number(1);

  /** Keeps SI/(S + I) off 0/0. */
  private static final RowTerm LIFT = RowTerm.number(1e-100);

  /** How far below 0 the ripples of a jump reach, relative to its height. */
  private static final double RIPPLE = 0.05;

  /** factor · term. */
  record Scaled(WideDouble factor, RowTerm term) {
    /** The same in a unit. */
    RowTerm in(WideDouble unit) {
      return term.times(factor.over(unit).toDouble());
    }
  }

  private final Dynamics dynamics;
  private final WideDouble[] units;
  private final WideDouble[] ahead;
  private final List<RowTerm> fields;
  private final Positivity signs;
  private final Positivity hoped;
  private final IdentityHashMap<Expr, Scaled> known = new IdentityHashMap<>();

  /** Terms by their operation and operands, so that what is typed twice is computed once. */
  private final Map<List<Object>, RowTerm> made = new HashMap<>();

  Scaling(Dynamics dynamics, WideDouble[] units, List<RowTerm> fields, Positivity signs) {
    this.dynamics = dynamics;
    this.units = units;
    this.fields = fields;
    this.signs = signs;
    hoped = new Positivity(dynamics);
    ahead = dynamics.withAverages(Dynamics.wide(dynamics.level));
  }

  /** Whether a power is computed by products, and at most one square root. */
  static boolean isProduct(double exponent) {
    return Math.abs(exponent) <= 1024 && 2 * exponent == Math.rint(2 * exponent);
  }

  Scaled of(Expr f) {
    Scaled result = known.get(f);
    if (result == null) {
      result = dynamics.constant(f).map(c -> new Scaled(c, ONE)).orElseGet(() -> varying(f));
      known.put(f, result);
    }
    return result;
  }

  private Scaled varying(Expr f) {
    if (f instanceof Expr.Name n) {
      int k = dynamics.system.place(n.name());
      return new Scaled(units[k], fields.get(k));
    }
    Scaled a = of(f.operands().get(0));
    if (f instanceof Expr.Binary binary) {
      Scaled b = of(binary.right());
      return switch (binary.op()) {
        case ADD -> sum(a, b);
        case SUB -> sum(a, negated(b));
        case MUL -> new Scaled(a.factor().times(b.factor()), product(a.term(), b.term()));
        case DIV ->
            new Scaled(
                a.factor().over(b.factor()), quotient(a.term(), lifted(binary.right(), b.term())));
        case POW ->
            dynamics.constant(binary.right()).isPresent()
                ? power(binary.left(), b.factor().toDouble())
                : plain(pointwise("^", StrictMath::pow, value(a), value(b)));
        case MIN, MAX -> extreme(binary.op(), a, b);
      };
    }
    Expr.Unary unary = (Expr.Unary) f;
    return switch (unary.fn()) {
      case NEG -> negated(a);
      case EXP -> plain(pointwise("exp", StrictMath::exp, value(a)));
      case LOG ->
          sum(
              new Scaled(WideDouble.of(a.factor().abs().log()), ONE),
              plain(pointwise("log", StrictMath::log, signed(a))));
      case SQRT -> power(unary.argument(), 0.5);
      case ABS ->
          new Scaled(
              a.factor().abs(), once(() -> RowTerm.of(Kind.ABS, a.term()), Kind.ABS, a.term()));
      case STEP -> plain(pointwise(unary.fn(), x -> ArrayTape.apply(unary.fn(), x), signed(a)));
      case SINH, COSH, TANH ->
          plain(pointwise(unary.fn(), x -> ArrayTape.apply(unary.fn(), x), value(a)));
    };
  }

  private static Scaled plain(RowTerm term) {
    return new Scaled(WideDouble.ONE, term);
  }

  private static Scaled negated(Scaled a) {
    return new Scaled(a.factor().negated(), a.term());
  }

  private RowTerm value(Scaled a) {
    return multiple(a.factor().toDouble(), a.term());
  }

  /** The term that goes with the factor's absolute value. */
  private RowTerm signed(Scaled a) {
    return multiple(Math.signum(a.factor().mantissa()), a.term());
  }

  private Scaled sum(Scaled a, Scaled b) {
    if (a.factor().isZero() || b.factor().isZero()) {
      return a.factor().isZero() ? b : a;
    }
    if (b.factor().relativeTo(a.factor()) > 1) {
      return sum(b, a);
    }
    double ratio = b.factor().over(a.factor()).toDouble();
    return new Scaled(
        a.factor(),
        binary(
            ratio < 0 ? Kind.SUBTRACT : Kind.ADD, a.term(), multiple(Math.abs(ratio), b.term())));
  }

  /** In the smaller factor, unless that is 0 or so small that the other operand would overflow. */
  private Scaled extreme(Expr.Op op, Scaled a, Scaled b) {
    boolean first = b.factor().isZero() || a.factor().relativeTo(b.factor()) > 1;
    WideDouble large = (first ? a : b).factor().abs();
    WideDouble small = (first ? b : a).factor().abs();
    if (large.isZero()) {
      return a;
    }
    WideDouble unit = small.relativeTo(large) > 1e-100 ? small : large;
    return new Scaled(
        unit,
        pointwise(
            op,
            op == Expr.Op.MIN ? Math::min : Math::max,
            multiple(a.factor().over(unit).toDouble(), a.term()),
            multiple(b.factor().over(unit).toDouble(), b.term())));
  }

  private RowTerm lifted(Expr denominator, RowTerm term) {
    Positivity.Span span = signs.span(denominator);
    boolean vanishes = span.lo() <= 0 && span.hi() >= 0;
    return vanishes && !dynamics.at(denominator, ahead).isZero()
        ? binary(Kind.ADD, term, LIFT)
        : term;
  }

  private Scaled power(Expr base, double p) {
    Scaled a = of(base);
    boolean whole = p == Math.rint(p);
    RowTerm x = whole ? a.term() : signed(a);
    if (!whole && signs.span(base).lo() < 0 && hoped.span(base).lo() >= 0) {
      RowTerm rippled = x;
      x = once(() -> RowTerm.pointwise(Scaling::smooth, List.of(rippled)), "smooth", x);
    }
    WideDouble factor = (whole ? a.factor() : a.factor().abs()).pow(p);
    if (!isProduct(p)) {
      return new Scaled(factor, pointwise(p, y -> StrictMath.pow(y, p), x));
    }
    RowTerm radicand = x;
    RowTerm result = whole ? ONE : once(() -> RowTerm.of(Kind.SQRT, radicand), Kind.SQRT, x);
    for (int n = (int) Math.abs(p); n > 0; n /= 2) {
      result = n % 2 == 1 ? product(result, x) : result;
      x = product(x, x);
    }
    return new Scaled(factor, p < 0 ? quotient(ONE, result) : result);
  }

  /** A root of a compartment that is not cut off takes the grid's ripples as 0. */
  private static void smooth(double[] out, double[][] operands) {
    double[] x = operands[0];
    double least = -RIPPLE * Math.max(1, Rows.max(x));
    for (int k = START; k < end(out); k++) {
      out[k] = x[k] < 0 && x[k] > least ? 0 : x[k];
    }
  }

  private RowTerm multiple(double factor, RowTerm term) {
    return once(() -> term.times(factor), factor, term);
  }

  private RowTerm product(RowTerm a, RowTerm b) {
    return once(() -> a.times(b), Kind.MULTIPLY, a, b);
  }

  private RowTerm quotient(RowTerm a, RowTerm b) {
    return b.is(1) ? a : binary(Kind.DIVIDE, a, b);
  }

  private RowTerm binary(Kind kind, RowTerm a, RowTerm b) {
    return once(() -> RowTerm.of(kind, a, b), kind, a, b);
  }

  private RowTerm pointwise(Object name, DoubleUnaryOperator function, RowTerm x) {
    return pointwise(name, (y, unused) -> function.applyAsDouble(y), x, x);
  }

  private RowTerm pointwise(Object name, DoubleBinaryOperator function, RowTerm x, RowTerm y) {
    RowTerm.Pointwise pass =
        (out, rows) -> {
          for (int k = START; k < end(out); k++) {
            out[k] = function.applyAsDouble(rows[0][k], rows[1][k]);
          }
        };
    return once(() -> RowTerm.pointwise(pass, List.of(x, y)), name, x, y);
  }

  private RowTerm once(Supplier<RowTerm> term, Object... key) {
    return made.computeIfAbsent(List.of(key), unused -> term.get());
  }
}
