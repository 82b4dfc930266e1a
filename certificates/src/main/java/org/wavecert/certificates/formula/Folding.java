package org.wavecert.certificates.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.formula.Expr.Fn;
import org.wavecert.certificates.formula.Expr.Op;

/**
 * Builds formulas without the terms that are plainly 0 and the factors that are plainly 1. The
 * result equals the unfolded formula wherever that is defined. As in the arithmetic, 0⁰ is 1.
 */
public final class Folding {
  private Folding() {}

  public static Expr plus(Expr a, Expr b) {
    return a.isZero() ? b : b.isZero() ? a : a.add(b);
  }

  public static Expr minus(Expr a, Expr b) {
    return b.isZero() ? a : a.isZero() ? b.neg() : a.sub(b);
  }

  public static Expr times(Expr a, Expr b) {
    return a.isZero() || b.isZero() ? Expr.ZERO : a.isOne() ? b : b.isOne() ? a : a.mul(b);
  }

  public static Expr over(Expr a, Expr b) {
    return a.isZero() ? a : a.div(b);
  }

  public static Expr apply(Fn fn, Expr a) {
    Expr whole = new Expr.Unary(fn, a);
    return switch (fn) {
      case NEG ->
          a.isZero() ? a : a instanceof Expr.Unary u && u.fn() == Fn.NEG ? u.argument() : whole;
      case EXP, COSH -> a.isZero() ? Expr.ONE : whole;
      case LOG -> a.isOne() ? Expr.ZERO : whole;
      case SQRT, ABS -> a.isZero() || a.isOne() ? a : whole;
      case SINH, TANH -> a.isZero() ? a : whole;
      case STEP -> whole;
    };
  }

  public static Expr apply(Op op, Expr a, Expr b) {
    return switch (op) {
      case ADD -> plus(a, b);
      case SUB -> a.equals(b) ? Expr.ZERO : a.isZero() ? apply(Fn.NEG, b) : minus(a, b);
      case MUL -> times(a, b);
      case DIV -> b.isOne() ? a : !a.isZero() && a.equals(b) ? Expr.ONE : over(a, b);
      case POW -> {
        boolean vanishes = a.isZero() && b instanceof Expr.Num n && n.value().signum() > 0;
        yield b.isZero() ? Expr.ONE : vanishes || a.isOne() || b.isOne() ? a : a.pow(b);
      }
      case MIN, MAX -> a.equals(b) ? a : new Expr.Binary(op, a, b);
    };
  }

  /** A node with other operands, given the constants that are proved to be positive. */
  public static Expr apply(Expr.Binary node, Expr a, Expr b, Set<Expr> positive) {
    int taken = node.isKink() ? taken(node.op(), a, b, false, positive) : 0;
    if (taken != 0) {
      return taken < 0 ? a : b;
    }
    return node.op() == Op.POW && a.isZero() && positive.contains(node.right())
        ? a
        : apply(node.op(), a, b);
  }

  /** −1 if a min or a max plainly takes a, 1 if it takes b, and otherwise 0. */
  public static int taken(Op op, Expr a, Expr b, boolean strictly, Set<Expr> positive) {
    Expr gap = op == Op.MIN ? minus(a, b) : minus(b, a);
    return has(gap, -1, strictly, positive) ? -1 : has(gap, 1, strictly, positive) ? 1 : 0;
  }

  /** Whether side · f is plainly positive, or else not negative, wherever f is defined. */
  private static boolean has(Expr f, int side, boolean strictly, Set<Expr> positive) {
    if (f instanceof Expr.Num n) {
      return side * n.value().signum() >= (strictly ? 1 : 0);
    }
    if (positive.contains(f)) {
      return side > 0;
    }
    if (f instanceof Expr.Unary u) {
      return u.fn() == Fn.NEG
          ? has(u.argument(), -side, strictly, positive)
          : u.fn() == Fn.ABS && side > 0 && !strictly;
    }
    return f instanceof Expr.Binary b
        && has(b.left(), side, strictly, positive)
        && switch (b.op()) {
          case ADD, MIN, MAX -> has(b.right(), side, strictly, positive);
          case SUB -> has(b.right(), -side, strictly, positive);
          case MUL, DIV -> has(b.right(), 1, strictly, positive);
          case POW -> side > 0;
        };
  }

  /** The formula with some names replaced, folded. */
  public static Expr substitute(Expr formula, Map<String, Expr> values) {
    return substitute(formula, values, Set.of());
  }

  public static Expr substitute(Expr formula, Map<String, Expr> values, Set<Expr> positive) {
    return new Rewriting(values) {

      @Override
      public Expr unary(Expr.Unary node) {
        return apply(node.fn(), of(node.argument()));
      }

      @Override
      public Expr binary(Expr.Binary node) {
        return apply(node, of(node.left()), of(node.right()), positive);
      }
    }.of(formula);
  }

  /** The formulas of which this is the sum, with their signs. No product is multiplied out. */
  public static List<Expr> summands(Expr formula) {
    List<Expr> summands = new ArrayList<>();
    collect(formula, false, summands);
    return summands;
  }

  private static void collect(Expr f, boolean negated, List<Expr> summands) {
    if (f instanceof Expr.Binary b && (b.op() == Op.ADD || b.op() == Op.SUB)) {
      collect(b.left(), negated, summands);
      collect(b.right(), negated != (b.op() == Op.SUB), summands);
    } else if (f instanceof Expr.Unary u && u.fn() == Fn.NEG) {
      collect(u.argument(), !negated, summands);
    } else if (!f.isZero()) {
      summands.add(negated ? f.neg() : f);
    }
  }
}
