package org.wavecert.certificates;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A statement about quantities and parameters, made of comparisons. */
public sealed interface Condition {
  /** left &lt; right, or left ≤ right if it is not strict. */
  record Less(Expr left, Expr right, boolean strict) implements Condition {}

  record All(List<Condition> parts) implements Condition {}

  record Not(Condition inner) implements Condition {}

  static Condition any(List<Condition> parts) {
    return new Not(new All(Lists.map(parts, Not::new)));
  }

  /** from ≤ value ≤ to. */
  static Condition between(Expr from, Expr value, Expr to) {
    return new All(List.of(new Less(from, value, false), new Less(value, to, false)));
  }

  /** The names that occur, from left to right. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    if (this instanceof Less less) {
      names.addAll(less.left().names());
      names.addAll(less.right().names());
    } else if (this instanceof All all) {
      all.parts().forEach(part -> names.addAll(part.names()));
    } else {
      names.addAll(((Not) this).inner().names());
    }
    return names;
  }
}
