package org.wavecert.checks.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wavecert.checks.Models.decimals;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.forged;
import static org.wavecert.checks.Models.prove;
import static org.wavecert.checks.Models.times;
import static org.wavecert.checks.Models.verdict;
import static org.wavecert.checks.Models.witness;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Big;
import org.wavecert.checks.Models;
import org.wavecert.checks.Truth;
import org.wavecert.checks.logic.Verification;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.NextGeneration;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.RhoBounds;
import org.wavecert.theories.endemic.Krawczyk;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.statement.ThresholdWitness;

/** Each threshold lemma proves what is true, and not its false twins. */
class ThresholdsTest {
  private final Proof recruitment = prove(example("two-group-recruitment"), "1.2x");

  /** σ(λ, c) = λ² − cλ + 1, so c* = 2 and λ* = 1. */
  private final EnclosedSystem<Interval> parabola =
      Settings.of(example("no-delay"), false).doubles();

  private static List<Probe> probes(double... lambdas) {
    return decimals(lambdas).stream().map(lambda -> new Probe(lambda, decimals(1))).toList();
  }

  private static Enclosure between(double lo, double hi) {
    return new Enclosure(BigDecimal.valueOf(lo), BigDecimal.valueOf(hi));
  }

  @net.jqwik.api.Property(tries = 40, seed = "1")
  void whatIsProvedOfARandomModelIsTrue(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = Models.random(random, 5);
    Proof proof = prove(model, random.nextBoolean() ? "0.99x" : "1.3x");
    Truth truth = new Truth(model);
    truth.assertTrue(proof.certificate(), Map.of());
    assertThat(Models.named(proof.findings().quantities())).containsKey("R0");
    assertThat(proof.findings().quantities().containsKey(Quantity.LAMBDA_STAR))
        .isEqualTo(Big.ONE.less(truth.rho(Big.ZERO, Big.ZERO)));
    proof
        .findings()
        .thresholds()
        .eta()
        .ifPresent(
            eta -> {
              Big c = new Big(((Speed.Given) proof.findings().speed().orElseThrow()).value());
              List<Big> exact =
                  truth.nullVector(
                      truth.root(
                          Truth.middle(proof.findings().quantities().get(Quantity.LAMBDA_1)), c),
                      c);
              for (int i = 0; i < eta.size(); i++) {
                Truth.assertHolds("eta", Enclosure.of(eta.get(i)), exact.get(i));
              }
            });
  }

  @Test
  void aFalseBoundOnR0IsNotProved() {
    Witness.Reproduction w = witness(recruitment, Witness.Reproduction.class);
    BigDecimal high = times(w.hi(), 2);
    BigDecimal low = times(w.lo(), 0.5);
    assertThat(
            forged(
                    recruitment,
                    new Witness.Reproduction(0, BigDecimal.ZERO, List.of(), high, w.hiVector()))
                .quantities()
                .get(Quantity.R0))
        .isEqualTo(new Enclosure(BigDecimal.ZERO, high));
    for (Witness.Reproduction twin :
        List.of(
            new Witness.Reproduction(0, w.hi(), w.loVector(), high, w.hiVector()),
            new Witness.Reproduction(0, low, w.loVector(), w.lo(), w.hiVector()),
            new Witness.Reproduction(
                0, BigDecimal.ZERO, w.loVector(), BigDecimal.ZERO, w.hiVector()),
            new Witness.Reproduction(0, BigDecimal.ZERO, w.loVector(), low.negate(), w.hiVector()),
            new Witness.Reproduction(0, BigDecimal.ZERO, w.loVector(), low, decimals(1, -1)),
            new Witness.Reproduction(0, BigDecimal.ZERO, w.loVector(), low, decimals(1, 0)),
            new Witness.Reproduction(0, BigDecimal.ZERO, w.loVector(), high, decimals(1)),
            new Witness.Reproduction(-1, w.lo(), w.loVector(), w.hi(), w.hiVector()),
            new Witness.Reproduction(
                Precisions.MAX_DIGITS + 1, w.lo(), w.loVector(), w.hi(), w.hiVector()))) {
      assertThat(Models.named(forged(recruitment, twin).quantities()))
          .as("%s", twin)
          .doesNotContainKey("R0");
      assertThat(verdict(forged(recruitment, twin), "enclosure.R0")).isEqualTo(Verdict.UNDECIDED);
    }
  }

