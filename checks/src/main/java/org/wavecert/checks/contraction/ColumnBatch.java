package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * Applies an operator to some columns at once, in doubles, with a bound on the rounding that is
 * known beforehand.
 */
@Lemma("contraction#columns")
final class ColumnBatch {
  /**
   * Exceeds the rounding on a cell, as a share of the coefficients that reach it times the
   * operator's size.
   */
  static final double ROUNDING = 0x1p-36;

  private static final int NODES = SplinePieces.NODES;
  private static final int TERMS = NODES + LinearOperator.DEGREE;

  /** Row p has the Chebyshev coefficients of sᵖ, which are exact. */
  private static final double[][] CHEBYSHEV = chebyshev();

  private final LinearOperator operator;
  private final WaveEquations equations;
  private final Cells cells;
  private final int count;
  private final double[] zero;

  /** By field and node; {@code fitted} has the splines that stand for the averages' arguments. */
  private final double[][][] splines;

  private final double[][][] fitted;

  /** By field and node, the sums of the coefficients' absolute values. */
  private final double[][] nodes;

  /**
   * On the cell at hand: each field's polynomial, a sum of products of those, and two rows of
   * scratch.
   */
  private final double[][][] pieces;

  private final double[][] sum;
  private final double[] term;
  private final double[] total;

  private ColumnBatch(LinearOperator operator, int count) {
    this.operator = operator;
    this.count = count;
    equations = operator.equations();
    cells = operator.cells();
    zero = new double[count];
    splines = new double[equations.fields()][][];
    fitted = new double[equations.fields()][][];
    nodes = new double[equations.fields()][];
    pieces = new double[equations.fields()][NODES][count];
    sum = new double[TERMS][count];
    term = new double[count];
    total = new double[count];
  }

  private static double[][] chebyshev() {
    double[][] rows = new double[TERMS][TERMS + 1];
    rows[0][0] = 1;
    for (int p = 1; p < TERMS; p++) {
      for (int m = 0; m < p; m++) {
        rows[p][m + 1] += rows[p - 1][m] / 2;
        rows[p][Math.abs(m - 1)] += rows[p - 1][m] / 2;
      }
    }
    return rows;
  }

  /**
   * Of the columns that a solver gives for so many cells of compartment k. What has the wrong shape
   * counts as 0.
   */
  static ColumnSums check(
      LinearOperator operator, ColumnSource.Solver solver, int k, int first, int count) {
    ColumnBatch batch = new ColumnBatch(operator, count);
    ColumnSource.Batch proposed = solver.solve(k, first, count);
    for (int f = 0; f < batch.splines.length; f++) {
      if (f < batch.equations.size()) {
        batch.splines[f] =
            batch.rows(
                f < proposed.splines().length ? proposed.splines()[f] : new double[0][],
                batch.cells.size(),
                Spline.REACH + 1);
      } else {
        batch.fitted[f] = batch.fit(f);
        batch.splines[f] = operator.stencil(f).apply(batch.fitted[f]);
      }
      batch.nodes[f] = SplinePieces.sizes(batch.splines[f]);
    }
    return batch.sums(batch.rows(proposed.explicit(), operator.explicit(), 0), k, first);
  }

  private double[][] rows(double[][] given, int length, int margin) {
    double[][] rows = new double[length][];
    Arrays.setAll(
        rows,
        j ->
            j >= margin && j < Math.min(given.length, length - margin) && given[j].length == count
                ? given[j].clone()
                : zero);
    return rows;
  }

  /**
   * A spline near an average's argument, so far from the ends that the stencil keeps it off the
   * outer cells.
   */
  private double[][] fit(int field) {
    int margin = operator.stencil(field).reach() + Spline.REACH + 1;
    double[][] result = new double[cells.size()][];
    Arrays.fill(result, zero);
    for (int cell = margin; cell < result.length - margin; cell++) {
      for (int f : equations.named(field)) {
        expand(splines[f], cell, pieces[f]);
      }
      products(field, cell);
      result[cell] = new double[count];
      for (int p = 0; p < NODES; p += 2) {
        SplinePieces.addTo(result[cell], Spline.dual(p) * (1 << p), sum[p]);
      }
    }
    return result;
  }

  private ColumnSums sums(double[][] explicit, int k, int first) {
    int n = equations.size();
    double[][] sizes = new double[splines.length][cells.size()];
    double[][] misfits = new double[splines.length][cells.size()];
    List<Majorant> arguments =
        Lists.tabulate(
            splines.length,
            f ->
                f < n
                    ? Majorant.zero(cells)
                    : SplinePieces.onCells(majorant(SplinePieces.sizes(fitted[f]))));
    Interval perHalf = Interval.point(2).div(cells.step());
    List<Interval> speeds = Lists.tabulate(n, i -> equations.speed(i).mul(perHalf));
    List<Interval> diffusions = Lists.tabulate(n, i -> equations.diffusion(i).mul(perHalf.sqr()));
    double[][] argument = new double[NODES][count];
    double[] local = new double[splines.length];
    for (int cell = 1; cell < cells.size() - 1; cell++) {
      for (int f = 0; f < splines.length; f++) {
        local[f] =
            SplinePieces.total(
                Arrays.copyOfRange(
                    nodes[f],
                    Math.max(0, cell - Spline.REACH),
                    Math.min(cells.size(), cell + Spline.REACH + 1)));
        expand(splines[f], cell, pieces[f]);
        sizes[f][cell] = widened(size(pieces[f]), ROUNDING, local[f]);
      }
      for (int f = 0; f < splines.length; f++) {
        products(f, cell);
        double misfit;
        if (f < n) {
          transport(f, speeds.get(f).mid(), diffusions.get(f).mid());
          double target = f == k ? target(k, first, cell) : 0;
          for (int e = 0; e < explicit.length; e++) {
            subtract(operator.image(e, f, cell), explicit[e]);
          }
          misfit =
              widened(
                  widened(norm(), ROUNDING, target),
                  doubt(speeds.get(f)) + doubt(diffusions.get(f)),
                  local[f]);
        } else {
          expand(fitted[f], cell, argument);
          for (int p = 0; p < NODES; p++) {
            SplinePieces.addTo(sum[p], -1, argument[p]);
          }
          misfit = widened(norm(), NODES * ROUNDING, arguments.get(f).at(cell));
        }
        List<Integer> named = equations.named(f);
        for (int place = 0; place < named.size(); place++) {
          misfit =
              widened(
                  misfit,
                  ROUNDING * operator.slope(f, place, cell).norm(),
                  local[named.get(place)]);
        }
        misfits[f][cell] = misfit;
      }
    }
    return new ColumnSums(
        Arrays.stream(sizes).map(this::majorant).toList(),
        Arrays.stream(misfits).map(this::majorant).toList(),
        arguments,
        Lists.tabulate(
            splines.length,
            f ->
                f < n
                    ? arguments.get(f)
                    : SplinePieces.roughness(
                        majorant(SplinePieces.differences(fitted[f])), arguments.get(f))),
        Arrays.stream(explicit).map(SplinePieces::total).toList());
  }

