package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.Models;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.columns.Collocation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.SteepFront;
import org.wavecert.theories.front.WholeWave;
import org.wavecert.theories.order.Between;
import org.wavecert.theories.order.Cooperation;
import org.wavecert.theories.order.OnlyEquilibrium;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.signs.SignChecks;
import org.wavecert.theories.statement.ThresholdWitness;

/** The theorems on systems that keep order, and a false twin of each hypothesis. */
class OrderTest {
  private static final String NAGUMO = "u = dxx(u) + u * (1 - u) * (u - 0.25)";
  private static final String PUSHED = "u = dxx(u) + u * (1 - u) * (1 + 8 * u)";

  private static Findings selected(String equations, String... more) {
    return Models.selected(Models.typed("u", equations, more)).findings();
  }

  /** The hypotheses that the theorems which were tried still lack. */
  private static List<String> open(Findings findings) {
    assertThat(findings.front()).isPresent();
    return OrderTheory.of(findings).attempts().stream()
        .flatMap(a -> a.hypotheses().stream())
        .filter(check -> !check.proved())
        .map(Check::id)
        .distinct()
        .toList();
  }

  @Test
  void aPushedSpeedIsMinimalAndABistableOneIsTheOnlyOne() {
    Findings pushed = Models.selected(Models.example("steep/hadeler-rothe")).findings();
    assertThat(open(pushed)).isEmpty();
    assertThat(pushed.quantity(Quantity.MINIMAL_SPEED))
        .isEqualTo(pushed.quantity(Quantity.FRONT_SPEED))
        .isEqualTo(pushed.quantity(Quantity.SPREADING_SPEED));
    assertThat(pushed.conclusion().allSpeeds()).isTrue();
    Findings bistable = Models.selected(Models.example("steep/nagumo")).findings();
    assertThat(bistable.applies(Theorem.Name.ONLY_SPEED)).isTrue();
    assertThat(bistable.quantity(Quantity.MINIMAL_SPEED)).isEmpty();
    assertThat(bistable.conclusion().allSpeeds()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = dxx(u) + u * (1 - u - 2 * v); v = dxx(v) + v * (1 - v - 3 * u) | 1 | 1 0 | true",
        "u = dxx(u) + u * (1 - u + 2 * v); v = dxx(v) + v * (1 - v - 3 * u) | 1 | 1 0 | false",
        "u = dxx(u) + u * (1 - u - 2 * v); v = dxx(v) + v * (1 - v - 3 * u * (u - 1e-9)) | 1 | 1 0 | false",
        "u = dxx(u) + u * (1 - u - 2 * v); v = dxx(v) + v * (1 - v) | 1 | 1 1 | false",
        "u = dxx(u) - u + 3 * delay(u^2 * exp(-u), 1) | | 1.99 | true",
        "u = dxx(u) - u + 3 * delay(u^2 * exp(-u), 1) | | 2.001 | false",
        "u = dxx(u) - u / 2 + (1 - u) * delay(u^2, 1) | | 1 | true",
        "u = dxx(u) - u / 2 + (1 - u) * delay(u^2, 1) | | 1.000001 | false",
        "u = dxx(u) + u * (1 - delay(u, 1)) | | 1 | false",
        "u = dxx(u) + u * (1 - u) / (u - 0.3)^2 | | 1 | false",
        "u = dxx(u) + u * (1 - u) * sqrt((u - 0.3)^2) | | 1 | false",
        "u = dxx(u) + u * (1 - u) * min(u, 0.3) | | 1 | true",
        "u = dxx(u) - u + delay(min(2 * u, 1), 1) | | 1 | true",
        "u = dxx(u) - u + delay(min(2 * u, 2 - u), 1) | | 1 | false",
        "u = dxx(u) - u + delay(u + 2 * max(0, 1e-9 - abs(u - 0.3)), 1) | | 1 | false",
        "u = dxx(u) + u * (1 - u) * sqrt(abs(u - 0.3)) | | 1 | false",
        "u = dxx(u) + u * (1 + u) | | -1 | false",
        "u = dxx(u) + u * (1 - u); v = dxx(v) + 1 - v | 1 | 1 1 | false",
        "u = dxx(u) + u * (1 - u); v = dxx(v) + 1 - v - 2 * u | 1 | 1 -1 | false",
        "u = dxx(u) + u * (1 - u) + (u - u) * log((u - 0.5)^2) | | 1 | false",
        "u = dxx(u) - u + delay(exp(u) - 1 - 1.01 * u^2 * exp(u), 1) | | 1 | false",
        "u = dxx(u) + u * (1 - u) - delay(exp(-u) * u^2, 1) | | 1 | false"
      })
  void onlyCooperativeLipschitzSystemsKeepOrder(
      String equations, String ahead, String behind, boolean holds) {
    Precisions precisions = precisions(equations, ahead);
    Cooperation cooperation = cooperation(precisions, behind);
    assertThat(cooperation.obstacle(new StructureChecks(precisions)).isEmpty()).isEqualTo(holds);
  }

