package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.line.Roundoff.IMAGE;
import static org.wavecert.checks.line.Roundoff.total;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.checks.line.Roundoff.widened;
import static org.wavecert.checks.line.SplinePieces.addTo;
import static org.wavecert.checks.line.SplinePieces.basis;

import java.util.Arrays;
import java.util.List;
import org.wavecert.checks.contraction.ColumnSource.Batch;
import org.wavecert.checks.contraction.Tally.Sum;
import org.wavecert.checks.line.Averaging;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * Applies an operator to some functions at once, on some cells, in doubles, with a bound on the
 * rounding that is known beforehand.
 */
@Lemma("contraction#columns")
final class ColumnBatch {
  private static final Indices NONE = new Indices(0, 0);
  private static final int NODES = SplinePieces.NODES;

  final int count;
  private final LinearOperator operator;
  private final WaveEquations equations;
  private final Indices cells;
  private final Indices nodes;

  /** The functions' images should be the weighted bumps of these compartments on these cells. */
  private final Indices compartments;

  private final Indices bumps;

  /** By field and node. {@code fitted} has each average's argument in place of the average. */
  private final double[][][] splines;

  private final double[][][] fitted;
  private final double[][] explicit;

  /** Each field's polynomial on the cell at hand. */
  private final double[][][] pieces;

  private final CellImage image;

  /** What has the wrong shape counts as 0, and so does what would reach an outer cell. */
  private ColumnBatch(
      LinearOperator operator,
      Tiling tiling,
      Indices cells,
      Indices compartments,
      Indices bumps,
      Batch proposed,
      int count) {
    this.operator = operator;
    this.cells = cells;
    this.compartments = compartments;
    this.bumps = bumps;
    this.count = count;
    equations = operator.equations();
    nodes = count == 0 ? NONE : tiling.nodes(cells);
    image = new CellImage(count);
    splines = new double[equations.fields()][][];
    fitted = new double[equations.fields()][][];
    pieces = new double[equations.fields()][NODES][count];
    explicit = rows(proposed.explicit(), operator.explicit(), count);
    Indices inner = tiling.mesh().widened(-Spline.REACH - 1);
    for (int f = 0; f < equations.size(); f++) {
      double[][] given = f < proposed.splines().length ? proposed.splines()[f] : new double[0][];
      double[][] own = rows(given, nodes.length(), count);
      Arrays.setAll(own, j -> image.row(own, inner.contains(nodes.from() + j) ? j : -1));
      fitted[f] = own;
      splines[f] = own;
    }
    for (int f = equations.size(); f < splines.length; f++) {
      Averaging stencil = operator.mesh().stencil(f);
      fitted[f] = fit(f, inner.widened(-stencil.reach()).within(nodes));
      splines[f] = nodes.isEmpty() ? fitted[f] : stencil.apply(fitted[f]);
    }
  }

  /** A block's columns for some compartments. */
  static ColumnBatch columns(
      LinearOperator operator, Tiling tiling, ColumnSource.Solver solver, int block, Indices rows) {
    Indices bumps = tiling.bumps(block);
    Batch proposed = bumps.isEmpty() ? Batch.NONE : solver.columns(block, rows);
    int count = rows.length() * bumps.length();
    return new ColumnBatch(operator, tiling, tiling.near(block), rows, bumps, proposed, count);
  }

  /** Functions whose image should be 0. */
  static ColumnBatch bundle(
      LinearOperator operator, Tiling tiling, Indices cells, Batch proposed, int count) {
    return new ColumnBatch(operator, tiling, cells, NONE, NONE, proposed, count);
  }

  /** A copy with this shape. A row that is missing, or has another length, is 0. */
  static double[][] rows(double[][] given, int length, int count) {
    double[][] rows = new double[length][];
    for (int j = 0; j < length; j++) {
      double[] row = j < given.length ? given[j] : new double[0];
      rows[j] = row.length == count ? row.clone() : new double[count];
    }
    return rows;
  }

  /** A spline near an average's argument, with coefficients on these nodes alone. */
  private double[][] fit(int field, Indices kept) {
    double[][] result = new double[nodes.length()][];
    Arrays.fill(result, new double[count]);
    for (int cell = kept.from(); cell < kept.to(); cell++) {
      for (int f : equations.named(field)) {
        expand(splines[f], cell, pieces[f]);
      }
      linearise(field, cell);
      double[] row = new double[count];
      for (int p = 0; p < NODES; p += 2) {
        addTo(row, Spline.dual(p) * (1 << p), image.sum[p]);
      }
      result[cell - nodes.from()] = row;
    }
    return result;
  }

  private void expand(double[][] spline, int cell, double[][] polynomial) {
    image.expand(spline, cell - Spline.REACH - nodes.from(), polynomial);
  }

  /** Sets the image to the linearised formula. For a row, it then gathers minus the defect. */
  private void linearise(int field, int cell) {
    CellImage.clear(image.sum);
    List<Integer> named = equations.named(field);
    for (int place = 0; place < named.size(); place++) {
      image.add(operator.slope(field, place, cell), pieces[named.get(place)]);
    }
  }

