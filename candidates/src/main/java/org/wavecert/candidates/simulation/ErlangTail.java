package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.special.Gamma;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Shape;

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

  private final double[][] rows;
  private final double[][] inflow;

  ErlangTail(Law<Double> law, SpaceTimeGrid mesh) {
    int order = (int) Math.round(law.value(0));
    rate = order * mesh.dt() / law.value(1);
    rows = new double[order][mesh.points()];
    inflow = new double[order][DEPTH];
    for (int p = 0; p < order; p++) {
      double[] weights = inflow[p];
      visit(
          p,
          0,
          1,
          (age, mass) ->
              Arrays.setAll(weights, j -> weights[j] + mass * Lagrange.basis(DEPTH, j, CUT + age)));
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
      visit(rows.length - 1, Math.max(0, theta + k - 1), theta + k, atom);
    }
  }

  /** The weights of the rows that give the rest of it. */
  double[] weights(double theta) {
    double[] weights = new double[rows.length];
    Arrays.setAll(weights, p -> poisson(rows.length - 1 - p, CUT + theta));
    return weights;
  }

  double[][] rows() {
    return rows;
  }

  /** Moves the cut on by a step, given the last {@link #DEPTH} steps from the newest back. */
  void advance(IntFunction<double[]> past, boolean positive) {
    for (int p = rows.length - 1; p >= 0; p--) {
      Rows.affine(rows[p], poisson(0, 1), rows[p], 0);
      for (int r = 1; r <= p; r++) {
        Rows.add(rows[p], poisson(r, 1), rows[p - r]);
      }
      for (int j = 0; j < DEPTH; j += 2) {
        Rows.add(rows[p], inflow[p][j], past.apply(j), inflow[p][j + 1], past.apply(j + 1));
      }
      if (positive) {
        Rows.clip(rows[p]);
      }
    }
  }
}
