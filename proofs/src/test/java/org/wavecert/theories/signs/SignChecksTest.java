package org.wavecert.theories.signs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Models;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.statement.ThresholdWitness;

/** Each hypothesis on its own: where it holds, and beside that where it just fails. */
class SignChecksTest {
  private static Precisions of(String infected, String equations) {
    return Settings.of(
        Models.typed(
            infected,
            equations,
            equations.contains("S =") ? "ahead.S = 1" : "",
            equations.contains("K(") ? "kernels.K.space = { shape = 'uniform', radius = 1 }" : "",
            equations.contains("J(")
                ? "kernels.J = { space = { shape = 'uniform', radius = 2 }, time = { shape = 'fixed', delay = 1 } }"
                : "",
            "parameters = { k = { from = 0, to = 1 }, p = { from = -1, to = 1 } }"),
        false);
  }

  /**
   * S and I trade their members, so S has a ceiling only through S + I. Each column is how one
   * moves, with any further term.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dxx(S) | dxx(I) | true",
        "2 * dxx(S) | dxx(I) | true",
        "K(S) - S | K(I) - I | true",
        "dxx(S) - dx(S) | dxx(I) - dx(I) | true",
        "dxx(S) | 2 * dxx(I) | false",
        "k * dxx(S) | 0 | false",
        "dxx(S) - dx(S) | dxx(I) | false",
        "2 * dxx(S) - dx(S) | dxx(I) | false",
        "dxx(S) + dx(S) | dxx(I) + dx(I) | false",
        "2 * dxx(S) + dx(S) | dxx(I) + dx(I) | false",
        "K(S) - S | 2 * (K(I) - I) | false",
        "0 | K(I) - I | false",
        "K(S) - S | J(I) - I | false",
        "2 * dxx(S) | dxx(I) + K(I) - I | false",
        "shift(S, 1) - S | shift(I, 1) - I | false",
        "dxx(S) | dxx(I) + 1e-9 * I | false",
        "dxx(S) + (S - 1) | dxx(I) + I | false",
        "2 * dxx(S) + (S - 1) | dxx(I) + I | false",
        "2 * dxx(S) + 1 - S | dxx(I) | false",
        "dxx(S) + (1 - S) * (2 - S) | dxx(I) - I | false"
      })
  void aTotalHasACeilingOnlyIfItsMembersMoveAlike(String s, String i, boolean capped) {
    assertThat(
            new SignChecks(
                    of("I", "S = " + s + " + 3 * I - 2 * S * I; I = " + i + " + 2 * S * I - 3 * I"))
                .hasCeiling(0))
        .isEqualTo(capped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u - u^2 | u - v | true",
        "u - u^2 | u * v - v^2 | true",
        "u - u^2 | delay(u, 1) * delay(u^2, 1) - v | true",
        "u - k * u^2 | u - v | false",
        "u - u^2 | u - k * v | false",
        "u - u^2 | u * v - v | false",
        "u - u^2 | v^2 * u - v^2 | false",
        "u - u^2 | u + v^2 - v | false",
        "u - u^2 | u + v^2 - k * v^3 | false",
        "u - u^2 | u - v / (1 + v) | false",
        "u - u^2 | u + delay(v, 1) * delay(u, 2) - v | false",
        "u - u^2 | u + K(v^2) - v | false",
        "u - u^2 | u + exp(v) - 1 - 9 * v | false",
        "u - u^2 | u + u / (1 - u)^3 - v | false",
        "u - u^2 | u + u * log(1 + u - v)^2 * v - v | false",
        "2 * v - u | u - v | false",
        "v * u + v - u^2 | 2 * u + u * v - v^2 | false",
        "p * v - u | 2 * u - v | false",
        "v + u - u^2 / (1 + u) | u - v | false",
        "u - u * v | u - v * u | false"
      })
  void aCompartmentIsBoundedOnlyIfItsGainsAreAccountedFor(String u, String v, boolean bounded) {
    assertThat(
            new SignChecks(of("u v", "u = dxx(u) + " + u + "; v = dxx(v) + " + v))
                .bounded()
                .check()
                .proved())
        .isEqualTo(bounded);
  }

  @ParameterizedTest
  @CsvSource({"0.9, true", "1, false", "1.1, false"})
  void aLoopOfLinearTermsMustLose(double gain, boolean bounded) {
    assertThat(
            new SignChecks(of("u v", "u = dxx(u) + u / (1 + u) - u + " + gain + " * v; v = u - v"))
                .bounded()
                .check()
                .proved())
        .isEqualTo(bounded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - S | -R | true | true",
        "1 - S + R | -R | true | true",
        "0 | -R | true | false",
        "(1 - S) * (1 + R) | -R * (1 + S) | true | false",
        "(1 - S) * (S - 0.5) | -R | false | false",
        "(1 - S) * (2 - S) | -R | false | false",
        "1 - S | R * (R - 1) | false | false",
        "1 - S + K(R) | (S - 1)^2 - R | false | false",
        "1 - S | delay(R^2, 1) - R | false | false"
      })
  void theOthersRelaxOnlyFromBothSidesAndInTurn(
      String s, String r, boolean relaxes, boolean recovers) {
    SignChecks checks =
        new SignChecks(of("I", "S = " + s + " - S * I; I = dxx(I) + 2 * S * I - I; R = I + " + r));
    assertThat(checks.relaxation().check().proved()).isEqualTo(relaxes);
    assertThat(checks.recovery().check().proved()).isEqualTo(recovers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dxx(u) + 3 * dx(u) | dxx(v) + 1.9 * dx(v) | true",
        "dxx(u) | dxx(v) + 2 * dx(v) | false",
        "dxx(u) | dxx(v) + 3 * (shift(v, 1) - v) | false",
        "3 * dx(u) | dxx(v) | false",
        "k * dxx(u) + 3 * dx(u) | dxx(v) | false"
      })
  void nothingMayBeCarriedFasterThanTheFront(String u, String v, boolean holds) {
    assertThat(
            new SignChecks(of("u", "u = " + u + " + u; v = " + v + " + u - v"))
                .wind(new BigDecimal(2))
                .check()
                .proved())
        .isEqualTo(holds);
  }

  /** In the last two columns Θ is irreducible, and then has blocks of its own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dxx(u) | true | true",
        "K(u) | true | false",
        "shift(u, 1) | true | false",
        "shift(u, -1) | false | false",
        "J(u) | false | false",
        "delay(u, 1) | false | false",
        "k * K(u) | false | false",
        "k * dxx(u) | false | false",
        "v * K(u) | false | false"
      })
  void aSeedMustMoveLeftAtOnce(String motion, boolean whole, boolean apart) {
    SignChecks checks = new SignChecks(of("u v", "u = " + motion + " + u + v; v = u - v"));
    assertThat(checks.seed(List.of(List.of(0, 1))).check().proved()).isEqualTo(whole);
    assertThat(checks.seed(List.of(List.of(0))).check().proved()).isEqualTo(apart);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shift(u, -1) | 1 | true | true",
        "shift(u, -1) | 1 | false | false",
        "dxx(u) + dx(u) | 0 | true | false",
        "J(u) | 0 | false | true"
      })
  void theLinearSpeedIsAttainedByAnEnclosureOrBySymmetry(
      String motion, BigDecimal least, boolean enclosed, boolean holds) {
    SignChecks checks = new SignChecks(of("u v", "u = " + motion + " + u + v; v = u - v"));
    assertThat(checks.attained(least, List.of(List.of(0, 1)), enclosed).check().proved())
        .isEqualTo(holds);
    assertThat(checks.attained(least, List.of(List.of(0)), enclosed).check().proved()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-u^2 | STRICT",
        "K(u / (1 + u)) - u | STRICT",
        "K(u) - u | WEAK",
        "-k * u^2 | WEAK",
        "k * K(u / (1 + u)) - u | WEAK",
        "-u * v | WEAK",
        "k * K(K(u / (1 + u))) - u | WEAK",
        "K(K(u) - K(u / (1 + u))) - u | NONE",
        "u - K(u / (1 + u)) | NONE",
        "u * v | NONE",
        "u * (S - 1)^2 | NONE",
        "u * (1 - S) | NONE"
      })
  void aReactionIsBelowItsLinearisationStrictlyWeaklyOrNot(
      String rate, Sublinearity.Degree degree) {
    Replay replay =
        new Replay(of("u", "S = 1 - S - S * u; u = dxx(u) + " + rate + "; v = u * v - v"));
    assertThat(NoGrowthTheory.sublinearity(replay, Ceilings.Scope.WAVES).value().degree())
        .isEqualTo(degree);
  }

  /**
   * The last column is the greatest growth rate that the bound may not understate, at λ = 1 and c =
   * 0. It is empty where there is none.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u + 2 * u^2 - u^3 | 2",
        "u + dx(u) + 2 * u^2 - u^3 | 3",
        "2 * shift(u, 1) + 2 * u^2 - u^3 | 6.4365",
        "2 * u^2 / (1 + u) | 2",
        "3 * S * u^2 / (1 + u^2) + u^2 - u^3 | 1.5",
        "u + u^2 |",
        "u + u^2 - k * u^3 |",
        "u - u^2 + u^3 |",
        "u + u^4 - u^3 |",
        "u + u * v |",
        "u + u^2 / (1 + k * u) |",
        "u + u^2 / (1 - u) |",
        "u - u^3 / (2 + u - v) |",
        "u - u * log(1 + u - v)^3 |",
        "u + u * v / (1 + u) |",
        "u + u * log(1 + u - v) |",
        "u + p * u^2 / (1 + u^2)^0.1 |"
      })
  void aLinearBoundIsAboveEachReaction(String rate, Double growth) {
    Precisions precisions = of("u", "S = 1 - S - S * u; u = " + rate + "; v = u - v");
    Optional<Interval> symbol =
        new SignChecks(precisions)
            .linearBound()
            .map(
                bound -> bound.symbol(precisions.doubles(), Interval.ONE, Interval.ZERO).get(0, 0));
    assertThat(symbol.stream()).allMatch(x -> growth != null && x.hi() >= growth - 1e-9);
    assertThat(symbol.isPresent() || growth == null || rate.contains("S")).isTrue();
  }

  @Test
  void aSupersolutionFallsAheadAndMovesForward() {
    Precisions precisions = of("u", "u = dxx(u) - 3 * dx(u) + u");
    LinearBound bound = new SignChecks(precisions).linearBound().orElseThrow();
    BiPredicate<Double, Double> outrun =
        (c, lambda) ->
            bound.isOutrunBy(
                precisions.doubles(),
                new ThresholdWitness.Outbreak(
                    BigDecimal.valueOf(c),
                    new Witness.Probe(BigDecimal.valueOf(lambda), Models.decimals(1))));
    assertThat(outrun.test(0.1, 1.0)).isTrue();
    assertThat(outrun.test(-0.5, 1.0)).isFalse();
    Precisions back = of("u", "u = dxx(u) + 5 * dx(u) + u");
    assertThat(
            new SignChecks(back)
                .linearBound()
                .orElseThrow()
                .isOutrunBy(
                    back.doubles(),
                    new ThresholdWitness.Outbreak(
                        BigDecimal.ONE,
                        new Witness.Probe(BigDecimal.ONE.negate(), Models.decimals(1)))))
        .isFalse();
  }
}
