package org.wavecert.theories.range;

import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Scalar;

/**
 * One interval for each of many points, so that a formula is walked once for them all. No lane
 * depends on another.
 */
public final class Lanes implements Scalar<Lanes> {
  public static final Arithmetic<Lanes> ARITHMETIC = Interval.ARITHMETIC.into(Lanes::all);

  /** Each lane's lower end, then its upper end. */
  private final double[] ends;

  /** 0 if one interval serves every lane, and otherwise −1. */
  private final int mask;

  private Lanes(int count, int mask) {
    ends = new double[2 * count];
    this.mask = mask;
  }

  /** The same interval in every lane, however many there are. */
  public static Lanes all(Interval value) {
    Lanes result = new Lanes(1, 0);
    result.set(0, value);
    return result;
  }

  public static Lanes of(int count, IntFunction<Interval> value) {
    Lanes result = new Lanes(count, -1);
    for (int k = 0; k < count; k++) {
      result.set(k, value.apply(k));
    }
    return result;
  }

  public Interval get(int lane) {
    int at = 2 * (lane & mask);
    return Interval.of(ends[at], ends[at + 1]);
  }

  private void set(int lane, Interval value) {
    ends[2 * lane] = value.lo();
    ends[2 * lane + 1] = value.hi();
  }

  private int count() {
    return ends.length / 2;
  }

  /** Only a constant counts, so that the answer does not depend on which points are at hand. */
  public boolean isZero() {
    return mask == 0 && get(0).isZero();
  }

  private boolean isOne() {
    return mask == 0 && get(0).equals(Interval.ONE);
  }

  // The commonest operations have loops of their own, in which the JIT allocates nothing.

  @Override
  public Lanes add(Lanes other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Lanes result = roomWith(other);
    for (int k = 0; k < result.count(); k++) {
      result.set(k, get(k).add(other.get(k)));
    }
    return result;
  }

  @Override
  public Lanes sub(Lanes other) {
    Lanes result = roomWith(other);
    for (int k = 0; k < result.count(); k++) {
      result.set(k, get(k).sub(other.get(k)));
    }
    return result;
  }

  @Override
  public Lanes mul(Lanes other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    Lanes result = roomWith(other);
    for (int k = 0; k < result.count(); k++) {
      result.set(k, get(k).mul(other.get(k)));
    }
    return result;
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

  @Override
  public Lanes sinh() {
    return map(Interval::sinh);
  }

  @Override
  public Lanes cosh() {
    return map(Interval::cosh);
  }

  @Override
  public Lanes tanh() {
    return map(Interval::tanh);
  }

  @Override
  public Lanes abs() {
    return map(Interval::abs);
  }

  @Override
  public Lanes step() {
    return map(Interval::step);
  }

  /** Undefined where either is, as is {@link #hull}. */
  @Override
  public Lanes min(Lanes other) {
    return zip(other, Interval::min);
  }

  public Lanes hull(Lanes other) {
    return zip(other, Interval::hull);
  }

  private Lanes map(UnaryOperator<Interval> f) {
    Lanes result = roomWith(this);
    for (int k = 0; k < result.count(); k++) {
      result.set(k, f.apply(get(k)));
    }
    return result;
  }

  private Lanes zip(Lanes other, BinaryOperator<Interval> f) {
    Lanes result = roomWith(other);
    for (int k = 0; k < result.count(); k++) {
      result.set(k, f.apply(get(k), other.get(k)));
    }
    return result;
  }

  private Lanes roomWith(Lanes other) {
    return new Lanes(Math.max(count(), other.count()), mask | other.mask);
  }
}
