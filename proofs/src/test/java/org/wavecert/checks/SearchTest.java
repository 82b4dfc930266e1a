package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;

/** The search reaches the promised widths, and proves the barriers, on badly scaled models. */
class SearchTest {
  private final Random random = new Random(7);

  private String between(String name, double lo, double hi) {
    return name + "=" + Models.rounded(lo * Math.pow(hi / lo, random.nextDouble()));
  }

  private String diffusion(String name) {
    return between(name, 1e-5, 1e5);
  }

  private String rate(String name) {
    return between(name, 1e-4, 1e3);
  }

  private String delay() {
    return List.of("tau=0", "tau=100", between("tau", 1e-4, 10)).get(random.nextInt(3));
  }

  private Model wild(int family) {
    return switch (family) {
      case 0 ->
          example(
              "beddington-deangelis",
              diffusion("d_S"),
              diffusion("d_I"),
              between("mu", 1e-5, 0.1),
              between("beta", 10, 1e6),
              rate("r"),
              between("alpha1", 1e-6, 100),
              between("alpha2", 1e-8, 1e4),
              delay());
      case 1 ->
          example(
              "standard-incidence",
              diffusion("d_S"),
              diffusion("d_I"),
              between("mu", 1e-5, 1),
              between("beta", 1, 1e4),
              rate("gamma"),
              delay());
      case 2 ->
          example(
              "nonlocal-delay",
              diffusion("d_S"),
              diffusion("d_I"),
              between("S0", 1e-6, 1e9),
              between("beta", 0.1, 1e4),
              rate("gamma"));
      case 3 ->
          example(
              "two-group-recruitment",
              "d_S=1e5",
              diffusion("d_I[1]"),
              diffusion("d_I[2]"),
              between("recruitment[1]", 0.01, 1e6),
              rate("r[1]"),
              rate("r[2]"),
              between("beta[1][2]", 1e-12, 10),
              between("beta[2][1]", 1e-12, 10),
              delay());
      default ->
          example(
              "two-group-latent",
              diffusion("d_S"),
              diffusion("d_I[1]"),
              diffusion("d_L[2]"),
              between("S0[1]", 1, 1e8),
              rate("r[1]"),
              rate("r[2]"),
              between("r_L", 1e-4, 0.1),
              between("beta[1][2]", 1e-12, 10),
              delay());
    };
  }

  private static void assertSharpAndProved(Findings findings) {
    String model = findings.model().parameters().toString();
    assertThat(findings.checks()).as(model).allMatch(Check::proved);
    Map<String, Enclosure> q = Models.named(findings.quantities());
    assertThat(q.get("R0").relativeWidth()).as(model).isLessThanOrEqualTo(1e-12);
    if (findings.wave() != Wave.NONE) {
      assertThat(q.get("c_star").relativeWidth()).as(model).isLessThanOrEqualTo(1e-12);
      assertThat(q.get("lambda_star").relativeWidth()).as(model).isLessThanOrEqualTo(1e-6);
      assertThat(findings.check("barrier.nontrivial")).as(model).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.001x", "1.2x", "5x", "1x"})
  void ratesAndDiffusionsOverManyDecades(String speed) {
    int waves = 0;
    for (int k = 0; k < 15; k++) {
      // Only the first three families have barriers at the critical speed.
      Findings findings = prove(wild(k % (speed.equals("1x") ? 3 : 5)), speed).findings();
      assertSharpAndProved(findings);
      waves += findings.wave() == Wave.EXISTS ? 1 : 0;
    }
    assertThat(waves).isGreaterThanOrEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-10", "1e-30", "1e-100"})
  void theMinimumIsACornerWhereNearlyUncoupledGroupsCross(String coupling) {
    Model model =
        example(
            "two-group-latent",
            "beta=" + coupling,
            "beta[1][1]=0.08",
            "beta[2][2]=2",
            "d_I=[30, 0.1]",
            "d_L=0.1");
    Findings findings = prove(model, "1.2x").findings();
    assertSharpAndProved(findings);
    // Together they spread faster than either would alone.
    for (String alone : List.of("beta[1][1]", "beta[2][2]")) {
      Model without =
          model.with(Map.of(alone, new Parameter.Fixed(Expr.of(new BigDecimal("1e-30")))));
      Enclosure own = prove(without, "").findings().quantities().get(Quantity.C_STAR);
      assertThat(own.hi()).isLessThan(findings.quantities().get(Quantity.C_STAR).lo());
    }
  }

  @Test
  void decimalsTakeOverWhereDoublesGiveOut() {
    assertSharpAndProved(
        prove(example("standard-incidence", "beta=0.7000000007"), "1.2x").findings());
    Enclosure r0 =
        prove(example("two-group-latent", "tau=100", "r_L=10"), "")
            .findings()
            .quantities()
            .get(Quantity.R0);
    // e^−1000 · 50 · (0.24 + 0.08) / 1.1
    assertThat(r0.lo()).isBetween(new BigDecimal("7.3832e-434"), new BigDecimal("7.3833e-434"));
    assertThat(r0.relativeWidth()).isLessThanOrEqualTo(1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S * (1 - exp(-k * I))",
        "S * log(1 + I)",
        "S * (1 - (1 + I)^-0.5)",
        "S^1.5 * I / sqrt(1 + I)"
      })
  void aFormulaThatCancelsStillHasBarriers(String formula) {
    assertSharpAndProved(prove(Models.incidence(formula), "1.2x").findings());
  }

  @Test
  void constantsThatTheSearchChoseAreNeverRefuted() {
    Findings findings =
        prove(example("standard-incidence", "beta=0.700000000000000000000000000001"), "1.5x")
            .findings();
    assertThat(findings.check("barrier.lower.I")).isPresent();
    assertThat(findings.checks()).noneMatch(check -> check.verdict() == Verdict.REFUTED);
  }

  @Test
  void fastSusceptiblesGetATrueButWideTube() {
    Proof proof =
        FrontProver.certify(
                example("two-group-recruitment", "d_S=1.5"),
                new SpeedChoice.Multiple(new BigDecimal("1.2")),
                0,
                FrontProver.Method.SANDWICH)
            .proof();
    Certificate.Front front = proof.findings().front().orElseThrow();
    assertThat(front.width()).isGreaterThan(BigDecimal.ONE);
    assertThat(FrontProver.tightPart(proof.findings()).orElseThrow().hi()).isLessThan(front.to());
    assertThat(proof.advice())
        .anyMatch(sentence -> sentence.contains("diffusion of the susceptibles"));
  }

  @Test
  void aStiffStageDoesNotWidenTheTube() {
    Findings findings =
        FrontProver.certify(
                example("seir", "sigma=300", "alpha=0"),
                new SpeedChoice.Multiple(new BigDecimal("1.2")),
                0,
                FrontProver.Method.SANDWICH)
            .proof()
            .findings();
    assertThat(findings.front().orElseThrow().width()).isLessThan(new BigDecimal("1e-6"));
  }
}
