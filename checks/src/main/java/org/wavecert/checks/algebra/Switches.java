package org.wavecert.checks.algebra;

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

  private final Rewriting exponentials =
      new Rewriting() {
        @Override
        public Expr unary(Expr.Unary node) {
          if (node.fn() != Expr.Fn.TANH) {
            return super.unary(node);
          }
          Expr two = Expr.of(2);
          return Expr.ONE.sub(two.div(Expr.ONE.add(two.mul(of(node.argument())).exp())));
        }
      };

  private Switches(Predicate<String> isConstant) {
    this.isConstant = isConstant;
  }

  static Expr writtenOut(Expr formula, Predicate<String> isConstant) {
    return new Switches(isConstant).of(formula);
  }

  @Override
  public Expr binary(Expr.Binary node) {
    boolean sum = node.op() == Expr.Op.ADD || node.op() == Expr.Op.SUB;
    return sum && node.operands().stream().anyMatch(this::isLevel)
        ? exponentials.of(node)
        : super.binary(node);
  }

  private boolean isLevel(Expr f) {
    return f instanceof Expr.Num || (f instanceof Expr.Name n && isConstant.test(n.name()));
  }
}
