package org.wavecert.candidates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Roughness;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.threshold.Pivots;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.TheoryKind;

/** What to tell the user about the shape of the equations. */
final class TypedAdvice {
  private static final String GAINS =
      "Slower waves are not ruled out: an infected equation could not be written as a rate times its own compartment plus terms that are not negative, for all states ≥ 0. A factor such as 1 − I under a delay, or on another compartment's term, is the usual cause.";

  private TypedAdvice() {}

  static Optional<String> undecided(CheckKind kind) {
    return Optional.ofNullable(
        !(kind instanceof CoreKind core)
            ? null
            : switch (core) {
              case AHEAD_EQUILIBRIUM ->
                  "[ahead] is not shown to be an equilibrium, nor to lead to an isolated one that is not negative. What [ahead] leaves out is 0; a line of equilibria needs an exact point of it.";
              case SYSTEM_SLOPES ->
                  "The equations are not shown to be differentiable at the state ahead, as sqrt(I) is not.";
              case SYSTEM_COOPERATIVE -> "The sign of a coefficient of Θ could not be told.";
              case THRESHOLD_GROWTH ->
                  "σ(0, 0) could not be told from 0, so it is open whether a small introduction grows.";
              case STRUCTURE_GAINS -> GAINS;
              default -> null;
            });
  }

  static void on(Findings findings, Map<CheckKind, String> failures, Set<String> advice) {
    Thresholds thresholds = findings.thresholds();
    if (findings.check(CoreKind.SYSTEM_SLOPES).filter(c -> !c.proved()).isPresent()) {
      new Roughness(thresholds.precisions().doubles()).ahead().ifPresent(advice::add);
    }
    if (findings.wave() == Wave.NOT_COVERED
        && thresholds.hasCriticalSpeed()
        && findings.speed().isPresent()) {
      if (Side.BELOW.isSure(thresholds.speed())
          && findings.check(CoreKind.STRUCTURE_GAINS).isEmpty()) {
        advice.add(GAINS);
      }
    }
    if (findings.wave() == Wave.NOT_COVERED
        && thresholds.growth().linear().definesGrowth()
        && !thresholds.r0().contains(Side.ABOVE)
        && findings.check(TheoryKind.STRUCTURE_SUBLINEAR).isEmpty()) {
      advice.add(
          "A small introduction does not grow, but a large one might, as in a bistable front: the infected equations are not proved to stay below their linearisation in every wave.");
    }
    if (findings
        .check(CoreKind.SYSTEM_COOPERATIVE)
        .filter(c -> c.verdict() == Verdict.REFUTED)
        .isPresent()) {
      advice.add(
          "A delayed, shifted, convolved or off-diagonal term of Θ is negative, so the leading edge may oscillate, and the theory of c* does not apply. simulate still runs.");
    }
    if (findings
        .check(CoreKind.SYSTEM_IRREDUCIBLE)
        .filter(c -> c.verdict() == Verdict.REFUTED)
        .isPresent()) {
      reducible(findings, failures, advice);
    }
  }

  private static void reducible(
      Findings findings, Map<CheckKind, String> failures, Set<String> advice) {
    if (findings.quantity(Quantity.C_STAR).isPresent()) {
      advice.add(
          "Θ is reducible, so c* is the largest of its growing blocks' own speeds. Coupled blocks can outrun it.");
    } else if (failures.containsKey(TheoryKind.ENCLOSURE_BLOCKS)) {
      advice.add("No c* is enclosed: " + failures.get(TheoryKind.ENCLOSURE_BLOCKS) + ".");
    }
    ReactionSystem system = findings.model().system();
    for (int i = 0; i < system.infected().size(); i++) {
      int column = i;
      boolean infects =
          system.linear().terms().stream()
              .anyMatch(t -> t.column() == column && (t.row() != column || t.fresh()));
      String name = system.infected().get(i).name();
      // A term such as u² has no slope ahead, and infects all the same.
      boolean acts =
          IntStream.range(0, system.fields().size())
              .anyMatch(
                  f ->
                      f != system.place(name)
                          && system.isInfected(f)
                          && system.formula(f).names().contains(name));
      if (!infects
          && !acts
          && Pivots.side(findings.thresholds().precisions(), List.of(i))
              .filter(side -> side != Side.ABOVE)
              .isPresent()) {
        advice.add(name + " infects nobody, so it belongs outside the list 'infected'.");
      }
    }
  }
}
