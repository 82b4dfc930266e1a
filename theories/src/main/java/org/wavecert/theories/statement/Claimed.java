package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Verdict;

/** A claim as stated. Its id means nothing, and {@code at} is the point of its ρ. */
public record Claimed(String id, Assertion assertion, Optional<At> at, Verdict verdict)
    implements Certificate.Claim {
  public record At(BigDecimal lambda, BigDecimal speed) {}

  public static Optional<Claimed> of(Certificate certificate) {
    return certificate.claim().map(Claimed.class::cast);
  }
}
