package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;

/** A mesh, with the leading edge's functions on its left half. It makes the constant fields. */
public final class Line {
  private final Cells cells;
  private final LeadingEdge edge;
  private final List<List<Taylor>> basis;
  private final Taylor[] zeros;
  private final Optional<Line> next;

  public Line(Cells cells, LeadingEdge edge) {
    this.cells = cells;
    this.edge = edge;
    basis = tabulate(cells.before(), i -> edge.basis(cells, i));
    next = edge.next().map(later -> new Line(cells, later));
    zeros = new Taylor[cells.size()];
    Arrays.fill(zeros, Taylor.ZERO);
  }

  public Cells cells() {
    return cells;
  }

  public LeadingEdge edge() {
    return edge;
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

  public Field of(int value) {
    return constant(point(value));
  }

  public Arithmetic<Field> arithmetic() {
    return Interval.ARITHMETIC.into(this::constant);
  }
}
