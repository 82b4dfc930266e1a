package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wave at every speed and the speed of an outbreak, through each command. */
class WholeTheoremTest {
  private static final Path MALARIA = Run.example("signs/ross-macdonald");

  @TempDir Path dir;

  private Path allee() {
    return Run.write(
        dir.resolve("allee.toml"),
        "model = 'system'\ninfected = ['u']\nparameters.nu = 8\nequations.u = 'dxx(u) + u * (1 - u) * (1 + nu * u)'");
  }

  @Test
  void theTheoremIsStatedAndVerified() {
    Run run = Run.certify(MALARIA, dir, "--set", "a=0.3:0.5").exits(0);
    assertThat(run.json().require("all_speeds").bool()).isTrue();
    assertThat(run.json().require("outbreak").string()).isEqualTo("spreads");
    assertThat(run.quantity("spreading_speed")).isEqualTo(run.quantity("c_star"));
    assertThat(run.report()).contains("if and only if", "upper limit", "structure.bounded");
    Run.of("verify", run.certificate()).exits(0);
  }

  @Test
  void aFailureNamesTheTermAndWhatIsLeft() {
    Run run = Run.certify(allee(), dir).exits(0);
    assertThat(run.err()).contains("structure.sublinear", "u * (1 - u) * (1 + nu * u)", "front");
    assertThat(run.json().require("all_speeds").bool()).isFalse();
    assertThat(run.report()).contains("is not shown to stay below its linearisation");
  }

  @Test
  void aPapersLimitBehindIsNotClaimedAtTheMinimalSpeed() {
    assertThat(
            Run.of("certify", Run.example("beddington-deangelis"), "--out", dir)
                .exits(0)
                .out()
                .replace('\n', ' '))
        .contains("if and only if", "For each c > c* there is a profile");
  }

  @Test
  void anIncidenceThatFallsIsNoFailure() {
    Path model = Run.edited(dir, "systems/kermack-mckendrick", "S * I", "S * I / (1 + I^2)");
    Run run = Run.certify(model, dir, "--speed", "critical").exits(0);
    assertThat(run.wave()).isEqualTo("exists");
    assertThat(run.verdict("incidence.monotone")).isEqualTo("refuted");
  }

  @Test
  void whatIsUndecidedHasItsReasonInTheJson() {
    Run run = Run.certify(Run.example("sir"), dir, "--speed", "2").exits(3);
    assertThat(run.err()).contains(run.json().require("reason").string().substring(0, 30));
  }

  /** R0 = 10a, and a grid of 3 has no box. */
  @ParameterizedTest
  @CsvSource({"3", "300"})
  void aSweepHasColumnsForThem(int points) {
    Run.of("sweep", MALARIA, "--vary", "a=0.05:0.5:" + points, "--outbreak", "--out", dir).exits(0);
    List<String> lines = Run.read(dir.resolve("sweep.csv")).lines().toList();
    assertThat(lines.get(0))
        .endsWith("wave,all_speeds,outbreak,spreading_speed_lo,spreading_speed_hi");
    assertThat(lines.get(1)).endsWith("none,false,dies-out,,");
    String[] last = lines.get(points).split(",", -1);
    assertThat(last).contains("exists", "true", "spreads");
    assertThat(Double.parseDouble(last[8]) / Double.parseDouble(last[3]))
        .isBetween(1 - 1e-11, 1 + 1e-11);
    Path again = Run.write(dir.resolve("again.csv"), String.join("\n", lines.subList(0, 3)));
    Run.of("sweep", MALARIA, "--table", again, "--outbreak", "--out", dir.resolve("again"))
        .exits(0);
    assertThat(Run.read(dir.resolve("again/sweep.csv"))).startsWith(lines.get(0) + "\n");
  }

  /** For ν = 8 the true speed is 2.5, and the proved bounds are 2 and about 3.2. */
  @ParameterizedTest
  @CsvSource({"0.5, 2, 0", "0.5, 2.1, 1", "8, 2.2, 3", "8, 1.9, 1", "8, 4, 1"})
  void aSpeedBetweenTwoBoundsDoesNotPassAGate(String nu, String speed, int exit) {
    Path table = Run.write(dir.resolve("mine.csv"), "nu,spreading_speed\n" + nu + "," + speed);
    Run.of("sweep", allee(), "--table", table, "--out", dir.resolve("out")).exits(exit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.3:0.5   | all_speeds = true              | proved
          0.05      | all_speeds = true              | refuted
          0.05:0.5  | all_speeds = true              | undecided
          0.3:0.5   | outbreak = "spreads"           | proved
          0.3:0.5   | outbreak = "dies-out"          | refuted
          0.01:0.05 | outbreak = "dies-out"          | proved
          0.3:0.5   | holds = "spreading_speed > a/2"  | proved
          """)
  void claimsAreDecidedAndVerified(String a, String claim, String verdict) {
    Path claims =
        Run.write(
            dir.resolve("claims.toml"),
            "[[claim]]\nid = 'c'\nmodel = '%s'\nset.a = '%s'\n%s\nexpect = '%s'"
                .formatted(MALARIA, a, claim, verdict));
    Run.of("claims", claims, "--out", dir.resolve("out")).exits(0);
    Run.of("verify", dir.resolve("out/certificates")).exits(0);
  }
}
