package org.wavecert.formats;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Condition;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Ranges;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;

/**
 * One {@code [[claim]]}, checked for its form and its names but not yet decided.
 *
 * @param statement the claim in its author's words, or empty
 * @param note what a reader should know about the verdict, or empty
 * @param model with the claim's settings, and the range of a claim on monotonicity
 * @param at the λ and the speed of {@code rho}
 */
public record Claim(
    String id,
    String source,
    String statement,
    String note,
    ModelFile model,
    Optional<Node> speed,
    Optional<At> at,
    Assertion assertion,
    Verdict expected,
    Node place) {

  public record At(BigDecimal lambda, BigDecimal speed) {}

  /** What is claimed. */
  public sealed interface Assertion {
    /** The quantities and parameters that it names. */
    default Set<String> names() {
      return Set.of();
    }
  }

  /** The formula is within the tolerance of the value, which was printed as {@code text}. */
  public record Printed(Expr quantity, String text, BigDecimal value, BigDecimal tolerance)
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
  }

  /** {@code parameter} is the entry with the range; any others of {@code name} follow it. */
  public record Monotone(
      Ranges.Quantity quantity, String name, String parameter, boolean rising, Expr from, Expr to)
      implements Assertion {}

  public record Answer(Wave wave) implements Assertion {}

  /** A check, by its id, is proved. */
  public record Passes(String check) implements Assertion {}

  /** In the wave of a certified front, this compartment both rises and falls. */
  public record Turns(String compartment) implements Assertion {}

  public record Holds(Condition condition, String text) implements Assertion {
    @Override
    public Set<String> names() {
      return condition.names();
    }
  }
}
