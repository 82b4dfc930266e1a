package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as other programs export them, and what a sweep makes of each column. */
class SavedTablesTest {
  private static final Path TABLES = Run.ROOT.resolve("acceptance/src/test/resources/tables");

  @TempDir Path dir;

  private Run sweep(String model, Path table, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "sweep",
                    Run.example(model),
                    "--table",
                    table,
                    "--json",
                    "--out",
                    dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private Run sweep(String text, Object... options) {
    return sweep("no-delay", Run.write(dir.resolve("t.csv"), text), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "greek.csv | 0 | beta,tau 0.5,1 3,1 | set: β as beta, tau.",
        "numpy-two-line-header.csv | 0 | beta,tau 2,1 3,0.5 | header is line 2",
        "units-shift.txt | 0 | tau,beta,mu 1,2,0.2 | ignored, and copied: run",
        "commented-out-row.csv | 0 | beta,tau 2,1 | Line 3 is commented out",
        "r-write-table.txt | 0 | beta,tau 2,1 3,0.5 | set: beta, tau.",
        "numpy-comma-header.txt | 0 | beta,tau 2,1 3,0.5 | set: beta, tau.",
        "cells.csv | 2 | beta,tau 2,1/7 1.2e-7,1 5.771964e-105,1 1.5,1 2,1 | line 7: column 'beta': '5%' is a percentage"
      })
  void setsWhatTheFileSays(String name, int exit, String rows, String message) {
    Run run = sweep("standard-incidence", TABLES.resolve(name)).exits(exit);
    int varied = rows.split(" ")[0].split(",").length;
    assertThat(Run.read(dir.resolve("out/sweep.csv")).lines())
        .map(line -> String.join(",", List.of(line.split(",")).subList(0, varied)))
        .containsExactly(rows.split(" "));
    assertThat(run.err()).contains(message);
  }

  @Test
  void aThousandIsNotReadAsOne() {
    Run run = sweep("fiv", TABLES.resolve("thousands-one-column.csv")).exits(2);
    assertThat(run.json().require("points").integer()).isZero();
    assertThat(run.err()).contains("'2,500' is ambiguous");
  }

  @Test
  void aFractionIsExact() {
    sweep("beta,mu,gamma\n1/3,1/6,1/6\n").exits(0);
    assertThat(Run.read(dir.resolve("out/sweep.csv"))).contains("1/3,1/6,1/6,1,1,,,none");
  }

  @Test
  void everyQuantityIsJudgedOrRefused() {
    // c* = 2 and λ* = 1, and the endemic S is 1/11.
    assertThat(sweep("beta,λ_star,endemic.S\n1.3,1,0.09090909\n").exits(0).err())
        .contains("judged: λ_star as lambda_star, endemic.S");
    assertThat(sweep("beta,lambda_star\n1.3,1.001\n").exits(1).err())
        .contains("lambda_star is 1.001, but");
    assertThat(sweep("beta,endemic.S\n1.3,0.1\n").exits(1).err()).contains("endemic.S is 0.1, but");
    assertThat(sweep("beta,endemic.I\n0.1,0.1\n").exits(3).err()).contains("was not judged");
    for (String name : List.of("lambda_1", "λ₂", "rho", "width", "candidate_error", "endemic.Q")) {
      assertThat(sweep("beta," + name + "\n1.3,1\n").refusal()).contains("cannot judge");
    }
    assertThat(sweep("beta,β\n1,2\n").refusal()).contains("twice");
  }

  @Test
  void aUnitIsNeitherAFactorNorAnIndex() {
    assertThat(sweep("beta (%)\n1\n").refusal()).contains("no unit is converted");
    assertThat(sweep("beta,tau\nper 1000,days\n1,2\n").refusal()).contains("no unit is converted");
    Function<String, Run> column =
        name -> sweep("fiv", Run.write(dir.resolve("t.csv"), "tau," + name + "\n1,1\n"));
    for (String name : List.of("beta (1)", "r (group 1)", "β₁₂")) {
      assertThat(column.apply(name).refusal()).contains("did you mean");
    }
    assertThat(column.apply("r (1/day)").exits(0).err()).contains("r (1/day) as r.");
    assertThat(column.apply("β [1] [1]").exits(0).err()).contains("as beta[1][1].");
  }

  @Test
  void aSettingThatIsOverriddenIsNamed() {
    assertThat(sweep("beta\n1\n", "--set", "beta=2").exits(0).err())
        .contains("The table overrides --set beta=2");
    Function<String, String> varying =
        name ->
            Run.of(
                    "sweep",
                    Run.example("fiv"),
                    "--set",
                    "r=1",
                    "--vary",
                    name + "=1:2:2",
                    "--out",
                    dir)
                .exits(0)
                .err();
    assertThat(varying.apply("r")).contains("--vary overrides --set r=1");
    assertThat(varying.apply("r[1]")).isEmpty();
  }

  @Test
  void badRowsLeaveTheLastGoodTable() {
    String report = sweep("beta\n1\n").exits(0).report();
    String good = Run.read(dir.resolve("out/sweep.csv"));
    Run bad = sweep("beta\n2\nmany\n").exits(2);
    assertThat(Run.read(dir.resolve("out/sweep.csv"))).isEqualTo(good);
    assertThat(Run.read(dir.resolve("out/report/index.html"))).isEqualTo(report);
    assertThat(Run.read(Path.of(bad.json().require("table").string()))).contains("\n2,");
    assertThat(bad.report()).contains("../partial-sweep.csv");
    sweep("beta\n2\n").exits(0);
    assertThat(dir.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("sweep.csv", "report", ".wavecert-files");
  }

  @Test
  void initialDataFollowTheSameRules() {
    Function<String, Run> simulate =
        name ->
            Run.of(
                "simulate",
                "--no-front",
                Run.example("sir"),
                "--initial",
                TABLES.resolve(name),
                "--time",
                "1",
                "--out",
                dir);
    assertThat(simulate.apply("i-julia.csv").exits(0).err()).contains("S(t) as S", "taken as 0: R");
    String clean = Run.read(dir.resolve("simulation.csv"));
    assertThat(simulate.apply("i-neg.csv").exits(0).err()).contains("were read as 0");
    assertThat(Run.read(dir.resolve("simulation.csv"))).isEqualTo(clean);
    assertThat(simulate.apply("i-dup.csv").refusal()).contains("more than one column 'I'");
  }
}
