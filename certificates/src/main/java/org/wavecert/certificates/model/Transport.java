package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.formula.Folding.times;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Fn;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Walk;

/**
 * Splits one compartment's right-hand side into diffusion · u_xx + drift · u_x + reaction, with
 * constant coefficients. It throws {@link InvalidModel} if a derivative stands in any other way.
 */
final class Transport extends Walk<Transport.Parts> {
  private static final String NONLINEAR =
      "dxx and dx may only be multiplied by parameters, and added to the rest";

  /** It {@code moves} if it names a derivative, even with the coefficient 0. */
  record Parts(Expr diffusion, Expr drift, Expr reaction, boolean moves) {
    private Parts map(UnaryOperator<Expr> f) {
      return new Parts(f.apply(diffusion), f.apply(drift), f.apply(reaction), moves);
    }

    private Parts with(Parts b, BinaryOperator<Expr> f) {
      Expr rest = f.apply(reaction, b.reaction);
      return new Parts(f.apply(diffusion, b.diffusion), f.apply(drift, b.drift), rest, true);
    }
  }

  private final String own;
  private final List<String> compartments;

  Transport(String own, List<String> compartments) {
    this.own = own;
    this.compartments = compartments;
  }

  private void expect(boolean holds, String problem) {
    InvalidModel.unless(holds, "equations." + own, problem);
  }

  @Override
  public Parts leaf(Expr node) {
    return new Parts(Expr.ZERO, Expr.ZERO, node, false);
  }

  @Override
  public Parts unary(Expr.Unary node) {
    Parts a = of(node.argument());
    expect(!a.moves || node.fn() == Fn.NEG, NONLINEAR);
    return a.moves ? a.map(part -> Folding.apply(Fn.NEG, part)) : leaf(node);
  }

  @Override
  public Parts binary(Expr.Binary node) {
    Parts a = of(node.left());
    Parts b = of(node.right());
    if (!a.moves && !b.moves) {
      return leaf(node);
    }
    return switch (node.op()) {
      case ADD -> a.with(b, Folding::plus);
      case SUB -> a.with(b, Folding::minus);
      case MUL ->
          a.moves
              ? a.map(part -> times(part, constant(b)))
              : b.map(part -> times(constant(a), part));
      case DIV -> a.map(part -> Folding.over(part, constant(b)));
      case POW, MIN, MAX -> throw new InvalidModel("equations." + own, NONLINEAR);
    };
  }

  private Expr constant(Parts factor) {
    expect(!factor.moves, NONLINEAR);
    for (String name : factor.reaction.names()) {
      expect(
          !compartments.contains(name),
          "a diffusion or a drift that depends on the state, here on "
              + name
              + ", is not supported: the coefficient of dxx or dx is a formula in parameters");
    }
    return factor.reaction;
  }

  @Override
  public Parts call(Expr.Call node) {
    Expr subject = node.operands().get(0);
    boolean second = Operator.DXX.isAt(node);
    if (!second && !Operator.DX.isAt(node)) {
      expect(!of(subject).moves, "dxx and dx may not stand inside " + node.function() + "(...)");
      return leaf(node);
    }
    String misplaced =
        String.format(
            "in this equation %s may act only on %s itself, times parameters, as in d * %1$s(%2$s)",
            node.function(), own);
    boolean cross = any(subject.names(), name -> !name.equals(own) && compartments.contains(name));
    expect(!cross, "cross-diffusion is not supported: " + misplaced);
    expect(subject.names().contains(own), misplaced);
    Parts inner = of(subject);
    expect(
        second ? !inner.moves : inner.diffusion.isZero(),
        "a derivative above the second is not supported");
    // What has a constant slope, and is 0 at 0, is that slope times the compartment.
    Expr factor = Derivative.of(inner.reaction, own);
    expect(!factor.names().contains(own), misplaced);
    expect(Folding.substitute(inner.reaction, Map.of(own, Expr.ZERO)).isZero(), misplaced);
    return second
        ? new Parts(factor, Expr.ZERO, Expr.ZERO, true)
        : new Parts(inner.drift, factor, Expr.ZERO, true);
  }
}
