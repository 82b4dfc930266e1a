package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.contraction.ConservedTotals;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Models;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.SteepFront;
import org.wavecert.theories.front.Total;

/** Fronts that end on a line of equilibria. */
class TotalsTest {
  private static final String ENDS = "contraction.ends";

  /** Here S = 1 − I, and 2I solves Fisher's equation. */
  private static final String SIS =
      "S = dxx(S) - 12 * S * I + 6 * I; I = dxx(I) + 12 * S * I - 6 * I";

  private static double[] numbers(String text) {
    return Arrays.stream(text.trim().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Each total is its pivot and then its weights. The speed is 2. */
  private static Optional<StateBehind> state(String equations, String totals, String guess) {
    WaveEquations wave =
        SteepFront.equations(Settings.of(Fronts.model(equations), false), Interval.point(2), 1);
    List<Witness.Total> witnesses =
        Arrays.stream(totals.split(","))
            .map(TotalsTest::numbers)
            .map(
                x ->
                    new Witness.Total(
                        (int) x[0],
                        Arrays.stream(x).skip(1).mapToObj(BigDecimal::valueOf).toList()))
            .toList();
    return Undecided.attempt(() -> Total.behind(wave, numbers(guess), witnesses));
  }

  @Test
  void theTubeHoldsTheExactFront() {
    Findings findings = Fronts.of(SIS, "5").findings();
    assertThat(findings.front().orElseThrow().width().doubleValue()).isLessThan(1e-8);
    for (int xi = -8; xi <= 12; xi++) {
      Interval infected =
          Interval.ONE.div(Interval.point(2).sqrt().add(Interval.point(-xi).exp()).sqr());
      List<Interval> exact = List.of(Interval.ONE.sub(infected), infected);
      for (int k = 0; k < 2; k++) {
        Interval tube = findings.tube().orElseThrow().enclose(k, Interval.point(xi));
        assertThat(tube.sub(exact.get(k)).contains(0)).as("%s at %s", k, xi).isTrue();
      }
    }
  }

  /** With S = 1 − I the reaction is 16 I (I − ¼)(¾ − I), whose front has the speed √½. */
  @Test
  void aBistableFrontHasItsExactSpeed() {
    Findings findings =
        Models.selected(
                Fronts.model(
                    "S = dxx(S) - 16 * S * I^2 + 3 * I; I = dxx(I) + 16 * S * I^2 - 3 * I"))
            .findings();
    Interval speed = findings.quantity(Quantity.FRONT_SPEED).orElseThrow().toInterval();
    assertThat(speed.sqr().contains(0.5)).isTrue();
    assertThat(speed.width()).isLessThan(1e-7);
  }

  /** With the leak there is no such wave, though every bound of the contraction would hold. */
  @Test
  void aTotalThatLeaksOrIsLeftOutProvesNothing() {
    Fronts front = Fronts.of(SIS, "5");
    String leaking = SIS.replace("+ 6 * I", "+ 6 * I - 1e-30 * I");
    assertThat(new Fronts(Models.prove(Fronts.model(leaking), "5"), front.witness()).failure())
        .isEqualTo(ENDS);
    assertThat(front.set("ansatz.totals", List.of()).failure()).isEqualTo(ENDS);
    assertThat(front.set("ansatz.behind", new double[] {0.5, 0.500001}).failure()).isEqualTo(ENDS);
    assertThat(front.<double[]>with("radii", r -> new double[] {r[0], r[1], 0}).failure())
        .isEqualTo("contraction.residual");
  }

  /** The states follow by hand from Σ ℓwU + Σ ℓ E[Z] A. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S = 9 * dxx(S) + I - 2 * S * I; I = dxx(I) + 2 * S * I - I | 1 1 1 | 0.5 0.5 | true",
        "S = I - 2 * S * I; I = 2 * S * I - I | 2 3 3 | 0.5 0.5 | true",
        "S = I - 2 * S * I; I = 2 * S * I - I | 1 1 1 | 0.5 0.6 | false",
        // The weights are not conserved, too few, or 0 at the pivot; or there is no such pivot.
        "S = I - 2 * S * I; I = 2 * S * I - I | 1 1 2 | 0.5 0.25 | false",
        "S = I - 2 * S * I; I = 2 * S * I - I | 1 1 | 0.5 0.5 | false",
        "S = I - 2 * S * I; I = 2 * S * I - I | 1 0 0 | 0.5 0.5 | false",
        "S = I - 2 * S * I; I = 2 * S * I - I | 3 1 1 | 0.5 0.5 | false",
        "S = I - 2 * S * I; I = 2 * S * I - I | 1 1 1, 1 1 1 | 0.5 0.5 | false",
        // Below 0 the fields would read the two powers differently.
        "S = I^2 - S * I; I = S * I - I^2 | 1 1 1 | 0.5 0.5 | true",
        "S = I^((pi + 2) - pi) - S * I; I = S * I - I^2 | 1 1 1 | 0.5 0.5 | false",
        // A drift, a delay and a shift each move the state.
        "S = dx(S) + I - 2 * S * I; I = 2 * S * I - I | 1 1 1 | 0.5 0.25 | true",
        "S = dx(S) + I - 2 * S * I; I = 2 * S * I - I | 1 1 1 | 0.5 0.5 | false",
        "S = delay(I, 3) - 2 * S * I; I = 2 * S * I - I | 1 1 1 1 | 0.5 0.125 | true",
        "S = delay(I, 3) - 2 * S * I; I = 2 * S * I - I | 1 1 1 1 | 0.5 0.5 | false",
        "S = delay(I, 3) - 2 * S * I; I = 2 * S * I - I | 1 1 1 0 | 0.5 0.5 | false",
        "S = shift(I, 1) - 2 * S * I; I = 2 * S * I - I | 1 1 1 1 | 0.5 1 | true",
        // R is free, and its step would change a total that weighs it.
        "S = I - 2 * S * I; I = 2 * S * I - I; R = dxx(R) | 1 1 1 0 | 0.5 0.5 0.25 | true",
        "S = I - 2 * S * I; I = 2 * S * I - I; R = dxx(R) | 1 1 1 1 | 0.5 0.25 0.25 | false"
      })
  void onlyAConservedTotalPicksAState(
      String equations, String totals, String guess, boolean picked) {
    assertThat(state(equations, totals, guess).isPresent()).isEqualTo(picked);
  }

  @Test
  void eachPivotBelongsToOneTotal() {
    WaveEquations wave =
        SteepFront.equations(
            Settings.of(
                Fronts.model("S = I - 2 * S * I; I = 2 * S * I - I; A = B - A; B = A - B"), false),
            Interval.ONE,
            1);
    BigDecimal one = BigDecimal.ONE;
    BigDecimal zero = BigDecimal.ZERO;
    Total hosts = new Total(wave, new Witness.Total(1, List.of(one, one, zero, zero)));
    Total others = new Total(wave, new Witness.Total(3, List.of(zero, zero, one, one)));
    Total all = new Total(wave, new Witness.Total(1, List.of(one, one, one, one)));
    assertThat(Total.areConserved(List.of(hosts, others), List.of(0, 1, 2, 3))).isTrue();
    assertThat(Total.areConserved(List.of(all, others), List.of(0, 1, 2, 3))).isFalse();
    assertThat(Total.areConserved(List.of(hosts, others), List.of(0, 1, 3))).isFalse();
  }

  /** Births equal deaths only by their values, and the vectors are counted in thirds. */
  @Test
  void theSearchFindsTwoTotalsFromTheParametersValues() {
    Precisions precisions =
        Settings.of(
            Models.typed(
                "I J",
                "S = I - 4 * S * J; I = 4 * S * J - I;"
                    + " V = b * (V + J / 3) - m * V - 2 * V * I; J = 6 * V * I - m * J",
                "parameters = { b = '1/2', m = 0.5 }",
                "ahead = { S = 1, V = 1 }"),
            false);
    assertThat(ConservedTotals.introduced(precisions, new double[] {1, 1, 1, 1}))
        .containsExactly(new double[] {5.0 / 52, 47.0 / 52, 13.0 / 60, 47.0 / 20}, within(1e-12));
  }
}
