package org.wavecert.theories.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SweepProver;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Bounds;
import org.wavecert.theories.statement.Ranges.Leaf;
import org.wavecert.theories.statement.Ranges.Narrow;
import org.wavecert.theories.statement.Ranges.Pin;
import org.wavecert.theories.statement.Ranges.Site;
import org.wavecert.theories.statement.Ranges.Split;
import org.wavecert.theories.statement.Ranges.Step;
import org.wavecert.theories.statement.Ranges.Threshold;
import org.wavecert.theories.statement.TheoryKind;

/** Bounds over parameter ranges, and forgeries of them. */
class RangesTest {
  private static final Ranges.Test ENTRIES = new Ranges.Test(0, 1);

  /** Here c* rises with tau up to about 0.05, and then falls. */
  private static final Model HUMP =
      Models.example("two-group-latent", "d_I=0.1", "d_L=2", "tau=0.01:0.2");

  private static Model spread(Model model, double fraction) {
    Map<String, Parameter> ranges = new HashMap<>();
    model
        .parameters()
        .forEach(
            (name, value) -> {
              Expr middle = ((Parameter.Fixed) value).value();
              Expr to =
                  name.startsWith("survival")
                      ? middle
                      : middle.mul(Expr.of(Models.rounded(1 + fraction)));
              ranges.put(
                  name, new Parameter.Range(middle.mul(Expr.of(Models.rounded(1 - fraction))), to));
            });
    return model.with(ranges);
  }

  private static Map<String, Enclosure> at(Model model, Map<String, BigDecimal> fractions) {
    return Models.named(
        new SweepProver(Box.point(model, Map.of()).flatMap(Box::model).orElseThrow())
            .certify(Box.point(model, fractions).flatMap(Box::model).orElseThrow())
            .quantities());
  }

  private static double speed(Model model, Map<String, BigDecimal> fractions) {
    return at(model, fractions).get("c_star").lo().doubleValue();
  }

  @ParameterizedTest
  @FieldSource("org.wavecert.checks.Models#EXAMPLES")
  void onePercentOnEveryRateGivesLittleMoreThanTheTrueRange(String name) {
    Model box = spread(Models.example(name), 0.01);
    Map<String, BigDecimal> slow = new HashMap<>();
    Map<String, BigDecimal> fast = new HashMap<>();
    for (String parameter : Box.of(box).free()) {
      boolean rises = speed(box, Map.of(parameter, BigDecimal.ONE)) > speed(box, Map.of());
      (rises ? fast : slow).put(parameter, BigDecimal.ONE);
    }
    Proof proof = Models.prove(box, "");
    Enclosure found = proof.findings().quantities().get(Quantity.C_STAR);
    assertThat(found.lo().doubleValue()).isLessThanOrEqualTo(speed(box, slow));
    assertThat(found.hi().doubleValue()).isGreaterThanOrEqualTo(speed(box, fast));
    assertThat(found.hi().subtract(found.lo()).doubleValue())
        .isLessThan(1.1 * (speed(box, fast) - speed(box, slow)));
    assertThat(proof.findings().wave()).isEqualTo(Wave.EXISTS);
    assertThat(Checker.verify(proof.certificate(), name.equals("seir")).accepted()).isTrue();
  }

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void whatIsProvedOfABoxHoldsAtItsPoints(@ForAll long seed) {
    Random random = new Random(seed);
    Model box = spread(Models.random(random, 2), 0.15 * random.nextDouble() + 0.01);
    if (Forms.family(box) == Family.NONLOCAL_DELAY) {
      box = box.with(Map.of("S0", new Parameter.Fixed(Expr.ONE)));
    }
    Map<String, Enclosure> whole = Models.named(Models.prove(box, "").findings().quantities());
    assertThat(whole).containsKey("R0");
    for (int k = 0; k < 20; k++) {
      Map<String, BigDecimal> point = new HashMap<>();
      Box.of(box)
          .free()
          .forEach(name -> point.put(name, BigDecimal.valueOf(random.nextInt(3) / 2.0)));
      at(box, point)
          .forEach(
              (name, value) ->
                  assertThat(!whole.containsKey(name) || whole.get(name).contains(value))
                      .as(name)
                      .isTrue());
    }
  }

