package org.wavecert.checks.matrix;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * Gaussian elimination. Without pivoting, a matrix with no positive entry off its diagonal is a
 * nonsingular M-matrix just when every pivot is positive.
 */
@Lemma("thresholds#m-matrices")
public final class Elimination<T extends Real<T>> {
  private final Matrix<T> lu;

  /** The row of the matrix that each row of the factors came from. */
  private final List<Integer> rows;

  private int done;

  /** Stops at the first pivot that is not proved positive. */
  public Elimination(Matrix<T> a) {
    this(a, false);
  }

  private Elimination(Matrix<T> a, boolean pivoting) {
    lu = a.copy();
    int n = a.size();
    rows = tabulate(n, i -> i);
    for (; done < n && (pivoting || pivot(done).isPositive()); done++) {
      if (pivoting) {
        swap(done);
      }
      for (int i = done + 1; i < n; i++) {
        T factor = lu.get(i, done).div(pivot(done));
        lu.set(i, done, factor);
        for (int j = done + 1; j < n && !factor.isZero(); j++) {
          lu.set(i, j, lu.get(i, j).sub(factor.mul(lu.get(done, j))));
        }
      }
    }
  }

  /** Any choice of pivot is sound. */
  private void swap(int k) {
    int n = lu.size();
    Comparator<Integer> size = Comparator.comparingDouble(i -> lu.get(i, k).toInterval().mig());
    int best = Collections.max(where(n, i -> i >= k), size);
    Collections.swap(rows, k, best);
    for (int j = 0; j < n; j++) {
      Collections.swap(lu.entries(), k * n + j, best * n + j);
    }
  }

  /**
   * Encloses the solution for every matrix and right side within these. It is undefined unless all
   * are nonsingular.
   */
  public static <T extends Real<T>> List<T> solve(Matrix<T> a, List<T> b) {
    return new Elimination<>(a, true).solve(b);
  }

  /** Encloses the x with Ax = b. Without pivoting, only for a proved M-matrix. */
  public List<T> solve(List<T> b) {
    int n = lu.size();
    require(done == n, "a matrix is not shown to be a nonsingular M-matrix");
    List<T> x = map(rows, b::get);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        x.set(i, lu.get(i, j).isZero() ? x.get(i) : x.get(i).sub(lu.get(i, j).mul(x.get(j))));
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        x.set(i, x.get(i).sub(lu.get(i, j).mul(x.get(j))));
      }
      x.set(i, x.get(i).div(pivot(i)));
    }
    return x;
  }

  /** How many pivots, from the first on, are proved positive. */
  public int positivePivots() {
    return done;
  }

  /** A pivot, up to the first that is not proved positive. */
  public T pivot(int k) {
    return lu.get(k, k);
  }

  /** Whether the matrix is a nonsingular M-matrix. */
  public Verdict verdict() {
    return done == lu.size()
        ? Verdict.PROVED
        : pivot(done).isNonPositive() ? Verdict.REFUTED : Verdict.UNDECIDED;
  }
}
