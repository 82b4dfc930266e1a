package org.wavecert.theories.range;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Threshold;

/** The signs of slopes, beside a point at which the true slope changes its sign. */
class SensitivityTest {
  /** A chain of three stages with R0 = 30k/((1 + k)(4 + k)), which is greatest at k = 2. */
  private static Model chain(double k) {
    return Models.parse(
        """
        model = "general"
        parameters = { k = %s }
        susceptible.S = { diffusion = 1, level = 1 }
        infected.A = { diffusion = 1, removal = 1 }
        infected.B = { diffusion = 1, removal = "1 + k" }
        infected.C = { diffusion = 1, removal = 0.5 }
        transfer = [{ from = "A", to = "B", rate = "k" }, { from = "B", to = "C", rate = 3 }]
        infection = [{ of = "S", by = "C", into = "A", incidence = "5 * S * C" }]
        """
            .formatted(k));
  }

  @ParameterizedTest
  @CsvSource({"0.1, true", "1.99, true", "2.01, false", "30, false"})
  void everySchurComplementHasTheSlopeOfR0(double k, boolean rises) {
    Sensitivity<Interval> slope =
        new Sensitivity<>(chain(k), Interval.ARITHMETIC, Threshold.R0, "k");
    Interval r0 = Interval.point(30 * k / ((1 + k) * (4 + k)));
    for (int pivot = 1; pivot <= 3; pivot++) {
      assertThat(slope.on(Interval.ZERO, r0, new Ranges.Test(pivot, 1)))
          .as("pivot %d", pivot)
          .isEqualTo(new Trend(rises, !rises, true));
    }
    assertThat(slope.on(Interval.ZERO, r0, new Ranges.Test(4, 1))).isEqualTo(Trend.UNKNOWN);
    assertThat(slope.on(Interval.ZERO, r0, new Ranges.Test(0, 1)))
        .matches(trend -> !trend.rises() && !trend.falls());
  }

  /** At c = 1 the transform is exp(k(λ² − λ)), which falls with k for λ < 1 and rises beyond. */
  @ParameterizedTest
  @CsvSource({
    "d_S, 0.5, 0.9, 64, false, true",
    "d_S, 0.5, 1.001, 64, false, false",
    "d_S, 0.999, 2, 64, false, false",
    "d_S, 1.1, 2, 64, true, false",
    "2 - d_S, 0.1, 0.9, 16, true, false",
    "2 - d_S, 0.5, 2, 16, false, false",
    "2 - d_S, 3, 5.9, 1, false, true"
  })
  void thePiecesCoverAllOfLambdaAndNoMore(
      String k, double from, double to, int pieces, boolean rises, boolean falls) {
    Model model =
        Models.nonlocal(
            "shape = 'gaussian', variance = '2 * (%s)'".formatted(k),
            "shape = 'fixed', delay = '%s'".formatted(k));
    Trend trend =
        new Sensitivity<>(model, Interval.ARITHMETIC, Threshold.C_STAR, "d_S")
            .on(Interval.of(from, to), Interval.ONE, new Ranges.Test(0, pieces));
    assertThat(List.of(trend.rises(), trend.falls())).containsExactly(rises, falls);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shape = 'gamma', order = 'd_S', mean = 1     | true
      shape = 'gamma', order = 'd_S', mean = 0     | false
      shape = 'gamma', order = 2, mean = 'd_S - 1' | true
      shape = 'fixed', delay = 'd_S - 1'           | true
      """)
  void aDelayIsStrictEvenAtZeroButItsOrderIsNot(String time, boolean strict) {
    Model model = Models.nonlocal("shape = 'point'", time);
    assertThat(new Sensitivity<>(model, Interval.ARITHMETIC, Threshold.C_STAR, "d_S").termwise())
        .isEqualTo(new Trend(false, true, strict));
  }

  @Test
  void aTransformOfNoInfectionIsNotStrict() {
    Model silent = Models.example("standard-incidence", "beta=0", "tau=1:2");
    assertThat(
            new Sensitivity<>(silent, Interval.ARITHMETIC, Threshold.C_STAR, "tau")
                .termwise()
                .strict())
        .isFalse();
  }

  @Test
  void theSchurComplementNeedsNegativePivots() {
    Model model = Models.example("two-group-latent", "beta[1][2]=0.08:0.09");
    Sensitivity<Interval> slope =
        new Sensitivity<>(model, Interval.ARITHMETIC, Threshold.R0, "beta[1][2]");
    Ranges.Test test = new Ranges.Test(1, 1);
    assertThat(slope.on(Interval.ZERO, Interval.point(5.4), test))
        .isEqualTo(new Trend(true, false, true));
    assertThat(slope.on(Interval.ZERO, Interval.ONE, test)).isEqualTo(Trend.UNKNOWN);
    assertThat(slope.on(Interval.of(-1, 1), Interval.point(5.4), test)).isEqualTo(Trend.UNKNOWN);
    assertThat(slope.on(Interval.ZERO, Interval.point(-5.4), test)).isEqualTo(Trend.UNKNOWN);
  }

  @Test
  void aTrendIsStrictOnlyIfItWasAndTheConditionHolds() {
    Trend strict = new Trend(true, false, true);
    Trend weak = new Trend(true, false, false);
    assertThat(strict.strictOnlyIf(true)).isEqualTo(strict);
    assertThat(strict.strictOnlyIf(false)).isEqualTo(weak);
    assertThat(weak.strictOnlyIf(true)).isEqualTo(weak);
  }

  /** The parameter k lies from 1 to 2, and m from −k to k. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k * dx(u) + u | true | false",
        "-k * dx(u) + k * u | false | false",
        "k * u - k * delay(u, 1) + 3 * delay(u, 1) | false | false",
        "(m + 3) * u | false | false",
        "H(u) | false | false",
        "(k - 1) * u + u | true | false"
      })
  void everyTermThatMovesCounts(String rate, boolean rises, boolean falls) {
    Model model =
        Models.typed(
            "u",
            "u = dxx(u) + " + rate,
            "parameters = { k = { from = 1, to = 2 }, m = { from = '-k', to = 'k' } }",
            rate.contains("H")
                ? "kernels.H = { space = { shape = 'heat', diffusion = 1 }, time = { shape = 'fixed', delay = 'k' } }"
                : "");
    Trend trend = new Sensitivity<>(model, Interval.ARITHMETIC, Threshold.C_STAR, "k").termwise();
    assertThat(List.of(trend.rises(), trend.falls())).containsExactly(rises, falls);
  }

  @Test
  void onTwoSetsATrendIsTheWeakerOne() {
    Trend strict = new Trend(true, false, true);
    for (Trend other : List.of(Trend.UNKNOWN, Trend.FLAT)) {
      assertThat(List.of(strict.union(other), other.union(strict)))
          .containsOnly(new Trend(other.rises(), false, false));
    }
    assertThat(new Trend(false, true, true).union(strict).falls()).isFalse();
  }
}
