package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;

/**
 * The distant past under a gamma law of whole order k, in k rows however long it is. Row p is the
 * past beyond a cut, averaged by the law of order p + 1. Such a law is a chain of exponential
 * stages, so the rows advance exactly by Poisson weights.
 */
final class ErlangTail {
  /** The cut lies so many steps before the newest, which leaves room to interpolate around it. */
  static final int CUT = 2;

  /** The steps that {@link #advance} reads. */
  static final int DEPTH = 6;

  private static final int MAX_ORDER = 12;

  /** The stages passed in one step, on average. */
  private final double rate;

  final int order;

  /** For row p, the weights of the rows from p down to 0, and then of the last steps. */
  private final double[][] advancing;

  ErlangTail(Law<Double> law, double dt) {
    order = (int) Math.round(law.value(0));
    rate = order * dt / law.value(1);
    advancing = new double[order][];
    for (int p = 0; p < order; p++) {
      double[] weights = new double[DEPTH];
      visit(
          p,
          0,
          1,
          (age, mass) ->
              Arrays.setAll(weights, j -> weights[j] + mass * Lagrange.basis(DEPTH, j, CUT + age)));
      advancing[p] =
          DoubleStream.concat(
                  IntStream.rangeClosed(0, p).mapToDouble(r -> poisson(r, 1)),
                  Arrays.stream(weights))
              .toArray();
    }
  }

  /** Whether the law is of this kind, and long enough beside the step to gain by it. */
  static boolean suits(Law<Double> law, double dt) {
    if (law.shape() != Shape.GAMMA) {
      return false;
    }
    double order = law.value(0);
    return Math.abs(order - Math.rint(order)) < 1e-12 * order
        && order < MAX_ORDER + 0.5
        && order * dt < 0.5 * law.value(1);
  }

  private double poisson(int count, double steps) {
    double mean = rate * steps;
    return StrictMath.exp(count * StrictMath.log(mean) - mean - Gamma.logGamma(count + 1.0));
  }

  /** The law of order p + 1 between two ages, in steps. */
  private void visit(int p, double from, double to, PointMasses.Atom atom) {
    for (int k = 0; k < 4; k++) {
      double width = (to - from) / 4;
      PointMasses.panel(
          from + k * width, from + (k + 1) * width, age -> rate * poisson(p, age), atom);
    }
  }

  /**
   * The part of the law that is newer than the cut, by age in steps, at the fraction θ of a step.
   */
  void visitRecent(double theta, PointMasses.Atom atom) {
    for (int k = 0; k <= CUT; k++) {
      visit(order - 1, Math.max(0, theta + k - 1), theta + k, atom);
    }
  }

  /** The weights of the rows that give the rest of it. */
  double[] weights(double theta) {
    double[] weights = new double[order];
    Arrays.setAll(weights, p -> poisson(order - 1 - p, CUT + theta));
    return weights;
  }

  /** Moves the cut on by a step, given the last {@link #DEPTH} steps from the newest back. */
  void advance(double[][] rows, IntFunction<double[]> past) {
    for (int p = order - 1; p >= 0; p--) {
      double[][] read = new double[advancing[p].length][];
      for (int j = 0; j < read.length; j++) {
        read[j] = j <= p ? rows[p - j] : past.apply(j - p - 1);
      }
      Rows.sum(rows[p], advancing[p], read);
      Rows.flush(rows[p]);
    }
  }
}
