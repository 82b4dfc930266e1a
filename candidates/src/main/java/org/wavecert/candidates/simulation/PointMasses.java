package org.wavecert.candidates.simulation;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;

/**
 * A law of delay, or of distance in space, as point masses that integrate piecewise polynomials.
 */
final class PointMasses {
  /** Receives one point mass. */
  interface Atom {
    void at(double point, double mass);
  }

  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);

  private PointMasses() {}

  /** Where the law ends, or all but about 1e-9 of it. */
  static double reach(Law<Double> law) {
    return switch (law.shape()) {
      case POINT, HEAT -> 0;
      case LAPLACE -> 70 * law.value(0);
      // Wider than its mass needs: ahead of a front the far side counts for much more.
      case GAUSSIAN -> 9 * Math.sqrt(law.value(0));
      case SHIFT -> Math.abs(law.value(0));
      case UNIFORM, TRIANGLE, FIXED -> law.value(0);
      case SPAN -> law.value(1);
      case GAMMA -> law.value(1) * (1 + 6 / Math.sqrt(law.value(0)) + 14 / law.value(0));
    };
  }

  /** The mean delay, or the root mean square distance. */
  static double typical(Law<Double> law) {
    return switch (law.shape()) {
      case POINT, HEAT -> 0;
      case LAPLACE -> law.value(0) * Math.sqrt(2);
      case GAUSSIAN -> Math.sqrt(law.value(0));
      case UNIFORM -> law.value(0) / Math.sqrt(3);
      case TRIANGLE -> law.value(0) / Math.sqrt(6);
      case FIXED, SHIFT -> Math.abs(law.value(0));
      case SPAN -> (law.value(0) + law.value(1)) / 2;
      case GAMMA -> law.value(1);
    };
  }

  static double start(Law<Double> law) {
    return switch (law.shape()) {
      case FIXED, SPAN -> law.value(0);
      case GAMMA -> law.value(1) * Math.max(0, 1 - 7 / Math.sqrt(law.value(0)));
      case SHIFT -> Math.abs(law.value(0));
      case POINT, GAUSSIAN, UNIFORM, TRIANGLE, LAPLACE, HEAT -> 0;
    };
  }

  /** Visits masses that add up to 1. No quadrature panel spans a point offset + k · cell. */
  static void visit(Law<Double> law, double cell, double offset, Atom atom) {
    double from = start(law);
    double to = reach(law);
    if (to - from <= 1e-7 * cell) {
      atom.at((from + to) / 2, 1);
      return;
    }
    TreeSet<Double> cuts = new TreeSet<>();
    for (int k = 0; k <= 64; k++) {
      cuts.add(from + (to - from) * k / 64);
    }
    for (long k = (long) Math.ceil((from - offset) / cell); offset + k * cell < to; k++) {
      cuts.add(Math.max(from, offset + k * cell));
    }
    double spike = 0;
    if (law.shape() == Shape.GAMMA && from == 0) {
      // The density is a power of s near 0: grade the panels, and take the first one's mass whole.
      double first = to;
      while (first > 1e-9 * Math.min(cell, to)) {
        first /= 1.5;
        cuts.add(first);
      }
      cuts.headSet(first).clear();
      spike = Gamma.regularizedGammaP(law.value(0), first * law.value(0) / law.value(1));
    }
    DoubleUnaryOperator density = density(law);
    double[] total = {0};
    panels(cuts, density, (point, mass) -> total[0] += mass);
    double scale = (1 - spike) / total[0];
    atom.at(from, spike);
    panels(cuts, density, (point, mass) -> atom.at(point, scale * mass));
  }

  private static void panels(NavigableSet<Double> cuts, DoubleUnaryOperator density, Atom atom) {
    double left = cuts.first();
    for (double right : cuts.tailSet(left, false)) {
      panel(left, right, density, atom);
      left = right;
    }
  }

  static void panel(double left, double right, DoubleUnaryOperator density, Atom atom) {
    for (int j = 0; j < GAUSS.getNumberOfPoints(); j++) {
      double point = left + GAUSS.getPoint(j) * (right - left);
      atom.at(point, GAUSS.getWeight(j) * (right - left) * density.applyAsDouble(point));
    }
  }

  /** Up to a factor. */
  private static DoubleUnaryOperator density(Law<Double> law) {
    double a = law.value(0);
    return switch (law.shape()) {
      case GAUSSIAN -> y -> StrictMath.exp(-y * y / (2 * a));
      case TRIANGLE -> y -> 1 - y / a;
      case GAMMA ->
          s ->
              StrictMath.exp(
                  (a - 1) * StrictMath.log(s / law.value(1)) + a * (1 - s / law.value(1)));
      case LAPLACE -> y -> StrictMath.exp(-y / a);
      case POINT, HEAT, SHIFT, FIXED, UNIFORM, SPAN -> y -> 1;
    };
  }
}
