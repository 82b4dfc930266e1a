package org.wavecert.checks.contraction;

import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * Solutions of the linearisation at one end that lie outside the weight, each cut off just ahead of
 * ξ = 0.
 */
@Lemma({"contraction#explicit-functions", "totals#the-contraction"})
public final class ExplicitFunctions {
  /** Coefficients that rise from 0 to 1, before the two halves of a curve overlap. */
  private static final double[] RISE = rise(20);

  private static final int START = RISE.length + Spline.REACH + 2;

  private ExplicitFunctions() {}

  /** The binomial distribution function. */
  private static double[] rise(int n) {
    double[] sums = new double[n];
    double term = 1.0 / (1 << n);
    for (int k = 0; k < n; k++) {
      sums[k] = term + (k == 0 ? 0 : sums[k - 1]);
      term = term * (n - k) / (k + 1);
    }
    return sums;
  }

  /** The free mode, if there is one, and then a step for each free compartment behind. */
  public static List<List<Curve>> of(LineMesh mesh, List<Integer> free) {
    List<List<Curve>> all = Lists.map(free, k -> cutOff(mesh, 0, 0, k));
    if (!mesh.equations().edge().free().isEmpty()) {
      all.add(0, mode(mesh, 0, 1));
    }
    return all;
  }

  /** For each total, what a unit of its scalar adds to each row: a bump in its pivot's. */
  public static List<List<Field>> loads(LineMesh mesh, StateBehind behind) {
    Line line = mesh.line();
    double[] coefficients = new double[mesh.cells().size()];
    // It takes up the mass of the whole wake's columns, so it is as long as their weight.
    double decay = mesh.cells().beta() * mesh.cells().step().mid();
    int length = (int) Math.min(mesh.cells().after() / 2.0, RISE.length + 2 / decay);
    for (int n = 1; n < length; n++) {
      double t = 4.0 * n * (length - n) / length / length;
      coefficients[mesh.cells().before() + n] = t * t * t;
    }
    Field bump =
        new Field(
            line,
            Interval.ZERO,
            LeadingEdge.Mode.ZERO,
            Interval.ZERO,
            SplinePieces.of(coefficients).toArray(Taylor[]::new));
    return Lists.map(
        behind.totals(),
        total ->
            Lists.tabulate(
                mesh.equations().size(),
                k ->
                    k == total.pivot()
                        ? bump.mul(line.constant(behind.values().get(k).lower()))
                        : line.of(0)));
  }

  /** A mode far ahead, and 0 behind. */
  public static List<Curve> mode(LineMesh mesh, double amplitude, double multiple) {
    return cutOff(mesh, amplitude, multiple, -1);
  }

  private static List<Curve> cutOff(
      LineMesh mesh, double amplitude, double multiple, int stepping) {
    int before = mesh.cells().before();
    return Lists.tabulate(
        mesh.equations().size(),
        k -> {
          LeadingEdge.Mode mode = mesh.equations().mode(k, amplitude, multiple);
          Interval behind = k == stepping ? Interval.ONE : Interval.ZERO;
          double[] coefficients = new double[mesh.cells().size()];
          for (int n = 0; n < START; n++) {
            int cell = before - START + n;
            coefficients[cell] =
                (n < RISE.length ? RISE[n] : 1)
                    * (behind.lo() - SplinePieces.fit(mesh.line().on(mode, cell)::coefficient));
          }
          return Curve.of(
              mesh.line(), mesh.equations().ends(k, Interval.ZERO, mode, behind), coefficients);
        });
  }
}