  private static Precisions precisions(String equations, String ahead) {
    return Settings.of(
        Models.typed("u", equations, ahead == null ? "" : "ahead.v = " + ahead), false);
  }

  private static Cooperation cooperation(Precisions precisions, String behind) {
    return new Cooperation(
        SteepFront.equations(precisions, Interval.ONE, 1),
        Lists.map(List.of(behind.split(" ")), x -> Interval.point(Double.parseDouble(x))));
  }

  @Test
  void aFrontThatOvershootsDoesNotLieBetweenItsStates() {
    Findings findings = selected("u = dxx(u) + u * (1 - delay(u, 1.6)) * (u - 0.1)");
    assertThat(findings.quantity(Quantity.Kind.PEAK.of("u")).orElseThrow().lo())
        .isGreaterThan(new BigDecimal("1.001"));
    assertThat(Between.holds((WholeWave) findings.tube().orElseThrow(), List.of(1))).isFalse();
    assertThat(findings.conclusion().keepsOrder()).isFalse();
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
    WholeWave honest =
        (WholeWave) Models.selected(Models.example("steep/nagumo")).findings().tube().orElseThrow();
    assertThat(Between.holds(honest, List.of(1))).isTrue();
    assertThat(Between.holds(honest, List.of(-1))).isFalse();
  }

  @Test
  void aSupersolutionThatFallsAheadGivesNoUpperBound() {
    Findings findings =
        Fronts.selected(Models.example("steep/nagumo")).set("steep.kappa", 0.01).findings();
    assertThat(open(findings)).containsExactly("order.stable");
    assertThat(findings.applies(Theorem.Name.ONLY_SPEED)).isFalse();
  }

  /** The front advances with the wind, and yet 0 invades every bounded patch from both sides. */
  @Test
  void aBistableFrontSaysNothingOfAnOutbreak() {
    Findings findings = selected("u = dxx(u) + dx(u) + u * (1 - u) * (u - 0.75)");
    assertThat(findings.quantity(Quantity.FRONT_SPEED).orElseThrow().lo()).isPositive();
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
    assertThat(findings.conclusion().outbreak()).isEqualTo(Fate.NOT_CLAIMED);
  }

