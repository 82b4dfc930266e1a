package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.List;

/** How far a value may lie from another: by this amount, or by this share of the other. */
public record Tolerance(BigDecimal value, boolean relative) {
  /** The distance that is allowed from a value. */
  public BigDecimal around(BigDecimal reference) {
    return relative ? value.multiply(reference.abs()) : value;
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