  private Majorant majorant(double[] values) {
    return new Majorant(cells, values, 0, 0);
  }

  /** It stays 0 where all is exactly 0. */
  private static double widened(double x, double factor, double size) {
    return factor == 0 || size == 0 ? x : Taylor.up(x + factor * size);
  }

  /** In s, a spline's first two derivatives are at most its largest coefficient. */
  private static double doubt(Interval factor) {
    return Taylor.up(factor.width() + ROUNDING * factor.mag());
  }

  private void expand(double[][] spline, int cell, double[][] polynomial) {
    for (double[] row : polynomial) {
      Arrays.fill(row, 0);
    }
    for (int a = 0; a < NODES; a += 3) {
      double[] x = node(spline, cell + a - Spline.REACH);
      double[] y = node(spline, cell + a - Spline.REACH + 1);
      double[] z = node(spline, cell + a - Spline.REACH + 2);
      for (int p = 0; p < NODES; p++) {
        SplinePieces.addTo(
            polynomial[p],
            SplinePieces.basis(a, p),
            x,
            SplinePieces.basis(a + 1, p),
            y,
            SplinePieces.basis(a + 2, p),
            z);
      }
    }
  }

  private double[] node(double[][] spline, int j) {
    return j < 0 || j >= spline.length ? zero : spline[j];
  }

  /** Sets the sum to the linearised formula. For a row, it then gathers minus the defect. */
  private void products(int field, int cell) {
    for (double[] row : sum) {
      Arrays.fill(row, 0);
    }
    List<Integer> named = equations.named(field);
    for (int place = 0; place < named.size(); place++) {
      Taylor slope = operator.slope(field, place, cell);
      double[][] piece = pieces[named.get(place)];
      for (int q = 0; q < slope.terms(); q += 3) {
        for (int p = 0; p < NODES + Math.min(2, slope.terms() - q - 1); p++) {
          SplinePieces.addTo(
              sum[p + q],
              slope.coefficient(q),
              node(piece, p),
              slope.coefficient(q + 1),
              node(piece, p - 1),
              slope.coefficient(q + 2),
              node(piece, p - 2));
        }
      }
    }
  }

  private void transport(int k, double speed, double diffusion) {
    for (int p = 0; p < Spline.DEGREE; p++) {
      SplinePieces.addTo(
          sum[p],
          -speed * (p + 1),
          pieces[k][p + 1],
          diffusion * (p + 1) * (p + 2),
          node(pieces[k], p + 2),
          0,
          zero);
    }
  }

  /** Adds the weighted bumps that reach a cell, and gives the sum of their weights. */
  private double target(int k, int first, int cell) {
    double weights = 0;
    for (int j = Math.max(first, cell - Spline.REACH);
        j <= Math.min(first + count - 1, cell + Spline.REACH);
        j++) {
      weights += operator.weight(k, j);
      for (int p = 0; p < NODES; p++) {
        sum[p][j - first] += operator.weight(k, j) * SplinePieces.basis(j - cell + Spline.REACH, p);
      }
    }
    return weights;
  }

  private void subtract(Taylor image, double[] multiples) {
    for (int p = 0; p < image.terms(); p++) {
      SplinePieces.addTo(sum[p], -image.coefficient(p), multiples);
    }
  }

  private double size(double[][] polynomial) {
    Arrays.fill(total, 0);
    for (double[] row : polynomial) {
      addAbsolute(row);
    }
    return SplinePieces.total(total);
  }

  /**
   * Of the sum, by its Chebyshev coefficients. A defect oscillates, so its powers would overstate
   * it.
   */
  private double norm() {
    Arrays.fill(total, 0);
    for (int m = 0; m < TERMS; m++) {
      Arrays.fill(term, 0);
      for (int p = m; p < TERMS; p += 6) {
        SplinePieces.addTo(
            term,
            CHEBYSHEV[p][m],
            sum[p],
            p + 2 < TERMS ? CHEBYSHEV[p + 2][m] : 0,
            node(sum, p + 2),
            p + 4 < TERMS ? CHEBYSHEV[p + 4][m] : 0,
            node(sum, p + 4));
      }
      addAbsolute(term);
    }
    return SplinePieces.total(total);
  }

  private void addAbsolute(double[] x) {
    for (int b = 0; b < total.length; b++) {
      total[b] += Math.abs(x[b]);
    }
  }
}
