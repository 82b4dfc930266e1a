package org.wavecert.certificates.formula;

import static org.wavecert.certificates.Lists.map;

import java.util.Map;

/** Copies a formula, but for the nodes that a subclass treats. A shared node stays shared. */
public class Rewriting extends Walk<Expr> {
  private final Map<String, Expr> names;

  /** It replaces these names, and folds nothing. */
  public Rewriting(Map<String, Expr> names) {
    this.names = names;
  }

  public static Expr replace(Expr formula, Map<String, Expr> names) {
    return new Rewriting(names).of(formula);
  }

  @Override
  public Expr leaf(Expr node) {
    return node instanceof Expr.Name n ? names.getOrDefault(n.name(), node) : node;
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
    return new Expr.Call(node.function(), map(node.operands(), this::of));
  }
}
