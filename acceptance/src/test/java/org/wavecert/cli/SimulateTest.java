package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.formats.tree.Node;

class SimulateTest {
  @TempDir Path dir;

  private Run simulate(Path model, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("simulate", model, "--no-front", "--json", "--out", dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private static double speed(Run run) {
    return run.exits(0).json().require("measured_speed").real();
  }

  private double[][] table() {
    return Run.read(dir.resolve("out/simulation.csv"))
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  @Test
  void measuresTheSpeedAndSaysThatItIsNoProof() {
    Run run = simulate(Run.example("sir"));
    assertThat(speed(run)).isCloseTo(2, withinPercentage(0.1));
    assertThat(run.report())
        .contains("Nothing in it is a proof", "space-time.svg", "The removed.", "position");
    assertThat(Run.read(dir.resolve("out/simulation.csv")))
        .startsWith("x,S,I,R\n")
        .doesNotContain("NaN", ",-");
    assertThat(speed(simulate(Run.example("sir"), "--speed", "3")))
        .isCloseTo(3, withinPercentage(0.01));
  }

  @Test
  void obeysTheUsersMesh() {
    Node json =
        simulate(
                Run.example("rabies"),
                "--dx",
                "0.5",
                "--dt",
                "0.04",
                "--time",
                "20",
                "--length",
                "100")
            .exits(0)
            .json();
    assertThat(Stream.of("dx", "dt", "time").map(key -> json.require(key).real()))
        .containsExactly(0.5, 0.04, 20.0);
    assertThat(table().length).isEqualTo(201);
  }

  @Test
  void shortensAStepThatWouldBeUnstable() {
    Run run = simulate(Run.example("beddington-deangelis"), "--dt", "5");
    assertThat(speed(run)).isCloseTo(0.99775, withinPercentage(1));
    assertThat(run.err()).contains("would be unstable");
  }

  @Test
  void noFrontIsMeasuredWithoutAnEpidemic() {
    Run run = simulate(Run.example("exact-threshold"), "--time", "20").exits(0);
    assertThat(run.json().require("measured_speed").isNull()).isTrue();
    assertThat(run.report()).contains("No front forms");
  }

  @Test
  void norInARunTooShortForOne() {
    assertThat(
            simulate(Run.example("sir"), "--time", "1e-9")
                .exits(0)
                .json()
                .require("measured_speed")
                .isNull())
        .isTrue();
  }

  @Test
  void aPushedFrontOutrunsTheLinearSpeed() {
    Run run = simulate(Run.edited(dir, "rabies", "\"S * I\"", "\"S * I * (1 + 5 * I)\""));
    assertThat(speed(run)).isGreaterThan(1.05 * Math.sqrt(2));
    assertThat(run.err()).contains("pushed");
  }

  @Test
  void stopsAtTheFirstValueThatIsNotFinite() {
    Run run =
        simulate(
                Run.edited(
                    dir,
                    "rabies",
                    "\"S * I\"",
                    "\"S * I * sqrt(2 * S - 1)\"",
                    "r = 0.5",
                    "r = 0.01"),
                "--dt",
                "0.3")
            .exits(3);
    assertThat(run.err()).contains("stopped being finite at t = ");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void reproducesTheRecruitmentPapersFigure() {
    Path initial = Run.ROOT.resolve("examples/initial/two-group-recruitment.csv");
    Run run =
        simulate(
            Run.example("two-group-recruitment"),
            "--initial",
            initial,
            "--time",
            "200",
            "--dx",
            "0.16",
            "--dt",
            "0.1");
    assertThat(speed(run)).isCloseTo(0.26026, withinPercentage(1));
    double[][] rows = table();
    assertThat(rows[0])
        .containsExactly(
            new double[] {0, 0.4816302, 1.3593865, 1.4585242, 1.8294083}, within(1e-6));
    assertThat(Arrays.stream(rows).mapToDouble(row -> row[4]).max().orElseThrow())
        .as("the hump of Figure 2")
        .isGreaterThan(1.9);
  }

  @Test
  void reproducesTheBeddingtonDeAngelisPapersFigure() {
    simulate(
            Run.example("beddington-deangelis"),
            "--initial",
            Run.ROOT.resolve("examples/initial/beddington-deangelis.csv"),
            "--time",
            "60")
        .exits(0);
    for (double[] row : table()) {
      assertThat(new double[] {row[1], row[2]})
          .containsExactly(new double[] {0.0649, 0.1977}, within(5e-5));
    }
  }

  @Test
  void followsAFrontThatRunsLeftFromASpreadsheetsTable() {
    Path initial =
        Run.write(
            dir.resolve("start.csv"),
            "\uFEFFMy start\r\nX;i;s\r\n0;0;1\r\n\r\n190,5;0;1\r\n190,5;0,1;1\r\n200;0,1;1\r\n");
    assertThat(speed(simulate(Run.example("rabies"), "--initial", initial)))
        .isCloseTo(Math.sqrt(2), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--speed 1 | only a speed above c*",
        "--dx 0 | --dx: must be positive",
        "--dx 1e-9 | past the limit",
        "--length 1e-4 --time 100 | past the limit",
        "--set r=1e400 | floating point",
        "--time 1e30 | past the limit",
        "--speed 2x --set r=2 | no c*"
      })
  void refusesWhatCannotBeRun(String options, String message) {
    assertThat(simulate(Run.example("rabies"), (Object[]) options.split(" ")).refusal())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,S/0,1/1,1 | no column 'I'",
        "x,S,I/0,1,0/1,1,-1 | line 3: the density I must not be negative",
        "x,S,I/1,1,0/0,1,1 | line 3: x must not decrease",
        "x,S,I/0,1,0 | both ends"
      })
  void refusesBadInitialData(String text, String message) {
    Path initial = Run.write(dir.resolve("start.csv"), text.replace('/', '\n'));
    assertThat(simulate(Run.example("rabies"), "--initial", initial).refusal()).contains(message);
  }

  @Test
  void progressIsABarOnATerminalAndSilentInAShortLog() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Progress bar = new Progress("simulate", new PrintStream(screen), true);
        Progress quiet = new Progress("simulate", new PrintStream(log), false)) {
      Thread.sleep(350);
      bar.accept(0.5);
      quiet.accept(0.5);
    }
    assertThat(screen.toString()).contains("simulate", "50%");
    assertThat(log.size()).isZero();
  }
}