  @Test
  void aFalseBoundOnTheCriticalSpeedIsNotProved() {
    Witness.CriticalSpeed w = witness(recruitment, Witness.CriticalSpeed.class);
    for (Witness.CriticalSpeed twin :
        List.of(
            new Witness.CriticalSpeed(0, w.scale(), w.hi(), w.below(), times(w.hi(), 2), w.above()),
            new Witness.CriticalSpeed(
                0, w.scale(), times(w.lo(), 1 - 1e-12), w.below(), w.lo(), w.above()),
            new Witness.CriticalSpeed(0, w.scale(), w.hi(), w.below(), w.lo(), w.above()),
            new Witness.CriticalSpeed(0, w.scale(), BigDecimal.ZERO, w.below(), w.hi(), w.above()),
            new Witness.CriticalSpeed(0, decimals(1, -1), w.lo(), w.below(), w.hi(), w.above()),
            new Witness.CriticalSpeed(
                0, w.scale(), w.lo(), w.below().subList(0, 2), w.hi(), w.above()),
            new Witness.CriticalSpeed(0, w.scale(), w.lo(), w.below(), w.hi(), List.of()))) {
      assertThat(Models.named(forged(recruitment, twin).quantities()))
          .as("%s", twin)
          .doesNotContainKeys("c_star", "lambda_star");
    }
    assertThat(
            Models.named(
                forged(
                        recruitment,
                        new Witness.CriticalSpeed(
                            0, w.scale(), w.lo(), w.below(), w.hi(), w.above().subList(1, 2)))
                    .quantities()))
        .containsKey("c_star")
        .doesNotContainKey("lambda_star");
  }

