package org.wavecert.checks.matrix;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * Gaussian elimination without pivoting. A matrix with no positive entry off its diagonal is a
 * nonsingular M-matrix just when every pivot is positive.
 */
@Lemma("thresholds#m-matrices")
public final class Elimination<T extends Real<T>> {
  private final Matrix<T> lu;
  private final int positivePivots;

  /** Stops at the first pivot that is not proved positive. */
  public Elimination(Matrix<T> a) {
    lu = a.copy();
    int n = a.size();
    int k = 0;
    for (; k < n && lu.get(k, k).isPositive(); k++) {
      for (int i = k + 1; i < n; i++) {
        T factor = lu.get(i, k).div(lu.get(k, k));
        lu.set(i, k, factor);
        for (int j = k + 1; j < n && !factor.isZero(); j++) {
          lu.set(i, j, lu.get(i, j).sub(factor.mul(lu.get(k, j))));
        }
      }
    }
    positivePivots = k;
  }

  /** How many pivots, from the first on, are proved positive. */
  public int positivePivots() {
    return positivePivots;
  }

  /** A pivot, up to the first that is not proved positive. */
  public T pivot(int k) {
    return lu.get(k, k);
  }

  /** Whether the matrix is a nonsingular M-matrix. */
  public Verdict verdict() {
    if (positivePivots == lu.size()) {
      return Verdict.PROVED;
    }
    return pivot(positivePivots).isNonPositive() ? Verdict.REFUTED : Verdict.UNDECIDED;
  }

  /** Encloses the x with Ax = b. Only for a proved M-matrix. */
  public List<T> solve(List<T> b) {
    if (verdict() != Verdict.PROVED) {
      throw new IllegalStateException("the elimination did not finish");
    }
    List<T> x = new ArrayList<>(b);
    int n = lu.size();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        x.set(i, x.get(i).sub(lu.get(i, j).mul(x.get(j))));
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
}
