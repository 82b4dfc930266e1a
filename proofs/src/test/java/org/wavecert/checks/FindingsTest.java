package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.proof.Citation;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.paper.PaperTheory;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.RangeWitness;

/** What a reader is shown beside the verdicts: names, evidence and the list of theorems. */
class FindingsTest {
  private static Findings bare(Model model) {
    return Checker.check(Settings.of(model, false), Optional.empty(), List.of());
  }

  private static Check check(Findings findings, String id) {
    return findings.check(id).orElseThrow();
  }

  private static double shown(Check check, String label) {
    return Shown.evidence(check).get(label).lo().doubleValue();
  }

  /** Without delay σ = λ² − cλ + 1.3, and the endemic state solves two linear equations. */
  @Test
  void everyQuantityIsReportedUnderItsName() {
    Findings findings = prove(example("standard-incidence", "tau=0"), "2.3").findings();
    assertThat(Models.named(findings.quantities()).keySet())
        .containsExactly(
            "R0",
            "c_star",
            "lambda_star",
            "lambda_1",
            "lambda_2",
            "endemic.S",
            "endemic.I",
            "spreading_speed",
            "minimal_speed");
    assertThat(
            Models.named(findings.quantities()).values().stream()
                .mapToDouble(q -> q.lo().doubleValue())
                .toArray())
        .containsExactly(
            new double[] {
              2 / 0.7,
              2 * Math.sqrt(1.3),
              Math.sqrt(1.3),
              1,
              1.3,
              2 / 15.0,
              26 / 105.0,
              2 * Math.sqrt(1.3),
              2 * Math.sqrt(1.3)
            },
            within(1e-6));
    assertThat(findings.checks())
        .filteredOn(c -> c.id().startsWith("enclosure."))
        .allMatch(Check::proved)
        .extracting(Check::id)
        .containsExactly(
            "enclosure.R0", "enclosure.c_star", "enclosure.lambda_1", "enclosure.endemic");
    for (String id : List.of("enclosure.R0", "threshold.R0")) {
      assertThat(Shown.evidence(check(findings, id)).get("R0"))
          .isEqualTo(findings.quantities().get(Quantity.R0));
    }
    assertThat(findings.thresholds().growth().linear().definesR0()).isTrue();
    assertThat(findings.thresholds().eta().orElseThrow())
        .singleElement()
        .matches(x -> x.contains(1));
  }

  @ParameterizedTest
  @CsvSource({"0.5, c < c*", "5, c > c*"})
  void aComparisonStatesTheCaseThatHolds(String speed, String text) {
    Findings findings = prove(example("standard-incidence"), speed).findings();
    Check comparison = check(findings, "threshold.speed");
    assertThat(Wording.of(comparison.proposition())).isEqualTo(text);
    assertThat(findings.check("enclosure.lambda_1").isPresent()).isEqualTo(text.contains(">"));
  }

  @Test
  void anR0OfAtMostOneIsAnAnswerButAnUnenclosedOneIsNot() {
    Findings below =
        prove(example("no-delay", "mu=0.2", "gamma=0.5", "beta=0.5:0.7"), "").findings();
    assertThat(Wording.of(check(below, "threshold.R0").proposition())).isEqualTo("R0 ≤ 1");

    assertThat(check(below, "threshold.R0").proved()).isTrue();
    assertThat(check(bare(example("no-delay", "beta=1:2")), "threshold.R0").proved()).isFalse();
  }

  /** R0 = 10k/((1 + k)(1 + k)) is at most 2.5, which one evaluation on the range cannot show. */
  @Test
  void aRangeIsEnclosedByItsRegion() {
    Model model = example("no-delay", "gamma=0.5:2", "mu=1", "beta=10*gamma/(1+gamma)");
    Proof proof = prove(model, "");
    Findings loose = Models.forged(proof, new RangeWitness.Region(List.of()));
    for (String name : List.of("R0", "c_star")) {
      Enclosure sharp = Models.named(proof.findings().quantities()).get(name);
      assertThat(loose.quantity(Quantities.parse(name).orElseThrow()).filter(sharp::contains))
          .as(name)
          .isEmpty();
    }
    assertThat(proof.findings().quantities().get(Quantity.R0).hi().doubleValue())
        .isBetween(2.5, 2.6);
  }

