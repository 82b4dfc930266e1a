package org.wavecert.theories.endemic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.checks.Models;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.statement.ThresholdWitness;

class EndemicStateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = u * (1 - u) | true",
        "u = u * (2 - u - u^3) | true",
        "u = u * (1 - u) * (2 - u) | false",
        "u = u * (1 - u) * (2 - u) * (3 - u) | false",
        "u = u * (exp(u) - 3 * u) | false",
        "u = u * (1 - u); v = 0 * v | false",
        "u = u * (1 - u); v = (1 - u) * v | false",
        "u = u * (1 - u); v = (1 - u) * (v - 1) | false",
        "u = u * (1 - u); v = u * (v - 1) * (v - 2) | false",
        "u = u * (1 - u * v); v = u + v - 3 | false",
        "u = u * (1 - u * v); v = u - v | true",
        "u = u * (v - u); v = 2 - v^2 - u * v | true",
        "u = u * (1 + v - u); v = 4 * u - u * v - 5 + v / 2 | false",
        "u = u * (u^2 - v^2); v = v^2 - u^2 | false",
        "u = u * (1 - u^2); v = (v^2 - u) * (v^2 - 2) | false",
        "u = u * (1 - u + k * u^2) | false",
        "u = u * (1 - 9 * u * exp(-u)) | false",
        "u = u * (1 - u); v = (k - u + 1)^2 * (v - 1) | false"
      })
  void onlyOnePositiveEquilibriumIsCalledUnique(String equations, boolean unique) {
    assertThat(
            Uniqueness.holds(
                Models.typed("u", equations, "parameters.k = { from = -1, to = 0.2 }")))
        .isEqualTo(unique);
  }

  /** The equilibrium is 1, and the slope there is −1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u * (1 - u) | 1.01 | 0.02 | -1 | true",
        "u * (1 - u) | 1.01 | 0.009 | -1 | false",
        "u * (1 - u) | 1.01 | 0.02 | 0 | false",
        "u * (1 - u) | 1.01 | -0.02 | -1 | false",
        "u * (1 - u) | 0 | 0.02 | 1 | false",
        "u * (1 - u) * (1.04 - u) | 1 | 0.05 | -25 | false",
        "u * (1 - u) + (u - u) * log(1.01 - u) | 1 | 0.02 | -1 | false"
      })
  void krawczyksBoxHoldsOnePositiveZero(
      String reaction, double centre, double radius, double inverse, boolean proved) {
    EnclosedSystem<Interval> s = Settings.of(Models.typed("u", "u = " + reaction), false).doubles();
    Function<List<BigDecimal>, Boolean> holds =
        row ->
            Krawczyk.box(
                    s,
                    new ThresholdWitness.Endemic(
                        0, Models.decimals(centre), Models.decimals(radius), List.of(row)))
                .isPresent();
    assertThat(holds.apply(Models.decimals(inverse))).isEqualTo(proved);
    assertThat(holds.apply(Models.decimals(inverse, 1))).isFalse();
  }
}
