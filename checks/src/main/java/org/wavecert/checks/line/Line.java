package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Optional;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;

/**
 * A mesh, with the leading edge's functions on its left half. It makes the constant fields.
 *
 * @param next that of the next block's edge
 */
public record Line(
    Cells cells,
    LeadingEdge edge,
    Calculus calculus,
    List<List<Taylor>> basis,
    Taylor[] zeros,
    Optional<Line> next) {
  public static Line of(Cells cells, LeadingEdge edge, Calculus calculus) {
    List<List<Taylor>> basis = tabulate(cells.before(), i -> edge.basis(cells, i));
    Optional<Line> next = edge.next().map(later -> of(cells, later, calculus));
    return new Line(
        cells, edge, calculus, basis, Taylor.onCells(cells.size(), i -> Taylor.ZERO), next);
  }

  public Field of(int value) {
    return constant(point(value));
  }

  /** A mode on any cell but the last. */
  public Taylor on(LeadingEdge.Mode mode, int cell) {
    if (mode.isZero()) {
      return Taylor.ZERO;
    }
    List<Taylor> u = cell < cells.before() ? basis.get(cell) : edge.basis(cells, cell);
    Taylor own = u.get(0).times(mode.p()).add(u.get(1).times(mode.q()));
    return mode.later().isZero() ? own : own.add(next.orElseThrow().on(mode.later(), cell));
  }

  public Field constant(Interval value) {
    return new Field(this, value, LeadingEdge.Mode.ZERO, value, zeros);
  }

  public Arithmetic<Field> arithmetic() {
    return Interval.ARITHMETIC.into(this::constant);
  }
}
