package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Interval;

/** How far a value may lie from another: by this amount, or by this share of the other. */
public record Tolerance(BigDecimal value, boolean relative) {
  /** The distance that is allowed from a value. */
  public BigDecimal around(BigDecimal reference) {
    return relative ? value.multiply(reference.abs()) : value;
  }

  /** Holds every positive number from which this value is no further than is allowed. */
  public Interval references(BigDecimal own) {
    Interval room = Interval.of(value).hull(Interval.of(value).neg());
    Interval x = Interval.of(own);
    return relative ? x.div(Interval.ONE.add(room)) : x.add(room);
  }

  /** That the left formula is this near the right one. */
  public Condition equal(Expr left, Expr right) {
    Expr gap = left.sub(right);
    Expr room = relative ? Expr.of(value).mul(right) : Expr.of(value);
    return relative
        ? Condition.any(
            List.of(
                Condition.between(room.neg(), gap, room), Condition.between(room, gap, room.neg())))
        : Condition.between(room.neg(), gap, room);
  }
}
