package org.wavecert.theories.claim;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.logic.Verification;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;

/**
 * What a certificate states beyond its findings: a claim, a box of ρ, or a candidate's distance.
 */
public final class ClaimTheory {
  private ClaimTheory() {}

  public static Verification verify(Certificate stated, Findings proved) {
    Optional<Ruling> ruling =
        Claimed.of(stated)
            .map(claim -> Ruling.of(proved, stated.witnesses(), claim.assertion(), claim.at()));
    return Verification.of(
        stated,
        proved,
        ruling.map(Ruling::quantities).orElseGet(() -> offered(proved, stated.witnesses())),
        ruling.map(Ruling::verdict).orElse(Verdict.UNDECIDED));
  }

  /**
   * Of the box and the samples that witnesses hold. They are no findings, since a claim gives these
   * names its own meaning.
   */
  private static Map<Quantity, Enclosure> offered(Findings proved, List<Witness> witnesses) {
    Map<Quantity, Enclosure> more = new HashMap<>();
    Witness.first(witnesses, ClaimWitness.RhoBox.class)
        .flatMap(w -> RhoBounds.of(proved.thresholds().growth().linear(), w))
        .ifPresent(rho -> more.put(Quantity.RHO, rho.value()));
    proved
        .front()
        .flatMap(front -> Witness.first(witnesses, ClaimWitness.Samples.class))
        .flatMap(w -> CandidateError.of(proved.tube().orElseThrow(), w, true))
        .ifPresent(
            error ->
                more.put(Quantity.CANDIDATE_ERROR, new Enclosure(BigDecimal.ZERO, error.bound())));
    return more;
  }
}
