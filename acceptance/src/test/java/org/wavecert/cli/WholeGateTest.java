package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.tree.Node;

/** A gate passes only if it judged all that it was given. */
class WholeGateTest {
  private static final Path SLOW =
      Run.ROOT.resolve("acceptance/src/test/resources/gates/slow.toml");
  private static final Path WAKE = SLOW.resolveSibling("wrong-wake.csv");

  @TempDir Path dir;

  private Run front(Path model, String speed, Path profile) {
    return Run.of(
        "front",
        model,
        "--speed",
        speed,
        "--from",
        profile,
        "--rel-tolerance",
        "1e-2",
        "--json",
        "--out",
        dir.resolve("out"));
  }

  /** Semicolons separate the keys of a body. */
  private Run claims(Path model, String... bodies) {
    List<String> claims =
        Lists.tabulate(
            bodies.length,
            k ->
                "[[claim]]\nid = 'c"
                    + k
                    + "'\nmodel = '"
                    + model
                    + "'\n"
                    + bodies[k].replace(';', '\n'));
    return Run.of(
        "claims",
        Run.write(dir.resolve("mine.toml"), String.join("\n", claims)),
        "--junit",
        dir.resolve("claims.xml"),
        "--json",
        "--out",
        dir.resolve("claims"));
  }

  private static List<String> verdicts(Run claims) {
    return Lists.map(claims.json().require("claims").items(), c -> c.require("verdict").string());
  }

  @Test
  void aWakeThatNoTubeHoldsIsUndecided() {
    Run run = front(SLOW, "3", WAKE).exits(3);
    assertThat(run.json().require("unproved_samples").integer()).isEqualTo(400);
    assertThat(run.err()).contains("400 of the 763 samples", "with xi ≤ 17.95");
  }

  @Test
  void soIsItsClaimEverywhere() {
    Run.write(
        dir.resolve("start.csv"),
        Run.read(WAKE).lines().limit(364).collect(Collectors.joining("\n")));
    Run run =
        claims(
                SLOW,
                "speed = 3; from = '" + WAKE + "'; rel_tolerance = 1e-2",
                "speed = 3; from = '" + WAKE + "'; abs_tolerance = 1e-2",
                "speed = 3; from = 'start.csv'; rel_tolerance = 1e-2")
            .exits(1);
    assertThat(verdicts(run)).containsExactly("undecided", "undecided", "proved");
    assertThat(Run.read(dir.resolve("claims.xml")))
        .contains("failures=\"2\"", "but it is undecided", "400 of the 763 samples");
    Node verified = Run.of("verify", dir.resolve("claims"), "--json").exits(0).json();
    assertThat(
            Lists.map(
                verified.require("certificates").items(),
                c -> c.require("claim").require("verdict").string()))
        .isEqualTo(verdicts(run));
    Path certificate = dir.resolve("claims/certificates/mine.c0.json");
    Run.write(
        certificate,
        Run.read(certificate)
            .replaceFirst("(?s)(\"claim\": .*?\"verdict\": )\"undecided\"", "$1\"proved\""));
    assertThat(Run.of("verify", certificate).exits(1).out()).contains("leave it undecided");
  }

  @Test
  void aSimulationsRemovedCompartmentIsJudgedToo() {
    Path model = Run.example("sir");
    Run.of("simulate", model, "--no-front", "--out", dir.resolve("out")).exits(0);
    Path honest = dir.resolve("out/simulation.csv");
    String text = Run.read(honest);
    assertThat(text).startsWith("x,S,I,R\n");
    front(model, "critical", honest).exits(0);
    assertThat(Run.read(honest)).isEqualTo(text);
    Run.write(dir.resolve("honest.csv"), text);
    Path wrong = Run.write(dir.resolve("wrong.csv"), text.replaceAll("(?m),[^,R\n]*$", ",0.4"));
    assertThat(front(model, "critical", wrong).exits(1).err()).contains("The worst is R at x");
    Run.write(dir.resolve("more.csv"), text.replace("\n", ",99\n").replace("R,99", "R,peak.I"));
    String gate = "speed = 'critical'; rel_tolerance = 1e-2; from = ";
    Run run = claims(model, gate + "'honest.csv'", gate + "'wrong.csv'", gate + "'more.csv'");
    assertThat(verdicts(run.exits(1))).containsExactly("proved", "undecided", "undecided");
    assertThat(run.err()).contains("Not judged: peak.I.");
  }

