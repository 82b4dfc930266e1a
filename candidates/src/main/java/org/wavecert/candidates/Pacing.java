package org.wavecert.candidates;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.blocks.BlockSpeeds;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.incidence.IncidenceProperty;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * What a simulation needs to know of a model: its thresholds, with no barriers.
 *
 * @param model with each range at its middle
 * @param pace of the wave at the speed given, if that exceeds c*; or else of the critical front, if
 *     any
 * @param pulled whether the model is proved sublinear, so that the leading edge sets the speed
 */
public record Pacing(
    Model model,
    Thresholds thresholds,
    Map<Quantity, Enclosure> quantities,
    Optional<Scenario.Pace> pace,
    boolean pulled) {
  public static Pacing of(Model given, SpeedChoice choice) {
    Model model =
        Box.of(given).centre().model().map(centre -> given.with(centre.parameters())).orElse(given);
    Precisions precisions = Settings.of(model, false);
    LinearHypotheses linear = Settings.linear(precisions);
    ThresholdSearch search = new ThresholdSearch(linear, 0);
    Growth growth =
        Growth.of(linear, linear.definesR0() ? search.reproduction().found() : Optional.empty());
    LinearSpeed critical =
        LinearSpeed.of(
            growth, growth.hasCriticalSpeed() ? search.criticalSpeed().found() : Optional.empty());
    Optional<Speed> speed = choice.resolve(critical.speed());
    Optional<Witness.Roots> roots =
        speed
            .filter(c -> critical.speed().isPresent())
            .flatMap(Speed::enclosure)
            .flatMap(c -> search.roots(c.lo()).found());
    Thresholds thresholds = Thresholds.of(critical, speed, roots);
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>(thresholds.quantities());
    Optional<Scenario.Pace> pace = pace(thresholds);
    List<List<Integer>> blocks = GrowingBlocks.of(linear);
    Optional<ThresholdWitness.BlockSpeeds> speeds =
        blocks.isEmpty() ? Optional.empty() : search.blockSpeeds(blocks).found();
    Map<Quantity, Enclosure> ofBlocks =
        speeds.map(w -> BlockSpeeds.examine(linear, w).quantities()).orElse(Map.of());
    quantities.putAll(ofBlocks);
    if (speeds.isPresent() && !ofBlocks.isEmpty() && choice instanceof SpeedChoice.Any) {
      Witness.CriticalSpeed fastest =
          Collections.max(speeds.get().blocks(), Comparator.comparing(Witness.CriticalSpeed::hi));
      pace =
          Optional.of(
              new Scenario.Pace(
                  fastest.hi().doubleValue(),
                  fastest.below().get(1).lambda().doubleValue(),
                  Optional.empty()));
    }
    boolean pulled =
        NoGrowthTheory.boundsTheSpeed(linear)
            || (Forms.general(model).isPresent()
                && new IncidenceHypotheses(precisions).holdForAll(IncidenceProperty.SUBLINEAR));
    return new Pacing(model, thresholds, quantities, pace, pulled);
  }

  private static Optional<Scenario.Pace> pace(Thresholds thresholds) {
    Function<Quantity, Optional<Double>> near =
        name -> thresholds.quantity(name).map(value -> value.hi().doubleValue());
    Optional<Enclosure> given = thresholds.given().flatMap(Speed::enclosure);
    if (given.isPresent()) {
      Optional<double[]> eta =
          thresholds.eta().map(v -> v.stream().mapToDouble(Interval::mid).toArray());
      return near.apply(Quantity.LAMBDA_1)
          .filter(l -> eta.isPresent())
          .map(l -> new Scenario.Pace(given.get().lo().doubleValue(), l, eta));
    }
    return near.apply(Quantity.C_STAR)
        .flatMap(
            c ->
                near.apply(Quantity.LAMBDA_STAR)
                    .map(l -> new Scenario.Pace(c, l, Optional.empty())));
  }
}
