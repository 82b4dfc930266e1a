package org.wavecert.candidates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wavecert.candidates.contraction.ConservedTotals;
import org.wavecert.candidates.contraction.ContractionSearch;
import org.wavecert.candidates.contraction.Obstacle;
import org.wavecert.candidates.contraction.Resisted;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.candidates.threshold.Introduction;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Interval;
import org.wavecert.theories.signs.NoGrowthTheory;

/** The front that the equations choose: a steep one if there is one, and else the one at c*. */
final class SelectedFront {
  /** A simulated front that is not faster than c* by this share is tried as a pulled one first. */
  private static final double EXCESS = 0.01;

  private SelectedFront() {}

  /**
   * {@code open} is what holds with no speed given. Throws {@link Resisted} if no tube is proved.
   */
  static FrontProver.Result certify(
      Proof open, Map<String, Expr> behind, int digits, double budget) {
    Thresholds thresholds = open.findings().thresholds();
    LinearHypotheses linear = thresholds.growth().linear();
    Supplier<FrontProver.Result> pulled =
        () ->
            FrontProver.wholeLine(
                Prover.withoutBarriers(
                    open.findings().model(), new SpeedChoice.Exactly(new Speed.Critical()), digits),
                budget);
    if (!linear.definesGrowth()) {
      throw new Resisted(
          Obstacle.NOT_COVERED,
          "that needs a state ahead at which the infected equations have a cooperative linearisation");
    }
    if (open.findings().wave() == Wave.NONE) {
      throw new Resisted(Obstacle.NO_FRONT, "there is no wave");
    }
    return thresholds.hasCriticalSpeed() && NoGrowthTheory.boundsTheSpeed(linear)
        ? pulled.get()
        : either(open, behind, pulled, budget);
  }

  private static FrontProver.Result either(
      Proof open, Map<String, Expr> behind, Supplier<FrontProver.Result> pulled, double budget) {
    Thresholds thresholds = open.findings().thresholds();
    EnclosedSystem<Interval> setting = thresholds.precisions().doubles();
    double linear =
        open.findings()
            .quantity(Quantity.C_STAR)
            .map(c -> c.hi().doubleValue())
            .orElse(Double.NEGATIVE_INFINITY);
    Attempt<StepFront> simulated =
        StepFront.of(
            setting.model(),
            ConservedTotals.introduced(
                thresholds.precisions(),
                Introduction.state(setting, behind, Simulator::typicalSizes)),
            linear);
    double speed = simulated.found().map(StepFront::speed).orElse(linear);
    boolean slow = Double.isFinite(linear) && speed < linear + EXCESS * Math.abs(linear);
    Optional<Resisted> first = Optional.empty();
    if (slow) {
      try {
        return pulled.get();
      } catch (Resisted resisted) {
        // A steep front would have the same wake.
        if (resisted.obstacle().liesInTheWake()) {
          throw resisted;
        }
        first = Optional.of(resisted);
      }
    }
    if (simulated.found().isEmpty()) {
      throw first.orElseGet(() -> new Resisted(Obstacle.NO_FRONT, simulated.failure()));
    }
    try {
      return FrontProver.checked(
          open,
          judge ->
              ContractionSearch.steep(thresholds, simulated.found().orElseThrow(), judge, budget));
    } catch (Resisted steep) {
      throw first
          .map(
              r ->
                  new Resisted(
                      r.obstacle(), "at c*, " + r.why() + ". No steep front is proved either"))
          .orElse(steep)
          .adding(stack(setting));
    }
  }

  private static String stack(EnclosedSystem<Interval> setting) {
    List<double[]> states = Introduction.stableStates(setting, Simulator::typicalSizes);
    return states.size() < 2
        ? ""
        : states.stream()
            .map(x -> RestStates.text(setting.model(), x, true))
            .collect(
                Collectors.joining(
                    " and ",
                    ". The states ",
                    " are all stable, so there may be a stack of fronts and no single one. [behind] chooses among them"));
  }
}
