package org.wavecert.checks.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.theories.findings.Findings;

/** Each hypothesis of the theorems that rule out waves, with its false twins. */
class StructureTest {
  private static final String KERNEL = "kernels.K.space = { shape = 'uniform', radius = 1 }";

  private static Findings prove(String infected, String equations, String speed) {
    return Models.prove(
            Models.typed(
                infected, equations, KERNEL, equations.contains("S =") ? "ahead.S = 1" : ""),
            speed)
        .findings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | u   | u = dxx(u) + u * (1 - u) * (1 + 8 * u)
          true  | u   | u = dxx(u) + u * (1 - K(u^2 - u))
          true  | u   | u = dxx(u) - u + 2 * delay(u * exp(-u), 1)
          true  | u   | u = dxx(u) - u + 2 * K(1 - exp(-u))
          true  | u   | u = dxx(u) - u + 2 * K(log(1 + u))
          true  | u   | u = dxx(u) + u - u^1.5
          true  | u   | u = dxx(u) - u + 2 * K(delay(u / (1 + u), 1))
          true  | u   | u = dxx(u) - u + 2 * delay(u, 1) * (1 - u)
          true  | u v | u = dxx(u) + (1 - u) * v; v = 2 * u * (1 - v) - v
          true  | u   | S = 1 - S; u = dxx(u) - u + 2 * S * K(u) / (S + K(u))
          true  | u   | u = dxx(u) - u + 2 * K(min(u, 1))
          true  | u   | u = dxx(u) - u + 2 * K(tanh(u))
          false | u   | u = dxx(u) - u + 2 * K(min(u, 1 - u))
          false | u   | u = dxx(u) - u + 2 * K(u) - 3 * max(0, K(u) - 1)
          false | u   | u = dxx(u) - u + 2 * delay(u * (1 - u), 1)
          false | u   | u = dxx(u) + u - K(u)^2
          false | u   | u = dxx(u) + u - K(u^2)
          false | u   | u = dxx(u) - u + 2 * K(u) * (1 - K(u))
          false | u   | u = dxx(u) - u + 2 * K(u) / (1 - K(u))
          false | u   | u = dxx(u) - u + 2 * K(log(1 + u - u^2))
          false | u   | u = dxx(u) - u + 2 * K(u) * (1 + K(u - u^2))
          false | u v | u = dxx(u) + v * (1 - v); v = 2 * u - v
          false | u   | S = 1 - S; u = dxx(u) - u + 2 * (2 * S - 1) * K(u)
          false | u   | S = 1 - S; u = dxx(u) - u + 2 * K(u) * (1 + log(S))
          """)
  void aSlowWaveIsRuledOutJustWhenTheGainsHaveASign(
      boolean gains, String infected, String equations) {
    Findings findings = prove(infected, equations, "0.5x");
    assertThat(Models.verdict(findings, "structure.gains") == Verdict.PROVED).isEqualTo(gains);
    assertThat(findings.wave() == Wave.NONE).isEqualTo(gains);
  }

  @Test
  void aCompartmentThatStandsStillInTheWaveIsNotCovered() {
    assertThat(prove("u", "u = dx(u) + delay(u, 1) - u^2", "1").wave()).isEqualTo(Wave.NOT_COVERED);
    String coupled = "u = dx(u) + delay(u, 1) - u^2 + v; v = dxx(v) + u - v";
    Findings still = prove("u v", coupled, "1");
    assertThat(Models.verdict(still, "threshold.speed")).isEqualTo(Verdict.PROVED);
    assertThat(Models.verdict(still, "structure.drift")).isEqualTo(Verdict.REFUTED);
    assertThat(still.wave()).isEqualTo(Wave.NOT_COVERED);
    assertThat(prove("u v", coupled, "0.9").wave()).isEqualTo(Wave.NONE);
    assertThat(prove("u v", coupled.replace("dx(u)", "-dx(u)"), "0.1").wave()).isEqualTo(Wave.NONE);
  }

  /** Its least speed is 2.5. */
  @Test
  void aPushedFrontHasOnlyALinearSpeed() {
    Findings findings = prove("u", "u = dxx(u) + u * (1 - u) * (1 + 8 * u)", "2.2");
    assertThat(findings.wave()).isEqualTo(Wave.NOT_COVERED);
    assertThat(findings.isMinimal()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | u = dxx(u) - u + 0.5 * delay(u * exp(-u), 1)
          true  | S = dxx(S) + 1 - S - S * u; u = dxx(u) + 0.5 * S * u - u
          true  | S = K(S) - S - S * u; u = dxx(u) + 0.5 * S * K(u) - u
          true  | S = S * (1 - S - u); u = dxx(u) + 0.5 * S * u - u
          true  | S = dx(S) + 1 - S - S * u; u = dxx(u) + 0.5 * S * u - u
          true  | S = shift(S, -1) - S - S * u; u = dxx(u) + 0.5 * S * u - u
          true  | u = dxx(u) - u^2
          true  | u = dxx(u) - u + delay(u * exp(-u), 1)
          true  | S = dxx(S) + 1 - S - S * u; u = dxx(u) + S * u / (1 + u) - u
          false | u = dxx(u) + u * (1 - u) * (u - 0.25)
          false | u = dxx(u) + u^2 * (1 - u)
          false | u = dxx(u) - u + delay(u, 1)
          false | u = dxx(u) - u + 0.5 * K(u + u^2)
          false | S = dxx(S) + 1 - S + S * u; u = dxx(u) + 0.5 * S * u - u
          false | S = dxx(S) + S * (S - 1) * (5 - S); u = dxx(u) + 0.5 * S * u - u
          false | S = dx(S) - S * u; u = dxx(u) + 0.5 * S * u - u
          false | S = shift(S, 1) - S - S * u; u = dxx(u) + 0.5 * S * u - u
          false | S = S - K(S) - S * u; u = dxx(u) + 0.5 * S * u - u
          false | S = dxx(S) + 1 - S - S * u; u = dxx(u) + u * (1.5 - S) - u
          false | S = dxx(S) + 1 - S - S * u; u = dxx(u) + u / (2 * S) - u
          false | S = dxx(S) + 1 - S; u = dxx(u) + S * u - u
          false | S = dxx(S) + 0.1 * (1 - S) - 0.9 * S * u; u = dxx(u) + new(0.9 * S * u + 10 * R * u) - u; R = dxx(R) + 0.9 * u - 0.1 * R - 10 * R * u
          """)
  void withoutGrowthWavesAreRuledOutJustUnderTheLinearisation(boolean none, String equations) {
    Findings findings = prove("u", equations, "");
    assertThat(findings.thresholds().r0()).doesNotContain(Side.ABOVE);
    assertThat(findings.wave()).isEqualTo(none ? Wave.NONE : Wave.NOT_COVERED);
  }

