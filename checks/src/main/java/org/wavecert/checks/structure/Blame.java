package org.wavecert.checks.structure;

import org.wavecert.certificates.formula.Expr;

/** The part of a field's formula at which the algebra stopped. It proves nothing. */
public record Blame(int field, Expr term) {
  /** The formulas are too long for the algebra. */
  public static final Blame BUDGET = new Blame(-1, Expr.ZERO);
}
