package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Inference;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.logic.Verification;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.ExactState;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Enclosed;
import org.wavecert.checks.verdict.Side;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Attempting;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Conclusions;

/** What follows from theorems that are handed in, and what a certificate may then state. */
class InferenceTest {
  private static final Model FISHER = Models.typed("u", "u = dxx(u) + u * (1 - u)");
  private static final Theorem NO_SLOW =
      Theorem.none(Name.NO_SLOW_WAVE, List.of(), Theorem.ABOVE, Theorem.BELOW);

  private static Theorem wave(Name name, Set<Side> speed) {
    return Theorem.exists(name, List.of(), speed, Behind.ENDEMIC);
  }

  private static Inference from(String speed, Theorem... theorems) {
    Thresholds thresholds = Models.prove(FISHER, speed).findings().thresholds();
    ProofMethod given = before -> Evidence.of(List.of(), List.of(theorems));
    return new Inference(
        new Facts(thresholds, List.of(), Map.of(Theory.CONTRACTION, given)), theorem -> false);
  }

  @Test
  void aWaveAtOneSpeedMakesTheLinearSpeedMinimalOnlyIfItIsThatSpeed() {
    Theorem one = wave(Name.WHOLE_LINE, Theorem.AT_LEAST);
    assertThat(from("1x", one, NO_SLOW).isMinimal()).isTrue();
    Inference faster = from("3", one, NO_SLOW);
    assertThat(faster.conclusion())
        .isEqualTo(
            new Conclusion(
                Wave.EXISTS,
                Behind.ENDEMIC,
                false,
                false,
                Fate.NOT_CLAIMED,
                Optional.empty(),
                false));
    assertThat(faster.quantity(Quantity.MINIMAL_SPEED).orElseThrow().hi())
        .isEqualByComparingTo("3");
    assertThat(from("3", wave(Name.PAPER_FAST, Theorem.ABOVE), NO_SLOW).isMinimal()).isTrue();
    assertThat(from("1x", wave(Name.SANDWICH, Theorem.ABOVE), NO_SLOW).isMinimal()).isFalse();
    assertThat(from("1x", wave(Name.PAPER_FAST, Theorem.BELOW), NO_SLOW).isMinimal()).isFalse();
  }

  @Test
  void nothingIsMinimalUnlessAllSlowerWavesAreRuledOut() {
    Theorem one = wave(Name.WHOLE_LINE, Theorem.AT_LEAST);
    for (Inference open :
        List.of(
            from("1x", one),
            from("3", one),
            from("3", NO_SLOW),
            from("1", NO_SLOW),
            from(
                "1x",
                one,
                Theorem.none(Name.NO_GROWTH, List.of(), Theorem.ABOVE, Theorem.BELOW)))) {
      assertThat(open.isMinimal()).isFalse();
      assertThat(open.quantity(Quantity.MINIMAL_SPEED)).isEmpty();
    }
  }

  @Test
  void aCheckAnswersOnlyTheObligationWithItsArguments() {
    Check above = Check.open(CoreKind.THRESHOLD_R0, ">").provedIf(true);
    for (String side : List.of(">", "<")) {
      Theorem owing =
          Theorem.exists(
              Name.TUBE, List.of(CoreKind.THRESHOLD_R0.of(side)), Side.ANY, Behind.NOT_CLAIMED);
      assertThat(Application.of(owing, List.of(above), Theorem.ABOVE, Theorem.ABOVE).verdict())
          .isEqualTo(side.equals(">") ? Verdict.PROVED : Verdict.UNDECIDED);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true, false, , NOT_CLAIMED, minimal",
    "false, true, , NOT_CLAIMED, keep order",
    "false, false, PULLED, NOT_CLAIMED, pulled",
    "false, false, , EXTINCT, behind the front",
    "false, false, , ENDEMIC, "
  })
  void noPartOfAConclusionMayBeAdded(
      boolean minimal, boolean order, FrontKind kind, Behind behind, String reason) {
    Inference proved = from("3", wave(Name.WHOLE_LINE, Theorem.AT_LEAST));
    Conclusion more =
        new Conclusion(
            Wave.EXISTS,
            behind,
            minimal,
            false,
            Fate.NOT_CLAIMED,
            Optional.ofNullable(kind),
            order);
    Certificate stated =
        Certificates.of(
            FISHER, proved.speed(), Map.of(), more, List.of(), Optional.empty(), List.of());
    Verification verification = Verification.of(stated, proved, Map.of(), Verdict.UNDECIDED);
    assertThat(verification.accepted()).isEqualTo(reason == null);
    assertThat(verification.reason()).contains(Objects.toString(reason, ""));
  }

