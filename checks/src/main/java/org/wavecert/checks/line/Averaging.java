package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.line.Majorant.Weighing;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A kernel on a mesh, as one stencil for each summand of its displacement.
 *
 * @param first the n of the first weight in Σ wₙ u(ξ − nh), for all the stencils together
 */
@Lemma("enclosures#kernels-on-the-whole-line")
public record Averaging(
    Kernel<Interval> kernel, List<Stage> stages, int first, List<Interval> taps) {
  /** A summand's stencil, as bounds. */
  record Stage(
      Weighing weights, Weighing errors, List<Weighing> masses, UnaryOperator<Majorant> tails) {
    Majorant spread(Majorant m) {
      return masses.stream().map(m::spread).reduce(tails.apply(m), Majorant::plus);
    }
  }

  /** From the parts of each summand. */
  public static Averaging of(Kernel<Interval> kernel, List<Summand.Parts> summands) {
    Averaging all = new Averaging(kernel, List.of(), 0, List.of(Interval.ONE));
    for (Summand.Parts parts : summands) {
      all = all.then(parts.bulk(), parts.tails());
    }
    return all;
  }

  private Averaging then(Stencil stencil, UnaryOperator<Majorant> tails) {
    List<Interval> own = stencil.weights();
    Map<Integer, Weighing> masses = new TreeMap<>();
    for (Stencil.Mass piece : stencil.masses()) {
      int width = piece.to() - piece.from();
      masses.computeIfAbsent(width, w -> new Weighing(stencil.first(), new double[own.size()], w));
      double[] row = Objects.requireNonNull(masses.get(width)).weights();
      int n = piece.from() - stencil.first();
      row[n] = up(row[n] + piece.mass().mag());
    }
    Weighing errors = sizes(stencil.first() - Stencil.BEFORE, stencil.errors(), Stencil.NODES - 1);
    Stage stage =
        new Stage(sizes(stencil.first(), own, 0), errors, List.copyOf(masses.values()), tails);
    List<Interval> product = tabulate(taps.size() + own.size() - 1, n -> Interval.ZERO);
    for (int i = 0; i < taps.size(); i++) {
      for (int j = 0; j < own.size(); j++) {
        product.set(i + j, product.get(i + j).add(taps.get(i).mul(own.get(j))));
      }
    }
    return new Averaging(kernel, concat(stages, List.of(stage)), first + stencil.first(), product);
  }

  private static Weighing sizes(int first, List<Interval> x, int width) {
    return new Weighing(first, doubles(x.size(), n -> x.get(n).mag()), width);
  }

  /** In floating point. */
  public double[] weights() {
    return doubles(taps.size(), n -> taps.get(n).mid());
  }

  /** The greatest |n|. */
  public int reach() {
    return Math.max(Math.abs(first), Math.abs(first + taps.size() - 1));
  }

  /** Bounds the convolution of a function within a bound. */
  public Majorant spread(Majorant m) {
    Majorant result = m;
    for (Stage stage : stages) {
      result = stage.spread(result);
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

  /** Bounds the stencil's image of a spline, from a bound on its coefficients. */
  public Majorant weighed(Majorant size) {
    return size.spread(sizes(first, taps, 0));
  }

  /** The stencil on many splines at once, by node. Nodes beyond the arrays count as 0. */
  public double[][] apply(double[][] splines) {
    double[] w = weights();
    double[][] result = new double[splines.length][splines[0].length];
    for (int j = 0; j < result.length; j++) {
      int top = j - first;
      int from = Math.max(0, top - w.length + 1);
      SplinePieces.addTo(
          result[j], splines, from, Math.min(result.length, top + 1), n -> w[top - n]);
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
    Majorant large = size;
    Majorant rough = roughness;
    for (Stage stage : stages) {
      error = stage.spread(error).plus(rough.spread(stage.errors)).plus(stage.tails.apply(large));
      large = large.spread(stage.weights);
      rough = rough.spread(stage.weights);
    }
    Interval rounding = point(2 * (taps.size() + 2) * Roundoff.UNIT);
    List<Interval> doubt = map(taps, w -> w.sub(point(w.mid())).abs().add(rounding.mul(w.abs())));
    return error.plus(size.spread(sizes(first, doubt, 0)));
  }

  /**
   * The convolution of a field. Each half of the line is done with the constants of its own end.
   */
  public Field of(Field g) {
    Line line = g.line();
    Cells cells = line.cells();
    int before = cells.before();
    // A chart is sharp only this far from its inner end.
    int overlap = 2 * (reach() + Spline.DEGREE * (stages.size() + 1));
    Cells leftCells = cells.with(before, Math.min(overlap, cells.after() - 1));
    Cells rightCells = cells.with(Math.min(overlap, before - 1), cells.after());
    int skipped = before - rightCells.before();
    int last = leftCells.size() - 1;
    Interval jump = g.behind().sub(g.ahead());
    Majorant departure = Majorant.of(cells, g::departure);
    boolean bounded = departure.left() >= 0 && departure.right() >= 0;
    Interval most = bounded ? point(departure.greatest()).add(jump.abs()) : Interval.UNDEFINED;
    List<Taylor> left =
        tabulate(
            last, i -> i < before ? g.rest(i) : g.rest(i).plus(jump).sub(line.on(g.mode(), i)));
    Interval growth = line.edge().growth(g.mode(), leftCells.span(last), cells.gamma());
    Taylor flat = Taylor.within(most.hi(), 0);
    left.add(g.mode().isZero() ? flat : Taylor.within(most.add(growth).hi(), -cells.gamma()));
    IntFunction<Taylor> fromBehind = i -> i < before ? g.departure(i).plus(jump.neg()) : g.rest(i);
    List<Taylor> right =
        tabulate(rightCells.size(), i -> i == 0 ? flat : fromBehind.apply(i + skipped));
    List<Taylor> ahead = convolve(leftCells, left);
    List<Taylor> behind = convolve(rightCells, right);
    Taylor[] rest =
        Taylor.onCells(cells.size(), i -> i < before ? ahead.get(i) : behind.get(i - skipped));
    return new Field(line, g.ahead(), line.edge().convolved(g.mode(), kernel), g.behind(), rest);
  }

  private List<Taylor> convolve(Cells cells, List<Taylor> f) {
    // The spline stays so far from the ends that the stencil keeps it off the outer cells.
    int margin = reach() + Spline.REACH + 1;
    double[] fitted = new double[cells.size()];
    for (int j = margin; j < fitted.length - margin; j++) {
      fitted[j] = SplinePieces.fit(f.get(j)::coefficient);
    }
    double[][] column =
        tabulate(fitted.length, j -> new double[] {fitted[j]}).toArray(double[][]::new);
    List<Taylor> near = SplinePieces.of(fitted);
    Majorant size = SplinePieces.onCells(new Majorant(cells, SplinePieces.sizes(column), 0, 0));
    Majorant differences = new Majorant(cells, SplinePieces.differences(column), 0, 0);
    Majorant misfit = spread(Majorant.of(cells, i -> f.get(i).sub(near.get(i))));
    Majorant error = misfit.plus(error(size, SplinePieces.roughness(differences, size)));
    List<Taylor> result = SplinePieces.of(apply(fitted));
    return tabulate(cells.size(), i -> result.get(i).add(error.on(i)));
  }
}
