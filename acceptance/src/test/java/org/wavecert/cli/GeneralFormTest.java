package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each paper's model, written out by a user in the general form, has the same thresholds. */
class GeneralFormTest {
  @TempDir Path dir;

  private static String group(
      String suffix, String dS, String level, String turnover, String dI, String removal) {
    return """
        [susceptible.S%1$s]
        diffusion = %2$s
        level = %3$s
        turnover = %4$s
        [infected.I%1$s]
        diffusion = %5$s
        removal = %6$s
        """
        .formatted(suffix, dS, level, turnover, dI, removal);
  }

  private static String infection(String of, String by, String incidence, String rest) {
    return "[[infection]]\nof = 'S%1$s'\nby = 'I%2$s'\ninto = 'I%1$s'\nincidence = '%3$s'\n%4$s\n"
        .formatted(of, by, incidence, rest);
  }

  private static String matrix(String beta, String first, String second) {
    StringBuilder text = new StringBuilder("[parameters]\nbeta = " + beta + "\n");
    for (String i : List.of("1", "2")) {
      for (String j : List.of("1", "2")) {
        text.append(
            infection(
                i,
                j,
                "beta[%1$s][%2$s] * S%1$s * I%2$s".formatted(i, j),
                i.equals("1") ? first : second));
      }
    }
    return text.toString();
  }

  static Stream<Arguments> models() {
    String delay = "\nlatency.time = { shape = 'fixed', delay = 1 }";
    String walk =
        "survival = 'exp(-1)'\nlatency.space = { shape = 'gaussian', variance = 2 }" + delay;
    return Stream.of(
        Arguments.of(
            "two-group-recruitment",
            group("1", "0.04", "4", "0.4", "0.04", "0.55")
                + group("2", "0.04", "5", "0.3", "0.04", "0.4")
                + matrix(
                    "[[1, 0.8], [0.3, 0.2]]",
                    "survival = 0.57" + delay,
                    "survival = 0.67" + delay)),
        Arguments.of(
            "two-group-latent",
            group("1", "1.2", "50", "0", "1.2", "1.1")
                + group("2", "1.2", "50", "0", "1.2", "1.1")
                + matrix("[[0.24, 0.08], [0.08, 0.24]]", walk, walk)),
        Arguments.of(
            "beddington-deangelis",
            group("", "0.2", "1", "0.25", "0.4", "0.95")
                + infection(
                    "",
                    "",
                    "20 * S * I / (1 + 0.9 * S + 0.2 * I)",
                    "survival = 'exp(-0.25 * 0.875)'\nlatency.time = { shape = 'fixed', delay = 0.875 }")),
        Arguments.of(
            "standard-incidence",
            group("", "1", "1", "0.2", "1", "0.7")
                + infection(
                    "",
                    "",
                    "2 * S * I / (S + I)",
                    "contact.time = { shape = 'fixed', delay = 1 }")),
        Arguments.of(
            "nonlocal-delay",
            group("", "1", "1", "0", "1", "0.5")
                + infection(
                    "",
                    "",
                    "2 * S * I / (S + I)",
                    "contact = { space = { shape = 'uniform', radius = 1 }, time = { shape = 'gamma', order = 2, mean = 1 } }")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void sameThresholds(String stem, String general) {
    Run named = Run.certify(Run.example(stem), dir).exits(0);
    Run written =
        Run.certify(Run.write(dir.resolve("general.toml"), "model = 'general'\n" + general), dir)
            .exits(0);
    assertThat(written.quantities()).isEqualTo(named.quantities());
    for (String name : named.quantities()) {
      assertThat(written.quantity(name).lo())
          .as(name)
          .isLessThanOrEqualTo(named.quantity(name).hi());
      assertThat(written.quantity(name).hi())
          .as(name)
          .isGreaterThanOrEqualTo(named.quantity(name).lo());
    }
    assertThat(written.report()).contains("minimal speed", "if and only if");
  }
}
