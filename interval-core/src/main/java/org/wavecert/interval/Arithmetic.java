package org.wavecert.interval;

import java.math.BigDecimal;

/** Makes enclosures of exact constants, so that one formula serves every kind of number. */
public interface Arithmetic<T extends Scalar<T>> {
  T of(Rational value);

  default T of(BigDecimal value) {
    return of(Rational.of(value));
  }

  default T of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  /** π. It is undefined in an arithmetic that cannot hold it. */
  default T pi() {
    return of(Rational.UNDEFINED);
  }
}
