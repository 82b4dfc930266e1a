package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import org.wavecert.checks.contraction.BoundedCompartment;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** The values, the troughs and the integral of a compartment in a tube. */
@Lemma("contraction#what-the-tube-shows")
public final class Landscape {
  private Landscape() {}

  public static BoundedCompartment neg(BoundedCompartment u) {
    return new BoundedCompartment(
        u.cells(), map(u.pieces(), Taylor::neg), u.ahead().neg(), u.behind().neg());
  }

  public static Interval at(BoundedCompartment u, Interval xi) {
    Interval place = xi.div(u.cells().step()).add(point(u.cells().before()));
    if (!place.isDefined()) {
      return place;
    }
    int first = cell(u, place.lo());
    int last = cell(u, place.hi());
    Interval hull = on(u, first, place).hull(on(u, last, place));
    for (int cell = first + 1; cell < last; cell++) {
      hull = hull.hull(u.ranges().get(cell));
    }
    return hull;
  }

  private static int cell(BoundedCompartment u, double place) {
    return (int) Math.max(0, Math.min(u.cells().size() - 1, Math.floor(place)));
  }

  private static Interval on(BoundedCompartment u, int cell, Interval place) {
    Interval s = place.sub(point(cell + 0.5)).mul(point(2)).intersect(Taylor.CELL);
    return u.cells().isOuter(cell) ? u.ranges().get(cell) : u.pieces().get(cell).at(s);
  }

  /** Encloses the infimum to the right of a peak with this height. */
  public static Interval troughAfter(BoundedCompartment u, Interval peak) {
    List<Integer> near = where(u.cells().size(), cell -> !(u.ranges().get(cell).hi() < peak.lo()));
    BoundedCompartment mirror = neg(u);
    Interval surely = mirror.supremum(near.get(near.size() - 1) + 1).lower();
    return mirror.supremum(near.get(0)).upper().hull(surely).neg();
  }

  /** Of every function that deviates by so much from a profile which is 0 at both ends. */
  static Interval integral(Field profile, Majorant deviation) {
    Cells cells = profile.line().cells();
    Interval inner = Interval.ZERO;
    for (int cell = 1; cell < cells.size() - 1; cell++) {
      inner = inner.add(mean(profile.value(cell)));
    }
    Majorant outer =
        Majorant.of(cells, cell -> cells.isOuter(cell) ? profile.value(cell) : Taylor.ZERO);
    return inner.mul(cells.step()).add(integral(outer).add(integral(deviation)).mul(Taylor.CELL));
  }

  /** Its upper end bounds the integral over the whole line. */
  public static Interval integral(Majorant m) {
    Cells cells = m.cells();
    Interval sum = Interval.ZERO;
    for (int i = 0; i < cells.size(); i++) {
      Interval ratio =
          cells.isOuter(i) ? cells.ratio(i == 0 ? m.left() : m.right()) : Interval.ZERO;
      sum = sum.add(point(m.at(i)).div(Interval.ONE.sub(ratio).max(Interval.ZERO)));
    }
    return sum.mul(cells.step());
  }

  /** Over the cell. */
  public static Interval mean(Taylor f) {
    Interval sum = Taylor.CELL.mul(point(f.radius()));
    for (int p = 0; p < f.terms(); p += 2) {
      sum = sum.add(point(f.coefficient(p)).div(point(p + 1.0)));
    }
    return sum;
  }
}