  @Test
  void theCriticalSpeedNeedsANegativeSigmaAboveAndAPositiveScale() {
    Proof proof = Models.prove(FISHER, "");
    Witness.CriticalSpeed w = Models.witness(proof, Witness.CriticalSpeed.class);
    EnclosedSystem<Interval> s = Settings.of(FISHER, false).doubles();
    List<BigDecimal> one = Models.decimals(1);
    List<Witness.Probe> around =
        Lists.map(Models.decimals(0.9, 1, 1.1), lambda -> new Witness.Probe(lambda, one));
    Predicate<String> encloses =
        hi ->
            Convexity.encloses(
                s,
                new Witness.CriticalSpeed(
                    w.digits(),
                    one,
                    new BigDecimal("1.95"),
                    around,
                    new BigDecimal(hi),
                    List.of(around.get(1))));
    assertThat(encloses).accepts("2.01").rejects("1.99");
    assertThat(
            Convexity.positiveEverywhere(
                s, s.of(new BigDecimal("1.95")), Models.decimals(-1), around))
        .isFalse();
    assertThat(s.sigma(new Witness.Probe(BigDecimal.ONE.negate(), one), s.of(1)).isDefined())
        .isFalse();
    assertThat(s.vector(Models.decimals(1, 1)).get(0).isDefined()).isFalse();
  }

  /**
   * Each has the slope 1 by its derivative's formula, or has a coefficient whose sign no interval
   * shows.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = dxx(u) + u + u * (-u)^1.5; v = dxx(v) - v | linear.slopes",
        "u = dxx(u) + u + u * sqrt(u); v = dxx(v) - v | linear.slopes",
        "u = dxx(u) + u + (exp(log(3)) - 3 - 1e-9000) * v; v = dxx(v) + u - v | linear.cooperative"
      })
  void whatThetaNeedsIsNotTakenOnTrust(String equations, String id) {
    Findings findings =
        Checker.check(
            Settings.of(Models.typed("u v", equations), false), Optional.empty(), List.of());
    assertThat(Models.verdict(findings, id)).isNotEqualTo(Verdict.PROVED);
    assertThat(findings.thresholds().growth().linear().definesGrowth()).isFalse();
    assertThat(findings.thresholds().r0()).hasSize(3);
  }

  @Test
  void aGuessThatIsNoEquilibriumIsNoStateAhead() {
    Model model =
        Models.typed("I", "S = 1e-400 + 1 - S - S * I; I = dxx(I) + 2 * S * I - I", "ahead.S = 1");
    ExactState state = new ExactState(model);
    assertThat(state.isProved() || state.restsWithoutInfected()).isFalse();
    assertThat(state.in(Interval.ARITHMETIC, name -> Interval.ZERO).get(0).isDefined()).isFalse();
  }

  private record Applied(List<Check> checks, List<Application> attempts) implements Attempting {}

  /** With these theorems on waves, and those on order applied. */
  private static Findings with(String speed, List<Name> applied, Theorem... theorems) {
    Thresholds thresholds = Models.prove(FISHER, speed).findings().thresholds();
    Evidence order =
        new Applied(
            List.of(),
            Lists.map(
                applied,
                name ->
                    Application.of(
                        Attempting.beside(name, List.of(), Side.ANY),
                        List.of(),
                        Side.ANY,
                        Side.ANY)));
    return new Findings(
        new Facts(
            thresholds,
            List.of(),
            Map.of(
                Theory.CONTRACTION,
                before -> Evidence.of(List.of(), List.of(theorems)),
                Theory.ORDER,
                before -> order)));
  }

  @Test
  void aWaveAtEverySpeedNeedsTheSlowestAndAllTheFasterOnes() {
    Theorem slowest = wave(Name.WHOLE_LINE, Theorem.AT_LEAST);
    Theorem fast = wave(Name.PAPER_FAST, Theorem.ABOVE);
    List<Name> faster = List.of(Name.FASTER_WAVES);
    assertThat(
            List.of(
                with("1x", List.of(), slowest, fast, NO_SLOW),
                with("1x", faster, slowest, NO_SLOW),
                with("", List.of(Name.FASTER_WAVES, Name.LEAST_SPEED))))
        .allMatch(f -> f.conclusion().allSpeeds());
    assertThat(
            List.of(
                with("1x", List.of(), slowest, NO_SLOW),
                with("1x", List.of(), fast, NO_SLOW),
                with("1x", faster, slowest, fast),
                with("", faster),
                with("", List.of(Name.LEAST_SPEED))))
        .noneMatch(f -> f.conclusion().allSpeeds());
  }

  @Test
  void onlyBothBoundsMakeTheSpreadingSpeedTheLinearOne() {
    assertThat(with("", List.of(Name.NO_SLOWER, Name.NO_FASTER)).critical())
        .containsExactly(Quantity.SPREADING_SPEED);
    for (Name one : List.of(Name.NO_SLOWER, Name.NO_FASTER)) {
      assertThat(with("", List.of(one)).critical()).isEmpty();
    }
    assertThat(with("", List.of()).conclusion())
        .isEqualTo(
            new Conclusion(
                Wave.NOT_COVERED,
                Behind.NOT_CLAIMED,
                false,
                false,
                Fate.NOT_CLAIMED,
                Optional.empty(),
                false));
  }

