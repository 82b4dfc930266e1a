package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** What a claim asserts of a model. */
public sealed interface Assertion {
  /** One method for each kind, so that a new kind cannot be passed over. */
  interface Cases<R> {
    R printed(Printed claim);

    R holds(Holds claim);

    R monotone(Monotone claim);

    R answer(Answer claim);

    R passes(Passes claim);

    R turns(Turns claim);
  }

  <R> R match(Cases<R> cases);

  /** The quantities and parameters that it names. */
  default Set<String> names() {
    return Set.of();
  }

  default List<Quantity> quantities() {
    return names().stream().flatMap(name -> Quantity.parse(name).stream()).toList();
  }

  /** The formula is within the tolerance of the value, which was printed as {@code text}. */
  record Printed(Expr quantity, String text, BigDecimal value, BigDecimal tolerance)
      implements Assertion {
    /** That this formula, which need not be the claim's own, fits the printed value. */
    public Condition fits(Expr formula) {
      return Condition.between(
          Expr.of(value.subtract(tolerance)), formula, Expr.of(value.add(tolerance)));
    }

    @Override
    public Set<String> names() {
      return quantity.names();
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.printed(this);
    }
  }

  record Holds(Condition condition, String text) implements Assertion {
    @Override
    public Set<String> names() {
      return condition.names();
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.holds(this);
    }
  }

  /** {@code parameter} is the entry with the range; any others of {@code name} follow it. */
  record Monotone(
      Ranges.Threshold quantity, String name, String parameter, boolean rising, Expr from, Expr to)
      implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.monotone(this);
    }
  }

  record Answer(Wave wave) implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.answer(this);
    }
  }

  /** A check, by its id, is proved. */
  record Passes(String check) implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.passes(this);
    }
  }

  /** In the wave of a certified front, this compartment both rises and falls. */
  record Turns(String compartment) implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.turns(this);
    }
  }
}
