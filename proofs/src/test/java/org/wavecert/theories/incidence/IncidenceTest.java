package org.wavecert.theories.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.decimals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Big;
import org.wavecert.checks.Models;
import org.wavecert.checks.WaveEquations;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.SandwichWitness;

/** The hypotheses on an incidence, on 0 ≤ S ≤ 2 and I ≥ 0. */
class IncidenceTest {
  private static final List<IncidenceProperty> PROPERTIES =
      List.of(
          IncidenceProperty.LIPSCHITZ,
          IncidenceProperty.VANISHES,
          IncidenceProperty.MONOTONE,
          IncidenceProperty.SUBLINEAR,
          IncidenceProperty.SMOOTH);

  private static Set<IncidenceProperty> proved(String formula) {
    return new IncidenceHypotheses(Settings.of(Models.incidence(formula), false)).proved().get(0);
  }

  /** For Lipschitz, vanishes, monotone, sublinear, smooth: + must be proved, and - is false. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      k * S * I                               | +++++
      S * I / (S + I)                         | +++++
      S * I / (1 + k * S + I)                 | +++++
      S * I / ((1 + S) * (1 + k * I))         | +++++
      S * (1 - exp(-k * I))                   | +++++
      S * log(1 + I)                          | +++++
      S * I / sqrt(1 + I)                     | ++.++
      S * I / (3 - S)                         | +++++
      S * I * (4 - S)                         | +++++
      S * I * (1 + I)^-1 * exp(k) * log(3)    | +++++
      -S * I / (-1 - I)                       | +++++
      -S * I / (-S - I)                       | +++++
      S * I / (S - 3)^2                       | +++++
      S * I * (4 - 3 * S + S^2)               | +++++
      S * tanh(I)                             | ++..+
      S * min(I, 1)                           | +++++
      I * min(S, 1)                           | +++++
      I * min(S, 2)                           | ++++.
      S * max(I, 2 * I - 1)                   | ++.-+
      S * min(I, 2 - I)                       | ++-.+
      S * I * (1 + max(0, 1e-9 - abs(I - 1))) | ++--+
      S * I / max(0, I - 1)                   | -....
      S * I * sqrt(abs(I - 1))                | -....
      S * I * (3.999 - S)                     | ++--+
      S * I / (2 - S)                         | -....
      S * I / (1 - I + I^2)                   | ++--+
      S * I / (1 - 2 * I + I^2)               | -....
      S * I / (1 + I^2)                       | ++-++
      S * I * exp(-I)                         | ++-++
      S * I * exp(I)                          | +++-+
      S * I * exp(S - I)                      | ++-.+
      S * I^2                                 | +++-+
      S * I^1.5                               | +++--
      S * I * (1 + 1e-40 * I)                 | +++-+
      S * I * (k - 0.7)                       | ++--+
      S * I / (S - 3)                         | ++--+
      S * I * log(0.5 + I)                    | ++--+
      S * I * (1 + log(0.001 + I))            | ++--+
      S * sqrt(I)                             | -+.--
      sqrt(S) * I                             | -+...
      S * I / (S + I)^2                       | -....
      S * I / (S^2 + I)                       | -....
      S * I / (S + I^2)                       | -....
      S * I / (S - I)                         | -....
      S * I / S                               | -....
      S * I * exp(1 / (S + I))                | -....
      S * I * log(S + I)                      | -....
      S * I * sqrt(1 - S)                     | -....
      S * I * (S - 1)^0.5                     | -....
      S * I * I^(S - 1)                       | -....
      S * I + 0 / (I - 1)                     | -....
      S * I + 0 * log(k - 1)                  | -....
      I                                       | +-+++
      S * (I + 1e-40)                         | +-+-+
      S * I * (1 + S + I + k)^100             | ...-.
      """)
  void eachHypothesisIsProvedOnlyIfTrue(String formula, String expected) {
    Set<IncidenceProperty> proved = proved(formula);
    for (int k = 0; k < PROPERTIES.size(); k++) {
      if (expected.charAt(k) != '.') {
        assertThat(proved.contains(PROPERTIES.get(k)))
            .as("%s", PROPERTIES.get(k))
            .isEqualTo(expected.charAt(k) == '+');
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      S * I * (1 + 5 * I)  | SUBLINEAR | 1 | 2 1       | true
      S * I * (1 + 5 * I)  | SUBLINEAR | 1 | 2 0       | false
      S * I * (1 + 5 * I)  | SUBLINEAR | 0 | 2 1       | false
      S * I * (1 + 5 * I)  | SUBLINEAR | 2 | 2 1       | false
      S * I * (1 + 5 * I)  | SUBLINEAR | 1 | 2 1 2 1   | false
      S * I                | SUBLINEAR | 1 | 2.001 1   | false
      S * I                | SUBLINEAR | 1 | 1 -1      | false
      S * I                | MONOTONE  | 1 | -1 1      | false
      S * I                | MONOTONE  | 1 | 0 0       | false
      S * I / (1 + I^2)    | MONOTONE  | 1 | 1 2       | true
      S * I * (3 - S)      | MONOTONE  | 1 | 2 1       | true
      S * I                | VANISHES  | 1 | 1 1       | false
      S * I                | VANISHES  | 1 | 0 1       | false
      I                    | VANISHES  | 1 | 0 1       | true
      -S                   | VANISHES  | 1 | 1 0       | true
      S * I / (S + I)      | LIPSCHITZ | 1 | 0 0       | false
      S * I / (S + I)      | LIPSCHITZ | 1 | 0 1 1 0   | false
      S * I / (3 - S)      | LIPSCHITZ | 1 | 1 1 4 1   | false
      S * I / (2 - I^2)    | LIPSCHITZ | 1 | 1 1 1 2   | true
      S * I / (1 - I)      | LIPSCHITZ | 1 | 1 1       | true
      S * I * (1 - I)^-1   | LIPSCHITZ | 1 | 1 0 1 2   | true
      S * I * (1 - I)^2    | LIPSCHITZ | 1 | 1 0 1 2   | false
      S * I * log(I)       | LIPSCHITZ | 1 | 1 0       | true
      S * I * sqrt(I)      | LIPSCHITZ | 1 | 1 0       | false
      S * I * sqrt(1 - I)  | LIPSCHITZ | 1 | 1 2       | true
      S * I * exp(-I)      | LIPSCHITZ | 1 | 1 2       | false
      S * I                | SMOOTH    | 1 | 1 1       | false
      """)
  void aCounterexampleMustBeOne(
      String formula, IncidenceProperty property, int infection, String point, boolean refutes) {
    List<BigDecimal> where =
        decimals(Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray());
    List<Witness> witnesses =
        List.of(
            new SandwichWitness.Counterexample("other", 1, where),
            new SandwichWitness.Counterexample(property.id(), infection, where));
    Check check =
        Counterexamples.check(Settings.of(Models.incidence(formula), false), property, witnesses);
    assertThat(check.verdict()).isEqualTo(refutes ? Verdict.REFUTED : Verdict.UNDECIDED);
    if (refutes) {
      assertThat(check.counterexample())
          .containsEntry("S", point.split(" ")[0])
          .containsEntry("I", point.split(" ")[1]);
    }
  }

  @Test
  void aPushedFrontGetsNoTheorem() {
    Findings findings = Models.prove(Models.incidence("S * I * (1 + 5 * I)"), "1.2x").findings();
    assertThat(Models.verdict(findings, "incidence.sublinear")).isEqualTo(Verdict.REFUTED);
    assertThat(findings.wave()).isEqualTo(Wave.NOT_COVERED);
  }

  private static String term(Random random, int depth) {
    if (depth == 0) {
      return List.of("S", "I", "S", "I", "1", "k", "3", "0.5").get(random.nextInt(8));
    }
    String form =
        List.of(
                "(%s + %s)",
                "(%s + %s)",
                "(%s - %s)",
                "(%s * %s)",
                "(%s / %s)",
                "(%s / (1 + %s))",
                "exp(-%s)",
                "log(1 + %s)",
                "log(%s)",
                "sqrt(%s)",
                "(%s^2)",
                "(%s^%s)")
            .get(random.nextInt(12));
    return form.formatted(term(random, random.nextInt(depth)), term(random, random.nextInt(depth)));
  }

  @net.jqwik.api.Property(tries = 300, seed = "1")
  void whatIsProvedOfARandomFormulaHoldsAtRandomPoints(@ForAll long seed) {
    Random random = new Random(seed);
    String formula =
        List.of("S * I / %s", "S * I * %s", "S * I / (1 + %s)", "S * %s")
            .get(random.nextInt(4))
            .formatted(term(random, 3));
    Model model = Models.incidence(formula);
    Set<IncidenceProperty> proved =
        new IncidenceHypotheses(Settings.of(model, false)).proved().get(0);
    BinaryOperator<Big> g = new WaveEquations(model).routes.get(0).g();
    Big slack = Big.of(1e-12);
    for (int k = 0; k < 4 && proved.contains(IncidenceProperty.LIPSCHITZ); k++) {
      Big s = Big.of(k == 0 ? 2 : 2 * random.nextDouble());
      Big i = Big.of(Math.exp(5 * random.nextDouble() - 4));
      Big value = g.apply(s, i);
      Big tiny = Big.of(1e-30);
      Big top = value.add(slack.mul(value.abs().add(Big.ONE)));
      assertThat(g.apply(tiny, i).sub(g.apply(Big.ZERO, i)).abs().less(slack)).as(formula).isTrue();
      assertThat(g.apply(s, tiny).sub(g.apply(s, Big.ZERO)).abs().less(slack)).as(formula).isTrue();
      if (proved.contains(IncidenceProperty.VANISHES)) {
        assertThat(g.apply(Big.ZERO, i).abs().add(g.apply(s, Big.ZERO).abs()).less(slack))
            .as(formula)
            .isTrue();
      }
      if (proved.contains(IncidenceProperty.MONOTONE)) {
        assertThat(g.apply(s.mul(Big.of(0.99)), i).max(g.apply(s, i.mul(Big.of(0.99)))).less(top))
            .as(formula)
            .isTrue();
      }
      if (proved.contains(IncidenceProperty.SUBLINEAR)) {
        Big slope = g.apply(Big.TWO, tiny).sub(g.apply(Big.TWO, Big.ZERO)).div(tiny);
        assertThat(value.sub(slope.mul(i)).less(slack)).as(formula).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2.000000000000000000000000000000000000001, true",
    "2.0000000000000000000000000000000000000001, false",
    "1e400, true",
    "1e401, false"
  })
  void aCounterexampleIsShort(BigDecimal infected, boolean refutes) {
    SandwichWitness.Counterexample w =
        new SandwichWitness.Counterexample(
            IncidenceProperty.SUBLINEAR.id(), 1, List.of(BigDecimal.ONE, infected));
    Precisions precisions = Settings.of(Models.incidence("S * I * (1 + I)"), false);
    assertThat(Counterexamples.refutes(precisions, IncidenceProperty.SUBLINEAR, w))
        .isEqualTo(refutes);
  }
}