  @Test
  void onlyATheoremForAllSpeedsSpeaksBeyondTheGivenOne() {
    for (Name name : List.of(Name.PAPER_FAST, Name.TUBE)) {
      Application below =
          Application.of(wave(name, Theorem.ABOVE), List.of(), Theorem.ABOVE, Theorem.BELOW);
      assertThat(Findings.whereItSpeaks(below))
          .isEqualTo(name == Name.TUBE ? Verdict.REFUTED : Verdict.PROVED);
    }
  }

  private static Findings alone(String equations) {
    return Checker.check(
        Settings.of(Models.typed("u v", equations), false), Optional.empty(), List.of());
  }

  /** With no witness, only the hypotheses on Θ are judged. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = dxx(u) + new(u) + v - u; v = u - 2 * v | true | true | true",
            "u = dxx(u) + new(-u) + v - u; v = u - 2 * v | true | false | true",
            "u = dxx(u) + new(u) + 3 * v - u; v = u - 2 * v | true | false | true",
        "u = dxx(u) + new(u) - u; v = u - v | true | true | false",
            "u = new(u) + v - u; v = u - 2 * v | true | true | false",
            "u = dxx(u) + u - v; v = u - v | false | false | false",
        "u = dxx(u) + u + v + v * u * log(0.5 - 1); v = u - v | false | false | false"
      })
  void growthR0AndTheSpeedEachNeedTheirHypotheses(
      String equations, boolean growth, boolean r0, boolean speed) {
    Findings findings = alone(equations);
    LinearHypotheses linear = findings.thresholds().growth().linear();
    assertThat(List.of(linear.definesGrowth(), linear.definesR0(), linear.definesSpeed()))
        .containsExactly(growth, r0, speed);
    assertThat(findings.theorems().stream().filter(a -> a.theorem().name() == Name.NO_SLOW_WAVE))
        .noneMatch(a -> !speed && a.standing() == Verdict.PROVED);
  }

  @Test
  void aNegativeTermRefutesOnlyWithoutARival() {
    assertThat(
            Models.verdict(
                alone("u = dxx(u) + u - v + delay(v, 1) + shift(u, 1); v = u + v"),
                "linear.cooperative"))
        .isEqualTo(Verdict.REFUTED);
    assertThat(
            Models.verdict(
                alone("u = dxx(u) + u - v + new(2 * v); v = u - v"), "linear.cooperative"))
        .isNotEqualTo(Verdict.REFUTED);
  }

  @Test
  void aDriftThatMayStandStillIsOwedAndANegativeSpeedIsNotMinimal() {
    Findings still =
        Models.prove(Models.typed("u v", "u = dxx(u) + u + v - u^2; v = 0.1 * dx(v) + u - v"), "")
            .findings();
    assertThat(still.theorems()).noneMatch(a -> a.theorem().name() == Name.NO_SLOW_WAVE);
    Thresholds backward =
        Models.prove(Models.typed("u", "u = dxx(u) - 3 * dx(u) + u - u^2"), "")
            .findings()
            .thresholds();
    ProofMethod given =
        before -> Evidence.of(List.of(), List.of(wave(Name.PAPER_FAST, Theorem.ABOVE), NO_SLOW));
    assertThat(
            new Inference(
                    new Facts(backward, List.of(), Map.of(Theory.CONTRACTION, given)),
                    theorem -> false)
                .isMinimal())
        .isFalse();
    assertThat(
            from("3", Theorem.none(Name.NO_GROWTH, List.of(), Side.ANY, Side.ANY), NO_SLOW)
                .isMinimal())
        .isFalse();
  }

  @Test
  void aTubeOnAWindowIsNoneOnTheWholeLine() {
    Certificate.Front window =
        new Certificate.Front(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE, false);
    Enclosed tube = () -> Optional.of(window);
    ProofMethod given =
        before ->
            new Evidence.Plain(
                List.of(),
                List.of(wave(Name.TUBE, Theorem.ABOVE)),
                Map.of(Quantity.FRONT_SPEED, new Enclosure(BigDecimal.ONE, BigDecimal.TEN)),
                Optional.of(tube));
    Inference proved =
        new Inference(
            new Facts(
                Models.prove(FISHER, "3").findings().thresholds(),
                List.of(),
                Map.of(Theory.CONTRACTION, given)),
            theorem -> false);
    assertThat(proved.conclusion().kind()).isEmpty();
    for (boolean whole : new boolean[] {false, true}) {
      Certificate stated =
          Certificates.of(
              FISHER,
              proved.speed(),
              Map.of(),
              Conclusions.NONE,
              List.of(),
              Optional.of(new Certificate.Front(window.from(), window.to(), window.width(), whole)),
              List.of());
      assertThat(Verification.of(stated, proved, Map.of(), Verdict.UNDECIDED).accepted())
          .isEqualTo(!whole);
    }
  }

  @Test
  void aBudgetRunsOut() {
    Budget budget = new Budget(10);
    budget.spend(6);
    assertThatThrownBy(() -> budget.spend(6)).isInstanceOf(Undecided.class);
  }
}
