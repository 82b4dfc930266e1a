package org.wavecert.theories.incidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Series;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Incidence;
import org.wavecert.theories.kink.KinkedAlgebra;
import org.wavecert.theories.orthant.Regularity;

/** Whatever is shown of a random formula with kinks is true at points, those on a kink included. */
class KinkedFormulasTest {
  private static final List<String> LEAVES =
      List.of("S", "I", "I", "S", "0", "1", "0.5", "2", "pi");
  private static final List<String> FORMS =
      List.of(
          "(%s + %s)",
          "(%s - %s)",
          "(%s * %s)",
          "min(%s, %s)",
          "max(%s, %s)",
          "abs(%s - %s)",
          "(%s / (1 + abs(%s)))",
          "(%s * tanh(%s))",
          "(%s - tanh(%s))",
          "max(0, %s - %s)");
  private static final double[] POINTS = {0, 0.125, 0.5, 0.75, 1, 1.5, 2};

  private final Random random = new Random(27);

  private String text(int depth) {
    return depth == 0 || random.nextInt(6) == 0
        ? LEAVES.get(random.nextInt(LEAVES.size()))
        : FORMS.get(random.nextInt(FORMS.size())).formatted(text(depth - 1), text(depth - 1));
  }

  private Expr formula() {
    return Formulas.parse(text(2 + random.nextInt(2)));
  }

  private static Interval on(Expr f, double s, Interval i) {
    return f.evaluate(Interval.ARITHMETIC, name -> name.equals("S") ? Interval.point(s) : i);
  }

  private static Interval at(Expr f, double s, double i) {
    return on(f, s, Interval.point(i));
  }

  private static void everywhere(BiConsumer<Double, Double> test) {
    for (double s : POINTS) {
      for (double i : POINTS) {
        test.accept(s, i);
      }
    }
  }

  private static boolean meet(Interval a, Interval b) {
    return a.sub(b).contains(0);
  }

  @Test
  void aDerivativeThatIsDefinedHoldsTheDividedDifferences() {
    int defined = 0;
    for (int trial = 0; trial < 4000; trial++) {
      Expr f = formula();
      double s = POINTS[random.nextInt(POINTS.length)];
      double x = random.nextInt(17) / 8.0;
      double h = Math.scalb(1.0, -1 - random.nextInt(6));
      Interval box = Interval.of(x - h, x + h);
      Interval first = at(f, s, x + h).sub(at(f, s, x - h)).div(Interval.point(2 * h));
      Interval second =
          at(f, s, x + h)
              .add(at(f, s, x - h))
              .sub(at(f, s, x).mul(Interval.point(2)))
              .div(Interval.point(h * h));
      Expr slope = Derivative.of(f, "I");
      Dual<Interval> dual =
          f.evaluate(
              Dual.arithmetic(Interval.ARITHMETIC),
              name -> name.equals("S") ? Dual.constant(Interval.point(s)) : Dual.variable(box));
      Series series =
          f.evaluate(
              Series.arithmetic(2),
              name ->
                  name.equals("S")
                      ? Series.constant(Interval.point(s), 2)
                      : Series.variable(box, Interval.ONE, 2));
      assertThat(List.of(on(slope, s, box), dual.derivative(), series.coefficient(1)))
          .as("%s at %s, %s", f, s, box)
          .allMatch(d -> !d.isDefined() || meet(d, first));
      Interval bend = on(Derivative.of(slope, "I"), s, box);
      assertThat(List.of(bend, series.coefficient(2).mul(Interval.point(2))))
          .as("%s at %s, %s", f, s, box)
          .allMatch(d -> !d.isDefined() || meet(d, second));
      defined += bend.isDefined() && !bend.isZero() ? 1 : 0;
    }
    assertThat(defined).isGreaterThan(300);
  }

  @Test
  void foldingKeepsTheValue() {
    for (int trial = 0; trial < 3000; trial++) {
      Expr f = formula();
      double s = POINTS[random.nextInt(POINTS.length)];
      Expr folded = Folding.substitute(f, Map.of("S", Expr.of(new BigDecimal(s))));
      for (double i : new double[] {-1.5, -0.25, 0, 0.5, 3}) {
        assertThat(meet(at(folded, s, i), at(f, s, i))).as("%s at %s, %s", f, s, i).isTrue();
      }
    }
  }

  /** How many signs were shown, of the formula and of its slope. */
  private static int shown(Expr f, Predicate<Expr> nonNegative) {
    try {
      boolean signed = nonNegative.test(f);
      boolean rises = nonNegative.test(Derivative.of(f, "I"));
      everywhere(
          (s, i) -> {
            assertThat(signed && at(f, s, i).isNegative()).as("%s at %s, %s", f, s, i).isFalse();
            assertThat(rises && at(f, s, i + 0.25).sub(at(f, s, i)).isNegative())
                .as("the slope of %s at %s, %s", f, s, i)
                .isFalse();
          });
      return (signed ? 1 : 0) + (rises ? 1 : 0);
    } catch (Undecided exhausted) {
      return 0;
    }
  }

  @Test
  void aSignOnTheOrthantIsTrue() {
    int shown = 0;
    for (int trial = 0; trial < 900; trial++) {
      OrthantAlgebra algebra = new KinkedAlgebra(20_000, constant -> sign(at(constant, 0, 0)));
      if (trial % 3 == 1) {
        algebra.keepAsFactor(algebra.variable("I", Sign.NON_NEGATIVE, true));
      } else if (trial % 3 == 2) {
        ((KinkedAlgebra) algebra).saturate();
      }
      shown +=
          shown(
              formula(),
              f ->
                  algebra.nonNegative(
                      algebra.evaluate(
                          f, name -> algebra.variable(name, Sign.NON_NEGATIVE, true))));
    }
    assertThat(shown).isGreaterThan(600);
  }

  private static Sign sign(Interval x) {
    return x.isPositive() || x.isNegative()
        ? Sign.of(Rational.of(x.isPositive() ? 1 : -1))
        : Sign.UNKNOWN;
  }

  @Test
  void aSignOfAnIncidenceIsTrue() {
    Model model = Models.incidence("S * I");
    int shown = 0;
    for (int trial = 0; trial < 600; trial++) {
      IncidenceAlgebra algebra =
          new IncidenceAlgebra(model.constants(), Rational.of(2), 20_000, false);
      Fraction s = algebra.of(Polynomial.variable(IncidenceAlgebra.S));
      Fraction i = algebra.of(Polynomial.variable(IncidenceAlgebra.I));
      shown +=
          shown(
              formula(),
              f ->
                  algebra
                      .ifDefined(new Incidence(f, "S", "I").partial(0, 0), s, i)
                      .filter(algebra.signs()::nonNegative)
                      .isPresent());
    }
    assertThat(shown).isGreaterThan(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | S * min(I, 1)
          true  | S * abs(I - 1)
          true  | S * I / (1 + min(I, 1))
          true  | S * tanh(I)
          false | S * sqrt(abs(I - 1))
          false | S / (S + max(0, I - 1))
          false | S / max(0, 1 - I)
          """)
  void aKinkIsLipschitzButNotUnderARootOrAsADivisorThatVanishes(boolean holds, String loss) {
    Model model =
        Models.typed("I", "S = 1 - S - " + loss + "; I = dxx(I) + S * I - I", "ahead.S = 1");
    assertThat(Regularity.isLipschitz(new StructureChecks(Settings.of(model, false)).replay(), 0))
        .isEqualTo(holds);
  }
}
