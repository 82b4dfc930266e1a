package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.contraction.Collocation;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Checker;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Models;
import org.wavecert.checks.order.Cooperation;
import org.wavecert.checks.order.OnlyEquilibrium;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Interval;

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
    return findings.order().attempts().stream()
        .flatMap(a -> a.hypotheses().stream())
        .filter(check -> !check.proved())
        .map(Check::id)
        .distinct()
        .toList();
  }

  @Test
  void aPushedSpeedIsMinimalAndABistableOneIsThatOfAnEstablishedOutbreak() {
    Findings pushed = Models.selected(Models.example("steep/hadeler-rothe")).findings();
    assertThat(open(pushed)).isEmpty();
    assertThat(pushed.quantity(Quantity.MINIMAL_SPEED))
        .isEqualTo(pushed.quantity(Quantity.FRONT_SPEED))
        .isEqualTo(pushed.quantity(Quantity.SPREADING_SPEED));
    assertThat(pushed.conclusion().allSpeeds()).isTrue();
    Findings bistable = Models.selected(Models.example("steep/nagumo")).findings();
    assertThat(bistable.quantity(Quantity.SPREADING_SPEED))
        .isEqualTo(bistable.quantity(Quantity.FRONT_SPEED));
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
        "u = dxx(u) + u * (1 + u) | | -1 | false"
      })
  void onlyCooperativeLipschitzSystemsKeepOrder(
      String equations, String ahead, String behind, boolean holds) {
    Precisions precisions =
        new Precisions(
            Models.typed("u", equations, ahead == null ? "" : "ahead.v = " + ahead), false);
    Cooperation cooperation =
        new Cooperation(
            WaveEquations.steep(precisions, Interval.ONE, 1).orElseThrow(),
            Lists.map(List.of(behind.split(" ")), x -> Interval.point(Double.parseDouble(x))));
    assertThat(cooperation.obstacle(new StructureChecks(precisions)).isEmpty()).isEqualTo(holds);
  }

  @Test
  void aFrontThatOvershootsDoesNotLieBetweenItsStates() {
    Findings findings = selected("u = dxx(u) + u * (1 - delay(u, 1.5)) * (u - 0.1)");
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
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
    assertThat(findings.conclusion().outbreak()).isEqualTo(Fate.NOT_CLAIMED);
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
    "u * (1 - u) * (u - 0.25), 0.5, false"
  })
  void theChainOfLowerBoundsStopsAtAnyEquilibrium(String reaction, double few, boolean alone) {
    EnclosedSystem<Interval> s =
        new Precisions(Models.typed("u", "u = dxx(u) + " + reaction), false).doubles();
    assertThat(OnlyEquilibrium.holds(s, List.of(Interval.ONE), List.of(1), new double[] {few}))
        .isEqualTo(alone);
    assertThat(OnlyEquilibrium.holds(s, List.of(Interval.ONE), List.of(1), new double[0]))
        .isFalse();
  }

  @Test
  void aLineOfStatesAheadIsNotIsolated() {
    assertThat(
            OnlyEquilibrium.isIsolated(
                new Precisions(Models.typed("u", PUSHED + "; v = dxx(v) + u * (1 - v)"), false)
                    .doubles()))
        .isFalse();
    assertThat(
            OnlyEquilibrium.isIsolated(new Precisions(Models.typed("u", NAGUMO), false).doubles()))
        .isTrue();
  }

  @Test
  void fasterWavesNeedAFrontThatAdvances() {
    Findings findings = selected(PUSHED + " - 3 * dx(u)");
    assertThat(open(findings)).containsExactly("order.wind");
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

  @Test
  void withoutItsWitnessNothingIsSaidOfOrder() {
    Proof proof = Models.selected(Models.example("steep/nagumo"));
    Findings findings =
        Checker.check(
            proof.findings().thresholds().precisions(),
            Optional.empty(),
            proof.witnesses().stream().filter(w -> !(w instanceof Witness.Order)).toList(),
            Collocation.COLUMNS);
    assertThat(findings.front()).isPresent();
    assertThat(findings.conclusion().keepsOrder()).isFalse();
  }
}
