package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;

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

    R solves(Solves claim);

    R profile(Profile claim);

    R table(Table claim);
  }

  <R> R match(Cases<R> cases);

  /** The quantities and parameters that it names. */
  default Set<String> names() {
    return Set.of();
  }

  default List<Quantity> quantities() {
    return names().stream().flatMap(name -> Quantities.parse(name).stream()).toList();
  }

  /**
   * The formula is within the tolerance of the value, which was printed as {@code text}: on all of
   * the ranges, or with {@code somewhere} at a point of them.
   */
  record Printed(
      Expr quantity, String text, BigDecimal value, BigDecimal tolerance, boolean somewhere)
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

  /**
   * On all of the ranges, or with {@code somewhere} at a point of them. The tolerance is already
   * part of the condition.
   */
  record Holds(Condition condition, String text, Optional<Tolerance> tolerance, boolean somewhere)
      implements Assertion {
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

  /**
   * The gap, a formula, is 0 at a value of the model's one range; with {@code unique}, at just one.
   */
  record Solves(String parameter, Expr gap, String text, boolean unique) implements Assertion {
    @Override
    public Set<String> names() {
      return gap.names();
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.solves(this);
    }
  }

  /** Somebody's samples are this near the wave of a certified front. */
  record Profile(String file, Tolerance tolerance) implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.profile(this);
    }
  }

  /**
   * Each result in somebody's table is this near its enclosure. Every row is another model, so no
   * certificate decides it.
   */
  record Table(String file, Tolerance tolerance) implements Assertion {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.table(this);
    }
  }
}