  /** Adds the sums over these functions, on their own cells. */
  void tally(Tally tally) {
    int n = equations.size();
    double[][] sizes = Arrays.stream(splines).map(SplinePieces::sizes).toArray(double[][]::new);
    double[][] arguments = new double[splines.length][];
    for (int f = n; f < splines.length && count > 0; f++) {
      arguments[f] = SplinePieces.sizes(fitted[f]);
      tally.add(Sum.ARGUMENTS, f, nodes.from(), arguments[f]);
      double[] differences = SplinePieces.differences(fitted[f]);
      Arrays.setAll(differences, j -> cells.contains(nodes.from() + j) ? differences[j] : 0);
      tally.add(Sum.DIFFERENCES, f, nodes.from(), differences);
    }
    double[] shares = SplinePieces.sizes(explicit);
    tally.add(Sum.SHARES, 0, 0, bumps.isEmpty() ? new double[0] : shares);
    List<Interval> speeds = tabulate(n, operator::speed);
    List<Interval> diffusions = tabulate(n, operator::diffusion);
    double[][] argument = new double[NODES][count];
    double[] local = new double[splines.length];
    Indices inner = cells.within(count == 0 ? NONE : new Indices(1, operator.cells().size() - 1));
    for (int cell = inner.from(); cell < inner.to(); cell++) {
      for (int f = 0; f < splines.length; f++) {
        local[f] = around(sizes[f], cell);
        expand(splines[f], cell, pieces[f]);
        tally.add(Sum.SIZES, f, cell, widened(image.size(pieces[f]), IMAGE, local[f]));
      }
      for (int f = 0; f < splines.length; f++) {
        linearise(f, cell);
        double misfit;
        if (f < n) {
          image.addTransport(pieces[f], speeds.get(f).mid(), diffusions.get(f).mid());
          double terms = addSources(f, cell, shares);
          double doubt = doubt(speeds.get(f)) + doubt(diffusions.get(f));
          misfit = widened(widened(image.norm(), IMAGE, terms), doubt, local[f]);
        } else {
          expand(fitted[f], cell, argument);
          for (int p = 0; p < NODES; p++) {
            addTo(image.sum[p], -1, argument[p]);
          }
          misfit = widened(image.norm(), IMAGE, around(arguments[f], cell));
        }
        List<Integer> named = equations.named(f);
        for (int place = 0; place < named.size(); place++) {
          double slope = operator.slope(f, place, cell).norm();
          misfit = widened(misfit, IMAGE * slope, local[named.get(place)]);
        }
        tally.add(Sum.MISFITS, f, cell, misfit);
      }
    }
  }

  /**
   * Adds the weighted bumps that reach a cell, less the explicit functions' images, and bounds the
   * size of those terms.
   */
  private double addSources(int k, int cell, double[] shares) {
    double size = 0;
    Indices near = reaching(cell).within(compartments.contains(k) ? bumps : NONE);
    int first = bumps.from() - (k - compartments.from()) * bumps.length();
    for (int j = near.from(); j < near.to(); j++) {
      size += operator.weight(k, j);
      for (int p = 0; p < NODES; p++) {
        image.sum[p][j - first] += operator.weight(k, j) * basis(j - cell + Spline.REACH, p);
      }
    }
    for (int e = 0; e < explicit.length; e++) {
      Taylor own = operator.image(e, k, cell);
      for (int p = 0; p < own.terms(); p++) {
        addTo(image.sum[p], -own.coefficient(p), explicit[e]);
      }
      size = widened(size, own.norm(), shares[e]);
    }
    return size;
  }

  private static Indices reaching(int cell) {
    return new Indices(cell, cell + 1).widened(Spline.REACH);
  }

  /** The sum over the nodes that reach a cell. */
  private double around(double[] byNode, int cell) {
    Indices near = reaching(cell).within(nodes);
    return total(Arrays.copyOfRange(byNode, near.from() - nodes.from(), near.to() - nodes.from()));
  }

  /** In s, a spline's first two derivatives are at most its largest coefficient. */
  private static double doubt(Interval factor) {
    return up(factor.width() + IMAGE * factor.mag());
  }

  /** Adds the distance of these functions from their multiples of the next, around a seam. */
  void tallyJumps(Tally tally, int seam, ColumnBatch next, double[][] multiples) {
    for (int f = 0; f < fitted.length; f++) {
      int reach = Spline.REACH + (f < equations.size() ? 0 : operator.mesh().stencil(f).reach());
      Indices near = new Indices(seam, seam).widened(reach).within(nodes);
      for (int j = near.from(); j < near.to(); j++) {
        double[] other = next.image.row(next.fitted[f], j - next.nodes.from());
        tally.add(Sum.JUMPS, f, j, jump(fitted[f][j - nodes.from()], other, multiples));
      }
    }
    for (int e = 0; e < explicit.length; e++) {
      tally.add(Sum.SLIPS, 0, e, jump(explicit[e], next.explicit[e], multiples));
    }
  }

  private static double jump(double[] own, double[] next, double[][] multiples) {
    double[] difference = own.clone();
    addTo(difference, multiples, 0, next.length, m -> -next[m]);
    return widened(total(difference), Roundoff.LONG_SUM, total(own) + total(next));
  }
}
