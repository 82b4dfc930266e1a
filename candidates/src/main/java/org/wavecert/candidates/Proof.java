package org.wavecert.candidates;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Findings;

/**
 * What a search came to.
 *
 * @param findings what the checks made of the witnesses
 * @param advice sentences for the user: what was left undecided or unused, and what to try
 */
public record Proof(Findings findings, List<Witness> witnesses, List<String> advice) {
  Optional<Witness.Barriers> barriers() {
    return witnesses.stream()
        .filter(Witness.Barriers.class::isInstance)
        .map(Witness.Barriers.class::cast)
        .findFirst();
  }

  public Certificate certificate() {
    return findings.certificate(witnesses);
  }
}
