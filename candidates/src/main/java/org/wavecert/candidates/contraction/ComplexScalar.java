package org.wavecert.candidates.contraction;

import org.apache.commons.math3.complex.Complex;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;

/**
 * A complex number in floating point, so that a kernel's transform can be taken off the real axis.
 */
record ComplexScalar(Complex z) implements Scalar<ComplexScalar> {
  static final Arithmetic<ComplexScalar> ARITHMETIC =
      new Arithmetic<>() {
        @Override
        public ComplexScalar of(Rational value) {
          return ComplexScalar.of(Interval.of(value));
        }

        @Override
        public ComplexScalar pi() {
          return ComplexScalar.of(Interval.ARITHMETIC.pi());
        }
      };

  static ComplexScalar of(Interval x) {
    return new ComplexScalar(new Complex(x.mid()));
  }

  @Override
  public ComplexScalar add(ComplexScalar other) {
    return new ComplexScalar(z.add(other.z));
  }

  @Override
  public ComplexScalar sub(ComplexScalar other) {
    return new ComplexScalar(z.subtract(other.z));
  }

  @Override
  public ComplexScalar mul(ComplexScalar other) {
    return new ComplexScalar(z.multiply(other.z));
  }

  @Override
  public ComplexScalar div(ComplexScalar other) {
    return new ComplexScalar(z.divide(other.z));
  }

  @Override
  public ComplexScalar neg() {
    return new ComplexScalar(z.negate());
  }

  @Override
  public ComplexScalar sqr() {
    return new ComplexScalar(z.multiply(z));
  }

  @Override
  public ComplexScalar sqrt() {
    return new ComplexScalar(z.sqrt());
  }

  @Override
  public ComplexScalar exp() {
    return new ComplexScalar(z.exp());
  }

  @Override
  public ComplexScalar log() {
    return new ComplexScalar(z.log());
  }

  @Override
  public ComplexScalar pow(int n) {
    return new ComplexScalar(z.pow(n));
  }

  @Override
  public ComplexScalar pow(ComplexScalar exponent) {
    return new ComplexScalar(z.pow(exponent.z));
  }

  @Override
  public ComplexScalar sinhc() {
    return new ComplexScalar(z.abs() < 1e-8 ? Complex.ONE : z.sinh().divide(z));
  }

  /** Only coefficients have kinks, and they are real. */
  @Override
  public ComplexScalar min(ComplexScalar other) {
    return z.getReal() <= other.z.getReal() ? this : other;
  }

  @Override
  public ComplexScalar step() {
    return of(Interval.point(z.getReal()).step());
  }

  @Override
  public ComplexScalar tanh() {
    return new ComplexScalar(z.tanh());
  }
}
