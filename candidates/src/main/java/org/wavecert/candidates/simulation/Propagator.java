package org.wavecert.candidates.simulation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One compartment's coefficients in Cox and Matthews' fourth-order exponential Runge–Kutta step for
 * u' = Lu + N. Where diffusion and loss are stiff they make up L, which is integrated exactly.
 * Elsewhere L = 0, the stencils are numbers, and this is the classical Runge–Kutta step.
 */
record Propagator(
    boolean exponential,
    GridConvolution half,
    GridConvolution halfForcing,
    GridConvolution whole,
    GridConvolution first,
    GridConvolution middle,
    GridConvolution last) {

  /** The classical step is stable up to 2.78. The rest is left for {@link Scheme#STIFFNESS}. */
  private static final double EXPLICIT = 1.6;

  /** The longest step that is chosen without an exponential. */
  static double explicitStep(double diffusion, double loss, double dx) {
    return EXPLICIT
        / (loss - GridConvolution.SECOND_DERIVATIVE.symbol(Math.PI) * diffusion / (dx * dx));
  }

  /** The step times the fastest rate of diffusion and loss. A transfer can count its loss twice. */
  private static double load(double diffusion, double loss, double dx, double dt) {
    return dt * (EXPLICIT / explicitStep(diffusion, loss, dx) + loss);
  }

  /** A given step may use more of the stable range than one that is chosen. */
  private static boolean isStiff(double diffusion, double loss, double dx, double dt) {
    return dt > explicitStep(diffusion, loss, dx) && load(diffusion, loss, dx, dt) > 2.7;
  }

  /** What is then left of that range for infection. */
  static double room(double diffusion, double loss, double dx, double dt) {
    return dt <= explicitStep(diffusion, loss, dx) || isStiff(diffusion, loss, dx, dt)
        ? Double.POSITIVE_INFINITY
        : 2.78 - load(diffusion, loss, dx, dt);
  }

  static Propagator of(double diffusion, double loss, double dx, double dt) {
    boolean stiff = isStiff(diffusion, loss, dx, dt);
    int radius = stiff ? (int) GridConvolution.radius(diffusion, dx, dt) : 0;
    double at0 = GridConvolution.SECOND_DERIVATIVE.symbol(0);
    DoubleUnaryOperator z =
        angle -> {
          double curvature = (GridConvolution.SECOND_DERIVATIVE.symbol(angle) - at0) / (dx * dx);
          return stiff ? dt * (diffusion * curvature - loss) : 0;
        };
    return new Propagator(
        stiff,
        GridConvolution.ofSymbol(z.andThen(x -> StrictMath.exp(x / 2)), radius),
        GridConvolution.ofSymbol(z.andThen(x -> dt / 2 * phi(1, x / 2)), radius),
        GridConvolution.ofSymbol(z.andThen(StrictMath::exp), radius),
        GridConvolution.ofSymbol(
            z.andThen(x -> dt * (phi(1, x) - 3 * phi(2, x) + 4 * phi(3, x))), radius),
        GridConvolution.ofSymbol(z.andThen(x -> dt * (4 * phi(2, x) - 8 * phi(3, x))), radius),
        GridConvolution.ofSymbol(z.andThen(x -> dt * (4 * phi(3, x) - phi(2, x))), radius));
  }

  /** How many points away one stage reads. */
  int reach() {
    return Stream.of(half, halfForcing, whole, first, middle, last)
        .mapToInt(Stencil::radius)
        .max()
        .orElseThrow();
  }

  /** Σ zʲ / (j + k)!, for k = 1, 2, 3. */
  private static double phi(int k, double z) {
    double factorial = k == 3 ? 6 : k;
    if (Math.abs(z) > 1) {
      return ((k == 1 ? StrictMath.exp(z) : phi(k - 1, z)) - k / factorial) / z;
    }
    double sum = 1;
    for (int j = 20; j > 0; j--) {
      sum = 1 + sum * z / (j + k);
    }
    return sum / factorial;
  }
}
