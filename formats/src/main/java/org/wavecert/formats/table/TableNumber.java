package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Enclosure;

/** The exact value of a cell: a decimal, or a fraction such as 1/7. */
public record TableNumber(BigDecimal top, BigDecimal bottom) {
  public static TableNumber of(BigDecimal value) {
    return new TableNumber(value, BigDecimal.ONE);
  }

  public boolean isDecimal() {
    return bottom.compareTo(BigDecimal.ONE) == 0;
  }

  /** A fraction is rounded to 34 digits. */
  public BigDecimal decimal() {
    return isDecimal() ? top : top.divide(bottom, MathContext.DECIMAL128);
  }

  public Expr formula() {
    return isDecimal() ? Expr.of(top) : Expr.of(top).div(Expr.of(bottom));
  }

  public String text() {
    return Enclosure.text(top) + (isDecimal() ? "" : "/" + Enclosure.text(bottom));
  }
}
