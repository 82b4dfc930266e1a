package org.wavecert.checks.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** Linear systems with any matrix. */
public final class GaussianElimination {
  private GaussianElimination() {}

  /**
   * Encloses the solution for every matrix and right side within these. It is undefined unless all
   * are nonsingular.
   */
  public static <T extends Real<T>> List<T> solve(Matrix<T> matrix, List<T> b) {
    int n = matrix.size();
    List<List<T>> rows =
        Lists.tabulate(n, i -> Lists.tabulate(n + 1, j -> j < n ? matrix.get(i, j) : b.get(i)));
    for (int k = 0; k < n; k++) {
      int column = k;
      // Any choice of pivot is sound.
      Collections.swap(
          rows,
          k,
          IntStream.range(k, n)
              .boxed()
              .max(Comparator.comparingDouble(i -> rows.get(i).get(column).toInterval().mig()))
              .orElseThrow());
      for (List<T> row : rows.subList(k + 1, n)) {
        T factor = row.get(k).div(rows.get(k).get(k));
        for (int j = k + 1; j <= n && !factor.isZero(); j++) {
          row.set(j, row.get(j).sub(factor.mul(rows.get(k).get(j))));
        }
      }
    }
    List<T> x = new ArrayList<>(b);
    for (int i = n - 1; i >= 0; i--) {
      T sum = rows.get(i).get(n);
      for (int j = i + 1; j < n; j++) {
        sum = sum.sub(rows.get(i).get(j).mul(x.get(j)));
      }
      x.set(i, sum.div(rows.get(i).get(i)));
    }
    return x;
  }

  /**
   * The same, but about as sharp in any units. A solution also solves the system times any matrix,
   * and the elimination loses little if that is near the inverse. Where that gains little, the
   * plain enclosure stays, since saved certificates state it.
   */
  public static List<Interval> sharply(Matrix<Interval> matrix, List<Interval> b) {
    int n = matrix.size();
    Matrix<Interval> middle = matrix.map(Interval::midpoint);
    List<List<Interval>> columns =
        Lists.tabulate(
            n, j -> solve(middle, Lists.tabulate(n, i -> i == j ? Interval.ONE : Interval.ZERO)));
    Matrix<Interval> inverse = Matrix.of(n, (i, j) -> columns.get(j).get(i).midpoint());
    List<List<Interval>> product =
        Lists.tabulate(n, j -> inverse.times(Lists.tabulate(n, i -> matrix.get(i, j))));
    List<Interval> sharp = solve(Matrix.of(n, (i, j) -> product.get(j).get(i)), inverse.times(b));
    List<Interval> plain = solve(matrix, b);
    return Lists.tabulate(
        n,
        i ->
            !plain.get(i).isBounded()
                ? sharp.get(i)
                : 2 * sharp.get(i).width() < plain.get(i).width()
                    ? plain.get(i).intersect(sharp.get(i))
                    : plain.get(i));
  }
}
