package org.wavecert.candidates;

import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Box;
import org.wavecert.checks.Context;
import org.wavecert.checks.Property;
import org.wavecert.checks.Thresholds;
import org.wavecert.interval.Enclosure;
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
    Context context = new Context(model, false);
    ThresholdSearch search = new ThresholdSearch(context, 0);
    List<Witness> witnesses = MixedSearch.local(context, false).witnesses();
    if (new Thresholds(context, Optional.empty(), witnesses).hasCriticalSpeed()) {
      search.criticalSpeed().ifPresent(witnesses::add);
    }
    Optional<Enclosure> critical =
        new Thresholds(context, Optional.empty(), witnesses).quantity("c_star");
    Optional<Speed> speed = choice.resolve(critical);
    if (critical.isPresent() && speed.orElse(null) instanceof Speed.Given c) {
      search.roots(c.value()).ifPresent(witnesses::add);
    }
    boolean pulled = context.incidences().stream().allMatch(g -> g.contains(Property.SUBLINEAR));
    return new Pacing(model, speed, new Thresholds(context, speed, witnesses), pulled);
  }

  /** Of the wave at the speed given, if that exceeds c*; or else of the critical front, if any. */
  public Optional<Scenario.Pace> pace() {
    if (speed.orElse(null) instanceof Speed.Given c) {
      Optional<double[]> eta =
          thresholds.eta().map(v -> v.stream().mapToDouble(Interval::mid).toArray());
      return near("lambda_1")
          .filter(l -> eta.isPresent())
          .map(l -> new Scenario.Pace(c.value().doubleValue(), l, eta));
    }
    return near("c_star")
        .flatMap(c -> near("lambda_star").map(l -> new Scenario.Pace(c, l, Optional.empty())));
  }

  private Optional<Double> near(String name) {
    return thresholds.quantity(name).map(value -> value.hi().doubleValue());
  }
}
