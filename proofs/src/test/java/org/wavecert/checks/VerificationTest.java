package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.logic.Verification;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;

/** A certificate is accepted only if its witnesses prove all that it states. */
class VerificationTest {
  private final Certificate honest =
      Models.prove(Models.example("two-group-recruitment", "d_S=0.01"), "1x").certificate();

  private Verification verify(
      Map<Quantity, Enclosure> quantities, Wave wave, Behind behind, Certificate.Stated... checks) {
    return Checker.verify(
        Certificates.of(
            honest.model(),
            honest.speed(),
            quantities,
            Conclusions.of(wave, behind, false, false, Fate.NOT_CLAIMED),
            List.of(checks),
            Optional.empty(),
            honest.witnesses()),
        false);
  }

  private Verification verify(Certificate.Stated check) {
    return verify(Map.of(), Wave.UNDECIDED, Behind.NOT_CLAIMED, check);
  }

  private static void assertRejected(Verification verification, String reason) {
    assertThat(verification.accepted()).isFalse();
    assertThat(verification.reason()).contains(reason);
  }

  @Test
  void anEnclosureMayBeWidenedButNotNarrowed() {
    assertThat(Checker.verify(honest, false).accepted()).isTrue();
    Enclosure r0 = honest.quantities().get(Quantity.R0);
    assertThat(
            verify(Map.of(Quantity.R0, r0.outward(3)), Wave.UNDECIDED, Behind.NOT_CLAIMED)
                .accepted())
        .isTrue();
    assertRejected(
        verify(
            Map.of(Quantity.R0, new Enclosure(r0.lo(), r0.lo())),
            Wave.UNDECIDED,
            Behind.NOT_CLAIMED),
        "R0");
    assertRejected(
        verify(Map.of(Quantity.LAMBDA_1, r0), Wave.UNDECIDED, Behind.NOT_CLAIMED), "lambda_1");
  }

  @Test
  void aConclusionMayNotBeChanged() {
    for (Wave wave : List.of(Wave.NONE, Wave.MIXED)) {
      assertRejected(verify(Map.of(), wave, Behind.NOT_CLAIMED), wave.label());
    }
    assertRejected(verify(Map.of(), honest.conclusion().wave(), Behind.ENDEMIC), "endemic");
    Certificate.Front front =
        new Certificate.Front(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN, false);
    assertRejected(
        Checker.verify(
            Certificates.of(
                honest.model(),
                honest.speed(),
                Map.of(),
                Conclusions.of(Wave.UNDECIDED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED),
                List.of(),
                Optional.of(front),
                honest.witnesses()),
            false),
        "tube");
  }

  @ParameterizedTest
  @CsvSource({
    "EXISTS, false, SPREADS, exists",
    "UNDECIDED, true, SPREADS, every speed",
    "UNDECIDED, false, DIES_OUT, dies-out"
  })
  void norMayMoreBeConcluded(Wave wave, boolean allSpeeds, Fate outbreak, String reason) {
    Certificate c = Models.prove(Models.example("systems/foxes"), "").certificate();
    Conclusion more = Conclusions.of(wave, Behind.NOT_CLAIMED, false, allSpeeds, outbreak);
    assertRejected(
        Checker.verify(
            Certificates.of(
                c.model(), c.speed(), c.quantities(), more, c.checks(), c.front(), c.witnesses()),
            false),
        reason);
  }

  @Test
  void aCheckMayNotBeRestated() {
    Certificate.Stated a = honest.checks().get(0);
    assertThat(a.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(verify(a).accepted()).isTrue();
    assertThat(
            verify(new Certificate.Stated(a.proposition(), Verdict.UNDECIDED, Map.of())).accepted())
        .isTrue();
    assertRejected(
        verify(new Certificate.Stated(a.proposition(), Verdict.PROVED, a.counterexample())),
        "refuted");
    assertRejected(
        verify(
            new Certificate.Stated(TheoryKind.HYPOTHESIS_A1.of(), a.verdict(), a.counterexample())),
        "unchecked");
    assertRejected(
        verify(new Certificate.Stated(CoreKind.THRESHOLD_R0.of("<"), Verdict.PROVED, Map.of())),
        "in place of");
    assertRejected(
        verify(
            new Certificate.Stated(
                TheoryKind.BARRIER_UPPER.of("A_wave_exists"), Verdict.UNDECIDED, Map.of())),
        "none of this model's");
    assertRejected(
        verify(new Certificate.Stated(a.proposition(), a.verdict(), Map.of("parameter", "r"))),
        "counterexample");
  }

  @Test
  void theStatedWindowAndWidthAreChecked() {
    Proof proof = Models.front();
    Certificate stated = proof.certificate();
    Certificate.Front front = stated.front().orElseThrow();
    Predicate<Certificate.Front> accepted =
        claimed ->
            Verification.of(
                    Certificates.of(
                        stated.model(),
                        stated.speed(),
                        Map.of(),
                        stated.conclusion(),
                        List.of(),
                        Optional.of(claimed),
                        List.of()),
                    proof.findings(),
                    Map.of(),
                    Verdict.UNDECIDED)
                .accepted();
    assertThat(accepted)
        .accepts(front, new Certificate.Front(front.from(), front.to(), BigDecimal.ONE, false))
        .rejects(
            new Certificate.Front(
                front.from(), front.to(), Models.times(front.width(), 0.9), false),
            new Certificate.Front(
                front.from().subtract(BigDecimal.ONE), front.to(), front.width(), false),
            new Certificate.Front(
                front.from(), front.to().add(BigDecimal.ONE), front.width(), false));
  }

  @Test
  void aTubeWithAnOpenCheckGivesNoFront() {
    Proof proof = Models.front();
    SandwichWitness.Tube w = Models.witness(proof, SandwichWitness.Tube.class);
    w.profiles().get(0).upper()[w.windowTo()] /= 2;
    Findings twin = Models.forged(proof, w);
    assertThat(Models.verdict(twin, "tube.ends")).isEqualTo(Verdict.PROVED);
    assertThat(Models.verdict(twin, "tube.order")).isEqualTo(Verdict.UNDECIDED);
    assertThat(twin.tube()).isEmpty();
    assertThat(twin.front()).isEmpty();
  }

  @Test
  void notCoveredClaimsNothing() {
    Certificate c = Models.prove(Models.example("seir"), "2x").certificate();
    assertThat(c.conclusion().wave()).isEqualTo(Wave.EXISTS);
    assertThat(
            Checker.verify(
                    Certificates.of(
                        c.model(),
                        c.speed(),
                        c.quantities(),
                        Conclusions.of(
                            Wave.NOT_COVERED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED),
                        c.checks(),
                        c.front(),
                        c.witnesses()),
                    false)
                .accepted())
        .isTrue();
  }
}
