package org.wavecert.reports.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Xml;

/**
 * Horizontal bars from 0 to enclosures, as SVG. A bar is solid as far as its enclosure's near end,
 * and pale across it.
 */
public final class BarChart {
  private static final int WIDTH = 640;
  private static final int ROW = 24;
  private static final int LABELS = 150;

  /** Room for a value beside the longest bar. */
  private static final int VALUES = 75;

  private BarChart() {}

  public static byte[] svg(Map<String, Enclosure> bars, String axis) {
    double least =
        bars.values().stream().mapToDouble(e -> e.lo().doubleValue()).reduce(0, Math::min);
    double most =
        bars.values().stream().mapToDouble(e -> e.hi().doubleValue()).reduce(0, Math::max);
    double span = most > least ? most - least : 1;
    DoubleUnaryOperator x =
        value -> LABELS + VALUES + (WIDTH - LABELS - 2 * VALUES) * (value - least) / span;
    int bottom = ROW * bars.size() + 6;
    StringBuilder out =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"13\">",
                WIDTH,
                bottom + 26));
    out.append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
    int y = 6;
    for (Map.Entry<String, Enclosure> bar : bars.entrySet()) {
      double lo = bar.getValue().lo().doubleValue();
      double hi = bar.getValue().hi().doubleValue();
      boolean rising = lo + hi >= 0;
      String colour = rising ? "#1565b0" : "#c8530f";
      out.append(rectangle(x.applyAsDouble(lo), x.applyAsDouble(hi), y, colour, 0.35))
          .append(
              rectangle(
                  x.applyAsDouble(Math.min(0, hi)), x.applyAsDouble(Math.max(0, lo)), y, colour, 1))
          .append(label(LABELS, y + 13, "end", Words.shorten(bar.getKey())))
          .append(
              label(
                  rising ? x.applyAsDouble(hi) + 5 : x.applyAsDouble(lo) - 5,
                  y + 13,
                  rising ? "start" : "end",
                  Numbers.rounded(Math.abs(rising ? hi : lo) < 1e-9 ? 0 : rising ? hi : lo, 3)
                      .replace('-', '−')));
      y += ROW;
    }
    out.append(
            String.format(
                Locale.ROOT,
                "<path d=\"M%.1f 0V%d\" stroke=\"#333\"/>",
                x.applyAsDouble(0),
                bottom))
        .append(label((LABELS + WIDTH) / 2.0, bottom + 18, "middle", axis));
    return out.append("</svg>\n").toString().getBytes(UTF_8);
  }

  private static String rectangle(double from, double to, int y, String colour, double opacity) {
    return String.format(
        Locale.ROOT,
        "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"17\" fill=\"%s\" fill-opacity=\"%.2f\"/>",
        from,
        y,
        to - from,
        colour,
        opacity);
  }

  private static String label(double x, int y, String anchor, String text) {
    return String.format(
        Locale.ROOT,
        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>",
        x,
        y,
        anchor,
        Xml.escape(text));
  }
}
