package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.all;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.Derived;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.system.Precisions;

/** A system's fields as variables of the orthant. */
public final class Fields {
  private static final long BUDGET = 4_000_000;

  public final ReactionSystem system;
  public final OrthantAlgebra algebra;
  public final Derived derived = new Derived();

  /** The compartments whose values ahead have no formula. */
  public final List<Integer> solved;

  private final List<Fraction> variables = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Fields(Precisions precisions, Function<Expr, Sign> signs) {
    system = precisions.model().system();
    solved = precisions.ahead().solved();
    algebra = precisions.means.algebra(BUDGET, signs);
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
  public static boolean inParts(Expr formula, Predicate<Expr> holds) {
    List<Expr> summands = Folding.summands(formula);
    return all(summands, holds) || (summands.size() > 1 && holds.test(formula));
  }

  /** A summand of the field's formula that fails, unless that holds {@link #inParts}. */
  public static Optional<Blame> blame(int field, Expr formula, Predicate<Expr> holds) {
    Stream<Expr> suspects =
        inParts(formula, holds) ? Stream.empty() : Folding.summands(formula).stream();
    return suspects.filter(holds.negate()).findFirst().map(term -> new Blame(field, term));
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
    Function<String, Fraction> constants = name -> algebra.constant(Expr.name(name));
    return algebra.evaluate(formula, system.lookup(fields, constants));
  }

  /** With one field at 0. */
  public Fraction without(int field, Expr formula) {
    return of(formula, f -> f == field ? algebra.of(0) : variable(f));
  }
}
