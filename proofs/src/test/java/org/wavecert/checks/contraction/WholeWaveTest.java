package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Quantities;

/** What a proved tube says, against answers that are known in closed form. */
class WholeWaveTest {
  private static void holds(Findings findings, String quantity, double value, double slack) {
    Interval enclosure =
        findings.quantity(Quantities.parse(quantity).orElseThrow()).orElseThrow().toInterval();
    assertThat(value).as(quantity).isBetween(enclosure.lo() - slack, enclosure.hi() + slack);
    assertThat(enclosure.width()).as(quantity).isLessThan(1e-7);
  }

  @Test
  void fishersFrontAtSpeedFiveIsTheExactOne() {
    Findings findings = Fronts.of(Fronts.FISHER, "5").findings();
    EnclosedWave wave = findings.tube().orElseThrow();
    double width = findings.front().orElseThrow().width().doubleValue();
    assertThat(width).isLessThan(1e-8);
    assertThat(findings.front().orElseThrow().wholeLine()).isTrue();
    for (double xi = -300; xi < 300; xi += 0.0371) {
      Interval exact = Interval.ONE.add(Interval.point(-xi).exp()).pow(-2);
      Interval tube = wave.enclose(0, Interval.point(xi));
      assertThat(tube.intersect(exact).isDefined()).as("at %s", xi).isTrue();
      assertThat(tube.width()).isLessThanOrEqualTo(width);
    }
    assertThat(wave.enclose(0, Interval.of(-1, 2)).contains(Interval.of(0.0724, 0.7758))).isTrue();
    assertThat(findings.behind()).isEqualTo(Behind.ENDEMIC);
    holds(findings, "behind.u", 1, 0);
    holds(findings, "peak.u", 1, 0);
    holds(findings, "trough.u", 1, 0);
    assertThat(findings.quantity(Quantity.Kind.INTEGRAL.of("u"))).isEmpty();
  }

  /** With S at rest, log S∞ = −R0 (1 − S∞) and ∫I = c (1 − S∞) at every speed. */
  @ParameterizedTest
  @CsvSource({"3, 3", "1x, 2"})
  void aWakeThatBurnsOutHasTheFinalSizeOfKermackAndMcKendrick(String speed, double c) {
    double left = 0.2;
    for (int k = 0; k < 100; k++) {
      left = Math.exp(-2 * (1 - left));
    }
    Findings findings = Fronts.of(Fronts.BURNING, speed).findings();
    assertThat(findings.behind()).isEqualTo(Behind.EXTINCT);
    holds(findings, "behind.S", left, 1e-15);
    holds(findings, "trough.S", left, 1e-15);
    holds(findings, "peak.S", 1, 0);
    holds(findings, "behind.I", 0, 0);
    holds(findings, "trough.I", 0, 0);
    holds(findings, "integral.I", c * (1 - left), 1e-14);
  }

  @Test
  void aWakeInWhichOnlySomeOfTheInfectedPersistIsNotCalledEndemic() {
    Model model =
        Models.typed(
            "E I",
            "S = dxx(S) - S * I; E = dxx(E) + S * I - 2 * E; I = dxx(I) + 2 * E",
            "ahead.S = 1");
    Findings findings =
        FrontProver.certify(
                model,
                new SpeedChoice.Multiple(new BigDecimal(2)),
                0,
                FrontProver.Method.CONTRACTION)
            .proof()
            .findings();
    holds(findings, "behind.E", 0, 0);
    holds(findings, "behind.I", 1, 0);
    assertThat(findings.behind()).isEqualTo(Behind.NOT_CLAIMED);
  }

  @Test
  void thePeakAndTheTroughAreThoseOfTheTube() {
    Findings findings = Fronts.of("u = dxx(u) + u * (1 - delay(u, 0.8))", "2.4").findings();
    EnclosedWave wave = findings.tube().orElseThrow();
    double[] u =
        IntStream.range(0, 400_000)
            .mapToDouble(j -> wave.enclose(0, Interval.point(j * 1e-4)).mid())
            .toArray();
    int top =
        IntStream.range(0, u.length)
            .boxed()
            .max(Comparator.comparingDouble(j -> u[j]))
            .orElseThrow();
    double low = Arrays.stream(u, top, u.length).min().orElseThrow();
    assertThat(low).isLessThan(0.999);
    holds(findings, "peak.u", u[top], 1e-9);
    holds(findings, "trough.u", low, 1e-9);
  }

  @Test
  void theFrontAtTheLinearSpeedMakesItMinimal() {
    // Pulled, but not sublinear.
    String allee = "u = dxx(u) + u * (1 - u) * (1 + 1.2 * u)";
    Fronts front = Fronts.of(allee, "1x");
    assertThat(front.proof().findings().isMinimal()).isFalse();
    assertThat(front.findings().isMinimal()).isTrue();
    Findings faster = Fronts.of(allee, "2.5").findings();
    assertThat(faster.isMinimal()).isFalse();
    assertThat(faster.quantity(Quantity.MINIMAL_SPEED).orElseThrow().hi())
        .isEqualByComparingTo("2.5");
    Findings findings = Fronts.of(Fronts.FISHER, "1x").findings();
    // u e^{−λξ} = −ξ + constant, far ahead.
    DoubleUnaryOperator scaled =
        xi ->
            findings.tube().orElseThrow().enclose(0, Interval.point(xi)).mid()
                * Math.exp(-Math.sqrt(6) * xi);
    assertThat(scaled.applyAsDouble(-10) - scaled.applyAsDouble(-9)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = dxx(u) + 6 * u * (1 - u) | 1.001x",
        "u = dxx(u) + 6 * u * (1 - u) | 1.00001x",
        "u = dxx(u) - u + 6 * delay(u * exp(-u), 1.5) | 1x",
        "u = 0.3 * dx(u) + shift(u, 1) + shift(u, -1) - 2 * u + u * (1 - u) | 1.3x",
        "u = dxx(u) + u * (1 - u - 1.5 * v); v = dxx(v) + u - v | 1.2x",
        "S = dxx(S) - 3 * S * I / (S + I + R); I = dxx(I) + 3 * S * I / (S + I + R) - I; R = I | 1.5x"
      })
  void otherFrontsAreProved(String equations, String speed) {
    assertThat(Fronts.of(equations, speed).findings().front().orElseThrow().width().doubleValue())
        .isLessThan(1e-7);
  }
}
