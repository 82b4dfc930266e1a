package org.wavecert.candidates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Enclosure;

/** What a user may ask for as the speed. */
public sealed interface SpeedChoice {
  /** No speed: is there a wave at some speed? */
  record Any() implements SpeedChoice {}

  /** The speed of the front that the equations choose. It has a meaning for a front alone. */
  record Selected(Map<String, Expr> behind) implements SpeedChoice {}

  /** A decimal, a formula, or the exact c*. */
  record Exactly(Speed speed) implements SpeedChoice {}

  /** A positive multiple of c*, rounded to a short decimal. 1 is the exact c*. */
  record Multiple(BigDecimal factor) implements SpeedChoice {}

  /**
   * Empty without a choice, for a multiple of a c* that there is not, and for c* or a multiple if
   * c* may not be positive.
   */
  default Optional<Speed> resolve(Optional<Enclosure> critical) {
    if (critical.filter(c -> c.lo().signum() < 0 || c.hi().signum() == 0).isPresent()
        && !(this instanceof Exactly e && e.speed().enclosure().isPresent())) {
      return Optional.empty();
    }
    if (this instanceof Multiple multiple) {
      BigDecimal excess = multiple.factor().subtract(BigDecimal.ONE);
      if (excess.signum() == 0) {
        return Optional.of(new Speed.Critical());
      }
      // Enough digits to keep the distance from c* to within a percent.
      int digits = Math.max(5, 4 + excess.scale() - excess.precision());
      return critical.map(
          c -> {
            BigDecimal end = excess.signum() > 0 ? c.hi() : c.lo();
            return new Speed.Given(end.multiply(multiple.factor(), new MathContext(digits)));
          });
    }
    return this instanceof Exactly exactly ? Optional.of(exactly.speed()) : Optional.empty();
  }

  /** Whether it is the exact c*. */
  default boolean isCritical() {
    return this instanceof Multiple multiple
        ? multiple.factor().compareTo(BigDecimal.ONE) == 0
        : equals(new Exactly(new Speed.Critical()));
  }
}
