package org.wavecert.certificates;

import java.math.BigDecimal;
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

  /** The exact c*. */
  record Critical() implements Speed {}

  /** As the JSON key {@code speed} holds it. */
  default String text() {
    return this instanceof Given given ? Enclosure.text(given.value()) : "critical";
  }
}
