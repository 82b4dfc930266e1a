package org.wavecert.theories.form;

import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** The values of formulas in the parameters. */
public final class Sharp {
  private Sharp() {}

  /** An enclosure in doubles, which is thin where the formula cancels exactly to a double. */
  public static Interval enclose(Constants constants, Expr formula) {
    Interval value = constants.value(formula, Interval.ARITHMETIC);
    if (value.isBounded() && value.width() <= 1e-14 * value.mag()) {
      return value;
    }
    Rational exact = constants.value(formula, Rational.ARITHMETIC);
    return exact.isDefined()
        ? Interval.of(exact)
        : constants.value(formula, Constants.fine()).toInterval();
  }
}
