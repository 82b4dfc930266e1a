package org.wavecert.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.example;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.reports.latex.CheckTex;
import org.wavecert.theories.barrier.BarrierChecks;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Ranges.Threshold;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.tube.TubeChecks;

/** Ids and texts are part of the certificate format: {@code verify} compares them. */
class StatementsTest {
  private static final Model STANDARD = example("standard-incidence");

  @Test
  void aTubeHasTwoChecksForEachCompartment() {
    List<Check> checks = TubeChecks.of(STANDARD, Optional.empty());
    assertThat(checks)
        .extracting(check -> check.id() + ": " + Wording.of(check.proposition()))
        .containsExactly(
            "tube.upper.S: the tube's upper function for S is an upper solution",
            "tube.lower.S: the tube's lower function for S is a lower solution",
            "tube.upper.I: the tube's upper function for I is an upper solution",
            "tube.lower.I: the tube's lower function for I is a lower solution",
            "tube.order: each of the tube's lower functions lies below its upper function",
            "tube.ends: the tube joins the barriers at both ends of its mesh");
    assertThat(checks).noneMatch(Check::proved);
    assertInequalities(
        Lists.map(checks.subList(0, 4), check -> CheckTex.of(check.proposition(), STANDARD)));
  }

  @Test
  void soHaveTheBarriers() {
    List<Proposition> statements = BarrierChecks.obligations(STANDARD).subList(0, 4);
    assertThat(statements)
        .extracting(statement -> statement.id() + ": " + Wording.of(statement))
        .containsExactly(
            "barrier.upper.S: the upper solution inequality for S holds for every ξ",
            "barrier.lower.S: the lower solution inequality for S holds for every ξ",
            "barrier.upper.I: the upper solution inequality for I holds for every ξ",
            "barrier.lower.I: the lower solution inequality for I holds for every ξ");
    assertInequalities(Lists.map(statements, statement -> CheckTex.of(statement, STANDARD)));
  }

  /** The equation of S takes the other side's I. */
  private static void assertInequalities(List<String> tex) {
    String upperI = "\\overline{I}(\\xi - c \\cdot \\tau)";
    String lowerI = "\\underline{I}(\\xi - c \\cdot \\tau)";
    assertThat(tex.get(0))
        .startsWith("d_{S}\\,\\overline{S}''")
        .contains(lowerI)
        .doesNotContain("\\overline{I}", "\\underline{S}")
        .endsWith("- c\\,\\overline{S}' \\le 0");
    assertThat(tex.get(1))
        .contains("\\mu", upperI)
        .doesNotContain("\\underline{I}", "\\overline{S}")
        .endsWith("\\ge 0");
    assertThat(tex.get(2))
        .contains("\\gamma", upperI)
        .doesNotContain("\\underline")
        .endsWith("\\le 0");
    assertThat(tex.get(3))
        .contains("\\beta\\,\\underline{S}", lowerI)
        .doesNotContain("\\overline")
        .endsWith("\\ge 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      standard-incidence | true  | true  | 0 | Lemma 2.1
      standard-incidence | true  | true  | 1 | Lemma 2.3
      standard-incidence | true  | true  | 2 | Lemma 2.2
      standard-incidence | true  | false | 3 | Lemma 2.4, carried over to c > c*
      standard-incidence | false | false | 3 | ''
      nonlocal-delay     | true  | true  | 3 | Lemma 3.1 (4)
      two-group-latent   | true  | false | 3 | Lemma 3.5
      two-group-latent   | true  | true  | 4 | Lemma 3.4, carried over to c = c*
      """)
  void aLemmaIsCitedOnlyAsFarAsItsPaperGoes(
      String name, boolean paper, boolean critical, int index, String source) {
    Model model = paper ? example(name) : example(name, "d_S=0");
    Findings findings = Models.prove(model, critical ? "1x" : "2x").findings();
    assertThat(CheckTex.source(BarrierChecks.obligations(model).get(index), findings))
        .isEqualTo(source);
  }

  @Test
  void aCheckIsTypesetWithItsArgumentsAndItsSource() {
    assertThat(CheckTex.of(CoreKind.THRESHOLD_R0.of("≤"), STANDARD)).isEqualTo("R_0 \\le  1");
    assertThat(CheckTex.of(CoreKind.THRESHOLD_SPEED.of("<"), STANDARD)).isEqualTo("c < c^*");
    assertThat(CheckTex.of(Threshold.C_STAR.monotone("d_I", true), STANDARD))
        .isEqualTo("c^*\\text{ is strictly increasing in }d_{I}");
    assertThat(
            CheckTex.source(
                TheoryKind.HYPOTHESIS_A3.of(),
                Models.prove(example("nonlocal-delay"), "").findings()))
        .isEqualTo("(A3)");
  }
}
