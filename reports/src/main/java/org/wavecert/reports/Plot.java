package org.wavecert.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wavecert.formats.JsonWriter;

/** A chart, which the browser draws. Curves differ in their dashes as well as in colour. */
public final class Plot implements Block {
  /** How a curve is drawn. */
  public enum Stroke {
    SOLID(""),
    DASHED("8 5"),
    DOTTED("2 4"),
    DASH_DOT("10 4 2 4"),
    POINTS("0 9"),
    /** The region between two curves. */
    BAND("");

    private final String dashes;

    Stroke(String dashes) {
      this.dashes = dashes;
    }

    /** A different line for each of several curves. */
    public static Stroke of(int index) {
      return values()[index % 4];
    }
  }

  /**
   * {@code x} increases. A value that is not finite leaves a gap. Only a band has a {@code top}.
   */
  public record Curve(Text label, Stroke stroke, int colour, double[] x, double[] y, double[] top) {
    /** From a palette that the common kinds of colour blindness can tell apart. */
    public String rgb() {
      List<String> palette =
          List.of("#0b5cad", "#c2500a", "#00795c", "#8d3f96", "#333333", "#9a7400");
      return palette.get(colour % palette.size());
    }

    public String dashes() {
      return stroke.dashes;
    }
  }

  /** A labelled line across the plot. */
  public record Rule(boolean vertical, double at, String label, boolean alarm) {}

  private final Text xLabel;
  private final Text yLabel;
  private final Text caption;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private boolean logarithmic;
  private boolean half;
  private double[] range = {};

  public Plot(Text xLabel, Text yLabel, Text caption) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.caption = caption;
  }

  /** In the next colour and dashes. */
  public Plot line(Text label, double[] x, double[] y) {
    return line(label, x, y, Stroke.of(curves.size()), curves.size());
  }

  public Plot line(Text label, double[] x, double[] y, Stroke stroke, int colour) {
    curves.add(new Curve(label, stroke, colour, x, y, new double[0]));
    return this;
  }

  public Plot band(Text label, double[] x, double[] lower, double[] upper, int colour) {
    curves.add(new Curve(label, Stroke.BAND, colour, x, lower, upper));
    return this;
  }

  public Plot horizontal(double y, String label) {
    rules.add(new Rule(false, y, label, false));
    return this;
  }

  public Plot vertical(double x, String label) {
    rules.add(new Rule(true, x, label, false));
    return this;
  }

  /** Marks the place at which something fails. */
  public Plot failure(double x, String label) {
    rules.add(new Rule(true, x, label, true));
    return this;
  }

  /** A logarithmic vertical axis. */
  public Plot logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Half as wide, so that two stand side by side. */
  public Plot half() {
    half = true;
    return this;
  }

  /** Fixes the vertical axis. */
  public Plot range(double from, double to) {
    range = new double[] {from, to};
    return this;
  }

  public Text xLabel() {
    return xLabel;
  }

  public Text yLabel() {
    return yLabel;
  }

  public Text caption() {
    return caption;
  }

  public List<Curve> curves() {
    return Collections.unmodifiableList(curves);
  }

  public List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  public boolean isHalf() {
    return half;
  }

  /** The numbers, for report.js. Labels are not here: they reach the page through the template. */
  public String json() {
    List<Object> drawn = new ArrayList<>();
    for (Curve curve : curves) {
      List<Integer> dash =
          Pattern.compile("\\d+")
              .matcher(curve.dashes())
              .results()
              .map(n -> Integer.valueOf(n.group()))
              .toList();
      drawn.add(
          new TreeMap<>(
              Map.of(
                  "colour",
                  curve.rgb(),
                  "points",
                  curve.stroke() == Stroke.POINTS,
                  "dash",
                  dash,
                  "x",
                  curve.x(),
                  "y",
                  shortened(curve.y()),
                  "top",
                  shortened(curve.top()))));
    }
    return JsonWriter.compact(
        new TreeMap<>(Map.of("log", logarithmic, "range", range, "curves", drawn)));
  }

  /** Seven digits are more than a picture shows, at half the size. */
  private static double[] shortened(double[] values) {
    return Arrays.stream(values)
        .map(
            x ->
                Math.abs(x) > 1e-30 && Math.abs(x) < 1e30
                    ? Double.parseDouble(Float.toString((float) x))
                    : x)
        .toArray();
  }
}
