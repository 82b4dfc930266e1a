package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.IntFunction;
import org.wavecert.checks.line.LeadingEdge.Mode;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * One compartment of a profile. It is ahead + mode + a spline on the left, and behind + a spline on
 * the right. On the first cells of the right half it passes from the one to the other by a quintic
 * step, so it has two continuous derivatives whatever the coefficients.
 *
 * @param coefficients one for each cell, of the spline of its own half
 * @param transport −du″ + wu′, less that of the mode on the left half
 */
@Lemma("contraction#the-profile")
public record Curve(Ends ends, double[] coefficients, Field value, List<Taylor> transport) {
  /** The cells that the step takes. */
  public static final int BLEND = 12;

  /** The constants of a curve and of its equation. */
  public record Ends(
      Interval ahead, Mode mode, Interval behind, Interval diffusion, Interval speed) {}

  /**
   * The left spline and the right one. Each is continued past ξ = 0 so as to agree with the other.
   */
  public static double[][] charts(Line line, Ends ends, double[] coefficients) {
    int before = line.cells().before();
    double[][] charts = new double[2][coefficients.length];
    for (int j = Spline.REACH + 1; j < coefficients.length - Spline.REACH - 1; j++) {
      charts[j < before ? 0 : 1][j] = coefficients[j];
      if (j >= before - Spline.REACH && j < before + BLEND + Spline.REACH) {
        double mode = SplinePieces.fit(line.on(ends.mode, j)::coefficient);
        double jump = mode + ends.ahead.sub(ends.behind).mid();
        charts[j < before ? 1 : 0][j] = coefficients[j] + (j < before ? jump : -jump);
      }
    }
    return charts;
  }

  /** Coefficients that would reach an outer cell are dropped. */
  public static Curve of(Line line, Ends ends, double[] coefficients) {
    Cells cells = line.cells();
    double[][] charts = charts(line, ends, coefficients);
    Interval perHalf = point(2).div(cells.step());
    Interval speed = ends.speed.mul(perHalf);
    Interval diffusion = ends.diffusion.mul(perHalf.sqr());
    Taylor[] transport = new Taylor[cells.size()];
    IntFunction<Taylor> value =
        i -> {
          List<Taylor> u = derivatives(charts[i < cells.before() ? 0 : 1], i);
          if (i >= cells.before() && i < cells.before() + BLEND) {
            u = blended(line, ends, i, derivatives(charts[0], i), u);
          }
          transport[i] = u.get(1).times(speed).sub(u.get(2).times(diffusion));
          return u.get(0);
        };
    Field field =
        new Field(line, ends.ahead, ends.mode, ends.behind, Taylor.onCells(cells.size(), value));
    return new Curve(ends, coefficients, field, List.of(transport));
  }

  /** In s. */
  private static List<Taylor> derivatives(double[] coefficients, int cell) {
    SplineCell u = new SplineCell(coefficients, cell);
    return List.of(u.derivative(0), u.derivative(1), u.derivative(2));
  }

  /** The step χ over a length ℓ has |χ′| ≤ 2/ℓ and |χ″| ≤ 6/ℓ². Lengths are those of s. */
  private static List<Taylor> blended(
      Line line, Ends ends, int cell, List<Taylor> left, List<Taylor> right) {
    Interval[] gap = new Interval[3];
    Mode mode = ends.mode;
    for (int order = 0; order < 3; order++) {
      Taylor difference = left.get(order).add(line.on(mode, cell)).sub(right.get(order));
      gap[order] =
          point(difference.plus(order == 0 ? ends.ahead.sub(ends.behind) : Interval.ZERO).norm());
      mode = line.edge().derivative(mode).times(line.cells().step().div(point(2)));
    }
    Interval slope = point(2).div(point(2 * BLEND));
    Interval bend = point(6).div(point(2 * BLEND).sqr());
    Interval second = gap[2].add(slope.add(slope).mul(gap[1])).add(bend.mul(gap[0]));
    Interval[] errors = {gap[0], gap[1].add(slope.mul(gap[0])), second};
    return tabulate(3, order -> right.get(order).add(Taylor.within(errors[order].hi(), 0)));
  }

  /**
   * −du″ + wu′ − F, given that F is 0 at both ends. For an infected compartment the mode solves its
   * block's linear equation, and for another there is none. It is undefined unless the enclosure of
   * each of those zeros holds 0.
   */
  public Field imbalance(Field reaction, boolean infected) {
    Field own = reaction.keeping(infected ? ends.mode : Mode.ZERO);
    LeadingEdge edge = value.line().edge();
    Mode slope = edge.derivative(ends.mode);
    Mode moved = edge.derivative(slope).times(ends.diffusion).plus(slope.times(ends.speed.neg()));
    boolean rests = all(List.of(own.ahead(), own.behind()), x -> x.isBounded() && x.contains(0));
    boolean solves = rests && (!infected || moved.plus(own.mode()).mayBeZero());
    Interval zero = solves ? Interval.ZERO : Interval.UNDEFINED;
    Taylor[] rest = Taylor.onCells(transport.size(), i -> transport.get(i).sub(own.rest(i)));
    return new Field(value.line(), zero, Mode.ZERO, zero, rest);
  }
}
