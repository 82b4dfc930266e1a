package org.wavecert.theories.ahead;

import static org.wavecert.certificates.Lists.all;

import java.util.List;
import java.util.Optional;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.Pivots;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Rational;

/** R0 beside 1, decided exactly from the pivots of −Θ(0, 0) when that matrix is rational. */
@Lemma("thresholds#ties")
public final class Ties {
  private Ties() {}

  public static Optional<Side> side(EnclosedSystem<Rational> s) {
    Matrix<Rational> a = s.linear().thetaAtRest().map(Rational::neg);
    // An undefined entry would count as an edge, and the blocks have to be truly irreducible.
    if (!Pivots.affordable(a) || !all(a.entries(), Rational::isDefined)) {
      return Optional.empty();
    }
    Side side = Side.BELOW;
    for (List<Integer> block : Blocks.of(a)) {
      Elimination<Rational> elimination = new Elimination<>(a.principal(block));
      int k = elimination.positivePivots();
      Rational pivot = elimination.pivot(Math.min(k, block.size() - 1));
      // A proper submatrix with σ ≥ 0 gives the irreducible block σ > 0.
      if (!pivot.isNonNegative() || k < block.size() - 1) {
        return Optional.of(Side.ABOVE).filter(above -> pivot.isDefined());
      }
      side = pivot.isZero() ? Side.AT : side;
    }
    return Optional.of(side);
  }
}
