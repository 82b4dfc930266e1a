package org.wavecert.candidates.numeric;

import java.util.List;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Shape;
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
    return log(kernel.space(), lambda)
        + log(
            kernel.time(),
            lambda
                * (kernel.space().shape() == Shape.HEAT
                    ? c - kernel.space().value(0).mid() * lambda
                    : c));
  }

  private static double log(Law<Interval> law, double s) {
    double a = law.values().isEmpty() ? 0 : law.value(0).mid();
    return switch (law.shape()) {
      case POINT, HEAT -> 0;
      case LAPLACE -> -StrictMath.log1p(-a * a * s * s);
      case GAUSSIAN -> a * s * s / 2;
      case UNIFORM -> logSinhc(a * s);
      case TRIANGLE -> 2 * logSinhc(a * s / 2);
      case SHIFT -> a * s;
      case FIXED -> -a * s;
      case SPAN -> logSinhc(s * (law.value(1).mid() - a) / 2) - s * (a + law.value(1).mid()) / 2;
      case GAMMA -> -a * StrictMath.log1p(s * law.value(1).mid() / a);
    };
  }

  private static double logSinhc(double x) {
    double y = Math.abs(x);
    return y == 0 ? 0 : y + StrictMath.log(-StrictMath.expm1(-2 * y) / (2 * y));
  }
}
