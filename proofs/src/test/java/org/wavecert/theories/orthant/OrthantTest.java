package org.wavecert.theories.orthant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.structure.QuasiPositivity;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.kink.KinkedAlgebra;

/**
 * Whatever the algebra shows on the orthant is true at points, those near its faces and its poles
 * included.
 */
class OrthantTest {
  private static final List<String> LEAVES =
      List.of(
          "x", "y", "x", "(x - y)", "(x - 1)", "(1 / x)", "(-x)", "(1 + x)", "0", "1", "2", "(-1)",
          "0.5", "k", "z");
  private static final List<String> FORMS =
      List.of(
          "(%s + %s)",
          "(%s - %s)",
          "(%s * %s)",
          "(%s / %s)",
          "exp(%s)",
          "log(%s)",
          "log(1 + %s)",
          "sqrt(%s)",
          "(%s^%s)",
          "(%s^1.5)",
          "(%s^-0.5)",
          "tanh(%s)",
          "abs(%s)",
          "min(%s, %s)",
          "max(%s, %s)");
  private static final double[] POINTS = {0, 1e-60, 0.3, 1 - 1e-15, 1, 1 + 1e-15, 1.75};

  private static String text(Random random, int depth) {
    return depth == 0
        ? LEAVES.get(random.nextInt(LEAVES.size()))
        : FORMS
            .get(random.nextInt(FORMS.size()))
            .formatted(text(random, depth - 1), text(random, random.nextInt(depth)));
  }

  /** The algebra knows of z only that it lies from 0 to 1. */
  private static Interval at(Expr f, double x, double y, Interval z) {
    return f.evaluate(
        Interval.ARITHMETIC,
        name ->
            name.equals("z")
                ? z
                : Interval.point(name.equals("x") ? x : name.equals("y") ? y : 0.7));
  }

  private static int shown(String text, int way) {
    Function<Expr, Sign> signs = constant -> Sign.of(at(constant, 0, 0, Interval.of(0, 1)));
    OrthantAlgebra algebra =
        way == 0 ? new OrthantAlgebra(20_000, signs) : new KinkedAlgebra(20_000, signs);
    if (way == 2) {
      ((KinkedAlgebra) algebra).saturate();
    }
    Expr f = Formulas.parse(text);
    Fraction form =
        algebra.evaluate(
            f,
            name ->
                "xy".contains(name)
                    ? algebra.variable(name, Sign.NON_NEGATIVE, true)
                    : algebra.constant(Expr.name(name)));
    int count = 0;
    for (int side : new int[] {1, -1}) {
      Fraction signed = form.mul(algebra.of(side));
      boolean sign = algebra.nonNegative(signed);
      boolean strict = sign && algebra.hasPositiveTerm(signed, variable -> false);
      boolean bounded = side > 0 && Sizes.isBoundedInside(algebra, form);
      for (int n = 0; (sign || bounded) && n < 2 * 49; n++) {
        double x = POINTS[n % 7];
        double y = POINTS[n / 7 % 7];
        Interval value = at(f, x, y, Interval.point(n / 49)).mul(Interval.point(side));
        boolean wrong =
            (sign && value.isNegative())
                || (strict && value.isNonPositive())
                || (bounded && x * y > 0 && value.mig() > 1e12);
        assertThat(wrong).as("%s at %s, %s", text, x, y).isFalse();
      }
      count += (sign ? 1 : 0) + (bounded ? 1 : 0);
    }
    return count;
  }

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSignOrABoundIsTrue(int seed) {
    Random random = new Random(seed);
    int shown = 0;
    for (int trial = 0; trial < 700; trial++) {
      String f = text(random, 1 + trial % 2);
      String g = text(random, random.nextInt(2));
      String text = trial % 3 == 0 ? f : trial % 3 == 1 ? f + " - " + g : "1 / " + f;
      shown += Undecided.attempt(() -> shown(text, seed % 3)).orElse(0);
    }
    assertThat(shown).isGreaterThan(200);
  }