  /** There is a wave near 2.15 in which v falls to 0. */
  @Test
  void aWaveThatLeavesTheBoxMayBeSlower() {
    Findings findings =
        Models.selected(
                Models.typed(
                    "u",
                    "u = dxx(u) + u * (1 + 7 * u * v - 8 * u^2); v = dxx(v) + 50 * v * (v - 0.72) * (1 - v) + u * v",
                    "ahead.v = 1"))
            .findings();
    assertThat(findings.applies(Theorem.Name.TAKES_HOLD)).isTrue();
    assertThat(open(findings)).contains("order.beyond");
    assertThat(
            findings
                .quantity(Quantity.MINIMAL_SPEED)
                .orElseThrow()
                .contains(new BigDecimal("2.15")))
        .isTrue();
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = dxx(u) + u * (1 - u) * (1 + 8 * u) * (2 - u) | | 1 | true",
        "u = dxx(u) + u * (1 - u - 2 * v); v = dxx(v) + v * (1 - v - 3 * u) | 1 | 1 0 | true",
        "u = dxx(u) + u * (1 - u - 2 * v); v = dxx(v) + v * (1 - v) * (2 - v) - 3 * u * v | 1 | 1 0 | false",
        "u = dxx(u) - u + 3 * delay(u^2 / (1 + u^2), 1) | | 2 | true",
        "u = dxx(u) - u + 3 * delay(u^2 * exp(-u), 1) | | 1.99 | false",
        "u = dxx(u) - u / 2 + (1 - u) * delay(u^2, 1) | | 1 | true",
        "u = dxx(u) + u * (v - u); v = dxx(v) + 1 - v + u / 2 | 1 | 2 2 | false",
        "u = dxx(u) - u + delay(2 * u + (u - u) * log(3 - u), 1) | | 2 | false",
      })
  void orderMustHoldWhereverAWaveCanGo(
      String equations, String ahead, String behind, boolean holds) {
    Precisions precisions = precisions(equations, ahead);
    Cooperation cooperation = cooperation(precisions, behind);
    StructureChecks algebra = new StructureChecks(precisions);
    assertThat(cooperation.obstacle(algebra)).isEmpty();
    assertThat(cooperation.holdsBeyond(algebra, new SignChecks(precisions)::hasCeiling))
        .isEqualTo(holds);
  }

  /** At the speed 1 a wave need not be continuous. */
  @Test
  void aCompartmentThatIsCarriedAlongLeavesTheMinimalSpeedOpen() {
    Findings findings = selected(PUSHED + "; v = dx(v) + u - v");
    assertThat(open(findings)).contains("order.beyond");
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  /** Waves to 0.1 exist from c* = 2 on. */
  @Test
  void anEquilibriumInTheWayLeavesTheMinimalSpeedOpen() {
    Findings findings = selected("u = dxx(u) + u * (1 - 10 * u) * (1 - 5 * u) * (1 - u)");
    assertThat(open(findings)).containsExactly("order.alone");
    assertThat(findings.quantity(Quantity.FRONT_SPEED).orElseThrow().lo())
        .isGreaterThan(new BigDecimal("2.3"));
    for (Quantity speed : List.of(Quantity.MINIMAL_SPEED, Quantity.SPREADING_SPEED)) {
      assertThat(findings.quantity(speed).orElseThrow().contains(new BigDecimal(2))).isTrue();
    }
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "u * (1 - u) * (1 + 8 * u), 1e-6, true",
    "u * (1 - u) * (1 + 8 * u), 0, false",
    "u * (1 - u) * (1 + 8 * u), 1.5, false",
    "u * (1 - u) * (u - 0.5)^2, 1e-6, false",
    "u * (1 - u) * ((u - 0.5)^2 + 1e-3), 1e-6, true",
    "u * (1 - u) * (u - 1e-7) * (u - 2e-7), 1e-6, false",
    "u * (1 - u) * (u - 0.999) * (u - 0.9999), 1e-6, false",
    "u * (1 - u) * (u - 0.25), 0.5, false",
    "u * (1 - u) * (1 + 8 * u), -1e-6, false",
    "u * (1 - u) * (u - 0.25) * (u - 0.5), 1e-6, false"
  })
  void theChainOfLowerBoundsStopsAtAnyEquilibrium(String reaction, double few, boolean alone) {
    EnclosedSystem<Interval> s =
        Settings.of(Models.typed("u", "u = dxx(u) + " + reaction), false).doubles();
    assertThat(OnlyEquilibrium.holds(s, List.of(Interval.ONE), List.of(1), new double[] {few}))
        .isEqualTo(alone);
    assertThat(OnlyEquilibrium.holds(s, List.of(Interval.ONE), List.of(1), new double[0]))
        .isFalse();
  }

  @Test
  void aLineOfStatesAheadIsNotIsolated() {
    assertThat(
            OnlyEquilibrium.isIsolated(
                Settings.of(Models.typed("u", PUSHED + "; v = dxx(v) + u * (1 - v)"), false)
                    .doubles()))
        .isFalse();
    assertThat(OnlyEquilibrium.isIsolated(Settings.of(Models.typed("u", NAGUMO), false).doubles()))
        .isTrue();
  }

  @Test
  void fasterWavesNeedAFrontThatAdvances() {
    Findings findings = selected(PUSHED + " - 3 * dx(u)");
    assertThat(open(findings)).containsExactly("order.beyond", "order.wind");
    assertThat(findings.conclusion().allSpeeds()).isFalse();
    assertThat(findings.conclusion().outbreak()).isNotEqualTo(Fate.SPREADS);
  }

  /** Without infected, v has a second stable state, to which it can run by itself. */
  @Test
  void fasterWavesNeedTheOthersToRelax() {
    Findings findings =
        selected(PUSHED + "; v = dxx(v) + 2 * u * (1 - v) + v * (1 - v) * (v - 0.6)");
    assertThat(open(findings)).containsExactly("structure.relaxation");
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  /** The front at c* ends in 0.1, and an outbreak that reaches 1 runs at 2.30. */
  @Test
  void theSpeedOfSmallOutbreaksIsNotGivenWhereALargeOneIsFaster() {
    Findings findings =
        FrontProver.certify(
                Models.typed("u", "u = dxx(u) + u * (1 - 10 * u) * (1 - 5 * u) * (1 - u)"),
                new SpeedChoice.Multiple(BigDecimal.ONE),
                0,
                FrontProver.Method.CONTRACTION)
            .proof()
            .findings();
    assertThat(findings.conclusion().keepsOrder()).isTrue();
    assertThat(findings.quantity(Quantity.SPREADING_SPEED).stream())
        .allMatch(c -> c.contains(new BigDecimal("2.3")));
  }

  @Test
  void norThatOfOutbreaksWhichAreNeverSeeded() {
    Findings findings = selected("u = shift(u, 1) - u + u * (1 - u) * (1 + 8 * u)");
    assertThat(findings.applies(Theorem.Name.TAKES_HOLD)).isTrue();
    assertThat(OrderTheory.of(findings).givesTheSpeed()).isFalse();
  }

  @Test
  void withoutItsWitnessNothingIsSaidOfOrder() {
    Proof proof = Models.selected(Models.example("steep/nagumo"));
    Findings findings =
        Checker.check(
            proof.findings().thresholds().precisions(),
            Optional.empty(),
            proof.witnesses().stream().filter(w -> !(w instanceof ThresholdWitness.Order)).toList(),
            Collocation.COLUMNS);
    assertThat(findings.front()).isPresent();
    assertThat(findings.conclusion().keepsOrder()).isFalse();
  }
}
