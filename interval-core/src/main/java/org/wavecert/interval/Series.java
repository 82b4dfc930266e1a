package org.wavecert.interval;

import java.math.BigDecimal;
import java.util.Arrays;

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
    Interval[] terms = new Interval[order + 1];
    Arrays.fill(terms, Interval.ZERO);
    terms[0] = at;
    if (order > 0) {
      terms[1] = slope;
    }
    return new Series(terms);
  }

  public static Arithmetic<Series> arithmetic(int order) {
    return new Arithmetic<>() {
      @Override
      public Series of(Rational value) {
        return constant(Interval.of(value), order);
      }

      @Override
      public Series of(BigDecimal value) {
        return constant(Interval.of(value), order);
      }

      @Override
      public Series pi() {
        return constant(Interval.ARITHMETIC.pi(), order);
      }
    };
  }

  public int order() {
    return terms.length - 1;
  }

  public Interval coefficient(int k) {
    return terms[k];
  }

  /** The product with a constant. */
  public Series scale(Interval factor) {
    Interval[] result = terms.clone();
    for (int k = 0; k <= degree; k++) {
      result[k] = terms[k].mul(factor);
    }
    return new Series(result);
  }

  @Override
  public Series add(Series other) {
    Interval[] result = blank(other);
    for (int k = 0; k < result.length; k++) {
      result[k] =
          k > other.degree ? terms[k] : k > degree ? other.terms[k] : terms[k].add(other.terms[k]);
    }
    return new Series(result);
  }

  @Override
  public Series sub(Series other) {
    Interval[] result = blank(other);
    for (int k = 0; k < result.length; k++) {
      result[k] = k > other.degree ? terms[k] : terms[k].sub(other.terms[k]);
    }
    return new Series(result);
  }

  @Override
  public Series mul(Series other) {
    Interval[] result = blank(other);
    for (int k = 0; k < result.length; k++) {
      result[k] =
          convolution(terms, other.terms, k, Math.max(0, k - other.degree), Math.min(k, degree));
    }
    return new Series(result);
  }

  /** From a = bq. */
  @Override
  public Series div(Series other) {
    Interval[] q = blank(other);
    for (int k = 0; k < q.length; k++) {
      Interval known = convolution(other.terms, q, k, 1, Math.min(k, other.degree));
      q[k] = terms[k].sub(known).div(other.terms[0]);
    }
    return new Series(q);
  }

  @Override
  public Series neg() {
    Interval[] result = blank(this);
    for (int k = 0; k < result.length; k++) {
      result[k] = terms[k].neg();
    }
    return new Series(result);
  }

  @Override
  public Series sqr() {
    Interval[] result = blank(this);
    for (int k = 0; k < result.length; k++) {
      result[k] = squareTerms(terms, k, Math.max(0, k - degree));
    }
    return new Series(result);
  }

  /** From a = r². */
  @Override
  public Series sqrt() {
    Interval[] r = blank(this);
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
    Interval[] weighted = blank(this);
    Interval[] e = blank(this);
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
    Interval[] weighted = blank(this);
    Interval[] l = blank(this);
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
      return new Series(Arrays.copyOf(terms, blank(exponent).length)).pow((int) y.lo());
    }
    Series logarithm = log().mul(exponent);
    Interval value = terms[0].pow(y);
    // At a base of 0 the value may exist, but the logarithm's terms are undefined.
    return logarithm.expFrom(value);
  }

  /** By division, so where the argument may be 0 and is not constant only the value is defined. */
  @Override
  public Series sinhc() {
    Interval value = terms[0].sinhc();
    if (degree == 0) {
      return constant(value, order());
    }
    return exp().sub(neg().exp()).div(add(this)).withValue(value);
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
    Interval[] weighted = blank(this);
    Interval[] t = blank(this);
    Interval[] u = blank(this);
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
    Interval[] result = Arrays.copyOf(gap.isNegative() ? other.terms : terms, blank(other).length);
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
    Interval[] result = terms.clone();
    result[0] = value;
    return new Series(result);
  }

  private Interval[] blank(Series other) {
    return new Interval[Math.min(terms.length, other.terms.length)];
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
