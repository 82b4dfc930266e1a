package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Labelled;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.TypedEquations;
import org.wavecert.checks.line.Calculus;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Inference;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Verification;
import org.wavecert.checks.system.Means;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.threshold.TypedHypotheses;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.columns.Collocation;
import org.wavecert.theories.Checker;
import org.wavecert.theories.statement.Conclusions;

/** The core alone, with no class of the theories between a witness and its verdict. */
class CoreTest {
  private static final Proof README = Models.selected(Models.example("delayed-sir"));

  /** The same equations, made again without the reader. */
  private static Inference alone(Proof proof) {
    Model read = proof.findings().model();
    Model model =
        new Model(
            "",
            new TypedEquations(read.parameters().keySet(), read.formulation().equations()),
            read.parameters());
    Precisions precisions = new Precisions(model, new Means() {}, false);
    Thresholds thresholds =
        Thresholds.of(TypedHypotheses.of(precisions), proof.findings().speed(), proof.witnesses());
    Map<Theory, ProofMethod> methods =
        Map.of(
            Theory.CONTRACTION,
            new ContractionTheory(Collocation.COLUMNS, new Calculus() {}),
            Theory.NO_SLOW_WAVE,
            new SlowWaveTheory());
    return new Inference(new Facts(thresholds, proof.witnesses(), methods), theorem -> false);
  }

  private static List<String> trusted(Certificate certificate) {
    Verification verification = Checker.verify(certificate, false, Collocation.COLUMNS);
    assertThat(verification.reason()).isEmpty();
    return Lists.map(Checker.used(certificate, verification), Labelled::label);
  }

  @Test
  void itProvesTheFrontOfTheReadmeAtTheMinimalSpeed() {
    Inference core = alone(README);
    assertThat(core.conclusion())
        .isEqualTo(
            new Conclusion(
                Wave.EXISTS,
                Behind.ENDEMIC,
                true,
                false,
                Fate.NOT_CLAIMED,
                Optional.of(FrontKind.PULLED),
                false));
    assertThat(core.front()).isPresent().isEqualTo(README.findings().front());
    assertThat(core.quantity(Quantity.MINIMAL_SPEED))
        .isPresent()
        .isEqualTo(README.findings().quantity(Quantity.C_STAR));
    Certificate headline =
        new Certificate(
            README.findings().model(),
            core.speed(),
            core.quantities(),
            core.conclusion(),
            Lists.map(core.facts().checks(), Check::stated),
            core.front(),
            README.witnesses(),
            Optional.empty(),
            Set.of(Theory.CONTRACTION, Theory.NO_SLOW_WAVE));
    assertThat(trusted(headline)).containsExactly("contraction", "no-slow-wave");
  }

  /** Without the extension the core proves nothing of these, and with it verify says so. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solved-state | I | S = 1 - S - S^2 - 3 * S * I; I = dxx(I) + 3 * S * I - I | ahead.S = 0.618",
        "kinks | u | u = dxx(u) + u - u * min(u, 5) |",
        "kinks | u | u = dxx(u) + u - u^2.5 |",
        "kernels | u | u = dxx(u) + 2 * K(u) - u - u^2 | kernels.K.space = { shape = 'uniform', radius = 0.1 }",
        "fronts | u | u = dxx(u) + u * (1 - u) * (u - 0.25) |"
      })
  void whatItLeavesToAnExtensionItDoesNotProve(
      String extension, String infected, String equations, String more) {
    Proof proof = Models.selected(Models.typed(infected, equations, more == null ? "" : more));
    assertThat(proof.findings().front()).isPresent();
    assertThat(alone(proof).front()).isEmpty();
    assertThat(alone(proof).wave()).isIn(Wave.UNDECIDED, Wave.NOT_COVERED);
    assertThat(trusted(proof.findings().certificate(proof.witnesses()))).contains(extension);
  }

  @Test
  void aTieIsLeftOpen() {
    Proof proof =
        Models.prove(
            Models.typed(
                "I",
                "S = 0.3 * (1 - S) - S * I / 3; I = dxx(I) + new(S * I / 3) - I / 3",
                "ahead.S = 1"),
            "");
    assertThat(proof.findings().thresholds().r0()).containsExactly(Side.AT);
    assertThat(alone(proof).facts().thresholds().r0()).hasSize(3);
    assertThat(trusted(proof.findings().certificate(proof.witnesses())))
        .contains("ties")
        .doesNotContain("forms", "kinks", "solved-state");
  }

  /** Whatever a certificate leaves unstated. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ties | dxx(v) + v - v - v^2 | ''",
        "fronts | dxx(v) + u - v | 3",
        "fronts | 1e-400 * dxx(v) + u - v | 3"
      })
  void oneBlockOfThetaMayCallForAnExtension(String extension, String rate, String speed) {
    Model model =
        Models.typed(
            "u v",
            "u = dxx(u) + u * (1 - u)"
                + (rate.startsWith("1e") ? " + 0.1 * v" : "")
                + "; v = "
                + rate);
    Proof proof =
        speed.isEmpty()
            ? Models.prove(model, "")
            : FrontProver.certify(
                    model,
                    new SpeedChoice.Exactly(new Speed.Given(new BigDecimal(speed))),
                    0,
                    FrontProver.Method.CONTRACTION)
                .proof();
    Certificate whole = proof.findings().certificate(proof.witnesses());
    assertThat(
            trusted(
                new Certificate(
                    model,
                    whole.speed(),
                    Map.of(),
                    whole.conclusion(),
                    List.of(),
                    whole.front(),
                    whole.witnesses(),
                    Optional.empty(),
                    whole.theories())))
        .contains(extension);
  }

  @ParameterizedTest
  @CsvSource({"k - S, true", "k * (1 - S), false"})
  void soMayAGuessThatIsExactByCoincidence(String supply, boolean solved) {
    Model model =
        Models.typed(
            "I",
            "S = " + supply + " - 2 * S * I; I = dxx(I) + 2 * S * I - I",
            "ahead.S = 1",
            "parameters.k = 1");
    assertThat(
            trusted(
                    new Certificate(
                        model,
                        Optional.empty(),
                        Map.of(),
                        Conclusions.NONE,
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        Set.of(Theory.CLAIMS)))
                .contains("solved-state"))
        .isEqualTo(solved);
  }
}
