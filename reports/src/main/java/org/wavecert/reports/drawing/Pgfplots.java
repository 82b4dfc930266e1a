package org.wavecert.reports.drawing;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.wavecert.certificates.Lists;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;

/** A figure as a tikzpicture, which needs the package pgfplots alone. */
public final class Pgfplots {
  /** TeX looks for a file from the main document. Before 2020, LaTeX had no CurrentFilePath. */
  private static final String FIND_IMAGE =
      """
      \\begingroup\\providecommand{\\CurrentFilePath}{paper}%
      \\edef\\wavecertcells{\\CurrentFilePath/IMAGE}%
      \\IfFileExists{\\wavecertcells}{}{\\def\\wavecertcells{IMAGE}}%
      """;

  private final StringBuilder out = new StringBuilder();
  private final Scale x;
  private final Scale y;

  private Pgfplots(Scale x, Scale y) {
    this.x = x;
    this.y = y;
  }

  public static String of(Plot plot) {
    Drawing drawing = new Drawing(plot);
    Pgfplots figure = new Pgfplots(drawing.x, drawing.y);
    figure.open(
        plot.xLabel(),
        plot.yLabel(),
        "grid=major, grid style={black!8}, legend cell align=left, legend columns=2,\n"
            + "  legend style={at={(0.5,0)}, yshift=-3.4em, anchor=north, draw=none, font=\\small, column sep=0.5em}");
    plot.curves().forEach(curve -> figure.curve(curve, drawing.paths(curve)));
    plot.rules().forEach(rule -> drawing.place(rule).ifPresent(at -> figure.rule(rule, at)));
    for (Plot.Mark mark : plot.marks()) {
      Drawing.Point p = drawing.at(mark.x(), mark.y());
      if (p.isInside()) {
        figure.line(
            "\\node[circle, fill, inner sep=1.6pt, label={[font=\\small]below:{"
                + mark.label().latex()
                + "}}] at "
                + figure.place(p.x(), p.y())
                + " {};");
      }
    }
    return figure.close();
  }

