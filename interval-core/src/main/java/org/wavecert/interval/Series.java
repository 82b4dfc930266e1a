package org.wavecert.interval;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Taylor coefficients up to a fixed order, carried through a formula.
 *
 * <p>Coefficient k encloses f⁽ᵏ⁾(t)/k! for every t at which the operands' coefficients enclose
 * theirs. So a series about a whole cell bounds the Lagrange remainder on it. If a coefficient is
 * undefined, so are all after it. A result has the lower order of its operands.
 */
public final class Series implements Scalar<Series> {
  private final Interval[] terms;

  /** All coefficients after this one are exactly 0, and products skip them. */
  private final int degree;

  private Series(Interval[] terms) {
    int last = 0;
    for (int k = 0; k < terms.length; k++) {
      if (k > 0 && !terms[k - 1].isDefined()) {
        terms[k] = Interval.UNDEFINED;
      }
      if (!terms[k].isZero()) {
        last = k;
      }
    }
    this.terms = terms;
    this.degree = last;
  }

  /** The series with these coefficients, the value first. */
  public static Series of(Interval... coefficients) {
    if (coefficients.length == 0) {
      throw new IllegalArgumentException("a series needs a coefficient");
    }
    return new Series(coefficients.clone());
  }

  public static Series constant(Interval value, int order) {
    return variable(value, Interval.ZERO, order);
  }

  /** The series of t ↦ at + slope·t. */
  public static Series variable(Interval at, Interval slope, int order) {
    return of(order + 1, k -> k == 0 ? at : k == 1 ? slope : Interval.ZERO);
  }

  private static Series of(int length, IntFunction<Interval> term) {
    Interval[] terms = new Interval[length];
    for (int k = 0; k < length; k++) {
      terms[k] = term.apply(k);
    }
    return new Series(terms);
  }

  public static Arithmetic<Series> arithmetic(int order) {
    return Interval.ARITHMETIC.into(x -> constant(x, order));
  }

  public int order() {
    return terms.length - 1;
  }

  public Interval coefficient(int k) {
    return terms[k];
  }

  /** The product with a constant. */
  public Series scale(Interval factor) {
    return of(terms.length, k -> k > degree ? terms[k] : terms[k].mul(factor));
  }

  @Override
  public Series add(Series b) {
    return of(
        length(b),
        k -> k > b.degree ? terms[k] : k > degree ? b.terms[k] : terms[k].add(b.terms[k]));
  }

  @Override
  public Series mul(Series b) {
    return of(
        length(b),
        k -> convolution(terms, b.terms, k, Math.max(0, k - b.degree), Math.min(k, degree)));
  }

  /** From a = bq. */
  @Override
  public Series div(Series other) {
    Interval[] q = new Interval[length(other)];
    for (int k = 0; k < q.length; k++) {
      Interval known = convolution(other.terms, q, k, 1, Math.min(k, other.degree));
      q[k] = terms[k].sub(known).div(other.terms[0]);
    }
    return new Series(q);
  }

  @Override
  public Series neg() {
    return of(terms.length, k -> terms[k].neg());
  }

  @Override
  public Series sqr() {
    return of(terms.length, k -> squareTerms(terms, k, Math.max(0, k - degree)));
  }

  /** From a = r². */
  @Override
  public Series sqrt() {
    Interval[] r = new Interval[terms.length];
    r[0] = terms[0].sqrt();
    Interval twice = r[0].add(r[0]);
    for (int k = 1; k < r.length; k++) {
      r[k] = terms[k].sub(squareTerms(r, k, 1)).div(twice);
    }
    return new Series(r);
  }

  @Override
  public Series exp() {
    return expFrom(terms[0].exp());
  }

  /** From e′ = a′e, given the value of e. */
  private Series expFrom(Interval value) {
    Interval[] weighted = new Interval[terms.length];
    Interval[] e = new Interval[terms.length];
    e[0] = value;
    for (int k = 1; k < e.length; k++) {
      Interval index = Interval.point(k);
      weighted[k] = k > degree ? Interval.ZERO : terms[k].mul(index);
      e[k] = convolution(weighted, e, k, 1, Math.min(k, degree)).div(index);
    }
    return new Series(e);
  }