  @Test
  void aRangeAcrossTheThresholdIsMixed() {
    assertThat(prove(example("no-delay", "beta=0.1:1.4"), "").findings().wave())
        .isEqualTo(Wave.MIXED);
  }

  @Test
  void onlyAProvedCheckNamesItsMethod() {
    Findings findings = bare(Models.incidence("S * I * (1 + I)"));
    assertThat(
            (check(findings, "incidence.monotone").proved()
                ? check(findings, "incidence.monotone").note()
                : ""))
        .isEqualTo("exact algebra on the formula");
    assertThat(
            (check(findings, "incidence.smooth").proved()
                ? check(findings, "incidence.smooth").note()
                : ""))
        .isEqualTo("an enclosure of each derivative");
    assertThat(
            (check(findings, "incidence.sublinear").proved()
                ? check(findings, "incidence.sublinear").note()
                : ""))
        .isEmpty();
  }

  @Test
  void theEvidenceIsTheNumberThatDecides() {
    Findings groups = bare(example("two-group-recruitment", "d_S=0.1", "tau=0"));
    Check a = check(groups, "hypothesis.A");
    assertThat(a.proved()).isTrue();
    assertThat(shown(a, "d_S[2] − d_I[2]")).isCloseTo(0.06, within(1e-15));
    assertThat(shown(a, "the least of them")).isCloseTo(0.04, within(1e-15));
    assertThat(shown(check(groups, "hypothesis.survival"), "the least of them"))
        .isCloseTo(0.57, within(1e-15));
    assertThat(Shown.evidence(check(bare(example("seir")), "linear.m-matrix")))
        .containsOnlyKeys("pivot of I");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shape = 'gamma', order = 3, mean = 0.5  | 0.5 | 2    | false
          shape = 'gamma', order = 3, mean = 0    | 0   | 3    | true
          shape = 'uniform', from = 2, to = 4     | 3   | 0.25 | false
          shape = 'uniform', from = 3, to = 3     | 3   | 0.25 | true
          shape = 'fixed', delay = 1              | 1   | 0.5  | true
          """)
  void theDelaysMoments(String time, double mean, double moment, boolean limiting) {
    Findings findings = bare(Models.nonlocal("shape = 'uniform', radius = 2", time));
    assertThat(shown(check(findings, "hypothesis.A4"), "mean delay")).isEqualTo(mean);
    assertThat(shown(check(findings, "hypothesis.A3"), "μ for the delay")).isEqualTo(moment);
    assertThat(shown(check(findings, "hypothesis.A5"), "radius")).isEqualTo(2);
    assertThat(PaperTheory.isLimitingCase(findings)).isEqualTo(limiting);
  }

  @Test
  void ourTheoremsAreListedOnlyIfTheirHypothesesWereExamined() {
    assertThat(bare(example("seir")).theorems())
        .extracting(a -> a.theorem().name().label())
        .containsExactly("slow", "subthreshold", "supercritical");
    Findings judged = prove(example("seir"), "2x").findings();
    assertThat(judged.theorems())
        .extracting(a -> a.theorem().name().label())
        .containsExactly("slow", "subthreshold", "sandwich", "all-speeds");
    assertThat(GeneralFormTheory.envelope(judged)).isPresent();
    assertThat(Citation.of(judged.theorem().orElseThrow(), judged).conclusion())
        .startsWith("A bounded wave");
    assertThat(bare(example("nonlocal-delay")).theorems())
        .filteredOn(a -> !Findings.fromPaper(a.theorem()))
        .extracting(a -> a.theorem().name().label())
        .containsExactly("slow");
    assertThat(bare(Models.incidence("-S * I")).thresholds().growth().linear().definesR0())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"false, Interval DecimalInterval Rational", "true, DecimalInterval Rational"})
  void anOpenQuestionMeetsEachArithmeticInTurn(boolean decimal, String order) {
    Precisions precisions = Settings.of(example("no-delay"), decimal);
    List<String> asked = new ArrayList<>();
    Check check =
        precisions.decide(
            Check.open(CoreKind.LINEAR_MOVES),
            s -> {
              asked.add(s.of(1).getClass().getSimpleName());
              return Check.open(CoreKind.LINEAR_MOVES).provedIf(s == precisions.exact());
            });
    assertThat(asked).containsExactly(order.split(" "));
    assertThat(check.verdict()).isEqualTo(Verdict.PROVED);
  }
}
