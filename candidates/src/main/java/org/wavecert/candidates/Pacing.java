package org.wavecert.candidates;

import java.util.Optional;
import org.wavecert.candidates.range.RangeEstimates;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.incidence.IncidenceHypotheses;
import org.wavecert.checks.incidence.IncidenceProperty;
import org.wavecert.checks.range.Box;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Interval;

/**
 * What a simulation needs to know of a model: its thresholds, with no barriers.
 *
 * @param model with each range at its middle
 * @param pulled whether every incidence is proved sublinear, so that the leading edge sets the
 *     speed
 */
public record Pacing(Model model, Optional<Speed> speed, Thresholds thresholds, boolean pulled) {
  public static Pacing of(Model given, SpeedChoice choice) {
    Model model = RangeEstimates.centre(Box.of(given)).model().orElse(given);
    Precisions precisions = new Precisions(model, false);
    LinearHypotheses linear = new LinearHypotheses(precisions);
    ThresholdSearch search = new ThresholdSearch(linear, 0);
    Growth growth =
        new Growth(linear, linear.definesR0() ? search.reproduction().found() : Optional.empty());
    LinearSpeed critical =
        new LinearSpeed(
            growth, growth.hasCriticalSpeed() ? search.criticalSpeed().found() : Optional.empty());
    Optional<Speed> speed = choice.resolve(critical.speed());
    Optional<Witness.Roots> roots =
        critical.speed().isPresent() && speed.orElse(null) instanceof Speed.Given c
            ? search.roots(c.value()).found()
            : Optional.empty();
    boolean pulled = new IncidenceHypotheses(precisions).holdForAll(IncidenceProperty.SUBLINEAR);
    return new Pacing(model, speed, new Thresholds(critical, speed, roots), pulled);
  }

  /** Of the wave at the speed given, if that exceeds c*; or else of the critical front, if any. */
  public Optional<Scenario.Pace> pace() {
    if (speed.orElse(null) instanceof Speed.Given c) {
      Optional<double[]> eta =
          thresholds.eta().map(v -> v.stream().mapToDouble(Interval::mid).toArray());
      return near(Quantity.LAMBDA_1)
          .filter(l -> eta.isPresent())
          .map(l -> new Scenario.Pace(c.value().doubleValue(), l, eta));
    }
    return near(Quantity.C_STAR)
        .flatMap(
            c -> near(Quantity.LAMBDA_STAR).map(l -> new Scenario.Pace(c, l, Optional.empty())));
  }

  private Optional<Double> near(Quantity name) {
    return thresholds.quantity(name).map(value -> value.hi().doubleValue());
  }
}
