package org.wavecert.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.latex.Tex;

class TypesettingTest {
  private static final Expr A = Expr.name("a");
  private static final Expr B = Expr.name("b");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beta[1][12]|\\beta_{1,12}",
        "d_S[2]|d_{S,2}",
        "alpha1|\\alpha_{1}",
        "mu_v|\\mu_{v}",
        "bites|\\mathit{bites}",
        "a_b_c|\\mathit{a\\_b\\_c}"
      })
  void names(String name, String tex) {
    assertThat(Tex.name(name)).isEqualTo(tex);
  }

  @Test
  void bracketsKeepAFormulasMeaning() {
    assertThat(Tex.formula(A.sub(A.sub(B)))).isEqualTo("a - (a - b)");
    assertThat(Tex.formula(A.add(B).mul(B.neg()))).isEqualTo("(a + b)\\,(-b)");
    assertThat(Tex.formula(Expr.of(2).mul(Expr.of(3)))).isEqualTo("2 \\cdot 3");
    assertThat(Tex.formula(Expr.of(2).mul(Expr.ONE.div(Expr.of(3)))))
        .isEqualTo("2 \\cdot \\frac{1}{3}");
    assertThat(Tex.formula(Expr.of(-2).pow(A))).isEqualTo("{(-2)}^{a}");
    assertThat(Tex.formula(A.pow(B).pow(A))).isEqualTo("{({a}^{b})}^{a}");
    assertThat(Tex.formula(Expr.of(new BigDecimal("2e-9")).pow(A)))
        .isEqualTo("{(2{\\times}10^{-9})}^{a}");
  }

  @Test
  void aValueIsNeverMarkup() {
    Text text = Text.of("$c^*$ of %s", "$x$ `y` %s \\input{z}");
    assertThat(text.plain()).isEqualTo("c* of $x$ `y` %s \\input{z}");
    assertThat(text.latex()).isEqualTo("$c^*$ of \\$x\\$ `y` \\%s \\textbackslash{}input\\{z\\}");
    assertThat(Terminal.paragraph("a\u001B[2Jb")).doesNotContain("\u001B");
  }

  @Test
  void boundsAreShortenedOutward() {
    Enclosure root =
        new Enclosure(new BigDecimal("1.41421356237309504"), new BigDecimal("1.41421356237309505"));
    assertThat(Numbers.brief(root, 5)).hasToString("[1.4142, 1.4143]");
    assertThat(
            Numbers.brief(new Enclosure(new BigDecimal("-1.2345678"), new BigDecimal("2.3456712"))))
        .hasToString("[-1.2346, 2.3457]");
    assertThat(Enclosure.text(Numbers.above(new BigDecimal("3.101e-7")))).isEqualTo("3.2e-7");
  }
}
