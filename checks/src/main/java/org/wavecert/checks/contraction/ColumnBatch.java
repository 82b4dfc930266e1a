package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.List;
import org.wavecert.certificates.Lists;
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
  /**
   * Exceeds the rounding on a cell, as a share of the coefficients that reach it times the
   * operator's size.
   */
  static final double ROUNDING = 0x1p-36;

  private static final Indices NONE = new Indices(0, 0);
  private static final int NODES = SplinePieces.NODES;
  private static final int TERMS = NODES + LinearOperator.DEGREE;

  /** Row p has the Chebyshev coefficients of sᵖ, which are exact. */
  private static final double[][] CHEBYSHEV = chebyshev();

  private final LinearOperator operator;
  private final WaveEquations equations;
  private final Indices cells;
  private final Indices nodes;
  private final Indices compartments;
  private final Indices bumps;
  private final int count;
  private final double[] zero;

  /** By field and node. {@code fitted} has each average's argument in place of the average. */
  private final double[][][] splines;

  private final double[][][] fitted;

  private final double[][] explicit;

  /**
   * On the cell at hand: each field's polynomial, a sum of products of those, and two rows of
   * scratch.
   */
  private final double[][][] pieces;

  private final double[][] sum;
  private final double[] term;
  private final double[] total;

  /** What has the wrong shape counts as 0, and so does what would reach an outer cell. */
  private ColumnBatch(
      LinearOperator operator,
      Tiling tiling,
      Indices cells,
      Indices compartments,
      Indices bumps,
      ColumnSource.Batch proposed,
      int count) {
    this.operator = operator;
    this.cells = cells;
    this.compartments = compartments;
    this.bumps = bumps;
    this.count = count;
    equations = operator.equations();
    nodes = count == 0 ? NONE : tiling.nodes(cells);
    zero = new double[count];
    splines = new double[equations.fields()][][];
    fitted = new double[equations.fields()][][];
    pieces = new double[equations.fields()][NODES][count];
    sum = new double[TERMS][count];
    term = new double[count];
    total = new double[count];
    explicit = rows(proposed.explicit(), operator.explicit(), count);
    Indices inner = tiling.mesh().widened(-Spline.REACH - 1);
    for (int f = 0; f < splines.length; f++) {
      if (f < equations.size()) {
        double[][] own =
            rows(
                f < proposed.splines().length ? proposed.splines()[f] : new double[0][],
                nodes.length(),
                count);
        Arrays.setAll(own, j -> inner.contains(nodes.from() + j) ? own[j] : zero);
        fitted[f] = own;
        splines[f] = own;
      } else {
        fitted[f] = fit(f, inner.widened(-operator.stencil(f).reach()).within(nodes));
        splines[f] = nodes.isEmpty() ? fitted[f] : operator.stencil(f).apply(fitted[f]);
      }
    }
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

  /** A block's columns for some compartments. */
  static ColumnBatch columns(
      LinearOperator operator,
      Tiling tiling,
      ColumnSource.Solver solver,
      int block,
      Indices compartments) {
    Indices bumps = tiling.bumps(block);
    return new ColumnBatch(
        operator,
        tiling,
        tiling.near(block),
        compartments,
        bumps,
        bumps.isEmpty() ? ColumnSource.Batch.NONE : solver.columns(block, compartments),
        compartments.length() * bumps.length());
  }

  /** Functions whose image should be 0. */
  static ColumnBatch bundle(
      LinearOperator operator,
      Tiling tiling,
      Indices cells,
      ColumnSource.Batch proposed,
      int count) {
    return new ColumnBatch(operator, tiling, cells, NONE, NONE, proposed, count);
  }

  /** A copy with this shape. A row that is missing, or has another length, is 0. */
  static double[][] rows(double[][] given, int length, int count) {
    double[][] rows = new double[length][];
    Arrays.setAll(
        rows,
        j -> {
          double[] row = j < given.length ? given[j] : new double[0];
          return row.length == count ? row.clone() : new double[count];
        });
    return rows;
  }

  int count() {
    return count;
  }

  /** A spline near an average's argument, with coefficients on these nodes alone. */
  private double[][] fit(int field, Indices kept) {
    double[][] result = new double[nodes.length()][];
    Arrays.fill(result, zero);
    for (int cell = kept.from(); cell < kept.to(); cell++) {
      for (int f : equations.named(field)) {
        expand(splines[f], cell, pieces[f]);
      }
      products(field, cell);
      double[] row = new double[count];
      for (int p = 0; p < NODES; p += 2) {
        SplinePieces.addTo(row, Spline.dual(p) * (1 << p), sum[p]);
      }
      result[cell - nodes.from()] = row;
    }
    return result;
  }

  /** Adds the sums over these functions, on their own cells. */
  void addTo(Tally tally) {
    if (count == 0) {
      return;
    }
    int n = equations.size();
    double[][] sizes = Arrays.stream(splines).map(SplinePieces::sizes).toArray(double[][]::new);
    double[][] arguments = new double[splines.length][];
    for (int f = n; f < splines.length; f++) {
      arguments[f] = SplinePieces.sizes(fitted[f]);
      double[] differences = SplinePieces.differences(fitted[f]);
      for (int j = 0; j < nodes.length(); j++) {
        tally.add(Tally.Sum.ARGUMENTS, f, nodes.from() + j, arguments[f][j]);
        tally.add(
            Tally.Sum.DIFFERENCES,
            f,
            nodes.from() + j,
            cells.contains(nodes.from() + j) ? differences[j] : 0);
      }
    }
    double[] shares = SplinePieces.sizes(explicit);
    for (int e = 0; e < shares.length && !bumps.isEmpty(); e++) {
      tally.add(Tally.Sum.SHARES, 0, e, shares[e]);
    }
    List<Interval> speeds = Lists.tabulate(n, operator::speed);
    List<Interval> diffusions = Lists.tabulate(n, operator::diffusion);
    double[][] argument = new double[NODES][count];
    double[] local = new double[splines.length];
    Indices inner = cells.within(new Indices(1, operator.cells().size() - 1));
    for (int cell = inner.from(); cell < inner.to(); cell++) {
      for (int f = 0; f < splines.length; f++) {
        local[f] = around(sizes[f], cell);
        expand(splines[f], cell, pieces[f]);
        tally.add(Tally.Sum.SIZES, f, cell, widened(size(pieces[f]), ROUNDING, local[f]));
      }
      for (int f = 0; f < splines.length; f++) {
        products(f, cell);
        double misfit;
        if (f < n) {
          transport(f, speeds.get(f).mid(), diffusions.get(f).mid());
          double terms = compartments.contains(f) ? target(f, cell) : 0;
          for (int e = 0; e < explicit.length; e++) {
            subtract(operator.image(e, f, cell), explicit[e]);
            terms = widened(terms, operator.image(e, f, cell).norm(), shares[e]);
          }
          misfit =
              widened(
                  widened(norm(), ROUNDING, terms),
                  doubt(speeds.get(f)) + doubt(diffusions.get(f)),
                  local[f]);
        } else {
          expand(fitted[f], cell, argument);
          for (int p = 0; p < NODES; p++) {
            SplinePieces.addTo(sum[p], -1, argument[p]);
          }
          misfit = widened(norm(), ROUNDING, around(arguments[f], cell));
        }
        List<Integer> named = equations.named(f);
        for (int place = 0; place < named.size(); place++) {
          misfit =
              widened(
                  misfit,
                  ROUNDING * operator.slope(f, place, cell).norm(),
                  local[named.get(place)]);
        }
        tally.add(Tally.Sum.MISFITS, f, cell, misfit);
      }
    }
  }

  /** The sum over the nodes that reach a cell. */
  private double around(double[] byNode, int cell) {
    Indices near = new Indices(cell, cell + 1).widened(Spline.REACH).within(nodes);
    return SplinePieces.total(
        Arrays.copyOfRange(byNode, near.from() - nodes.from(), near.to() - nodes.from()));
  }

  /** Adds the distance of these functions from their multiples of the next, around a seam. */
  void addJumps(Tally tally, int seam, ColumnBatch next, double[][] multiples) {
    for (int f = 0; f < fitted.length; f++) {
      int reach = Spline.REACH + (f < equations.size() ? 0 : operator.stencil(f).reach());
      Indices near = new Indices(seam, seam).widened(reach).within(nodes);
      for (int j = near.from(); j < near.to(); j++) {
        tally.add(
            Tally.Sum.JUMPS,
            f,
            j,
            jump(
                fitted[f][j - nodes.from()],
                next.node(next.fitted[f], j - next.nodes.from()),
                multiples));
      }
    }
    for (int e = 0; e < explicit.length; e++) {
      tally.add(Tally.Sum.SLIPS, 0, e, jump(explicit[e], next.explicit[e], multiples));
    }
  }

  private static double jump(double[] own, double[] next, double[][] multiples) {
    double[] difference = own.clone();
    SplinePieces.addTo(difference, multiples, 0, next.length, m -> -next[m]);
    return widened(
        SplinePieces.total(difference),
        0x1p-40,
        SplinePieces.total(own) + SplinePieces.total(next));
  }

  /** It stays 0 where all is exactly 0. */
  static double widened(double x, double factor, double size) {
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
    int first = cell - Spline.REACH - nodes.from();
    for (int a = 0; a < NODES; a += 3) {
      double[] x = node(spline, first + a);
      double[] y = node(spline, first + a + 1);
      double[] z = node(spline, first + a + 2);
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
  private double target(int k, int cell) {
    double weights = 0;
    Indices near = new Indices(cell, cell + 1).widened(Spline.REACH).within(bumps);
    int first = bumps.from() - (k - compartments.from()) * bumps.length();
    for (int j = near.from(); j < near.to(); j++) {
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
