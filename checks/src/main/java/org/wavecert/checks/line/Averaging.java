package org.wavecert.checks.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** A kernel on a mesh, as one stencil for each summand of its displacement. */
@Lemma("enclosures#kernels-on-the-whole-line")
public final class Averaging {
  /**
   * A summand, with the range of its t that the stencil covers. Its transform may have a pole past
   * the rate.
   */
  private record Stage(
      Displacement law,
      Interval range,
      double rate,
      Majorant.Weighing weights,
      Majorant.Weighing errors,
      List<Majorant.Weighing> masses) {
    Majorant tails(Majorant m) {
      return m.slowed(rate).convolved(sigma -> law.tail(range, Interval.point(sigma)).hi());
    }

    Majorant spread(Majorant m) {
      return masses.stream().map(m::spread).reduce(tails(m), Majorant::plus);
    }
  }

  private final Kernel<Interval> kernel;
  private final double rate;
  private final List<Stage> stages = new ArrayList<>();
  private int first;
  private List<Interval> weights = List.of(Interval.ONE);

  private Averaging(Kernel<Interval> kernel, double rate) {
    this.kernel = kernel;
    this.rate = rate;
  }

  /**
   * Empty if a stencil would be too long.
   *
   * @param rate the fastest decay to the left that is kept track of
   * @param depth the stencils leave out a mass of about e^{−depth}
   */
  public static Optional<Averaging> of(
      Kernel<Interval> kernel, Interval c, Cells cells, double rate, int depth, int longest) {
    Averaging all = new Averaging(kernel, rate);
    for (Displacement law : Displacement.of(kernel, c)) {
      Interval range =
          law.bulk(depth, Interval.point(rate))
              .hull(law.bulk(depth, Interval.point(-cells.beta())))
              .hull(law.bulk(depth));
      Optional<Stencil> stencil =
          law.at(range).div(cells.step()).mag() < longest
              ? Stencil.of(law, range, cells.step())
              : Optional.empty();
      if (stencil.isEmpty()) {
        return Optional.empty();
      }
      all.add(law, range, stencil.get());
    }
    return Optional.of(all);
  }

  private void add(Displacement law, Interval range, Stencil stencil) {
    List<Interval> own = stencil.weights();
    Map<Integer, double[]> masses = new TreeMap<>();
    for (Stencil.Mass piece : stencil.masses()) {
      double[] row =
          masses.computeIfAbsent(piece.to() - piece.from(), width -> new double[own.size()]);
      int n = piece.from() - stencil.first();
      row[n] = Taylor.up(row[n] + piece.mass().mag());
    }
    stages.add(
        new Stage(
            law,
            range,
            rate,
            sizes(stencil.first(), own, 0),
            sizes(stencil.first() - Stencil.BEFORE, stencil.errors(), Stencil.NODES - 1),
            masses.entrySet().stream()
                .map(row -> new Majorant.Weighing(stencil.first(), row.getValue(), row.getKey()))
                .toList()));
    List<Interval> product =
        new ArrayList<>(Collections.nCopies(weights.size() + own.size() - 1, Interval.ZERO));
    for (int i = 0; i < weights.size(); i++) {
      for (int j = 0; j < own.size(); j++) {
        product.set(i + j, product.get(i + j).add(weights.get(i).mul(own.get(j))));
      }
    }
    first += stencil.first();
    weights = product;
  }

  private static Majorant.Weighing sizes(int first, List<Interval> x, int width) {
    return new Majorant.Weighing(first, x.stream().mapToDouble(Interval::mag).toArray(), width);
  }

  /** The n of the first weight in Σ wₙ u(ξ − nh). */
  public int first() {
    return first;
  }

  /** The weights, in floating point. */
  public double[] weights() {
    return weights.stream().mapToDouble(Interval::mid).toArray();
  }

  /** The greatest |n|. */
  public int reach() {
    return Math.max(Math.abs(first), Math.abs(first + weights.size() - 1));
  }

  /** Bounds the convolution of a function within a bound. */
  public Majorant spread(Majorant m) {
    Majorant result = m;
    for (Stage stage : stages) {
      result = stage.spread(result);
    }
    return result;
  }

  /** Bounds the stencil's image of a spline, from a bound on its coefficients. */
  public Majorant weighed(Majorant size) {
    return size.spread(sizes(first, weights, 0));
  }

  /** The stencil on many splines at once, by node. Nodes beyond the arrays count as 0. */
  public double[][] apply(double[][] splines) {
    double[] w = weights();
    double[][] result = new double[splines.length][splines[0].length];
    for (int j = 0; j < result.length; j++) {
      int top = j - first;
      SplinePieces.addTo(
          result[j],
          splines,
          Math.max(0, top - w.length + 1),
          Math.min(result.length, top + 1),
          source -> w[top - source]);
    }
    return result;
  }

