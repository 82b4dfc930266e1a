package org.wavecert.candidates.simulation;

import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;

/** The work and memory of a run, known before it starts. Work counts passes over one number. */
final class Cost {
  /** 256 MB of doubles. */
  static final double MEMORY = 3.2e7;

  /** The memory counts doubles. */
  record Bill(double work, double memory) {}

  private Cost() {}

  static Bill of(Dynamics dynamics, double points, double steps, double dx, double dt) {
    double radius = GridConvolution.radius(Rows.max(dynamics.diffusion), dx, dt);
    for (Kernel<Double> kernel : dynamics.kernels) {
      radius += kernel.space().shape() == Shape.SHIFT ? 0 : PointMasses.reach(kernel.space()) / dx;
    }
    // A stencil that is wider than the grid is folded back point by point.
    double passed = radius > 2 * points ? 30 * points + 2000 : points;
    return new Bill(
        passed * steps * work(dynamics, dx, dt),
        points * memory(dynamics, dt) + 4 * Interleaving.LANES * radius);
  }

  /** The work of one step at one point. */
  static double work(Dynamics dynamics, double dx, double dt) {
    double passes = 0;
    for (int c = 0; c < dynamics.size; c++) {
      double d = dynamics.diffusion[c];
      boolean explicit = dt <= Propagator.explicitStep(d, dynamics.loss[c], dx);
      passes +=
          (dynamics.drift[c] == 0 ? 16 : 64)
              + (explicit ? (d > 0 ? 24 : 0) : 24 * GridConvolution.radius(d, dx, dt));
    }
    for (Kernel<Double> kernel : dynamics.kernels) {
      double spread = PointMasses.reach(kernel.time()) - PointMasses.start(kernel.time());
      // A long past does not fit in the processor's cache.
      double past =
          ErlangTail.suits(kernel.time(), dt) ? 10 * kernel.time().value(0) : 4 * spread / dt;
      boolean heat = kernel.space().shape() == Shape.HEAT;
      double diffused =
          heat
              ? (3
                      + KernelWeights.depth(kernel, dt)
                      + (ErlangTail.suits(kernel.time(), dt) ? kernel.time().value(0) : 0))
                  * 3
                  * GridConvolution.radius(kernel.space().value(0), dx, dt)
              : 0;
      passes +=
          24
              + past
              + diffused
              + (kernel.space().shape() == Shape.SHIFT
                  ? 48
                  : 12 * PointMasses.reach(kernel.space()) / dx);
    }
    return passes + 4 * dynamics.operations;
  }

  /** The numbers kept for one point. */
  static double memory(Dynamics dynamics, double dt) {
    double rows = 9.0 * dynamics.size + dynamics.steps;
    for (Kernel<Double> kernel : dynamics.kernels) {
      rows += 16 + KernelWeights.depth(kernel, dt);
    }
    return rows;
  }

  /** The step, at most {@code longest}, that covers a unit of time with the least work. */
  static double cheapestStep(Dynamics dynamics, double dx, double longest) {
    double best = longest;
    for (int c = 0; c < dynamics.size; c++) {
      double dt = Propagator.explicitStep(dynamics.diffusion[c], dynamics.loss[c], dx);
      if (dt < longest && work(dynamics, dx, dt) / dt < work(dynamics, dx, best) / best) {
        best = dt;
      }
    }
    return best;
  }

  /**
   * A step of at most {@code longest} that resolves the fastest loss too, as far as the work
   * allowed for a unit of time at one point lets it: beyond that the scheme is stable, but of lower
   * order.
   */
  static double step(Dynamics dynamics, double dx, double longest, double allowed) {
    double dt = Math.min(longest, 0.7 / dynamics.fastestLoss());
    while (dt < longest && work(dynamics, dx, dt) / dt > allowed) {
      dt = Math.min(longest, 1.5 * dt);
    }
    return cheapestStep(dynamics, dx, dt);
  }
}
