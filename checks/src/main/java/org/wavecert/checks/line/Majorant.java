package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.interval.Interval.point;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * An upper bound on a function's absolute value, constant on each cell. Beyond an outer cell it is
 * geometric, and falls like e^{−rate · distance}; a rate may be negative. NaN bounds nothing.
 */
@Lemma("enclosures#majorants")
public record Majorant(Cells cells, double[] values, double left, double right) {
  /** The weights of Σₙ weights[n] · max m(i − first − n − k), where k runs from 0 to the width. */
  public record Weighing(int first, double[] weights, int width) {}

  /** The array is its own from here on. */
  public Majorant {
    left = values[0] == 0 ? cells.gamma() : Math.min(left, cells.gamma());
    right = values[values.length - 1] == 0 ? cells.beta() : Math.min(right, cells.beta());
  }

  public static Majorant zero(Cells cells) {
    return new Majorant(cells, new double[cells.size()], 0, 0);
  }

  public static Majorant of(Cells cells, IntFunction<Taylor> f) {
    Taylor[] models = Taylor.onCells(cells.size(), f);
    double[] values = doubles(models.length, i -> models[i].norm());
    return new Majorant(cells, values, models[0].decay(), models[values.length - 1].decay());
  }

  public double at(int cell) {
    return values[cell];
  }

  public Taylor on(int cell) {
    return Taylor.within(values[cell], cell == 0 ? left : cell == values.length - 1 ? right : 0);
  }

  public boolean isZero() {
    return Arrays.stream(values).allMatch(x -> x == 0);
  }

  /** The greatest value on the mesh. */
  public double greatest() {
    return Arrays.stream(values).reduce(0, Math::max);
  }

  private Majorant with(IntToDoubleFunction f, double newLeft, double newRight) {
    return new Majorant(cells, doubles(values.length, f), newLeft, newRight);
  }

  private Majorant with(Majorant other, DoubleBinaryOperator f) {
    IntToDoubleFunction both = i -> f.applyAsDouble(values[i], other.values[i]);
    return with(both, Math.min(left, other.left), Math.min(right, other.right));
  }

  /** Above the product. It stays 0 where a factor is. */
  public static double product(double x, double y) {
    return x == 0 || y == 0 ? x * y : up(x * y);
  }

  public Majorant plus(Majorant other) {
    return with(other, (x, y) -> x == 0 || y == 0 ? x + y : up(x + y));
  }

  public Majorant max(Majorant other) {
    return with(other, Math::max);
  }

