package org.wavecert.theories.orthant;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.structure.Replay;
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

  /** Empty if the formula is Lipschitz on bounded sets, inside the orthant. */
  public static Optional<Blame> roughness(Fields fields, int formula) {
    Expr f = fields.system.formula(formula);
    return Fields.blame(
        formula,
        f,
        part ->
            isAnalytic(fields, part, fields::variable)
                && fields.system.named(part).stream()
                    .mapToInt(Integer::intValue)
                    .allMatch(
                        field ->
                            Sizes.isBoundedInside(fields.algebra, slope(fields, part, field))));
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
          boundedFields.contains(j) && Sizes.isBoundedAbove(algebra, loss, bounded::contains)
              ? sum.add(large.mul(loss))
              : sum;
    }
    return Sizes.isBoundedAbove(algebra, sum, bounded::contains);
  }

  private static Fraction slope(Fields fields, Expr f, int field) {
    return fields.of(Derivative.of(f, fields.system.fields().get(field)));
  }

  /**
   * Whether each divisor, and each argument of a root or a logarithm, is positive inside the
   * orthant.
   */
  static boolean isAnalytic(Fields fields, Expr f, IntFunction<Fraction> values) {
    if (fields.system.named(f).stream().mapToInt(Integer::intValue).findAny().isEmpty()) {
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
    return fields.system.named(f).stream().mapToInt(Integer::intValue).findAny().isPresent()
        && (f.isKink() || f.operands().stream().anyMatch(operand -> hasKink(fields, operand)));
  }

  /**
   * Whether sign times a field's formula does not fall as another field rises, wherever it has a
   * slope.
   */
  public static boolean isMonotone(Replay replay, int formula, int field, int sign) {
    return replay.holds(
        List.of("monotone", formula, field, sign),
        fields -> isMonotone(fields, formula, field, sign));
  }

  /** Whether a field's formula is Lipschitz on bounded sets, inside the orthant. */
  public static boolean isLipschitz(Replay replay, int formula) {
    return replay.holds(
        List.of("Lipschitz", formula), fields -> roughness(fields, formula).isEmpty());
  }

  /**
   * Whether a compartment's gains are at most the losses of bounded ones, and it has a loss of its
   * own.
   */
  public static boolean isBalanced(Replay replay, int k, Set<Integer> boundedFields) {
    return replay.holds(
        List.of("balanced", k, Set.copyOf(boundedFields)),
        fields -> isBalanced(fields, k, boundedFields));
  }

  /**
   * Whether a reaction's formula is defined where its compartment is 0 and every other field is
   * positive.
   */
  public static boolean isDefinedWithout(Replay replay, int k) {
    return replay.holds(
        List.of("defined", k),
        fields ->
            isAnalytic(
                fields,
                fields.system.formula(k),
                f -> f == k ? fields.algebra.of(0) : fields.variable(f)));
  }
}
