package org.wavecert.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.InputException;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.interval.Rational;

class FormulasTest {
  @ParameterizedTest
  @CsvSource({
    "2^3^2, 512",
    "-2^2, -4",
    "-2**3**2, -512",
    "'pow(2, 3) * max(1, 3, 2) - min(abs(-4), 5)', 20",
    "(-2)^2, 4",
    "2^-1, 0.5",
    "1 - 2 - 3, -4",
    "8 / 4 / 2, 1",
    "1 + 2 * 3, 7",
    "2 * -3, -6",
    "--1, 1",
    "0.1 + .2, 0.3",
    "1E2 − 1., 99"
  })
  void readsAsAMathematicianWould(String text, BigDecimal value) {
    assertThat(Formulas.parse(text).evaluate(Rational.ARITHMETIC, name -> Rational.UNDEFINED))
        .isEqualTo(Rational.ARITHMETIC.of(value));
  }

  /** A step cannot be typed: only a derivative has one. */
  @Provide
  Arbitrary<Expr> formulas() {
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            Arbitraries.of("S", "e", "beta[1][12]", "_a1").map(Expr::name),
            Arbitraries.just(new Expr.Pi()),
            Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(-30, 30))
                .as((digits, scale) -> Expr.of(BigDecimal.valueOf(digits, scale))));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                leaves,
                Combinators.combine(Arbitraries.of(Expr.Op.class), inner, inner)
                    .<Expr>as(Expr.Binary::new),
                Combinators.combine(
                        Arbitraries.of(Expr.Fn.class).filter(fn -> fn != Expr.Fn.STEP), inner)
                    .<Expr>as(Expr.Unary::new)),
        4);
  }

  @Property(tries = 2000, seed = "1")
  void printedFormulasReadBack(@ForAll("formulas") Expr formula) {
    assertThat(Formulas.parse(Formulas.text(formula))).isEqualTo(formula);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "1", "2.5", "e", "a", "+", "-", "*", "/", "^", "(", ")", "[", "]", ",", ".", " ", "exp",
            "\0", "β")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 3000, seed = "2")
  void anyTextIsAFormulaOrAnError(@ForAll("scraps") String text) {
    Expr formula;
    try {
      formula = Formulas.parse(text);
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank().doesNotContain("\0");
      return;
    }
    assertThat(Formulas.parse(Formulas.text(formula))).isEqualTo(formula);
  }

  @Property(tries = 300, seed = "3")
  void longNumbersKeepTheirValue(@ForAll Random random) {
    String digits =
        "0".repeat(random.nextInt(60))
            + random.nextInt(3) * 101
            + "0".repeat(100 + random.nextInt(60));
    int point = random.nextInt(digits.length() + 1);
    String text =
        List.of("", "-", "+").get(random.nextInt(3))
            + digits.substring(0, point)
            + (random.nextBoolean() ? "." : "")
            + digits.substring(point)
            + List.of("", "e-07", "E+12").get(random.nextInt(3));
    assertThat(Decimals.parse(text)).isEqualByComparingTo(new BigDecimal(text));
  }

  @Test
  void theLimitsAreReachedButNotPassed() {
    assertThat(Formulas.parse("(".repeat(200) + "1" + ")".repeat(200))).isEqualTo(Expr.ONE);
    assertThat(Formulas.parse("-a" + "+a".repeat(999)).names()).containsExactly("a");
    Expr longest = Formulas.parse("." + "7".repeat(4099));
    assertThat(Formulas.parse(Formulas.text(longest))).isEqualTo(longest);
    assertThat(Formulas.text(Formulas.parse("1e-10000"))).isEqualTo("1e-10000");
    for (String text :
        List.of(
            "a" + "+a".repeat(1000),
            "-".repeat(201) + "a",
            "2^".repeat(201) + "2",
            "10e10000",
            "0.1e-10000",
            "0e99999999999")) {
      assertThatThrownBy(() -> Formulas.parse(text)).hasMessageContaining("limit");
    }
  }
}
