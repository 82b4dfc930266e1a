package org.wavecert.theories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.Hulls;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.Monotonicity;
import org.wavecert.theories.range.RangeBounds;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Site;
import org.wavecert.theories.statement.TheoryKind;

/** What holds on all of a model's ranges, and two points of them with different answers. */
@Lemma({"ranges#a-bound-on-a-box", "ranges#mixed-answers"})
final class RangeTheory implements Findings.Borrowing {
  private final Facts before;
  private final Set<Theory> named;
  private final List<Check> checks = new ArrayList<>();
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
  private final Set<Theory> borrowed = EnumSet.noneOf(Theory.class);
  private boolean mixed;

  /** A point is offered to the theories that are {@code named}. */
  RangeTheory(Facts before, Set<Theory> named) {
    this.before = before;
    this.named = named;
    Thresholds thresholds = before.thresholds();
    before
        .witness(RangeWitness.Survey.class)
        .ifPresent(
            w -> {
              quantities.putAll(before.quantities());
              Hulls.enclose(Domain.of(thresholds), w, quantities).ifPresent(checks::add);
            });
    RangeBounds.speedWhereItSpreads(thresholds.growth(), before.witnesses()).ifPresent(checks::add);
    before.witness(RangeWitness.Mixed.class).ifPresent(this::compare);
    before
        .witness(RangeWitness.Monotone.class)
        .ifPresent(w -> checks.add(Monotonicity.check(before.precisions(), w)));
  }

  @Override
  public List<Check> checks() {
    return checks;
  }

  @Override
  public Map<Quantity, Enclosure> quantities() {
    return quantities;
  }

  /** With two answers there is no one side of a threshold to be found. */
  @Override
  public boolean settles(Check open) {
    return mixed && Group.of(open.kind()) == Group.THRESHOLD;
  }

  @Override
  public Set<Theory> borrowed() {
    return borrowed;
  }

  /** A region's bounds have gone into the thresholds. */
  @Override
  public boolean isEmpty() {
    return Findings.Borrowing.super.isEmpty()
        && before.witness(RangeWitness.Region.class).isEmpty();
  }

  private void compare(RangeWitness.Mixed w) {
    Optional<Findings> first = at(w.first());
    Optional<Findings> second = at(w.second());
    if (first.isEmpty() || second.isEmpty() || !straddle(first.get(), second.get())) {
      checks.add(Check.open(TheoryKind.RANGE_MIXED));
      return;
    }
    Check check =
        Check.open(
                TheoryKind.RANGE_MIXED_ANSWERS,
                first.get().wave().label(),
                second.get().wave().label())
            .provedIf(true);
    for (Findings point : List.of(first.get(), second.get())) {
      borrowed.addAll(point.used());
      for (Quantity quantity : List.of(Quantity.R0, Quantity.C_STAR)) {
        check =
            check.showing(
                quantity + " at a point with '" + point.wave().label() + "'",
                () -> point.quantities().get(quantity));
      }
    }
    mixed = first.get().wave() != second.get().wave();
    checks.add(check);
  }

  /** Two answers count only on two sides of a threshold: a point has no barriers to offer. */
  private static boolean straddle(Findings a, Findings b) {
    return Collections.disjoint(a.thresholds().r0(), b.thresholds().r0())
        || Collections.disjoint(a.thresholds().speed(), b.thresholds().speed());
  }

  private Optional<Findings> at(Site site) {
    Precisions precisions = before.precisions();
    return Box.point(precisions.model(), site.at())
        .flatMap(Box::model)
        .map(
            model ->
                Checker.check(
                    precisions.about(model),
                    before.thresholds().given(),
                    site.thresholds().witnesses(),
                    ColumnSource.NONE,
                    named))
        .filter(findings -> findings.wave() != Wave.UNDECIDED);
  }
}
