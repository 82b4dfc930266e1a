package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.interval.Interval;

/** Conserved totals and several invaders, through the commands. */
class FrontKindsTest {
  @TempDir Path dir;

  private Run front(String stem, String speed) {
    Run run =
        Run.of("front", Run.example("fronts/" + stem), "--speed", speed, "--json", "--out", dir)
            .exits(0);
    assertThat(run.json().require("wave").string()).isEqualTo("exists");
    assertThat(run.json().require("width").real()).isLessThan(1e-6);
    Run.of("verify", run.certificate()).exits(0);
    return run;
  }

  private static void assertHolds(Run run, String name, int numerator, int denominator) {
    Interval exact = Interval.point(numerator).div(Interval.point(denominator));
    assertThat(run.quantity(name).toInterval().sub(exact).contains(0)).as(name).isTrue();
  }

  @Test
  void aClosedPopulationKeepsItsSize() {
    Run run = front("closed-sirs", "1.2x");
    assertHolds(run, "behind.S", 1, 3);
    assertHolds(run, "behind.I", 2, 9);
    assertHolds(run, "behind.R", 4, 9);
    assertThat(run.report()).contains("with conserved totals");
  }

  @Test
  void twoCompetitorsTravelTogetherAtTheSpeedOfTheFaster() {
    Run run = front("two-competitors", "critical");
    assertHolds(run, "front_speed", 2, 1);
    assertHolds(run, "behind.u", 5, 8);
    assertHolds(run, "behind.v", 3, 4);
    assertThat(run.json().require("c_star_is").string()).isEqualTo("linear");
    assertThat(run.report())
        .contains("Several invaders at once", "leads or lags", "in the block of");
  }

  /** The bounds of u, with those of v from 200 rows further on. */
  @Test
  void aProfileWithAnotherLagIsNotRefuted() {
    Path model = Run.example("fronts/two-competitors");
    Run.of("front", model, "--speed", "3", "--out", dir).exits(0);
    List<String[]> rows =
        Run.read(dir.resolve("front.csv"))
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    Path profile =
        Run.write(
            dir.resolve("lagged.csv"),
            IntStream.range(0, rows.size() / 10 - 21)
                .map(j -> 10 * j)
                .mapToObj(j -> rows.get(j)[0] + "," + rows.get(j)[1] + "," + rows.get(j + 200)[3])
                .collect(Collectors.joining("\n", "xi,u,v\n", "\n")));
    Run run =
        Run.of(
                "front",
                model,
                "--speed",
                "3",
                "--from",
                profile,
                "--rel-tolerance",
                "1e-4",
                "--json",
                "--out",
                dir)
            .exits(3);
    assertThat(run.json().require("reason").string()).contains("lead or lag by other distances");
  }
}
