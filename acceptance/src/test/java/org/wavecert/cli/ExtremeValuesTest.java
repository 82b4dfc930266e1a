package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values at which a search meets overflow, underflow or the limits of a range. */
class ExtremeValuesTest {
  @TempDir Path dir;

  private Path ranged(String range, String incidence, String more) {
    return Run.edited(
        dir,
        "rabies",
        "r = 0.5",
        "r = 1\np = " + range,
        "\"S * I\"",
        "\"" + incidence + "\"\n" + more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e5", "1e12"})
  void aNarrowGammaDelayHasAVerdictAtTheCriticalSpeed(String order) {
    Path model = Run.edited(dir, "nonlocal-delay", "order = 2", "order = " + order);
    assertThat(Run.certify(model, dir, "--speed", "critical").wave()).isEqualTo("exists");
  }

  @Test
  void aSurvivalTooSmallToSaveIsRoundedOutward() {
    Run run =
        Run.certify(Run.example("beddington-deangelis"), dir, "--set", "tau=1e3", "--set", "mu=24")
            .exits(0);
    assertThat(run.wave()).isEqualTo("none");
    Run.of("verify", run.certificate()).exits(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.03 * (p - 10) * (38 - p) * S * I",
        "S * (p - 10) * I * (38 - p) / (1 + (p - 25)^2 * I)"
      })
  void aCoefficientInAnIncidenceKeepsItsSignOverARange(String incidence) {
    assertThat(Run.certify(ranged("{ from = 20, to = 30 }", incidence, ""), dir).exits(0).wave())
        .isEqualTo("exists");
  }

  @Test
  void aCoefficientThatChangesSignIsNotTakenForPositive() {
    Path model = ranged("{ from = 0, to = 3 }", "3 * S * I / (1 + (p - 1) * (p - 2) * I)", "");
    assertThat(Run.certify(model, dir).wave()).isNotEqualTo("exists");
  }

  @Test
  void aMaximumOfOneInsideTheRangeIsBoundedClosely() {
    Path model = ranged("{ from = -1, to = 2 }", "(1 - (p - 1/3)^2 / 4) * S * I", "");
    assertThat(Run.certify(model, dir).quantity("R0").hi())
        .isBetween(BigDecimal.ONE, new BigDecimal("1.00001"));
  }

  @Test
  void aSurvivalAboveOneInsideItsRangeIsRefused() {
    String range = "{ from = 0.1, to = 1 }";
    assertThat(
            Run.certify(ranged(range, "2 * S * I", "survival = '4.01 * p * (1 - p)'"), dir)
                .refusal())
        .contains("survival", "at most 1", "at p = 0.");
    assertThat(Run.certify(ranged(range, "2 * S * I", "survival = '4 * p * (1 - p)'"), dir).exit())
        .isNotEqualTo(2);
  }
}
