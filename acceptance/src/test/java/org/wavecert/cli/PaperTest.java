package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files for a paper, and what pdflatex makes of them. */
class PaperTest {
  private static final String HOSTILE =
      """
      title = '[x] \\input{/nowhere} $ & # % ^^5c ~ _ }{ <b> "é ñ ő ß" β≥λ₁ 中 😀 -- ?`'
      model = "system"
      infected = ["a__b_", "A__B_"]
      [units]
      length = '}] µm%, =\\par'
      time = "$ Jahr²"
      [parameters]
      c = 2
      end = 1
      _9 = 0.5
      [equations]
      par = "dxx(par) + _9 * (1 - par) - c * par * A__B_"
      a__b_ = "dxx(a__b_) + new(c * delay(par * A__B_, _9)) - end * a__b_"
      A__B_ = "dxx(A__B_) + a__b_ - A__B_"
      [ahead]
      par = 1
      """;

  @TempDir Path dir;

  private Path paper(String name) {
    return dir.resolve("out/paper").resolve(name);
  }

  private Run certify(Path model, String... options) {
    return Run.certify(model, dir.resolve("out"), options);
  }

  private Path fisher(String more) {
    return Run.write(dir.resolve("fisher.toml"), Run.read(Run.example("systems/fisher")) + more);
  }

  private void assertCompiles(String name) throws Exception {
    Latex.assertCompiles(paper(name + ".tex"));
  }

