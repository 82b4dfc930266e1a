package org.wavecert.checks.structure;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Constants;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.ReactionSystem.Species;
import org.wavecert.checks.algebra.Algebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;

/**
 * The hypotheses on the shape of the equations. The algebra is symbolic, and depends on the
 * parameters only through the signs that it asks for. So where those signs are the same, so is its
 * answer.
 */
@Lemma({
  "slow-waves#rates-and-gains",
  "slow-waves#no-wave-below-the-linear-speed",
  "slow-waves#no-wave-without-growth"
})
public final class StructureChecks {
  private static final String ALGEBRA = "exact algebra on the formulas";

  private record Answer<A>(List<Integer> solved, Map<Expr, Sign> signs, A value) {}

  /** The last answer for one set of formulas. */
  private static final class Last {
    volatile @Nullable Answer<Boolean> gains;
    volatile @Nullable Answer<Sublinearity.Degree> sublinearity;
  }

  private final Precisions precisions;
  private final Last last;

  /**
   * The gains and the sublinearity are asked for only once the reactions are proved to be
   * differentiable ahead.
   */
  @Decides
  public StructureChecks(Precisions precisions) {
    this.precisions = precisions;
    last = precisions.model().system().derived(Last.class, system -> new Last());
  }

  public Check gains() {
    Answer<Boolean> answer = answer(last.gains, Gains::hold, false);
    last.gains = answer;
    return Check.open(CheckKind.STRUCTURE_GAINS).by(ALGEBRA).provedIf(answer.value());
  }

  /** The weak form, then the strict one. */
  public List<Check> sublinearity() {
    Answer<Sublinearity.Degree> answer =
        answer(last.sublinearity, Sublinearity::of, Sublinearity.Degree.NONE);
    last.sublinearity = answer;
    return List.of(
        Check.open(CheckKind.STRUCTURE_SUBLINEAR)
            .by(ALGEBRA)
            .provedIf(answer.value() != Sublinearity.Degree.NONE),
        Check.open(CheckKind.STRUCTURE_STRICT)
            .by(ALGEBRA)
            .provedIf(answer.value() == Sublinearity.Degree.STRICT));
  }

  /** Whether {@link #sublinearity} would come out the same at each point of the model's ranges. */
  public boolean sublinearityIsAlikeThroughout() {
    Answer<Sublinearity.Degree> answer =
        answer(last.sublinearity, Sublinearity::of, Sublinearity.Degree.NONE);
    return (answer.solved().isEmpty() || StateAhead.of(precisions.model()).ignoresTheRanges())
        && answer.signs().values().stream().allMatch(StructureChecks::isSure);
  }

  private static boolean isSure(Sign sign) {
    return sign == Sign.ZERO || sign == Sign.POSITIVE || sign == Sign.NEGATIVE;
  }

  /**
   * Whether a compartment's reaction is not negative where that compartment is 0 and none is
   * negative.
   */
  public boolean isQuasiPositive(int k) {
    return answer(
            null,
            fields ->
                Fields.inParts(
                    fields.system.formula(k),
                    part ->
                        fields.algebra.nonNegative(
                            fields.of(
                                part, f -> f == k ? fields.algebra.of(0) : fields.variable(f)))),
            false)
        .value();
  }

  /**
   * Whether sign times a field's formula does not fall as another field rises, wherever it has a
   * slope.
   */
  public boolean isMonotone(int formula, int field, int sign) {
    return answer(null, fields -> Regularity.isMonotone(fields, formula, field, sign), false)
        .value();
  }

  /** Whether a field's formula is Lipschitz on bounded sets, inside the orthant. */
  public boolean isLipschitz(int formula) {
    return answer(null, fields -> Regularity.isLipschitz(fields, formula), false).value();
  }

  /**
   * Whether a compartment's gains are at most the losses of bounded ones, and it has a loss of its
   * own.
   */
  public boolean isBalanced(int k, Set<Integer> boundedFields) {
    return answer(null, fields -> Regularity.isBalanced(fields, k, boundedFields), false).value();
  }

  /**
   * Whether a reaction's formula is defined where its compartment is 0 and every other field is
   * positive.
   */
  public boolean isDefinedWithout(int k) {
    return answer(
            null,
            fields ->
                Regularity.isAnalytic(
                    fields,
                    fields.system.formula(k),
                    f -> f == k ? fields.algebra.of(0) : fields.variable(f)),
            false)
        .value();
  }

  /** That no infected compartment stands still in a wave of any speed from 0 up to this one. */
  public Check driftBelow(BigDecimal top) {
    return Check.open(CheckKind.STRUCTURE_DRIFT_BELOW)
        .provedIf(
            moving(
                drift ->
                    constants().nonNegative(drift.neg())
                        || constants().nonNegative(drift.sub(Expr.of(top)))));
  }

  /** The same at just one speed. */
  public Check driftAt(Expr speed) {
    Check open = Check.open(CheckKind.STRUCTURE_DRIFT);
    for (Species c : precisions.model().system().infected()) {
      if (constants().zero(c.diffusion()) && constants().zero(c.drift().sub(speed))) {
        return open.refuted("compartment", c.name());
      }
    }
    return open.provedIf(
        moving(
            drift -> constants().prove(drift.sub(speed), x -> x.isPositive() || x.isNegative())));
  }

  private boolean moving(Predicate<Expr> differs) {
    return precisions.model().system().infected().stream()
        .allMatch(c -> constants().positive(c.diffusion()) || differs.test(c.drift()));
  }

  private Constants constants() {
    return precisions.model().constants();
  }

  private <A> Answer<A> answer(@Nullable Answer<A> known, Function<Fields, A> prove, A failed) {
    List<Integer> solved = StateAhead.of(precisions.model()).solved();
    if (known != null
        && known.solved().equals(solved)
        && known.signs().entrySet().stream()
            .allMatch(asked -> sign(asked.getKey()) == asked.getValue())) {
      return known;
    }
    Map<Expr, Sign> signs = new HashMap<>();
    try {
      return new Answer<>(
          solved,
          signs,
          prove.apply(
              new Fields(
                  precisions.model().system(),
                  solved,
                  formula -> signs.computeIfAbsent(formula, this::sign))));
    } catch (Algebra.Exhausted exhausted) {
      return new Answer<>(solved, signs, failed);
    }
  }

  /** From the first arithmetic that leaves no doubt, or else the most that doubles tell. */
  private Sign sign(Expr formula) {
    return precisions
        .first(s -> Optional.of(Sign.of(s.value(formula))).filter(StructureChecks::isSure))
        .orElseGet(() -> Sign.of(precisions.doubles().value(formula)));
  }
}
