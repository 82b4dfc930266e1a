package org.wavecert.reports.drawing;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Text;

/** A heat map in SVG, with its bar of colours. */
public final class HeatMapSvg {
  private HeatMapSvg() {}

  public static String of(HeatMap map, Text caption, int width) {
    List<Scale.Tick> ticks = map.range().ticks(6);
    Svg svg =
        new Svg(
            width,
            width == PlotSvg.NARROW ? 240 : 360,
            56 + (int) Svg.widest(ticks),
            map.across(),
            map.up());
    svg.add("<rect " + svg.frame() + " fill=\"#d9d9d9\"/>\n");
    svg.add(image(svg.frame(), HeatMap.png(map.values(), map.range(), 1)));
    StringBuilder contour = new StringBuilder();
    for (List<Drawing.Point> piece : map.level()) {
      contour
          .append('M')
          .append(svg.point(piece.get(0).x(), piece.get(0).y()))
          .append('L')
          .append(svg.point(piece.get(1).x(), piece.get(1).y()));
    }
    svg.path(
        contour.toString(),
        "id=\"contour\" fill=\"none\" stroke=\"#b3261e\" stroke-width=\"2.5\" stroke-linecap=\"round\"");
    svg.axes(map.x().label(), map.y().label());

    double[][] ramp = new double[64][];
    Arrays.setAll(ramp, k -> new double[] {k});
    String bar = svg.box(svg.x(1) + 12, 14);
    svg.add(image(bar, HeatMap.png(ramp, new Scale(0, 63, false), 1)));
    svg.add("<rect " + bar + " fill=\"none\" stroke=\"#777\"/>\n");
    ticks.forEach(
        tick ->
            svg.add(
                new SvgText(tick.label()).at(svg.x(1) + 31, svg.y(tick.at()) + 4, "start", "")));
    svg.upright(map.label(), width - 5);
    return svg.finish(caption);
  }

  private static String image(String box, byte[] png) {
    return "<image "
        + box
        + " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png)
        + "\"/>\n";
  }
}
