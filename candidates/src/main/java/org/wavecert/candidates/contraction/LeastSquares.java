package org.wavecert.candidates.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Interrupts;
import org.wavecert.checks.line.SplinePieces;

/** Equations that each hold a run of unknowns and a few last ones, solved through a Cholesky factor within its envelope. */
final class LeastSquares {
  /** It keeps the factor finite where the equations leave a direction free. */
  private static final double RIDGE = 1e-14;

  private record Row(int first, double[] run, double[] border) {}

  private final int banded;
  private final List<Row> rows = new ArrayList<>();

  /** Row i of the factor, from column {@code start[i]} to the diagonal. */
  private final double[][] factor;
  private final int[] start;

  LeastSquares(int banded, int border) {
    this.banded = banded;
    factor = new double[banded + border][];
    start = new int[factor.length];
    Arrays.setAll(start, i -> i < banded ? i : 0);
  }

  int unknowns() { return factor.length; }

  void add(int first, double[] run, double[] border) {
    rows.add(new Row(first, run, border));
    for (int i = first; i < first + run.length; i++) { start[i] = Math.min(start[i], first); }
  }

  /** After the last equation. */
  void factorise() {
    Arrays.setAll(factor, i -> new double[i - start[i] + 1]);
    for (Row row : rows) {
      for (int i = 0; i < row.run.length + row.border.length; i++) {
        boolean inRun = i < row.run.length;
        int own = inRun ? row.first + i : banded + i - row.run.length;
        double x = inRun ? row.run[i] : row.border[own - banded];
        for (int j = 0; x != 0 && j < Math.min(i + 1, row.run.length); j++) { factor[own][row.first - start[own] + j] += x * row.run[j]; }
        for (int j = banded; j <= own; j++) { factor[own][j] += x * row.border[j - banded]; }
      }
    }
    for (int i = 0; i < factor.length; i++) {
      Interrupts.check();
      double[] own = factor[i];
      double floor = Math.max(RIDGE * own[own.length - 1], Double.MIN_NORMAL);
      for (int j = start[i]; j <= i; j++) {
        int from = Math.max(start[i], start[j]);
        double x = own[j - start[i]] - dot(own, from - start[i], factor[j], from - start[j], j - from);
        own[j - start[i]] = j < i ? x / factor[j][j - start[j]] : Math.sqrt(Math.max(x, 0) + floor);
      }
    }
  }

  private static double dot(double[] x, int i, double[] y, int j, int length) {
    double even = 0;
    double odd = length % 2 == 0 ? 0 : x[i + length - 1] * y[j + length - 1];
    for (int k = 0; k < length - 1; k += 2) {
      even += x[i + k] * y[j + k];
      odd += x[i + k + 1] * y[j + k + 1];
    }
    return even + odd;
  }

  /** Adds an equation's right side to one of several problems, which stand side by side. */
  void load(double[][] problems, int problem, int equation, double value) {
    Row row = rows.get(equation);
    for (int j = 0; j < row.run.length; j++) { problems[row.first + j][problem] += value * row.run[j]; }
    for (int j = 0; j < row.border.length; j++) { problems[banded + j][problem] += value * row.border[j]; }
  }

  /** Turns loaded problems into their solutions. */
  void solve(double[][] x) {
    int first = IntStream.range(0, x.length).filter(i -> SplinePieces.total(x[i]) != 0).findFirst().orElse(x.length);
    for (int i = first; i < x.length; i++) {
      for (int j = Math.max(first, start[i]); j < i; j++) { SplinePieces.addTo(x[i], -factor[i][j - start[i]], x[j]); }
      divide(x[i], factor[i][i - start[i]]);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      divide(x[i], factor[i][i - start[i]]);
      for (int j = start[i]; j < i; j++) { SplinePieces.addTo(x[j], -factor[i][j - start[i]], x[i]); }
    }
  }

  /** What is negligible is dropped, since subnormal numbers are slow. */
  private static void divide(double[] x, double divisor) {
    for (int b = 0; b < x.length; b++) { x[b] = Math.abs(x[b]) < 1e-150 ? 0 : x[b] / divisor; }
  }

  double[] solve(IntToDoubleFunction rightSide) {
    double[][] x = new double[unknowns()][1];
    for (int equation = 0; equation < rows.size(); equation++) { load(x, 0, equation, rightSide.applyAsDouble(equation)); }
    solve(x);
    return Arrays.stream(x).mapToDouble(row -> row[0]).toArray();
  }
}