  private Run sweep(Path model, String text) {
    return Run.of(
        "sweep",
        model,
        "--table",
        Run.write(dir.resolve("t.csv"), text),
        "--json",
        "--out",
        dir.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "peak.I",
        "peak.Q",
        "Peak_I",
        "peak I",
        "peak(I)",
        "I_peak",
        "peek.I",
        "trough.I",
        "behind.S",
        "integral.I",
        "ahead.Q",
        "endemic.R",
        "endemc.I",
        "derivative.R0.beta",
        "elasticity_c_star_beta",
        "wave",
        "R0_lo",
        "endemic.I_hi",
        "my_R0",
        "R₀ estimate",
        "log(R0)",
        "c_star.1",
        "c_star_2",
        "my λ*",
        "reproduction number",
        "I*",
        "S_eq",
        "R",
        "gamma_per_week",
        "gamma/h"
      })
  void aResultThatWouldNotBeJudgedIsRefused(String column) {
    assertThat(sweep(Run.example("sir"), "beta,c_star," + column + "\n2,2,99\n").refusal())
        .contains("line 1", "'" + column + "'");
  }

  @Test
  void labelsAndAnEarlierSweepsColumnsPass() {
    Path model = Run.example("sir");
    Run run =
        sweep(
                model,
                "beta,c_star,id,i,seed,threads,weeks,c_star_error,peak_memory,rows\n2,2,1,1,1,1,1,1,1,1\n")
            .exits(0);
    assertThat(run.json().require("compared").integer()).isEqualTo(1);
    sweep(model, Run.read(dir.resolve("out/sweep.csv"))).exits(0);
    assertThat(sweep(model, "beta,R0,speed\n2,2,99\n").refusal()).contains("did you mean 'c_star'");
  }

  @Test
  void aTableInOtherUnitsOrWithAValueNotJudgedProvesNoClaim() {
    Path model =
        Run.write(
            dir.resolve("days.toml"),
            Run.read(Run.example("standard-incidence")) + "\n[units]\ntime = 'day'\n");
    assertThat(sweep(model, "tau (hours)\n12\n").refusal()).contains("'hours'", "'day'");
    assertThat(claims(model, "table = 't.csv'").refusal()).contains("'hours'", "'day'");
    sweep(model, "beta (1/day),R0,endemic.I\n0.35,0.5,7\n").exits(3);
    assertThat(verdicts(claims(model, "table = 't.csv'").exits(1))).containsExactly("undecided");
    assertThat(Run.read(dir.resolve("claims.xml"))).contains("1 not judged", "line 2");
  }

  @Test
  void aBaselineDoesNotExcuseATableThatGoesFromUndecidedToWrong() {
    Path table = Run.write(dir.resolve("t.csv"), "beta,R0,endemic.I\n0.35,0.5,7\n");
    claims(Run.example("standard-incidence"), "table = 't.csv'; expect = 'undecided'").exits(0);
    Path file = dir.resolve("mine.toml");
    Path baseline = dir.resolve("baseline.json");
    Run.of("claims", file, "--baseline", baseline, "--update", "--out", dir.resolve("out"))
        .exits(0);
    Run.write(table, "beta,R0,endemic.I\n0.35,99,7\n");
    assertThat(
            Run.of("claims", file, "--baseline", baseline, "--out", dir.resolve("out"))
                .exits(1)
                .err())
        .contains("R0 is 99");
  }
}
