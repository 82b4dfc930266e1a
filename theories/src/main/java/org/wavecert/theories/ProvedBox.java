package org.wavecert.theories;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.LaneBounds;
import org.wavecert.theories.range.Lanes;
import org.wavecert.theories.range.Variation;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.Tolerance;

/**
 * A box of parameters on which the hypotheses are proved once. R0 and c* are then all that is left
 * to check at one of its points. Threads may share it.
 */
@Lemma("ranges#points-of-a-box")
public final class ProvedBox {
  /** These hold R0 on either side of 1, and c*, at each point where doubles can enclose them. */
  private static final Enclosure BELOW = between("0", "0.99999999999999999");

  private static final Enclosure ABOVE = between("1.00000000000000001", "1e309");
  private static final Enclosure SPEEDS = between("1e-330", "1e309");

  private final Variation variation;
  private final List<Enclosure> ranges;
  private final LinearHypotheses linear;

  /** The cases, of growth or of none, for which an outbreak and all speeds are settled. */
  private final Set<Boolean> whole = ConcurrentHashMap.newKeySet();

  private final Map<Boolean, Map<Side, Wave>> waves = new ConcurrentHashMap<>();

  private ProvedBox(Variation variation, List<Enclosure> ranges, LinearHypotheses linear) {
    this.variation = variation;
    this.ranges = ranges;
    this.linear = linear;
  }

  private static Enclosure between(String lo, String hi) {
    return new Enclosure(new BigDecimal(lo), new BigDecimal(hi));
  }

  /**
   * Empty unless each point is a model that has a c* if an introduction grows, and all points have
   * an R0 or none has.
   */
  public static Optional<ProvedBox> of(Variation variation, List<Enclosure> ranges) {
    List<Enclosure> own = List.copyOf(ranges);
    boolean unmarked = variation.model().system().marking() == ReactionSystem.Marking.NONE;
    return variation
        .over(own)
        .map(box -> Settings.linear(Settings.of(box, false)))
        .filter(linear -> linear.definesSpeed() && (linear.definesR0() || unmarked))
        .map(linear -> new ProvedBox(variation, own, linear));
  }

  public Model model() {
    return linear.precisions().model();
  }

  public boolean hasReproductionNumber() {
    return linear.definesR0();
  }

  /**
   * Whether anything follows at the points where an introduction grows, or else dies out. Without
   * an R0, that is then the case on the whole box.
   */
  public boolean answers(boolean grows) {
    return !waves(grows).isEmpty();
  }

  private Map<Side, Wave> waves(boolean grows) {
    Map<Side, Wave> known = waves.get(grows);
    return known != null ? known : waves.computeIfAbsent(grows, this::conclude);
  }

  /** By the side of c* on which the speed lies. */
  private Map<Side, Wave> conclude(boolean grows) {
    Growth growth = Growth.within(linear, () -> Optional.of(grows ? ABOVE : BELOW));
    LinearSpeed speed =
        new LinearSpeed(
            growth, Optional.of(SPEEDS).filter(c -> growth.hasCriticalSpeed()), Optional.empty());
    Findings findings =
        Checker.conclude(
            Thresholds.of(speed, Optional.empty(), Optional.empty()),
            List.of(),
            ColumnSource.NONE,
            Theory.ALL);
    if ((grows ? Side.ABOVE : Side.BELOW).isSure(growth.sides())
        && (grows
            ? findings.conclusion().allSpeeds()
                && Domain.of(findings).isCritical(Quantity.SPREADING_SPEED)
            : SignTheory.of(findings).outbreak() == Fate.DIES_OUT)) {
      whole.add(grows);
    }
    Map<Side, Wave> found = new EnumMap<>(Side.class);
    // A point would face the hypotheses of the general form, even if the box as a whole lacks it.
    Model model = model();
    boolean general = Forms.hasGeneralShape(model);
    if (!(grows ? Side.ABOVE : Side.BELOW).isSure(growth.sides())
        || !findings.checks().stream().allMatch(Check::proved)
        || (general && !GeneralFormTheory.speaksOf(linear.precisions()))) {
      return found;
    }
    for (Side side : Side.values()) {
      Set<Side> sides = grows ? Set.of(side) : Side.ANY;
      findings.theorems().stream()
          .map(Application::theorem)
          .filter(Theorem::isForAllSpeeds)
          .filter(
              t ->
                  Application.of(t, findings.checks(), growth.sides(), sides).verdict()
                      == Verdict.PROVED)
          .findFirst()
          .ifPresent(t -> found.put(side, t.wave()));
    }
    // Outside the general form a wave needs a witness, and only sublinearity rules one out.
    if (!general
        && Forms.hasOneShape(model)
        && Forms.ownBarriers(model).isEmpty()
        && (grows
            ? SignTheory.of(findings).hasNoWaveThroughout()
            : NoGrowthTheory.isAlikeThroughout(linear.precisions()))) {
      for (Side side : grows ? Set.of(Side.AT, Side.ABOVE) : Side.ANY) {
        found.putIfAbsent(side, Wave.NOT_COVERED);
      }
    }
    return found;
  }

  /** Each point has a value for each of the variation's numbers. */
  public Points at(List<List<BigDecimal>> points) {
    return new Points(points);
  }

