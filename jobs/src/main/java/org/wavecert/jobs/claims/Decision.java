package org.wavecert.jobs.claims;

import java.util.List;
import java.util.Map;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Verdict;
import org.wavecert.formats.claim.Claim;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Claimed;

/**
 * What became of a claim.
 *
 * @param enclosures those that it rests on, by name, as a baseline stores them
 * @param found the same for a reader, or else the answer that decided it
 * @param point each range's exact value, if one point decides it
 */
record Decision(
    Verdict verdict,
    Proof proof,
    Map<String, Enclosure> enclosures,
    List<String> found,
    List<String> notes,
    Map<String, String> point) {
  Decision(
      Verdict verdict,
      Proof proof,
      Map<String, Enclosure> enclosures,
      List<String> found,
      List<String> notes) {
    this(verdict, proof, enclosures, found, notes, Map.of());
  }

  /** With the claim in it. No certificate decides one on a table. */
  Certificate certificate(Claim claim) {
    return Certificates.claiming(
        proof.certificate(),
        new Claimed(
            claim.id(),
            claim.assertion(),
            claim.at(),
            claim.assertion() instanceof Assertion.Table ? Verdict.UNDECIDED : verdict),
        Map.of());
  }
}
