package org.wavecert.certificates.model;

import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;

/** A law in space and a law in delay: (K∗u)(ξ) = E u(ξ − Y − cS). */
public record Kernel<T>(Law<T> space, Law<T> time) {
  /** No displacement and no delay. */
  public static final Kernel<Expr> NONE = delay(Expr.ZERO);

  public static Kernel<Expr> delay(Expr delay) {
    return new Kernel<>(new Law<>(Shape.POINT, List.of()), new Law<>(Shape.FIXED, List.of(delay)));
  }

  /** The value at x + length. */
  static Kernel<Expr> shift(Expr length) {
    return length.isZero()
        ? NONE
        : new Kernel<>(new Law<>(Shape.SHIFT, List.of(length)), NONE.time());
  }

  public <U> Kernel<U> map(Function<T, U> f) {
    return new Kernel<>(space.map(f), time.map(f));
  }
}
