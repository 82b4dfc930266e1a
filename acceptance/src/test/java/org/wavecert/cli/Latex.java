package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs TeX's programs in a document's folder. Without them, the test is skipped. */
final class Latex {
  private Latex() {}

  /** Returns what the program printed. */
  static String run(String program, Path document) throws Exception {
    Path executable = Path.of("/usr/bin", program);
    assumeTrue(
        Files.isExecutable(executable),
        "Install Debian's texlive-latex-base and texlive-pictures to compile the LaTeX.");
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    if (program.equals("pdflatex")) {
      command.addAll(List.of("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"));
    }
    command.add(stem(document));
    Process process =
        new ProcessBuilder(command)
            .directory(document.getParent().toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** It is ASCII, and one run leaves nothing open. Returns the log. */
  static String assertCompiles(Path document) throws Exception {
    assertThat(Run.read(document).chars().max().orElseThrow()).isLessThan(0x7f);
    run("pdflatex", document);
    String log = Files.readString(document.resolveSibling(stem(document) + ".log"), ISO_8859_1);
    assertThat(log.lines())
        .noneMatch(
            line ->
                line.matches(".*(Missing character|undefined|Rerun(?! checks for)|\\(dest\\)).*"));
    assertThat(document.resolveSibling(stem(document) + ".pdf")).isNotEmptyFile();
    return log;
  }

  private static String stem(Path document) {
    return document.getFileName().toString().replace(".tex", "");
  }
}
