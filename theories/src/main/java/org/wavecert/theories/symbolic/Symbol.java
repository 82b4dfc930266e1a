package org.wavecert.theories.symbolic;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wavecert.interval.Interval;

/**
 * A constant or a function of ξ, which a {@link Form} treats as a variable.
 *
 * @param argument what it is, or is the exponential or the logarithm of; 0 for the other kinds
 * @param value of a constant
 */
record Symbol(int number, Kind kind, Form argument, Interval value, @Nullable Varying varying)
    implements Comparable<Symbol> {
  /** {@code DEPTH} is t = −ξ. A {@code SHARE} is any number from 0 to 1. */
  enum Kind {
    OPAQUE,
    DEPTH,
    SHARE,
    SUM,
    EXP,
    LOG
  }

  /** The enclosure on a span, and the exact value at a constant ξ. */
  record Varying(Function<Span, Scaled> on, UnaryOperator<Form> at) {}

  boolean varies() {
    return varying != null;
  }

  /** Whether its powers are an {@link Order}. */
  boolean isOrder() {
    return varies() && (kind == Kind.DEPTH || kind == Kind.EXP);
  }

  /** Whether it varies, and is enclosed on its own. */
  boolean isAtom() {
    return varies() && !isOrder();
  }

  boolean isPositive() {
    return kind == Kind.EXP || value.isPositive();
  }

  Varying function() {
    return Objects.requireNonNull(varying);
  }

  @Override
  public int compareTo(Symbol other) {
    return Integer.compare(number, other.number);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that && number == that.number;
  }

  @Override
  public int hashCode() {
    return number * 0x9E3779B9;
  }
}
