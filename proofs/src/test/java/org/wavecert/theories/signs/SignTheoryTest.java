package org.wavecert.theories.signs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.ThresholdWitness;

/** A wave at every speed and the speed of an outbreak, and a false twin for each hypothesis. */
class SignTheoryTest {
  private static final String KERNEL = "kernels.K = { space = { shape = 'laplace', scale = 1 } }";

  private static Proof proof(String infected, String equations) {
    return Models.prove(
        Models.typed(
            infected,
            equations,
            equations.contains("K(") ? KERNEL : "",
            equations.contains("S =") ? "ahead.S = 1" : ""),
        "");
  }

  private static Findings prove(String infected, String equations) {
    return proof(infected, equations).findings();
  }

  private static List<String> open(Findings findings) {
    return SignTheory.of(findings).attempts().stream()
        .flatMap(attempt -> attempt.hypotheses().stream())
        .filter(check -> !check.proved())
        .map(check -> check.id().replace("structure.", ""))
        .toList();
  }

  private static void assertWhole(Findings findings) {
    assertThat(open(findings)).isEmpty();
    assertThat(findings.conclusion().allSpeeds()).isTrue();
    assertThat(SignTheory.of(findings).outbreak()).isEqualTo(Fate.SPREADS);
    assertThat(findings.quantity(Quantity.SPREADING_SPEED))
        .isPresent()
        .isEqualTo(findings.quantity(Quantity.C_STAR))
        .isEqualTo(findings.quantity(Quantity.MINIMAL_SPEED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beddington-deangelis",
        "dispersal",
        "fisher",
        "heat",
        "kermack-mckendrick",
        "laplace",
        "lattice",
        "mosquito-wind",
        "nicholson",
        "predator-prey",
        "seir-population",
        "svir",
        "two-group-latent",
        "two-group-recruitment",
        "west-nile"
      })
  void theExamplesGetTheWholeTheorem(String name) {
    assertWhole(Models.prove(Models.example("systems/" + name), "").findings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ross-macdonald", "measles", "immune-response", "sis"})
  void soDoThoseOutsideTheGeneralForm(String name) {
    assertWhole(Models.prove(Models.example("signs/" + name), "").findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H V | H = dxx(H) + 2*V*(1 - H) - H; V = 0.1*dxx(V) + H*(1 - V) - V
          I   | S = dxx(S) - 2*S*I + I; I = 3*dxx(I) + 2*S*I - I
          I   | S = dxx(S) + 1 - S - 3*S*log(1 + I); I = dxx(I) + 3*S*log(1 + I) - I
          I   | S = K(S) - S - 2*S*I + 0.1*R; I = K(I) - I + 2*S*I - I; R = K(R) - R + I - 0.1*R
          I   | S = dxx(S) + 1 - S - 3*S*I/(1 + I^2); I = dxx(I) + 3*S*I/(1 + I^2) - I
          I   | S = dxx(S) + 1 - S - 3*S*I; I = dxx(I) + 3*delay(S, 1)*delay(I, 1) - I
          I   | S = dxx(S) - 2*S*I/(S + I + R); I = dxx(I) + 2*S*I/(S + I + R) - I; R = 5*dxx(R) + I
          I V | S = 1 - S - 3*S*V; I = 3*S*V - I - I*Z; V = dxx(V) + I - V; Z = I - Z
          u   | u = shift(u, 1) - u + 2*delay(u*exp(-u), 1) - u
                    u   | u = dxx(u) + u*(1 - K(u)) - u^2
          I   | S = dxx(S) + 1 - S - 3*S^2*I; I = dxx(I) + 3*S^2*I - I
          """)
  void soDoOthers(String infected, String equations) {
    assertWhole(prove(infected, equations));
  }

  /**
   * In turn: S turns negative; a pole; u turns negative; pushed; v needs c ≥ 6; R needs c > 3; c* =
   * −1.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          signs      | u | S = dxx(S) - 2*u; u = dxx(u) + 2*S*u - u
          signs      | u | u = dxx(u) + u*(3 - u); S = dxx(S) + 1 - S + S*u/(2 - u)
          signs      | u | u = dxx(u) + u - delay(u, 1)^2
          sublinear  | u | u = dxx(u) + u*(1 - u)*(1 + 8*u)
          relaxation | u | u = dxx(u) + u*(1 - u); v = dxx(v) + v*(9 - v) + u
          wind       | I | S = dxx(S) - 2*S*I/(S+I+R); I = dxx(I) + 2*S*I/(S+I+R) - I; R = 3*(shift(R, 1) - R) + I
          wind       | u | u = dxx(u) + u*(1 - u); v = dxx(v) + 3*dx(v) + u*exp(-v)
          attained   | u | u = dxx(u) - 3*dx(u) + u*(1 - u)
          bounded    | u | u = dxx(u) + u
          bounded    | I | S = dxx(S) + 1 - S - S*I; I = dxx(I) + 2*S*I + 1.5*delay(I, 1) - I
          bounded    | I | S = dxx(S) + 1 - S - 2*S*I; I = dxx(I) + 2*S*I - I; R = dxx(R) + I
          """)
  void aFalseTwinHasNoWaveAtEverySpeed(String hypothesis, String infected, String equations) {
    Findings findings = prove(infected, equations);
    assertThat(open(findings)).contains(hypothesis);
    assertThat(findings.applies(Theorem.Name.ALL_SPEEDS)).isFalse();
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  /** Rule 4 bounds v, as (A − B)² ≤ 1. But AB has no mass, and u grows without bound. */
  @Test
  void aTranslateGivesItsLossesNoMass() {
    Findings findings =
        prove(
            "u",
            "u = dxx(u) - u + 4*delay(u,1)*(1 + delay(u + u/(1+u), 1))/(1 + delay(u + u/(1+u), 1) + delay(u,1)); v = dxx(v) - v + (delay(u + u/(1+u), 1) - delay(u,1))^2");
    assertThat(findings.conclusion().allSpeeds()).isFalse();
  }

  /** Each incidence is 2I at these values, and is not 0 where S is. */
  @ParameterizedTest
  @ValueSource(strings = {"2*S*I/(1 + S - p)", "2*S*I/(S + I - p*I)", "2*S*I*(1 + S - p)^(-1)"})
  void aDivisorMayNotVanishWithItsCompartment(String g) {
    Model model =
        Models.typed(
            "I",
            "S = dxx(S) + 1 - S - %s; I = dxx(I) + %1$s - I".formatted(g),
            "ahead.S = 1",
            "parameters.p = 1");
    assertThat(open(Models.prove(model, "").findings())).contains("signs");
    assertThat(Models.prove(Models.incidence("2 * S * I / (1 + S - 1)"), "").findings().wave())
        .isNotEqualTo(Wave.EXISTS);
  }

  /** W runs ahead at the speed 4, and the infected die out behind it. */
  @Test
  void aDisturbanceThatSpreadsDoesNotRefuteThatTheInfectedDieOut() {
    Findings findings = prove("I", "I = dxx(I) + I*(1 - I - 2*W); W = 4*dxx(W) + W*(1 - W) + I");
    assertThat(Judge.check(findings, "outbreak.dies-out")).isEqualTo(Verdict.UNDECIDED);
  }

  /** At the speed of E's drift the theorem on slow waves says nothing. */
  @Test
  void aStandingCompartmentLeavesTheSlowerSpeedsOpen() {
    Findings findings = prove("E I", "E = 0.1*dx(E) + 4*I - E - E^2; I = dxx(I) + E - I");
    assertThat(findings.wave()).isEqualTo(Wave.EXISTS);
    assertThat(findings.conclusion().allSpeeds()).isFalse();
    assertThat(findings.quantity(Quantity.MINIMAL_SPEED)).isEmpty();
  }

  /** A deadly infection, or vectors that move otherwise when infected, thin out the total. */
  @ParameterizedTest
  @CsvSource({"0, 1, true", "0.5, 1, false", "0, 2, false"})
  void aLogisticTotalIsPinned(String deaths, String diffusion, boolean proved) {
    Findings findings =
        prove(
            "H V",
            "H = dxx(H) + 4*V - H; S = dxx(S) - S*H + (S + V) - (S + V)*S; V = %s*dxx(V) + S*H - (S + V)*V - %s*V"
                .formatted(diffusion, deaths));
    assertThat(findings.conclusion().allSpeeds()).isEqualTo(proved);
    assertThat(findings.applies(Theorem.Name.NO_FASTER)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2, 1, true", "1, 2, false"})
  void unequalDiffusionsGiveWavesACeilingAndOutbreaksNone(
      String healthy, String ill, boolean proved) {
    Findings findings =
        prove(
            "I",
            "S = %s*dxx(S) - 2*S*I + R; I = %s*dxx(I) + 2*S*I - I; R = dxx(R) + I - R"
                .formatted(healthy, ill));
    assertThat(findings.conclusion().allSpeeds()).isEqualTo(proved);
    assertThat(SignTheory.of(findings).outbreak()).isEqualTo(Fate.SPREADS);
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
  }

  /** With S = 0 around the seed it never advances, however the term is written. */
  @ParameterizedTest
  @ValueSource(strings = {"4*S*shift(I, 1)", "4*shift(I, 1) - 4*(1 - S)*shift(I, 1)"})
  void aSeedMustBeAbleToMove(String gain) {
    Findings findings = prove("I", "S = -4*S*shift(I, 1); I = shift(I, -1) - 2*I + " + gain);
    assertThat(open(findings)).contains("seed");
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
    assertThat(SignTheory.of(findings).speaksOfTheInfected()).isFalse();
    assertThat(SignTheory.of(findings).outbreak()).isEqualTo(Fate.NOT_CLAIMED);
  }

  /** The true speeds are exact for the first, and simulated for the others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.5   | u   | u = dxx(u) + u*(1 - u)*(1 + 8*u)
          1.01  | u   | u = dxx(u) + u*(1 - u - 0.9*S); S = dxx(S) + S*(1 - S - 5*u)
          2.161 | u v | u = 0.1*dxx(u) + 3*u*(1 - u) + v; v = dxx(v) + v*(1 - v)
          """)
  void aPushedOutbreakLiesBetweenItsBounds(BigDecimal speed, String infected, String equations) {
    Proof proof = proof(infected, equations);
    Enclosure bounds = proof.findings().quantity(Quantity.SPREADING_SPEED).orElseThrow();
    assertThat(bounds.contains(speed)).as("%s", bounds).isTrue();
    assertThat(proof.findings().applies(Theorem.Name.NO_FASTER)).isFalse();
    ThresholdWitness.Outbreak honest = Models.witness(proof, ThresholdWitness.Outbreak.class);
    assertThat(
            Models.forged(proof, new ThresholdWitness.Outbreak(speed, honest.probe()))
                .quantity(Quantity.SPREADING_SPEED))
        .isEmpty();
  }

  /** The first runs at 3.3 and not at 2. In the others something outruns the infected. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u = dxx(u) + u/(1 - 1.9*u + u^2) - u^2",
        "u = dxx(u) + u*(1 - u); v = dxx(v) + v*(9 - v) + u",
        "u = dxx(u) + u*(1 - u); v = dxx(v) + 3*dx(v) + u*exp(-v)",
        "u = dxx(u) + u*(1 - u); S = dxx(S) + 0.05*(1 - S) + W - Z*S/(1 + S) - u*S; W = Z*S/(1 + S) - 1.05*W; Z = dxx(Z) + Z*(100*S^8/(9 + S^8) - 11 - Z) + u"
      })
  void aFasterOutbreakGetsNoUpperBound(String equations) {
    assertThat(prove("u", equations).quantity(Quantity.SPREADING_SPEED))
        .isEqualTo(Optional.empty());
  }

  /** R0 is below 1 in each. In the last two a large outbreak persists. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIES_OUT    | I   | S = dxx(S) - 0.5*S*I; I = dxx(I) + 0.5*S*I - I
          DIES_OUT    | I   | S = dxx(S) + 1 - S - S*I + I; I = dxx(I) + S*I - 2*I
          NOT_CLAIMED | I B | S = I - S*B; I = S*B - I; B = dxx(B) + 0.5*I - B
          NOT_CLAIMED | I   | S = dxx(S) + 0.1*(1 - S) - 0.9*S*I; I = dxx(I) + 0.9*S*I + 10*R*I - I; R = dxx(R) + 0.9*I - 0.1*R - 10*R*I
          """)
  void anOutbreakDiesOutOnlyIfItIsSublinear(Fate fate, String infected, String equations) {
    assertThat(SignTheory.of(prove(infected, equations)).outbreak()).isEqualTo(fate);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1, true"})
  void theInfectedPersistOnlyIfTheSusceptiblesReturn(String births, boolean persist) {
    Findings findings =
        prove("I", "S = dxx(S) + %s*(1 - S) - 2*S*I; I = dxx(I) + 2*S*I - I".formatted(births));
    assertThat(SignTheory.of(findings).speaksOfTheInfected()).isEqualTo(persist);
  }

  @Test
  void aRangeThatReachesAFalseTwinIsNotProved() {
    for (String least : List.of("0.1", "0")) {
      Findings findings =
          Models.prove(
                  Models.withRange(
                      Models.typed(
                          "I",
                          "S = dxx(S) + 1 - S - 2*S*I; I = dxx(I) + 2*S*I - I; R = dxx(R) + I - m*R",
                          "ahead.S = 1",
                          "parameters.m = 1"),
                      "m",
                      least,
                      "1"),
                  "")
              .findings();
      assertThat(findings.conclusion().allSpeeds()).isEqualTo(!least.equals("0"));
    }
  }

  /**
   * It is sublinear, so no outbreak is faster than c*. But its jumps come late, and nothing shows
   * that it moves.
   */
  @Test
  void anUpperBoundAloneIsNoSpeed() {
    Findings findings = prove("u", "u = 2*delay(shift(u, 1), 1)/(1 + u) - u");
    assertThat(findings.applies(Theorem.Name.NO_FASTER)).isTrue();
    assertThat(findings.quantity(Quantity.SPREADING_SPEED)).isEmpty();
    assertThat(SignTheory.of(findings).speaksOfTheInfected()).isFalse();
  }
}
