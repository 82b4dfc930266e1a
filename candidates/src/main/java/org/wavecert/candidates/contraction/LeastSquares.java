package org.wavecert.candidates.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Interrupts;
import org.wavecert.checks.line.SplinePieces;

/**
 * Equations that each hold a run of unknowns and a few last ones, solved through a Cholesky factor
 * within its envelope.
 */
final class LeastSquares {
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

  LeastSquares(int banded, int border) {
    this.banded = banded;
    factor = new double[banded + border][];
    start = new int[factor.length];
    end = new int[factor.length];
    Arrays.setAll(start, i -> i < banded ? i : 0);
  }

  int unknowns() {
    return factor.length;
  }

  void add(int first, double[] run, double[] border) {
    rows.add(new Row(first, run, border));
    for (int i = first; i < first + run.length; i++) {
      start[i] = Math.min(start[i], first);
      end[i] = Math.max(end[i], first + run.length);
    }
  }

  /** After the last equation. */
  void factorise() {
    Arrays.setAll(factor, i -> new double[i - start[i] + 1]);
    for (int first = 0; first < rows.size(); first += GROUP) {
      accumulate(rows.subList(first, Math.min(rows.size(), first + GROUP)));
    }
    for (int i = 0; i < factor.length; i++) {
      end[i] = i == 0 || i >= banded ? end[i] : Math.max(end[i], end[i - 1]);
      Interrupts.check();
      double[] own = factor[i];
      double floor = Math.max(RIDGE * own[own.length - 1], Double.MIN_NORMAL);
      for (int j = start[i]; j <= i; j++) {
        int from = Math.max(start[i], start[j]);
        double x =
            own[j - start[i]] - dot(own, from - start[i], factor[j], from - start[j], j - from);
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

  private static double dot(double[] x, int i, double[] y, int j, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      a += x[i + k] * y[j + k];
      b += x[i + k + 1] * y[j + k + 1];
      c += x[i + k + 2] * y[j + k + 2];
      d += x[i + k + 3] * y[j + k + 3];
    }
    for (; k < length; k++) {
      a += x[i + k] * y[j + k];
    }
    return a + b + c + d;
  }

  /** Adds an equation's right side to one of several problems, which stand side by side. */
  void load(double[][] problems, int problem, int equation, double value) {
    Row row = rows.get(equation);
    for (int j = 0; j < row.run.length; j++) {
      problems[row.first + j][problem] += value * row.run[j];
    }
    for (int j = 0; j < row.border.length; j++) {
      problems[banded + j][problem] += value * row.border[j];
    }
  }

  /** Turns loaded problems into their solutions. */
  void solve(double[][] x) {
    int first =
        IntStream.range(0, x.length)
            .filter(i -> SplinePieces.total(x[i]) != 0)
            .findFirst()
            .orElse(x.length);
    for (int i = first; i < x.length; i++) {
      double[] row = factor[i];
      int offset = start[i];
      SplinePieces.addTo(x[i], x, Math.max(first, offset), i, j -> -row[j - offset]);
      divide(x[i], row[i - offset]);
    }
    for (int j = x.length - 1; j >= 0; j--) {
      int column = j;
      IntToDoubleFunction entry = i -> column < start[i] ? 0 : -factor[i][column - start[i]];
      SplinePieces.addTo(x[j], x, j + 1, end[j], entry);
      SplinePieces.addTo(x[j], x, Math.max(j + 1, banded), x.length, entry);
      divide(x[j], factor[j][j - start[j]]);
    }
  }

  /** What is negligible is dropped, since subnormal numbers are slow. */
  private static void divide(double[] x, double divisor) {
    for (int b = 0; b < x.length; b++) {
      x[b] = Math.abs(x[b]) < 1e-150 ? 0 : x[b] / divisor;
    }
  }

  double[] solve(IntToDoubleFunction rightSide) {
    double[][] x = new double[unknowns()][1];
    for (int equation = 0; equation < rows.size(); equation++) {
      load(x, 0, equation, rightSide.applyAsDouble(equation));
    }
    solve(x);
    return Arrays.stream(x).mapToDouble(row -> row[0]).toArray();
  }
}