  /** At c = 2.02, σ is negative on (0.868, 1.152). Every probe here has σ > 0. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3, 0.5",
    "1.5, 2, 2.5",
    "0, 0.8, 2",
    "0, 1.2, 2",
    "0.79, 0.8, 1.3",
    "0.7, 1.2, 1.21",
    "0.5, 0.8, 0.4",
    "1.6, 1.2, 1.5",
    "0.4, 0.8, 0.5",
    "0.8, 0.8, 1.3",
    "0.7, 1.2, 1.2",
    "0.1, 0.2, 1.9",
    "0.1, 1.8, 1.9"
  })
  void positiveProbesAroundADipProveNothing(double a, double m, double b) {
    assertThat(
            Convexity.positiveEverywhere(
                parabola, Interval.point(2.02), decimals(1), probes(a, m, b)))
        .isFalse();
  }

  @Test
  void theSecantsMustReachTheOuterProbes() {
    Interval c = Interval.point(1.98);
    assertThat(Convexity.positiveEverywhere(parabola, c, decimals(1), probes(0.9, 1, 1.1)))
        .isTrue();
    assertThat(Convexity.positiveEverywhere(parabola, c, decimals(1), probes(0.85, 1, 1.1)))
        .isTrue();
    assertThat(Convexity.positiveEverywhere(parabola, c, decimals(1), probes(0.7, 1, 1.1)))
        .isFalse();
    // With the rows' signs turned, σ < 0 would pass for σ > 0.
    assertThat(Convexity.positiveEverywhere(parabola, c, decimals(0), probes(0.9, 1, 1.1)))
        .isFalse();
  }

  @Test
  void aRootNeedsItsOwnSignChange() {
    BigDecimal c = new BigDecimal("2.5");
    assertThat(Convexity.root(parabola, new Enclosure(c, c), probes(0.4, 0.6), true))
        .contains(between(0.4, 0.6));
    assertThat(Convexity.root(parabola, new Enclosure(c, c), probes(1.9, 2.1), false))
        .contains(between(1.9, 2.1));
    for (List<Probe> twin :
        List.of(
            probes(0.3, 0.4),
            probes(0.6, 0.7),
            probes(1.9, 2.1),
            probes(2.1, 1.9),
            probes(-1, 0.6),
            probes(0.4),
            probes(0.4, 0.4))) {
      assertThat(Convexity.root(parabola, new Enclosure(c, c), twin, true)).isEmpty();
    }
    for (List<Probe> twin :
        List.of(probes(0.4, 0.6), probes(0.6, 0.4), probes(2.1, 2.2), probes(1.8, 1.9))) {
      assertThat(Convexity.root(parabola, new Enclosure(c, c), twin, false)).isEmpty();
    }
    Function<List<Probe>, Optional<Enclosure>> tangency =
        above ->
            Convexity.tangency(
                parabola,
                new Witness.CriticalSpeed(0, decimals(1), BigDecimal.ONE, List.of(), c, above));
    assertThat(tangency.apply(probes(0.4, 0.6, 2.1))).contains(between(0.4, 2.1));
    assertThat(tangency.apply(probes(0.4, 0.6, 0.7))).isEmpty();
    assertThat(tangency.apply(probes(1.1, 1.5, 2.1))).isEmpty();
  }

  @Test
  void aNullVectorNeedsAPivotThatLeavesAnMMatrix() {
    Witness.Roots w = witness(recruitment, Witness.Roots.class);
    for (int pivot = 0; pivot <= 3; pivot++) {
      assertThat(
              forged(recruitment, new Witness.Roots(0, w.first(), w.second(), pivot))
                  .thresholds()
                  .eta()
                  .isPresent())
          .isEqualTo(pivot == 1 || pivot == 2);
    }
    EnclosedSystem<Interval> setting = Settings.of(recruitment.findings().model(), false).doubles();
    assertThat(Convexity.nullVector(setting, between(1, 1), between(0, 1), 0)).isEmpty();
    assertThat(
            Models.named(
                forged(recruitment, new Witness.Roots(0, w.second(), w.first(), 1)).quantities()))
        .doesNotContainKeys("lambda_1", "lambda_2");
  }

  @Test
  void aSpeedAtADoubleRootIsNeverCalledTooSlow() {
    Findings findings = prove(example("no-delay"), "2").findings();
    assertThat(findings.wave()).isIn(Wave.UNDECIDED, Wave.EXISTS);
    assertThat(Side.of(between(2, 2), between(2, 3)))
        .containsExactlyInAnyOrder(Side.BELOW, Side.AT);
    assertThat(Side.of(between(3, 3), between(2, 3)))
        .containsExactlyInAnyOrder(Side.AT, Side.ABOVE);
    assertThat(Side.of(between(1, 4), between(2, 3))).isEqualTo(Side.ANY);
    assertThat(Side.symbol(Set.of(Side.BELOW, Side.AT))).isEqualTo("≤");
  }

  @Test
  void aBoxWithoutAnEndemicStateIsNotProved() {
    ThresholdWitness.Endemic w = witness(recruitment, ThresholdWitness.Endemic.class);
    List<List<BigDecimal>> zero = Collections.nCopies(4, decimals(0, 0, 0, 0));
    List<BigDecimal> moved =
        Lists.tabulate(
            4,
            i -> i < 3 ? w.centre().get(i) : w.centre().get(i).add(times(w.radius().get(i), 2.5)));
    List<BigDecimal> far = Lists.map(w.centre(), x -> times(x, 2));
    List<BigDecimal> small = decimals(1e-3, 1e-3, 1e-3, 1e-3);
    for (ThresholdWitness.Endemic twin :
        List.of(
            new ThresholdWitness.Endemic(0, moved, w.radius(), w.inverse()),
            new ThresholdWitness.Endemic(0, far, small, zero),
            new ThresholdWitness.Endemic(
                0, far, small, Lists.map(w.inverse(), row -> Lists.map(row, x -> times(x, 1e-9)))),
            new ThresholdWitness.Endemic(
                0, w.centre(), Lists.map(w.radius(), BigDecimal::negate), w.inverse()),
            new ThresholdWitness.Endemic(0, w.centre().subList(0, 3), w.radius(), w.inverse()),
            new ThresholdWitness.Endemic(0, w.centre(), w.radius().subList(0, 3), w.inverse()),
            new ThresholdWitness.Endemic(0, w.centre(), w.radius(), w.inverse().subList(0, 3)),
            new ThresholdWitness.Endemic(
                0, w.centre(), w.radius(), Collections.nCopies(4, decimals(1))))) {
      assertThat(Models.named(forged(recruitment, twin).quantities()))
          .doesNotContainKey("endemic.I2");
      assertThat(verdict(forged(recruitment, twin), "enclosure.endemic"))
          .isEqualTo(Verdict.UNDECIDED);
    }
  }

  @Test
  void theDiseaseFreeStateIsNotEndemic() {
    // The Jacobian at (1, 0) is [[−0.1, −1.3], [0, 1]], so Krawczyk's test itself succeeds there.
    List<List<BigDecimal>> inverse = List.of(decimals(-10, -13), decimals(0, 1));
    assertThat(
            Krawczyk.box(
                parabola,
                new ThresholdWitness.Endemic(0, decimals(1, 0), decimals(1e-6, 1e-6), inverse)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-group-recruitment", "seir", "host-vector"})
  void theJacobianIsTheFieldsDerivative(String name) {
    EnclosedSystem<Interval> s = Settings.of(example(name), false).doubles();
    int n = EnclosedForm.of(s).generalForm().names().size();
    List<Interval> x = Lists.tabulate(n, i -> Interval.point(0.3 + 0.2 * i));
    for (int j = 0; j < n; j++) {
      List<Interval> moved = new ArrayList<>(x);
      moved.set(j, x.get(j).add(Interval.point(1e-7)));
      for (int i = 0; i < n; i++) {
        double slope = s.field(moved).get(i).sub(s.field(x).get(i)).mid() / 1e-7;
        assertThat(s.jacobian(x).get(i, j).mid()).isCloseTo(slope, within(1e-5));
      }
    }
  }

  @Test
  void boundsOnRhoMustCoverTheBox() {
    // ρ = 1.3/(0.3 + cλ − λ²) ranges over [0.51, 1.24] here.
    Enclosure lambda = between(0.5, 1.5);
    Enclosure c = between(2, 3);
    Function<Double, RhoBounds.Bound> bound =
        x -> new RhoBounds.Bound(BigDecimal.valueOf(x), decimals(1));
    BiFunction<Double, Double, RhoBounds.Cell> cell =
        (to, x) -> new RhoBounds.Cell(BigDecimal.valueOf(to), bound.apply(x));
    RhoBounds.Bound top = bound.apply(1.24);
    List<RhoBounds.Cell> cells = List.of(cell.apply(1.0, 0.4), cell.apply(1.5, 0.3));
    assertThat(rho(lambda, c, top, bound.apply(1.3), cells)).contains(between(0.3, 1.3));
    assertThat(rho(lambda, c, bound.apply(1.23), top, cells)).isEmpty();
    assertThat(rho(lambda, c, top, bound.apply(1.23), cells)).isEmpty();
    assertThat(rho(lambda, c, top, top, cells.subList(0, 1))).isEmpty();
    assertThat(rho(lambda, c, top, top, List.of())).isEmpty();
    assertThat(rho(lambda, c, top, top, List.of(cell.apply(1.5, 0.52)))).isEmpty();
    assertThat(rho(between(0.5, 3), c, top, bound.apply(1e9), List.of(cell.apply(3.0, 0.0))))
        .isEmpty();
    assertThat(
            NextGeneration.defined(NextGeneration.at(parabola, Interval.point(-0.1), Interval.ONE)))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(
            NextGeneration.defined(
                NextGeneration.at(parabola, Interval.point(0.1), Interval.point(-1))))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void decimalsCheckTheSameWitnessesAndGoFurther() {
    Verification again = Checker.verify(recruitment.certificate(), true);
    assertThat(again.accepted()).as(again.reason()).isTrue();
    Proof fine = Prover.certify(recruitment.findings().model(), new SpeedChoice.Any(), 30);
    new Truth(fine.findings().model()).assertTrue(fine.certificate(), Map.of());
    assertThat(fine.findings().quantities().get(Quantity.C_STAR).relativeWidth()).isLessThan(1e-30);
    Precisions decimal = Settings.of(example("no-delay"), true);
    assertThat(decimal.at(0).orElseThrow().of(1)).isInstanceOf(DecimalInterval.class);
    assertThat(decimal.<Object>first(s -> Optional.of(s.of(1))))
        .containsInstanceOf(DecimalInterval.class);
    assertThat(decimal.at(Precisions.MAX_DIGITS)).isPresent();
  }

  @Test
  void onePointsWitnessesDoNotServeARange() {
    Model point = example("no-delay");
    Precisions range = Settings.of(Models.withRange(point, "beta", "1.2", "1.4"), false);
    Proof proof = prove(point, "2.05");
    Findings findings = Checker.check(range, proof.findings().speed(), proof.witnesses());
    assertThat(findings.quantities()).isEmpty();
    assertThat(findings.wave()).isEqualTo(Wave.UNDECIDED);
  }

  /** Two infections of slope 1, and a third whose only share goes to a removed compartment. */
  private static EnclosedSystem<Interval> threeInfections(String first, String second) {
    Model model =
        Models.parse(
            """
            model = "general"
            susceptible.S = { diffusion = 1, level = 1 }
            infected.I = { diffusion = 1, removal = 1 }
            removed.R = { diffusion = 1, removal = 1 }
            infection = [
              { of = "S", by = "I", into = "I", incidence = "S * I", %s },
              { of = "S", by = "I", into = "I", incidence = "S * I", %s },
              { of = "S", by = "I", into = "R", incidence = "5 * S * I" },
            ]
            """
                .formatted(first, second));
    return Settings.of(model, false).doubles();
  }

