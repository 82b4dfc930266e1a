package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;

class ClaimsTest {
  private static final String GATE =
      """
      [[claim]]
      id = "speed"
      model = "model.toml"
      quantity = "c_star"
      printed = "1.014"

      [[claim]]
      id = "R0"
      model = "model.toml"
      holds = "R0 > 1"
      """;

  @TempDir Path dir;

  @BeforeEach
  void writeModel() {
    Run.edited(dir, "standard-incidence");
  }

  private Run claims(String text, Object... options) {
    Path file = Run.write(dir.resolve("paper.toml"), text);
    return Run.of(
        Stream.concat(
                Stream.of("claims", file, "--json", "--out", dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private Run claim(String keys) {
    return claims("[[claim]]\nid = 'c'\nmodel = 'model.toml'\n" + keys.replace(";", "\n"));
  }

  private static Node first(Run run) {
    return run.json().require("claims").items().get(0);
  }

  /** The whole suite runs in .ci/run. These are its best-known rows. */
  @ParameterizedTest
  @CsvSource({
    "sir-recruitment, R0, refuted",
    "sir-recruitment, minimal-speed, refuted",
    "beddington-deangelis, R0, proved",
    "beddington-deangelis, formula-for-M, refuted",
    "sir-latent, fiv-minimal-speed, proved",
    "sir-latent, speed-tau-figure-4c, proved",
    "sir-latent, speed-tau-general, refuted"
  })
  void decidesThePapersClaims(String paper, String id, String verdict) {
    String block =
        Stream.of(Run.read(Run.ROOT.resolve("claims/" + paper + ".toml")).split("\n\n"))
            .filter(text -> text.contains("id = \"" + id + "\""))
            .findFirst()
            .orElseThrow();
    Node claim =
        first(
            claims(block.replace("../examples", Run.ROOT.resolve("examples").toString())).exits(0));
    assertThat(claim.require("verdict").string()).isEqualTo(verdict);
    Run.of("verify", claim.require("certificate").string()).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "quantity = 'c_star'; printed = '1.01' | proved",
        "quantity = 'c_star'; printed = '1.010' | refuted",
        "quantity = 'c_star'; printed = 1.010 | refuted",
        "quantity = 'c_star'; printed = '101e-2' | proved",
        "quantity = 'c_star'; printed = '1.014132974552818795118916589504' | proved",
        "quantity = 'c_star'; printed = '1.014132974552818795118916589503' | refuted",
        "quantity = 'c_star'; printed = '1'; rel_tolerance = 0.01 | refuted",
        "quantity = 'c_star'; printed = '1.03'; abs_tolerance = 0.02 | proved",
        "quantity = 'c_star'; printed = '1'; set = { beta = 0.1 } | refuted",
        "quantity = 'mu / 4'; printed = '0.1' | proved",
        "quantity = 'rho'; printed = '0.15922'; at = { lambda = 1, speed = 2 } | proved",
        "holds = 'R0 > 1 and c_star < 2 * sqrt(d_I * beta)' | proved",
        "holds = '(R0 + 1) * 2 < 3 or not (c_star > 2 or endemic.S >= 1)' | proved",
        "holds = '1 < R0 < 2' | refuted",
        "holds = 'R0 = 1 and R0 != 2'; set = { beta = 0.7 } | proved",
        "holds = 'c_star = 2'; set = { tau = 0, beta = 1.7 } | undecided",
        "holds = 'R0 > 2'; set = { beta = { from = 1, to = 2 } } | refuted",
        "holds = 'c_star > 0.3'; set = { beta = { from = 1, to = 2 } } | proved",
        "wave = 'none'; speed = 1 | proved",
        "wave = 'none'; speed = '1.1x' | refuted",
        "check = 'hypothesis.positive'; set = { d_S = 0 } | refuted",
        "check = 'hypothesis.postive' | undecided",
        "quantity = 'R0'; increasing = { in = 'beta', from = 0.1, to = '1/3' } | proved",
        "quantity = 'c_star'; increasing = { in = 'tau', from = 0, to = 1 } | refuted"
      })
  void decides(String keys, String verdict) {
    Run run = claim(keys).exits(verdict.equals("proved") ? 0 : 1);
    assertThat(first(run).require("verdict").string()).isEqualTo(verdict);
    Run.of("verify", first(run).require("certificate").string()).exits(0);
  }

  @Test
  void claimsOnAFrontGuardTheSimulator() {
    Path baseline = dir.resolve("baseline.json");
    String head = "[[claim]]\nmodel = 'model.toml'\nspeed = '2x'\n";
    String text =
        head
            + "id = 'thin'\nholds = 'width < 1e-5 and candidate_error < 1e-5'\n"
            + head
            + "id = 'exact'\nholds = 'candidate_error < 1e-12'\nexpect = 'refuted'\n"
            + head
            + "id = 'turns'\nnonmonotone = 'I'\n";
    Run run = claims(text, "--baseline", baseline, "--update").exits(0);
    Run.of("verify", first(run).require("certificate").string()).exits(0);
    Enclosure stored =
        CertificateJson.enclosure(first(run).require("enclosures").require("candidate_error"));
    Run.write(baseline, Run.read(baseline).replace('"' + stored.hiText() + '"', "\"1e-12\""));
    assertThat(claims(text, "--baseline", baseline).exits(1).err())
        .contains("candidate_error is in [0, ", "four times");
  }

  @Test
  void aBareNameMovesAllItsEntries() {
    Run.edited(dir, "two-group-latent");
    Run run = claim("quantity = 'R0'; decreasing = { in = 'r', from = 0.55, to = 2.2 }").exits(0);
    Enclosure r0 = CertificateJson.enclosure(first(run).require("enclosures").require("R0"));
    assertThat(r0.hi().doubleValue() / r0.lo().doubleValue()).isCloseTo(4, within(1e-6));
  }

  @Test
  void aRefutationSaysWhenTheSquareOrTheRootFits() {
    assertThat(claim("quantity = 'R0'; printed = '8.163'").exits(1).err())
        .contains("fits the square of R0");
    assertThat(claim("quantity = 'R0'; printed = '1.69'").exits(1).report())
        .contains("fits the square root of R0");
    assertThat(claim("quantity = 'R0'; printed = '3.1'").exits(1).report())
        .doesNotContain("fits the square");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "quantity = 'cstar'; printed = '1' | line 4: claim[1].quantity: unknown name 'cstar'; did you mean 'c_star'?",
        "quantity = 'R0'; printed = '2,86' | write a decimal point",
        "quantity = 'R0' | just one of",
        "wave = 'exists'; holds = 'R0 > 1' | this one has wave, holds",
        "wave = 'exists'; expected = 'proved' | did you mean 'expect'?",
        "wave = 'exists'; abs_tolerance = 1 | goes with printed",
        "wave = 'exists'; speed = 'fast' | line 5: claim[1].speed: 'fast' is no speed",
        "holds = 'R0' | no comparison",
        "holds = 'R0 > 1 and' | no comparison",
        "holds = 'width < 1' | depends on the speed",
        "holds = 'rho < 1' | needs its point",
        "holds = 'rho < 1'; at = { lambda = 9, speed = 1 } | is not defined",
        "quantity = 'R0'; increasing = { in = 'bet', from = 1, to = 2 } | did you mean 'beta'?",
        "quantity = 'R0'; increasing = { in = 'beta', from = 1, to = 1 } | must be less than",
        "quantity = 'R0'; increasing = { in = 'beta', from = -1, to = 1 } | must not be negative"
      })
  void refusesABadClaimAndWritesNothing(String keys, String message) {
    assertThat(claim(keys).refusal()).contains("paper.toml", message);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void refusesAFileThatWouldPassByCheckingNothing() {
    assertThat(claims("").refusal()).contains("is empty");
    assertThat(claims("claim = []").refusal()).contains("no [[claim]]");
    assertThat(claims(GATE.replace("\"R0\"\n", "\"speed\"\n")).refusal()).contains("earlier claim");
    assertThat(claims(GATE, "--baseline", dir.resolve("none.json")).refusal()).contains("--update");
    assertThat(claims(GATE, "--update").refusal()).contains("--baseline");
    assertThat(claims(GATE, "--junit", dir.resolve("model.toml")).refusal())
        .contains("would be overwritten");
  }

  private Path baseline() {
    Path file = dir.resolve("baseline.json");
    claims(GATE, "--baseline", file, "--update").exits(0);
    claims(GATE, "--baseline", file).exits(0);
    return file;
  }

  @Test
  void theGateFailsWhenAConstantChangesThoughEveryClaimStillHolds() {
    Path baseline = baseline();
    String before = Run.read(baseline);
    Run.edited(dir, "standard-incidence", "beta = 2", "beta = 2.0000001");
    claims(GATE).exits(0);
    assertThat(claims(GATE, "--baseline", baseline).exits(1).err())
        .contains("paper/speed: c_star", "does not meet the stored");
    assertThat(Run.read(baseline)).isEqualTo(before);
    claims(GATE, "--baseline", baseline, "--update").exits(0);
    claims(GATE, "--baseline", baseline).exits(0);
  }

  @Test
  void theGateFailsWhenAnEnclosureGrowsMoreThanFourfold() {
    Run.edited(dir, "standard-incidence", "beta = 2", "beta = { from = 2, to = 2.00001 }");
    Path baseline = baseline();
    Run.edited(dir, "standard-incidence", "beta = 2", "beta = { from = 2, to = 2.000039 }");
    claims(GATE, "--baseline", baseline).exits(0);
    Run.edited(dir, "standard-incidence", "beta = 2", "beta = { from = 2, to = 2.000041 }");
    assertThat(claims(GATE, "--baseline", baseline).exits(1).err())
        .contains("over four times as wide");
  }

  @Test
  void theGateFailsWhenAnExpectationOrAVerdictFlipsOrAClaimDisappears() {
    Path baseline = baseline();
    assertThat(claims(GATE + "expect = 'refuted'").exits(1).err())
        .contains("expected refuted, but it is proved");
    String flipped = GATE.replace("R0 > 1", "R0 < 1") + "expect = 'refuted'";
    claims(flipped).exits(0);
    assertThat(claims(flipped, "--baseline", baseline).exits(1).err())
        .contains("the verdict was proved");
    assertThat(
            claims(GATE.replace("\"R0\"\n", "\"other\"\n"), "--baseline", baseline).exits(1).err())
        .contains("paper/R0: it is in the baseline, but has disappeared", "Not in the baseline");
  }

  @Test
  void usersTextStaysTextInTheXmlTheReportAndFileNames() throws Exception {
    String id = "../<script>&\"'";
    Path xml = dir.resolve("results/claims.xml");
    Run run =
        claims(
                GATE.replace("\"R0\"\n", "'''" + id + " '''\nsource = \"<b>\\u0001\"\n")
                    .replace("1.014", "1.1"),
                "--junit",
                xml)
            .exits(1);
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    assertThat(document.getDocumentElement().getAttribute("tests")).isEqualTo("2");
    assertThat(document.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(document.getElementsByTagName("failure").item(0).getTextContent())
        .contains("it is refuted");
    assertThat(
            document
                .getElementsByTagName("testcase")
                .item(1)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(id + " ");
    assertThat(run.report()).doesNotContain("<script>&", "<b>");
    assertThat(Path.of(run.json().require("claims").items().get(1).require("certificate").string()))
        .hasParent(dir.resolve("out/certificates"));
  }

  @Test
  void aStrongerAnswerThanTheStoredOnePasses(@TempDir Path folder) {
    String claim = "[[claim]]\nid = '%s'\nmodel = '" + Run.example("sir") + "'\nspeed = '2x'\n%s\n";
    Path claims =
        Run.write(
            folder.resolve("old.toml"),
            claim.formatted("open", "wave = 'not-covered'")
                + claim.formatted("hard", "wave = 'exists'\nexpect = 'undecided'"));
    String stored =
        "{'format': 1, 'claims': {'old/open': {'verdict': 'proved', 'enclosures': {}}, 'old/hard': {'verdict': '%s', 'enclosures': {}}}}"
            .replace('\'', '"');
    Path baseline = Run.write(folder.resolve("baseline.json"), stored.formatted("undecided"));
    Run run =
        Run.of("claims", claims, "--baseline", baseline, "--out", folder.resolve("out")).exits(0);
    assertThat(run.err())
        .contains(
            "old/open: the baseline leaves this open, and now the answer is exists",
            "old/hard: the baseline leaves this open, and now it is proved");
    Run.write(baseline, stored.formatted("refuted"));
    Run.of("claims", claims, "--baseline", baseline, "--out", folder.resolve("out")).exits(1);
  }

  @Test
  void theReportShowsTheModelAndTheSizeOfAnError() {
    Run run =
        claim("statement = 'Seven is a third of twenty'; quantity = '20 / 3'; printed = '6.666'")
            .exits(1);
    assertThat(run.report())
        .contains(
            "What is refuted",
            "Seven is a third of twenty",
            "a slip in the last digit: 0.01% too low",
            "href=\"#model:1\"",
            "\\partial_t",
            "The parameters are exact");
    assertThat(claim("quantity = 'R0 / R0'; printed = '1.76'").exits(1).report())
        .contains("76% too high")
        .doesNotContain("slip");
  }
}
