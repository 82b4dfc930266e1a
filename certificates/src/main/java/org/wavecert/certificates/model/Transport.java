package org.wavecert.certificates.model;

import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Fn;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;

/**
 * A right-hand side as diffusion · u_xx + drift · u_x + reaction, with constant coefficients.
 *
 * @param moves whether it names a derivative, even with the coefficient 0
 */
record Transport(Expr diffusion, Expr drift, Expr reaction, boolean moves) {
  /** Throws {@link InvalidModel}, at the key, if a derivative stands in any other way. */
  static Transport of(String compartment, Expr rate, Set<String> compartments, String key) {
    return rate.match(new Splitting(compartment, compartments, key));
  }

  private Transport map(UnaryOperator<Expr> f) {
    return new Transport(f.apply(diffusion), f.apply(drift), f.apply(reaction), moves);
  }

  private static Transport still(Expr reaction) {
    return new Transport(Expr.ZERO, Expr.ZERO, reaction, false);
  }

  private record Splitting(String own, Set<String> compartments, String key)
      implements Expr.Cases<Transport> {
    @Override
    public Transport number(Expr.Num node) {
      return still(node);
    }

    @Override
    public Transport name(Expr.Name node) {
      return still(node);
    }

    @Override
    public Transport pi(Expr.Pi node) {
      return still(node);
    }

    @Override
    public Transport unary(Expr.Unary node) {
      Transport a = node.argument().match(this);
      if (a.moves() && node.fn() != Fn.NEG) {
        throw nonlinear();
      }
      return a.moves() ? a.map(part -> Folding.apply(Fn.NEG, part)) : still(node);
    }

    @Override
    public Transport binary(Expr.Binary node) {
      Transport a = node.left().match(this);
      Transport b = node.right().match(this);
      if (!a.moves() && !b.moves()) {
        return still(node);
      }
      BinaryOperator<Expr> sum = node.op() == Op.ADD ? Folding::plus : Folding::minus;
      return switch (node.op()) {
        case ADD, SUB ->
            new Transport(
                sum.apply(a.diffusion, b.diffusion),
                sum.apply(a.drift, b.drift),
                sum.apply(a.reaction, b.reaction),
                true);
        case MUL ->
            a.moves()
                ? a.map(part -> Folding.times(part, constant(b)))
                : b.map(part -> Folding.times(constant(a), part));
        case DIV -> a.map(part -> Folding.over(part, constant(b)));
        case POW, MIN, MAX -> throw nonlinear();
      };
    }

    private Expr constant(Transport factor) {
      if (factor.moves()) {
        throw nonlinear();
      }
      for (String name : factor.reaction.names()) {
        if (compartments.contains(name)) {
          throw new InvalidModel(
              key,
              "a diffusion or a drift that depends on the state, here on "
                  + name
                  + ", is not supported: the coefficient of dxx or dx is a formula in parameters");
        }
      }
      return factor.reaction;
    }

    @Override
    public Transport call(Expr.Call node) {
      Expr subject = node.operands().get(0);
      boolean second = Operator.DXX.isAt(node);
      if (!second && !Operator.DX.isAt(node)) {
        if (subject.match(this).moves()) {
          throw new InvalidModel(
              key, "dxx and dx may not stand inside " + node.function() + "(...)");
        }
        return still(node);
      }
      boolean cross =
          subject.names().stream()
              .anyMatch(name -> !name.equals(own) && compartments.contains(name));
      if (cross || !subject.names().contains(own)) {
        throw misplaced(cross ? "cross-diffusion is not supported: " : "", node);
      }
      Transport inner = subject.match(this);
      if (second ? inner.moves() : !inner.diffusion().isZero()) {
        throw new InvalidModel(key, "a derivative above the second is not supported");
      }
      // What has a constant slope, and is 0 at 0, is that slope times the compartment.
      Expr factor = Derivative.of(inner.reaction(), own);
      if (factor.names().contains(own)
          || !Folding.substitute(inner.reaction(), Map.of(own, Expr.ZERO)).isZero()) {
        throw misplaced("", node);
      }
      return second
          ? new Transport(factor, Expr.ZERO, Expr.ZERO, true)
          : new Transport(inner.drift(), factor, Expr.ZERO, true);
    }

    private InvalidModel misplaced(String lead, Expr.Call node) {
      return new InvalidModel(
          key,
          String.format(
              "%sin this equation %s may act only on %s itself, times parameters, as in d * %2$s(%3$s)",
              lead, node.function(), own));
    }

    private InvalidModel nonlinear() {
      return new InvalidModel(
          key, "dxx and dx may only be multiplied by parameters, and added to the rest");
    }
  }
}