  /** As a {@code Witness.Reproduction} for each point. */
  public record Reproductions(List<Enclosure> claimed, List<Lanes> loVector, List<Lanes> hiVector) {
    public Reproductions {
      claimed = List.copyOf(claimed);
    }
  }

  /** As a {@code Witness.CriticalSpeed} for each point. */
  public record CriticalSpeeds(List<Enclosure> claimed, LaneBounds.Probes probes) {
    public CriticalSpeeds {
      claimed = List.copyOf(claimed);
    }
  }

  /** Points that are checked together. Nothing is proved of one that lies outside the box. */
  public final class Points {
    private final boolean[] inside;
    private final LaneBounds bounds;

    private Points(List<List<BigDecimal>> points) {
      inside = new boolean[points.size()];
      Arrays.fill(inside, true);
      List<Lanes> numbers =
          Lists.tabulate(
              ranges.size(),
              i ->
                  Lanes.of(
                      inside.length,
                      k -> {
                        BigDecimal value = points.get(k).get(i);
                        inside[k] &= ranges.get(i).contains(value);
                        return Interval.of(value);
                      }));
      bounds = new LaneBounds(variation.at(model(), inside.length, numbers));
    }

    public Linearisation<Lanes> linear() {
      return bounds.linear();
    }

    /**
     * An answer for each point where it is proved that an introduction dies out, or that it grows
     * and c* is as claimed. If there is an R0, that has to be as claimed too.
     */
    public List<Optional<Answer>> check(
        Optional<Reproductions> r0, Optional<CriticalSpeeds> speeds) {
      // Each of these is positive in the lanes where its statement is proved.
      Lanes grows;
      Lanes dies;
      Optional<Reproductions> witness = r0.filter(w -> linear.definesR0());
      if (witness.isPresent()) {
        Reproductions w = witness.get();
        Lanes lo = ends(w.claimed(), Enclosure::lo);
        Lanes hi = ends(w.claimed(), Enclosure::hi);
        Lanes encloses = bounds.reproduction(lo, w.loVector(), hi, w.hiVector());
        Lanes one = Lanes.all(Interval.ONE);
        grows = encloses.min(lo.sub(one));
        dies = encloses.min(one.sub(hi));
      } else {
        grows = everywhere(!linear.definesR0() && answers(true));
        dies = everywhere(!linear.definesR0() && answers(false));
      }
      Lanes spreads = speeds.map(this::enclose).orElse(everywhere(false)).min(grows);
      List<Optional<Answer>> answers = new ArrayList<>(inside.length);
      for (int k = 0; k < inside.length; k++) {
        boolean spreading = spreads.get(k).isPositive();
        answers.add(
            inside[k] && (spreading || dies.get(k).isPositive())
                ? Optional.of(
                    new Answer(
                        witness.isEmpty()
                            ? Optional.empty()
                            : Optional.of(witness.get().claimed().get(k)),
                        spreading
                            ? Optional.of(speeds.orElseThrow().claimed().get(k))
                            : Optional.empty(),
                        waves(spreading),
                        whole.contains(spreading)))
                : Optional.empty());
      }
      return answers;
    }

    private Lanes enclose(CriticalSpeeds w) {
      return bounds.speed(
          ends(w.claimed(), Enclosure::lo), ends(w.claimed(), Enclosure::hi), w.probes());
    }

    private Lanes ends(List<Enclosure> claimed, Function<Enclosure, BigDecimal> end) {
      return Lanes.of(inside.length, k -> Interval.of(end.apply(claimed.get(k))));
    }
  }

  private static Lanes everywhere(boolean proved) {
    return Lanes.all(proved ? Interval.ONE : Interval.ZERO);
  }

  /** What is proved at a point. */
  public static final class Answer {
    private final Optional<Enclosure> r0;
    private final Optional<Enclosure> critical;
    private final Map<Side, Wave> waves;
    private final boolean whole;

    private Answer(
        Optional<Enclosure> r0,
        Optional<Enclosure> critical,
        Map<Side, Wave> waves,
        boolean whole) {
      this.whole = whole;
      this.r0 = r0;
      this.critical = critical;
      this.waves = waves;
    }

    /** Empty if the model has none. */
    public Optional<Enclosure> r0() {
      return r0;
    }

    /** c*; there is none if an introduction dies out. */
    public Optional<Enclosure> critical() {
      return critical;
    }

    /**
     * Whether there is a wave at every speed and an outbreak spreads at c*; or, without c*, it dies
     * out.
     */
    public boolean isWhole() {
      return whole;
    }

    /** As {@link Judge#agrees}. Undecided but for R0 and c*. */
    public Verdict agrees(Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
      return quantity.equals(Quantity.R0) || quantity.equals(Quantity.C_STAR)
          ? Judge.agrees(
              quantity.equals(Quantity.R0) ? r0 : critical,
              quantity.equals(Quantity.C_STAR),
              own,
              tolerance)
          : Verdict.UNDECIDED;
    }

    /**
     * At this speed, or else at some speed. Empty if the box does not settle it. Otherwise every
     * hypothesis that {@link Checker} would test at the point holds.
     */
    public Optional<Wave> wave(Optional<Speed> speed) {
      if (speed.isEmpty() || critical.isEmpty()) {
        return Optional.ofNullable(waves.get(Side.ABOVE));
      }
      Set<Side> sides =
          speed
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