  private void assertFiguresAreXml() throws Exception {
    File[] figures = paper("").toFile().listFiles((folder, name) -> name.endsWith(".svg"));
    assertThat(figures).isNotEmpty();
    for (File figure : figures) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(figure)
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
      // Older Inkscape and CairoSVG ignore the last two.
      assertThat(Run.read(figure.toPath()))
          .doesNotContain("NaN", "Infinity", " href=", "paint-order");
      assertThat(paper(figure.getName().replace(".svg", ".tex"))).exists();
    }
  }

  @Test
  void hostileTitlesNamesAndUnitsStayText() throws Exception {
    Run run = certify(Run.write(dir.resolve("m.toml"), HOSTILE), "--speed", "1.2x").exits(0);
    String hash =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(run.certificate())));
    assertThat(Run.read(Path.of(run.json().require("paper").string())))
        .contains(
            hash,
            "\\begin{theorem}",
            "\\partial_t",
            "\\Theta_",
            "\\eta_",
            "Sandwich theorem",
            "\\'{e}",
            "[U+4E2D]")
        .doesNotContain("\\input", "^^");
    assertThat(paper("barriers-A__B_-2.svg")).exists();
    assertFiguresAreXml();
    assertCompiles("result");
  }

  @Test
  void aFrontIsStatedWithItsTube() throws Exception {
    Run.of(
            "front",
            fisher("[units]\nlength = 'km'\ntime = 'year'\n"),
            "--speed",
            "5",
            "--out",
            dir.resolve("out"))
        .exits(0);
    assertThat(Run.read(paper("result.tex")).replace('\n', ' '))
        .contains(
            "on the whole line",
            "Contraction theorem",
            "u(+\\infty)",
            "(km/year)",
            "\\Phi(+\\infty) = E^*",
            "contraction.defect",
            "travels to the right")
        .doesNotContain("[U+");
    assertFiguresAreXml();
    assertCompiles("result");
  }

  @Test
  void whatIsNotProvedStaysOutOfTheTheorem() throws Exception {
    certify(Run.edited(dir, "seir", "/ (1 + alpha * I)", "* (1 + alpha * I)")).exits(1);
    String tex = Run.read(paper("result.tex"));
    assertThat(tex).contains("$R_0$ &");
    assertThat(tex.substring(tex.indexOf("\\begin{theorem}"), tex.indexOf("\\end{theorem}")))
        .doesNotContain("A travelling wave", "theorems at hand");
    assertThat(tex)
        .contains(
            "The theorems at hand do not say", "\\textbf{refuted}", "No theorem on the existence");
  }

  @Test
  void aHeatMapAndExtremeAxesCompile() throws Exception {
    Run.of(
            "sweep",
            Run.example("no-delay"),
            "--vary",
            "d_I=1e-40:1e40:7:log",
            "beta=0.2999999:0.3000001:8",
            "--out",
            dir.resolve("out"))
        .exits(0);
    assertFiguresAreXml();
    String manuscript =
        "\\documentclass{article}\\usepackage{pgfplots}\\begin{document}%s\\end{document}";
    Latex.assertCompiles(
        Run.write(paper("mine.tex"), manuscript.formatted("\\input{map}\\input{c_star-beta}")));
    Latex.assertCompiles(
        Run.write(dir.resolve("above.tex"), manuscript.formatted("\\input{out/paper/map}")));
  }

  @Test
  void anAuthorYearStyleCanCiteIt() throws Exception {
    certify(fisher("")).exits(0);
    Path manuscript =
        Run.write(
            paper("mine.tex"),
            "\\documentclass{article}\\usepackage{natbib}\\begin{document}\\citet{wavecert}"
                + "\\bibliographystyle{plainnat}\\bibliography{wavecert}\\end{document}");
    Latex.run("pdflatex", manuscript);
    assertThat(Latex.run("bibtex", manuscript)).doesNotContain("Warning");
    Latex.run("pdflatex", manuscript);
    Latex.assertCompiles(manuscript);
    String year =
        Run.read(Run.ROOT.resolve("pom.xml")).replaceFirst("(?s).*?outputTimestamp>(\\d+).*", "$1");
    assertThat(Run.read(paper("mine.bbl"))).contains("{The wavecert project}(" + year + ")");
  }

  @Test
  void staleFilesGoAndTheUsersOwnStay() {
    certify(Run.example("sir"), "--speed", "2x").exits(0);
    Run.write(paper("notes.tex"), "mine");
    Run.write(paper("rho.tex"), "restyled");
    Run.write(paper("result.tex"), "edited");
    Run run = certify(Run.example("sir"), "--set", "beta=0.001").exits(0);
    assertThat(paper("").toFile().list())
        .containsExactlyInAnyOrder(
            "notes.tex",
            "rho.tex",
            "kept-1",
            "result.tex",
            "appendix.tex",
            "wavecert.bib",
            ".wavecert-files");
    assertThat(Path.of(run.json().require("kept").string()).resolve("result.tex"))
        .hasContent("edited");
    assertThat(certify(Run.example("sir")).json().get("kept")).isPresent();
    assertThat(paper("kept-2/rho.tex")).hasContent("restyled");
    assertThat(certify(Run.example("sir")).json().get("kept")).isEmpty();
  }

  @Test
  void unitsLabelSpeedsAndTakeNoPartInAProof() {
    String plain = Run.read(certify(fisher("")).certificate());
    Path model = fisher("[units]\nlength = 'km'\ntime = 'year'\n");
    Run run = certify(model).exits(0);
    assertThat(Run.read(run.certificate())).isEqualTo(plain);
    assertThat(run.report()).contains("Speeds are in km/year");
    assertThat(Run.read(paper("speed.svg"))).contains("(1/km)", "km/year");
    Run.of("verify", run.certificate(), "--model", model).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[units];lenght = \"km\" | line 13: units.lenght: unknown key 'lenght'",
        "[units];time = 1 | units.time: must be text in quotes",
        "[units];time = \"\" | units.time: must name a unit",
        "[unit];time = \"s\" | did you mean 'units'?"
      })
  void badUnitsAreRefused(String table, String message) {
    assertThat(certify(fisher(table.replace(';', '\n'))).refusal()).contains(message);
  }

  @Test
  void theCitationNamesTheBuildsVersion() {
    String version =
        Pattern.compile("<version>(.*)</version>")
            .matcher(Run.read(Run.ROOT.resolve("pom.xml")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(Run.read(Run.ROOT.resolve("CITATION.cff"))).contains("\nversion: " + version + "\n");
  }

  @Test
  void theCurveOfASolutionIsTheLinearSpeed() {
    Run.of(
            "solve",
            Run.example("no-delay"),
            "--for",
            "beta=0.4:9",
            "--where",
            "c_star = 4",
            "--out",
            dir.resolve("out"))
        .exits(0);
    String first = Run.read(paper("solution.tex")).split("};", 2)[0];
    assertThat(Pattern.compile("(?m)^\\((.*),(.*)\\)$").matcher(first).results())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            point ->
                assertThat(Double.parseDouble(point.group(2)))
                    .isCloseTo(
                        2 * Math.sqrt(Double.parseDouble(point.group(1)) - 0.3),
                        withinPercentage(0.1)));
  }

  @Test
  void theSpeedsCurveIsFishers() {
    certify(fisher("")).exits(0);
    // The first point is where a chord leaves the frame.
    List<MatchResult> points =
        Pattern.compile("(?m)^\\((.*),(.*)\\)$")
            .matcher(Run.read(paper("speed.tex")))
            .results()
            .skip(1)
            .toList();
    assertThat(points)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            point -> {
              double lambda = Double.parseDouble(point.group(1));
              assertThat(Double.parseDouble(point.group(2)))
                  .isCloseTo(lambda + 6 / lambda, withinPercentage(0.1));
            });
  }
}
