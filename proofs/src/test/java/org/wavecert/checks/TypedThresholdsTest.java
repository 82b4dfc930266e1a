package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.ThresholdWitness;

/** R0, c* and the state ahead, for models typed as equations. */
class TypedThresholdsTest {
  private static final String FULL = "ahead = { S = 1 }";

  private static void assertTight(Findings findings, String name, String value) {
    Enclosure found = Models.named(findings.quantities()).get(name);
    BigDecimal exact = new BigDecimal(value);
    assertThat(exact).as(name).isBetween(found.lo(), found.hi());
    assertThat(found.hi().subtract(found.lo()))
        .as(name)
        .isLessThan(Models.times(exact.abs(), 1e-11));
  }

  /** The values come from a separate computation in 40-digit floating point. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          beddington-deangelis, 8.90329721539125467035, 0.99774981717440842058
          dispersal, 3.75, 1.34464017562018474421
          fisher, , 4.89897948556635619639
          foxes, 2.00811498521422185544, 49.0831805623884031809
          heat, 2.85714285714285714285, 1.16559197674689745616
          kermack-mckendrick, 2.0, 2.0
          laplace, 2.0, 2.59807621135331594029
          lattice, 2.0, 2.07344468420534100470
          mosquito-wind, 8.33333333333333333333, 1.15262857746236257499
          nicholson, 6.0, 1.08079623224415450523
          predator-prey, 2.5, 1.89736659610102759919
          second-strain, 2.53968253968253968253, 1.79814719456815696285
          seir-population, 2.0, 0.95971356762326221771
          sirs, 3.33333333333333333333, 2.11660104885167247240
          svir, 1.94444444444444444444, 1.50554530541816198998
          two-group-latent, 5.35097368976643376866, 2.08576920774770507640
          two-group-recruitment, 6.04999638074348043148, 0.26025575804357061033
          west-nile, 29.5623245784691062526, 2.73977168424177595188
          """)
  void eachExampleHasItsThresholdsAndNoSlowerWave(String name, String r0, String speed) {
    Proof proof = Models.prove(Models.example("systems/" + name), "0.9x");
    assertTight(proof.findings(), "c_star", speed);
    if (r0 == null) {
      assertThat(proof.findings().quantity(Quantity.R0)).isEmpty();
    } else {
      assertTight(proof.findings(), "R0", r0);
    }
    assertThat(proof.findings().theorem().orElseThrow().name())
        .isEqualTo(Theorem.Name.NO_SLOW_WAVE);
    for (boolean decimal : List.of(false, true)) {
      assertThat(Checker.verify(proof.certificate(), decimal).reason()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"beddington-deangelis", "two-group-latent", "two-group-recruitment"})
  void aPapersModelHasTheSameAnswersWhenTyped(String name) {
    for (String speed : List.of("", "0.9x", "1.3x")) {
      Findings named = Models.prove(Models.example(name), speed).findings();
      Findings typed = Models.prove(Models.example("systems/" + name), speed).findings();
      assertThat(typed.wave()).isEqualTo(named.wave());
      assertThat(typed.isMinimal()).isTrue();
      assertThat(typed.behind()).isEqualTo(Behind.NOT_CLAIMED);
      assertThat(typed.quantities().keySet()).isEqualTo(named.quantities().keySet());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u = dxx(u) + 0.5 * dx(u) + u * (1 - u)       | left  | 2.5
          u = dxx(u) + 0.5 * dx(u) + u * (1 - u)       | right | 1.5
          u = dxx(u) - 3 * dx(u) + u * (1 - u)         | left  | -1
          u = dxx(u) + u * (1 - K(u))                  | left  | 2
          u = dxx(u) + u * (1 - shift(delay(u, 1), 3)) | left  | 2
          u = (dxx(u) + u) * 4 - u^2                   | left  | 8
          """)
  void aSpeedInClosedForm(String equation, String direction, String speed) {
    Model model =
        Models.typed(
            "u",
            equation,
            "direction = '" + direction + "'",
            "kernels.K.space = { shape = 'laplace', scale = 2 }");
    assertTight(Models.prove(model, "").findings(), "c_star", speed);
  }

  /** One-way hops: c* is the least of e^λ/λ, which is e. */
  @Test
  void aShiftLooksTheWayThatItIsTyped() {
    assertTight(
        Models.prove(Models.typed("u", "u = shift(u, 1) - u^2"), "").findings(),
        "c_star",
        "2.718281828459045235");
    assertThat(
            Models.prove(Models.typed("u", "u = shift(u, 1) - u^2", "direction = 'right'"), "")
                .findings()
                .quantity(Quantity.C_STAR))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I   | S = 1 + S^2 - S * I; I = dxx(I) + 2 * S * I - I                           | ahead.equilibrium
          I   | S = -S - S^2 - S * I; I = dxx(I) + 2 * S * I - I                            | ahead.equilibrium
          I   | S = -1 - S - S * I; I = dxx(I) + 2 * S * I - I                            | ahead.equilibrium
          I   | S = 1 - S; I = dxx(I) + sqrt(I) - I                                       | linear.slopes
          I   | S = 1 - S; I = dxx(I) + 2 * I - delay(I, 1) - I^2                         | linear.cooperative
          I J | S = 1 - S; I = dxx(I) + 2 * I - J; J = dxx(J) + I - J                     | linear.cooperative
          I   | S = 1 - S; I = 2 * S * I - I                                              | linear.moves
          I J | S = 1 - S; I = dxx(I) + 2 * S * I - I; J = dxx(J) + I - J                 | linear.irreducible
          """)
  void aFalseHypothesisIsNotProvedAndGivesNoAnswer(String infected, String equations, String id) {
    Findings findings = Models.prove(Models.typed(infected, equations, FULL), "0.01").findings();
    assertThat(Models.verdict(findings, id)).isNotEqualTo(Verdict.PROVED);
    assertThat(findings.wave()).isIn(Wave.UNDECIDED, Wave.NOT_COVERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S = 1 - S; I = dxx(I) + new(-S * I) + 2 * I     | linear.new
          S = 1 - S; I = dxx(I) + new(S * I / 2) + I / 2  | linear.m-matrix
          """)
  void aMarkingThatGivesNoR0LeavesTheSpeed(String equations, String id) {
    Findings findings = Models.prove(Models.typed("I", equations, FULL), "").findings();
    assertThat(Models.verdict(findings, id)).isEqualTo(Verdict.REFUTED);
    assertThat(findings.quantity(Quantity.R0)).isEmpty();
    assertTight(findings, "c_star", "2");
  }

