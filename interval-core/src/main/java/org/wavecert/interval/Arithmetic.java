package org.wavecert.interval;

import java.math.BigDecimal;
import java.util.function.Function;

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
    return undefined();
  }

  default T undefined() {
    return of(Rational.UNDEFINED);
  }

  /** The arithmetic of other numbers, among which these are the constants. */
  default <U extends Scalar<U>> Arithmetic<U> into(Function<T, U> embed) {
    return new Embedded<>(this, embed);
  }

  record Embedded<T extends Scalar<T>, U extends Scalar<U>>(
      Arithmetic<T> base, Function<T, U> embed) implements Arithmetic<U> {
    @Override
    public U of(Rational value) {
      return embed.apply(base.of(value));
    }

    @Override
    public U of(BigDecimal value) {
      return embed.apply(base.of(value));
    }

    @Override
    public U of(long value) {
      return embed.apply(base.of(value));
    }

    @Override
    public U pi() {
      return embed.apply(base.pi());
    }
  }
}
