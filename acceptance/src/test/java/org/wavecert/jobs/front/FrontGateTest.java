package org.wavecert.jobs.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.table.ProfileFile;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.Status;
import org.wavecert.jobs.Values;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.statement.Tolerance;

/** Many profiles against few tubes, since a tube takes seconds. */
class FrontGateTest {
  private static final Path ROOT = Path.of(System.getProperty("wavecert.root"));
  private static final Path TABLES = ROOT.resolve("acceptance/src/test/resources/tables");
  private static final FrontJob FRONT = front("beddington-deangelis", "1.2");

  /** A true wave's ξ, S and I, from ahead of the window to its end. */
  private static final List<double[]> WAVE = rows();

  @TempDir Path dir;

  private static FrontJob front(String example, String speed) {
    return FrontJob.run(
        ModelFile.read(ROOT.resolve("examples/" + example + ".toml")),
        Values.speed(speed, ""),
        0,
        Optional.empty(),
        FrontProver.Method.SANDWICH);
  }

  private static List<double[]> rows() {
    ProfileFile file = ProfileFile.read(TABLES.resolve("p-comsol.txt"), FRONT.certified().file());
    double[][] columns = file.columns(List.of("S", "I"));
    return Lists.tabulate(
        file.x().length,
        j ->
            new double[] {file.origin().doubleValue() + file.x()[j], columns[0][j], columns[1][j]});
  }

  private static FrontJob with(FrontJob front, Path profile) {
    return front.with(profile);
  }

  private FrontJob with(Stream<double[]> rows) throws IOException {
    String text =
        rows.map(r -> r[0] + "," + r[1] + "," + r[2] + "\n")
            .collect(Collectors.joining("", "x,S,I\n", ""));
    return with(FRONT, Files.writeString(dir.resolve("p.csv"), text));
  }

  private static FrontGate gate(FrontJob job, String tolerance) {
    return FrontGate.of(
        job.proof().findings(),
        job.candidate().orElseThrow(),
        new Tolerance(new BigDecimal(tolerance), true));
  }