  @Test
  void aGuessIsSolvedFor() {
    Findings findings =
        Models.prove(Models.typed("I", "S = 2 - S^2 - S * I; I = dxx(I) + S * I - I", FULL), "")
            .findings();
    assertTight(findings, "ahead.S", "1.41421356237309504880");
    assertTight(findings, "R0", "1.41421356237309504880");
  }

  @Test
  void eachGrowingBlockHasItsOwnSpeed() {
    Proof proof =
        Models.prove(
            Models.typed(
                "I J L",
                "S = 1 - S; I = dxx(I) + 2 * S * I - I; J = 4 * dxx(J) + 5 * S * J - J; L = 100 * dxx(L) + I - L",
                FULL),
            "");
    assertTight(proof.findings(), "c_star.I", "2");
    assertTight(proof.findings(), "c_star.J", "8");
    assertTight(proof.findings(), "c_star", "8");
    assertThat(Models.named(proof.findings().quantities())).doesNotContainKey("c_star.L");
    List<Witness.CriticalSpeed> blocks =
        Models.witness(proof, ThresholdWitness.BlockSpeeds.class).blocks();
    for (List<Witness.CriticalSpeed> forged :
        List.of(blocks.subList(0, 1), List.of(blocks.get(1), blocks.get(0)))) {
      assertThat(
              Models.forged(proof, new ThresholdWitness.BlockSpeeds(forged))
                  .quantity(Quantity.C_STAR))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"laplace, 1.5, 1", "laplace, 1, 1", "heat, 3, 0.5", "heat, 2, -1.5"})
  void aTransformIsUndefinedPastItsPole(String name, double lambda, double c) {
    Linearisation<Interval> linear =
        Settings.of(Models.example("systems/" + name), false).doubles().linear();
    assertThat(linear.theta(Interval.point(0.5), Interval.point(c)).get(0, 0).isBounded()).isTrue();
    assertThat(linear.theta(Interval.point(lambda), Interval.point(c)).get(0, 0).isDefined())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "svir, alpha, 0.15, 0.25",
    "second-strain, beta1, 1.98, 2.02",
    "heat, d_L, 0.5, 2",
    "mosquito-wind, wind, 0, 1",
    "sirs, gamma, 0.3, 0.8"
  })
  void aRangeHoldsTheThresholdsOfItsEnds(String name, String parameter, String from, String to) {
    Proof box =
        Models.prove(Models.example("systems/" + name, parameter + "=" + from + ":" + to), "");
    assertThat(Checker.verify(box.certificate(), false).reason()).isEmpty();
    for (String end : List.of(from, to)) {
      Findings point =
          Models.prove(Models.example("systems/" + name, parameter + "=" + end), "").findings();
      for (Quantity quantity : List.of(Quantity.R0, Quantity.C_STAR)) {
        Enclosure range = box.findings().quantity(quantity).orElseThrow();
        Enclosure value = point.quantity(quantity).orElseThrow();
        assertThat(value.lo().add(value.hi()).divide(BigDecimal.valueOf(2)))
            .isBetween(range.lo(), range.hi());
      }
    }
  }
}
