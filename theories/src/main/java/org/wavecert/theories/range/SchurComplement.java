package org.wavecert.theories.range;

import java.util.Optional;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Real;

/**
 * What is left of a cooperative matrix when every index but one is eliminated. If each pivot is
 * negative, it has the sign of σ.
 */
@Lemma("ranges#the-schur-complement")
public final class SchurComplement {
  private SchurComplement() {}

  /** Empty unless each pivot is negative. The matrix is overwritten. */
  public static <T extends Real<T>> Optional<Dual<T>> of(Matrix<Dual<T>> a, int kept) {
    int n = a.size();
    for (int k = 0; k < n; k++) {
      if (k == kept) {
        continue;
      }
      if (!a.get(k, k).value().isNegative()) {
        return Optional.empty();
      }
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          if ((i > k || i == kept) && (j > k || j == kept)) {
            a.set(i, j, a.get(i, j).sub(a.get(i, k).div(a.get(k, k)).mul(a.get(k, j))));
          }
        }
      }
    }
    return Optional.of(a.get(kept, kept));
  }
}
