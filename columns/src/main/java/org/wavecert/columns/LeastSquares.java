package org.wavecert.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavecert.checks.contraction.Indices;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;

/**
 * Equations that each hold a run of unknowns and a few last ones, solved through a Cholesky factor
 * within its envelope.
 */
public final class LeastSquares {
  /** It keeps the factor finite where the equations leave a direction free. */
  private static final double RIDGE = 1e-14;

  private static final int GROUP = 24;

  private record Row(int first, double[] run, double[] border) {}

  private final int banded;
  private final List<Row> rows = new ArrayList<>();

  /** Row i of the factor, from column {@code start[i]} to the diagonal. */
  private final double[][] factor;

  private final int[] start;

  /** The banded rows from this one on have nothing in column j. */
  private final int[] end;

  /** Of each unknown's coefficients. */
  private final double[] norms;

  public LeastSquares(int banded, int border) {
    this.banded = banded;
    factor = new double[banded + border][];
    start = new int[factor.length];
    end = new int[factor.length];
    norms = new double[factor.length];
    Arrays.setAll(start, i -> i < banded ? i : 0);
  }

  int border() {
    return factor.length - banded;
  }

  public void add(int first, double[] run, double[] border) {
    rows.add(new Row(first, run, border));
    for (int i = first; i < first + run.length; i++) {
      start[i] = Math.min(start[i], first);
      end[i] = Math.max(end[i], first + run.length);
    }
  }

  /** After the last equation. */
  public void factorise() {
    Arrays.setAll(factor, i -> new double[i - start[i] + 1]);
    for (int first = 0; first < rows.size(); first += GROUP) {
      accumulate(rows.subList(first, Math.min(rows.size(), first + GROUP)));
    }
    for (int i = 0; i < factor.length; i++) {
      end[i] = i == 0 || i >= banded ? end[i] : Math.max(end[i], end[i - 1]);
      Interrupts.check();
      double[] own = factor[i];
      norms[i] = Math.sqrt(own[own.length - 1]);
      double floor = Math.max(RIDGE * own[own.length - 1], Double.MIN_NORMAL);
      for (int j = start[i]; j <= i; j++) {
        int from = Math.max(start[i], start[j]);
        double x =
            own[j - start[i]]
                - Tables.dot(own, from - start[i], factor[j], from - start[j], j - from);
        own[j - start[i]] = j < i ? x / factor[j][j - start[j]] : Math.sqrt(Math.max(x, 0) + floor);
      }
    }
  }

  /** Adds neighbouring equations to the normal matrix. Laid out alike, their loops vectorise. */
  private void accumulate(List<Row> group) {
    int from =
        group.stream().filter(row -> row.run.length > 0).mapToInt(Row::first).min().orElse(0);
    int length =
        group.stream().mapToInt(row -> row.first + row.run.length - from).reduce(0, Math::max);
    if (length > 3 * group.stream().mapToInt(row -> row.run.length).max().orElse(0)
        && group.size() > 1) {
      group.forEach(row -> accumulate(List.of(row)));
      return;
    }
    double[][] aligned = new double[group.size()][length];
    for (int r = 0; r < aligned.length; r++) {
      Row row = group.get(r);
      System.arraycopy(
          row.run, 0, aligned[r], row.run.length == 0 ? 0 : row.first - from, row.run.length);
      for (int i = 0; i < row.border.length; i++) {
        for (int j = 0; j < row.run.length; j++) {
          factor[banded + i][row.first + j] += row.border[i] * row.run[j];
        }
        for (int j = 0; j <= i; j++) {
          factor[banded + i][banded + j] += row.border[i] * row.border[j];
        }
      }
    }
    double[] sum = new double[length];
    for (int i = from; i < from + length; i++) {
      int place = i - from;
      Arrays.fill(sum, 0);
      SplinePieces.addTo(sum, aligned, 0, aligned.length, r -> aligned[r][place]);
      for (int j = Math.max(from, start[i]); j <= i; j++) {
        factor[i][j - start[i]] += sum[j - from];
      }
    }
  }

  /** Adds an equation's right side to one of several problems, which stand side by side. */
  void load(Strip problems, int problem, int equation, double value) {
    Row row = rows.get(equation);
    for (int j = 0; j < row.run.length; j++) {
      problems.row(row.first + j)[problem] += value * row.run[j];
    }
    for (int j = 0; j < row.border.length; j++) {
      problems.rows()[problems.run().length() + j][problem] += value * row.border[j];
    }
  }

