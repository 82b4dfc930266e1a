package org.wavecert.checks;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/**
 * No wave below the linear speed. If the equations' shape is not shown, the theorem is not at hand.
 */
@Lemma("slow-waves#no-wave-below-the-linear-speed")
public final class SlowWaveTheory implements ProofMethod {
  @Override
  public Evidence examine(Facts before) {
    Thresholds thresholds = before.thresholds();
    Model model = before.model();
    if (!thresholds.growth().linear().definesGrowth() && model.isTyped()) {
      // Until Θ is known, neither is whether the theorem applies.
      return evidence(model, List.of(), List.of(CoreKind.STRUCTURE_GAINS.of()));
    }
    if (!thresholds.hasCriticalSpeed()) {
      return Evidence.NONE;
    }
    StructureChecks structure = new StructureChecks(before.precisions());
    boolean asked = thresholds.given().isPresent() && thresholds.speed().contains(Side.BELOW);
    List<Check> checks = new ArrayList<>(List.of(structure.gains()));
    if (any(model.system().infected(), c -> !c.drift().isZero())) {
      Optional<Enclosure> top = thresholds.quantity(Quantity.C_STAR);
      Check below =
          top.isEmpty()
              ? Check.open(CoreKind.STRUCTURE_DRIFT_BELOW)
              : structure.driftBelow(top.get().hi());
      Optional<Expr> instead =
          thresholds.given().filter(c -> asked && !below.proved()).flatMap(Speed::exact);
      checks.add(instead.map(structure::driftAt).orElse(below));
    }
    boolean shown = all(checks, Check::proved) || (asked && model.isTyped());
    return shown ? evidence(model, checks, map(checks, Check::proposition)) : Evidence.NONE;
  }

  private static Evidence evidence(Model model, List<Check> checks, List<Proposition> shape) {
    List<Proposition> owed = owing(LinearHypotheses.obligations(model, true), shape);
    return Evidence.of(checks, List.of(Theorem.none(Name.NO_SLOW_WAVE, owed, ABOVE, BELOW)));
  }
}
