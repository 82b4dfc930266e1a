package org.wavecert.checks.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;

/**
 * A theorem held against a model. Each verdict says whether a condition holds, fails or is open.
 *
 * @param hypotheses the checks of its obligations
 * @param standing of all its obligations; one that no check answers is open
 */
@Decides
@Lemma("theorems#which-theorem-applies")
public record Application(
    Theorem theorem, List<Check> hypotheses, Verdict standing, Verdict r0, Verdict speed) {
  @Decides
  public static Application of(Theorem theorem, List<Check> checks, Set<Side> r0, Set<Side> speed) {
    List<Check> hypotheses = new ArrayList<>();
    Verdict standing = Verdict.PROVED;
    for (Proposition obligation : theorem.obligations()) {
      Predicate<Check> answers =
          c -> c.kind() == obligation.kind() && c.proposition().equals(obligation);
      Optional<Check> check = checks.stream().filter(answers).findFirst();
      check.ifPresent(hypotheses::add);
      standing = standing.and(check.map(Check::verdict).orElse(Verdict.UNDECIDED));
    }
    return new Application(
        theorem, hypotheses, standing, within(r0, theorem.r0()), within(speed, theorem.speed()));
  }

  private static Verdict within(Set<Side> possible, Set<Side> allowed) {
    if (Collections.disjoint(possible, allowed)) {
      return Verdict.REFUTED;
    }
    return allowed.containsAll(possible) ? Verdict.PROVED : Verdict.UNDECIDED;
  }

  /** Proved just when the theorem applies. */
  public Verdict verdict() {
    return standing.and(r0).and(speed);
  }
}
