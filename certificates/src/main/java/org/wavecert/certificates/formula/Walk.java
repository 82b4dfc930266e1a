package org.wavecert.certificates.formula;

import java.util.IdentityHashMap;

/** A function of formulas, by their kinds of node. A node that is shared is visited once. */
public abstract class Walk<R> implements Expr.Cases<R> {
  private final IdentityHashMap<Expr, R> known = new IdentityHashMap<>();

  public final R of(Expr formula) {
    R result = known.get(formula);
    if (result == null) {
      result = formula.match(this);
      known.put(formula, result);
    }
    return result;
  }
}
