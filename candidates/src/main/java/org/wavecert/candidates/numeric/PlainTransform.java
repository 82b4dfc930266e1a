package org.wavecert.candidates.numeric;

import java.util.List;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.interval.Interval;

/** {@link Transform} in bare doubles. It is not finite past a pole. */
public final class PlainTransform {
  private PlainTransform() {}

  public static double of(List<Kernel<Interval>> chain, double lambda, double c) {
    double sum = 0;
    for (Kernel<Interval> kernel : chain) {
      sum += log(kernel, lambda, c);
    }
    return StrictMath.exp(sum);
  }

  private static double log(Kernel<Interval> kernel, double lambda, double c) {
    Law<Interval> time = kernel.time();
    return log(
        kernel.space().shape(),
        time.shape(),
        value(kernel.space(), 0),
        value(time, 0),
        value(time, 1),
        lambda,
        c);
  }

  private static double value(Law<Interval> law, int k) {
    return k < law.values().size() ? law.value(k).mid() : 0;
  }

  /**
   * Its logarithm, for a law in space with the value {@code width} and one in time with the values
   * a and b.
   */
  public static double log(
      Shape space, Shape time, double width, double a, double b, double lambda, double c) {
    return log(space, width, 0, lambda)
        + log(time, a, b, lambda * (space == Shape.HEAT ? c - width * lambda : c));
  }

  private static double log(Shape shape, double a, double b, double s) {
    return switch (shape) {
      case POINT, HEAT -> 0;
      case LAPLACE -> -StrictMath.log1p(-a * a * s * s);
      case GAUSSIAN -> a * s * s / 2;
      case UNIFORM -> logSinhc(a * s);
      case TRIANGLE -> 2 * logSinhc(a * s / 2);
      case SHIFT -> a * s;
      case FIXED -> -a * s;
      case SPAN -> logSinhc(s * (b - a) / 2) - s * (a + b) / 2;
      case GAMMA -> -a * StrictMath.log1p(s * b / a);
    };
  }

  private static double logSinhc(double x) {
    double y = Math.abs(x);
    return y == 0 ? 0 : y + StrictMath.log(-StrictMath.expm1(-2 * y) / (2 * y));
  }
}
