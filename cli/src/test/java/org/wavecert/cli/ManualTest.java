package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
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
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/models.md",
        "docs/commands.md",
        "docs/java.md",
        "docs/simulation.md",
        "docs/claims.md",
        "docs/sweeps.md",
        "docs/ranges.md"
      })
  void everyExampleDoesWhatThePageSays(String page) throws Exception {
    for (String folder : List.of("examples", "claims")) {
      Files.createSymbolicLink(dir.resolve(folder), Run.ROOT.resolve(folder));
    }
    Path launcher =
        Run.write(
            dir.resolve("wavecert"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:+UseSerialGC -XX:-UsePerfData org.wavecert.cli.Main \"$@\"\n");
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
        output.append(shell(line, exit.find() ? Integer.parseInt(exit.group(1)) : 0));
      }
    }
    return output.toString();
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
}