  private static Replay replay(String reaction) {
    return new Replay(
        Settings.of(
            Models.typed(
                "u", "u = dxx(u) + u; v = " + reaction, "parameters.k = { from = 0, to = 1 }"),
            false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u / (1 + v) + v^1.5 + log(1 + u) + min(u, v) | true | true",
        "u * v / (u + v) | true | true",
        "sqrt(v) | false | true",
        "u / (u + v) | false | true",
        "u * log(v) | false | false",
        "v / (1 - v) | false | true",
        "u * (v - 1)^-2 | false | true",
        "u * sqrt(1 - v) | false | true",
        "u * (1 - v)^1.5 | false | true",
        "u * log(1 + u - v) | false | true",
        "v - u * v / (k + v) | false | false",
        "v - u * v * (k + v)^-1 | false | false",
        "u * v * log(k + v) | false | false",
        "v / max(0, u - v) | false | true",
        "v - 1e-9 * u | true | false",
        "0 * u + exp(u / v) - 1 | false | false",
        "u * (1 + (v - v) / (1 - v)) | false | true",
        "u * exp(log(1 - v) - log(1 - v)) | false | true"
      })
  void aSlopeMustBeBoundedAndADivisorMustNotVanish(
      String reaction, boolean lipschitz, boolean quasiPositive) {
    Replay replay = replay(reaction);
    assertThat(Regularity.isLipschitz(replay, 1)).isEqualTo(lipschitz);
    assertThat(!quasiPositive && new QuasiPositivity(replay).isQuasiPositive(1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"u / (1 + v), 1", "-u * v, -1", "u * (1 - u), 0", "(1 - v) * u, 0"})
  void aSlopeHasASignOnlyOnTheWholeOrthant(String reaction, int sign) {
    for (int side : new int[] {1, -1}) {
      assertThat(Regularity.isMonotone(replay(reaction), 1, 0, side)).isEqualTo(side == sign);
    }
  }

  @ParameterizedTest
  @CsvSource({"u / (1 + v), true", "u * v / (u + v), true", "u * v / v, false"})
  void aReactionIsDefinedWithoutItsCompartmentOnlyIfNoDivisorVanishes(
      String reaction, boolean defined) {
    assertThat(Regularity.isDefinedWithout(replay(reaction), 1)).isEqualTo(defined);
  }

  @Test
  void anAnswerIsReplayedOnlyForTheSameSigns() {
    Model model = Models.typed("u", "u = dxx(u) + u; v = (k - 1) * u - v", "parameters.k = 2");
    for (int k : new int[] {2, 3, -1, 2}) {
      Precisions other =
          Settings.of(model.with(Map.of("k", new Parameter.Fixed(Expr.of(k)))), false);
      assertThat(new QuasiPositivity(new Replay(other)).isQuasiPositive(1)).isEqualTo(k > 1);
    }
  }

  /** A wave of the speed 1 would leave u standing. */
  @ParameterizedTest
  @CsvSource({"0.5, 1, PROVED", "1, 1, REFUTED", "1, sqrt(2) * sqrt(2) / 2, UNDECIDED"})
  void aDriftMustDifferFromTheSpeed(String drift, String speed, Verdict verdict) {
    StructureChecks checks =
        new StructureChecks(
            Settings.of(Models.typed("u", "u = " + drift + " * dx(u) + delay(u, 1)"), false));
    assertThat(checks.driftAt(Formulas.parse(speed)).verdict()).isEqualTo(verdict);
    assertThat(checks.driftBelow(new BigDecimal("0.75")).proved()).isEqualTo(drift.equals("1"));
  }

  /** Only a term with an infected factor, or an average of such, is a gain. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "delay(u, 1) * v | true",
        "delay(u - u^2, 1) | false",
        "delay(u * (1 - v), 1) | false",
        "delay(u, 1) * delay(1 - v, 1) | false",
        "-delay(u, 1)^2 | false",
        "delay(delay(u, 1)^2 - u^2, 2)^2 | false"
      })
  void aGainIsNotNegative(String gain, boolean proved) {
    Precisions precisions =
        Settings.of(Models.typed("u", "u = dxx(u) + u + " + gain + "; v = u - v"), false);
    assertThat(new StructureChecks(precisions).gains().proved()).isEqualTo(proved);
  }
}