  /**
   * A C with this ≤ C · weight on the whole line; infinite if this decays more slowly, or is
   * undefined.
   */
  public double over(Majorant weight) {
    double most = left >= weight.left && right >= weight.right ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      most = Math.max(most, values[i] == 0 ? 0 : up(values[i] / weight.values[i]));
    }
    return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
  }

  /**
   * Bounds E m(ξ ∓ Z) for an exponential Z with this mean, which may be 0. It is undefined if a
   * rate is negative.
   */
  public Majorant smoothed(Interval mean, boolean fromLeft) {
    if (!(left >= 0 && right >= 0)) {
      return with(i -> Double.NaN, 0, 0);
    }
    Interval longest =
        mean.isNonPositive() ? Interval.ZERO : cells.step().div(mean.upper()).neg().exp();
    Interval q =
        mean.isPositive() ? cells.step().div(mean).neg().exp() : Interval.ZERO.hull(longest);
    Interval rest = Interval.ONE.sub(q);
    Interval before = cells.ratio(fromLeft ? left : right);
    Interval beyond = cells.ratio(fromLeft ? right : left);
    double[] result = new double[values.length];
    int i = fromLeft ? 0 : values.length - 1;
    // The mean at a cell's edges. In between it is monotone.
    Interval edge = rest.mul(before).mul(point(values[i])).div(Interval.ONE.sub(q.mul(before)));
    for (int n = 0; n < values.length; n++, i += fromLeft ? 1 : -1) {
      Interval own = rest.mul(point(values[i]));
      Interval next = q.mul(edge).add(own);
      if (n == values.length - 1) {
        next = next.max(own.div(Interval.ONE.sub(q.div(beyond)).max(Interval.ZERO))).div(beyond);
      }
      result[i] = edge.max(next).hi();
      edge = next;
    }
    return new Majorant(cells, result, left, right);
  }

  /**
   * Bounds Σⱼ m(j) · bump(i − j) over all j from the cell {@code nearest} outward. The bump is
   * centred on its own ξ = 0, and must not reach an outer cell of either mesh from {@code nearest}.
   */
  public Majorant translates(Majorant bump, int nearest, boolean leftward) {
    int offset = nearest - bump.cells.before();
    int length = bump.values.length;
    boolean inside = offset >= 0 && offset + length <= values.length;
    if (!inside || bump.values[0] != 0 || bump.values[length - 1] != 0) {
      return with(i -> Double.NaN, 0, 0);
    }
    int outward = leftward ? -1 : 1;
    double rate = leftward ? left : right;
    double start = outer(values, nearest, outward, rate);
    double ratio = cells.ratio(rate).hi();
    double[] result = new double[values.length];
    double sum = 0;
    for (int i = leftward ? values.length - 1 : 0; i >= 0 && i < values.length; i += outward) {
      double own = i >= offset && i < offset + length ? product(start, bump.values[i - offset]) : 0;
      sum = sum == 0 ? own : up(sum * ratio + own);
      result[i] = sum;
    }
    return new Majorant(cells, result, left, right);
  }

  public Majorant times(double factor) {
    return with(i -> product(values[i], factor), left, right);
  }

  public Majorant times(Majorant other) {
    double toLeft = point(left).add(point(other.left)).lo();
    double toRight = point(right).add(point(other.right)).lo();
    return with(i -> product(values[i], other.values[i]), toLeft, toRight);
  }

  public Majorant spread(Weighing w) {
    int taps = w.weights().length;
    if (taps == 0 || isZero()) {
      return zero(cells);
    }
    // Beyond these cells every term comes from a geometric tail, so the sum is geometric too.
    int furthest = w.first() + taps - 1 + w.width();
    int from = Math.min(0, w.first());
    int to = values.length + Math.max(0, furthest);
    double[] source = extended(from - furthest, to - w.first());
    double[] widest = source.clone();
    for (int k = 1; k <= w.width(); k++) {
      for (int j = k; j < source.length; j++) {
        widest[j] = Math.max(widest[j], source[j - k]);
      }
    }
    double[] sums = new double[to - from];
    double[] shifted = new double[sums.length];
    for (int n = 0; n < taps; n++) {
      double weight = w.weights()[n];
      System.arraycopy(widest, furthest - w.first() - n, shifted, 0, sums.length);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight * shifted[i];
      }
    }
    // A sum of exact zeros stays 0, which one that underflowed must not.
    int[] nonzero = new int[widest.length + 1];
    for (int j = 0; j < widest.length; j++) {
      nonzero[j + 1] = nonzero[j] + (widest[j] == 0 ? 0 : 1);
    }
    int last = furthest - w.first();
    for (int i = 0; i < sums.length; i++) {
      boolean zero = sums[i] == 0 && nonzero[i + last + 1] == nonzero[i + last + 1 - taps];
      sums[i] = zero ? 0 : up(sums[i] * (1 + 4 * taps * Roundoff.UNIT));
    }
    double[] result = Arrays.copyOfRange(sums, -from, values.length - from);
    result[0] = outer(sums, -from, -1, left);
    result[values.length - 1] = outer(sums, values.length - 1 - from, 1, right);
    return new Majorant(cells, result, left, right);
  }

  /** The values on a range of cells that holds the mesh. */
  private double[] extended(int from, int to) {
    int start = Math.max(0, -from);
    double[] all = new double[start + Math.max(to, values.length)];
    System.arraycopy(values, 0, all, start, values.length);
    double leftRatio = cells.ratio(left).hi();
    double rightRatio = cells.ratio(right).hi();
    for (int j = start - 1; j >= 0; j--) {
      all[j] = product(all[j + 1], leftRatio);
    }
    for (int j = start + values.length; j < all.length; j++) {
      all[j] = product(all[j - 1], rightRatio);
    }
    return Arrays.copyOfRange(all, start + from, start + to);
  }

  /** The least start of a geometric tail that lies above all the values from an index outward. */
  private double outer(double[] all, int index, int direction, double rate) {
    double growth = cells.ratio(-rate).hi();
    double bound = 0;
    for (int j = direction < 0 ? 0 : all.length - 1; j != index - direction; j -= direction) {
      bound = Math.max(all[j], product(bound, growth));
    }
    return bound;
  }
}