  /** v is neutral and nothing holds it down, though u is strictly sublinear. */
  @Test
  void theStrictFormNeedsIrreducibility() {
    assertThat(prove("u v", "u = dxx(u) - u^2; v = dxx(v) - v + delay(v, 1)", "").wave())
        .isNotEqualTo(Wave.NONE);
  }

  @Test
  void anAnswerIsNotKeptForParametersOfOtherSigns() {
    Model model = Models.typed("u", "u = dxx(u) + u + a * K(u)^2", KERNEL, "parameters.a = 1");
    for (String a : List.of("1", "-1", "0", "-2", "3")) {
      Model changed = model.with(Map.of("a", new Parameter.Fixed(Formulas.parse(a))));
      assertThat(Models.prove(changed, "1").findings().wave() == Wave.NONE)
          .isEqualTo(!a.startsWith("-"));
    }
    assertThat(Models.prove(Models.withRange(model, "a", "-1", "1"), "1").findings().wave())
        .isNotEqualTo(Wave.NONE);
  }

  /**
   * The latent of the second infection leave the system, so their kernel's pole is no part of Θ.
   */
  @Test
  void aPoleOutsideThetaStopsTheSandwich() {
    String second =
        "[[infection]]\nof = 'S'\nby = 'I'\ninto = 'I'\nincidence = 'S * I'\nsurvival = %s\ncontact.space = { shape = 'laplace', scale = 30 }";
    assertThat(
            Models.prove(Models.incidence("S * I", second.formatted("0.1")), "").findings().wave())
        .isEqualTo(Wave.EXISTS);
    Findings lost = Models.prove(Models.incidence("S * I", second.formatted("0")), "").findings();
    assertThat(Models.verdict(lost, "incidence.kernels")).isNotEqualTo(Verdict.PROVED);
    assertThat(lost.theorem().orElseThrow().name()).isEqualTo(Theorem.Name.ALL_SPEEDS);
  }

  /** Each is near the general form, and outside it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S = dxx(S) + dx(S) - 2 * S * u; u = dxx(u) + 2 * S * u - u",
        "S = dxx(S) - 2 * S * u + u; u = dxx(u) + 2 * S * u - u",
        "S = dxx(S) - 2 * S * u; u = dxx(u) + 2 * S * u - u + u^2",
        "S = dxx(S) - 2 * S * u^2; u = dxx(u) + 2 * S * u - u",
        "S = dxx(S) + 2 * S * u; u = dxx(u) + 2 * S * u - u",
        "S = dxx(S) - 2 * S * u; u = dxx(u) + 2 * K(S) * K(u) - u",
        "S = dxx(S) + 1 - S - 2 * S * u; u = dxx(u) + 2 * S * u - u; R = dxx(R) + u",
        "S = dxx(S) - 2 * S * u; u = dxx(u) + 2 * S * u - u; R = dxx(R) - u"
      })
  void theSandwichSpeaksOnlyOfTheGeneralForm(String equations) {
    Findings findings = prove("u", equations, "");
    assertThat(findings.check("incidence.monotone")).isEmpty();
    assertThat(findings.wave())
        .isEqualTo(equations.contains("u + u;") ? Wave.EXISTS : Wave.NOT_COVERED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S = dxx(S) - 2 * S * u; u = dxx(u) + u * (2 * S - 1); R = dxx(R) + u",
        "S = dxx(S) + 1 - S - 2 * S * u; u = dxx(u) + 2 * delay(S, 1) * delay(u, 1) - u; R = u - R",
        "S = -S * (1 - exp(-2 * K(u))); u = dxx(u) + S * (1 - exp(-2 * K(u))) - u"
      })
  void theGeneralFormIsFoundHoweverItIsTyped(String equations) {
    Findings findings = prove("u", equations, "");
    assertThat(findings.wave()).isEqualTo(Wave.EXISTS);
    assertThat(findings.isMinimal()).isTrue();
  }
}
