package org.wavecert.certificates.formula;

import java.util.IdentityHashMap;
import java.util.Map;
import org.wavecert.certificates.Lists;

/** Copies a formula, but for the nodes that a subclass treats. A shared node stays shared. */
public abstract class Rewriting implements Expr.Cases<Expr> {
  private final IdentityHashMap<Expr, Expr> known = new IdentityHashMap<>();

  /** The formula with some names replaced, and nothing folded. */
  public static Expr replace(Expr formula, Map<String, Expr> names) {
    return new Rewriting() {
      @Override
      public Expr name(Expr.Name node) {
        return names.getOrDefault(node.name(), node);
      }
    }.of(formula);
  }

  public final Expr of(Expr formula) {
    Expr result = known.get(formula);
    if (result == null) {
      result = formula.match(this);
      known.put(formula, result);
    }
    return result;
  }

  @Override
  public Expr number(Expr.Num node) {
    return node;
  }

  @Override
  public Expr name(Expr.Name node) {
    return node;
  }

  @Override
  public Expr pi(Expr.Pi node) {
    return node;
  }

  @Override
  public Expr unary(Expr.Unary node) {
    return new Expr.Unary(node.fn(), of(node.argument()));
  }

  @Override
  public Expr binary(Expr.Binary node) {
    return new Expr.Binary(node.op(), of(node.left()), of(node.right()));
  }

  @Override
  public Expr call(Expr.Call node) {
    return new Expr.Call(node.function(), Lists.map(node.operands(), this::of));
  }
}