  @Test
  void aThickParameterIsEnclosedByItsEnds() {
    Enclosure speed =
        Models.prove(Models.example("no-delay", "beta=1.2:1.4"), "")
            .findings()
            .quantities()
            .get(Quantity.C_STAR);
    assertThat(2 * Math.sqrt(0.9) - speed.lo().doubleValue()).isBetween(0.0, 1e-9);
    assertThat(speed.hi().doubleValue() - 2 * Math.sqrt(1.1)).isBetween(0.0, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "no-delay, beta=0.1:1.4, '', mixed",
    "no-delay, beta=0.3:1, '', mixed",
    "no-delay, beta=0.1:0.3, '', none",
    "no-delay, beta=0.1:14, 0.5, mixed",
    "no-delay, beta=1.2:1.4, 2, mixed",
    "no-delay, beta=1.2:1.4, 2.1, exists",
    "no-delay, beta=1.2:1.4, 1.89, none",
    "seir, beta=0.1:1, '', mixed",
    "seir, beta=1:2, 1, exists"
  })
  void answersForTheWholeBox(String name, String range, String speed, String wave) {
    Proof proof = Models.prove(Models.example(name, range), speed);
    assertThat(proof.findings().wave().label()).isEqualTo(wave);
    assertThat(proof.findings().checks()).allMatch(Check::proved);
    assertThat(Checker.verify(proof.certificate(), false).accepted()).isTrue();
  }

  @Test
  void aRangeMayDependOnAnother() {
    Model model = Models.example("no-delay", "gamma=0.1:0.3", "beta=1+3*gamma:2+3*gamma");
    Enclosure speed = Models.prove(model, "").findings().quantities().get(Quantity.C_STAR);
    assertThat(2 * Math.sqrt(1.1) - speed.lo().doubleValue()).isBetween(0.0, 0.1);
    assertThat(speed.hi().doubleValue() - 2 * Math.sqrt(2.5)).isBetween(0.0, 0.1);
  }

  @Test
  void mixedNeedsTwoPointsOfTheBoxWithDifferentAnswers() {
    Proof proof = Models.prove(Models.example("no-delay", "beta=0.1:1.4"), "");
    RangeWitness.Mixed honest = Models.witness(proof, RangeWitness.Mixed.class);
    assertThat(Models.forged(proof, new RangeWitness.Mixed(honest.first(), honest.first())).wave())
        .isEqualTo(Wave.UNDECIDED);
    Site blank =
        new Site(honest.first().at(), new Ranges.Local(Optional.empty(), Optional.empty()));
    Site outside = new Site(Map.of("beta", BigDecimal.TEN), honest.first().thresholds());
    assertThat(Models.forged(proof, new RangeWitness.Mixed(outside, honest.second())).wave())
        .isEqualTo(Wave.UNDECIDED);
    assertThat(Models.forged(proof, new RangeWitness.Mixed(honest.second(), outside)).wave())
        .isEqualTo(Wave.UNDECIDED);
    assertThat(Models.forged(proof, new RangeWitness.Mixed(blank, honest.first())).wave())
        .isEqualTo(Wave.UNDECIDED);
  }

  @Test
  void aPointWithNoAnswerDoesNotMakeABoxMixed() {
    Proof proof = Models.prove(Models.example("no-delay", "beta=0.1:1.4"), "5");
    RangeWitness.Mixed honest = Models.witness(proof, RangeWitness.Mixed.class);
    assertThat(proof.findings().wave()).isEqualTo(Wave.MIXED);
    // Each point keeps its side of R0 = 1, but the speed is compared with nothing.
    List<Site> sites =
        Stream.of(honest.first(), honest.second())
            .map(
                site ->
                    new Site(
                        site.at(),
                        new Ranges.Local(site.thresholds().reproduction(), Optional.empty())))
            .toList();
    Findings twin = Models.forged(proof, new RangeWitness.Mixed(sites.get(0), sites.get(1)));
    assertThat(Models.verdict(twin, "range.mixed")).isEqualTo(Verdict.UNDECIDED);
  }

  private static Bounds bounds(Model model, Threshold quantity) {
    return Models.witness(Models.prove(model, ""), RangeWitness.Region.class)
        .bounds()
        .get(quantity.ordinal());
  }

  private static RangeBound<Interval> bound(Threshold quantity, boolean upper, BigDecimal level) {
    return new RangeBound<>(Interval.ARITHMETIC, quantity, upper, level);
  }

  private static boolean encloses(Model model, Bounds w) {
    return RangeBound.encloses(Settings.enclosed(model, Interval.ARITHMETIC), w);
  }

