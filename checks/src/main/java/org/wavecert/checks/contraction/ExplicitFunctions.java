package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * Solutions of the linearisation at one end that lie outside the weight, each cut off just ahead of
 * ξ = 0.
 */
@Lemma("contraction#explicit-functions")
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
    List<List<Curve>> all = map(free, k -> cutOff(mesh, 0, 0, k));
    if (!mesh.equations().edge().free().isEmpty()) {
      all.add(0, mode(mesh, 0, 1));
    }
    return all;
  }

  /** A mode far ahead, and 0 behind. */
  public static List<Curve> mode(LineMesh mesh, double amplitude, double multiple) {
    return cutOff(mesh, amplitude, multiple, -1);
  }

  private static List<Curve> cutOff(
      LineMesh mesh, double amplitude, double multiple, int stepping) {
    WaveEquations equations = mesh.equations();
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < equations.size(); k++) {
      LeadingEdge.Mode mode = equations.mode(k, amplitude, multiple);
      double behind = k == stepping ? 1 : 0;
      double[] coefficients = new double[mesh.cells().size()];
      for (int n = 0; n < START; n++) {
        int cell = mesh.cells().before() - START + n;
        double gap = behind - SplinePieces.fit(mesh.line().on(mode, cell)::coefficient);
        coefficients[cell] = (n < RISE.length ? RISE[n] : 1) * gap;
      }
      curves.add(
          Curve.of(
              mesh.line(), equations.ends(k, Interval.ZERO, mode, point(behind)), coefficients));
    }
    return curves;
  }
}
