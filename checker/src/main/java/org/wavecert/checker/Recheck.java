package org.wavecert.checker;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Labelled;
import org.wavecert.checks.logic.Verification;
import org.wavecert.columns.Collocation;
import org.wavecert.formats.certificate.Outdated;
import org.wavecert.theories.Checker;

/**
 * A certificate, checked again.
 *
 * @param accepted what its witnesses prove, if that is all that it states
 * @param reason why it is rejected; otherwise empty
 * @param used the theories that the verdicts rest on
 */
public record Recheck(Optional<Certificate> accepted, String reason, List<Labelled> used) {
  /** With {@code decimal}, the thresholds are checked in decimal intervals. */
  public static Recheck of(Certificate certificate, boolean decimal) {
    Recheck whole = asStated(certificate, decimal);
    return whole.accepted.isPresent()
        ? whole
        : Outdated.withoutRemarks(certificate)
            .map(rest -> asStated(rest, decimal))
            .filter(rest -> rest.accepted.isPresent())
            .orElse(whole);
  }

  private static Recheck asStated(Certificate certificate, boolean decimal) {
    Verification verification = Checker.verify(certificate, decimal, Collocation.COLUMNS);
    return new Recheck(
        Optional.of(certificate).filter(c -> verification.accepted()),
        verification.reason(),
        Checker.used(certificate, verification));
  }
}
