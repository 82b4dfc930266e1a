package org.wavecert.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.reports.drawing.Drawing;
import org.wavecert.reports.drawing.HeatMapSvg;
import org.wavecert.reports.drawing.PlotSvg;
import org.wavecert.reports.drawing.Png;
import org.wavecert.reports.drawing.Scale;

/**
 * A picture of values on a grid. Larger is darker, so it reads without colour.
 *
 * @param values by row from the bottom, then by column; a NaN is left blank
 * @param contour as many values, whose level 0 is drawn as a line; or none
 */
public record HeatMap(Axis x, Axis y, Text label, double[][] values, double[][] contour) {
  /** The values of the first and the last cell. */
  public record Axis(Text label, double from, double to, boolean log) {
    /** From the edge of the first cell to that of the last. */
    Scale scale(int cells) {
      double first = log ? Math.log10(from) : from;
      double last = log ? Math.log10(to) : to;
      double half =
          first == last
              ? Math.max(0.5, Math.abs(first) / 2)
              : (last - first) / (2 * Math.max(1, cells - 1));
      return new Scale(first - half, last + half, log);
    }
  }

  public static final List<Integer> RAMP =
      List.of(0xfdf6d8, 0xb5dfb0, 0x4db3bd, 0x2668ab, 0x131c55);

  /** A PDF viewer may blur an image, so a cell has enough pixels to keep its edges. */
  private static final int PIXELS = 300;

  /** {@code file} ends in .svg. */
  public Block picture(String file, Text caption) {
    return new Block.Picture(
        file,
        HeatMapSvg.of(this, caption, PlotSvg.WIDE).getBytes(UTF_8),
        caption,
        Optional.of(this));
  }

  public Scale across() {
    return x.scale(values[0].length);
  }

  public Scale up() {
    return y.scale(values.length);
  }

  public Scale range() {
    return Scale.around(Arrays.stream(values).flatMapToDouble(Arrays::stream), false, 0);
  }

  /** The contour's segments in the unit square, by marching squares between the cells' centres. */
  public List<List<Drawing.Point>> level() {
    List<List<Drawing.Point>> segments = new ArrayList<>();
    for (int i = 0; i + 1 < contour.length; i++) {
      for (int j = 0; j + 1 < contour[i].length; j++) {
        int[][] corners = {{i, j}, {i, j + 1}, {i + 1, j + 1}, {i + 1, j}, {i, j}};
        List<Drawing.Point> crossings = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
          int[] p = corners[k];
          int[] q = corners[k + 1];
          double a = contour[p[0]][p[1]];
          double b = contour[q[0]][q[1]];
          if (((a > 0 && b <= 0) || (a <= 0 && b > 0)) && Double.isFinite(a - b)) {
            double column = 0.5 + p[1] + (q[1] - p[1]) * a / (a - b);
            double row = 0.5 + p[0] + (q[0] - p[0]) * a / (a - b);
            crossings.add(new Drawing.Point(column / contour[i].length, row / contour.length));
          }
        }
        for (int k = 0; k + 1 < crossings.size(); k += 2) {
          segments.add(crossings.subList(k, k + 2));
        }
      }
    }
    return segments;
  }

  public byte[] png() {
    return png(values, range(), PIXELS);
  }

  /** With a pixel for each cell, or more if a side would have fewer than about {@code side}. */
  public static byte[] png(double[][] rows, Scale range, int side) {
    int high = Math.max(1, side / rows.length);
    int wide = Math.max(1, side / rows[0].length);
    int[][] pixels = new int[rows.length * high][rows[0].length * wide];
    for (int i = 0; i < pixels.length; i++) {
      double[] row = rows[rows.length - 1 - i / high];
      Arrays.setAll(
          pixels[i],
          j -> Double.isFinite(row[j / wide]) ? colour(range.fraction(row[j / wide])) : 0);
    }
    return Png.of(pixels);
  }

  private static int colour(double fraction) {
    double at = Math.max(0, Math.min(1, fraction)) * (RAMP.size() - 1);
    int k = Math.min((int) at, RAMP.size() - 2);
    int argb = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP.get(k) >> shift) & 0xff;
      int to = (RAMP.get(k + 1) >> shift) & 0xff;
      argb |= (int) Math.round(from + (to - from) * (at - k)) << shift;
    }
    return argb;
  }
}
