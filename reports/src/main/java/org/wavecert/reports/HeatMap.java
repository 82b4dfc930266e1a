package org.wavecert.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A picture of values on a grid, in SVG. Larger is darker, so it reads without colour.
 *
 * @param values by row from the bottom, then by column; a NaN is left hatched
 * @param contour as many values, whose level 0 is drawn as a line; or none
 */
public record HeatMap(Axis x, Axis y, String label, double[][] values, double[][] contour) {
  /** The values of the first and the last cell. */
  public record Axis(String label, double from, double to, boolean log) {}

  private static final int LEFT = 76;
  private static final int TOP = 28;
  private static final int WIDTH = 590;
  private static final int HEIGHT = 360;
  private static final int[] RAMP = {0xfdf6d8, 0xb5dfb0, 0x4db3bd, 0x2668ab, 0x131c55};

  public Block picture(String file, Text caption) {
    var range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most =
        range.getMax() > least ? range.getMax() : least + Math.max(1e-300, Math.abs(least));
    StringBuilder svg = new StringBuilder();
    svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 440" width="780" height="440" \
        font-family="system-ui, sans-serif" font-size="12" fill="#333">
        <pattern id="none" width="7" height="7" patternUnits="userSpaceOnUse" \
        patternTransform="rotate(45)"><path d="M0 0V7" stroke="#bbb" stroke-width="2"/></pattern>
        """);
    svg.append(frame(LEFT, WIDTH, "url(#none)")).append(image(values, least, most, LEFT, WIDTH));
    double[][] bar = new double[64][];
    Arrays.setAll(bar, k -> new double[] {k});
    svg.append(image(bar, 0, 63, LEFT + WIDTH + 22, 14));
    svg.append(frame(LEFT, WIDTH, "none")).append(frame(LEFT + WIDTH + 22, 14, "none"));
    svg.append(level());
    ticks(x, values[0].length)
        .forEach(
            (at, name) -> {
              svg.append(line(LEFT + at * WIDTH, TOP + HEIGHT, 0, 4));
              svg.append(text(LEFT + at * WIDTH, TOP + HEIGHT + 18, "middle", name));
            });
    ticks(y, values.length)
        .forEach(
            (at, name) -> {
              svg.append(line(LEFT, TOP + (1 - at) * HEIGHT, -4, 0));
              svg.append(text(LEFT - 8, TOP + (1 - at) * HEIGHT + 4, "end", name));
            });
    if (range.getCount() > 0) {
      ticks(new Axis(label, least, most, false), 64)
          .forEach(
              (at, name) ->
                  svg.append(text(LEFT + WIDTH + 42, TOP + (1 - at) * HEIGHT + 4, "start", name)));
    }
    svg.append(text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 42, "middle", x.label()));
    svg.append(text(LEFT - 20, TOP - 12, "start", y.label()));
    svg.append(text(LEFT + WIDTH + 22, TOP - 12, "start", label));
    return new Block.Picture(file, svg.append("</svg>\n").toString().getBytes(UTF_8), caption);
  }

  /** Round values, by the fraction of the side at which they stand. */
  private static Map<Double, String> ticks(Axis axis, int cells) {
    double from = axis.log() ? Math.log10(axis.from()) : axis.from();
    double to = axis.log() ? Math.log10(axis.to()) : axis.to();
    double rough = Math.abs(to - from) / 7;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    step = axis.log() && rough > 0.28 ? Math.ceil(step) : step;
    Map<Double, String> ticks = new TreeMap<>();
    double first = Math.ceil(Math.min(from, to) / step - 1e-9);
    for (int k = 0; k < 9 && (first + k) * step <= Math.max(from, to) + 1e-9 * step; k++) {
      double at = (first + k) * step;
      ticks.put(
          (0.5 + (at - from) / (to - from) * (cells - 1)) / cells,
          axis.log() ? Numbers.rounded(Math.pow(10, at), 3) : Numbers.rounded(at, 10));
    }
    return ticks;
  }

  /** Marching squares, between the cells' centres. */
  private String level() {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i + 1 < contour.length; i++) {
      for (int j = 0; j + 1 < contour[i].length; j++) {
        int[][] corners = {{i, j}, {i, j + 1}, {i + 1, j + 1}, {i + 1, j}, {i, j}};
        List<String> crossings = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
          int[] p = corners[k];
          int[] q = corners[k + 1];
          double a = contour[p[0]][p[1]];
          double b = contour[q[0]][q[1]];
          if ((a > 0 && b <= 0) || (a <= 0 && b > 0)) {
            double column = 0.5 + p[1] + (q[1] - p[1]) * a / (a - b);
            double row = 0.5 + p[0] + (q[0] - p[0]) * a / (a - b);
            crossings.add(
                String.format(
                    Locale.ROOT,
                    "%.1f %.1f",
                    LEFT + WIDTH * column / contour[i].length,
                    TOP + HEIGHT * (1 - row / contour.length)));
          }
        }
        for (int k = 0; k + 1 < crossings.size(); k += 2) {
          path.append('M').append(crossings.get(k)).append('L').append(crossings.get(k + 1));
        }
      }
    }
    return "<path id=\"contour\" fill=\"none\" stroke=\"#b3261e\" stroke-width=\"2.5\" stroke-linecap=\"round\" d=\""
        + path
        + "\"/>\n";
  }

  private static String image(double[][] rows, double least, double most, int left, int width) {
    int[][] pixels = new int[rows.length][];
    Arrays.setAll(
        pixels,
        i ->
            Arrays.stream(rows[rows.length - 1 - i])
                .mapToInt(
                    value -> Double.isFinite(value) ? colour((value - least) / (most - least)) : 0)
                .toArray());
    return String.format(
        Locale.ROOT,
        "<image x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" preserveAspectRatio=\"none\""
            + " style=\"image-rendering:pixelated\" href=\"data:image/png;base64,%s\"/>\n",
        left,
        TOP,
        width,
        HEIGHT,
        Base64.getEncoder().encodeToString(Png.of(pixels)));
  }

  private static int colour(double fraction) {
    double at = fraction * (RAMP.length - 1);
    int k = Math.min((int) at, RAMP.length - 2);
    int argb = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[k] >> shift) & 0xff;
      int to = (RAMP[k + 1] >> shift) & 0xff;
      argb |= (int) Math.round(from + (to - from) * (at - k)) << shift;
    }
    return argb;
  }

  private static String frame(int left, int width, String fill) {
    return String.format(
        Locale.ROOT,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" stroke=\"#777\"/>\n",
        left,
        TOP,
        width,
        HEIGHT,
        fill);
  }

  private static String line(double x, double y, int dx, int dy) {
    return String.format(
        Locale.ROOT, "<path d=\"M%.1f %.1fl%d %d\" stroke=\"#777\"/>\n", x, y, dx, dy);
  }

  private static String text(double x, double y, String anchor, String content) {
    return String.format(
        Locale.ROOT,
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
        x,
        y,
        anchor,
        Xml.escape(content));
  }
}
