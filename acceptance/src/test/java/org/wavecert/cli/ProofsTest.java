package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbered proofs, and what cites them. */
class ProofsTest {
  private static final String WHOLE = Run.of("proofs").exits(0).out();

  @TempDir Path dir;

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text.replace('\n', ' '))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** The heading under which a document states this. */
  private static String heading(String document, String statement) {
    assertThat(document).containsOnlyOnce("\\proofsstatement{" + statement + "}");
    String before = document.substring(0, document.indexOf("\\proofsstatement{" + statement + "}"));
    List<String> headings = all("section\\{[A-Z.\\d]+}\\{([^}]*)}", before);
    return headings.get(headings.size() - 1);
  }

  @Test
  void theWholeDocumentCompilesAndKeepsToThePage() throws Exception {
    String log = Latex.assertCompiles(Run.write(dir.resolve("proofs.tex"), WHOLE));
    assertThat(all("Overfull .hbox .(\\d+)", log))
        .allMatch(points -> Integer.parseInt(points) < 30);
    assertThat(all("proofssection\\{(\\w+)}", WHOLE))
        .hasSameSizeAs(Run.ROOT.resolve("docs/mathematics").toFile().list());
  }

  @ParameterizedTest
  @CsvSource({
    "systems/sirs, --digits=13, A wave at every speed, The hypotheses",
    "systems/sirs, --digits=13, No slower, No slower",
    "seir, --digits=13, No faster, No faster",
    "seir, --speed=0.5x, No wave below the linear speed, No wave below the linear speed",
    "seir, --speed=2x, Sandwich theorem, The sandwich theorem",
    "seir, --set=beta=0.01, No wave without growth, No wave without growth",
    "seir, --set=beta=0.01, It dies out, It dies out",
    "barriers/fisher, --speed=5.5, 'Sandwich theorem, for your functions', The theorem"
  })
  void aCitedNumberIsThatOfTheTheorem(String model, String option, String name, String heading) {
    Run run = Run.certify(Run.example(model), dir, option).exits(0);
    String result = Run.read(dir.resolve("paper/result.tex"));
    String number =
        all(name + " \\((Theorem [A-Z]+\\.\\d+) of the proofs of wavecert", result).get(0);
    assertThat(heading(WHOLE, number)).isEqualTo(heading);
    assertThat(heading(Run.read(dir.resolve("paper/appendix.tex")), number)).isEqualTo(heading);
    assertThat(run.report()).contains(number + " of the proofs");
    assertThat(result + run.report()).doesNotContain("docs/mathematics");
  }

  @Test
  void anAppendixLeavesOutWhatIsNotUsedAndStandsAlone() throws Exception {
    Run.certify(Run.example("seir"), dir, "--speed", "2x").exits(0);
    Path appendix = dir.resolve("paper/appendix.tex");
    assertThat(Run.read(appendix))
        .contains("{The wave at $c^{*}$}")
        .doesNotContain("{The contraction theorem}", "{It dies out}\n");
    assertThat(all("section\\{([A-Z.\\d]+)}", Run.read(appendix)))
        .containsAll(all("proofsref\\{([A-Z.\\d]+)}", Run.read(appendix)));
    Latex.assertCompiles(appendix);
  }
}
