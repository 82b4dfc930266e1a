package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.greatest;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;

/** Whether a small introduction grows, from the pivots of −Θ(0, 0). */
@Lemma("thresholds#ties")
public final class Pivots {
  private static final double BUDGET = 2e10;

  private Pivots() {}

  /**
   * The side of 0 on which σ(0, 0) lies, if rounding does not hide it. A negative pivot belongs to
   * a submatrix with σ &gt; 0.
   */
  public static <T extends Real<T>> Optional<Side> clearSide(EnclosedSystem<T> s) {
    Matrix<T> a = s.linear().thetaAtRest().map(Real::neg);
    if (!affordable(a)) {
      return Optional.empty();
    }
    Elimination<T> elimination = new Elimination<>(a);
    if (elimination.verdict() == Verdict.PROVED) {
      return Optional.of(Side.BELOW);
    }
    boolean grows =
        elimination.pivot(elimination.positivePivots()).isNegative()
            || !all(a.size(), i -> !a.get(i, i).isNegative());
    return grows ? Optional.of(Side.ABOVE) : Optional.empty();
  }

  /** The same in any arithmetic that tells, for all of Θ or for some of its rows. */
  public static Optional<Side> side(Precisions precisions, List<Integer> rows) {
    return precisions
        .first(s -> clearSide(s.block(rows)))
        .or(() -> precisions.means.tie(() -> precisions.exact().block(rows)));
  }

  /** Exact elimination takes n³ steps on numbers about as long as n entries together. */
  public static boolean affordable(Matrix<?> a) {
    double bits = 0;
    for (int i = 0; i < a.size(); i++) {
      int row = i;
      bits += greatest(a.size(), j -> a.get(row, j) instanceof Rational x ? x.bitLength() : 0);
    }
    return StrictMath.pow(a.size(), 3) * StrictMath.pow(bits / 8, 2) <= BUDGET;
  }
}
