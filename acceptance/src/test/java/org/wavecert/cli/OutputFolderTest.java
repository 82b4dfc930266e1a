package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.formats.Sha256;

/** What every command does with the files that it finds under {@code --out}. */
class OutputFolderTest {
  private static final Path MODEL = Run.example("systems/fisher");
  private static final String MINE = Sha256.of("mine".getBytes(UTF_8));
  private static final Map<String, String> COMMANDS =
      new TreeMap<>(
          Map.of(
              "certify", "--speed 5",
              "front", "--speed 5",
              "rho", "--lambda 1 --speed 5",
              "sensitivity", "",
              "solve", "--for r=1:9 --where c_star=4",
              "simulate", "--no-front --time 2",
              "sweep", "--vary r=1:2:3",
              "claims", ""));

  @TempDir Path dir;

  static List<String> commands() {
    return List.copyOf(COMMANDS.keySet());
  }

  private Run run(String command, Path out) {
    return run(command, out, (Object[]) COMMANDS.get(command).split(" "));
  }

  private Run run(String command, Path out, Object... options) {
    Path claims = dir.resolve("mine.toml");
    if (!Files.exists(claims)) {
      Run.write(claims, "[[claim]]\nid = 'a'\nmodel = '" + MODEL + "'\nholds = 'c_star > 1'\n");
    }
    // Fisher's equation has no losses, and so no ρ.
    Path input = Map.of("claims", claims, "rho", Run.example("sir")).getOrDefault(command, MODEL);
    return Run.of(
        Stream.concat(
                Stream.of(command, input, "--json", "--out", out),
                Stream.of(options).filter(word -> !word.equals("")))
            .toArray());
  }

