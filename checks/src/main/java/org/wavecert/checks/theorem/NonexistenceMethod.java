package org.wavecert.checks.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;

/**
 * The theorems that rule out waves by the shape of the equations. One whose shape is not shown is
 * not at hand.
 */
@Lemma({"slow-waves#no-wave-below-the-linear-speed", "slow-waves#no-wave-without-growth"})
public final class NonexistenceMethod implements ProofMethod {
  @Override
  public Evidence examine(Thresholds thresholds, List<Witness> witnesses) {
    Model model = thresholds.precisions().model();
    Set<Side> growth = thresholds.r0();
    if (!thresholds.growth().linear().definesGrowth()) {
      // Until Θ is known, neither is whether the theorem applies.
      return model.family() == Family.SYSTEM
          ? Evidence.of(List.of(), List.of(Theorems.noSlowWave(model, Optional.empty())))
          : Evidence.NONE;
    }
    StructureChecks structure = new StructureChecks(thresholds.precisions());
    if (Side.ABOVE.isSure(growth)) {
      return thresholds.hasCriticalSpeed() ? slow(thresholds, structure) : Evidence.NONE;
    }
    List<Check> checks = structure.sublinearity();
    if (!checks.get(0).proved()) {
      return Evidence.NONE;
    }
    return growth.contains(Side.AT) && checks.get(1).proved()
        ? Evidence.of(checks, List.of(Theorems.noGrowthStrict(model)))
        : Evidence.of(checks.subList(0, 1), List.of(Theorems.noGrowth(model)));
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
        ? Evidence.of(
            checks,
            List.of(
                Theorems.noSlowWave(model, checks.stream().skip(1).map(Check::kind).findFirst())))
        : Evidence.NONE;
  }
}
