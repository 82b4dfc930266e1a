package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Assertion;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.threshold.RhoBounds;
import org.wavecert.checks.verdict.CandidateError;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;

/** The outcome of checking a certificate again. */
public final class Verification {
  private final Optional<String> reason;
  private final Findings findings;

  Verification(Certificate stated, Findings proved) {
    findings = proved;
    Optional<Ruling> ruling =
        stated
            .claim()
            .map(claim -> Ruling.of(proved, stated.witnesses(), claim.assertion(), claim.at()));
    reason =
        quantities(
                stated,
                proved,
                ruling.map(Ruling::quantities).orElseGet(() -> offered(proved, stated.witnesses())))
            .or(() -> ruling.flatMap(r -> claim(stated.claim().orElseThrow(), r)))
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

  /** What its witnesses prove, whatever it states. */
  public Findings findings() {
    return findings;
  }

  /**
   * Of the box and the samples that witnesses hold. They are no findings, since a claim gives these
   * names its own meaning.
   */
  private static Map<Quantity, Enclosure> offered(Findings proved, List<Witness> witnesses) {
    Map<Quantity, Enclosure> more = new HashMap<>();
    Witness.first(witnesses, Witness.RhoBox.class)
        .flatMap(w -> RhoBounds.of(proved.thresholds().growth().linear(), w))
        .ifPresent(rho -> more.put(Quantity.RHO, rho.value()));
    proved
        .front()
        .flatMap(front -> Witness.first(witnesses, Witness.Samples.class))
        .flatMap(w -> CandidateError.of(proved.tube().orElseThrow(), w, true))
        .ifPresent(
            error ->
                more.put(Quantity.CANDIDATE_ERROR, new Enclosure(BigDecimal.ZERO, error.bound())));
    return more;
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
      if (!follows(claim.proposition(), check.proposition())) {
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

  /** A point of a mixed box that no theorem covered may have an answer now. */
  private static boolean follows(Proposition stated, Proposition proved) {
    return stated.kind() == proved.kind()
        && IntStream.range(0, stated.arguments().size())
            .allMatch(
                k ->
                    stated.arguments().get(k).equals(proved.arguments().get(k))
                        || (stated.kind() == CheckKind.RANGE_MIXED_ANSWERS
                            && stated.arguments().get(k).equals(Wave.NOT_COVERED.label())));
  }

  private static Optional<String> conclusion(Certificate stated, Findings proved) {
    // A box that was mixed only by a point that no theorem covered may have one answer now.
    boolean partlyOpen =
        stated.wave() == Wave.MIXED
            && stated.checks().stream()
                .anyMatch(
                    c ->
                        c.verdict() == Verdict.PROVED
                            && c.proposition().kind() == CheckKind.RANGE_MIXED_ANSWERS
                            && c.proposition().arguments().contains(Wave.NOT_COVERED.label()));
    if (stated.wave().claimsSomething() && !partlyOpen && stated.wave() != proved.wave()) {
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

  /** That no theorem covers a case says nothing of the model, and a later one may. */
  private static Optional<String> claim(Certificate.Claimed stated, Ruling ruling) {
    boolean outdated =
        stated.verdict() == Verdict.PROVED
            && stated.assertion().equals(new Assertion.Answer(Wave.NOT_COVERED));
    return stated.verdict() == Verdict.UNDECIDED || stated.verdict() == ruling.verdict() || outdated
        ? Optional.empty()
        : Optional.of(
            "the claim is stated to be "
                + stated.verdict().label()
                + ", but the witnesses leave it "
                + ruling.verdict().label());
  }
}
