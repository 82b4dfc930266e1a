package org.wavecert.checks.contraction;

import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * One compartment of a wave, as a Taylor model on each cell. An outer cell's holds on its whole
 * half-line.
 */
@Lemma("contraction#what-the-tube-shows")
final class BoundedCompartment {
  private static final int HALVINGS = 24;

  private final Cells cells;
  private final List<Taylor> pieces;
  private final List<Interval> ranges;
  private final Interval ahead;
  private final Interval behind;

  BoundedCompartment(Cells cells, List<Taylor> pieces, Interval ahead, Interval behind) {
    this.cells = cells;
    this.pieces = pieces;
    this.ahead = ahead;
    this.behind = behind;
    ranges = Lists.map(pieces, Taylor::range);
  }

  BoundedCompartment neg() {
    return new BoundedCompartment(cells, Lists.map(pieces, Taylor::neg), ahead.neg(), behind.neg());
  }

  Interval at(Interval xi) {
    Interval place = xi.div(cells.step()).add(Interval.point(cells.before()));
    if (!place.isDefined()) {
      return place;
    }
    int first = cell(place.lo());
    int last = cell(place.hi());
    Interval hull = on(first, place).hull(on(last, place));
    for (int cell = first + 1; cell < last; cell++) {
      hull = hull.hull(ranges.get(cell));
    }
    return hull;
  }

  private int cell(double place) {
    return (int) Math.max(0, Math.min(cells.size() - 1, Math.floor(place)));
  }

  private Interval on(int cell, Interval place) {
    return cells.isOuter(cell)
        ? ranges.get(cell)
        : pieces
            .get(cell)
            .at(
                place
                    .sub(Interval.point(cell + 0.5))
                    .mul(Interval.point(2))
                    .intersect(Taylor.CELL));
  }

  /**
   * Encloses the supremum from a cell on. The limit behind counts, and from the first cell so does
   * that ahead.
   */
  Interval supremum(int from) {
    Interval known = from == 0 ? ahead.max(behind) : behind;
    for (int cell = from; cell < cells.size(); cell++) {
      known = known.max(pieces.get(cell).at(Interval.ZERO));
    }
    for (int cell = from; cell < cells.size(); cell++) {
      known =
          ranges.get(cell).hi() <= known.hi() ? known : supremum(pieces.get(cell), known, HALVINGS);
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
    Interval half = Interval.point(0.5);
    return supremum(
        piece.part(half, half),
        supremum(piece.part(half.neg(), half), best, halvings - 1),
        halvings - 1);
  }

  /** Encloses the infimum to the right of a peak with this height. */
  Interval troughAfter(Interval peak) {
    int[] near =
        IntStream.range(0, cells.size())
            .filter(cell -> !(ranges.get(cell).hi() < peak.lo()))
            .toArray();
    BoundedCompartment mirror = neg();
    return mirror
        .supremum(near[0])
        .upper()
        .hull(mirror.supremum(near[near.length - 1] + 1).lower())
        .neg();
  }

  Interval behind() {
    return behind;
  }

  /**
   * Holds a ξ at which it has a given value between its limit ahead and its peak. Undefined if none
   * is found.
   */
  Interval crossing(Interval level) {
    double h = cells.step().mid();
    double x = cells.span(0).mid();
    for (double stride = h / 4; x + stride != x && x < cells.span(cells.size() - 1).mid(); ) {
      if (at(Interval.point(x + stride)).mid() < level.mid()) {
        x += stride;
      } else {
        stride = stride < 1e-17 * h ? 0 : stride / 2;
      }
    }
    for (double reach = 1e-15 * h; reach < h; reach *= 1.25) {
      Interval around = Interval.of(x - reach, x + reach);
      if (at(around.lower()).sub(level).isNegative()
          && at(around.upper()).sub(level).isPositive()) {
        return around;
      }
    }
    return Interval.UNDEFINED;
  }

  /**
   * Bounds the tube's width if ξ is in doubt by so much, with a little room for the rounding of
   * {@link #at}.
   */
  double width(double doubt) {
    double perCoefficient = Taylor.up(2 * doubt / cells.step().lo());
    return 2
        * IntStream.range(0, cells.size())
            .mapToDouble(
                cell ->
                    pieces.get(cell).radius()
                        + 0x1p-40 * pieces.get(cell).norm()
                        + (doubt == 0 ? 0 : perCoefficient * slope(pieces.get(cell))))
            .reduce(0, Math::max);
  }

  /** Bounds the polynomial's derivative in s. */
  private static double slope(Taylor piece) {
    return Taylor.up(
        IntStream.range(1, piece.terms())
            .mapToDouble(p -> p * Math.abs(piece.coefficient(p)))
            .sum());
  }
}
