package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;

/** A symmetric convolution on the grid: weights[k] belongs to the offsets k and −k. */
record GridConvolution(double[] weights) {
  /** h² d²/dx², to sixth order. */
  static final GridConvolution SECOND_DERIVATIVE =
      new GridConvolution(new double[] {-49.0 / 18, 1.5, -0.15, 1.0 / 90});

  private static final double NEGLIGIBLE = 1e-13;

  static GridConvolution scalar(double factor) {
    return new GridConvolution(new double[] {factor});
  }

  /**
   * A law in space. Unless it is smooth on the grid, it is applied to the piecewise quintic through
   * the grid's values.
   */
  static GridConvolution of(Law<Double> law, double dx) {
    double reach = PointMasses.reach(law);
    if (reach == 0) {
      return scalar(1);
    }
    double[] weights = new double[(int) (reach / dx) + 5];
    if (law.shape() == Shape.GAUSSIAN && law.value(0) >= 0.5 * dx * dx) {
      return sampledGaussian(weights, law.value(0) / (dx * dx));
    }
    PointMasses.visit(
        law,
        dx,
        0,
        (y, mass) -> {
          int first = (int) (y / dx) - 2;
          for (int j = 0; j < 6; j++) {
            // The mirror image of this atom gives the same to the opposite offset.
            int offset = Math.abs(first + j);
            weights[offset] +=
                (offset == 0 ? 1 : 0.5) * mass * Lagrange.basis(6, j, y / dx - first);
          }
        });
    // Ahead of a front the far tail of a Laplace law counts for almost as much as its middle.
    return trimmed(weights, 1, law.shape() == Shape.LAPLACE ? 0 : NEGLIGIBLE);
  }

  /** Samples integrate a Gaussian better than any interpolation, once their variance is right. */
  private static GridConvolution sampledGaussian(double[] weights, double variance) {
    double width = variance;
    for (int pass = 0; pass < 4; pass++) {
      double mass = -1;
      double moment = 0;
      for (int k = 0; k < weights.length; k++) {
        weights[k] = StrictMath.exp(-0.5 * k * k / width);
        mass += 2 * weights[k];
        moment += 2 * weights[k] * k * k;
      }
      for (int k = 0; k < weights.length; k++) {
        weights[k] /= mass;
      }
      width += variance - moment / mass;
    }
    return trimmed(weights, 1, NEGLIGIBLE);
  }

  /** The cells that diffusion reaches in a step, up to 1e-13. */
  static double radius(double diffusion, double dx, double dt) {
    return diffusion == 0 ? 0 : Math.ceil(11 * Math.sqrt(diffusion * dt) / dx) + 14;
  }

  /** Diffusion over a time. */
  static GridConvolution heat(double diffusion, double time, double dx) {
    double at0 = SECOND_DERIVATIVE.symbol(0);
    return ofSymbol(
        angle ->
            StrictMath.exp(diffusion * time * (SECOND_DERIVATIVE.symbol(angle) - at0) / (dx * dx)),
        (int) radius(diffusion, dx, time));
  }

  /** The operator that multiplies the mode of angle θ per cell by symbol(θ). */
  static GridConvolution ofSymbol(DoubleUnaryOperator symbol, int radius) {
    int modes = 2 * radius + 1;
    double[] cosine = new double[modes];
    Arrays.setAll(cosine, m -> StrictMath.cos(2 * Math.PI * m / modes));
    double[] weights = new double[radius + 1];
    for (int m = 0; m <= radius; m++) {
      double value = (m == 0 ? 1 : 2) * symbol.applyAsDouble(2 * Math.PI * m / modes) / modes;
      for (int k = 0; k <= radius; k++) {
        weights[k] += value * cosine[(int) ((long) m * k % modes)];
      }
    }
    return trimmed(weights, symbol.applyAsDouble(0), NEGLIGIBLE);
  }

  /** Drops negligible weights, and makes the rest add up, so that constants stay at rest. */
  private static GridConvolution trimmed(double[] weights, double sum, double share) {
    double negligible = share * Arrays.stream(weights).map(Math::abs).max().orElse(0);
    int size = weights.length;
    while (size > 1 && Math.abs(weights[size - 1]) <= negligible) {
      size--;
    }
    double[] kept = Arrays.copyOf(weights, size);
    kept[0] = sum - 2 * Arrays.stream(kept, 1, size).sum();
    return new GridConvolution(kept);
  }

  double symbol(double angle) {
    double sum = weights[0];
    for (int k = 1; k < weights.length; k++) {
      sum += 2 * weights[k] * StrictMath.cos(k * angle);
    }
    return sum;
  }

  boolean isScalar() {
    return weights.length == 1;
  }
}
