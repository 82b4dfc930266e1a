package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepResumeTest {
  private static final String RESUMING = "Resuming after";

  @TempDir Path dir;

  private List<String> command(String out, List<String> options, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of("sweep", Run.example("sir").toString(), "--out", dir.resolve(out).toString()));
    command.addAll(options);
    command.addAll(List.of(more));
    return command;
  }

  private Run sweep(String out, List<String> options, String... more) {
    return Run.of(command(out, options, more).toArray());
  }

  /** Each file's checksum, by its name. */
  private Map<Path, Integer> files(String out) throws IOException {
    Map<Path, Integer> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(dir.resolve(out))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(dir.resolve(out).relativize(file), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  private long saved() {
    return Stream.ofNullable(dir.resolve("out").toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(".journal"))
        .mapToLong(file -> file.length())
        .sum();
  }

  @Test
  void aKilledSweepEndsWithTheFilesOfAnUnbrokenOne() throws Exception {
    List<String> grid = List.of("--vary", "gamma=1:2:50", "--vary", "beta=2.5:9:1001");
    List<String> java =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    java.addAll(command("out", grid, "--threads", "1"));
    Process process = new ProcessBuilder(java).start();
    try {
      while (process.isAlive() && saved() < 150_000) {
        Thread.sleep(5);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(dir.resolve("out/sweep.csv")).doesNotExist();
    assertThat(sweep("out", grid, "--threads", "3").exits(0).err()).contains(RESUMING);
    assertThat(sweep("unbroken", grid).exits(0).err()).doesNotContain(RESUMING);
    assertThat(files("out")).isEqualTo(files("unbroken"));
  }

  /** The rows are done, and then the report cannot be written. */
  private void failAtTheEnd(List<String> options) throws IOException {
    Path obstacle = Files.createDirectories(dir.resolve("out/report/index.html"));
    assertThat(sweep("out", options).exits(2).err()).contains("a directory has that name");
    Files.delete(obstacle);
    assertThat(saved()).isPositive();
  }

  private List<String> table(String first) {
    StringBuilder text =
        new StringBuilder(
            "beta,R0,note\n" + first + "\n7/3,7/3,=1+1\nx,1,bad\n1,1,tie\n0.5,0.5,\n");
    for (int k = 200; k < 1200; k++) {
      text.append(k).append("e-2,").append(k).append("e-2,\"é, ").append(k).append("\"\n");
    }
    return List.of("--table", Run.write(dir.resolve("t.csv"), text.toString()).toString());
  }

  @Test
  void badRowsAndMismatchesBeforeTheBreakStillCount() throws IOException {
    List<String> table = table("2,3,wrong");
    failAtTheEnd(table);
    Run resumed = sweep("out", table).exits(2);
    Run unbroken = sweep("unbroken", table).exits(2);
    assertThat(resumed.err()).contains(RESUMING, "line 2: R0 is 3, but", "line 4");
    assertThat(resumed.out().lines().findFirst()).isEqualTo(unbroken.out().lines().findFirst());
    assertThat(files("out")).isEqualTo(files("unbroken"));
  }

  @Test
  void anotherSweepTakesNothingFromIt() throws IOException {
    failAtTheEnd(table("2,3,wrong"));
    long saved = saved();
    List<Run> others =
        List.of(
            sweep("out", table("2,2,right")),
            sweep("out", table("2,3,wrong"), "--set", "gamma=1.0000001"),
            sweep("out", table("2,3,wrong"), "--speed", "2x"),
            sweep("out", table("2,3,wrong"), "--rel-tolerance", "0.9"));
    for (Run other : others) {
      assertThat(other.err())
          .doesNotContain(RESUMING)
          .contains(".journal is from an unfinished sweep");
    }
    assertThat(saved()).isEqualTo(saved);
  }
}
