package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Interval;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.RangeBound;
import org.wavecert.theories.range.RangeBounds;
import org.wavecert.theories.range.RangeBudget;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Bounds;
import org.wavecert.theories.statement.Ranges.Pin;
import org.wavecert.theories.statement.Ranges.Step;
import org.wavecert.theories.statement.Ranges.Threshold;

/**
 * Encloses R0 and c* over a model's ranges. It estimates the extremes, then proves bounds as close
 * to them as a budget of cells allows.
 */
public final class RegionSearch {
  /** A bound's distance from the estimate: relative at first, then as a part of the range. */
  private static final double TIGHT = 1e-10;

  private static final double[] LOOSE = {0.02, 0.1, 0.5, 3, 30, 1000};

  private record Level(BigDecimal level, List<Step> steps) {}

  private final Model model;
  private final List<Box> extremes = new ArrayList<>();

  public RegionSearch(Model model) {
    this.model = model;
  }

  /** The points at which R0 seemed least and greatest, then those of c*. */
  public List<Box> extremes() {
    return extremes;
  }

  /** Given the witnesses that treat each range as one wide interval. */
  public RangeWitness.Region region(LinearHypotheses linear, List<Witness> others) {
    List<Bounds> bounds = new ArrayList<>();
    if (linear.definesR0()) {
      bounds(Threshold.R0).ifPresent(bounds::add);
    }
    List<Witness> all = new ArrayList<>(others);
    all.add(new RangeWitness.Region(List.copyOf(bounds)));
    Growth growth = RangeBounds.growth(linear, all);
    if (growth.hasCriticalSpeed()) {
      bounds(Threshold.C_STAR).ifPresent(bounds::add);
    } else if (linear.definesSpeed() && growth.sides().contains(Side.ABOVE) && isAffordable()) {
      fastest().ifPresent(bounds::add);
    }
    return new RangeWitness.Region(List.copyOf(bounds));
  }

  /** With thousands of ranges not even their slopes are affordable, and each stays one interval. */
  private boolean isAffordable() {
    return Math.max(
            RangeBudget.cost(model, 2.0 * Box.of(model).free().size()),
            50 * RangeBudget.cost(model, 1))
        <= RangeBudget.TOTAL;
  }

  /** An upper bound alone, where c* exists on a part of the ranges. */
  private Optional<Bounds> fastest() {
    RangeEstimates estimates = new RangeEstimates(Threshold.C_STAR);
    Pin pin = BoundSearch.termwise(Box.of(model), model, Threshold.C_STAR, true);
    double value = estimates.extreme(face(pin), true).value();
    return Optional.of(value)
        .filter(c -> c > 0 && Double.isFinite(c))
        .flatMap(c -> side(Threshold.C_STAR, true, pin, c, c, estimates))
        .map(
            hi -> new Bounds(Threshold.C_STAR, BigDecimal.ZERO, List.of(), hi.level(), hi.steps()));
  }

  private Optional<Bounds> bounds(Threshold quantity) {
    if (!isAffordable()) {
      return Optional.empty();
    }
    RangeEstimates estimates = new RangeEstimates(quantity);
    List<Pin> pins = new ArrayList<>();
    double[] values = new double[2];
    for (int side = 0; side < 2; side++) {
      Pin pin = BoundSearch.termwise(Box.of(model), model, quantity, side == 1);
      RangeEstimates.Extreme extreme = estimates.extreme(face(pin), side == 1);
      pins.add(pin);
      extremes.add(extreme.point());
      values[side] = extreme.value();
    }
    if (!(values[0] >= 0 && values[1] > 0 && Double.isFinite(values[1]))) {
      return Optional.empty();
    }
    double range = Math.max(values[1] - values[0], 1e-3 * values[1]);
    Level lo =
        side(quantity, false, pins.get(0), values[0], range, estimates)
            .orElse(new Level(BigDecimal.ZERO, List.of()));
    return side(quantity, true, pins.get(1), values[1], range, estimates)
        .map(hi -> new Bounds(quantity, lo.level(), lo.steps(), hi.level(), hi.steps()));
  }

  private Box face(Pin pin) {
    return Box.of(model).pinned(pin.low(), pin.high());
  }

  private Optional<Level> side(
      Threshold quantity,
      boolean upper,
      Pin pin,
      double value,
      double range,
      RangeEstimates estimates) {
    Box face = face(pin);
    double affordable =
        RangeBudget.TOTAL / 8 / RangeBudget.cost(model, 4.0 + 4 * face.free().size());
    for (BigDecimal level : levels(quantity, upper, value, range)) {
      boolean tight = Math.abs(level.doubleValue() - value) <= 10 * TIGHT * value;
      int cells = (int) Math.max(4, Math.min(affordable, tight ? 120 : 1500));
      RangeBound<Interval> bound = new RangeBound<>(Interval.ARITHMETIC, quantity, upper, level);
      Optional<List<Step>> found = BoundSearch.find(bound, face, estimates, cells);
      if (found.isPresent()) {
        List<Step> steps = new ArrayList<>(BoundSearch.isEmpty(pin) ? List.of() : List.of(pin));
        steps.addAll(found.get());
        return Optional.of(new Level(level, steps));
      }
    }
    return Optional.empty();
  }

  /** The bounds to try, from the best on. */
  private static List<BigDecimal> levels(
      Threshold quantity, boolean upper, double value, double range) {
    List<BigDecimal> levels = new ArrayList<>();
    boolean r0 = quantity == Threshold.R0;
    if (r0 && upper && Math.abs(value - 1) < 1e-12) {
      levels.add(BigDecimal.ONE);
    }
    levels.add(beyond(value, TIGHT * value, upper));
    // No slack may carry R0 across 1, or c* to 0, while a smaller one could be proved.
    double room = r0 && (value > 1) != upper ? Math.abs(value - 1) : upper ? range : value;
    for (double part : LOOSE) {
      levels.add(beyond(value, part * (part < 1 ? Math.min(range, room) : range), upper));
    }
    // Where R0 only just reaches 1, the bounds short of 1 fail, and one just past it is next best.
    if (room < 0.02 * range) {
      DoubleStream.of(1e-6, 1e-4, 0.02, 0.1, 0.5)
          .forEach(part -> levels.add(beyond(value, part * range, upper)));
      levels.sort(upper ? Comparator.naturalOrder() : Comparator.reverseOrder());
    }
    levels.removeIf(level -> level.signum() <= 0);
    return levels;
  }

  private static BigDecimal beyond(double value, double distance, boolean upper) {
    int digits = (int) Math.max(3, Math.min(16, 3 + StrictMath.log10(value / distance)));
    return new BigDecimal(
        upper ? value + distance : value - distance,
        new MathContext(digits, upper ? RoundingMode.CEILING : RoundingMode.FLOOR));
  }
}
