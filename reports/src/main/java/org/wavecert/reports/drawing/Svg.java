package org.wavecert.reports.drawing;

import java.util.List;
import org.wavecert.reports.Text;
import org.wavecert.reports.Xml;

/** An SVG picture with a framed area and two axes. Places in that area are fractions of it. */
final class Svg {
  private static final int TOP = 10;

  private final StringBuilder body = new StringBuilder();
  private final int width;
  private final double left;
  private final double across;
  private final double up;
  private final List<Scale.Tick> xTicks;
  private final List<Scale.Tick> yTicks;
  private double height;

  /** {@code right} is the room beside the frame. */
  Svg(int width, int up, int right, Scale x, Scale y) {
    this.width = width;
    this.up = up;
    yTicks = y.ticks(up / 30);
    left = 30 + Math.max(20, widest(yTicks));
    across = width - left - right;
    xTicks = x.ticks(Math.max(2, (int) (across / Math.max(55, 20 + widest(x.ticks(8))))));
    height = TOP + up + 46;
  }

  static double widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> new SvgText(tick.label()).width()).max().orElse(0);
  }

  /** To a tenth of a pixel. */
  static String number(double value) {
    return Double.toString(Math.round(10 * value) / 10.0);
  }

  double x(double fraction) {
    return left + fraction * across;
  }

  double y(double fraction) {
    return TOP + (1 - fraction) * up;
  }

  String point(double x, double y) {
    return number(x(x)) + " " + number(y(y));
  }

  /** The attributes of a box as high as the frame. */
  String box(double from, double wide) {
    return "x=\""
        + number(from)
        + "\" y=\""
        + TOP
        + "\" width=\""
        + number(wide)
        + "\" height=\""
        + number(up)
        + "\"";
  }

  String frame() {
    return box(left, across);
  }

  void add(String element) {
    body.append(element);
  }

  void path(String steps, String attributes) {
    add("<path " + attributes + " d=\"" + steps + "\"/>\n");
  }

  void grid() {
    StringBuilder steps = new StringBuilder();
    xTicks.forEach(
        t -> steps.append('M').append(point(t.at(), 0)).append('L').append(point(t.at(), 1)));
    yTicks.forEach(
        t -> steps.append('M').append(point(0, t.at())).append('L').append(point(1, t.at())));
    path(steps.toString(), "stroke=\"#ebebeb\"");
  }

  void axes(Text xLabel, Text yLabel) {
    add("<rect " + frame() + " fill=\"none\" stroke=\"#777\"/>\n");
    for (Scale.Tick tick : xTicks) {
      SvgText label = new SvgText(tick.label());
      path("M" + point(tick.at(), 0) + "v4", "stroke=\"#777\"");
      add(label.at(Math.min(x(tick.at()), width - label.width() / 2), y(0) + 18, "middle", ""));
    }
    for (Scale.Tick tick : yTicks) {
      path("M" + point(0, tick.at()) + "h-4", "stroke=\"#777\"");
      add(new SvgText(tick.label()).at(left - 7, y(tick.at()) + 4, "end", ""));
    }
    add(new SvgText(xLabel).at(x(0.5), y(0) + 38, "middle", ""));
    upright(yLabel, 14);
  }

  /** A label that reads upwards. */
  void upright(Text label, double x) {
    add(new SvgText(label).at(-y(0.5), x, "middle", " transform=\"rotate(-90)\""));
  }

  /** Adds a line below all else, and returns its baseline. */
  double newLine() {
    height += 19;
    return height - 7;
  }

  String finish(Text title) {
    return document(width, Math.round(height), title, body);
  }

  static String document(int width, long high, Text title, CharSequence body) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" viewBox=\"0 0 "
        + width
        + " "
        + high
        + "\" width=\""
        + width
        + "\" height=\""
        + high
        + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#222\">\n<title>"
        + Xml.escape(title.plain())
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + body
        + "</svg>\n";
  }
}
