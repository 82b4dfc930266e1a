package org.wavecert.certificates.formula;

import static org.wavecert.certificates.formula.Folding.minus;
import static org.wavecert.certificates.formula.Folding.over;
import static org.wavecert.certificates.formula.Folding.plus;
import static org.wavecert.certificates.formula.Folding.times;

import org.wavecert.certificates.formula.Expr.Binary;
import org.wavecert.certificates.formula.Expr.Fn;
import org.wavecert.certificates.formula.Expr.Unary;

/**
 * Symbolic differentiation. Where a formula and its derivative are both defined, the second is the
 * derivative of the first. Nodes are shared, so the result is a few times the formula's size.
 */
public final class Derivative extends Walk<Expr> {

  private final Expr variable;

  private Derivative(Expr variable) {
    this.variable = variable;
  }

  public static Expr of(Expr formula, String variable) {
    return new Derivative(Expr.name(variable)).of(formula);
  }

  @Override
  public Expr leaf(Expr node) {
    return node.equals(variable) ? Expr.ONE : Expr.ZERO;
  }

  @Override
  public Expr unary(Unary node) {
    return chain(node, of(node.argument()));
  }

  @Override
  public Expr binary(Binary node) {
    return chain(node, of(node.left()), of(node.right()));
  }

  /** It has no value, and so no derivative. */
  @Override
  public Expr call(Expr.Call node) {
    return node;
  }

  /** The derivative of a node, given that of its argument. */
  public static Expr chain(Unary f, Expr da) {
    return switch (f.fn()) {
      case NEG -> minus(Expr.ZERO, da);
      case EXP -> times(f, da);
      case LOG -> over(da, f.argument());
      case SQRT -> over(times(f, da), Expr.of(2).mul(f.argument()));
      case SINH -> times(new Unary(Fn.COSH, f.argument()), da);
      case COSH -> times(new Unary(Fn.SINH, f.argument()), da);
      case TANH -> times(Expr.ONE.sub(f.pow(Expr.of(2))), da);
      case ABS -> times(step(f.argument()).sub(step(f.argument().neg())), da);
      // 0/x is not folded, so that no second derivative is defined across a kink.
      case STEP -> times(Expr.ZERO.div(f.argument()), da);
    };
  }

  public static Expr chain(Binary f, Expr da, Expr db) {
    Expr a = f.left();
    Expr b = f.right();
    return switch (f.op()) {
      case ADD -> plus(da, db);
      case SUB -> minus(da, db);
      case MUL -> plus(times(da, b), times(a, db));
      case DIV -> over(minus(da, times(f, db)), b);
      case POW ->
          plus(times(b.mul(a.pow(b.sub(Expr.ONE))), da), times(f.mul(new Unary(Fn.LOG, a)), db));
      case MIN -> plus(times(step(minus(b, a)), da), times(step(minus(a, b)), db));
      case MAX -> plus(times(step(minus(a, b)), da), times(step(minus(b, a)), db));
    };
  }

  private static Expr step(Expr x) {
    return new Unary(Fn.STEP, x);
  }
}
