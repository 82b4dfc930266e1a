package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wavecert.cli.WarmProcess.CLASS_PATH;
import static org.wavecert.cli.WarmProcess.JAVA;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Runs the manual. In a page, a toml block that starts with "# NAME.toml" is saved, an sh block
 * that calls ./wavecert is run line by line, and so is a java block. Each line of a text block must
 * then be in their output, where … stands for anything. A command that should fail ends in "# exits
 * N".
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
  private static final Pattern LINK =
      Pattern.compile("]\\(([\\w./-]+\\.\\w+|(?=#))(?:#([^)]+))?\\)");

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
  private static void emptyTheDirectory() throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Every page that has an example. */
  static List<String> pages() throws IOException {
    return all().stream()
        .filter(
            page ->
                BLOCK.matcher(Run.read(page)).results().anyMatch(b -> runs(b.group(1), b.group(2))))
        .map(page -> Run.ROOT.relativize(page).toString())
        .toList();
  }

  private static List<Path> all() throws IOException {
    try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"));
        Stream<Path> top = Files.list(Run.ROOT)) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static boolean runs(String language, String body) {
    return (language.matches("sh|bash") && body.contains("./wavecert"))
        || (language.equals("java") && body.contains("class Example"));
  }

  @BeforeEach
  void layOutACheckout() throws IOException {
    emptyTheDirectory();
    for (String folder : List.of("examples", "claims")) {
      Files.createSymbolicLink(dir.resolve(folder), Run.ROOT.resolve(folder));
    }
    Path launcher =
        Run.write(
            dir.resolve("wavecert"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:+UseSerialGC org.wavecert.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExampleDoesWhatThePageSays(String page) throws Exception {
    String output = "";
    int runs = 0;
    for (Matcher block = BLOCK.matcher(Run.read(Run.ROOT.resolve(page))); block.find(); ) {
      String language = block.group(1);
      String body = block.group(2);
      if (language.equals("toml") && body.matches("(?s)# \\S+\\.toml\\n.*")) {
        Run.write(dir.resolve(body.substring(2, body.indexOf('\n'))), body);
      } else if (runs(language, body) && !language.equals("java")) {
        output = commands(body);
        runs++;
      } else if (runs(language, body)) {
        Path source = Run.write(dir.resolve("Example.java"), body);
        assertThat(
                ToolProvider.getSystemJavaCompiler()
                    .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()))
            .isZero();
        output = shell("\"$JAVA\" Example", 0);
        runs++;
      } else if (language.equals("text")) {
        assertShows(page, body, output);
      }
    }
    assertThat(runs).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"python, python3, python3 -c ''", "r, Rscript, Rscript -e 'library(jsonlite)'"})
  void otherLanguagesDoWhatTheirPageSays(String language, String interpreter, String probe)
      throws Exception {
    assumeTrue(
        shell(probe + " >/dev/null 2>&1; echo $?", 0).strip().equals("0"),
        "Install Debian's python3, r-base-core and r-cran-jsonlite to run these examples.");
    String page = "docs/other-languages.md";
    List<MatchResult> blocks =
        BLOCK
            .matcher(Run.read(Run.ROOT.resolve(page)))
            .results()
            .dropWhile(block -> !block.group(1).equals(language))
            .toList();
    Run.write(dir.resolve("example"), blocks.get(0).group(2));
    assertThat(blocks.get(1).group(1)).isEqualTo("text");
    assertShows(page, blocks.get(1).group(2), shell(interpreter + " example", 0));
  }

  private static void assertShows(String page, String block, String output) {
    for (String line : block.lines().toList()) {
      String pattern =
          Arrays.stream(squeeze(line).split("…", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      assertThat(squeeze(output)).as("%s: %s", page, line).containsPattern(pattern);
    }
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
    for (Path page : all()) {
      for (MatchResult link : LINK.matcher(Run.read(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) {
    return Run.read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d_ -]", ""))
        .map(line -> line.strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void everyOptionOfSweepIsInItsTable() {
    String page = Run.read(Run.ROOT.resolve("docs/sweeps.md"));
    assertThat(new CommandLine(new SweepCommand()).getCommandSpec().options())
        .extracting(OptionSpec::longestName)
        .filteredOn(name -> !List.of("--help", "--json", "--out", "--set").contains(name))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(page).contains("\n| `" + name));
  }
}
