package org.wavecert.checks.logic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.interval.Enclosure;

/** The outcome of checking a certificate again. */
public final class Verification {
  private final Optional<String> reason;
  private final Findings findings;
  private final Set<Theory> used = EnumSet.noneOf(Theory.class);

  /**
   * {@code more} are the quantities that only a claim gives a meaning, and {@code ruled} is its
   * verdict.
   */
  @Decides
  public Verification(
      Certificate stated, Findings proved, Map<Quantity, Enclosure> more, Verdict ruled) {
    findings = proved;
    used.addAll(proved.facts().used());
    if (stated.claim().isPresent()
        || stated.quantities().keySet().stream().anyMatch(more::containsKey)) {
      used.add(Theory.CLAIMS);
    }
    reason =
        quantities(stated, proved, more)
            .or(() -> stated.claim().flatMap(claim -> claim(claim, ruled)))
            .or(() -> checks(stated, proved))
            .or(() -> conclusion(stated, proved))
            .or(() -> stated.front().flatMap(front -> front(front, proved)));
  }

  public boolean accepted() {
    return reason.isEmpty();
  }

  /** Why it is rejected; empty if it is accepted. */
  public String reason() {
    return reason.orElse("");
  }

  /** The theories that had a part in it. */
  public Set<Theory> used() {
    return Collections.unmodifiableSet(used);
  }

  /** What its witnesses prove, whatever it states. */
  public Findings findings() {
    return findings;
  }

  private static Optional<String> quantities(
      Certificate stated, Findings proved, Map<Quantity, Enclosure> more) {
    for (Map.Entry<Quantity, Enclosure> entry : stated.quantities().entrySet()) {
      Enclosure enclosure =
          proved.quantities().getOrDefault(entry.getKey(), more.get(entry.getKey()));
      if (enclosure == null) {
        return Optional.of("the witnesses prove no enclosure of " + entry.getKey());
      }
      if (!entry.getValue().contains(enclosure)) {
        return Optional.of(
            "the stated enclosure of " + entry.getKey() + " does not contain the proved one");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> checks(Certificate stated, Findings proved) {
    Map<String, Check> byId = new HashMap<>();
    proved.checks().forEach(check -> byId.put(check.id(), check));
    for (Certificate.Stated claim : stated.checks()) {
      Check check = byId.get(claim.id());
      if (!claim.proposition().speaksOf(stated.model())) {
        return Optional.of("the check " + claim.id() + " is none of this model's");
      }
      if (claim.verdict() == Verdict.UNDECIDED) {
        continue;
      }
      String start = claim.id() + " is stated to be " + claim.verdict().label() + ", but ";
      if (check == null || check.verdict() != claim.verdict()) {
        String found = check == null ? "unchecked" : check.verdict().label();
        return Optional.of(start + "the witnesses leave it " + found);
      }
      if (!claim.proposition().equals(check.proposition())) {
        return Optional.of(
            start
                + "what is checked has "
                + check.proposition().arguments()
                + " in place of "
                + claim.proposition().arguments());
      }
      if (!check.counterexample().equals(claim.counterexample())) {
        return Optional.of(start + "with another counterexample than the checked one");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> conclusion(Certificate stated, Findings proved) {
    if (stated.wave().claimsSomething() && stated.wave() != proved.wave()) {
      return Optional.of(
          "wave is stated as '"
              + stated.wave().label()
              + "', but is '"
              + proved.wave().label()
              + "'");
    }
    if (stated.minimal() && !proved.isMinimal()) {
      return Optional.of("c* is stated to be minimal, but is only proved to be the linear speed");
    }
    Conclusion own = proved.conclusion();
    if (stated.conclusion().allSpeeds() && !own.allSpeeds()) {
      return Optional.of(
          "a wave is stated at every speed from the minimal one up, but no theorem gives that");
    }
    if (stated.conclusion().kind().isPresent() && !stated.conclusion().kind().equals(own.kind())) {
      return Optional.of("no front is proved to be " + stated.conclusion().kind().get().label());
    }
    if (stated.conclusion().keepsOrder() && !own.keepsOrder()) {
      return Optional.of("the system is stated to keep order, but no theorem gives that");
    }
    Fate outbreak = stated.conclusion().outbreak();
    if (outbreak != Fate.NOT_CLAIMED && outbreak != own.outbreak()) {
      return Optional.of("no theorem gives '" + outbreak.label() + "' for an outbreak");
    }
    if (stated.behind() != Behind.NOT_CLAIMED && stated.behind() != proved.behind()) {
      return Optional.of("no theorem gives '" + stated.behind().label() + "' behind the front");
    }
    return Optional.empty();
  }

  private static Optional<String> front(Certificate.Front stated, Findings proved) {
    if (proved.front().isEmpty()) {
      return Optional.of("the witnesses prove no tube");
    }
    Certificate.Front front = proved.front().get();
    if (stated.wholeLine() && !front.wholeLine()) {
      return Optional.of(
          "the tube is stated to hold on the whole line, but is proved only on its window");
    }
    // A width is relative to the largest values on its own window.
    if (stated.from().compareTo(front.from()) != 0 || stated.to().compareTo(front.to()) != 0) {
      return Optional.of("the stated window is not the tube's");
    }
    return stated.width().compareTo(front.width()) < 0
        ? Optional.of("the tube is wider than stated")
        : Optional.empty();
  }

  private static Optional<String> claim(Certificate.Claimed stated, Verdict ruled) {
    return stated.verdict() == Verdict.UNDECIDED || stated.verdict() == ruled
        ? Optional.empty()
        : Optional.of(
            "the claim is stated to be "
                + stated.verdict().label()
                + ", but the witnesses leave it "
                + ruled.label());
  }
}
