package org.wavecert.checks.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.Models;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;

/** Θ(1, 2) of one equation without diffusion, less its transport, against the slope by hand. */
class LinearisationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u^1 + u^2 + u^1.5 | 1",
        "-dx(-3 * u) / k - dx(dx(-u)) | 2.5",
        "delay(u, k - 2) + shift(u, k - 2) + (k - 2) * log(u) + u^(k - 1) | 3",
        "delay(u, k) - delay(u, 2) + shift(u, k) + 2 * delay(u, 1) | exp(2) + 2 * exp(-2)",
        "(1 + u)^2 - 1 | 2",
        "2^u - 1 | log(2)",
        "u / (2 + u) | 0.5",
        "1 - 1 / (2 + u) - 1 / 2 | 0.25",
        "min(3 * u, 1) | 3",
        "min(1, 3 * u) + max(u, -k) | 4",
        "max(u - 1, -2 * u) | -2",
        "tanh(2 * u) + sinh(u) + log(1 + u) | 4",
        "abs(u - 1) - 1 | -1",
        "new(u) + new(2 * u) + new(new(u) + u) | 5",
        "delay(u, 1) + 2 * shift(u, 1) | exp(-2) + 2 * exp(1)",
        "delay(u + delay(u, 1), 1) + delay(u, k) | exp(-2) + 2 * exp(-4)"
      })
  void itHasTheSlopesOfTheTypedFormula(String reaction, String slope) {
    EnclosedSystem<Interval> s =
        Settings.of(Models.typed("u", "u = " + reaction, "parameters.k = 2"), false).doubles();
    Interval theta =
        s.linear().theta(Interval.ONE, Interval.point(2)).get(0, 0).add(Interval.point(2));
    assertThat(theta.sub(s.value(Formulas.parse(slope))).mag()).isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dxx(u) + u + 1e-9 | equations.u",
        "-k * dxx(u) + u | must not be negative",
        "dxx(u) + dx(u) / (k - 2) | undefined",
        "exp(dx(u)) - 1 | only be multiplied",
        "dx(u) * dx(u) | only be multiplied",
        "k / dx(u) | only be multiplied",
        "u * dxx(u) | depends on the state",
        "dxx(k) | only on u",
        "dxx(u + 1) | only on u",
        "dxx(u^2) | only on u",
        "dxx(dx(u)) | above the second",
        "dx(dxx(u)) | above the second",
        "delay(dx(u), 1) | inside",
        "dxx(u) + delay(u, -k) | negative",
        "dxx(u) + delay(u, u) | equations.u",
        "dxx(u) + w * u | 'w'",
        "dxx(u) + u * 0 / (k - 2) + 1 | equations.u"
      })
  void equationsOutsideTheSettingAreRefused(String rate, String reason) {
    assertThatThrownBy(() -> Models.typed("u", "u = " + rate, "parameters.k = 2"))
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1 - 1 / 3 * 3", "1e300 * 1e300"})
  void aSpeedIsPositiveAndFinite(String text) {
    assertThat(Speed.Formula.of(Formulas.parse(text), text)).isEmpty();
    assertThatThrownBy(() -> new Speed.Given(BigDecimal.ZERO))
        .isInstanceOf(IllegalArgumentException.class);
    Expr root = Formulas.parse("sqrt(2)");
    assertThat(Speed.Formula.of(root, "").orElseThrow().exact()).contains(root);
  }

  /** Kernels are merged, and taken for point masses, only by their values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "time = { shape = 'uniform', from = 1, to = 'k - 1' } | exp(-2)",
            "time = { shape = 'uniform', from = 1, to = 'k' } | (exp(-2) - exp(-4)) / 2",
            "time = { shape = 'uniform', from = 0, to = 1 } | (1 - exp(-2)) / 2",
        "space = { shape = 'uniform', radius = 'k' } | sinh(2) / 2",
            "space = { shape = 'gaussian', variance = 1 } | exp(0.5)",
            "space = { shape = 'uniform', radius = 'k - 1' } | sinh(1)"
      })
  void aKernelKeepsItsTransform(String kernel, String transform) {
    EnclosedSystem<Interval> s =
        Settings.of(
                Models.typed(
                    "u",
                    "u = J(u) + K(u)",
                    "parameters.k = 2",
                    "kernels.J.space = { shape = 'uniform', radius = 1 }",
                    "kernels.K." + kernel),
                false)
            .doubles();
    assertThat(
            s.linear()
                .theta(Interval.ONE, Interval.point(2))
                .get(0, 0)
                .sub(s.value(Formulas.parse(transform + " + sinh(1) - 2")))
                .mag())
        .isLessThan(1e-13);
  }

  @Test
  void aDelaysEndsAreInOrder() {
    assertThatThrownBy(
            () ->
                Models.typed(
                    "u", "u = K(u)", "kernels.K.time = { shape = 'uniform', from = 2, to = 1 }"))
        .hasMessageContaining("kernels.K");
  }

  /** Written out for each delay, these terms would fill the memory. */
  @Test
  void theLimitOnLengthComesBeforeAnyTermIsWrittenOut() {
    StringBuilder terms = new StringBuilder("parameters.t0 = 1\n");
    for (int k = 1; k <= 100; k++) {
      terms.append("terms.t%d = 't%d%s'%n".formatted(k, k - 1, "+t0".repeat(900)));
    }
    for (int k = 1; k <= 20; k++) {
      terms.append("terms.d%d = 'u%s'%n".formatted(k, "+delay(u,t100)".repeat(300)));
    }
    assertThatThrownBy(() -> Models.typed("u", "u = dxx(u) + d1", terms.toString()))
        .hasMessageContaining("20,000 nodes");
    assertThatThrownBy(
            () -> Models.typed("u", "u = dxx(u) + a", "terms = { a = 'b + u', b = 'a * a' }"))
        .hasMessageContaining("a → b → a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "u | K(u) | kernels.K.space = { shape = 'gaussian', variance = -1 } | negative",
        "u | K(u) | kernels.K.time = { shape = 'gamma', order = 0, mean = 1 } | positive",
        "u | K(u) | kernels.K.space = { shape = 'uniform', radius = 'u' } | 'u'",
        "u | u | parameters.u = 1 | u",
        "u | u | ahead.u = 1 | infected",
        "u | u | ahead.w = 1 | w",
        "w | u | title = 'x' | infected",
        "u | f(u) | title = 'x' | 'f'",
        "u | exp(u, 1) - 1 | title = 'x' | one argument",
        "u | pow(u, 1, 2) | title = 'x' | two arguments",
        "u | delay(u, delay(k, 1)) | parameters.k = 1 | formula in parameters",
        "u | k * u | parameters.k = '1e-6000 * 1e-6000' | limit",
        "u | k * u | parameters.k = '1e6000 * 1e6000' | limit"
      })
  void soIsAModelWhoseNamesOrLawsAreWrong(
      String infected, String rate, String more, String reason) {
    assertThatThrownBy(() -> Models.typed(infected, "u = dxx(u) + " + rate, more))
        .hasMessageContaining(reason);
  }
}
