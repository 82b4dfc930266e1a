package org.wavecert.theories.range;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Threshold;
import org.wavecert.theories.statement.TheoryKind;

/** R0 and c* for all parameters in a model's ranges, from a region's bounds if there are any. */
@Lemma("ranges#a-bound-on-a-box")
public final class RangeBounds {
  private RangeBounds() {}

  public static Thresholds thresholds(
      Precisions precisions, Optional<Speed> speed, List<Witness> witnesses) {
    return Thresholds.of(
        speed(growth(Settings.linear(precisions), witnesses), witnesses),
        speed,
        Witness.first(witnesses, Witness.Roots.class));
  }

  public static Growth growth(LinearHypotheses linear, List<Witness> witnesses) {
    Optional<Enclosure> overRanges =
        linear.definesR0()
            ? enclose(linear.precisions(), witnesses, Threshold.R0)
            : Optional.empty();
    return overRanges.isPresent()
        ? Growth.within(linear, () -> overRanges)
        : Growth.of(linear, Witness.first(witnesses, Witness.Reproduction.class));
  }

  public static LinearSpeed speed(Growth growth, List<Witness> witnesses) {
    LinearSpeed plain =
        LinearSpeed.of(growth, Witness.first(witnesses, Witness.CriticalSpeed.class));
    Optional<Enclosure> overRanges =
        growth.hasCriticalSpeed()
            ? enclose(growth.linear().precisions(), witnesses, Threshold.C_STAR)
            : Optional.empty();
    return new LinearSpeed(growth, overRanges.or(plain::speed), plain.lambda());
  }

  /** On ranges where the infection spreads only in part, an upper bound on c* there. */
  public static Optional<Check> speedWhereItSpreads(Growth growth, List<Witness> witnesses) {
    Precisions precisions = growth.linear().precisions();
    return bounds(witnesses, Threshold.C_STAR)
        .filter(b -> growth.linear().definesSpeed() && !growth.hasCriticalSpeed())
        .map(
            b ->
                Check.open(TheoryKind.RANGE_SPEED, Enclosure.text(b.hi()))
                    .by("a λ with σ < 0 at each point")
                    .provedIf(
                        precisions.at(0).filter(s -> RangeBound.holdsAbove(s, b)).isPresent()));
  }

  private static Optional<Ranges.Bounds> bounds(List<Witness> witnesses, Threshold quantity) {
    return Witness.first(witnesses, RangeWitness.Region.class)
        .flatMap(w -> w.bounds().stream().filter(b -> b.quantity() == quantity).findFirst());
  }

  /** Given that the quantity is defined on all of the ranges. */
  private static Optional<Enclosure> enclose(
      Precisions precisions, List<Witness> witnesses, Threshold quantity) {
    return bounds(witnesses, quantity)
        .filter(b -> precisions.at(0).filter(s -> RangeBound.encloses(s, b)).isPresent())
        .map(b -> new Enclosure(b.lo(), b.hi()));
  }
}
