package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sweep --front}, on models whose fronts have closed forms. */
class SweepFrontTest {
  private static final Path BURNING = Run.example("systems/kermack-mckendrick");
  private static final Path NAGUMO = Run.example("steep/nagumo");

  @TempDir Path dir;

  private Run sweep(Path model, String out, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("sweep", model, "--front", "--json", "--out", dir.resolve(out)),
                Stream.of(options))
            .toArray());
  }

  private String text(String file) {
    return Run.read(dir.resolve(file));
  }

  /** Rows count from 1. */
  private String cell(int row, String column) {
    List<List<String>> table =
        text("out/sweep.csv").lines().map(line -> List.of(line.split(",", -1))).toList();
    return table.get(row).get(table.get(0).indexOf(column));
  }

  private void assertHolds(int row, String name, double value) {
    double lo = Double.parseDouble(cell(row, name + "_lo"));
    double hi = Double.parseDouble(cell(row, name + "_hi"));
    assertThat(value).as("%s in row %d", name, row).isBetween(lo - 1e-15, hi + 1e-15);
    assertThat(hi - lo).isLessThan(1e-7);
  }

  private static double finalSize(double r0) {
    double s = 0;
    for (int k = 0; k < 200; k++) {
      s = Math.exp(r0 * (s - 1));
    }
    return s;
  }

  private Path table(String text) {
    return Run.write(dir.resolve("table.csv"), text);
  }

  @Test
  void eachRowHoldsItsFinalSizeAndARowWithoutAWaveIsEmpty() {
    Run run = sweep(BURNING, "out", "--table", table("beta\n2\n2.2\n0.5\n")).exits(0);
    assertThat(run.json().require("fronts").decimal()).isEqualByComparingTo("2");
    assertThat(text("out/sweep.csv"))
        .startsWith(
            "beta,R0_lo,R0_hi,c_star_lo,c_star_hi,wave,front_speed_lo,front_speed_hi,behind.S_lo,behind.S_hi,behind.I_lo,")
        .endsWith("none" + ",".repeat(18) + "\n");
    for (int row = 1; row <= 2; row++) {
      double beta = Double.parseDouble(cell(row, "beta"));
      double speed = 2 * Math.sqrt(beta - 1);
      assertHolds(row, "front_speed", speed);
      assertHolds(row, "behind.S", finalSize(beta));
      assertHolds(row, "trough.S", finalSize(beta));
      assertHolds(row, "peak.S", 1);
      assertHolds(row, "integral.I", speed * (1 - finalSize(beta)));
      assertThat(cell(row, "integral.S_lo")).isEmpty();
    }
    for (String figure : List.of("front_speed", "behind-S", "peak-I", "integral-I")) {
      assertThat(dir.resolve("out/paper/" + figure + "-beta.svg")).exists();
    }
    assertThat(run.report()).contains("id=\"fronts\"");
  }

  @Test
  void theSelectedFrontPassesFromPulledToPushed() {
    sweep(Run.example("steep/hadeler-rothe"), "out", "--table", table("nu\n1.9\n2.3\n2.5\n"))
        .exits(0);
    assertHolds(1, "front_speed", 2);
    assertHolds(2, "front_speed", 4.3 / Math.sqrt(4.6));
    assertHolds(3, "front_speed", 4.5 / Math.sqrt(5));
  }

  @Test
  void shardsThreadsAndABreakChangeNoDigit() throws IOException {
    String grid = "a=0.2:0.24:5";
    sweep(NAGUMO, "whole", "--vary", grid).exits(0);
    sweep(NAGUMO, "parts", "--vary", grid, "--shard", "1/2").exits(0);
    sweep(NAGUMO, "parts", "--vary", grid, "--shard", "2/2").exits(0);
    assertThat(text("parts/sweep-1-of-2.csv") + text("parts/sweep-2-of-2.csv"))
        .isEqualTo(text("whole/sweep.csv"));

    // The rows are done, and then the report cannot be written.
    Path obstacle = Files.createDirectories(dir.resolve("out/report/index.html"));
    sweep(NAGUMO, "out", "--vary", grid, "--threads", "1").exits(2);
    Files.delete(obstacle);
    assertThat(sweep(NAGUMO, "out", "--vary", grid).exits(0).err()).contains("Resuming after");
    for (String file : List.of("sweep.csv", "report/index.html")) {
      assertThat(text("out/" + file)).isEqualTo(text("whole/" + file));
    }
    for (int row = 1; row <= 5; row++) {
      assertHolds(row, "front_speed", (1 - 2 * Double.parseDouble(cell(row, "a"))) / Math.sqrt(2));
    }
  }

  @Test
  void aGateJudgesEachValue() {
    Path logistic =
        Run.write(
            dir.resolve("model.toml"),
            "model = 'system'\ninfected = ['u']\nparameters.r = 1\nequations.u = 'dxx(u) + u * (r - 1 - u)'");
    String rows = "r,front_speed,behind.u\n2,3,1\n2.1,3,%s\n0.5,,%s\n";
    Run right =
        sweep(logistic, "right", "--speed", "3", "--table", table(rows.formatted("1.1", "0")))
            .exits(0);
    assertThat(right.json().require("compared").decimal()).isEqualByComparingTo("5");
    Run wrong =
        sweep(logistic, "wrong", "--speed", "3", "--table", table(rows.formatted("1.1001", "0.2")))
            .exits(1);
    assertThat(wrong.json().require("mismatches").decimal()).isEqualByComparingTo("2");
    assertThat(wrong.err())
        .contains(
            "line 3: behind.u is 1.1001, but it is proved",
            "line 4: behind.u is 0.2, but there is no wave");
    Run blank = sweep(logistic, "blank", "--table", table("r,peak.u,integral.u\n2,,7\n")).exits(1);
    assertThat(blank.err()).contains("peak.u is blank", "integral.u is 7, but it was not judged");
    // An earlier sweep's columns are replaced.
    Run again =
        sweep(logistic, "again", "--speed", "1.5", "--table", dir.resolve("blank/sweep.csv"))
            .exits(1);
    assertThat(again.err()).contains("there is no wave");
    assertThat(text("again/sweep.csv")).containsOnlyOnce("peak.u_lo");
  }

  @Test
  void aPointWithoutAFrontIsUndecidedAndJudgesNothing() {
    Path kinked =
        Run.write(
            dir.resolve("model.toml"),
            "model = 'system'\ninfected = ['u']\nparameters.r = 1\nequations.u = 'dxx(u) + r * u * min(1 - u, 2 - 2 * u)'");
    Run run = sweep(kinked, "out", "--speed", "4", "--table", table("r,peak.u\n1,7\n")).exits(3);
    assertThat(run.json().require("reason").string()).contains("the front is undecided at 1 point");
    assertThat(run.json().require("mismatches").decimal()).isZero();
    assertThat(cell(1, "front_speed_lo") + cell(1, "peak.u_lo")).isEmpty();
  }

  @Test
  void whatNeedsAFrontOrForbidsOneIsRefused() {
    assertThat(
            Run.of(
                    "sweep",
                    NAGUMO,
                    "--table",
                    table("a,peak.u\n0.2,1\n"),
                    "--out",
                    dir.resolve("out"))
                .refusal())
        .contains("--front");
    assertThat(sweep(NAGUMO, "out", "--table", table("a,peak.v\n0.2,1\n")).refusal())
        .contains("peak.u");
    Path ranged =
        Run.edited(
            dir, "systems/kermack-mckendrick", "gamma = 1", "gamma = { from = 1, to = 1.1 }");
    assertThat(sweep(ranged, "out", "--vary", "beta=2:3:2").refusal())
        .contains("gamma has a range");
  }
}
