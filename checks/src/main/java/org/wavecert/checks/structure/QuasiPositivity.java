package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.all;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;

/** Which formulas are not negative on the orthant, where their own compartment is 0. */
@Lemma("contraction#positivity")
public record QuasiPositivity(Replay replay) {
  /** Whether a compartment's reaction is not negative where none is. */
  public boolean isQuasiPositive(int k) {
    return replay.holds(List.of("quasi-positive", k), fields -> negativity(fields, k).isEmpty());
  }

  /**
   * Empty if a reaction is not negative where its compartment is 0, or an average's argument
   * nowhere.
   */
  public static Optional<Blame> negativity(Fields fields, int k) {
    Predicate<Expr> holds =
        f -> hasNoZeroDivisor(fields, f, k) && fields.algebra.nonNegative(fields.without(k, f));
    return Fields.blame(k, fields.system.formula(k), holds);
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
}