  @ParameterizedTest
  @ValueSource(strings = {"contact", "latency"})
  void eachInfectionHasItsOwnTransform(String kernel) {
    String delay = kernel + " = { time = { shape = 'fixed', delay = %d } }";
    EnclosedSystem<Interval> s = threeInfections(delay.formatted(1), delay.formatted(2));
    assertThat(s.linear().infections(Interval.ONE, Interval.ONE).get(0, 0).mid())
        .isCloseTo(Math.exp(-1) + Math.exp(-2), within(1e-14));
  }

  @Test
  void whatGoesToARemovedCompartmentIsALossOnly() {
    EnclosedSystem<Interval> s = threeInfections("survival = 1", "survival = 1");
    assertThat(s.linear().infectionsAtRest().get(0, 0)).isEqualTo(Interval.point(2));
    assertThat(s.field(List.of(Interval.ONE, Interval.ONE)))
        .containsExactly(Interval.point(-7), Interval.ONE);
  }

  private Optional<Enclosure> rho(
      Enclosure lambda,
      Enclosure c,
      RhoBounds.Bound left,
      RhoBounds.Bound right,
      List<RhoBounds.Cell> cells) {
    return RhoBounds.of(
            Settings.linear(Settings.of(parabola.model(), false)),
            0,
            lambda,
            c,
            List.of(left, right),
            cells)
        .map(RhoBounds::value);
  }
}
