package org.wavecert.certificates;

import java.util.List;
import java.util.function.Function;

/** A symmetric law in space times a law in delay: (K∗u)(ξ) = E u(ξ − Y − cS). */
public record Kernel<T>(Law<T> space, Law<T> time) {
  /** No displacement and no delay. */
  public static final Kernel<Expr> NONE = delay(Expr.ZERO);

  public static Kernel<Expr> delay(Expr delay) {
    return new Kernel<>(new Law<>(Shape.POINT, List.of()), new Law<>(Shape.FIXED, List.of(delay)));
  }

  public <U> Kernel<U> map(Function<T, U> f) {
    return new Kernel<>(space.map(f), time.map(f));
  }
}
