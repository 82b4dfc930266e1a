package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.formats.tree.JsonReader;

/** The script at the project's root, run as a user runs it. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class LauncherTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path directory;

  private record Run(Process process, Path out, Path err) {
    /** Standard output, after asserting the exit code. */
    String output(int exitCode) throws IOException, InterruptedException {
      assertThat(process.waitFor())
          .as("exit code, with messages: %s", Files.readString(err))
          .isEqualTo(exitCode);
      return Files.readString(out);
    }
  }

  private Run start(Map<String, String> environment, Path launcher, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(directory, "out", null);
    Path err = Files.createTempFile(directory, "err", null);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("WAVECERT_CACHE", "the cache");
    builder.environment().putAll(environment);
    return new Run(builder.start(), out, err);
  }

  @Test
  void manyFirstRunsShareOneBuildAndEachPrintsOneDocument()
      throws IOException, InterruptedException {
    Files.createSymbolicLink(directory.resolve("first link"), ROOT.resolve("wavecert"));
    Path link = Files.createSymbolicLink(directory.resolve("second link"), Path.of("first link"));
    Files.copy(ROOT.resolve("examples/no-delay.toml"), directory.resolve("my model.toml"));
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      runs.add(start(Map.of(), link, "certify", "my model.toml", "--json", "--out", "out " + i));
    }
    int builds = 0;
    for (Run run : runs) {
      String json = run.output(0);
      JsonReader.parse(json, "standard output", "answer");
      assertThat(json).startsWith("{").contains("\"exists\"");
      builds += Files.readString(run.err()).contains("building") ? 1 : 0;
    }
    boolean locks = new ProcessBuilder("sh", "-c", "command -v flock").start().waitFor() == 0;
    assertThat(builds).isBetween(1, locks ? 1 : runs.size());

    Run later = start(Map.of(), link, "verify", "out 0/certificate.json");
    assertThat(later.output(0)).contains("c*");
    assertThat(later.err()).isEmptyFile();
    start(Map.of(), link, "certify", "missing.toml").output(2);

    // With -Xshare:on the JVM stops if it cannot use the archive.
    Files.move(directory.resolve("the cache"), directory.resolve("moved"));
    Run large =
        start(
            Map.of(
                "WAVECERT_CACHE",
                "moved",
                "WAVECERT_JAVA_OPTS",
                "-Xshare:on -XX:MaxRAM=64g -Xlog:class+load"),
            link,
            "verify",
            "out 0/certificate.json");
    assertThat(large.output(0)).contains("org.wavecert.cli.Main source: shared objects file");
    assertThat(large.err()).isEmptyFile();
    Files.move(directory.resolve("moved"), directory.resolve("the cache"));

    // The shell spells the name, since this JVM's own locale may not be able to.
    String accented =
        "f=$(printf 'mod\\303\\250le.toml'); cp 'my model.toml' $f; exec \"$0\" certify $f";
    for (String variable : List.of("LC_ALL", "LC_TIME")) {
      Map<String, String> missing = new HashMap<>(Map.of("LC_ALL", "", "LANG", "C.UTF-8"));
      missing.put(variable, "xx_XX.UTF-8");
      assertThat(start(missing, Path.of("sh"), "-c", accented, link.toString()).output(0))
          .contains("modèle");
    }
  }

  /** A checkout of one file, and a Maven that runs this shell text. */
  private Path checkoutBuiltBy(String script) throws IOException {
    Path checkout = directory.resolve("a checkout");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "cli/pom.xml",
            "cli/src/main/Source.java",
            "docs/mathematics.md")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.writeString(checkout.resolve(file), "");
    }
    Path maven = Files.createDirectories(directory.resolve("bin")).resolve("mvn");
    Files.writeString(maven, "#!/bin/sh\n" + script + "\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    return Files.copy(ROOT.resolve("wavecert"), checkout.resolve("wavecert"));
  }

  private Map<String, String> withThatMaven() {
    return Map.of("PATH", directory.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
  }

  @Test
  void aFailedBuildIsOurFault() throws IOException, InterruptedException {
    Path launcher = checkoutBuiltBy("echo no such symbol; exit 1");
    Run run = start(withThatMaven(), launcher, "certify", "--json");
    assertThat(run.output(4)).matches("\\{\"error\": \"the build failed[^\"]*\"}\n");
    assertThat(run.err()).content().contains("no such symbol");
    assertThat(start(withThatMaven(), launcher, "certify").output(4)).isEmpty();
    assertThat(start(Map.of("JAVA_HOME", directory.toString()), launcher, "--json=true").output(4))
        .contains("no Java found");
  }

  @Test
  void onlyAChangeOfTheSourcesBuildsAgain() throws IOException, InterruptedException {
    Path builds = directory.resolve("builds");
    Path launcher =
        checkoutBuiltBy(
            "mkdir cli/target; touch cli/target/wavecert.jar; echo >> '" + builds + "'");
    Path source = launcher.resolveSibling("cli/src/main/Source.java");
    List<Integer> counts = new ArrayList<>();
    for (String text : List.of("one", "one", "two")) {
      Files.writeString(source, text);
      start(withThatMaven(), launcher).process().waitFor();
      counts.add(Files.readAllLines(builds).size());
    }
    assertThat(counts).containsExactly(1, 1, 2);
  }

  @Test
  void removesOnlyItsOwnOldBuilds() throws IOException, InterruptedException {
    Path launcher = checkoutBuiltBy("mkdir cli/target; touch cli/target/wavecert.jar");
    start(withThatMaven(), launcher).process().waitFor();
    Path cache = directory.resolve("the cache");
    Path own = cache.toFile().listFiles((folder, name) -> name.startsWith("build-"))[0].toPath();
    List<Path> users =
        Stream.of("build-2024-results", "build-1-2", "building.plans").map(cache::resolve).toList();
    for (Path folder : Stream.concat(users.stream(), Stream.of(own)).toList()) {
      assertThat(Files.createDirectories(folder).toFile().setLastModified(1_000_000_000_000L))
          .isTrue();
    }
    Files.writeString(launcher.resolveSibling("cli/src/main/Source.java"), "changed");
    start(withThatMaven(), launcher).process().waitFor();
    assertThat(own).doesNotExist();
    assertThat(users).allMatch(Files::isDirectory);
  }
}
