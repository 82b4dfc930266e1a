package org.wavecert.theories.ahead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;

/** The state that a guess stands for. */
class SolvedStateTest {
  private static Model model(String reaction, String guess, String k) {
    return Models.typed(
        "I",
        "S = " + reaction + " - S * I; I = dxx(I) + S * I - I",
        "ahead.S = '" + guess + "'",
        "parameters.k = " + k);
  }

  private static Interval state(Model model) {
    return SolvedState.of(model)
        .in(Interval.ARITHMETIC, model.constants().in(Interval.ARITHMETIC))
        .get(0);
  }

  /** A state within 1% of the guess is meant. Otherwise it is the one to which the guess runs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1 - S) * (S - 2) * (S - 3) | 2.01 | 2",
        "(1 - S) * (S - 2) * (S - 3) | 1.99 | 2",
        "(1 - S) * (S - 2) * (S - 3) | 2.03 | 3",
        "(1 - S) * (S - 2) * (S - 3) | 1.97 | 1",
        "(1 - S) * (S - 2) * (S - 3) | 9 | 3",
        "4 - S^2 | 0.1 | 2",
        "4 - 2 * S | 0 | 2",
        "1 + S^2 | 1 |",
        "-1 - S | 1 |",
        "-1 - S^3 | 1 |",
        "1e-30 + (S - 1)^2 | 1.001 |",
        "(1 - S) * (S - 1.004) * (S - 1.008) | 1.005 |"
      })
  void itIsTheNearOneOrTheEndOfTheCurve(String reaction, String guess, Double expected) {
    Model model = model(reaction, guess, "1");
    assertThat(SolvedState.of(model).isProved()).isEqualTo(expected != null);
    assertThat(SolvedState.of(model).restsWithoutInfected()).isEqualTo(expected != null);
    assertThat(state(model).isDefined()).isEqualTo(expected != null);
    if (expected != null) {
      assertThat(state(model).contains(expected)).isTrue();
      assertThat(state(model).width()).isLessThan(1e-10);
    }
  }

  /** In the last two the state jumps, or ends, within the range. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k - S^2 | 1 | 1 | 9",
        "k - S^2 | k | 0.5 | 4",
        "(1 - S) * (S - k) * (S - 3) | 2.5 | 1.5 | 2",
        "(1 - S) * (S - k) * (S - 3) | 2 | 1.5 | 2.5",
        "k - (S - 1)^2 | 2 | -0.1 | 1"
      })
  void overARangeItIsEachPointsOwn(String reaction, String guess, double from, double to) {
    Model range = model(reaction, guess, "{ from = " + from + ", to = " + to + " }");
    boolean proved = SolvedState.of(range).isProved();
    assertThat(proved).isEqualTo(!guess.equals("2"));
    for (int n = 0; proved && n <= 8; n++) {
      double k = from + (to - from) * n / 8;
      Interval own = state(model(reaction, guess, "" + k));
      assertThat(state(range).contains(own.mid())).isTrue();
      assertThat(
              SolvedState.of(range)
                  .in(Interval.ARITHMETIC, name -> Interval.point(k))
                  .get(0)
                  .sub(own)
                  .contains(0))
          .isTrue();
    }
  }

  /**
   * The slope in k at k = 1. In the last, S = 0 is exact there alone, and beside it S runs away.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k - S^2 | 1 | 0.5",
        "k - S | k | 1",
        "4 * k - S^2 | 3 | 1",
        "S * (1 - S) + k - 1 | 0 |"
      })
  void anExactGuessNeedNotStayExact(String reaction, String guess, Double slope) {
    Interval derivative =
        SolvedState.of(model(reaction, guess, "1"))
            .withSlopesBeyond(Interval.ARITHMETIC, name -> Dual.variable(Interval.ONE))
            .get(0)
            .derivative();
    assertThat(slope == null ? !derivative.isDefined() : derivative.contains(slope)).isTrue();
  }

  @Test
  void anIrrationalThetaHasNoTie() {
    for (String rate : List.of("pi", "3")) {
      Model model = Models.typed("u v", "u = dxx(u) + u; v = dxx(v) - v + " + rate + " * u");
      assertThat(Ties.side(Settings.of(model, false).exact()))
          .isEqualTo(Optional.of(Side.ABOVE).filter(side -> rate.equals("3")));
    }
  }
}
