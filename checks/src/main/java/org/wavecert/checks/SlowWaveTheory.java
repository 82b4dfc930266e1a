package org.wavecert.checks;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Family;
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

/**
 * No wave below the linear speed. If the equations' shape is not shown, the theorem is not at hand.
 */
@Lemma("slow-waves#no-wave-below-the-linear-speed")
public final class SlowWaveTheory implements ProofMethod {
  @Override
  public Evidence examine(Facts before) {
    Thresholds thresholds = before.thresholds();
    if (!thresholds.growth().linear().definesGrowth()) {
      // Until Θ is known, neither is whether the theorem applies.
      return before.model().family() == Family.SYSTEM
          ? Evidence.of(
              List.of(), List.of(theorem(before.model(), List.of(CheckKind.STRUCTURE_GAINS.of()))))
          : Evidence.NONE;
    }
    return Side.ABOVE.isSure(thresholds.r0()) && thresholds.hasCriticalSpeed()
        ? slow(thresholds, new StructureChecks(before.precisions()))
        : Evidence.NONE;
  }

  private static Theorem theorem(Model model, List<Proposition> shape) {
    return Theorem.none(
        Name.NO_SLOW_WAVE, owing(LinearHypotheses.obligations(model, true), shape), ABOVE, BELOW);
  }

  private static Evidence slow(Thresholds thresholds, StructureChecks structure) {
    Model model = thresholds.precisions().model();
    boolean asked = thresholds.given().isPresent() && thresholds.speed().contains(Side.BELOW);
    List<Check> checks = new ArrayList<>(List.of(structure.gains()));
    if (model.system().infected().stream().anyMatch(c -> !c.drift().isZero())) {
      Check below =
          thresholds
              .quantity(Quantity.C_STAR)
              .map(c -> structure.driftBelow(c.hi()))
              .orElse(Check.open(CheckKind.STRUCTURE_DRIFT_BELOW));
      checks.add(
          asked && !below.proved() && thresholds.given().get().exact().isPresent()
              ? structure.driftAt(thresholds.given().get().exact().get())
              : below);
    }
    boolean shown =
        checks.stream().allMatch(Check::proved) || (asked && model.family() == Family.SYSTEM);
    return shown
        ? Evidence.of(checks, List.of(theorem(model, Lists.map(checks, Check::proposition))))
        : Evidence.NONE;
  }
}
