package org.wavecert.certificates;

import java.util.IdentityHashMap;
import org.wavecert.certificates.Expr.Binary;
import org.wavecert.certificates.Expr.Fn;
import org.wavecert.certificates.Expr.Name;
import org.wavecert.certificates.Expr.Unary;

/**
 * Symbolic differentiation. Where a formula and its derivative are both defined, the second is the
 * derivative of the first. Nodes are shared, so the result is a few times the formula's size.
 */
public final class Derivative {
  private final String variable;
  private final IdentityHashMap<Expr, Expr> known = new IdentityHashMap<>();

  private Derivative(String variable) {
    this.variable = variable;
  }

  public static Expr of(Expr formula, String variable) {
    return new Derivative(variable).derive(formula);
  }

  private Expr derive(Expr f) {
    Expr result = known.get(f);
    if (result == null) {
      if (f instanceof Unary u) {
        result = unary(u, derive(u.argument()));
      } else if (f instanceof Binary b) {
        result = binary(b, derive(b.left()), derive(b.right()));
      } else {
        result = f instanceof Name n && n.name().equals(variable) ? Expr.ONE : Expr.ZERO;
      }
      known.put(f, result);
    }
    return result;
  }

  private static Expr unary(Unary f, Expr da) {
    return switch (f.fn()) {
      case NEG -> minus(Expr.ZERO, da);
      case EXP -> times(f, da);
      case LOG -> over(da, f.argument());
      case SQRT -> over(times(f, da), Expr.of(2).mul(f.argument()));
    };
  }

  private static Expr binary(Binary f, Expr da, Expr db) {
    Expr a = f.left();
    Expr b = f.right();
    return switch (f.op()) {
      case ADD -> plus(da, db);
      case SUB -> minus(da, db);
      case MUL -> plus(times(da, b), times(a, db));
      case DIV -> over(minus(da, times(f, db)), b);
      case POW ->
          plus(times(b.mul(a.pow(b.sub(Expr.ONE))), da), times(f.mul(new Unary(Fn.LOG, a)), db));
    };
  }

  private static Expr plus(Expr a, Expr b) {
    return a.isZero() ? b : b.isZero() ? a : a.add(b);
  }

  private static Expr minus(Expr a, Expr b) {
    return b.isZero() ? a : a.isZero() ? b.neg() : a.sub(b);
  }

  private static Expr times(Expr a, Expr b) {
    return a.isZero() || b.isZero() ? Expr.ZERO : a.isOne() ? b : b.isOne() ? a : a.mul(b);
  }

  private static Expr over(Expr a, Expr b) {
    return a.isZero() ? a : a.div(b);
  }
}
