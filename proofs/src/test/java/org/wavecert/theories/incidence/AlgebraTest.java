package org.wavecert.theories.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.checks.Models;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.form.Incidence;

/** Identities and signs on [0, 2] × [0, ∞), with k = log 2. */
class AlgebraTest {
  private IncidenceAlgebra algebra = algebra(600_000, false);

  private static IncidenceAlgebra algebra(long budget, boolean splitsPowers) {
    return new IncidenceAlgebra(
        Models.incidence("S * I").constants(), Rational.of(2), budget, splitsPowers);
  }

  private Optional<Fraction> ifDefined(String formula) {
    return algebra.ifDefined(
        new Incidence(Formulas.parse(formula), "S", "I").partial(0, 0),
        algebra.of(Polynomial.variable(IncidenceAlgebra.S)),
        algebra.of(Polynomial.variable(IncidenceAlgebra.I)));
  }

  private Fraction of(String formula) {
    return ifDefined(formula).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "S - S, true, false",
    "S * I, true, false",
    "2 - S, true, false",
    "2.001 - S, true, true",
    "1.999 - S, false, false",
    "1 - k, true, true",
    "0.69 - k, false, false",
    "k + I, true, true",
    "S^2 - 2 * S + 1.2, true, true",
    "S^2 - 2 * S + 0.999, false, false",
    "I^2 - I + 0.5, true, true",
    "I^2 - I + 0.249, false, false",
    "1 / (-1 - I), false, false",
    "-1 / (-1 - I), true, true",
    "(-1 - I)^-2, true, true",
    "-((-1 - I)^-2), false, false",
    "1 / (S + I), true, false",
    "(S + I)^-2, true, false",
    "exp(I) - 1, true, false",
    "1 - exp(-I), true, false",
    "exp(-I) - 1, false, false",
    "exp(S - I), true, true",
    "exp(S - I) - 1, false, false",
    "log(1 + I), true, false",
    "log(0.5 + I), false, false",
    "sqrt(I), true, false",
    "-sqrt(I), false, false",
    "-log(2 + S - S), false, false",
    "log(0.5 + S - S), false, false",
    "'0.6 - max(k + S - S, log(1.5 + S - S))', false, false",
    "'min(S, 1 + I) - S', false, false",
    "'max(S - 1, I - 1)', false, false",
    "sqrt(1 + I), true, true",
  })
  void signs(String formula, boolean nonNegative, boolean positive) {
    assertThat(algebra.signs().nonNegative(of(formula))).isEqualTo(nonNegative);
    assertThat(algebra.signs().positive(of(formula))).isEqualTo(positive);
  }

  @ParameterizedTest
  @CsvSource({
    "1 / (1 + I), true",
    "1 / (S + I), false",
    "S / (S + I), true",
    "k / (S + I), false",
    "S / (-S - I), true",
    "S * (S + I)^-2, false",
    "S * I * (S + I)^-2, true",
    "S * I * (S + I)^-3, false",
    "S / (S + I^2), false",
    "S * I / (S + I^2), true",
    "S * I / (S^3 + I), false",
    "S / (S + I) / (S + 2 * I), false",
    "S * I / (S + I) / (S + 2 * I), true",
  })
  void boundedNearTheOrigin(String formula, boolean bounded) {
    assertThat(algebra.signs().bounded(of(formula))).isEqualTo(bounded);
  }

  @ParameterizedTest
  @CsvSource({
    "1 / I",
    "1 / S",
    "1 / (1 - I)",
    "1 / (S - I)",
    "1 / (S + I - S * I)",
    "log(I)",
    "sqrt(1 - I)",
    "sqrt(1 / (S + I))",
    "exp(1 / (S + I))",
    "I^(1 - S)",
  })
  void aSingularFormulaHasNoValue(String formula) {
    assertThat(ifDefined(formula)).isEmpty();
    assertThat(ifDefined("S")).as("the next formula").isPresent();
  }

  @Test
  void aPoleOffTheOriginIsNotBounded() {
    Fraction pole =
        new Fraction(algebra, of("S * I").numerator(), Map.of(of("1 - I").numerator(), 1));
    assertThat(algebra.signs().bounded(pole)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "(S + I)^2, S^2 + 2 * S * I + I^2",
    "1 / (1 + I) + I / (1 + I), 1",
    "S / (4 / (1 + I)), 0.25 * S * (1 + I)",
    "exp(I) * exp(-I), 1",
    "exp(I - I) + log(1 + S - S), 1",
    "sqrt(I - I), 0",
    "I^(64 + S - S), I^32 * I^32",
  })
  void identitiesCancel(String left, String right) {
    assertThat(of(left).sub(of(right)).isZero()).isTrue();
    assertThat(of(left).sub(of(right + " + 1e-30 * S")).isZero()).isFalse();
  }

  @Test
  void aConstantIsEnclosedThroughItsDenominator() {
    Interval value = algebra.signs().constant(of("3 * (1 + k + S - S)^-2")).orElseThrow();
    assertThat(value.lo()).isBetween(1.0464821651, 1.0464821653);
    assertThat(algebra.signs().constant(of("3 / (k + S)"))).isEmpty();
    assertThat(algebra.signs().constant(of("S / k"))).isEmpty();
    assertThat(of("1 / (1 + I)").rational()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1.5, true", "16.5, true", "17.5, false"})
  void aSplitPowerSharesItsVariableWithTheRoot(String exponent, boolean shared) {
    String gap =
        "(1 + I)^%s - (1 + I)^%s * sqrt(1 + I)".formatted(exponent, exponent.replace(".5", ""));
    assertThat(of(gap).isZero()).isFalse();
    algebra = algebra(600_000, true);
    assertThat(of(gap).isZero()).isEqualTo(shared);
  }

  @Test
  void sinhcIsItsDefinition() {
    Fraction x = of("1 + I");
    assertThat(x.sinhc().sub(of("(exp(1 + I) - exp(-1 - I)) / (2 + 2 * I)")).isZero()).isTrue();
    assertThat(x.sqr().sub(x.mul(x)).isZero()).isTrue();
  }

  /** A higher charge could leave a saved certificate's hypothesis undecided. */
  @Test
  void aProductIsChargedByTheSizesOfItsFactors() {
    Polynomial two = of("1 + I").numerator();
    Polynomial three = of("1 + S + I").numerator();
    IncidenceAlgebra small = algebra(7, false);
    assertThat(small.multiply(two, three).terms())
        .hasSize(5)
        .containsEntry(List.of(1), Rational.of(2));
    assertThat((long) small.budget.left()).isZero();
    assertThatThrownBy(() -> small.budget.spend(1)).isInstanceOf(Undecided.class);
    assertThat(of("I^16 * 2^60 * 2^60 * 2^60").numerator().size()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"S^3 + I, 20", "S^2 - 2 * S + 0.999, 270", "I^2 - I + 0.249, 2568"})
  void aSignIsChargedAsReleased(String formula, long charge) {
    Fraction f = of(formula);
    long before = (long) algebra.budget.left();
    algebra.signs().nonNegative(f);
    assertThat(before - (long) algebra.budget.left()).isEqualTo(charge);
  }

  @Test
  void aDenominatorsPowerIsLimited() {
    Fraction highest = of("1 / (1 + I)").pow(1024);
    assertThat(highest.denominator().values()).containsExactly(1024);
    assertThatThrownBy(() -> highest.div(of("1 + I"))).isInstanceOf(Undecided.class);
  }
}