  /** The first half of a solution, from an unknown to the strip's end. The border keeps count. */
  void eliminate(Strip strip, int from) {
    double[][] x = strip.rows();
    int offset = strip.run().from();
    int to = strip.run().to();
    int first = from;
    while (from == offset && first < to && Roundoff.total(strip.row(first)) == 0) {
      first++;
    }
    int lowest = from == offset ? first : offset;
    for (int i = first; i < to; i++) {
      double[] row = factor[i];
      int shift = offset - start[i];
      SplinePieces.addTo(
          x[i - offset], x, Math.max(lowest, start[i]) - offset, i - offset, j -> -row[j + shift]);
      divide(x[i - offset], row[row.length - 1]);
    }
    for (int e = 0; e < border(); e++) {
      double[] row = factor[banded + e];
      SplinePieces.addTo(x[to - offset + e], x, first - offset, to - offset, j -> -row[j + offset]);
    }
  }

  /** Both halves for the border, once all the banded unknowns are eliminated. */
  void solveBorder(Strip strip) {
    double[][] x = strip.border();
    for (int e = 0; e < x.length; e++) {
      double[] row = factor[banded + e];
      SplinePieces.addTo(x[e], x, 0, e, j -> -row[banded + j]);
      divide(x[e], row[banded + e]);
    }
    for (int e = x.length - 1; e >= 0; e--) {
      int column = banded + e;
      SplinePieces.addTo(x[e], x, e + 1, x.length, i -> -factor[banded + i][column]);
      divide(x[e], factor[column][column]);
    }
  }

  /**
   * The second half, for the unknowns before one. Those from there on, and the border, are solved.
   */
  void substitute(Strip strip, int to) {
    double[][] x = strip.rows();
    double[][] border = strip.border();
    int offset = strip.run().from();
    for (int j = to - 1; j >= offset; j--) {
      int column = j;
      SplinePieces.addTo(
          x[j - offset],
          x,
          j + 1 - offset,
          Math.min(end[j], strip.run().to()) - offset,
          i -> column < start[i + offset] ? 0 : -factor[i + offset][column - start[i + offset]]);
      SplinePieces.addTo(x[j - offset], border, 0, border.length, e -> -factor[banded + e][column]);
      divide(x[j - offset], factor[j][j - start[j]]);
    }
  }

  /** By how much a unit in each row of a strip, eliminated or solved, changes the left sides. */
  double[] effects(Strip strip, boolean solved) {
    Indices run = strip.run();
    double[] effects = new double[strip.rows().length];
    Arrays.setAll(
        effects,
        i -> {
          int unknown = i < run.length() ? run.from() + i : banded + i - run.length();
          return solved ? norms[unknown] : unknown < banded ? 1 : 1 / factor[unknown][unknown];
        });
    return effects;
  }

  private static void divide(double[] x, double divisor) {
    for (int b = 0; b < x.length; b++) {
      x[b] = quotient(x[b], divisor);
    }
  }

  /** What is negligible is dropped, since subnormal numbers are slow. */
  private static double quotient(double x, double divisor) {
    return Math.abs(x) < 1e-150 ? 0 : x / divisor;
  }

  /** For one problem, whose loops then run along the factor's rows. */
  public double[] solve(IntToDoubleFunction rightSide) {
    double[] x = new double[factor.length];
    for (int equation = 0; equation < rows.size(); equation++) {
      Row row = rows.get(equation);
      double value = rightSide.applyAsDouble(equation);
      addTo(x, row.first, value, row.run, row.run.length);
      addTo(x, banded, value, row.border, row.border.length);
    }
    return solveNormal(x);
  }

  /** By equation: what a unit of its right side adds to one of the last unknowns. */
  double[] influence(int last) {
    double[] unit = new double[factor.length];
    unit[banded + last] = 1;
    double[] y = solveNormal(unit);
    return rows.stream()
        .mapToDouble(
            row ->
                Tables.dot(row.run, 0, y, row.first, row.run.length)
                    + Tables.dot(row.border, 0, y, banded, row.border.length))
        .toArray();
  }

  /** In place. */
  private double[] solveNormal(double[] x) {
    for (int i = 0; i < x.length; i++) {
      int length = i - start[i];
      x[i] = quotient(x[i] - Tables.dot(factor[i], 0, x, start[i], length), factor[i][length]);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      int length = i - start[i];
      x[i] = quotient(x[i], factor[i][length]);
      addTo(x, start[i], -x[i], factor[i], length);
    }
    return x;
  }

  private static void addTo(double[] x, int from, double factor, double[] terms, int length) {
    for (int j = 0; j < length; j++) {
      x[from + j] += factor * terms[j];
    }
  }
}
