package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.Family;

class CertifyTest {
  @TempDir Path dir;

  /** Reference values from 120-digit floating point. */
  private static Node expected() throws IOException {
    try (InputStream in = CertifyTest.class.getResourceAsStream("thresholds.json")) {
      return JsonReader.parse(new String(in.readAllBytes(), UTF_8), "thresholds.json", "table");
    }
  }

  static Stream<String> examples() throws IOException {
    return expected().entries().keySet().stream()
        .filter(name -> name.endsWith(".toml"))
        .map(name -> name.replace(".toml", ""));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void enclosesTheReferenceValuesTightly(String stem) throws IOException {
    Run run = Run.certify(Run.example(stem), dir).exits(0);
    expected()
        .require(stem + ".toml")
        .entries()
        .forEach(
            (name, value) -> {
              assertThat(run.quantity(name).contains(value.decimal())).as(name).isTrue();
              assertThat(run.quantity(name).relativeWidth())
                  .as(name)
                  .isLessThanOrEqualTo(name.equals("lambda_star") ? 1e-6 : 1e-12);
            });
    for (String arithmetic : List.of("double", "decimal")) {
      Run verify =
          Run.of(
                  "verify",
                  run.certificate(),
                  "--json",
                  "--model",
                  Run.example(stem),
                  "--arithmetic",
                  arithmetic)
              .exits(0);
      assertThat(verify.quantity("R0")).isEqualTo(run.quantity("R0"));
      assertThat(verify.wave()).isEqualTo(run.wave());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-group-latent", "nonlocal-delay", "host-vector"})
  void givesFiftyDigits(String stem) throws IOException {
    Run run = Run.certify(Run.example(stem), dir, "--digits", "50").exits(0);
    for (String name : List.of("R0", "c_star")) {
      assertThat(
              run.quantity(name)
                  .contains(expected().require(stem + ".toml").require(name).decimal()))
          .isTrue();
      assertThat(run.quantity(name).relativeWidth()).isLessThanOrEqualTo(1e-50);
    }
    Run.of("verify", run.certificate()).exits(0);
  }

  @Test
  void decidesAnExactTieThatDoublesGetWrong() {
    Run run =
        Run.certify(
                Run.example("standard-incidence"),
                dir,
                "--set",
                "beta=0.9",
                "--set",
                "mu=0.7",
                "--set",
                "gamma=0.2")
            .exits(0);
    assertThat(run.quantity("R0")).isEqualTo(new Enclosure(BigDecimal.ONE, BigDecimal.ONE));
    assertThat(run.wave()).isEqualTo("none");
    assertThat(run.quantities()).containsExactly("R0");
  }

  @Test
  void answersBelowBothThresholds() {
    Path model = Run.example("beddington-deangelis");
    assertThat(Run.certify(model, dir, "--set", "beta=1").exits(0).wave()).isEqualTo("none");
    Run slow = Run.certify(model, dir, "--speed", "0.9x").exits(0);
    assertThat(slow.wave()).isEqualTo("none");
    assertThat(slow.report()).contains("Theorem 3.3");
    assertThat(Run.certify(Run.example("seir"), dir, "--speed", "0.9x").exits(0).wave())
        .isEqualTo("none");
  }

  @Test
  void neverDeniesAWaveAtASpeedThatEqualsTheCriticalOne() {
    Run run = Run.certify(Run.example("no-delay"), dir, "--speed", "2");
    assertThat(run.wave()).isIn("exists", "undecided");
    run.exits(run.wave().equals("exists") ? 0 : 3);
    assertThat(run.err()).contains("limiting case");
  }

  @Test
  void givesUncoupledGroupsTheirReproductionNumberAndNoTheorem() {
    Run run =
        Run.certify(
                Run.example("two-group-latent"),
                dir,
                "--set",
                "tau=0",
                "--set",
                "r=1",
                "--set",
                "S0=1",
                "--set",
                "beta=[[1,0],[0,2]]")
            .exits(1);
    assertThat(run.quantity("R0").contains(BigDecimal.valueOf(2))).isTrue();
    assertThat(run.quantities()).doesNotContain("c_star");
    assertThat(run.verdict("linear.irreducible")).isEqualTo("refuted");
    assertThat(run.report()).doesNotContain("Theorem 3.10", "Theorem 4.1");
    Run.of("verify", run.certificate()).exits(0);
  }

  @ParameterizedTest
  @CsvSource({
    "S * I / (1 + I^2), incidence.monotone",
    "S * I^2, incidence.sublinear",
    "S * I * (1 + 5 * I), incidence.sublinear"
  })
  void refutesAnIncidenceByNameWithAPoint(String incidence, String id) {
    Run run =
        Run.certify(Run.edited(dir, "rabies", "\"S * I\"", "\"" + incidence + "\""), dir).exits(1);
    assertThat(run.verdict(id)).isEqualTo("refuted");
    assertThat(run.check(id).require("counterexample").entries()).isNotEmpty();
    assertThat(run.quantities()).contains("R0");
    assertThat(run.json().require("all_speeds").bool()).isEqualTo(id.equals("incidence.monotone"));
    assertThat(run.report().contains("minimal")).isEqualTo(id.equals("incidence.monotone"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S * I / (1 + 3 * I)",
        "S * I / (S + I)",
        "4 * S * I / (1 + S + I)",
        "4 * S * I / ((1 + S) * (1 + I))",
        "S * (1 - exp(-2 * I))"
      })
  void provesTheUsualIncidences(String incidence) {
    Run run =
        Run.certify(Run.edited(dir, "rabies", "\"S * I\"", "\"" + incidence + "\""), dir).exits(0);
    assertThat(run.verdict("incidence.sublinear")).isEqualTo("proved");
    assertThat(run.wave()).isEqualTo("exists");
  }

  @Test
  void expectAloneDecidesTheExitCode() {
    Path model = Run.example("two-group-recruitment");
    Run.certify(model, dir, "--expect", "exists").exits(0);
    assertThat(Run.certify(model, dir, "--expect", "none").exits(1).err())
        .contains("'exists', not the expected 'none'");
    Run.certify(model, dir, "--set", "d_S=0.01").exits(1);
    Run.certify(model, dir, "--set", "d_S=0.01", "--expect", "exists").exits(0);
  }

  @Test
  void saysThatSurvivalStaysFixed() {
    Path model = Run.example("two-group-recruitment");
    Run run = Run.certify(model, dir, "--set", "tau=2").exits(0);
    assertThat(run.err()).contains("stays fixed");
    assertThat(run.report()).contains("stays fixed");
    assertThat(Run.certify(model, dir, "--set", "delta=0.3").err()).doesNotContain("stays fixed");
  }

  @Test
  void theSpellingOfAFileChangesNothing() {
    String plain = Run.read(Run.certify(Run.example("standard-incidence"), dir).certificate());
    for (String one : List.of("1.0", "1e0", "\"1\"", "+1", "10E-1", "0.1e1")) {
      String text = Run.read(Run.example("standard-incidence")).replace("= 1\n", "= " + one + "\n");
      Path model = Run.write(dir.resolve("saved.toml"), "\uFEFF" + text.replace("\n", "\r\n"));
      assertThat(Run.read(Run.certify(model, dir).exits(0).certificate())).isEqualTo(plain);
    }
  }

  @Test
  void printsAShortTableThatEndsWithTheReport() {
    Run run = Run.of("certify", Run.example("fiv"), "--out", dir).exits(0);
    assertThat(run.out())
        .contains("[5.188765152298", "[1.154253443274", "Theorem 3.10")
        .endsWith(dir.resolve("report/index.html") + "\n");
    assertThat(run.out().lines().count()).isLessThan(30);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void initPrintsAModelThatIsCertified(Family family) {
    Path model = Run.write(dir.resolve("new.toml"), Run.of("init", family.label()).exits(0).out());
    assertThat(Run.certify(model, dir, "--speed", "0.9x").exits(0).wave()).isEqualTo("none");
    assertThat(Run.certify(model, dir).exits(0).wave()).isEqualTo("exists");
  }

  @Test
  void enclosesRhoAtAPointAndOverABox() {
    // Here ρ(λ, c) = 1.3 / (0.3 + cλ − λ²).
    Path model = Run.example("no-delay");
    Enclosure point =
        Run.of("rho", model, "--lambda", "0.5", "--speed", "2.5", "--json")
            .exits(0)
            .quantity("rho");
    assertThat(point.contains(BigDecimal.ONE)).isTrue();
    assertThat(point.relativeWidth()).isLessThan(1e-12);
    Enclosure box =
        Run.of("rho", model, "--lambda", "0.5:1.5", "--speed", "2:3", "--json")
            .exits(0)
            .quantity("rho");
    assertThat(box.lo().doubleValue()).isBetween(1.3 / 2.55 - 1e-4, 1.3 / 2.55);
    assertThat(box.hi().doubleValue()).isBetween(1.3 / 1.05, 1.3 / 1.05 + 1e-4);
    assertThat(Run.of("rho", model, "--lambda", "5", "--speed", "1").refusal())
        .contains("not defined");
  }
}
