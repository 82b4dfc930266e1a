package org.wavecert.checks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Ranges.Site;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.range.Box;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;

/** Two points of a model's ranges, with different answers. */
@Lemma("ranges#mixed-answers")
final class MixedAnswers {
  private MixedAnswers() {}

  static void addTo(
      List<Check> checks, Precisions precisions, Optional<Speed> speed, Witness.Mixed w) {
    Optional<Findings> first = at(precisions, speed, w.first());
    Optional<Findings> second = at(precisions, speed, w.second());
    if (first.isEmpty() || second.isEmpty() || !straddle(first.get(), second.get())) {
      checks.add(Check.open(CheckKind.RANGE_MIXED));
      return;
    }
    Check check =
        Check.open(
                CheckKind.RANGE_MIXED_ANSWERS,
                first.get().wave().label(),
                second.get().wave().label())
            .provedIf(true);
    for (Findings point : List.of(first.get(), second.get())) {
      for (Quantity quantity : List.of(Quantity.R0, Quantity.C_STAR)) {
        check =
            check.showing(
                quantity + " at a point with '" + point.wave().label() + "'",
                () -> point.quantities().get(quantity));
      }
    }
    // Then there is no one side of a threshold to be found.
    checks.removeIf(
        other ->
            first.get().wave() != second.get().wave()
                && other.kind().group() == CheckKind.Group.THRESHOLD
                && !other.proved());
    checks.add(check);
  }

  /** Two answers count only on two sides of a threshold: a point has no barriers to offer. */
  private static boolean straddle(Findings a, Findings b) {
    return Collections.disjoint(a.thresholds().r0(), b.thresholds().r0())
        || Collections.disjoint(a.thresholds().speed(), b.thresholds().speed());
  }

  private static Optional<Findings> at(Precisions precisions, Optional<Speed> speed, Site site) {
    return Box.point(precisions.model(), site.at())
        .flatMap(Box::model)
        .map(model -> Checker.check(precisions.about(model), speed, site.thresholds().witnesses()))
        .filter(findings -> findings.wave() != Wave.UNDECIDED);
  }
}