  private double[] apply(double[] spline) {
    double[] w = weights();
    double[] padded = new double[spline.length + 2 * reach()];
    System.arraycopy(spline, 0, padded, reach(), spline.length);
    double[] result = new double[spline.length];
    double[] shifted = new double[spline.length];
    for (int n = 0; n < w.length; n++) {
      System.arraycopy(padded, reach() - first - n, shifted, 0, shifted.length);
      SplinePieces.addTo(result, w[n], shifted);
    }
    return result;
  }

  /**
   * Bounds the distance of {@link #apply}'s spline from the convolution.
   *
   * @param size bounds the input's coefficients on each cell
   * @param roughness bounds their eighth differences
   */
  public Majorant error(Majorant size, Majorant roughness) {
    Majorant error = size.times(0);
    Majorant stageSize = size;
    Majorant stageRoughness = roughness;
    for (Stage stage : stages) {
      error =
          stage
              .spread(error)
              .plus(stageRoughness.spread(stage.errors()))
              .plus(stage.tails(stageSize));
      stageSize = stageSize.spread(stage.weights());
      stageRoughness = stageRoughness.spread(stage.weights());
    }
    Interval rounding = Interval.point((weights.size() + 2) * 0x1p-52);
    List<Interval> doubt =
        Lists.map(weights, w -> w.sub(Interval.point(w.mid())).abs().add(rounding.mul(w.abs())));
    return error.plus(size.spread(sizes(first, doubt, 0)));
  }

  /**
   * The convolution of a field. Each half of the line is done with the constants of its own end.
   */
  public Field of(Field g) {
    Line line = g.line();
    Cells cells = line.cells();
    // A chart is sharp only this far from its inner end.
    int overlap = 2 * (reach() + Spline.DEGREE * (stages.size() + 1));
    Cells leftCells = cells.with(cells.before(), Math.min(overlap, cells.after() - 1));
    Cells rightCells = cells.with(Math.min(overlap, cells.before() - 1), cells.after());
    int skipped = cells.before() - rightCells.before();
    Interval jump = g.behind().sub(g.ahead());
    Majorant departure = Majorant.of(cells, g::departure);
    Interval most =
        departure.left() >= 0 && departure.right() >= 0
            ? Interval.point(departure.greatest()).add(jump.abs())
            : Interval.UNDEFINED;
    Taylor beyond =
        g.mode().isZero()
            ? Taylor.within(most.hi(), 0)
            : Taylor.within(
                most.add(
                        line.edge()
                            .growth(g.mode(), leftCells.span(leftCells.size() - 1), cells.gamma()))
                    .hi(),
                -cells.gamma());
    List<Taylor> left =
        convolve(
            leftCells,
            Lists.tabulate(
                leftCells.size(),
                i ->
                    i < cells.before()
                        ? g.rest(i)
                        : i == leftCells.size() - 1
                            ? beyond
                            : g.rest(i).plus(jump).sub(line.on(g.mode(), i))));
    List<Taylor> right =
        convolve(
            rightCells,
            Lists.tabulate(
                rightCells.size(),
                i ->
                    i == 0
                        ? Taylor.within(most.hi(), 0)
                        : i < rightCells.before()
                            ? g.departure(i + skipped).plus(jump.neg())
                            : g.rest(i + skipped)));
    Taylor[] rest = new Taylor[cells.size()];
    Arrays.setAll(rest, i -> i < cells.before() ? left.get(i) : right.get(i - skipped));
    return new Field(line, g.ahead(), line.edge().convolved(g.mode(), kernel), g.behind(), rest);
  }

  private List<Taylor> convolve(Cells cells, List<Taylor> f) {
    // The spline stays so far from the ends that the stencil keeps it off the outer cells.
    int margin = reach() + Spline.REACH + 1;
    double[] fitted = new double[cells.size()];
    Arrays.setAll(
        fitted,
        j ->
            j < margin || j >= fitted.length - margin
                ? 0
                : SplinePieces.fit(f.get(j)::coefficient));
    double[][] column =
        Arrays.stream(fitted).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    List<Taylor> near = SplinePieces.of(fitted);
    Majorant size = SplinePieces.onCells(new Majorant(cells, SplinePieces.sizes(column), 0, 0));
    Majorant error =
        spread(Majorant.of(cells, i -> f.get(i).sub(near.get(i))))
            .plus(
                error(
                    size,
                    SplinePieces.roughness(
                        new Majorant(cells, SplinePieces.differences(column), 0, 0), size)));
    List<Taylor> result = SplinePieces.of(apply(fitted));
    return Lists.tabulate(cells.size(), i -> result.get(i).add(error.on(i)));
  }
}
