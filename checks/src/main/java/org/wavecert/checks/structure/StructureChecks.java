package org.wavecert.checks.structure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.structure.Replay.Answer;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;

/** The hypotheses on the shape of the equations that rule out waves, or bound an author's. */
@Lemma({"slow-waves#rates-and-gains", "slow-waves#no-wave-below-the-linear-speed"})
public final class StructureChecks {
  public static final String ALGEBRA = "exact algebra on the formulas";

  private final Precisions precisions;
  private final Replay replay;

  /** The gains are asked for only once the reactions are proved to be differentiable ahead. */
  @Decides
  public StructureChecks(Precisions precisions) {
    this.precisions = precisions;
    replay = new Replay(precisions);
  }

  public static Answer<Optional<Blame>> gains(Replay replay) {
    return replay.answer(CheckKind.STRUCTURE_GAINS, Gains::blame, Optional.of(Blame.BUDGET));
  }

  public Check gains() {
    return Check.open(CheckKind.STRUCTURE_GAINS)
        .by(ALGEBRA)
        .provedIf(gains(replay).value().isEmpty());
  }

  /**
   * Whether a compartment's reaction is not negative where that compartment is 0 and none is
   * negative.
   */
  public boolean isQuasiPositive(int k) {
    return holds(
        List.of("quasi-positive", k), fields -> Regularity.negativity(fields, k).isEmpty());
  }

  /**
   * Whether sign times a field's formula does not fall as another field rises, wherever it has a
   * slope.
   */
  public boolean isMonotone(int formula, int field, int sign) {
    return holds(
        List.of("monotone", formula, field, sign),
        fields -> Regularity.isMonotone(fields, formula, field, sign));
  }

  /** Whether a field's formula is Lipschitz on bounded sets, inside the orthant. */
  public boolean isLipschitz(int formula) {
    return holds(
        List.of("Lipschitz", formula), fields -> Regularity.roughness(fields, formula).isEmpty());
  }

  /**
   * Whether a compartment's gains are at most the losses of bounded ones, and it has a loss of its
   * own.
   */
  public boolean isBalanced(int k, Set<Integer> boundedFields) {
    return holds(
        List.of("balanced", k, Set.copyOf(boundedFields)),
        fields -> Regularity.isBalanced(fields, k, boundedFields));
  }

  /**
   * Whether a reaction's formula is defined where its compartment is 0 and every other field is
   * positive.
   */
  public boolean isDefinedWithout(int k) {
    return holds(
        List.of("defined", k),
        fields ->
            Regularity.isAnalytic(
                fields,
                fields.system.formula(k),
                f -> f == k ? fields.algebra.of(0) : fields.variable(f)));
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

  private boolean holds(Object key, Function<Fields, Boolean> prove) {
    return replay.answer(key, prove, false).value();
  }
}