  /** {@code image} is the PNG of the cells, beside this source. */
  public static String of(HeatMap map, String image) {
    Pgfplots figure = new Pgfplots(map.across(), map.up());
    Scale values = map.range();
    String colours =
        HeatMap.RAMP.stream()
            .map(c -> "rgb255=(" + (c >> 16) + "," + ((c >> 8) & 0xff) + "," + (c & 0xff) + ")")
            .collect(Collectors.joining(" "));
    figure.open(
        map.x().label(),
        map.y().label(),
        "axis on top, axis background/.style={fill=black!15}, colormap={wavecert}{"
            + colours
            + "},\n"
            + "  colorbar, point meta min=0, point meta max=1, colorbar style={ylabel near ticks, ylabel={"
            + map.label().latex()
            + "},\n  "
            + ticks("y", values, Pgfplots::decimal)
            + "}");
    figure.line(
        "\\addplot graphics[xmin="
            + coordinate(figure.x, 0)
            + ", xmax="
            + coordinate(figure.x, 1)
            + ", ymin="
            + coordinate(figure.y, 0)
            + ", ymax="
            + coordinate(figure.y, 1)
            + "] {\\wavecertcells};");
    for (List<Drawing.Point> piece : map.level()) {
      figure.line(
          "\\draw[red!70!black, very thick, line cap=round] "
              + figure.place(piece.get(0).x(), piece.get(0).y())
              + " -- "
              + figure.place(piece.get(1).x(), piece.get(1).y())
              + ";");
    }
    return FIND_IMAGE.replace("IMAGE", image) + figure.close().strip() + "\\endgroup\n";
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  private void open(Text xLabel, Text yLabel, String options) {
    line(
        "\\begin{tikzpicture}\n\\begin{axis}[width=0.8\\linewidth, height=0.48\\linewidth, scaled ticks=false,");
    line("  tick label style={font=\\small}, ylabel near ticks, xlabel near ticks,");
    line(axis("x", x, xLabel));
    line(axis("y", y, yLabel));
    line("  " + options + "]");
  }

  private String close() {
    return out + "\\end{axis}\n\\end{tikzpicture}\n";
  }

  private static String axis(String name, Scale scale, Text label) {
    return "  "
        + name
        + "label={"
        + label.latex()
        + "}, "
        + (scale.log() && isTame(scale) ? name + "mode=log, " : "")
        + name
        + "min="
        + coordinate(scale, 0)
        + ", "
        + name
        + "max="
        + coordinate(scale, 1)
        + ",\n  "
        + ticks(name, scale, at -> coordinate(scale, at))
        + ",";
  }

  private static String ticks(String name, Scale scale, DoubleFunction<String> place) {
    List<Scale.Tick> ticks = scale.ticks(Svg.widest(scale.ticks(7)) > 45 ? 4 : 7);
    return name
        + "tick={"
        + String.join(",", Lists.map(ticks, t -> place.apply(t.at())))
        + "}, "
        + name
        + "ticklabels={"
        + String.join(",", Lists.map(ticks, t -> "{" + t.label().latex() + "}"))
        + "}";
  }

  /**
   * Whether TeX's arithmetic can take the values. If not, it gets fractions of the axis, with the
   * true labels.
   */
  private static boolean isTame(Scale scale) {
    double size = Math.max(Math.abs(scale.from()), Math.abs(scale.to()));
    double span = scale.to() - scale.from();
    return scale.log()
        ? size < 100 && span > 0.5
        : size > 1e-12 && size < 1e12 && span > 0.01 * size;
  }

  private static String coordinate(Scale scale, double fraction) {
    double value = isTame(scale) ? scale.value(fraction) : fraction;
    double size = isTame(scale) ? scale.to() - scale.from() : 1;
    return decimal(!(scale.log() && isTame(scale)) && Math.abs(value) < 1e-7 * size ? 0 : value);
  }

  private static String decimal(double value) {
    return Numbers.rounded(value, 6);
  }

  private String pair(double across, double up) {
    return coordinate(x, across) + "," + coordinate(y, up);
  }

  private String place(double across, double up) {
    return "(axis cs:" + pair(across, up) + ")";
  }

  private void curve(Plot.Curve curve, List<List<Drawing.Point>> paths) {
    int rgb = Integer.parseInt(curve.rgb().substring(1), 16);
    String style =
        "color={rgb,255:red,"
            + (rgb >> 16)
            + ";green,"
            + ((rgb >> 8) & 0xff)
            + ";blue,"
            + (rgb & 0xff)
            + "}, "
            + switch (curve.stroke()) {
              case SOLID -> "thick";
              case DASHED -> "thick, dashed";
              case DOTTED -> "thick, dotted";
              case DASH_DOT -> "thick, dashdotted";
              case POINTS -> "only marks, mark=*, mark size=1.2pt";
              case BAND -> "fill, fill opacity=0.2, area legend";
            };
    for (int k = 0; k < paths.size(); k++) {
      boolean listed = k == 0 && curve.isLabelled();
      line("\\addplot[" + style + (listed ? "" : ", forget plot") + "] coordinates {");
      paths.get(k).forEach(p -> line("(" + pair(p.x(), p.y()) + ")"));
      line(curve.stroke() == Plot.Stroke.BAND ? "} -- cycle;" : "};");
      if (listed) {
        // The inner braces hide a \to from the list macros of pgfplots.
        line("\\addlegendentry{{" + curve.label().latex() + "}}");
      }
    }
  }

  private void rule(Plot.Rule rule, double at) {
    String style =
        rule.alarm()
            ? "red!70!black, thick"
            : rule.vertical() ? "black!65, densely dashed" : "black!65";
    String anchor =
        rule.vertical()
            ? (at > 0.6 ? "north east" : "north west")
            : at > 0.9 ? "north west" : "south west";
    line(
        "\\draw["
            + style
            + "] "
            + (rule.vertical()
                ? place(at, 0) + " -- " + place(at, 1)
                : place(1, at) + " -- " + place(0, at))
            + " node[anchor="
            + anchor
            + ", font=\\small] {"
            + Tex.escape(rule.label())
            + "};");
  }
}
