package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Numbers;
import org.wavecert.theories.Checker;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.endemic.Uniqueness;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Tolerance;

/**
 * A row's values of {@code endemic.NAME}. They are right if they fit any one positive equilibrium.
 */
public record OwnEquilibrium(Map<Quantity, BigDecimal> values, Tolerance tolerance) {
  /** Findings with an equilibrium that the values fit, or else the given ones. */
  public Findings fitted(Findings given) {
    if (fits(given)
        || given.model().hasRanges()
        || (isEnclosed(given) && Uniqueness.holds(given.model()))) {
      return given;
    }
    Precisions precisions = given.thresholds().precisions();
    double[] start =
        given.model().system().names().stream()
            .map(Quantity.Kind.ENDEMIC::of)
            .mapToDouble(
                q ->
                    values.containsKey(q)
                        ? values.get(q).doubleValue()
                        : given.quantity(q).map(Numbers::middle).orElse(1.0))
            .toArray();
    return Stream.concat(
            RestStates.enclose(precisions.doubles(), start).stream(),
            RestStates.positive(given.model()).stream())
        .map(state -> Checker.check(precisions, Optional.empty(), List.of(state)))
        .filter(this::fits)
        .findFirst()
        .orElse(given);
  }

  private boolean isEnclosed(Findings findings) {
    return findings.quantities().keySet().containsAll(values.keySet());
  }

  private boolean fits(Findings findings) {
    return values.entrySet().stream()
        .allMatch(
            own ->
                Judge.agrees(findings, own.getKey(), Optional.of(own.getValue()), tolerance)
                    == Verdict.PROVED);
  }

  /** Whether it is proved that no equilibrium has all of these values. */
  public boolean isExcluded(Findings findings) {
    Map<String, Interval> bounds = new HashMap<>();
    values.forEach((q, value) -> bounds.put(q.compartment(), tolerance.references(value)));
    return Judge.excludes(findings, bounds);
  }
}
