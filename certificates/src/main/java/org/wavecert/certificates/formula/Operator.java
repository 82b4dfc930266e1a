package org.wavecert.certificates.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Labelled;

/** What an equation can apply to a formula, besides its kernels. */
public enum Operator implements Labelled {
  DXX(1),
  DX(1),
  DELAY(2),
  SHIFT(2),
  /** Marks new infections. It changes only R0. */
  NEW(1);

  private final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  public static Optional<Operator> named(String label) {
    return Arrays.stream(values()).filter(operator -> operator.label().equals(label)).findFirst();
  }

  public int arity() {
    return arity;
  }

  public Expr of(Expr... operands) {
    return new Expr.Call(label(), List.of(operands));
  }

  public boolean isAt(Expr node) {
    return node instanceof Expr.Call call && call.function().equals(label());
  }
}
