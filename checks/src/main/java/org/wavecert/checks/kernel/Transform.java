package org.wavecert.checks.kernel;

import java.util.List;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Scalar;

/**
 * The transform K̂(λ, c) = E e^{−λ(Y + cS)} of a kernel. Past a pole the argument of a logarithm is
 * not positive, so the result is undefined there, and never a wrong finite value.
 */
@Lemma("system#kernels")
public final class Transform {
  private Transform() {}

  /** Of kernels applied one after another. */
  public static <T extends Scalar<T>> T of(List<Kernel<T>> chain, T lambda, T c, Arithmetic<T> a) {
    return chain.stream().map(k -> of(k, lambda, c, a)).reduce(Scalar::mul).orElse(a.of(1));
  }

  public static <T extends Scalar<T>> T of(Kernel<T> kernel, T lambda, T c, Arithmetic<T> a) {
    Law<T> space = kernel.space();
    Law<T> time = kernel.time();
    // Given the delay s, the heat kernel's transform is e^{Dλ²s}.
    T rate = lambda.mul(space.shape() == Shape.HEAT ? c.sub(space.value(0).mul(lambda)) : c);
    // One exponential for both factors: apart they may overflow and underflow.
    T value = exponent(space, lambda, a).add(exponent(time, rate, a)).exp();
    if (space.shape() == Shape.UNIFORM) {
      value = value.mul(lambda.mul(space.value(0)).sinhc());
    } else if (space.shape() == Shape.TRIANGLE) {
      value = value.mul(lambda.mul(space.value(0)).div(a.of(2)).sinhc().sqr());
    }
    if (time.shape() == Shape.SPAN) {
      value = value.mul(rate.mul(time.value(1).sub(time.value(0))).div(a.of(2)).sinhc());
    }
    return value;
  }

  private static <T extends Scalar<T>> T exponent(Law<T> law, T s, Arithmetic<T> a) {
    return switch (law.shape()) {
      case LAPLACE -> a.of(1).sub(s.mul(law.value(0)).sqr()).log().neg();
      case POINT, UNIFORM, TRIANGLE, HEAT -> a.of(0);
      case GAUSSIAN -> law.value(0).mul(s.sqr()).div(a.of(2));
      case SHIFT -> s.mul(law.value(0));
      case FIXED -> s.mul(law.value(0)).neg();
      case SPAN -> s.mul(law.value(0).add(law.value(1))).div(a.of(-2));
      case GAMMA ->
          a.of(1).add(s.mul(law.value(1)).div(law.value(0))).log().mul(law.value(0)).neg();
    };
  }

  /** With its derivative in λ. */
  public static Dual<Interval> sloped(Kernel<Interval> kernel, Interval lambda, Interval c) {
    Arithmetic<Dual<Interval>> duals = Dual.arithmetic(Interval.ARITHMETIC);
    return of(kernel.map(Dual::constant), Dual.variable(lambda), Dual.constant(c), duals);
  }
}
