package org.wavecert.reports.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.reports.Plot;

/**
 * A plot laid out in the unit square, clipped and thinned. SVG and pgfplots both draw from this.
 */
public final class Drawing {
  /** A point is left out if the line without it passes this near. */
  private static final double UNSEEN = 4e-4;

  public record Point(double x, double y) {
    boolean isInside() {
      return x > -1e-9 && x < 1 + 1e-9 && y > -1e-9 && y < 1 + 1e-9;
    }
  }

  final Scale x;
  final Scale y;

  public Drawing(Plot plot) {
    x =
        Scale.around(
            plot.curves().stream().flatMapToDouble(c -> Arrays.stream(c.x())),
            plot.isLogarithmicInX(),
            plot.curves().stream().allMatch(c -> c.stroke() == Plot.Stroke.POINTS) ? 0.03 : 0);
    DoubleStream heights =
        DoubleStream.concat(
            plot.curves().stream()
                .flatMapToDouble(
                    c -> DoubleStream.concat(Arrays.stream(c.y()), Arrays.stream(c.top()))),
            plot.rules().stream().filter(rule -> !rule.vertical()).mapToDouble(Plot.Rule::at));
    y =
        plot.range().length == 0
            ? Scale.around(heights, plot.isLogarithmic(), 0.06)
            : Scale.around(Arrays.stream(plot.range()), plot.isLogarithmic(), 0);
  }

  Point at(double across, double up) {
    return new Point(x.fraction(across), y.fraction(up));
  }

  /** How far along its axis a rule stands; empty if it is out of sight. */
  OptionalDouble place(Plot.Rule rule) {
    double at = (rule.vertical() ? x : y).fraction(rule.at());
    return new Point(at, at).isInside() ? OptionalDouble.of(at) : OptionalDouble.empty();
  }

  /** The pieces of a line, the outlines of a band, or one list of dots. */
  public List<List<Point>> paths(Plot.Curve curve) {
    boolean band = curve.stroke() == Plot.Stroke.BAND;
    List<List<Point>> paths = new ArrayList<>();
    List<Point> lower = new ArrayList<>();
    List<Point> upper = new ArrayList<>();
    for (int k = 0; k <= curve.x().length; k++) {
      if (k < curve.x().length) {
        Point low = at(curve.x()[k], curve.y()[k]);
        Point high = band ? at(curve.x()[k], curve.top()[k]) : low;
        if (Double.isFinite(low.x() + low.y() + high.y())) {
          lower.add(low);
          upper.add(high);
          continue;
        }
      }
      if (curve.stroke() == Plot.Stroke.POINTS) {
        continue;
      }
      if (band && !lower.isEmpty()) {
        Collections.reverse(upper);
        paths.add(
            Stream.of(lower, upper)
                .flatMap(edge -> thinned(Lists.map(cut(edge), Drawing::clamped)).stream())
                .toList());
      } else {
        paths.addAll(visible(cut(lower)));
      }
      lower.clear();
      upper.clear();
    }
    List<Point> dots = lower.stream().filter(Point::isInside).toList();
    return dots.isEmpty() ? paths : List.of(dots);
  }

  /** With a point wherever the line crosses the top or the bottom. */
  private static List<Point> cut(List<Point> line) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < line.size(); k++) {
      Point a = line.get(Math.max(0, k - 1));
      Point b = line.get(k);
      for (int edge : a.y() < b.y() ? new int[] {0, 1} : new int[] {1, 0}) {
        if ((a.y() - edge) * (b.y() - edge) < 0) {
          points.add(new Point(a.x() + (b.x() - a.x()) * ((edge - a.y()) / (b.y() - a.y())), edge));
        }
      }
      points.add(b);
    }
    return points;
  }

  private static Point clamped(Point p) {
    return new Point(p.x(), Math.max(0, Math.min(1, p.y())));
  }

  private static List<List<Point>> visible(List<Point> line) {
    List<List<Point>> pieces = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= line.size(); k++) {
      if (k == line.size() || !line.get(k).isInside()) {
        if (k - start > 1) {
          pieces.add(thinned(line.subList(start, k)));
        }
        start = k + 1;
      }
    }
    return pieces;
  }

  /** Douglas and Peucker's method: TeX is slow, and has little memory. */
  private static List<Point> thinned(List<Point> line) {
    List<Point> kept = new ArrayList<>(List.of(line.get(0)));
    Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
    int start = 0;
    while (!ends.isEmpty()) {
      Point a = line.get(start);
      Point b = line.get(ends.element());
      double worst = UNSEEN * Math.hypot(b.x() - a.x(), b.y() - a.y());
      int furthest = -1;
      for (int k = start + 1; k < ends.element(); k++) {
        Point p = line.get(k);
        double off =
            Math.abs((b.x() - a.x()) * (p.y() - a.y()) - (b.y() - a.y()) * (p.x() - a.x()));
        if (off > worst) {
          worst = off;
          furthest = k;
        }
      }
      if (furthest < 0) {
        kept.add(b);
        start = ends.pop();
      } else {
        ends.push(furthest);
      }
    }
    return kept;
  }
}
