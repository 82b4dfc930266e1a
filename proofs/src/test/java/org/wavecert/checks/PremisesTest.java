package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavecert.checks.Models.prove;
import static org.wavecert.checks.Models.verdict;

import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Rational;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.incidence.IncidenceProperty;

/** Odd models that pass validation, and must neither prove too much nor cost too much. */
class PremisesTest {
  private static Model withParameter(String formula) {
    return Models.parse(
        """
        model = "general"
        parameters = { idle = "%s" }
        susceptible.S = { diffusion = 1, level = 1 }
        infected.I = { diffusion = 1, removal = "0.1 + 0.2" }
        infection = [{ of = "S", by = "I", into = "I", incidence = "0.3 * S * I" }]
        """
            .formatted(formula));
  }

  @Test
  void aSlopeCountsThoughItsInfectionLeadsOnlyToTheRemoved() {
    Model model =
        Models.incidence(
            "S * I",
            "[[infection]]\nof = 'S'\nby = 'I'\ninto = 'R'\nincidence = '-S * I'",
            "[removed.R]\ndiffusion = 0\nremoval = 0");
    Check slopes = prove(model, "").findings().check("linear.slopes").orElseThrow();
    assertThat(slopes.counterexample()).containsEntry("infection", "2");
  }

  @Test
  void aFormulaThatExistsOnlyAtZeroHasNoSlope() {
    Findings findings = prove(Models.incidence("S * I + (-I^2)^1.5"), "").findings();
    assertThat(verdict(findings, "linear.slopes")).isEqualTo(Verdict.UNDECIDED);
    assertThat(findings.quantities()).isEmpty();
  }

  @Test
  void everyFunctionInTheModelCountsAgainstTheDigits() {
    Precisions heavy = Settings.of(withParameter("exp(1) + ".repeat(300) + "1"), false);
    assertThat(heavy.at(Precisions.MAX_DIGITS)).isEmpty();
    assertThat(heavy.at(Precisions.FINE)).isPresent();
    assertThat(Settings.of(withParameter("exp(1)"), false).at(Precisions.MAX_DIGITS)).isPresent();
  }

  @Test
  void longExactValuesCountThoughTheyCancel() {
    Model heavy = withParameter("0 * (1.0001^9000 / 1.0003^9000) + ".repeat(50) + "1");
    assertThat(heavy.constants().value(Expr.ONE, Rational.ARITHMETIC).isDefined()).isFalse();
    assertThat(prove(withParameter("1.0001^90"), "").findings().thresholds().r0())
        .containsExactly(Side.AT);
  }

  @Test
  void aLongLevelIsRoundedUpForTheAlgebra() {
    Model model =
        Models.parse(
            """
            model = "general"
            susceptible.S = { diffusion = 1, level = "1.0001^140" }
            infected.I = { diffusion = 1, removal = 0.5 }
            infection = [{ of = "S", by = "I", into = "I", incidence = "S^16 * I" }]
            """);
    assertThat(new IncidenceHypotheses(Settings.of(model, false)).proved().get(0))
        .containsExactlyInAnyOrder(IncidenceProperty.values());
  }

  @Test
  void aSurvivalStaysAtMostOneOverItsWholeRange() {
    assertThatThrownBy(
            () ->
                Models.withRange(
                    Models.example("two-group-recruitment"), "survival[1]", "0.9", "1.1"))
        .isInstanceOf(InvalidModel.class)
        .hasMessageContaining("at most 1");
  }
}
