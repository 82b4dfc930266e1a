package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.Optional;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Enclosure;

/** The speed that a certificate speaks of. */
public sealed interface Speed {
  /** An exact, positive decimal. */
  record Given(BigDecimal value) implements Speed {
    public Given {
      if (value.signum() <= 0) {
        throw new IllegalArgumentException("a speed must be positive");
      }
      value = value.stripTrailingZeros();
    }
  }

  /** The exact value of a formula without names, which must be positive. {@code text} spells it. */
  record Formula(Expr formula, String text, Enclosure value) implements Speed {
    private static final int DIGITS = 150;

    /** Empty unless it is proved to be positive, and is of a size that doubles can hold. */
    public static Optional<Speed> of(Expr formula, String text) {
      Arithmetic<DecimalInterval> arithmetic = DecimalInterval.arithmetic(DIGITS);
      return Optional.of(formula.evaluate(arithmetic, name -> arithmetic.undefined()))
          .filter(c -> c.toInterval().isPositive() && c.toInterval().isBounded())
          .map(c -> new Formula(formula, text, Enclosure.of(c)));
    }
  }

  /** The exact c*. */
  record Critical() implements Speed {}

  /** Empty for c*. */
  default Optional<Expr> exact() {
    return this instanceof Formula f
        ? Optional.of(f.formula())
        : enclosure().map(c -> Expr.of(c.lo()));
  }

  /** Holds the speed, unless that is c*. */
  default Optional<Enclosure> enclosure() {
    return this instanceof Given given
        ? Optional.of(new Enclosure(given.value(), given.value()))
        : this instanceof Formula f ? Optional.of(f.value()) : Optional.empty();
  }
}
