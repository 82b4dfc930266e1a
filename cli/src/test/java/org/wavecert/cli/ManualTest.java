package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.cli.WarmProcess.CLASS_PATH;
import static org.wavecert.cli.WarmProcess.JAVA;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual. In a page, a toml block that starts with "# NAME.toml" is saved, an sh block
 * that calls ./wavecert is run line by line, and so is a java block. Each line of a text block must
 * then be in their output, where … stands for anything. A command that should fail ends in "# exits
 * N".
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

  @TempDir static Path dir;
  private static WarmProcess warm;

  @BeforeAll
  static void start() throws IOException {
    warm = new WarmProcess(dir);
  }

  @AfterAll
  static void stop() {
    warm.close();
  }

  /** No page may lean on what another left behind. Links are deleted, and not followed. */
  @BeforeEach
  void emptyTheDirectory() throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/models.md",
        "docs/commands.md",
        "docs/java.md",
        "docs/simulation.md",
        "docs/check-a-paper.md",
        "docs/gate.md",
        "docs/sweeps.md",
        "docs/tables.md",
        "docs/ranges.md"
      })
  void everyExampleDoesWhatThePageSays(String page) throws Exception {
    for (String folder : List.of("examples", "claims")) {
      Files.createSymbolicLink(dir.resolve(folder), Run.ROOT.resolve(folder));
    }
    Path launcher =
        Run.write(
            dir.resolve("wavecert"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:+UseSerialGC org.wavecert.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    String output = "";
    int runs = 0;
    for (Matcher block = BLOCK.matcher(Run.read(Run.ROOT.resolve(page))); block.find(); ) {
      String language = block.group(1);
      String body = block.group(2);
      if (language.equals("toml") && body.matches("(?s)# \\S+\\.toml\\n.*")) {
        Run.write(dir.resolve(body.substring(2, body.indexOf('\n'))), body);
      } else if (language.matches("sh|bash") && body.contains("./wavecert")) {
        output = commands(body);
        runs++;
      } else if (language.equals("java") && body.contains("class Example")) {
        Path source = Run.write(dir.resolve("Example.java"), body);
        assertThat(
                ToolProvider.getSystemJavaCompiler()
                    .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()))
            .isZero();
        output = shell("\"$JAVA\" Example", 0);
        runs++;
      } else if (language.equals("text")) {
        for (String line : body.lines().toList()) {
          String pattern =
              Arrays.stream(squeeze(line).split("…", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*"));
          assertThat(squeeze(output)).as("%s: %s", page, line).containsPattern(pattern);
        }
      }
    }
    assertThat(runs).isPositive();
  }

  private String commands(String block) throws Exception {
    StringBuilder output = new StringBuilder();
    for (String line : block.replace("\\\n", " ").lines().toList()) {
      // The build is what runs this test.
      if (!line.matches("(mvn|git|cd) .*")) {
        Matcher exit = Pattern.compile("#.*exits (\\d)").matcher(line);
        output.append(command(line, exit.find() ? Integer.parseInt(exit.group(1)) : 0));
      }
    }
    return output.toString();
  }

  /** The shell splits a plain call into words. Anything more it runs itself. */
  private String command(String line, int exit) throws Exception {
    if (!line.matches("\\./wavecert ('[^']*'|[^'|<>&;#])*(#.*)?")) {
      return shell(line, exit);
    }
    String words = shell("printf '%s\\0'" + line.substring("./wavecert".length()), 0);
    Run run = warm.run(List.of(words.split("\0")));
    assertThat(run.exit()).as("%s%n%s%s", line, run.err(), run.out()).isEqualTo(exit);
    return run.err() + run.out();
  }

  private String shell(String command, int exit) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command).directory(dir.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(Map.of("JAVA", JAVA, "CLASSPATH", CLASS_PATH + File.pathSeparator + dir));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, output).isEqualTo(exit);
    return output;
  }

  private static String squeeze(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path folder :
        List.of(Run.ROOT, Run.ROOT.resolve("docs"), Run.ROOT.resolve("docs/mathematics"))) {
      try (Stream<Path> files = Files.list(folder)) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    for (Path page : pages) {
      Pattern.compile("]\\(([\\w./-]+\\.\\w+)[#)]")
          .matcher(Run.read(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists());
    }
  }
}
