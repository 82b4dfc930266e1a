package org.wavecert.checks.structure;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;

/** Which formulas are positive on the orthant, where some of the fields are. */
@Lemma("contraction#positivity")
public final class PositiveTerms {
  private final Replay replay;

  public PositiveTerms(Precisions precisions) {
    replay = new Replay(precisions);
  }

  /** Of an average's argument, or of a reaction where its own compartment is 0. */
  public boolean isPositive(int field, Set<Integer> positive) {
    Set<Integer> given = Set.copyOf(positive);
    return replay
        .answer(
            List.of("positive", field, given), fields -> isPositive(fields, field, given), false)
        .value();
  }

  private static boolean isPositive(Fields fields, int field, Set<Integer> positive) {
    Function<Expr, Fraction> onFace =
        part -> fields.of(part, f -> f == field ? fields.algebra.of(0) : fields.variable(f));
    Predicate<List<Expr>> shown =
        parts ->
            parts.stream().map(onFace).allMatch(fields.algebra::nonNegative)
                && parts.stream()
                    .map(onFace)
                    .anyMatch(
                        f ->
                            fields.algebra.hasPositiveTerm(
                                f, v -> positive.contains(fields.field(v))));
    Expr formula = fields.system.formula(field);
    return shown.test(Folding.summands(formula)) || shown.test(List.of(formula));
  }
}
