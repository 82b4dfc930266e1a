package org.wavecert.candidates;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Check;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Side;
import org.wavecert.checks.Thresholds;

/** What to tell the user about anything that was left undecided or unused. */
final class Advice {
  private Advice() {}

  static boolean expectsEndemicState(Model model, Thresholds thresholds) {
    return thresholds.hasReproductionNumber()
        && thresholds.r0().equals(Set.of(Side.ABOVE))
        && model.equations().susceptible().stream()
            .allMatch(s -> model.constants().positive(s.turnover()));
  }

  static List<String> on(Findings findings, SpeedChoice choice, int digits) {
    Set<String> advice = new LinkedHashSet<>();
    for (Check check : findings.checks()) {
      if (check.verdict() == Verdict.UNDECIDED) {
        advice.add(undecided(check.id(), findings.model().hasRanges()));
      }
    }
    if (choice instanceof SpeedChoice.Multiple && findings.speed().isEmpty()) {
      advice.add("There is no c* to take a multiple of, so the answer is for any speed.");
    }
    if (expectsEndemicState(findings.model(), findings.thresholds())
        && findings.check("enclosure.endemic").isEmpty()) {
      advice.add(
          "No endemic state with every compartment positive was found, so none is enclosed.");
    }
    for (String name : List.of("R0", "c_star")) {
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

  private static String undecided(String id, boolean ranges) {
    String narrower = ranges ? " Try narrower ranges." : "";
    if (id.equals("threshold.speed")) {
      return "The speed is too close to c* to tell on which side it lies. Use --speed critical for"
          + " c* itself, a multiple such as 1.001x, or --digits for a sharper c*."
          + narrower;
    }
    if (id.equals("threshold.R0")) {
      return "R0 could not be told from 1. Write the parameters as exact decimals or fractions, or"
          + " move one slightly."
          + narrower;
    }
    if (id.startsWith("incidence.") || id.equals("linear.slopes")) {
      return "A hypothesis on an incidence was neither proved nor refuted. An incidence needs"
          + " bounded derivatives up to S = 0 and I = 0, which sqrt(I) lacks; and it helps to write"
          + " it as one fraction of sums with positive terms.";
    }
    return "The search for "
        + id
        + " used up its budget of precision."
        + (ranges
            ? narrower
            : " Try --digits with a smaller number, or rescale the units so that rates are nearer 1.");
  }
}
