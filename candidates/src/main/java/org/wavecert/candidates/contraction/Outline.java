package org.wavecert.candidates.contraction;

import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.theories.front.Invaders;

/**
 * An approximate wave that belongs to no mesh.
 *
 * @param rest what is left of a compartment: less the state ahead and the mode for ξ &lt; 0, and
 *     less the state behind after that
 */
record Outline(
    WaveEquations equations,
    double amplitude,
    double multiple,
    List<Double> others,
    StateBehind behind,
    Sampler rest) {
  /** A compartment at a ξ. */
  @FunctionalInterface
  interface Sampler {
    double at(int k, double xi);
  }

  double mode(int k, double xi) {
    return mode(equations.edge(), Invaders.mode(equations, k, amplitude, multiple, others), xi);
  }

  private static double mode(LeadingEdge edge, LeadingEdge.Mode mode, double xi) {
    if (!mode.later().isZero()) {
      return mode(edge.next().orElseThrow(), mode.later(), xi);
    }
    return mode.isZero()
        ? 0
        : mode.p().mid() * StrictMath.exp(edge.lambda().mid() * xi)
            + mode.q().mid()
                * (edge.critical() ? xi : 1)
                * StrictMath.exp(edge.second().mid() * xi);
  }

  /**
   * The mode's size. At c* it may pass through 0, so its two terms are taken apart. Just above c*
   * they nearly cancel, and are not.
   */
  double envelope(int k, double xi) {
    if (!equations.edge().critical()) {
      return Math.abs(mode(k, xi));
    }
    return Math.abs(new Outline(equations, amplitude, 0, others, behind, rest).mode(k, xi))
        + Math.abs(
            new Outline(equations, 0, multiple, Lists.map(others, a -> 0.0), behind, rest)
                .mode(k, xi));
  }

  /** How many times the infected the mode is at ξ = 0, where a spline takes it back. */
  double excess() {
    return IntStream.range(0, equations.size())
        .filter(equations.system()::isInfected)
        .mapToDouble(k -> envelope(k, 0) / Math.abs(value(k, 0)))
        .filter(Double::isFinite)
        .reduce(1, Math::max);
  }

  private double base(int k, double xi, boolean left) {
    return left
        ? equations.setting().ahead().get(k).mid() + mode(k, xi)
        : behind.values().get(k).mid();
  }

  double value(int k, double xi) {
    return base(k, xi, xi < 0) + rest.at(k, xi);
  }

  /** The rest as one half of the line counts it, on either half. */
  private double chart(int k, double xi, boolean left) {
    return left == (xi < 0) ? rest.at(k, xi) : value(k, xi) - base(k, xi, left);
  }

  /** With a ξ as the new origin. */
  Outline from(double origin) {
    LeadingEdge edge = equations.edge();
    return new Outline(
        equations,
        amplitude * StrictMath.exp(edge.lambda().mid() * origin),
        (edge.critical() ? multiple - amplitude * origin : multiple)
            * StrictMath.exp(edge.second().mid() * origin),
        Lists.tabulate(
            others.size(),
            j -> others.get(j) * StrictMath.exp(edge.blocks().get(j + 1).lambda().mid() * origin)),
        behind,
        (k, xi) -> chart(k, xi + origin, xi < 0));
  }

  /** A spline near it, which is 0 on so many cells at each end. */
  Draft on(LineMesh mesh, int margin) {
    Cells cells = mesh.cells();
    double h = cells.step().mid();
    return new Draft(
        mesh,
        amplitude,
        multiple,
        others,
        behind,
        Lists.tabulate(
            equations.size(),
            k -> {
              double[] coefficients = new double[cells.size()];
              for (int j = margin; j < coefficients.length - margin; j++) {
                double xi = (j - cells.before() + 0.5) * h;
                // This undoes the B-spline's smoothing, to second order.
                coefficients[j] =
                    1.75 * chart(k, xi, xi < 0)
                        - 0.375 * (chart(k, xi - h, xi < 0) + chart(k, xi + h, xi < 0));
              }
              return coefficients;
            }));
  }

  /**
   * Where to pass from one half of the line to the other: at the front, or before the mode outgrows
   * the infected and their difference loses digits.
   */
  double seam(Landmarks marks) {
    return Math.min(
        marks.rise(0.5),
        marks.rise(
            1,
            (k, xi) ->
                mode(k, xi)
                    * marks.sizes()[k]
                    / Math.max(0.3 * behind.values().get(k).mid(), 6 * Math.abs(value(k, xi)))));
  }
}