  @ParameterizedTest
  @ValueSource(strings = {"R0", "C_STAR"})
  void narrowedOrTruncatedBoundsAreNotProved(Threshold quantity) {
    Model box = Models.example("seir", "sigma=0.1:0.4", "beta=1:1.3");
    Bounds w = bounds(box, quantity);
    assertThat(encloses(box, w)).isTrue();
    assertThat(encloses(box, new Bounds(quantity, BigDecimal.ZERO, List.of(), w.hi(), w.above())))
        .isTrue();
    assertThat(
            encloses(
                box,
                new Bounds(quantity, Models.times(w.lo(), 1.001), w.below(), w.hi(), w.above())))
        .isFalse();
    assertThat(
            encloses(
                box,
                new Bounds(quantity, w.lo(), w.below(), Models.times(w.hi(), 0.999), w.above())))
        .isFalse();
    assertThat(encloses(box, new Bounds(quantity, w.lo().negate(), w.below(), w.hi(), w.above())))
        .isFalse();
    assertThat(encloses(box, new Bounds(quantity, w.hi(), w.below(), w.lo(), w.above()))).isFalse();
    List<Step> cut = w.below().subList(0, w.below().size() - 1);
    assertThat(encloses(box, new Bounds(quantity, w.lo(), cut, w.hi(), w.above()))).isFalse();
  }

  private static Witness.CriticalSpeed critical(Model box, String parameter, double fraction) {
    Model point =
        Box.point(box, Map.of(parameter, BigDecimal.valueOf(fraction)))
            .flatMap(Box::model)
            .orElseThrow();
    return Models.witness(Models.prove(point, ""), Witness.CriticalSpeed.class);
  }

  private static Leaf above(Witness.CriticalSpeed w) {
    return new Leaf(List.of(w.above().get(1)), List.of());
  }

  @Test
  void aParameterIsPinnedOnlyAtItsWorstEnd() {
    Model box = Models.example("standard-incidence", "beta=1.5:2");
    Pin low = new Pin(List.of("beta"), List.of(), ENTRIES);
    Pin high = new Pin(List.of(), List.of("beta"), ENTRIES);
    Witness.CriticalSpeed slow = critical(box, "beta", 0);
    Witness.CriticalSpeed fast = critical(box, "beta", 1);
    assertThat(bound(Threshold.C_STAR, true, fast.hi()).holds(box, List.of(high, above(fast))))
        .isTrue();
    assertThat(bound(Threshold.C_STAR, true, slow.hi()).holds(box, List.of(low, above(slow))))
        .isFalse();
    assertThat(
            bound(Threshold.C_STAR, false, slow.lo())
                .holds(box, List.of(low, new Leaf(slow.below(), slow.scale()))))
        .isTrue();
    assertThat(
            bound(Threshold.C_STAR, false, fast.lo())
                .holds(box, List.of(high, new Leaf(fast.below(), fast.scale()))))
        .isFalse();
    RangeBound<Interval> upper = bound(Threshold.C_STAR, true, fast.hi());
    assertThat(upper.holds(box, List.of(high, high, above(fast)))).isFalse();
    assertThat(
            upper.holds(
                box, List.of(new Pin(List.of("mu"), List.of("beta"), ENTRIES), above(fast))))
        .isFalse();
    assertThat(upper.holds(box, List.of(new Split("mu"), high, above(fast), high, above(fast))))
        .isFalse();
    assertThat(upper.holds(box, List.of(new Split("beta"), high, above(fast), high, above(fast))))
        .isTrue();
    assertThat(
            bound(Threshold.C_STAR, true, fast.hi())
                .holds(box, List.of(new Split("beta"), low, above(fast), high, above(fast))))
        .isFalse();
    assertThat(upper.holds(box, List.of(high, new Leaf(List.of(), List.of())))).isFalse();
    Pin costly = new Pin(List.of(), List.of("beta"), new Ranges.Test(0, 1_000_000));
    assertThat(upper.holds(box, List.of(costly, above(fast)))).isFalse();
    List<Step> deep =
        new ArrayList<>(Collections.nCopies(200, new Pin(List.of(), List.of(), ENTRIES)));
    deep.addAll(List.of(high, above(fast)));
    assertThat(upper.holds(box, deep)).isFalse();
  }

