package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.greatest;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.checks.line.Roundoff.up;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * One compartment of a wave, as a Taylor model on each cell. An outer cell's holds on its whole
 * half-line.
 */
@Lemma("contraction#what-the-tube-shows")
public record BoundedCompartment(
    Cells cells, List<Taylor> pieces, List<Interval> ranges, Interval ahead, Interval behind) {
  private static final int HALVINGS = 24;

  public BoundedCompartment(Cells cells, List<Taylor> pieces, Interval ahead, Interval behind) {
    this(cells, pieces, map(pieces, Taylor::range), ahead, behind);
  }

  /**
   * Encloses the supremum from a cell on. The limit behind counts, and from the first cell so does
   * that ahead.
   */
  public Interval supremum(int from) {
    Interval known = from == 0 ? ahead.max(behind) : behind;
    for (int cell = from; cell < cells.size(); cell++) {
      known = known.max(pieces.get(cell).at(Interval.ZERO));
    }
    for (int cell = from; cell < cells.size(); cell++) {
      if (!(ranges.get(cell).hi() <= known.hi())) {
        known = supremum(pieces.get(cell), known, HALVINGS);
      }
    }
    return known;
  }

  /** Encloses the greater of {@code known} and the piece's supremum. */
  private static Interval supremum(Taylor piece, Interval known, int halvings) {
    Interval middle = piece.at(Interval.ZERO);
    Interval best = known.max(middle);
    Interval range = piece.range();
    if (halvings == 0 || !(range.hi() - best.hi() > middle.width() / 4)) {
      return best.max(range);
    }
    Interval half = point(0.5);
    Interval left = supremum(piece.part(half.neg(), half), best, halvings - 1);
    return supremum(piece.part(half, half), left, halvings - 1);
  }

  /**
   * Bounds the tube's width if ξ is in doubt by so much, with a little room for the rounding of its
   * values.
   */
  double width(double doubt) {
    double shift = doubt == 0 ? 0 : up(2 * doubt / cells.step().lo());
    ToDoubleFunction<Taylor> half =
        u -> u.radius() + Roundoff.LONG_SUM * u.norm() + (shift == 0 ? 0 : shift * slope(u));
    return 2 * greatest(cells.size(), cell -> half.applyAsDouble(pieces.get(cell)));
  }

  /** Bounds the polynomial's derivative in s. */
  private static double slope(Taylor u) {
    return up(IntStream.range(1, u.terms()).mapToDouble(p -> p * Math.abs(u.coefficient(p))).sum());
  }
}
