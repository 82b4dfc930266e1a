package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;

/** A kernel as weights on a grid and on the steps before. */
final class KernelWeights {
  /**
   * Of a long tail, so many steps before the start are read. The past beyond counts as constant.
   */
  private static final int RECOLLECTION = 500;

  /**
   * The mean over the past at one stage.
   *
   * @param now the weight of the field at that stage
   * @param ages the steps that count, 0 being this step's start
   * @param weights of those, and then of the tail's rows
   */
  record Memory(double now, int[] ages, double[] weights) {
    /** As at the end of a step that divides the delay. */
    boolean isOneStep() {
      return now == 0 && ages.length == 1 && weights.length == 1;
    }
  }

  private final Memory middle;
  private final Memory end;

  /** A fixed delay in steps, or 0. */
  private final double lag;

  final GridConvolution space;
  final @Nullable Taps shift;

  /**
   * Diffusion over a step and over half of one. The past that is kept has diffused up to the step's
   * start.
   */
  final List<GridConvolution> heat = new ArrayList<>();

  final @Nullable ErlangTail tail;
  final int depth;

  /** How many steps before the start have to be recorded. */
  final int recollection;

  KernelWeights(Kernel<Double> kernel, double dx, double dt) {
    shift = kernel.space().shape() == Shape.SHIFT ? Taps.shift(kernel.space().value(0) / dx) : null;
    for (int parts = 1; parts <= 2 && kernel.space().shape() == Shape.HEAT; parts++) {
      heat.add(GridConvolution.heat(kernel.space().value(0), dt / parts, dx));
    }
    space = shift != null ? GridConvolution.scalar(1) : GridConvolution.of(kernel.space(), dx);
    depth = (int) depth(kernel, dt);
    tail = ErlangTail.suits(kernel.time(), dt) ? new ErlangTail(kernel.time(), dt) : null;
    recollection =
        tail == null ? depth : (int) Math.min(RECOLLECTION, PointMasses.reach(kernel.time()) / dt);
    lag = kernel.time().shape() == Shape.FIXED ? kernel.time().value(0) / dt : 0;
    middle = memory(kernel, tail, dt, 0.5);
    end = memory(kernel, tail, dt, 1);
  }

  /**
   * A constant past meets the solution at a corner, and to interpolate across it would cost two
   * orders. So a fixed delay reads only one side.
   *
   * @param corner how many steps ago that was
   */
  Memory memory(boolean halfway, long corner) {
    Memory memory = halfway ? middle : end;
    int[] ages = memory.ages();
    if (lag < 6 || corner <= ages[0] || corner >= ages[ages.length - 1]) {
      return memory;
    }
    int oldest = (int) corner;
    double age = lag - (halfway ? 0.5 : 1);
    if (age >= oldest) {
      return new Memory(0, new int[] {oldest}, new double[] {1});
    }
    return new Memory(
        0,
        IntStream.rangeClosed(oldest - 5, oldest).toArray(),
        IntStream.range(0, 6).mapToDouble(j -> Lagrange.basis(6, j, age - oldest + 5)).toArray());
  }

  /** Whether the field is needed within a step too. After a delay of some steps it is not. */
  boolean readsNow() {
    return middle.now() != 0 || end.now() != 0;
  }

  /** How many points away the average at one stage reads. */
  int reach() {
    return (shift == null ? Stencil.radius(space) : Math.max(-shift.first(), shift.last()))
        + heat.stream().mapToInt(Stencil::radius).sum();
  }

  private static Memory memory(
      Kernel<Double> kernel, @Nullable ErlangTail tail, double dt, double theta) {
    double[] weights = weights(kernel, tail, dt, theta);
    // A delay of whole steps leaves rounding errors beside its one weight.
    double noise = kernel.time().shape() == Shape.FIXED ? 1e-14 : 0;
    int[] ages =
        IntStream.range(0, weights.length - 1)
            .filter(age -> Math.abs(weights[age + 1]) > noise || (age == 0 && weights[0] != 0))
            .toArray();
    return new Memory(
        weights[0],
        ages,
        DoubleStream.concat(
                Arrays.stream(ages).mapToDouble(age -> weights[age + 1]),
                tail == null ? DoubleStream.empty() : Arrays.stream(tail.weights(theta)))
            .toArray());
  }

  /** How many earlier steps are kept. None without a delay. */
  static double depth(Kernel<Double> kernel, double dt) {
    if (ErlangTail.suits(kernel.time(), dt)) {
      return ErlangTail.DEPTH;
    }
    double reach = PointMasses.reach(kernel.time());
    return reach == 0 ? 0 : Math.floor(reach / dt) + 5;
  }

  /**
   * The weights, at the fraction θ of a step, of the field now (index 0), at the step's start (1)
   * and at earlier steps. The stage's own value is a node of the interpolation, so a delay shorter
   * than the step needs nothing special, and tends to the undelayed scheme.
   */
  private static double[] weights(
      Kernel<Double> kernel, @Nullable ErlangTail tail, double dt, double theta) {
    int depth = (int) depth(kernel, dt);
    double[] weights = new double[depth + 1];
    if (depth == 0) {
      weights[0] = 1;
      return weights;
    }
    PointMasses.Atom spread =
        (age, mass) -> {
          int newer = (int) Math.floor(age - theta + 1);
          int count = newer >= 3 ? 6 : 4;
          int first = Math.max(0, newer + 1 - count / 2);
          for (int j = first; j < first + count; j++) {
            double basis = mass;
            for (int k = first; k < first + count; k++) {
              basis *= k == j ? 1 : (age - age(k, theta)) / (age(j, theta) - age(k, theta));
            }
            weights[j] += basis;
          }
        };
    if (tail == null) {
      PointMasses.visit(
          kernel.time(), dt, theta * dt, (delay, mass) -> spread.at(delay / dt, mass));
    } else {
      tail.visitRecent(theta, spread);
    }
    return weights;
  }

  private static double age(int node, double theta) {
    return node == 0 ? 0 : node - 1 + theta;
  }
}
