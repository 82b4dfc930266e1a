package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;
import static org.wavecert.checks.Models.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.Ties;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.paper.PaperTheory;

/** The standing conditions, the papers' hypotheses, and which theorem they allow. */
class HypothesesTest {
  private static Model with(String name, String settings) {
    return settings == null ? example(name) : example(name, settings.split(" "));
  }

  private static Findings unaided(Model model) {
    return Checker.check(Settings.of(model, false), Optional.empty(), List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-group-recruitment | d_S[1]=0.0399                | hypothesis.A
      two-group-recruitment | d_S[2]=0.04-1e-30            | hypothesis.A
      two-group-recruitment | beta[2][2]=0                 | hypothesis.A
      two-group-recruitment | d_I=0                        | hypothesis.A
      two-group-recruitment | survival[2]=0                | hypothesis.survival
      two-group-latent      | d_L[1]=0                     | hypothesis.positive
      beddington-deangelis  | alpha2=0.3-0.1-0.2           | hypothesis.positive
      standard-incidence    | mu=0                         | hypothesis.positive
      nonlocal-delay        | d_S=0                        | hypothesis.positive
      two-group-recruitment | r[2]=0                       | linear.m-matrix
      two-group-recruitment | beta[1][2]=0                 | linear.irreducible
      standard-incidence    | beta=0                       | linear.irreducible
      standard-incidence    | d_I=0                        | linear.moves
      """)
  void aBrokenHypothesisIsRefutedByName(String name, String settings, String id) {
    assertThat(verdict(unaided(example(name)), id)).isEqualTo(Verdict.PROVED);
    Findings broken = prove(with(name, settings), "").findings();
    assertThat(verdict(broken, id)).isEqualTo(Verdict.REFUTED);
    assertThat(broken.check(id).orElseThrow().counterexample()).isNotEmpty();
    assertThat(broken.paperApplies()).isFalse();
    assertThat(broken.theorem().filter(Findings::fromPaper)).isEmpty();
    if (id.startsWith("linear.")) {
      assertThat(Models.named(broken.quantities())).doesNotContainKey("c_star");
    }
  }

  /** No arithmetic can tell this from 0, which it is. */
  private static final String UNKNOWN = "(exp(log(3))-3)^2";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-group-recruitment | d_S[1]=0.04-?    | hypothesis.A
      standard-incidence    | mu=?             | hypothesis.positive
      nonlocal-delay        | d_I=?            | hypothesis.A2
      two-group-recruitment | r[2]=?           | linear.m-matrix
      two-group-recruitment | beta[1][2]=?     | linear.irreducible
      standard-incidence    | beta=?           | linear.irreducible
      standard-incidence    | d_I=?            | linear.moves
      standard-incidence    | beta=0.7+?       | threshold.R0
      """)
  void aTieThatCannotBeToldIsUndecided(String name, String settings, String id) {
    Findings findings = unaided(with(name, settings.replace("?", UNKNOWN)));
    assertThat(verdict(findings, id)).isEqualTo(Verdict.UNDECIDED);
    assertThat(findings.theorem().filter(Findings::fromPaper)).isEmpty();
  }

  @Test
  void aRangeMustSatisfyAHypothesisThroughout() {
    Model model = example("two-group-recruitment");
    assertThat(verdict(unaided(Models.withRange(model, "d_S[1]", "0.03", "0.05")), "hypothesis.A"))
        .isEqualTo(Verdict.REFUTED);
    assertThat(verdict(unaided(Models.withRange(model, "d_I[2]", "0.03", "0.05")), "hypothesis.A"))
        .isEqualTo(Verdict.REFUTED);
    assertThat(verdict(unaided(Models.withRange(model, "r[1]", "0", "1")), "hypothesis.A"))
        .isEqualTo(Verdict.REFUTED);
    Model both =
        Models.withRange(
            Models.withRange(model, "d_S[1]", "0.03", "0.05"), "d_I[1]", "0.03", "0.05");
    assertThat(verdict(unaided(both), "hypothesis.A")).isEqualTo(Verdict.REFUTED);
    for (String tie : List.of("d_S[1]=d_I[1]", "d_I[1]=d_S[1]")) {
      Model tied =
          Models.withRange(with("two-group-recruitment", tie), tie.substring(7), "0.03", "0.05");
      assertThat(verdict(unaided(tied), "hypothesis.A")).isEqualTo(Verdict.PROVED);
    }
    assertThat(
            verdict(
                unaided(with("two-group-recruitment", "d_S=log(2) d_I=log(2)")), "hypothesis.A"))
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void aGaussianKernelBreaksA5Alone() {
    String time = "shape = 'uniform', from = 1, to = 2";
    Findings findings = unaided(Models.nonlocal("shape = 'gaussian', variance = 1", time));
    assertThat(
            findings.checks().stream()
                .filter(c -> c.id().startsWith("hypothesis.") && !c.proved())
                .map(Check::id))
        .containsExactly("hypothesis.A5");
    assertThat(verdict(findings, "hypothesis.A5")).isEqualTo(Verdict.REFUTED);
    assertThat(Shown.evidence(findings.check("hypothesis.A4").orElseThrow()).values())
        .extracting(Enclosure::loText)
        .containsExactly("1.5");
    assertThat(
            verdict(
                unaided(Models.nonlocal("shape = 'gaussian', variance = '" + UNKNOWN + "'", time)),
                "hypothesis.A5"))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(
            PaperTheory.isLimitingCase(
                unaided(Models.nonlocal("shape = 'gaussian', variance = 0", time))))
        .isTrue();
    assertThat(
            PaperTheory.isLimitingCase(
                unaided(Models.nonlocal("shape = 'uniform', radius = 1", time))))
        .isFalse();
    assertThat(
            PaperTheory.isLimitingCase(
                unaided(
                    Models.nonlocal(
                        "shape = 'uniform', radius = 1", "shape = 'fixed', delay = 1"))))
        .isTrue();
    assertThat(PaperTheory.isLimitingCase(unaided(example("nonlocal-delay")))).isFalse();
    assertThat(PaperTheory.isLimitingCase(unaided(example("no-delay")))).isTrue();
    assertThat(PaperTheory.isLimitingCase(unaided(example("standard-incidence")))).isFalse();
  }

  @Test
  void slopesMustExistAndNotBeNegative() {
    assertThat(verdict(unaided(Models.incidence("S * I * (I - 1)")), "linear.slopes"))
        .isEqualTo(Verdict.REFUTED);
    for (String formula : List.of("S * sqrt(I)", "S * I + 0 * log(I)", "-I * " + UNKNOWN)) {
      Findings findings = unaided(Models.incidence(formula));
      assertThat(verdict(findings, "linear.slopes")).as(formula).isEqualTo(Verdict.UNDECIDED);
      assertThat(findings.thresholds().growth().linear().definesR0()).isFalse();
    }
    assertThat(prove(Models.incidence("S * I^2"), "").findings().quantities().get(Quantity.R0).hi())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"contact", "latency"})
  void aKernelMovesOnlyThroughAnInfectionThatHappens(String kernel) {
    String spread = kernel + " = { space = { shape = 'uniform', radius = 1 } }";
    Map<String, Parameter> still = Map.of("d", new Parameter.Fixed(Expr.ZERO));
    assertThat(verdict(unaided(Models.incidence("S * I", spread).with(still)), "linear.moves"))
        .isEqualTo(Verdict.PROVED);
    assertThat(
            verdict(
                unaided(Models.incidence("S * I", spread, "survival = 0").with(still)),
                "linear.moves"))
        .isEqualTo(Verdict.REFUTED);
    assertThat(verdict(unaided(Models.incidence("S * I^2", spread).with(still)), "linear.moves"))
        .isEqualTo(Verdict.REFUTED);
  }

  /** With these settings the next-generation matrix is beta itself. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, 0.5, 0.5, AT",
    "0.5, 0.5, 0.5, 0.5+1e-60, ABOVE",
    "0.5, 0.5, 0.5, 0.5-1e-60, BELOW",
    "1, 1e-60, 1e-60, 0.5, ABOVE",
    "1, 0, 0, 2, ABOVE",
    "1, 0, 7, 0.5, AT",
    "0.5, 7, 0, 1, AT",
    "1, 0, 0, 1, AT",
    "0.5, 0, 0, 0.5, BELOW"
  })
  void aTieIsDecidedExactly(String a, String b, String c, String d, Side side) {
    Model model =
        example(
            "two-group-recruitment",
            "recruitment=1",
            "delta=1",
            "r=1",
            "survival=1",
            "beta[1][1]=" + a,
            "beta[1][2]=" + b,
            "beta[2][1]=" + c,
            "beta[2][2]=" + d);
    Findings findings = unaided(model);
    assertThat(findings.thresholds().r0()).containsExactly(side);
    assertThat(findings.quantities().containsKey(Quantity.R0)).isEqualTo(side == Side.AT);
    assertThat(Wording.of(findings.check("threshold.R0").orElseThrow().proposition()))
        .isEqualTo("R0 " + "<=>".charAt(side.ordinal()) + " 1");
  }

  @Test
  void anIrrationalCouplingIsNoExactEdge() {
    Model model =
        example(
            "two-group-recruitment",
            "recruitment=1",
            "delta=1",
            "r=1",
            "survival=1",
            "beta=0.5",
            "beta[1][1]=1",
            "beta[1][2]=" + UNKNOWN);
    assertThat(Ties.side(Settings.of(model, false).exact())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two-group-recruitment | beta=0.01   |      | NONE        | NOT_CLAIMED
      two-group-recruitment |             | 0.9x | NONE        | NOT_CLAIMED
      two-group-recruitment |             | 1x   | EXISTS      | ENDEMIC
      two-group-recruitment |             |      | EXISTS      | ENDEMIC
      two-group-recruitment | d_S=0.01    | 0.9x | NONE        | NOT_CLAIMED
      two-group-recruitment | d_S=0.01    | 1.2x | EXISTS      | NOT_CLAIMED
      two-group-latent      |             | 1x   | EXISTS      | NOT_CLAIMED
      two-group-latent      |             | 2x   | EXISTS      | EXTINCT
      exact-threshold       |             | 3    | NONE        | NOT_CLAIMED
      nonlocal-delay        | beta=0.5    |      | NONE        | NOT_CLAIMED
      nonlocal-delay        | beta=0.4    |      | NONE        | NOT_CLAIMED
      nonlocal-delay        |             | 1x   | EXISTS      | EXTINCT
      sir                   | beta=1      |      | NOT_COVERED | NOT_CLAIMED
      sir                   | beta=0.9    |      | NONE        | NOT_CLAIMED
      sir                   |             | 1.9  | NONE        | NOT_CLAIMED
      """)
  void theConclusionIsThatOfATheoremThatApplies(
      String name, String settings, String speed, Wave wave, Behind behind) {
    Findings findings = prove(with(name, settings), speed == null ? "" : speed).findings();
    assertThat(findings.wave()).isEqualTo(wave);
    assertThat(findings.behind()).isEqualTo(behind);
  }

  @Test
  void withoutWitnessesASpeedIsUndecided() {
    Findings findings =
        Checker.check(
            Settings.of(example("standard-incidence"), false),
            Optional.of(new Speed.Given(BigDecimal.TEN)),
            List.of());
    assertThat(findings.wave()).isEqualTo(Wave.UNDECIDED);
  }

  /** 0 → 1 → 2 → 0 is a cycle, though no two of them are coupled both ways. */
  @Test
  void aBlockIsClosedUnderChainsOfEdges() {
    int[] next = {1, 2, 0, 0};
    Matrix<Interval> a = Matrix.of(4, (i, j) -> j == next[i] ? Interval.ONE : Interval.ZERO);
    assertThat(Blocks.of(a)).containsExactly(List.of(0, 1, 2), List.of(3));
  }
}
