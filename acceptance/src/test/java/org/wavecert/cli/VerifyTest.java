package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.formats.tree.Node;

class VerifyTest {
  @TempDir static Path dir;
  private static String certificate;

  @BeforeAll
  static void certify() {
    certificate =
        Run.read(
            Run.certify(Run.example("beddington-deangelis"), dir, "--speed", "1.2")
                .exits(0)
                .certificate());
  }

  private static Run verify(String text, Object... options) {
    Path file = Run.write(dir.resolve("changed.json"), text);
    return Run.of(Stream.concat(Stream.of("verify", file), Stream.of(options)).toArray());
  }

  @Test
  void printsTheModelAndTheStatement() {
    assertThat(verify(certificate).exits(0).out())
        .contains("alpha1 = 0.9", "8.90329721539", "wave: exists", "accepted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(\"R0\": \\{\\s*\"lo\": )\"[^\"]*\"|$1\"8.903297215391255\"",
        "(\"c_star\": \\{)[^}]*|$1\"lo\": \"1\", \"hi\": \"1.1\"",
        "(\"c_star\": \\{)[^}]*|$1\"lo\": \"2\", \"hi\": \"0\"",
        "\"quantities\": \\{|$0\"rho\": {\"lo\": \"0\", \"hi\": \"1\"},",
        "\"beta\": \"20\"|\"beta\": \"20.001\"",
        "\"beta\": \"20\"|\"beta\": \"-20\"",
        "\"speed\": \"1.2\"|\"speed\": \"0.9\"",
        "\"exists\"|\"none\"",
        "\"behind\": \"endemic\"|\"behind\": \"extinct\"",
        "\"proved\"|\"refuted\"",
        "\">\"|\"<\"",
        "\"format\": 3|\"format\": 4",
        "\"format\": 3|$0, \"unique\": true",
        "\"format\": 3|$0, \"window\": [\"0\", \"1\"], \"width\": \"1e-9\"",
        "(?s)\"witnesses\": .*|\"witnesses\": []}",
        "\"kind\": \"reproduction\"|\"kind\": \"oracle\"",
        "(\"lo_vector\": )\\[[^]]*]|$1[]"
      })
  void rejectsAChangedCertificate(String pattern, String replacement) {
    String changed = certificate.replaceFirst(pattern, replacement);
    assertThat(changed).isNotEqualTo(certificate);
    Node result = verify(changed, "--json").exits(1).json().allow("accepted", "reason");
    assertThat(result.require("accepted").bool()).isFalse();
    assertThat(result.require("reason").string()).isNotBlank();
  }

  @Test
  void acceptsAWeakerStatementAndPrintsOnlyThat() {
    Run run =
        verify(
                certificate.replaceFirst("(\"R0\": \\{)[^}]*", "$1\"lo\": \"8\", \"hi\": \"9\""),
                "--json")
            .exits(0);
    assertThat(run.quantity("R0")).hasToString("[8, 9]");
  }

  @Test
  void holdsTheCertificateToAModelFile() {
    Path other =
        Run.edited(
            dir, "beddington-deangelis", "beta = 20", "beta = 21", "Delayed", "Another title");
    assertThat(verify(certificate, "--model", other).exits(1).out())
        .contains("parameters.beta is 20 in the certificate and 21");
    verify(certificate, "--model", other, "--set", "beta=2e1").exits(0);
    verify(certificate, "--model", Run.example("seir")).exits(1);
  }

  @Test
  void refusesWhatIsNotJsonOrIsPastALimit() {
    assertThat(verify("").refusal()).contains("empty");
    assertThat(verify(certificate + "{}").refusal()).contains("after the end");
    assertThat(
            verify(certificate.replace("\"format\": 3", "\"format\": 3, \"format\": 3")).refusal())
        .contains("Duplicate");
    assertThat(verify("[".repeat(100_000)).refusal()).contains("limit");
    assertThat(
            verify(certificate.replace("\"speed\": \"1.2\"", "\"speed\": \"1e999999999\""))
                .refusal())
        .contains("10,000");
    assertThat(
            verify(
                    certificate.replace(
                        "\"speed\": \"1.2\"", "\"speed\": \"" + "1".repeat(4101) + "\""))
                .refusal())
        .contains("4,100");
  }

  @Test
  void neverCrashesOnDamage() {
    Random random = new Random(7);
    List<String> junk =
        List.of(
            "null",
            "[]",
            "{}",
            "\"\"",
            "-1",
            "\"-1\"",
            "\"0\"",
            "1e400",
            "2147483647",
            "\"1e-9999\"",
            "\"1e9999\"",
            "[[]]",
            "true");
    List<int[]> values =
        Pattern.compile("\"[^\"]*\"(?!:)(?=[,\\]\\n])|(?<=[ \\[,])-?\\d[\\d.eE-]*(?=[,\\]\\n])")
            .matcher(certificate)
            .results()
            .map(m -> new int[] {m.start(), m.end()})
            .toList();
    for (int k = 0; k < 150; k++) {
      int[] span = values.get(random.nextInt(values.size()));
      String changed =
          certificate.substring(0, span[0])
              + junk.get(random.nextInt(junk.size()))
              + certificate.substring(span[1]);
      Run run = verify(changed);
      assertThat(run.exit()).as(run.err()).isIn(0, 1, 2);
      verify(certificate.substring(0, span[0])).refusal();
    }
  }
}
