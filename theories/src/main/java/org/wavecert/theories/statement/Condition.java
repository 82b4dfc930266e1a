package org.wavecert.theories.statement;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;

/** A statement about quantities and parameters, made of comparisons. */
public sealed interface Condition {
  /** left &lt; right, or left ≤ right if it is not strict. */
  record Less(Expr left, Expr right, boolean strict) implements Condition {
    public Expr gap() {
      return right.sub(left);
    }
  }

  record All(List<Condition> parts) implements Condition {}

  record Not(Condition inner) implements Condition {}

  static Condition any(List<Condition> parts) {
    return new Not(new All(Lists.map(parts, Not::new)));
  }

  /** from ≤ value ≤ to. */
  static Condition between(Expr from, Expr value, Expr to) {
    return new All(List.of(new Less(from, value, false), new Less(value, to, false)));
  }

  /** From left to right. */
  default List<Less> comparisons() {
    if (this instanceof All all) {
      return all.parts().stream().flatMap(part -> part.comparisons().stream()).toList();
    }
    return this instanceof Less less ? List.of(less) : ((Not) this).inner().comparisons();
  }

  /** The names that occur, from left to right. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Less less : comparisons()) {
      names.addAll(less.left().names());
      names.addAll(less.right().names());
    }
    return names;
  }
}
