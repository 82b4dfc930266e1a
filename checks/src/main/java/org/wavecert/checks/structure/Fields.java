package org.wavecert.checks.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;

/** A system's fields as variables of the orthant, and its state ahead as constants. */
public final class Fields {
  private static final long BUDGET = 4_000_000;

  public final ReactionSystem system;
  public final OrthantAlgebra algebra;
  private final List<Integer> solved;
  private final List<Fraction> variables = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Fraction> ahead = new ArrayList<>();

  /** {@code solved} has the compartments whose values ahead have no formula. */
  Fields(ReactionSystem system, List<Integer> solved, Function<Expr, Sign> signs) {
    this.system = system;
    this.solved = solved;
    algebra = new OrthantAlgebra(BUDGET, signs);
    for (int k = 0; k < system.fields().size(); k++) {
      // An average is not negative if its argument is not.
      boolean signed =
          k < system.names().size()
              || inParts(system.formula(k), part -> algebra.nonNegative(of(part)));
      variables.add(algebra.variable(k, signed ? Sign.NON_NEGATIVE : Sign.UNKNOWN, true));
      numbers.put(number(k), k);
      if (system.isInfected(k)) {
        algebra.keepAsFactor(variables.get(k));
      }
    }
  }

  /** Summand by summand, which spares a common denominator; or else for the whole formula. */
  static boolean inParts(Expr formula, Predicate<Expr> holds) {
    List<Expr> summands = Folding.summands(formula);
    return summands.stream().allMatch(holds) || (summands.size() > 1 && holds.test(formula));
  }

  /** A summand of the field's formula that fails, unless that holds {@link #inParts}. */
  public static Optional<Blame> blame(int field, Expr formula, Predicate<Expr> holds) {
    return inParts(formula, holds)
        ? Optional.empty()
        : Folding.summands(formula).stream()
            .filter(holds.negate())
            .findFirst()
            .map(term -> new Blame(field, term));
  }

  public int compartments() {
    return system.names().size();
  }

  public IntStream all() {
    return IntStream.range(0, system.fields().size());
  }

  /** The field that a variable of the algebra stands for, or −1. */
  public int field(int number) {
    return numbers.getOrDefault(number, -1);
  }

  public Sign sign(Expr constant) {
    return algebra.sign(of(constant));
  }

  public Fraction variable(int field) {
    return variables.get(field);
  }

  public int number(int field) {
    return OrthantAlgebra.number(variables.get(field));
  }

  public Fraction of(Expr formula) {
    return of(formula, variables::get);
  }

  public Fraction of(Expr formula, IntFunction<Fraction> fields) {
    return algebra.evaluate(
        formula,
        name ->
            system.place(name) < 0
                ? algebra.constant(Expr.name(name))
                : fields.apply(system.place(name)));
  }

  public Fraction ahead(int field) {
    for (int k = ahead.size(); k <= field; k++) {
      if (k >= system.names().size()) {
        ahead.add(system.isInfected(k) ? algebra.of(0) : of(system.formula(k), ahead::get));
      } else {
        ahead.add(
            solved.contains(k)
                ? algebra.constant(Expr.name(system.names().get(k)))
                : of(system.compartments().get(k).ahead()));
      }
    }
    return ahead.get(field);
  }

  /** Any value up to the one ahead: a/(1 + y) runs through (0, a]. */
  public Fraction below(int field) {
    return ahead(field)
        .div(
            algebra.of(1).add(algebra.variable(List.of("below", field), Sign.NON_NEGATIVE, false)));
  }

  /** Any amount by which a field exceeds its value ahead. */
  public Fraction excess(int field) {
    return algebra.variable(List.of("above", field), Sign.NON_NEGATIVE, true);
  }

  /** ∂formula/∂field at the state ahead. */
  public Fraction slope(Expr formula, int field) {
    return of(Derivative.of(formula, system.fields().get(field)), this::ahead);
  }

  /** The fields that a formula names. */
  public IntStream in(Expr formula) {
    return formula.names().stream().mapToInt(system::place).filter(k -> k >= 0);
  }
}
