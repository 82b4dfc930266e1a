package org.wavecert.checks.contraction;

import java.util.Optional;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.verdict.Lemma;

/**
 * All the columns of an inverse, checked against the linearisation at the profile. They serve for
 * every tube around it.
 *
 * @param slopes at the profile; the half-lines' operators have their limits
 */
@Lemma("contraction#columns")
record CheckedColumns(
    Slopes slopes,
    LinearOperator operator,
    ColumnSums window,
    ColumnSums ahead,
    ColumnSums behind) {
  /** Empty unless F is smooth along the profile. */
  static Optional<CheckedColumns> of(Contraction c, Tiling tiling, ColumnSource source) {
    return c.slopes(c.centre()).map(slopes -> of(c, slopes, tiling, source));
  }

  private static CheckedColumns of(
      Contraction c, Slopes slopes, Tiling tiling, ColumnSource source) {
    Witness.Inverse layout = c.witness().inverse();
    LinearOperator operator = LinearOperator.along(slopes, c.images(slopes), c.weights());
    ColumnSums window = Chains.check(operator, tiling, source);
    ColumnSums ahead =
        ColumnSums.ofHalfLine(
            slopes, true, layout.leftReach(), layout.from() - 1, c.weights(), source);
    ColumnSums behind =
        ColumnSums.ofHalfLine(slopes, false, layout.rightReach(), layout.to(), c.weights(), source);
    return new CheckedColumns(slopes, operator, window, ahead, behind);
  }

  /** The bounds on a tube around the same profile. Empty unless F is smooth on it. */
  Optional<FixedPoint> bounds(Contraction tube, double residual) {
    return tube.slopes(tube.tube()).map(wide -> new Defect(tube, wide, this).bounds(residual));
  }
}
