package org.wavecert.certificates.formula;

import java.util.LinkedHashSet;
import java.util.Set;

/** The value of one entry of {@code [parameters]}. */
public sealed interface Parameter {
  record Fixed(Expr value) implements Parameter {}

  /** Every value from one end to the other. */
  record Range(Expr from, Expr to) implements Parameter {}

  /** The parameters that this one's formulas name. */
  default Set<String> names() {
    if (this instanceof Range range) {
      Set<String> names = new LinkedHashSet<>(range.from().names());
      names.addAll(range.to().names());
      return names;
    }
    Expr value = ((Fixed) this).value();
    return value instanceof Expr.Num ? Set.of() : value.names();
  }
}
