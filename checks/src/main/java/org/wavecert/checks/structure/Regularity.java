package org.wavecert.checks.structure;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.verdict.Lemma;

/** The signs and the sizes of formulas and their slopes on the orthant. */
@Lemma({
  "own-barriers#lipschitz-and-monotone-formulas",
  "own-barriers#upper-functions-without-a-cap"
})
public final class Regularity {
  private Regularity() {}

  static boolean isMonotone(Fields fields, int formula, int field, int sign) {
    return Fields.inParts(
        fields.system.formula(formula),
        part ->
            fields.algebra.nonNegative(slope(fields, part, field).mul(fields.algebra.of(sign))));
  }

  /**
   * Empty if a reaction is not negative where its compartment is 0, or an average's argument
   * nowhere.
   */
  public static Optional<Blame> negativity(Fields fields, int k) {
    IntFunction<Fraction> face = f -> f == k ? fields.algebra.of(0) : fields.variable(f);
    return Fields.blame(
        k,
        fields.system.formula(k),
        part ->
            hasNoZeroDivisor(fields, part, face)
                && fields.algebra.nonNegative(fields.of(part, face)));
  }

  /** To the algebra 0/K is 0, even for K = 0; but S/(K + S) then tends to 1. */
  private static boolean hasNoZeroDivisor(Fields fields, Expr f, IntFunction<Fraction> values) {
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
    return fields.in(f).findAny().isEmpty()
        || (f.operands().stream().allMatch(operand -> hasNoZeroDivisor(fields, operand, values))
            && divisor.stream()
                .allMatch(
                    x ->
                        fields
                            .algebra
                            .coefficients(fields.of(x, values).numerator())
                            .values()
                            .stream()
                            .anyMatch(sign -> sign.hasStrictly(1) || sign.hasStrictly(-1))));
  }

  /** Empty if the formula is Lipschitz on bounded sets, inside the orthant. */
  public static Optional<Blame> roughness(Fields fields, int formula) {
    Expr f = fields.system.formula(formula);
    return Fields.blame(
        formula,
        f,
        part ->
            isAnalytic(fields, part, fields::variable)
                && fields
                    .in(part)
                    .allMatch(field -> fields.algebra.isBoundedInside(slope(fields, part, field))));
  }

  /**
   * Whether F_k + r u_k + κ Σ F_j has an upper bound, over the bounded j whose F_j has one. Any κ
   * and r &gt; 0 would be sound.
   */
  static boolean isBalanced(Fields fields, int k, Set<Integer> boundedFields) {
    OrthantAlgebra algebra = fields.algebra;
    Set<Integer> bounded = boundedFields.stream().map(fields::number).collect(Collectors.toSet());
    Fraction large = algebra.of(1_000_000_000_000L);
    Fraction sum = fields.of(fields.system.formula(k)).add(fields.variable(k).div(large));
    for (int j = 0; j < fields.system.names().size(); j++) {
      Fraction loss = fields.of(fields.system.formula(j));
      sum =
          boundedFields.contains(j) && algebra.isBoundedAbove(loss, bounded::contains)
              ? sum.add(large.mul(loss))
              : sum;
    }
    return algebra.isBoundedAbove(sum, bounded::contains);
  }

  private static Fraction slope(Fields fields, Expr f, int field) {
    return fields.of(Derivative.of(f, fields.system.fields().get(field)));
  }

  /**
   * Whether each divisor, and each argument of a root or a logarithm, is positive inside the
   * orthant.
   */
  static boolean isAnalytic(Fields fields, Expr f, IntFunction<Fraction> values) {
    if (fields.in(f).findAny().isEmpty()) {
      return true;
    }
    Optional<Expr> positive = Optional.empty();
    if (f instanceof Expr.Unary u && (u.fn() == Expr.Fn.LOG || u.fn() == Expr.Fn.SQRT)) {
      positive = Optional.of(u.argument());
    } else if (f instanceof Expr.Binary b && (b.op() == Expr.Op.DIV || b.op() == Expr.Op.POW)) {
      boolean natural =
          b.right() instanceof Expr.Num n && n.value().scale() <= 0 && n.value().signum() >= 0;
      positive =
          b.op() == Expr.Op.DIV
              ? Optional.of(b.right())
              : natural ? positive : Optional.of(b.left());
    }
    // With a kink, a divisor could be 0 on a part of a face and not on all of it.
    Set<Integer> inside =
        positive.filter(x -> hasKink(fields, x)).isPresent()
            ? Set.of()
            : IntStream.range(0, fields.system.fields().size())
                .mapToObj(fields::number)
                .collect(Collectors.toSet());
    return f.operands().stream().allMatch(operand -> isAnalytic(fields, operand, values))
        && positive.map(x -> fields.of(x, values)).stream()
            .allMatch(
                x ->
                    fields.algebra.nonNegative(x)
                        && fields.algebra.hasPositiveTerm(x, inside::contains));
  }

  private static boolean hasKink(Fields fields, Expr f) {
    return fields.in(f).findAny().isPresent()
        && (f.isKink() || f.operands().stream().anyMatch(operand -> hasKink(fields, operand)));
  }
}
