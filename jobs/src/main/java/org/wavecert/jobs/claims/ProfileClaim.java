package org.wavecert.jobs.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.figures.Candidate;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Status;
import org.wavecert.jobs.front.FrontGate;
import org.wavecert.jobs.front.FrontJob;
import org.wavecert.theories.claim.Ruling;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Assertion;

/** A claim that a user's profile is near a wave, decided as {@code front --from} decides it. */
final class ProfileClaim {
  private ProfileClaim() {}

  static Decision decide(FrontJob job, Assertion.Profile claim) {
    Findings findings = job.proof().findings();
    List<String> notes = new ArrayList<>(job.notes());
    if (job.candidate().isEmpty()) {
      return new Decision(Verdict.UNDECIDED, job.proof(), Map.of(), List.of(), notes);
    }
    Candidate candidate = job.candidate().get();
    Alignment alignment = candidate.alignment();
    Function<Double, Proof> at = shift -> job.proof().offering(List.of(alignment.samples(shift)));
    Function<Proof, Verdict> verdict =
        proof -> Ruling.of(findings, proof.witnesses(), claim, Optional.empty()).verdict();
    Proof proof = at.apply(alignment.shift());
    // It fails only if it does so at the shift that suits its worst sample too.
    if (verdict.apply(proof) == Verdict.REFUTED) {
      proof = at.apply(alignment.nearest().shift());
    }
    FrontGate gate = job.gate(claim.tolerance()).orElseThrow();
    notes.addAll(gate.messages());
    Enclosure error = new Enclosure(BigDecimal.ZERO, alignment.error().bound());
    // The gate sees columns that the certificate does not hold, so both must agree.
    Verdict ruled = verdict.apply(proof);
    return new Decision(
        Status.of(ruled) == gate.status() ? ruled : Verdict.UNDECIDED,
        proof,
        Map.of(Quantity.CANDIDATE_ERROR.label(), error),
        List.of(Quantity.CANDIDATE_ERROR + " ≤ " + error.hiText()),
        notes);
  }
}
