package org.wavecert.theories.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Condition;

class JudgeTest {
  /** R0 is enclosed in [1, 10]. */
  private final Judge judge =
      new Judge(
          Checker.check(
              Settings.of(Models.example("exact-threshold", "beta=0.3*(1+exp(-1))"), false),
              Optional.empty(),
              List.of(
                  new Witness.Reproduction(
                      0,
                      BigDecimal.ONE,
                      List.of(BigDecimal.ONE),
                      BigDecimal.TEN,
                      List.of(BigDecimal.ONE)))),
          Optional.empty(),
          Optional.empty(),
          40);

  private static Condition less(String left, String right, boolean strict) {
    return new Condition.Less(Formulas.parse(left), Formulas.parse(right), strict);
  }

  @ParameterizedTest
  @CsvSource({
    "1, R0, false, PROVED",
    "1, R0, true, UNDECIDED",
    "R0, 1, true, REFUTED",
    "R0, 1, false, UNDECIDED",
    "R0, 0.999, false, REFUTED",
    "R0, 10.001, true, PROVED",
    "(mu + gamma) / 7, 0.3 / 7, false, PROVED",
    "(mu + gamma) / 7, 0.3 / 7, true, REFUTED",
    "0, c_star, true, UNDECIDED",
    "sqrt(R0 - 2), 100, true, UNDECIDED",
    "0, exp(-800), true, PROVED"
  })
  void aComparisonIsDecidedOnlyForEveryValue(
      String left, String right, boolean strict, Verdict verdict) {
    assertThat(judge.decide(less(left, right, strict))).isEqualTo(verdict);
  }

  @Test
  void anOpenPartLeavesTheWholeOpenUnlessAnotherSettlesIt() {
    Condition yes = less("0", "1", true);
    Condition no = less("1", "0", true);
    Condition open = less("R0", "2", true);
    assertThat(judge.decide(new Condition.All(List.of(yes, open)))).isEqualTo(Verdict.UNDECIDED);
    assertThat(judge.decide(new Condition.All(List.of(no, open)))).isEqualTo(Verdict.REFUTED);
    assertThat(judge.decide(Condition.any(List.of(no, open)))).isEqualTo(Verdict.UNDECIDED);
    assertThat(judge.decide(Condition.any(List.of(yes, open)))).isEqualTo(Verdict.PROVED);
    assertThat(judge.decide(Condition.any(List.of(no, no)))).isEqualTo(Verdict.REFUTED);
    assertThat(judge.enclose(Formulas.parse("R0^2")))
        .contains(new Enclosure(BigDecimal.ONE, new BigDecimal(100)));
    assertThat(judge.enclose(Formulas.parse("c_star"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "no-delay, beta=2, '', EXISTS, PROVED",
    "no-delay, beta=2, '', NONE, REFUTED",
    "no-delay, beta=2, '', NOT_COVERED, REFUTED",
    "no-delay, beta=0.1, '', EXISTS, REFUTED",
    "no-delay, beta=0.1:1, '', EXISTS, REFUTED",
    "no-delay, beta=0.1:1, '', NONE, REFUTED",
    "no-delay, beta=1.3, 2, MIXED, UNDECIDED",
    "sir, beta=2, 1, NONE, PROVED",
    "sir, beta=1.5:3, 2, EXISTS, REFUTED",
    "systems/sirs, beta=2, 3, NONE, REFUTED",
    "systems/foxes, beta=80, 60, NONE, UNDECIDED",
    "systems/sirs, beta=1.5:3, 4, EXISTS, PROVED",
    "systems/foxes, beta=75:85, 90, EXISTS, UNDECIDED"
  })
  void aWaveIsRefutedOnlyByItsOpposite(
      String name, String setting, String speed, Wave claimed, Verdict verdict) {
    assertThat(Judge.wave(Models.prove(Models.example(name, setting), speed).findings(), claimed))
        .isEqualTo(verdict);
  }

  @Test
  void onlyAPeakOrATroughBetweenItsNeighboursIsATurn() {
    Model model = Models.example("beddington-deangelis");
    Findings tube =
        FrontProver.certify(
                model,
                new SpeedChoice.Multiple(new BigDecimal("1.2")),
                0,
                FrontProver.Method.SANDWICH)
            .proof()
            .findings();
    assertThat(Judge.turns(tube, 1, -2, 0.5, 2)).isEqualTo(Verdict.PROVED);
    assertThat(Judge.turns(tube, 1, -4, -3, -2)).isEqualTo(Verdict.UNDECIDED);
    assertThat(Judge.turns(tube, 1, -4, -2, -3)).isEqualTo(Verdict.UNDECIDED);
    assertThat(Judge.turns(tube, 1, -3, -4, -2)).isEqualTo(Verdict.UNDECIDED);
    assertThat(Judge.turns(Models.prove(model, "").findings(), 1, -2, 0.5, 2))
        .isEqualTo(Verdict.UNDECIDED);
  }
}
