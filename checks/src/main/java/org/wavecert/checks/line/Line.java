package org.wavecert.checks.line;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** A mesh, with the leading edge's functions on its left half. It makes the constant fields. */
public final class Line implements Arithmetic<Field> {
  private final Cells cells;
  private final LeadingEdge edge;
  private final List<List<Taylor>> basis;
  private final Taylor[] zeros;
  private final Optional<Line> next;

  public Line(Cells cells, LeadingEdge edge) {
    this.cells = cells;
    this.edge = edge;
    basis = Lists.tabulate(cells.before(), i -> edge.basis(cells, i));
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

  @Override
  public Field of(Rational value) {
    return constant(Interval.of(value));
  }

  @Override
  public Field of(BigDecimal value) {
    return constant(Interval.of(value));
  }

  @Override
  public Field pi() {
    return constant(Interval.ARITHMETIC.pi());
  }
}
