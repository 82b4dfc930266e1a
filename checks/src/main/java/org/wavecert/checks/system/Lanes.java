package org.wavecert.checks.system;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;

/**
 * One interval for each of many points, so that a formula is walked once for them all. No lane
 * depends on another.
 */
public final class Lanes implements Scalar<Lanes> {
  public static final Arithmetic<Lanes> ARITHMETIC =
      new Arithmetic<>() {
        @Override
        public Lanes of(Rational value) {
          return all(Interval.of(value));
        }

        @Override
        public Lanes of(BigDecimal value) {
          return all(Interval.of(value));
        }

        @Override
        public Lanes of(long value) {
          return all(Interval.ARITHMETIC.of(value));
        }
      };

  private final Interval[] values;

  /** 0 if one interval serves every lane, and otherwise −1. */
  private final int mask;

  private Lanes(Interval[] values, int mask) {
    this.values = values;
    this.mask = mask;
  }

  public static Lanes all(Interval value) {
    return new Lanes(new Interval[] {value}, 0);
  }

  public static Lanes of(int count, IntFunction<Interval> value) {
    Interval[] values = new Interval[count];
    for (int k = 0; k < count; k++) {
      values[k] = value.apply(k);
    }
    return new Lanes(values, -1);
  }

  public Interval get(int lane) {
    return values[lane & mask];
  }

  /** Only a constant counts, so that the answer does not depend on which points are at hand. */
  public boolean isZero() {
    return mask == 0 && values[0].isZero();
  }

  private boolean isOne() {
    return mask == 0 && values[0].equals(Interval.ONE);
  }

  @Override
  public Lanes add(Lanes other) {
    return isZero() ? other : other.isZero() ? this : zip(other, Interval::add);
  }

  @Override
  public Lanes sub(Lanes other) {
    return zip(other, Interval::sub);
  }

  @Override
  public Lanes mul(Lanes other) {
    return isOne() ? other : other.isOne() ? this : zip(other, Interval::mul);
  }

  @Override
  public Lanes div(Lanes other) {
    return zip(other, Interval::div);
  }

  @Override
  public Lanes neg() {
    return map(Interval::neg);
  }

  @Override
  public Lanes sqr() {
    return map(Interval::sqr);
  }

  @Override
  public Lanes sqrt() {
    return map(Interval::sqrt);
  }

  @Override
  public Lanes exp() {
    return map(Interval::exp);
  }

  @Override
  public Lanes log() {
    return map(Interval::log);
  }

  @Override
  public Lanes sinhc() {
    return map(Interval::sinhc);
  }

  @Override
  public Lanes pow(int n) {
    return map(x -> x.pow(n));
  }

  @Override
  public Lanes pow(Lanes exponent) {
    return zip(exponent, Interval::pow);
  }

  /** Undefined where either is, as is {@link #hull}. */
  public Lanes min(Lanes other) {
    return zip(other, Interval::min);
  }

  public Lanes hull(Lanes other) {
    return zip(other, Interval::hull);
  }

  private Lanes map(UnaryOperator<Interval> f) {
    Interval[] result = new Interval[values.length];
    for (int k = 0; k < result.length; k++) {
      result[k] = f.apply(values[k]);
    }
    return new Lanes(result, mask);
  }

  private Lanes zip(Lanes other, BinaryOperator<Interval> f) {
    Interval[] result = new Interval[Math.max(values.length, other.values.length)];
    for (int k = 0; k < result.length; k++) {
      result[k] = f.apply(get(k), other.get(k));
    }
    return new Lanes(result, mask | other.mask);
  }
}
