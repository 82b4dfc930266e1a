package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarriersTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "two-group-recruitment, 1.001x, I2",
    "two-group-latent, 5x, I1",
    "standard-incidence, critical, I",
    "beddington-deangelis, 1x, I",
    "nonlocal-delay, 1.2x, I",
    "seir, 1.2x, E",
    "host-vector, 1.2x, Vi",
    "rabies, 1.2x, I"
  })
  void provesTheInequalitiesAndVerifiesThem(String stem, String speed, String infected) {
    Run run = Run.certify(Run.example(stem), dir, "--speed", speed).exits(0);
    assertThat(run.wave()).isEqualTo("exists");
    assertThat(run.verdict("barrier.lower." + infected)).isEqualTo("proved");
    assertThat(run.json().require("speed").string().equals("critical"))
        .isEqualTo(speed.equals("critical") || speed.equals("1x"));
    assertThat(run.certificate().toFile().length()).isLessThan(1_000_000);
    assertThat(
            Run.of("verify", run.certificate(), "--json")
                .exits(0)
                .verdict("barrier.lower." + infected))
        .isEqualTo("proved");
  }

  private Run withConstant(int M) {
    Path model =
        Run.edited(
            dir,
            "beddington-deangelis",
            "tau = 0.875",
            "tau = 0.875\n[barriers]\nalpha = 0.2\nA = 5\nepsilon = 0.1\nM = " + M);
    return Run.certify(model, dir, "--speed", "1.2");
  }

  @Test
  void judgesTheUsersConstants() {
    assertThat(withConstant(1).exits(1).verdict("barrier.lower.I")).isEqualTo("refuted");
    Run refuted = withConstant(2).exits(1);
    assertThat(
            refuted
                .check("barrier.lower.I")
                .require("counterexample")
                .require("xi")
                .decimal()
                .doubleValue())
        .isBetween(-21.6, -6.9);
    assertThat(refuted.report()).contains("data-alarm=\"true\"", "Lemma 2.6");
    Run.of("verify", refuted.certificate()).exits(0);
    Run proved = withConstant(5).exits(0);
    assertThat(proved.report()).doesNotContain("data-alarm=\"true\"");
    Path changed =
        Run.write(
            dir.resolve("changed.json"),
            Run.read(proved.certificate()).replace("\"M\": \"5\"", "\"M\": \"2\""));
    Run.of("verify", changed).exits(1);
  }

  @Test
  void aBrokenHypothesisLeavesTheSandwichTheorem() {
    Path model = Run.edited(dir, "nonlocal-delay", "\"uniform\", radius", "\"gaussian\", variance");
    Run run = Run.certify(model, dir, "--speed", "1.2x").exits(1);
    assertThat(run.verdict("hypothesis.A5")).isEqualTo("refuted");
    assertThat(run.wave()).isEqualTo("exists");
    assertThat(run.json().require("behind").string()).isEqualTo("not-claimed");
    assertThat(run.report()).contains("Sandwich theorem").doesNotContain("Theorem 3.3");
  }

  @Test
  void saysWhereNoTheoremCoversTheCriticalSpeed() {
    assertThat(
            Run.certify(Run.example("systems/foxes"), dir, "--speed", "critical").exits(0).wave())
        .isEqualTo("not-covered");
    assertThat(Run.certify(Run.example("fiv"), dir, "--speed", "critical").exits(0).wave())
        .isEqualTo("exists");
    assertThat(
            Run.certify(Run.example("two-group-recruitment"), dir, "--speed", "critical")
                .exits(0)
                .report())
        .contains("Theorem 2.14");
  }

  @Test
  void aSpeedTooCloseToTellIsUndecidedUntilMoreDigitsAreAsked() {
    // c* is the square root of 2, and this is 1.7e-21 less.
    String speed = "1.41421356237309504880";
    Run run = Run.certify(Run.example("rabies"), dir, "--speed", speed);
    assertThat(run.wave()).isIn("undecided", "not-covered");
    assertThat(run.err().contains("--digits")).isEqualTo(run.exit() == 3);
    assertThat(
            Run.certify(Run.example("rabies"), dir, "--speed", speed, "--digits", "30")
                .exits(0)
                .check("threshold.speed")
                .require("statement")
                .string())
        .isEqualTo("c < c*");
  }
}
