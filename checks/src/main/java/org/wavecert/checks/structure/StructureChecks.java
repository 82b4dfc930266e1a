package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.all;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.structure.Replay.Answer;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * The hypotheses on the shape of the equations that rule out slow waves. The gains are asked for
 * only once the reactions are proved to be differentiable ahead.
 */
@Decides
@Lemma({"slow-waves#rates-and-gains", "slow-waves#no-wave-below-the-linear-speed"})
public record StructureChecks(Replay replay) {
  public static final String ALGEBRA = "exact algebra on the formulas";

  public StructureChecks(Precisions precisions) {
    this(new Replay(precisions));
  }

  public static Answer<Optional<Blame>> gains(Replay replay) {
    return replay.answer(CoreKind.STRUCTURE_GAINS, Gains::blame, Optional.of(Blame.BUDGET));
  }

  public Check gains() {
    return Check.open(CoreKind.STRUCTURE_GAINS)
        .by(ALGEBRA)
        .provedIf(gains(replay).value().isEmpty());
  }

  /** That no infected compartment stands still in a wave of any speed from 0 up to this one. */
  public Check driftBelow(BigDecimal top) {
    Constants constants = replay.precisions.model().constants();
    return moving(
        CoreKind.STRUCTURE_DRIFT_BELOW,
        drift ->
            constants.nonNegative(drift.neg()) || constants.nonNegative(drift.sub(Expr.of(top))));
  }

  /** The same at just one speed. */
  public Check driftAt(Expr speed) {
    Model model = replay.precisions.model();
    Constants constants = model.constants();
    for (Species c : model.system().infected()) {
      if (constants.zero(c.diffusion()) && constants.zero(c.drift().sub(speed))) {
        return Check.open(CoreKind.STRUCTURE_DRIFT).refuted("compartment", c.name());
      }
    }
    return moving(
        CoreKind.STRUCTURE_DRIFT, drift -> constants.prove(drift.sub(speed), Real::isNonZero));
  }

  private Check moving(CheckKind kind, Predicate<Expr> differs) {
    Model model = replay.precisions.model();
    Predicate<Species> moves =
        c -> model.constants().positive(c.diffusion()) || differs.test(c.drift());
    return Check.open(kind).provedIf(all(model.system().infected(), moves));
  }
}
