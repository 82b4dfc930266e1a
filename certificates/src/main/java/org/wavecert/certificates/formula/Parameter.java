package org.wavecert.certificates.formula;

import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The value of one entry of {@code [parameters]}. */
public sealed interface Parameter {
  record Fixed(Expr value) implements Parameter {}

  /** Every value from one end to the other. */
  record Range(Expr from, Expr to) implements Parameter {}

  /** A function of its value, or of both its ends, joined. */
  default <T> T join(Function<Expr, T> f, BinaryOperator<T> both) {
    return this instanceof Range r
        ? both.apply(f.apply(r.from), f.apply(r.to))
        : f.apply(((Fixed) this).value);
  }

  /** The parameters that its formulas name. */
  default Set<String> names() {
    Expr all = join(f -> f, Expr::add);
    return all instanceof Expr.Num ? Set.of() : all.names();
  }
}
