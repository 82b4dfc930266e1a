package org.wavecert.checks.contraction;

import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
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
  static CheckedColumns of(
      Slopes slopes,
      List<List<Field>> images,
      List<Majorant> weights,
      Witness.Inverse layout,
      Tiling tiling,
      ColumnSource source) {
    LinearOperator operator = LinearOperator.along(slopes, images, weights);
    return new CheckedColumns(
        slopes,
        operator,
        Chains.check(operator, tiling, source),
        ColumnSums.ofHalfLine(
            LinearOperator.atEnd(slopes, true, layout.leftReach(), weights, layout.from() - 1),
            source,
            weights,
            layout.from() - 1,
            true),
        ColumnSums.ofHalfLine(
            LinearOperator.atEnd(slopes, false, layout.rightReach(), weights, layout.to()),
            source,
            weights,
            layout.to(),
            false));
  }

  /** The constant slope that a half-line's columns were checked against. */
  Taylor limit(boolean left, int field, int place) {
    return LinearOperator.limit(slopes, left, field, place);
  }
}
