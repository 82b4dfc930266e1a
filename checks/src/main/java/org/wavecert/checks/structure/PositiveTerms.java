package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;

/**
 * Which formulas are positive on the orthant, or at least not negative, where their own compartment
 * is 0.
 */
@Lemma("contraction#positivity")
public record PositiveTerms(Replay replay) {
  /** Whether a compartment's reaction is not negative where none is. */
  public boolean isQuasiPositive(int k) {
    return replay.holds(List.of("quasi-positive", k), fields -> negativity(fields, k).isEmpty());
  }

  /**
   * Empty if a reaction is not negative where its compartment is 0, or an average's argument
   * nowhere.
   */
  public static Optional<Blame> negativity(Fields fields, int k) {
    return Fields.blame(
        k,
        fields.system.formula(k),
        part ->
            hasNoZeroDivisor(fields, part, k)
                && fields.algebra.nonNegative(fields.without(k, part)));
  }

  /** To the algebra 0/K is 0, even for K = 0; but S/(K + S) then tends to 1. */
  private static boolean hasNoZeroDivisor(Fields fields, Expr f, int k) {
    if (fields.system.named(f).isEmpty()) {
      return true;
    }
    Optional<Expr> divisor = Optional.empty();
    if (f instanceof Expr.Unary u && u.fn() == Expr.Fn.LOG) {
      divisor = Optional.of(u.argument());
    } else if (f instanceof Expr.Binary b && b.op() == Expr.Op.DIV) {
      divisor = Optional.of(b.right());
    } else if (f instanceof Expr.Binary b
        && b.op() == Expr.Op.POW
        && !fields.sign(b.right()).has(1)) {
      divisor = Optional.of(b.left());
    }
    return all(f.operands(), operand -> hasNoZeroDivisor(fields, operand, k))
        && divisor.stream()
            .map(x -> fields.algebra.coefficients(fields.without(k, x).numerator()).values())
            .allMatch(signs -> signs.contains(Sign.POSITIVE) || signs.contains(Sign.NEGATIVE));
  }

  /** Of a reaction or an average's argument, where some of the fields are positive. */
  public boolean isPositive(int field, Set<Integer> positive) {
    Set<Integer> given = Set.copyOf(positive);
    return replay.holds(
        List.of("positive", field, given), fields -> isPositive(fields, field, given));
  }

  private static boolean isPositive(Fields fields, int field, Set<Integer> positive) {
    OrthantAlgebra algebra = fields.algebra;
    IntPredicate chosen = v -> positive.contains(fields.field(v));
    Predicate<List<Expr>> shown =
        parts ->
            all(parts, f -> algebra.nonNegative(fields.without(field, f)))
                && any(parts, f -> algebra.hasPositiveTerm(fields.without(field, f), chosen));
    Expr formula = fields.system.formula(field);
    return shown.test(Folding.summands(formula)) || shown.test(List.of(formula));
  }
}
