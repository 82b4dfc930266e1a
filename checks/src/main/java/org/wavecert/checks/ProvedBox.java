package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Tolerance;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.system.Lanes;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.Variation;
import org.wavecert.checks.theorem.Application;
import org.wavecert.checks.theorem.SandwichMethod;
import org.wavecert.checks.theorem.Theorem;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LaneBounds;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/**
 * A box of parameters on which the hypotheses are proved once. R0 and c* are then all that is left
 * to check at one of its points. Threads may share it.
 */
@Lemma("ranges#points-of-a-box")
public final class ProvedBox {
  /** Stand-ins for R0 in either case. The hypotheses read only their side of 1. */
  private static final Enclosure BELOW = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO);

  private static final Enclosure ABOVE = new Enclosure(BigDecimal.TEN, BigDecimal.TEN);

  /** Holds every double, and so every c* that is enclosed here. */
  private static final Enclosure SPEEDS =
      new Enclosure(new BigDecimal("-1e309"), new BigDecimal("1e309"));

  private final Variation variation;
  private final List<Enclosure> ranges;
  private final Model model;
  private final LinearHypotheses linear;
  private final Map<Side, Map<Side, Wave>> waves = new ConcurrentHashMap<>();

  private ProvedBox(Variation variation, List<Enclosure> ranges, LinearHypotheses linear) {
    this.variation = variation;
    this.ranges = ranges;
    this.linear = linear;
    model = linear.precisions().model();
  }

  /** Empty unless each point is a model, and has an R0, and a c* if that exceeds 1. */
  public static Optional<ProvedBox> of(Variation variation, List<Enclosure> ranges) {
    List<Enclosure> own = List.copyOf(ranges);
    return variation
        .over(own)
        .map(m -> new LinearHypotheses(new Precisions(m, false)))
        .filter(linear -> linear.definesR0() && linear.definesSpeed())
        .map(linear -> new ProvedBox(variation, own, linear));
  }

  /** Whether anything follows at the points where R0 is above 1, or else below it. */
  public boolean answers(boolean grows) {
    return !waves(grows).isEmpty();
  }

  private Map<Side, Wave> waves(boolean grows) {
    Side side = grows ? Side.ABOVE : Side.BELOW;
    Map<Side, Wave> known = waves.get(side);
    return known != null ? known : waves.computeIfAbsent(side, key -> conclude(grows));
  }

  /** By the side of c* on which the speed lies. */
  private Map<Side, Wave> conclude(boolean grows) {
    Growth growth = new Growth(linear, Optional.empty(), () -> Optional.of(grows ? ABOVE : BELOW));
    Thresholds supposed =
        new Thresholds(
            new LinearSpeed(growth, Optional.empty(), () -> Optional.of(SPEEDS)),
            Optional.empty(),
            Optional.empty());
    Findings findings = Checker.conclude(supposed, List.of(), ColumnSource.NONE);
    Map<Side, Wave> found = new EnumMap<>(Side.class);
    // A point would face the hypotheses of the general form, even if the box as a whole lacks it.
    boolean general = model.hasGeneralShape();
    if (!findings.checks().stream().allMatch(Check::proved)
        || (general && !SandwichMethod.speaksOf(linear.precisions()))) {
      return found;
    }
    for (Side speed : Side.values()) {
      findings.theorems().stream()
          .map(Application::theorem)
          .filter(Theorem::isForAllSpeeds)
          .filter(
              t ->
                  new Application(t, findings.checks(), supposed.r0(), Set.of(speed)).verdict()
                      == Verdict.PROVED)
          .findFirst()
          .ifPresent(t -> found.put(speed, t.wave()));
    }
    // No other theorem gives a wave without a witness.
    if (grows && !general) {
      found.put(Side.AT, Wave.NOT_COVERED);
      found.put(Side.ABOVE, Wave.NOT_COVERED);
    }
    return found;
  }

  /** Each point has a value for each of the variation's numbers. */
  public Points at(List<List<BigDecimal>> points) {
    return new Points(points);
  }

  /** Bounds on R0 or c*, for each point. */
  public record Claimed(List<Enclosure> bounds) {
    public Claimed {
      bounds = List.copyOf(bounds);
    }

    Lanes ends(Function<Enclosure, BigDecimal> end) {
      return Lanes.of(bounds.size(), k -> Interval.of(end.apply(bounds.get(k))));
    }
  }

  /** As {@link Witness.Reproduction}, for each point. */
  public record Reproductions(Claimed claimed, List<Lanes> loVector, List<Lanes> hiVector) {}

  /** As {@link Witness.CriticalSpeed}, for each point. */
  public record CriticalSpeeds(
      Claimed claimed, List<Lanes> scale, List<LaneBounds.Probes> below, LaneBounds.Probes above) {}

  /** Points that are checked together. Nothing is proved of one that lies outside the box. */
  public final class Points {
    private final boolean[] inside;
    private final LaneBounds bounds;

    private Points(List<List<BigDecimal>> points) {
      int count = points.size();
      inside = new boolean[count];
      Arrays.fill(inside, true);
      List<Lanes> numbers =
          Lists.tabulate(
              ranges.size(),
              i ->
                  Lanes.of(
                      count,
                      k -> {
                        BigDecimal value = points.get(k).get(i);
                        inside[k] &= ranges.get(i).contains(value);
                        return Interval.of(value);
                      }));
      bounds = new LaneBounds(variation.at(model, count, numbers));
    }

    public Linearisation<Lanes> linear() {
      return bounds.linear();
    }

    /**
     * An answer for each point where the witnesses put R0 on one side of 1, and enclose c* if there
     * is one.
     */
    public List<Optional<Answer>> check(Reproductions r0, Optional<CriticalSpeeds> critical) {
      Lanes lo = r0.claimed().ends(Enclosure::lo);
      Lanes hi = r0.claimed().ends(Enclosure::hi);
      Lanes encloses =
          bounds
              .reproduction(lo, r0.loVector(), true)
              .min(bounds.reproduction(hi, r0.hiVector(), false));
      Lanes one = Lanes.all(Interval.ONE);
      Lanes dies = encloses.min(one.sub(hi));
      Lanes spreads =
          critical
              .map(this::margin)
              .orElse(Lanes.all(Interval.UNDEFINED))
              .min(encloses)
              .min(lo.sub(one));
      return Lists.tabulate(
          inside.length,
          k -> {
            boolean grows = spreads.get(k).isPositive();
            return inside[k] && (grows || dies.get(k).isPositive())
                ? Optional.of(
                    new Answer(
                        r0.claimed().bounds().get(k),
                        grows
                            ? Optional.of(critical.orElseThrow().claimed().bounds().get(k))
                            : Optional.empty(),
                        waves(grows)))
                : Optional.empty();
          });
    }

    private Lanes margin(CriticalSpeeds w) {
      return bounds.speed(
          w.claimed().ends(Enclosure::lo),
          w.claimed().ends(Enclosure::hi),
          w.scale(),
          w.below(),
          w.above());
    }
  }

  /** What is proved at a point. Every hypothesis that {@link Checker} would test there holds. */
  public static final class Answer {
    private final Enclosure r0;
    private final Optional<Enclosure> critical;
    private final Map<Side, Wave> waves;

    private Answer(Enclosure r0, Optional<Enclosure> critical, Map<Side, Wave> waves) {
      this.r0 = r0;
      this.critical = critical;
      this.waves = waves;
    }

    public Enclosure r0() {
      return r0;
    }

    /** c*; there is none if R0 is below 1. */
    public Optional<Enclosure> critical() {
      return critical;
    }

    /** As {@link Judge#agrees}, for R0 or c*. */
    public Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
      return quantity.equals(Quantity.R0) || quantity.equals(Quantity.C_STAR)
          ? Judge.agrees(
              quantity.equals(Quantity.R0) ? Optional.of(r0) : critical,
              Wave.NOT_COVERED,
              own,
              tolerance)
          : Verdict.UNDECIDED;
    }

    /** At this speed, or else at some speed. Empty if the box does not settle it. */
    public Optional<Wave> wave(Optional<Speed> speed) {
      // Without growth, a theorem holds at every speed or at none.
      Set<Side> sides =
          speed.isEmpty() || critical.isEmpty()
              ? Set.of(Side.ABOVE)
              : speed
                  .get()
                  .enclosure()
                  .map(c -> Side.of(c, critical.orElseThrow()))
                  .orElse(Set.of(Side.AT));
      return sides.size() == 1
          ? Optional.ofNullable(waves.get(sides.iterator().next()))
          : Optional.empty();
    }
  }
}
