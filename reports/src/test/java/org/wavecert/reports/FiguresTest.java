package org.wavecert.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.drawing.Drawing;
import org.wavecert.reports.drawing.Pgfplots;
import org.wavecert.reports.drawing.Scale;
import org.wavecert.reports.latex.Tex;
import org.wavecert.reports.proof.Discrepancy;

class FiguresTest {
  private static Plot plot() {
    return new Plot(Text.math("x"), Text.plain("</text><script>"), Text.EMPTY);
  }

  @Test
  void aLineIsClippedBrokenAtGapsAndThinned() {
    Plot plot =
        plot()
            .line(
                Text.EMPTY,
                new double[] {0, 1, 2, 4, 5, 6, 8},
                new double[] {0, 0.25, 0.5, 1.5, Double.NaN, 1, 0})
            .range(0, 1);
    assertThat(new Drawing(plot).paths(plot.curves().get(0)))
        .containsExactly(
            List.of(
                new Drawing.Point(0, 0), new Drawing.Point(0.25, 0.5), new Drawing.Point(0.375, 1)),
            List.of(new Drawing.Point(0.75, 1), new Drawing.Point(1, 0)));
    assertThat(Pgfplots.of(plot)).contains("(0,0)\n(2,0.5)\n(3,1)\n");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-320, 1e-200, 1, 1e200, 1.7e308, Double.NaN})
  void anySizeIsDrawn(double size) {
    Plot plot =
        plot().line(Text.plain("a"), new double[] {-size, size}, new double[] {size / 2, size});
    for (int pass = 0; pass < 2; pass++) {
      assertThat(plot.svg(true) + Pgfplots.of(plot))
          .doesNotContain("NaN", "Infinity", "not finite", "<script>");
      plot.logarithmic();
    }
  }

  @Test
  void aLogAxisHasRoundTicks() {
    assertThat(new Scale(-3.2, 0.1, true).ticks(6))
        .extracting(tick -> tick.label().latex())
        .containsExactly("$10^{-3}$", "$10^{-2}$", "$10^{-1}$", "$10^{0}$");
    assertThat(new Scale(0, 1, true).ticks(6))
        .extracting(tick -> tick.label().plain())
        .containsExactly("1", "2", "5", "10");
  }

  @Test
  void noCharacterReachesTexUnescaped() {
    for (int c = 0; c < 0x11000; c++) {
      String tex = Tex.escape(Character.toString(c));
      assertThat(tex.chars().allMatch(k -> k >= ' ' && k < 0x7f)).as(tex).isTrue();
    }
    assertThat(Tex.escape("ï I\u0332 λ₁ ％")).isEqualTo("\\\"{\\i} \\b{I} $\\lambda$$_1$ \\%");
  }

  @ParameterizedTest
  @CsvSource({
    "0.459, 0.260255, 0.260256, 76% too high",
    "0.57, 0.576949, 0.576950, a slip in the last digit: 1.2% too low",
    "5.0272, 5.0273911, 5.0273912, a slip in the last digit: 0.0038% too low",
    "2, 3.2, 3.2, 38% too low",
    "3, 1, 1.9, at least 57% too high",
    "0.5, 0, 0, 0.5 too high",
    "1, 0.5, 2, ''"
  })
  void anErrorIsSized(BigDecimal printed, BigDecimal lo, BigDecimal hi, String words) {
    assertThat(Discrepancy.of(printed, new Enclosure(lo, hi))).isEqualTo(words);
  }
}
