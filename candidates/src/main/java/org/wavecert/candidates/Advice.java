package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.TheoryKind;

/** What to tell the user about anything that was left undecided or unused. */
final class Advice {
  private Advice() {}

  static boolean expectsEndemicState(Growth growth) {
    Model model = growth.linear().precisions().model();
    return Side.ABOVE.isSure(growth.sides())
        && Forms.general(model).isPresent()
        && Forms.generalForm(model).susceptible().stream()
            .allMatch(s -> model.constants().positive(s.turnover()));
  }

  static List<String> on(
      Findings findings, SpeedChoice choice, int digits, Map<CheckKind, String> failures) {
    Set<String> advice = new LinkedHashSet<>();
    for (Check check : findings.checks()) {
      // The search for an author's barriers gives its own reasons.
      boolean authors =
          Group.of(check.kind()) == Group.BARRIER && !Forms.ownBarriers(findings.model()).isEmpty();
      if (check.verdict() == Verdict.UNDECIDED && !authors) {
        advice.add(undecided(check, findings.model().hasRanges(), failures));
      }
    }
    boolean backward =
        findings
            .quantity(Quantity.C_STAR)
            .filter(c -> c.lo().signum() < 0 || c.hi().signum() == 0)
            .isPresent();
    if (backward) {
      advice.add(
          (findings.quantity(Quantity.C_STAR).orElseThrow().hi().signum() > 0
                  ? "c* is not proved to be positive: against the drift the infection may not advance."
                  : "c* is not positive: against the drift the linearised infection does not advance.")
              + " Only a positive speed can be asked about, so give --speed a number, or turn the wave round with the key direction.");
    } else if (choice instanceof SpeedChoice.Multiple && findings.speed().isEmpty()) {
      advice.add("No c* is enclosed to take a multiple of, so the answer is for any speed.");
    }
    TypedAdvice.on(findings, failures, advice);
    if (expectsEndemicState(findings.thresholds().growth())
        && findings.quantities().keySet().stream()
            .noneMatch(q -> q.kind() == Quantity.Kind.ENDEMIC)) {
      advice.add(
          findings.model().hasRanges()
              ? "No positive equilibrium is enclosed over these ranges."
              : "No equilibrium with every compartment positive was found, so none is enclosed.");
    }
    several(findings).ifPresent(advice::add);
    onBarriers(findings, advice, failures);
    for (Quantity name : List.of(Quantity.R0, Quantity.C_STAR)) {
      findings
          .thresholds()
          .quantity(name)
          .filter(
              q ->
                  digits > 0
                      && q.hi().subtract(q.lo()).scaleByPowerOfTen(digits).compareTo(q.hi()) > 0)
          .ifPresent(q -> advice.add(name + " has fewer correct digits than were asked for."));
    }
    return List.copyOf(advice);
  }

  private static Optional<String> several(Findings findings) {
    Model model = findings.model();
    if (!Side.ABOVE.isSure(findings.thresholds().r0()) || !RestStates.areSeveral(model)) {
      return Optional.empty();
    }
    return Optional.of(
        model.hasRanges()
            ? "There are several positive equilibria in these ranges, so none is enclosed."
            : RestStates.positive(model).stream()
                .limit(6)
                .map(w -> w.centre().stream().mapToDouble(BigDecimal::doubleValue).toArray())
                .map(x -> RestStates.text(model, x, true))
                .collect(
                    Collectors.joining(
                        " and ", "There are several positive equilibria, near ", ".")));
  }

  private static void onBarriers(
      Findings findings, Set<String> advice, Map<CheckKind, String> failures) {
    if (!Forms.ownBarriers(findings.model()).isEmpty()) {
      if (findings.speed().isEmpty()) {
        advice.add("Your upper and lower solutions are judged only at a speed: give --speed.");
      }
      return;
    }
    Set<String> given = Forms.barriers(findings.model()).keySet();
    boolean judged = findings.check(TheoryKind.BARRIER_ORDER).isPresent();
    boolean critical = findings.speed().orElse(null) instanceof Speed.Critical;
    List<String> used =
        judged ? Envelope.names(critical, findings.model().system().infected().size()) : List.of();
    List<String> unused = given.stream().filter(name -> !used.contains(name)).toList();
    if (!unused.isEmpty()) {
      advice.add(
          "Not judged from [barriers]: "
              + String.join(", ", unused)
              + ". epsilon, M and zeta need a --speed above c*, rho0 and L need --speed critical, and"
              + " no parameter may be a range.");
    }
    boolean refuted =
        findings.checks().stream()
            .anyMatch(c -> Group.of(c.kind()) == Group.BARRIER && c.verdict() == Verdict.REFUTED);
    List<String> searched =
        used.stream()
            .filter(
                name ->
                    !given.contains(name) && !(name.equals("zeta[1]") && !used.contains("zeta[2]")))
            .toList();
    if (refuted && !searched.isEmpty()) {
      advice.add(
          "The refutation is of your constants together with the search's "
              + String.join(", ", searched)
              + ". The search found no values of those that make yours work.");
    }
    if (critical
        && findings.wave() == Wave.NOT_COVERED
        && findings.thresholds().hasCriticalSpeed()
        && failures.containsKey(TheoryKind.BARRIER_ORDER)) {
      advice.add("No theorem covers c = c* here: " + failures.get(TheoryKind.BARRIER_ORDER) + ".");
    }
  }

  private static String undecided(Check check, boolean ranges, Map<CheckKind, String> failures) {
    String id = check.id();
    Group group = Group.of(check.kind());
    String narrower = ranges ? " Try narrower ranges." : "";
    Optional<String> typed = TypedAdvice.undecided(check.kind());
    if (typed.isPresent()) {
      return typed.get() + narrower;
    }
    if (check.kind() == CoreKind.THRESHOLD_SPEED) {
      return "The speed is too close to c* to tell on which side it lies. Use --speed critical for"
          + " c* itself, a multiple such as 1.001x, or --digits for a sharper c*."
          + narrower;
    }
    if (check.kind() == TheoryKind.RANGE_MIXED) {
      return "Points with different answers were found, but none on two sides of R0 = 1 or of c*."
          + narrower;
    }
    if (check.kind() == CoreKind.THRESHOLD_R0) {
      return "R0 could not be told from 1. Write the parameters as exact decimals or fractions, or"
          + " move one slightly."
          + narrower;
    }
    if (ranges && (group == Group.LINEAR || group == Group.HYPOTHESIS)) {
      return id
          + " is not proved on all of the ranges at once. It may fail in a part, as when a range reaches 0. Narrow them.";
    }
    if (group == Group.BARRIER) {
      return "A barrier's inequality was neither proved nor refuted within the budget of cells. Give"
          + " your constants more margin, leave them to the search, or take a speed further from c*. Barriers are checked in doubles, so no survival may be below 1e-300.";
    }
    if (group == Group.INCIDENCE || check.kind() == CoreKind.LINEAR_SLOPES) {
      return "A hypothesis on an incidence was neither proved nor refuted. An incidence needs"
          + " bounded derivatives up to S = 0 and I = 0, which sqrt(I) lacks; and it helps to write"
          + " it as one fraction of sums with positive terms.";
    }
    return "The search for "
        + id
        + " failed: "
        + failures.getOrDefault(check.kind(), "it used up its budget of precision")
        + "."
        + (ranges
            ? narrower
            : " Try --digits with a smaller number, or rescale the units so that rates are nearer 1.");
  }
}
