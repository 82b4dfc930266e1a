package org.wavecert.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.interval.Enclosure;

/**
 * The outcome of checking a certificate again.
 *
 * @param reason why it is rejected; empty if it is accepted
 * @param findings what its witnesses prove, whatever it states
 */
public record Verification(boolean accepted, String reason, Findings findings) {
  static Verification of(Certificate stated, Findings proved) {
    Optional<String> reason =
        quantities(stated, proved)
            .or(() -> checks(stated, proved))
            .or(() -> conclusion(stated, proved))
            .or(() -> stated.front().flatMap(front -> front(front, proved)));
    return new Verification(reason.isEmpty(), reason.orElse(""), proved);
  }

  private static Optional<String> quantities(Certificate stated, Findings proved) {
    for (Map.Entry<String, Enclosure> entry : stated.quantities().entrySet()) {
      Enclosure enclosure = proved.quantities().get(entry.getKey());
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
      if (claim.verdict() == Verdict.UNDECIDED) {
        continue;
      }
      String start = claim.id() + " is stated to be " + claim.verdict().label() + ", but ";
      if (check == null || check.verdict() != claim.verdict()) {
        String found = check == null ? "unchecked" : check.verdict().label();
        return Optional.of(start + "the witnesses leave it " + found);
      }
      if (!check.statement().equals(claim.statement())) {
        return Optional.of(start + "what is checked is '" + check.statement() + "'");
      }
      if (!check.counterexample().equals(claim.counterexample())) {
        return Optional.of(start + "with another counterexample than the checked one");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> conclusion(Certificate stated, Findings proved) {
    if (stated.wave() != Wave.UNDECIDED && stated.wave() != proved.wave()) {
      return Optional.of(
          "wave is stated as '"
              + stated.wave().label()
              + "', but is '"
              + proved.wave().label()
              + "'");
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
    // A width is relative to the largest values on its own window.
    if (stated.from().compareTo(front.from()) != 0 || stated.to().compareTo(front.to()) != 0) {
      return Optional.of("the stated window is not the tube's");
    }
    return stated.width().compareTo(front.width()) < 0
        ? Optional.of("the tube is wider than stated")
        : Optional.empty();
  }
}
