package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** What the gate must notice, and what a run that fails must leave behind. */
class ClaimsGateTest {
  private static final String SPEED = "quantity = 'c_star'; printed = '1.014'";

  @TempDir Path dir;
  private Path baseline;

  @BeforeEach
  void writeModel() {
    Run.edited(dir, "standard-incidence");
    baseline = dir.resolve("baseline.json");
  }

  private static String claim(String id, String keys) {
    return "[[claim]]\nid = '" + id + "'\nmodel = 'model.toml'\n" + keys.replace(";", "\n") + "\n";
  }

  private Run claims(String text, Object... options) {
    Path file = Run.write(dir.resolve("paper.toml"), text);
    return Run.of(
        Stream.concat(
                Stream.of("claims", file, "--json", "--out", dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  @Test
  void aFailingUpdateKeepsTheBaseline() {
    claims(claim("c", SPEED), "--baseline", baseline, "--update").exits(0);
    String good = Run.read(baseline);
    assertThat(
            claims(claim("c", "holds = 'R0 < 1'"), "--baseline", baseline, "--update")
                .exits(1)
                .err())
        .contains("was not updated");
    assertThat(Run.read(baseline)).isEqualTo(good);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        SPEED + " | " + SPEED + "; abs_tolerance = 0.1 | loosened",
        SPEED + " | quantity = 'c_star'; printed = '1.01' | loosened",
        SPEED + " | quantity = 'c_star'; printed = '1.0141'; note = 'sharper' |",
        "holds = 'c_star < 1.1' | holds = 'c_star < 11' | was changed",
        "holds = 'c_star < 1.1' | holds = 'c_star<11e-1' |",
        "quantity = 'R0'; printed = '4'; expect = 'refuted' | quantity = 'R0'; printed = '4.0'; expect = 'refuted' | loosened"
      })
  void aClaimMayNotComeToDemandLess(String before, String after, String failure) {
    claims(claim("c", before), "--baseline", baseline, "--update").exits(0);
    Run run = claims(claim("c", after), "--baseline", baseline).exits(failure == null ? 0 : 1);
    assertThat(run.err()).matches(failure == null ? "" : "(?s).*" + failure + ".*");
  }

  @Test
  void aBaselineOfFormatOneStillGates() {
    Path saved = Run.ROOT.resolve("acceptance/src/test/resources/baseline-format-1.json");
    assertThat(claims(claim("c", SPEED), "--baseline", saved).exits(0).err())
        .contains("cannot notice a loosened");
    Run.edited(dir, "standard-incidence", "beta = 2", "beta = 2.0000001");
    assertThat(claims(claim("c", SPEED), "--baseline", saved).exits(1).err())
        .contains("does not meet");
  }

  private static Element root(Path xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(xml.toFile())
        .getDocumentElement();
  }

  @Test
  void badInputTurnsTheJunitFileRed() throws Exception {
    Path xml = dir.resolve("claims.xml");
    claims(claim("c", SPEED), "--junit", xml).exits(0);
    assertThat(root(xml).getAttribute("errors")).isEqualTo("0");
    assertThat(root(xml).hasAttribute("skipped")).as("Jenkins's schema forbids it here").isFalse();
    claims(claim("c", "holds = 'R < 1'"), "--junit", xml).refusal();
    assertThat(root(xml).getAttribute("errors")).isEqualTo("1");
    assertThat(root(xml).getTextContent()).contains("unknown name 'R'");
    claims(claim("c", SPEED), "--junit", xml, "--updte").refusal();
    assertThat(root(xml).getTextContent()).contains("unknown option");

    Path notes = Run.write(dir.resolve("notes.txt"), "mine");
    claims("", "--junit", notes).refusal();
    assertThat(notes).hasContent("mine");
    assertThat(
            claims(claim("c", SPEED), "--junit", baseline, "--baseline", baseline, "--update")
                .refusal())
        .contains("overwrite the baseline");
  }

  @Test
  void aDeletedClaimLosesItsCertificate() {
    claims(claim("a", SPEED) + claim("b", SPEED)).exits(0);
    Run.write(dir.resolve("out/certificates/paper.mine.json"), "{}");
    claims(claim("a", SPEED)).exits(0);
    assertThat(dir.resolve("out/certificates").toFile().list())
        .containsExactlyInAnyOrder("paper.a.json", "paper.mine.json");
  }

  @Test
  void aTieIsCalledOne() {
    // c* is 2.5 exactly.
    String tie = "quantity = 'c_star'; printed = '3'; set = { tau = 0, beta = 2.2625 }";
    assertThat(claims(claim("c", tie)).exits(1).err())
        .contains("rounding tie")
        .doesNotContain("needs printed");
  }

  @Test
  void setTakesWhatTheOptionTakes() {
    assertThat(
            claims(claim("c", "holds = '1.4 < R0 < 2.9'; set = { beta = '1:2' }")).exits(0).out())
        .containsPattern("\"lo\": \"1.42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"new\\table.toml\" | 'new\\table.toml' | new/table.toml",
        "'my\\sir.toml' | 'my\\sir.toml' | my/sir.toml"
      })
  void aWindowsPathIsShownAsTyped(String typed, String shown, String better) {
    assertThat(claims(claim("c", SPEED).replace("'model.toml'", typed)).refusal())
        .contains(shown, better);
  }
}