  @Test
  void anInnerMaximumIsEnclosedAndNoEndPassesForIt() {
    double peak = speed(HUMP, Map.of("tau", new BigDecimal("0.2")));
    Bounds honest = bounds(HUMP, Threshold.C_STAR);
    assertThat(honest.hi().doubleValue()).isBetween(peak, 1.01 * peak);
    for (int end = 0; end < 2; end++) {
      Witness.CriticalSpeed w = critical(HUMP, "tau", end);
      assertThat(w.hi().doubleValue()).isLessThan(peak);
      for (int pivot = 0; pivot < 4; pivot++) {
        Pin pin =
            new Pin(
                end == 0 ? List.of("tau") : List.of(),
                end == 0 ? List.of() : List.of("tau"),
                new Ranges.Test(pivot, 4));
        // At a tiny λ, σ does fall with tau, but then the leaf has to be at that λ too.
        for (Probe probe :
            List.of(w.above().get(1), new Probe(new BigDecimal("0.001"), List.of()))) {
          List<Step> steps = List.of(new Narrow(List.of(probe), w.hi()), pin, above(w));
          assertThat(bound(Threshold.C_STAR, true, w.hi()).holds(HUMP, steps)).isFalse();
        }
        Narrow tiny = new Narrow(List.of(new Probe(new BigDecimal("0.001"), List.of())), w.hi());
        Narrow again = new Narrow(List.of(w.above().get(1)), w.hi());
        assertThat(
                bound(Threshold.C_STAR, true, w.hi())
                    .holds(HUMP, List.of(tiny, pin, again, above(w))))
            .isFalse();
        assertThat(bound(Threshold.C_STAR, true, w.hi()).holds(HUMP, List.of(pin, above(w))))
            .isFalse();
      }
    }
  }

  @Test
  void lambdaIsConfinedOnlyBySignChangesAtASpeedAboveTheBound() {
    Model point = Models.example("two-group-latent");
    Witness.CriticalSpeed w = Models.witness(Models.prove(point, ""), Witness.CriticalSpeed.class);
    List<Probe> p = w.above();
    RangeBound<Interval> lower = bound(Threshold.C_STAR, false, w.lo());
    Optional<Enclosure> none = Optional.empty();
    assertThat(lower.narrow(point, none, new Narrow(p, w.hi())))
        .contains(new Enclosure(p.get(0).lambda(), p.get(2).lambda()));
    assertThat(
            bound(Threshold.C_STAR, false, BigDecimal.TEN)
                .narrow(point, none, new Narrow(p, w.hi())))
        .isEmpty();
    assertThat(lower.narrow(point, none, new Narrow(List.of(p.get(1), p.get(1), p.get(2)), w.hi())))
        .isEmpty();
    assertThat(lower.narrow(point, none, new Narrow(List.of(p.get(0), p.get(1), p.get(1)), w.hi())))
        .isEmpty();
    assertThat(lower.narrow(point, none, new Narrow(p.subList(0, 2), w.hi()))).isEmpty();
    assertThat(bound(Threshold.R0, false, w.lo()).narrow(point, none, new Narrow(p, w.hi())))
        .isEmpty();
  }

  @Test
  void onlyAnR0OfAtMostOneIsSettledExactly() {
    Leaf exact = new Leaf(List.of(), List.of());
    Model tie = Models.example("exact-threshold");
    assertThat(bound(Threshold.R0, true, BigDecimal.ONE).leaf(tie, Optional.empty(), exact))
        .isTrue();
    assertThat(bound(Threshold.R0, true, new BigDecimal("0.9")).leaf(tie, Optional.empty(), exact))
        .isFalse();
    assertThat(bound(Threshold.R0, false, BigDecimal.TEN).leaf(tie, Optional.empty(), exact))
        .isFalse();
    assertThat(
            bound(Threshold.R0, true, BigDecimal.ONE)
                .leaf(Models.example("no-delay"), Optional.empty(), exact))
        .isFalse();
  }

  @Test
  void everyStepIsChargedForTheModelsExactArithmetic() {
    Model heavy = Models.example("no-delay", "beta=1:2", "d_S=1+0*(1.0001^2000/1.0003^2000)");
    for (Model model : List.of(HUMP, heavy)) {
      RangeBudget budget = new RangeBudget();
      long opened =
          IntStream.range(0, 500).takeWhile(k -> budget.open(Box.of(model), 4).isPresent()).count();
      assertThat(opened).isBetween(model == HUMP ? 500L : 1L, model == HUMP ? 500L : 100L);
    }
  }

