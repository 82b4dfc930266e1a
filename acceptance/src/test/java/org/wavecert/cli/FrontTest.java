package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.Node;

/** The command with {@code --method sandwich}. */
class FrontTest {
  private static final Path MODEL = Run.example("beddington-deangelis");

  @TempDir static Path kept;
  @TempDir Path dir;
  private static Run front;

  /** Points of the true wave at c = 1.2, from a boundary-value solve that is good to 1e-8. */
  private static List<double[]> reference;

  private static Run front(Path model, Path out, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("front", model, "--method", "sandwich", "--json", "--out", out),
                Stream.of(options))
            .toArray());
  }

  @BeforeAll
  static void certify() throws IOException {
    front = front(MODEL, kept, "--speed", "1.2").exits(0);
    try (InputStream in = FrontTest.class.getResourceAsStream("profiles.json")) {
      Node wave =
          JsonReader.parse(new String(in.readAllBytes(), UTF_8), "profiles.json", "table")
              .items()
              .get(0);
      reference =
          Lists.tabulate(
              wave.require("xi").items().size(),
              j ->
                  Stream.of("xi", "S", "I")
                      .mapToDouble(key -> wave.require(key).items().get(j).real())
                      .toArray());
    }
  }

  private static double number(Run run, String key) {
    return run.json().require(key).real();
  }

  @Test
  void certifiesAThinTubeThatHoldsTheReferenceWave() {
    assertThat(number(front, "width")).isBetween(0.0, 1e-5);
    assertThat(front.json().require("whole_line").bool()).isFalse();
    assertThat(number(front, "candidate_error")).isLessThan(1e-4);
    List<String> lines = Run.read(kept.resolve("front.csv")).lines().toList();
    assertThat(lines).hasSizeGreaterThan(2000).first().isEqualTo("xi,S_lo,S_hi,I_lo,I_hi");
    List<Node> window = front.json().require("window").items();
    assertThat(lines.get(1)).startsWith(window.get(0).text() + ",");
    assertThat(lines.get(lines.size() - 1)).startsWith(window.get(1).text() + ",");
    int compared = 0;
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      for (double[] point : reference) {
        if (point[0] == row[0]) {
          assertThat(point[1]).isBetween(row[1] - 1e-8, row[2] + 1e-8);
          assertThat(point[2]).isBetween(row[3] - 1e-8, row[4] + 1e-8);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(5);
    assertThat(number(Run.of("verify", front.certificate(), "--json").exits(0), "width"))
        .isEqualTo(number(front, "width"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"width\": \"[^\"]*\"|\"width\": \"1e-12\"",
        "(\"window\": \\[\"[^\"]*\",)\"[^\"]*\"|$1\"1000\"",
        "\"whole_line\": false|\"whole_line\": true",
        "\"first\": -?\\d+|\"first\": 0",
        "(\"upper\": \\[)[^,]*,|$1",
        "\"d_S\": \"0.2\"|\"d_S\": \"0.21\""
      })
  void rejectsAChangedTube(String pattern, String replacement) {
    String changed = Run.read(front.certificate()).replaceFirst(pattern, replacement);
    assertThat(changed).isNotEqualTo(Run.read(front.certificate()));
    Run.of("verify", Run.write(dir.resolve("changed.json"), changed)).exits(1);
  }

  @Test
  void rejectsATubeThatHoldsOnlyTheDiseaseFreeState() {
    int[] seen = {0};
    String changed =
        Pattern.compile("(\"(?:lower|upper)\": \\[)([^]]*)")
            .matcher(Run.read(front.certificate()))
            .replaceAll(
                list ->
                    list.group(1) + list.group(2).replaceAll("[^,]+", seen[0]++ < 2 ? "1" : "0"));
    assertThat(seen[0]).isEqualTo(4);
    Run.of("verify", Run.write(dir.resolve("trivial.json"), changed)).exits(1);
  }

  private Run from(String header, Function<double[], String> row) {
    Path file =
        Run.write(dir.resolve("profile.csv"), header + String.join("", Lists.map(reference, row)));
    return front(MODEL, dir, "--speed", "1.2", "--from", file, "--rel-tolerance", "1e-4");
  }

  @Test
  void readsAMirroredAndShiftedProfileAsASpreadsheetSavesIt() {
    Run run =
        from(
                "\uFEFFMy front\r\n\r\ni;X (km);s;note\r\n",
                p ->
                    p[0] > 3.5
                        ? ""
                        : (p[2] + ";" + (1e9 - p[0]) + ";" + p[1] + ";ok\r\n").replace('.', ','))
            .exits(0);
    assertThat(number(run, "candidate_error")).isLessThan(2e-5);
    assertThat(run.err()).contains("not used: note");
    assertThat(run.report()).contains("ξ ≈ −x + 1000000000");
  }

  @Test
  void evenATrueProfileIsUndecidedBehindTheWindow() {
    Function<double[], String> row = p -> -p[0] + "," + p[1] + "," + p[2] + "\n";
    Matcher advice =
        Pattern.compile("of the 145 samples were not judged.*with x ≥ (\\S+)\\.")
            .matcher(from("x,S,I\n", row).exits(3).err());
    assertThat(advice.find()).isTrue();
    double least = Double.parseDouble(advice.group(1));
    assertThat(least).isBetween(-4.0, -3.0);
    from("x,S,I\n", p -> -p[0] >= least ? row.apply(p) : "").exits(0);
  }

  @Test
  void aWrongProfileGetsALargeBound() {
    Run scaled = from("xi,S,I\n", p -> p[0] + "," + p[1] + "," + 1.05 * p[2] + "\n").exits(1);
    assertThat(number(scaled, "candidate_error")).isGreaterThan(0.02);
    assertThat(scaled.err()).contains("not within the tolerance");
    assertThat(number(from("xi,S,I\n", p -> p[0] + ",1,0\n").exits(1), "candidate_error"))
        .isGreaterThan(0.1);
  }

  @Test
  void refusesWhatCannotBeAFront() {
    assertThat(from("xi,S,J\n", p -> "1,2,3\n").refusal()).contains("line 1", "no column 'I'");
    assertThat(from("xi,S,I\n", p -> p[0] + ",1,NaN\n").refusal()).contains("line 2", "finite");
    assertThat(from("xi,S,I\n", p -> "").refusal()).contains("at least 3 rows");
    assertThat(front(MODEL, dir, "--speed", "0.5").refusal()).contains("above c*");
    assertThat(front(MODEL, dir, "--speed", "critical").refusal()).contains("above c*");
    assertThat(front(MODEL, dir, "--speed", "2", "--set", "beta=1").refusal()).contains("R0 < 1");
    assertThat(front(MODEL, dir, "--speed", "2", "--set", "beta=19:21").refusal())
        .contains("range");
    assertThat(dir.resolve("certificate.json")).doesNotExist();
  }

  @Test
  void aWideTubeIsStillTrueAndSaysWhy() {
    Path model = Run.edited(dir, "host-vector", "diffusion = 2\nlevel", "diffusion = 20\nlevel");
    Run run = front(model, dir, "--speed", "1.2x").exits(0);
    assertThat(number(run, "width")).isGreaterThan(1e-5);
    assertThat(run.err()).contains("diffusion of the susceptibles");
    assertThat(run.json().require("tight_window").items().get(1).real())
        .isLessThan(run.json().require("window").items().get(1).real());
    Run.of("verify", run.certificate()).exits(0);
  }

  @Test
  void aRunWithNoTubeLeavesNoEarlierOneBehind() {
    front(MODEL, dir, "--speed", "1.2").exits(0);
    Path stale = dir.resolve("front.csv");
    assertThat(stale).exists();
    Run run =
        front(Run.edited(dir, "rabies", "\"S * I\"", "\"S * I / (1 + I^2)\""), dir, "--speed", "2x")
            .exits(1);
    assertThat(run.json().get("width")).isEmpty();
    assertThat(stale).doesNotExist();
  }
}
