package org.wavecert.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavecert.reports.drawing.PlotSvg;

/**
 * A chart, described once and drawn in SVG and by pgfplots. Curves differ in their dashes as well
 * as in colour.
 */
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

    public boolean isLabelled() {
      return !label.spans().isEmpty();
    }
  }

  /** A labelled line across the plot. */
  public record Rule(boolean vertical, double at, String label, boolean alarm) {}

  /** A dot, with a label under it. */
  public record Mark(double x, double y, Text label) {}

  private final Text xLabel;
  private final Text yLabel;
  private final Text caption;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private String name = "figure";
  private boolean logarithmicInX;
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

  public Plot logarithmicInX() {
    logarithmicInX = true;
    return this;
  }

  public Plot mark(double x, double y, Text label) {
    marks.add(new Mark(x, y, label));
    return this;
  }

  /** The stem of its files. */
  public Plot named(String stem) {
    name = stem;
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

  public String name() {
    return name;
  }

  public List<Mark> marks() {
    return Collections.unmodifiableList(marks);
  }

  public boolean isLogarithmic() {
    return logarithmic;
  }

  public boolean isLogarithmicInX() {
    return logarithmicInX;
  }

  /** Empty unless the vertical axis is fixed. */
  public double[] range() {
    return range;
  }

  /** As wide as a page, or else as a phone. Every label in it is escaped. */
  public String svg(boolean wide) {
    return PlotSvg.of(this, wide ? PlotSvg.WIDE : PlotSvg.NARROW);
  }
}