  private static Stream<double[]> continued(double s, double i) {
    return Stream.concat(
        WAVE.stream(), IntStream.range(0, 40).mapToObj(k -> new double[] {20 + k, s, i}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p-comsol.txt", "p-extra.txt", "p-fortran.txt", "p-units-shift.txt"})
  void otherProgramsExportsPass(String name) {
    FrontJob job = with(FRONT, TABLES.resolve(name));
    assertThat(gate(job, "1e-6")).isEqualTo(new FrontGate(Status.DONE, 0, List.of()));
    assertThat(job.notes()).anyMatch(note -> note.contains("Columns read: x"));
  }

  @Test
  void aLeadingEdgePassesAndIsCalledOne() {
    FrontJob job = with(front("rabies", "1.7"), TABLES.resolve("leading-edge.csv"));
    assertThat(gate(job, "1e-8").status()).isEqualTo(Status.DONE);
    assertThat(job.notes()).anyMatch(note -> note.contains("only the leading edge"));
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 1", "0, 15, -1", "0, 30, 1", "20, 38, -1", "33, 56, 1", "42, 56, -1"})
  void anyStretchOfTheWaveFindsItsPlace(int from, int to, int direction) throws IOException {
    FrontJob job =
        with(
            WAVE.subList(from, to).stream()
                .map(r -> new double[] {direction * r[0] + 50, r[1], r[2]}));
    assertThat(gate(job, "1e-6").status()).isEqualTo(Status.DONE);
    assertThat(job.candidate().orElseThrow().xi(direction > 0 ? 0 : to - from - 1))
        .isCloseTo(WAVE.get(from)[0], within(1e-3));
  }

  @Test
  void nonsenseBehindTheWindowFails() throws IOException {
    FrontJob job = with(continued(-7, 0.2));
    assertThat(job.candidateError().orElseThrow().doubleValue()).isLessThan(1e-6);
    assertThat(job.notes()).anyMatch(note -> note.startsWith("Behind the window"));
    assertThat(gate(job, "1e-4").status()).isEqualTo(Status.REFUTED);
    assertThat(gate(job, "1e-4").messages().get(0)).contains("S at x = 20 (line 58): it is -7");
  }

  @Test
  void samplesThatCannotBeJudgedLeaveTheGateUndecided() throws IOException {
    FrontGate gate = gate(with(continued(0.0649, 0.1977)), "1e-4");
    assertThat(gate.status()).isEqualTo(Status.UNDECIDED);
    assertThat(gate.unproved()).isEqualTo(40);
    assertThat(gate.messages().get(0))
        .startsWith("40 of the 96 samples were not judged")
        .contains("with x ≤ 3.");
  }

  @ParameterizedTest
  @CsvSource({"5, 2, I", "30, 1, S", "45, 2, I"})
  void aStraySampleIsNamed(int row, int column, String name) throws IOException {
    List<double[]> rows = Lists.map(WAVE, double[]::clone);
    rows.get(row)[column] += 0.003;
    FrontGate gate = gate(with(rows.stream()), "1e-4");
    assertThat(gate.status()).isEqualTo(Status.REFUTED);
    assertThat(gate.messages().get(0))
        .contains("The worst is " + name + " at x", "(line " + (row + 2) + ")");
  }

  @Test
  void aToleranceThatTheTubeCannotMeetIsUndecided() throws IOException {
    EnclosedWave tube = FRONT.proof().findings().tube().orElseThrow();
    FrontJob job =
        with(
            WAVE.stream()
                .map(r -> Interval.point(r[0]))
                .map(
                    xi ->
                        new double[] {
                          xi.mid(), tube.enclose(0, xi).mid(), tube.enclose(1, xi).mid()
                        }));
    FrontJob.Written outcome = job.outcome(dir, Optional.of(new BigDecimal("1e-10")));
    assertThat(outcome.status()).isEqualTo(Status.UNDECIDED);
    assertThat(outcome.messages()).anyMatch(note -> note.contains("nor proved to be further off"));
    assertThat(outcome.json()).containsKey("unproved_samples");
  }

  @Test
  void whatShowsNoFrontNeverPasses() throws IOException {
    assertThat(gate(with(WAVE.stream().map(r -> new double[] {r[0], 1, 1e-30})), "1e-2").status())
        .isEqualTo(Status.REFUTED);
    assertThat(
            gate(with(WAVE.stream().map(r -> new double[] {r[0], 0.0649, 0.1977})), "1e-4")
                .status())
        .isEqualTo(Status.UNDECIDED);
    FrontJob ahead =
        with(WAVE.stream().map(r -> new double[] {r[0], 1, 1e-9 * Math.exp(1.448 * r[0])}));
    assertThat(ahead.outcome(dir, Optional.of(new BigDecimal("1e-2"))).status())
        .isEqualTo(Status.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,x,S,I/0,0,1,0/0,1,1,0/5,0,1,1 | line 4: the table holds several times",
        "time (s),xi,S,I/0,0,1,0/0,1,1,0/5,2,1,1 | several times",
        "x,S,I/0,1,0/1,1,0/2,1,1//0,1,1/1,1,1/2,1,1 | several times",
        "% x  S @ t=0  I @ t=0  S @ t=1  I @ t=1/0 1 0 1 0 | if they are several times",
        "x,S,I,I(t)/0,1,0,0 | more than one column 'I'",
        "x,x,S,I/0,1,0,0 | more than one column 'x'"
      })
  void aTableHoldsOneProfile(String text, String message) throws IOException {
    Path file = Files.writeString(dir.resolve("p.csv"), text.replace('/', '\n'));
    assertThatThrownBy(() -> with(FRONT, file)).hasMessageContaining(message);
  }
}