  /** Each file's hash, by its name. */
  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString().replace('\\', '/'),
            Sha256.of(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  private static void put(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aUsersFileInTheWayIsKept(String command) throws IOException {
    run(command, dir.resolve("fresh")).exits(0);
    Map<String, String> fresh = files(dir.resolve("fresh"));
    Map<String, String> expected = new TreeMap<>(fresh);
    Path out = dir.resolve("out");
    for (String name : fresh.keySet()) {
      if (!name.endsWith(".wavecert-files")) {
        put(out.resolve(name), "mine".getBytes(UTF_8));
        expected.put("kept-1/" + name, MINE);
      }
    }
    put(out.resolve("report/notes.html"), "mine".getBytes(UTF_8));
    expected.put("report/notes.html", MINE);
    Run run = run(command, out).exits(0);
    assertThat(run.json().require("kept").string()).isEqualTo(out.resolve("kept-1").toString());
    assertThat(files(out)).isEqualTo(expected);
    assertThat(run(command, out).exits(0).json().get("kept")).isEmpty();
  }

  @Test
  void aCommandLeavesAnothersResultsAndNothingStale() throws IOException {
    for (String command : commands()) {
      run(command, dir.resolve(command)).exits(0);
    }
    for (String first : commands()) {
      for (String second : commands()) {
        Path out = dir.resolve(first + "-" + second);
        Map<String, String> before = files(dir.resolve(first));
        for (String name : before.keySet()) {
          put(out.resolve(name), Files.readAllBytes(dir.resolve(first).resolve(name)));
        }
        run(second, out).exits(0);
        Map<String, String> expected = files(dir.resolve(second));
        boolean certifies = expected.containsKey("certificate.json");
        before.forEach(
            (name, hash) -> {
              if (!name.matches("(report|paper)/.*") && !(certifies && name.equals("front.csv"))) {
                expected.putIfAbsent(name, hash);
              }
            });
        expected.put(".wavecert-files", files(out).get(".wavecert-files"));
        assertThat(files(out)).as("%s after %s", second, first).isEqualTo(expected);
      }
    }
  }

  @Test
  void aFolderWithoutItsListLosesNothingAndKeepsNothingStale() throws IOException {
    Path out = dir.resolve("out");
    run("front", out).exits(0);
    Files.delete(out.resolve(".wavecert-files"));
    String tube = Run.read(out.resolve("front.csv"));
    Run.write(out.resolve("sweep.csv"), "mine");
    run("sensitivity", out).exits(0);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            ".wavecert-files", "certificate.json", "report", "kept-1", "sweep.csv");
    assertThat(Run.read(out.resolve("kept-1/front.csv"))).isEqualTo(tube);
    assertThat(run("certify", out).exits(0).json().get("kept")).isEmpty();
  }

  @Test
  void anInputStaysWhereItIs() throws IOException {
    Path out = dir.resolve("out");
    run("sweep", out, "--table", Run.write(dir.resolve("t.csv"), "r,c_star\n1,2\n")).exits(0);
    Path table = out.resolve("sweep.csv");
    Path profile = Run.write(out.resolve("front.csv"), "x,u\n0,0\n1,0.5\n2,1\n");
    Map<String, String> before = files(out);
    assertThat(run("sweep", out.resolve("report/.."), "--table", table).refusal())
        .contains("written over this input");
    assertThat(run("front", out, "--speed", 5, "--from", profile).refusal())
        .contains("written over this input");
    Run.write(
        dir.resolve("mine.toml"),
        "[[claim]]\nid = 'a'\nmodel = '" + MODEL + "'\ntable = 'out/sweep.csv'\n");
    assertThat(run("claims", out, "--junit", table).refusal()).contains("written over this input");
    assertThat(run("claims", out, "--baseline", table, "--update").refusal())
        .contains("written over this input");
    assertThat(files(out)).isEqualTo(before);
    run("claims", out).exits(0);
    assertThat(files(out))
        .containsEntry("sweep.csv", before.get("sweep.csv"))
        .containsEntry("front.csv", before.get("front.csv"));
  }

  @Test
  void initialDataStayAndAreInTheModelsUnits() {
    Path out = dir.resolve("out");
    run("simulate", out).exits(0);
    Path table = out.resolve("simulation.csv");
    String before = Run.read(table);
    assertThat(run("simulate", out, "--initial", table).refusal())
        .contains("written over this input");
    assertThat(Run.read(table)).isEqualTo(before);
    Path metres = Run.write(dir.resolve("m.csv"), "x (m),S,I,R\n0,2,0,0.1\n900,2,0,0\n");
    assertThat(
            Run.of("simulate", Run.example("systems/foxes"), "--initial", metres, "--out", out)
                .refusal())
        .contains("'m'", "'km'");
  }

  @Test
  void whatJunitAndUpdateReplaceIsKeptUnlessItIsOfTheirKind() {
    Path xml = Run.write(dir.resolve("notes.xml"), "notes");
    Path json = Run.write(dir.resolve("data.json"), "data");
    Path out = dir.resolve("out");
    run("claims", out, "--junit", xml, "--baseline", json, "--update").exits(0);
    assertThat(out.resolve("kept-1/notes.xml")).hasContent("notes");
    assertThat(out.resolve("kept-1/data.json")).hasContent("data");
    assertThat(
            run("claims", out, "--junit", xml, "--baseline", json, "--update")
                .exits(0)
                .json()
                .get("kept"))
        .isEmpty();
  }

  @Test
  void badRowsAndShardsLeaveAnotherRunsFiles() throws IOException {
    Path out = dir.resolve("out");
    run("certify", out).exits(0);
    Map<String, String> before = files(out);
    before.remove(".wavecert-files");
    run("sweep", out, "--table", Run.write(dir.resolve("t.csv"), "r\n1\nmany\n")).exits(2);
    run("sweep", out, "--vary", "r=1:2:4", "--shard", "1/2").exits(0);
    assertThat(files(out)).containsAllEntriesOf(before).containsKey("partial-sweep.csv");
    run("rho", out).exits(0);
    assertThat(out.toFile().list((folder, name) -> !name.startsWith(".")))
        .containsExactlyInAnyOrder("certificate.json", "sweep-1-of-2.csv", "report-1-of-2");
  }

  /** Root obeys permissions only in a process without the capability to override them. */
  @Test
  void aFolderThatCannotBeWrittenLeavesAllAsItWas() throws Exception {
    Path out = dir.resolve("out");
    run("certify", out).exits(0);
    Map<String, String> before = files(out);
    Path paper = out.resolve("paper");
    assumeTrue(paper.toFile().setWritable(false, false));
    try {
      List<String> start = new ArrayList<>();
      if (Files.isWritable(paper)) {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")));
        start.addAll(
            List.of("/usr/bin/setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"));
      }
      start.addAll(List.of(WarmProcess.JAVA, "-cp", WarmProcess.CLASS_PATH, Main.class.getName()));
      for (String command : List.of("certify", "sensitivity")) {
        List<String> words = new ArrayList<>(start);
        words.addAll(List.of(command, MODEL.toString(), "--set", "r=2", "--out", out.toString()));
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(!output.startsWith("setpriv"), output);
        assertThat(process.waitFor()).as(output).isEqualTo(2);
        assertThat(output).contains(paper.toString());
        assertThat(files(out)).isEqualTo(before);
      }
    } finally {
      paper.toFile().setWritable(true);
    }
  }
}
