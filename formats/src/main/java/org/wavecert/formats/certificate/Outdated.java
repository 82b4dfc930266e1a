package org.wavecert.formats.certificate;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.TheoryKind;

/**
 * That no theorem covers a case says nothing of the model, and a later release may cover it. A
 * saved certificate is then checked without that remark. Only what is left is accepted, and
 * printed.
 */
public final class Outdated {
  private Outdated() {}

  /** Empty if it has no such remark. */
  public static Optional<Certificate> withoutRemarks(Certificate c) {
    List<Certificate.Stated> checks =
        c.checks().stream().filter(check -> !isRemark(check)).toList();
    Optional<Claimed> claim = Claimed.of(c).map(Outdated::withoutRemark);
    if (checks.equals(c.checks()) && claim.equals(Claimed.of(c))) {
      return Optional.empty();
    }
    boolean onlyMixedByIt = c.conclusion().wave() == Wave.MIXED && !checks.equals(c.checks());
    Conclusion old = c.conclusion();
    Conclusion rest =
        new Conclusion(
            onlyMixedByIt ? Wave.UNDECIDED : old.wave(),
            old.behind(),
            old.minimal(),
            old.allSpeeds(),
            old.outbreak(),
            old.kind(),
            old.keepsOrder());
    return Optional.of(
        new Certificate(
            c.model(),
            c.speed(),
            c.quantities(),
            rest,
            checks,
            c.front(),
            c.witnesses(),
            claim,
            c.theories()));
  }

  private static boolean isRemark(Certificate.Stated check) {
    return check.verdict() == Verdict.PROVED
        && check.proposition().kind() == TheoryKind.RANGE_MIXED_ANSWERS
        && check.proposition().arguments().contains(Wave.NOT_COVERED.label());
  }

  private static Claimed withoutRemark(Claimed claim) {
    return claim.verdict() == Verdict.PROVED
            && claim.assertion().equals(new Assertion.Answer(Wave.NOT_COVERED))
        ? new Claimed(claim.id(), claim.assertion(), claim.at(), Verdict.UNDECIDED)
        : claim;
  }
}
