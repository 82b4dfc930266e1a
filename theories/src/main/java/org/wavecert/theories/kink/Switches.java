package org.wavecert.theories.kink;

import static org.wavecert.certificates.Lists.any;

import java.util.Map;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Rewriting;

/**
 * Writes tanh x as 1 − 2/(1 + e^{2x}) where it stands beside a constant, as in 1 − tanh(kI). There
 * it is the bound |tanh x| &lt; 1 that gives a sign, and no one form shows both that and tanh x ≤
 * x.
 */
final class Switches extends Rewriting {
  private final Predicate<String> isConstant;

  /** Rewrites what stands beside a constant. It is this one, if that does so already. */
  private final Switches beside;

  Switches(Predicate<String> isConstant, boolean inside) {
    super(Map.of());
    this.isConstant = isConstant;
    beside = inside ? this : new Switches(isConstant, true);
  }

  @Override
  public Expr unary(Expr.Unary node) {
    Expr two = Expr.of(2);
    return beside == this && node.fn() == Expr.Fn.TANH
        ? Expr.ONE.sub(two.div(Expr.ONE.add(two.mul(of(node.argument())).exp())))
        : super.unary(node);
  }

  @Override
  public Expr binary(Expr.Binary node) {
    boolean sum = node.op() == Expr.Op.ADD || node.op() == Expr.Op.SUB;
    return beside != this && sum && any(node.operands(), this::isLevel)
        ? beside.of(node)
        : super.binary(node);
  }

  private boolean isLevel(Expr f) {
    return f instanceof Expr.Num || (f instanceof Expr.Name n && isConstant.test(n.name()));
  }
}
