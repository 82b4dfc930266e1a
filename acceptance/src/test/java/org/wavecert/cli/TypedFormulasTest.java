package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.interval.Enclosure;

/** Functions, kinks and derivatives as people type them, through each command. */
class TypedFormulasTest {
  private static final String ALL =
      """
      model = "system"
      infected = ["I"]
      ahead = { S = 1 }
      [parameters]
      b = 2
      D = "pi / 3"
      rho = "log10(20) / 2"
      xi = "max(0.1, abs(-0.05), 0.02)"
      x = "ln(2)**2"
      [equations]
      S = "dx(dx(S)) + 1 - S - b * cosh(0.1) * S * tanh(I)"
      I = "dx(D * dx(I)) + new(b * cosh(0.1) * S * tanh(I)) - rho * I - xi * max(I, 2 * I - 5) - x * sinh(I) * pow(I, 2)"
      """;

  @TempDir Path directory;

  private static double speed(double b) {
    return 2 * Math.sqrt(Math.PI / 3 * (b * Math.cosh(0.1) - Math.log10(20) / 2 - 0.1));
  }

  private Path model(String text) {
    return Run.write(directory.resolve("model.toml"), text);
  }

  private Path scalar(String equation) {
    return model(
        "model = 'system'\ninfected = ['u']\nparameters.D = 4\nequations.u = '" + equation + "'\n");
  }

  private Path out() {
    return directory.resolve("out");
  }

  @Test
  void certifyEnclosesTheSpeedAndTypesetsEachFunction() {
    Run run = Run.certify(model(ALL), out(), "--digits", "20").exits(0);
    assertThat(run.quantity("c_star").lo().doubleValue()).isCloseTo(speed(2), within(1e-14));
    assertThat(Run.read(out().resolve("paper/result.tex")))
        .contains("\\tanh", "\\sinh", "\\cosh", "\\max", "\\pi", "\\log_{10}");
    assertThat(run.report()).contains("\\tanh", "\\max");
    Run.of("verify", run.certificate(), "--arithmetic", "decimal").exits(0);
  }

  @Test
  void aSimulationSpreadsAtThatSpeed() {
    Run run = Run.of("simulate", model(ALL), "--json", "--out", out()).exits(0);
    assertThat(run.json().require("measured_speed").decimal().doubleValue())
        .isCloseTo(speed(2), within(0.03));
  }

  @Test
  void aSweepAndARangeHoldTheSpeed() {
    Run.of("sweep", model(ALL), "--vary", "b=1:3:3", "--out", out()).exits(0);
    List<String> rows = Run.read(out().resolve("sweep.csv")).lines().toList();
    for (int b = 1; b <= 3; b++) {
      assertThat(Double.parseDouble(rows.get(b).split(",", -1)[3]))
          .isCloseTo(speed(b), within(1e-11));
    }
    Enclosure range =
        Run.certify(
                model(ALL.replace("b = 2", "b = { from = 1.9, to = 2.1 }")),
                directory.resolve("range"))
            .quantity("c_star");
    assertThat(range.lo().doubleValue()).isBetween(speed(1.9) - 1e-6, speed(1.9));
    assertThat(range.hi().doubleValue()).isBetween(speed(2.1), speed(2.1) + 1e-6);
  }

  /** c* is greatest on the kink, and the same at both ends. */
  @Test
  void aRangeAcrossAKinkHoldsItsPeak() {
    Enclosure range =
        Run.certify(
                model(
                    """
                    model = "system"
                    infected = ["u"]
                    parameters.a = { from = -0.5, to = 0.5 }
                    equations.u = "dxx(u) + (1 - abs(a)) * u - u^2"
                    """),
                out())
            .quantity("c_star");
    assertThat(range.contains(new BigDecimal(2)) && range.contains(new BigDecimal("1.41422")))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"dx(dx(4 * u))", "dx(D * dx(u))", "dxx(D * u)", "2 * dxx(u * D / 2)"})
  void aConstantMayStandInsideADerivative(String transport) {
    Run run = Run.certify(scalar(transport + " + u - u**2"), out()).exits(0);
    assertThat(run.quantity("c_star").contains(new BigDecimal(4))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          u_xx + u                ; dxx(u)
          laplace(u) + u          ; dxx(u)
          dxx(u) + u[t - D]       ; delay(u, tau)
          dxx(u) + |u|            ; abs(x)
          dxx(abs(u)) + u         ; may act only on u itself
          dxx(u^2) + u            ; may act only on u itself
          dx(u * dx(u)) + u       ; dx
          dxx(dx(u)) + u          ; above the second
          dxx(u) + min(u, 0,5)    ; decimal
          dxx(u) + min(u)         ; two or more
          dxx(u) + step(u)        ; step
          dxx(u) + max(u, 1)      ; vanish
          """)
  void whatCannotBeReadSaysWhatToType(String equation, String hint) {
    assertThat(Run.certify(scalar(equation), out()).refusal()).contains(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"abs(u)", "max(u, 0)", "min(u, delay(u, 1))"})
  void aKinkAheadGivesNoSpeedAndIsNamed(String growth) {
    Run run = Run.certify(scalar("dxx(u) + " + growth + " - u^2"), out()).exits(3);
    assertThat(run.quantities()).doesNotContain("c_star");
    assertThat(run.err()).contains(growth.substring(0, 5), "has a kink near u = 0");
  }

  @Test
  void aParameterWinsOverPi() {
    Run run =
        Run.certify(
                model(
                    "model = 'system'\ninfected = ['u']\nparameters.pi = 9\nequations.u = 'dxx(u) + pi * u - u^2'"),
                out())
            .exits(0);
    assertThat(run.quantity("c_star").contains(new BigDecimal(6))).isTrue();
  }

  /** The state behind is the root of u + u^1.5 = 3/8. */
  @Test
  void aRealPowerHasAFront() {
    Run run =
        Run.of(
                "front",
                scalar("dxx(u) + u * (0.375 - u) - u^2.5"),
                "--speed",
                "1.2x",
                "--json",
                "--out",
                out())
            .exits(0);
    assertThat(run.quantity("behind.u").contains(new BigDecimal("0.25"))).isTrue();
  }
}
