package org.wavecert.candidates.contraction;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.columns.Collocation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;

/**
 * How far the columns and the profile must reach, as values of ξ or lengths.
 *
 * @param front where the infected reach half their size
 * @param from the first ξ with a column of its own
 * @param padding what the kernels need at each end of the mesh
 */
record Extent(
    RatesAhead ahead,
    RatesBehind behind,
    double front,
    double from,
    double to,
    double leftReach,
    double rightReach,
    double left,
    double right,
    double padding) {
  /** In lengths of decay, relative to the weight. */
  private static final double COLUMN = 7.5;

  private static final double PROFILE = 29;

  /** A weight of e^{−this} is near the least double. */
  static final double DEEPEST = 620;

  /** Factors on the usual lengths of the columns, and of the window on each side. */
  record Stretch(double columns, double left, double right) {
    static final Stretch NONE = new Stretch(1, 1, 1);
  }

  static Extent of(
      WaveEquations equations,
      RatesAhead ahead,
      RatesBehind behind,
      double front,
      double settled,
      Stretch stretch) {
    double padding =
        IntStream.range(equations.size(), equations.fields())
            .mapToDouble(
                f ->
                    Displacement.of(equations.kernel(f), equations.edge().speed()).stream()
                        .mapToDouble(
                            law ->
                                DoubleStream.of(
                                        equations.system().isInfected(f)
                                            ? ahead.gamma()
                                            : ahead.alpha(),
                                        0,
                                        -behind.beta())
                                    .map(
                                        rate ->
                                            law.at(
                                                    law.bulk(
                                                        LineMesh.FINE_DEPTH, Interval.point(rate)))
                                                .mag())
                                    .max()
                                    .orElse(0))
                        .sum())
            .max()
            .orElse(0);
    // Beside a double root a column decays more slowly, by a factor of its length.
    double leftReach = stretch.columns() * (COLUMN + (ahead.free() ? 0.7 : 0)) / ahead.columns();
    // No translate may reach across the front, where its weight is another.
    double window = stretch.left() * (ahead.free() ? 1.3 : 1) * leftReach;
    double room = DEEPEST / ahead.gamma() - padding;
    double squeeze = Math.min(1, room / (window + leftReach));
    double rightReach = stretch.columns() * COLUMN / behind.columns();
    double to =
        front + stretch.right() * Math.max(settled - front + 2.5 / behind.slowest(), rightReach);
    return new Extent(
        ahead,
        behind,
        front,
        front - squeeze * window,
        to,
        squeeze * leftReach,
        rightReach,
        Math.min(
                room,
                Math.max(window + leftReach, (PROFILE + (ahead.free() ? 5 : 0)) / ahead.profile()))
            - front,
        Math.max(to + rightReach, settled + (PROFILE - 5) / (behind.slowest() - behind.beta())),
        padding);
  }

  /** The cells at each end on which the profile has no spline. */
  int margin(double step) {
    return count(padding, step) + 3 * Spline.DEGREE;
  }

  private static int count(double length, double step) {
    return (int) Math.min(1e8, Math.ceil(length / step));
  }

  Cells cells(double step) {
    return new Cells(
        Interval.point(step),
        margin(step) + Math.max(LineMesh.FEWEST, count(Math.max(left, rightReach - to), step)) + 2,
        margin(step) + Math.max(LineMesh.FEWEST, count(right, step)) + 2,
        ahead.gamma(),
        behind.beta());
  }

  LineMesh mesh(WaveEquations equations, Cells cells, int depth) {
    return Undecided.attempt(() -> LineMesh.of(equations, cells, ahead.alpha(), depth))
        .orElseThrow(
            () ->
                new Resisted(
                    Obstacle.LONG_KERNEL,
                    "a kernel reaches across too many cells of the mesh that the rates call for"));
  }

  Witness.Inverse inverse(LineMesh mesh, double[] damping) {
    Cells cells = mesh.cells();
    double step = cells.step().mid();
    int margin = Collocation.margin(mesh.reach());
    int first = cells.before() + count(from, step);
    int last = cells.before() + count(to, step);
    return new Witness.Inverse(
        damping,
        first,
        last,
        IntStream.of(count(leftReach, step) + margin, first - 1, cells.size() - first)
            .min()
            .orElseThrow(),
        IntStream.of(count(rightReach, step) + margin, last, cells.size() - last)
            .min()
            .orElseThrow());
  }

  /** The weight of a compartment of size 1, before it is fitted to a profile. */
  double weight(double rate, double xi) {
    return StrictMath.exp((xi - front) * (xi > front ? -behind.beta() : rate));
  }
}
