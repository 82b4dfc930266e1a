package org.wavecert.checks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Ranges.Quantity;
import org.wavecert.certificates.Ranges.Site;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Enclosure;

/** Where the witnesses on parameter ranges enter the other checks. */
final class RangeChecks {
  static final Statement MIXED =
      new Statement(
          "range.mixed",
          "two points of the ranges have different answers",
          "\\text{two points of the ranges have different answers}",
          "");

  private RangeChecks() {}

  /** The enclosure of a quantity over all ranges, given that it is defined on all of them. */
  static Optional<Enclosure> enclose(Context context, Witness.Region w, Quantity quantity) {
    return w.bounds().stream()
        .filter(bounds -> bounds.quantity() == quantity)
        .findFirst()
        .filter(
            b -> context.at(0).filter(s -> RangeBound.encloses(context.model(), s, b)).isPresent())
        .map(bounds -> new Enclosure(bounds.lo(), bounds.hi()));
  }

  static void addTo(
      List<Check> checks, Context context, Optional<Speed> speed, Thresholds thresholds) {
    thresholds.witness(Witness.Mixed.class).ifPresent(w -> checks.add(mixed(context, speed, w)));
    thresholds
        .witness(Witness.Monotone.class)
        .ifPresent(w -> checks.add(Monotonicity.check(context, w)));
    if (checks.stream().anyMatch(check -> check.id().equals(MIXED.id()) && check.proved())) {
      // Then there is no one side of a threshold to be found.
      checks.removeIf(check -> check.id().startsWith("threshold.") && !check.proved());
    }
  }

  private static Check mixed(Context context, Optional<Speed> speed, Witness.Mixed w) {
    Optional<Findings> first = at(context, speed, w.first());
    Optional<Findings> second = at(context, speed, w.second());
    if (first.isEmpty() || second.isEmpty() || !differ(first.get(), second.get())) {
      return MIXED.undecided();
    }
    String text =
        "the answer is %s at one point of the ranges and %s at another"
            .formatted(quoted(first.get().wave()), quoted(second.get().wave()));
    Check check = new Statement(MIXED.id(), text, "\\text{" + text + "}", "").proved();
    for (Findings point : List.of(first.get(), second.get())) {
      for (String name : List.of("R0", "c_star")) {
        String label = name + " at a point with '" + point.wave().label() + "'";
        check = check.showing(label, () -> point.quantities().get(name));
      }
    }
    return check;
  }

  /** Two answers count only on two sides of a threshold: a point has no barriers to offer. */
  private static boolean differ(Findings a, Findings b) {
    return a.wave() != b.wave()
        && (Collections.disjoint(a.thresholds().r0(), b.thresholds().r0())
            || Collections.disjoint(a.thresholds().speed(), b.thresholds().speed()));
  }

  private static String quoted(Wave wave) {
    return "'" + wave.label() + "'";
  }

  /** Whether some point of a mixed box is proved to have this answer. */
  static boolean occurs(Findings findings, Wave wave) {
    return findings
        .check(MIXED.id())
        .filter(c -> c.proved() && c.statement().contains(quoted(wave)))
        .isPresent();
  }

  private static Optional<Findings> at(Context context, Optional<Speed> speed, Site site) {
    return Box.point(context.model(), site.at())
        .flatMap(Box::model)
        .map(model -> Checker.check(context.about(model), speed, site.thresholds().witnesses()))
        .filter(findings -> findings.wave() != Wave.UNDECIDED);
  }
}