  @Test
  void aBoxNeverGrows() {
    Box half = Box.of(HUMP).half("tau", true);
    assertThatThrownBy(
            () -> half.with(Map.of("tau", new Enclosure(BigDecimal.ZERO, BigDecimal.ONE))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFractionOfARangeIsAnExactValue() {
    BigDecimal quarter = new BigDecimal("0.25");
    assertThat(Box.of(Models.example("no-delay", "beta=1:3")).value("beta", quarter))
        .isEqualTo(Expr.of(new BigDecimal("1.50")));
    Model roots = Models.example("no-delay", "beta=1:sqrt(9)");
    assertThat(Sharp.enclose(roots.constants(), Box.of(roots).value("beta", quarter)).contains(1.5))
        .isTrue();
  }

  @Test
  void aMixedBoxNamesItsTwoAnswers() {
    Findings findings = Models.prove(Models.example("no-delay", "beta=0.1:1.4"), "").findings();
    Check mixed = findings.check("range.mixed").orElseThrow();
    assertThat(Wording.of(mixed.proposition()))
        .isEqualTo("the answer is 'exists' at one point of the ranges and 'none' at another");
    assertThat(Shown.evidence(mixed))
        .containsKeys("R0 at a point with 'none'", "c_star at a point with 'exists'");
    assertThat(Stream.of(Wave.EXISTS, Wave.NONE).map(wave -> Judge.wave(findings, wave)))
        .containsOnly(Verdict.REFUTED);
    assertThat(Models.prove(HUMP, "").findings().check(TheoryKind.RANGE_MIXED_ANSWERS)).isEmpty();
  }

  @Test
  void aForgedBoundDoesNotReachTheFindings() {
    Model box = Models.example("seir", "sigma=0.1:0.4", "beta=1:1.3");
    Proof proof = Models.prove(box, "");
    Bounds w = bounds(box, Threshold.C_STAR);
    Bounds narrow =
        new Bounds(Threshold.C_STAR, w.lo(), w.below(), Models.times(w.hi(), 0.99), w.above());
    Growth growth = proof.findings().thresholds().growth();
    assertThat(
            RangeBounds.speed(growth, List.of(Models.witness(proof, RangeWitness.Region.class)))
                .speed())
        .contains(new Enclosure(w.lo(), w.hi()));
    assertThat(RangeBounds.speed(growth, List.of(new RangeWitness.Region(List.of(narrow)))).speed())
        .isEmpty();
  }

  @Test
  void aTreeMayBeJustSoDeep() {
    Model box = Models.example("standard-incidence", "beta=1.5:2");
    Witness.CriticalSpeed fast = critical(box, "beta", 1);
    List<Step> steps =
        new ArrayList<>(
            Collections.nCopies(RangeBound.MAX_DEPTH - 1, new Pin(List.of(), List.of(), ENTRIES)));
    steps.addAll(List.of(new Pin(List.of(), List.of("beta"), ENTRIES), above(fast)));
    RangeBound<Interval> upper = bound(Threshold.C_STAR, true, fast.hi());
    assertThat(upper.holds(box, steps)).isTrue();
    steps.add(0, new Narrow(above(fast).probes(), fast.hi()));
    assertThat(upper.holds(box, steps)).isFalse();
  }

  /** Against the drift, c* lies from −2 to −1. */
  @Test
  void zeroIsALowerBoundForFreeOnlyWithoutADrift() {
    Model box =
        Models.typed("u", "u = dxx(u) - k * dx(u) + u", "parameters.k = { from = 3, to = 4 }");
    Leaf above =
        new Leaf(List.of(new Witness.Probe(BigDecimal.ONE, List.of(BigDecimal.ONE))), List.of());
    Bounds w =
        new Bounds(Threshold.C_STAR, BigDecimal.ZERO, List.of(), BigDecimal.ONE, List.of(above));
    assertThat(RangeBound.holdsAbove(Settings.enclosed(box, Interval.ARITHMETIC), w)).isTrue();
    assertThat(encloses(box, w)).isFalse();
    assertThat(bound(Threshold.C_STAR, true, new BigDecimal("-0.5")).holds(box, List.of(above)))
        .isFalse();
  }

  @Test
  void bothHalvesOfASplitMustHold() {
    Model box = Models.typed("u", "u = dxx(u) + k * u", "parameters.k = { from = 1, to = 3 }");
    Leaf above =
        new Leaf(
            List.of(new Witness.Probe(new BigDecimal("1.5"), List.of(BigDecimal.ONE))), List.of());
    List<Step> steps = List.of(new Split("k"), above, above);
    assertThat(bound(Threshold.C_STAR, true, new BigDecimal("3.6")).holds(box, steps)).isTrue();
    assertThat(bound(Threshold.C_STAR, true, new BigDecimal("3.4")).holds(box, steps)).isFalse();
  }
}
