package org.wavecert.reports.drawing;

import java.util.List;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;

/** A plot in SVG, for a report and as a file. */
public final class PlotSvg {
  public static final int WIDE = 780;
  public static final int NARROW = 380;

  private PlotSvg() {}

  public static String of(Plot plot, int width) {
    Drawing drawing = new Drawing(plot);
    Svg svg = new Svg(width, width == NARROW ? 190 : 290, 16, drawing.x, drawing.y);
    svg.grid();
    for (Plot.Curve curve : plot.curves()) {
      StringBuilder steps = new StringBuilder();
      for (List<Drawing.Point> path : drawing.paths(curve)) {
        for (int k = 0; k < path.size(); k++) {
          boolean dot = curve.stroke() == Plot.Stroke.POINTS;
          steps
              .append(k == 0 || dot ? 'M' : 'L')
              .append(svg.point(path.get(k).x(), path.get(k).y()))
              .append(dot ? "h0.1" : "");
        }
        steps.append(curve.stroke() == Plot.Stroke.BAND ? "Z" : "");
      }
      svg.path(steps.toString(), "class=\"curve\" " + style(curve));
    }
    svg.axes(plot.xLabel(), plot.yLabel());
    for (int k = 0; k < plot.rules().size(); k++) {
      Plot.Rule rule = plot.rules().get(k);
      int row = k % 2;
      drawing.place(rule).ifPresent(at -> rule(svg, rule, at, row));
    }
    for (Plot.Mark mark : plot.marks()) {
      Drawing.Point p = drawing.at(mark.x(), mark.y());
      if (p.isInside()) {
        svg.path(
            "M" + svg.point(p.x(), p.y()) + "h0.1",
            "stroke=\"#222\" stroke-width=\"8\" stroke-linecap=\"round\"");
        svg.add(new SvgText(mark.label()).haloed(svg.x(p.x()), svg.y(p.y()) + 20, "middle", ""));
      }
    }
    legend(svg, plot, width);
    return svg.finish(plot.caption());
  }

  private static String style(Plot.Curve curve) {
    String stroke = "stroke=\"" + curve.rgb() + "\" stroke-linejoin=\"round\" ";
    return stroke
        + switch (curve.stroke()) {
          case BAND -> "fill=\"" + curve.rgb() + "\" fill-opacity=\"0.2\"";
          case POINTS -> "stroke-width=\"5\" stroke-linecap=\"round\"";
          case SOLID -> "fill=\"none\" stroke-width=\"1.8\"";
          case DASHED, DOTTED, DASH_DOT ->
              "fill=\"none\" stroke-width=\"1.8\" stroke-dasharray=\"" + curve.dashes() + "\"";
        };
  }

  private static void rule(Svg svg, Plot.Rule rule, double at, int row) {
    String colour = rule.alarm() ? "#b3261e" : "#555";
    svg.path(
        rule.vertical()
            ? "M" + svg.point(at, 0) + "L" + svg.point(at, 1)
            : "M" + svg.point(0, at) + "L" + svg.point(1, at),
        "stroke=\""
            + colour
            + "\""
            + (rule.alarm()
                ? " stroke-width=\"2\" data-alarm=\"true\""
                : rule.vertical() ? " stroke-dasharray=\"3 3\"" : ""));
    boolean leftward = rule.vertical() && at > 0.6;
    svg.add(
        new SvgText(Text.plain(rule.label()))
            .haloed(
                svg.x(rule.vertical() ? at : 0) + (leftward ? -5 : 5),
                rule.vertical() ? svg.y(1) + 16 + 15 * row : svg.y(at) + (at > 0.9 ? 14 : -4),
                leftward ? "end" : "start",
                " fill=\"" + colour + "\""));
  }

  private static void legend(Svg svg, Plot plot, int width) {
    double x = width;
    double y = 0;
    for (Plot.Curve curve : plot.curves()) {
      if (curve.isLabelled()) {
        SvgText label = new SvgText(curve.label());
        if (x + 36 + label.width() > width) {
          x = svg.x(0);
          y = svg.newLine();
        }
        String sample =
            switch (curve.stroke()) {
              case BAND -> "m0 -5h30v10h-30Z";
              case POINTS -> "m15 0h0.1";
              case SOLID, DASHED, DOTTED, DASH_DOT -> "h30";
            };
        svg.path("M" + Svg.number(x) + " " + Svg.number(y - 4) + sample, style(curve));
        svg.add(label.at(x + 36, y, "start", ""));
        x += 54 + label.width();
      }
    }
  }
}