  /** From a′ = al′. */
  @Override
  public Series log() {
    Interval[] weighted = new Interval[terms.length];
    Interval[] l = new Interval[terms.length];
    l[0] = terms[0].log();
    for (int k = 1; k < l.length; k++) {
      Interval index = Interval.point(k);
      Interval known = convolution(terms, weighted, k, 1, Math.min(k - 1, degree));
      weighted[k] = terms[k].mul(index).sub(known).div(terms[0]);
      l[k] = weighted[k].div(index);
    }
    return new Series(l);
  }

  @Override
  public Series pow(int n) {
    if (n == 0) {
      return scale(Interval.ZERO).withValue(terms[0].pow(0));
    }
    Series base = n < 0 ? constant(Interval.ONE, order()).div(this) : this;
    long times = Math.abs((long) n);
    Series power = base;
    for (long bit = Long.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
      power = (times & bit) == 0 ? power.sqr() : power.sqr().mul(base);
    }
    return power;
  }

  /** An exponent that is exactly one {@code int}, with no other term, counts as a constant. */
  @Override
  public Series pow(Series exponent) {
    Interval y = exponent.terms[0];
    if (exponent.degree == 0 && y.isInt()) {
      return new Series(Arrays.copyOf(terms, length(exponent))).pow((int) y.lo());
    }
    Series logarithm = log().mul(exponent);
    Interval value = terms[0].pow(y);
    // At a base of 0 the value may exist, but the logarithm's terms are undefined.
    return logarithm.expFrom(value);
  }

  /** By division, so where the argument may be 0 and is not constant only the value is defined. */
  @Override
  public Series sinhc() {
    return (degree == 0 ? this : Scalar.super.sinhc()).withValue(terms[0].sinhc());
  }

  @Override
  public Series sinh() {
    return Scalar.super.sinh().withValue(terms[0].sinh());
  }

  @Override
  public Series cosh() {
    return Scalar.super.cosh().withValue(terms[0].cosh());
  }

  /** From t′ = a′u, with u = 1 − t². The value of u is 1/cosh², which does not cancel. */
  @Override
  public Series tanh() {
    Interval[] weighted = new Interval[terms.length];
    Interval[] t = new Interval[terms.length];
    Interval[] u = new Interval[terms.length];
    t[0] = terms[0].tanh();
    u[0] = terms[0].cosh().pow(-2);
    for (int k = 1; k < t.length; k++) {
      Interval index = Interval.point(k);
      weighted[k] = terms[k].mul(index);
      t[k] = convolution(weighted, u, k, 1, Math.min(k, degree)).div(index);
      u[k] = squareTerms(t, k, 0).neg();
    }
    return new Series(t);
  }

  /** Where the two may be equal only the value is defined, unless both are constant. */
  @Override
  public Series min(Series other) {
    Interval gap = other.terms[0].sub(terms[0]);
    Interval[] result = Arrays.copyOf(gap.isNegative() ? other.terms : terms, length(other));
    if (!gap.step().isDefined() && degree + other.degree > 0) {
      Arrays.fill(result, Interval.UNDEFINED);
    }
    result[0] = terms[0].min(other.terms[0]);
    return new Series(result);
  }

  @Override
  public Series abs() {
    return max(neg()).withValue(terms[0].abs());
  }

  @Override
  public Series step() {
    return scale(Interval.ZERO).withValue(terms[0].step());
  }

  private Series withValue(Interval value) {
    return of(terms.length, k -> k == 0 ? value : terms[k]);
  }

  private int length(Series other) {
    return Math.min(terms.length, other.terms.length);
  }

  /** Σ a[i]·b[k − i] for i from first to last. */
  private static Interval convolution(Interval[] a, Interval[] b, int k, int first, int last) {
    double lo = 0;
    double hi = 0;
    for (int i = first; i <= last; i++) {
      Interval product = a[i].mul(b[k - i]);
      lo = Rounding.addDown(lo, product.lo());
      hi = Rounding.addUp(hi, product.hi());
    }
    return Interval.of(lo, hi);
  }

  /** Σ a[i]·a[k − i] for i from first to k − first, with each pair multiplied once. */
  private static Interval squareTerms(Interval[] a, int k, int first) {
    Interval half = convolution(a, a, k, first, (k + 1) / 2 - 1);
    Interval pairs = half.add(half);
    return k % 2 == 0 ? pairs.add(a[k / 2].sqr()) : pairs;
  }

  @Override
  public String toString() {
    return Arrays.toString(terms);
  }
}
