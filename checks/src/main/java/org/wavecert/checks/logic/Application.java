package org.wavecert.checks.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;

/**
 * A theorem held against a model. Each verdict says whether a condition holds, fails or is open.
 */
@Lemma("theorems#which-theorem-applies")
public final class Application {
  private final Theorem theorem;
  private final List<Check> hypotheses = new ArrayList<>();
  private final Verdict standing;
  private final Verdict r0;
  private final Verdict speed;

  /** An obligation that no check answers is open. */
  @Decides
  public Application(Theorem theorem, List<Check> checks, Set<Side> r0, Set<Side> speed) {
    this.theorem = theorem;
    Verdict all = Verdict.PROVED;
    for (Proposition obligation : theorem.obligations()) {
      Optional<Check> check = find(checks, obligation);
      check.ifPresent(hypotheses::add);
      all = all.and(check.map(Check::verdict).orElse(Verdict.UNDECIDED));
    }
    standing = all;
    this.r0 = within(r0, theorem.r0());
    this.speed = within(speed, theorem.speed());
  }

  private static Optional<Check> find(List<Check> checks, Proposition obligation) {
    for (Check check : checks) {
      if (check.kind() == obligation.kind() && check.proposition().equals(obligation)) {
        return Optional.of(check);
      }
    }
    return Optional.empty();
  }

  private static Verdict within(Set<Side> possible, Set<Side> allowed) {
    if (Collections.disjoint(possible, allowed)) {
      return Verdict.REFUTED;
    }
    return allowed.containsAll(possible) ? Verdict.PROVED : Verdict.UNDECIDED;
  }

  public Theorem theorem() {
    return theorem;
  }

  /** The checks of its obligations. */
  public List<Check> hypotheses() {
    return Collections.unmodifiableList(hypotheses);
  }

  /** Of all its obligations. */
  public Verdict standing() {
    return standing;
  }

  public Verdict r0() {
    return r0;
  }

  public Verdict speed() {
    return speed;
  }

  public boolean proves(Theorem.Name name) {
    return theorem.name() == name && verdict() == Verdict.PROVED;
  }

  /** Proved just when the theorem applies. */
  public Verdict verdict() {
    return standing.and(r0).and(speed);
  }

  /** The same, but one that holds at all its speeds is not held to the speed that was given. */
  public Verdict whereItSpeaks() {
    return speed == Verdict.REFUTED
            && theorem.isForAllSpeeds()
            && !theorem.obligations().contains(CheckKind.STRUCTURE_DRIFT.of())
        ? standing.and(r0)
        : verdict();
  }
}
