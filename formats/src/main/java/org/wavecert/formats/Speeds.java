package org.wavecert.formats;

import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;

/** Speeds that are written as formulas. */
public final class Speeds {
  private Speeds() {}

  /** The error names no place. */
  public static Speed formula(Expr formula) {
    String text = Formulas.text(formula);
    if (!formula.names().isEmpty()) {
      throw new InputException(
          Words.quote(text)
              + " is no speed: give a number, a formula in numbers such as 5/sqrt(6), 'critical', or a multiple of c* such as 1.2x");
    }
    return Speed.Formula.of(formula, text)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(text)
                        + " must be defined, positive, and between 1e-300 and 1e300"));
  }

  /** As the JSON key {@code speed} holds it. */
  public static String text(Speed speed) {
    return speed instanceof Speed.Formula f
        ? f.text()
        : speed.enclosure().map(c -> Enclosure.text(c.lo())).orElse("critical");
  }
}
