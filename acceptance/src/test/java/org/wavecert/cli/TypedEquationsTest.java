package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Enclosure;

/** Typed equations in every command, and what is said of bad ones. */
class TypedEquationsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d_I * dxx(I)         | d_J * dxx(I)                 | equations.I | d_J
          d_I * dxx(I)         | d_I * dxx(S)                 | equations.I | cross-diffusion
          d_I * dxx(I)         | (1 + S) * dxx(I)             | equations.I | depends on the state
          d_I * dxx(I)         | -d_I * dxx(I)                | equations.I | must not be negative
          d_I * dxx(I)         | delay(dxx(I), 1)             | equations.I | may not stand inside
          d_I * dxx(I)         | dx(I)^2                      | equations.I | multiplied by parameters
          new(beta * S * I)    | beta * S * delay(I, -1)      | equations.I | delay must not be negative
          new(beta * S * I)    | beta * S * delay(I, S)       | equations.I | may not depend on the state
          new(beta * S * I)    | beta * S * delay(I)          | equations.I | two arguments
          new(beta * S * I)    | beta * S * K(I)              | equations.I | K
          new(beta * S * I)    | new(beta * S * I) + 0.1 * S  | equations.I | does not vanish
          new(beta * S * I)    | I * (1 + S + I + R)^60 * (1 + S + R)^60 | equations.I | 100,000
          new(beta * S * I)    | shift(delay(shift(delay(shift(I, 1), 1), 1), 1), 1) | equations.I | 4 levels
          [ahead]              | [terms]~a = 'b'~b = 'a * S'~[ahead] | terms.a | circle
          [ahead]              | [terms]~mu = 'S'~[ahead]     | terms.mu    | already in use
          [ahead]              | [ahead]~I = 0.1              | ahead.I     | is 0 ahead
          [ahead]              | [ahead]~V = 1                | ahead.V     | has no equation
          ["I"]                | ["J"]                        | infected    | has no equation
          """)
  void badEquationsAreRefusedWithTheirPlace(String old, String typed, String key, String cause) {
    Path model = Run.edited(dir, "systems/sirs", old, typed.replace('~', '\n'));
    assertThat(Run.certify(model, dir).refusal())
        .containsPattern("model.toml, line \\d+")
        .contains(key, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 * dxx(S)", "dxx(S) - dxx(S)", "-(dx(S) * 0) / 2"})
  void aDerivativeWithTheCoefficientZeroIsNone(String typed) {
    Enclosure none =
        Run.certify(Run.edited(dir, "systems/sirs", "d_S * dxx(S)", "0"), dir)
            .exits(0)
            .quantity("c_star");
    assertThat(
            Run.certify(Run.edited(dir, "systems/sirs", "d_S * dxx(S)", typed), dir)
                .exits(0)
                .quantity("c_star"))
        .isEqualTo(none);
  }

  @Test
  void aGeneralFileOfAnotherFormIsPointedToTypedEquations() {
    Path model = Run.edited(dir, "sir", "beta * S * I", "beta * S * I / (S + I + R)");
    assertThat(Run.certify(model, dir).refusal()).contains("model = \"system\"");
  }

  @Test
  void theSpeedIsCalledMinimalOnlyIfThatIsProved() {
    Run linear = Run.certify(Run.example("systems/foxes"), dir, "--speed", "0.9x").exits(0);
    assertThat(linear.json().require("c_star_is").string()).isEqualTo("linear");
    assertThat(linear.report()).contains("linear speed", "\\Theta").doesNotContain("minimal");
    String certificate = Run.read(linear.certificate());
    assertThat(certificate).contains("\"linear\"");
    Run.of(
            "verify",
            Run.write(dir.resolve("forged.json"), certificate.replace("\"linear\"", "\"minimal\"")))
        .exits(1);
    Run minimal = Run.certify(Run.example("systems/kermack-mckendrick"), dir).exits(0);
    assertThat(minimal.report()).contains("minimal speed");
    assertThat(
            Run.of("verify", minimal.certificate(), "--json")
                .exits(0)
                .json()
                .require("c_star_is")
                .string())
        .isEqualTo("minimal");
  }

  @Test
  void digitsReachTheClosedForm() {
    Enclosure speed =
        Run.certify(Run.example("systems/laplace"), dir, "--digits", "40")
            .exits(0)
            .quantity("c_star");
    assertThat(new BigDecimal("6.75")).isBetween(speed.lo().pow(2), speed.hi().pow(2));
    assertThat(speed.hi().subtract(speed.lo())).isLessThan(new BigDecimal("1e-39"));
  }

  /** Here ρ(λ, c) = 2 / (0.6 + cλ − 0.8λ²). */
  @Test
  void rhoIsEnclosed() {
    Enclosure rho =
        Run.of("rho", Run.example("systems/sirs"), "--lambda", "1", "--speed", "1.8", "--json")
            .exits(0)
            .quantity("rho");
    assertThat(new BigDecimal("1.25")).isBetween(rho.lo(), rho.hi());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lattice", "mosquito-wind", "heat"})
  void aPulledOutbreakRunsAtTheLinearSpeed(String name) {
    Path model = Run.example("systems/" + name);
    double measured =
        Run.of("simulate", model, "--no-front", "--json", "--out", dir)
            .exits(0)
            .json()
            .require("measured_speed")
            .decimal()
            .doubleValue();
    assertThat(measured)
        .isCloseTo(
            Run.certify(model, dir).quantity("c_star").lo().doubleValue(), withinPercentage(1));
  }

  @Test
  void aSweepEnclosesEachPoint() {
    Run.of("sweep", Run.example("systems/fisher"), "--vary", "r=1:4:2", "--out", dir).exits(0);
    assertThat(Run.read(dir.resolve("sweep.csv"))).contains(",1.99999999999", ",3.99999999999");
  }
}
