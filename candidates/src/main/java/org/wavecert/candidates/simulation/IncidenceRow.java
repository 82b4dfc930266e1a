package org.wavecert.candidates.simulation;

import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.GeneralForm;

/**
 * An incidence along the grid. A formula such as 1 − exp(−I) is lost to rounding on the leading
 * edge, which sets the speed, so there it is taken as I · ∂g/∂I(S, I/2).
 */
final class IncidenceRow {
  private final ArrayTape value;
  private final ArrayTape slope;

  /** Below this I the midpoint rule is good to 1e-9; 0 if the formula needs no help. */
  private final double threshold;

  private final double[] half;
  private final double[] slopes;

  IncidenceRow(Dynamics dynamics, GeneralForm.Infection<Double> e, int points) {
    value = dynamics.partial(e, 0, 0);
    slope = dynamics.partial(e, 0, 1);
    threshold = dynamics.cancels(e) ? threshold(slope, dynamics.level[e.of()]) : 0;
    half = new double[threshold > 0 ? points : 0];
    slopes = new double[half.length];
  }

  private static double threshold(ArrayTape slope, double s) {
    double start = slope.at(s, 0);
    double i = 1e-30 * s;
    while (i < 1e30 * s && Math.abs(slope.at(s, 2 * i) - start) < 2e-4 * start) {
      i *= 2;
    }
    return i;
  }

  void evaluate(double[] s, double[] i, double[] out) {
    value.evaluateInto(s, i, out);
    if (threshold > 0) {
      Rows.affine(half, 0.5, i, 0);
      slope.evaluateInto(s, half, slopes);
      for (int k = 0; k < out.length; k++) {
        out[k] = i[k] < threshold ? i[k] * slopes[k] : out[k];
      }
    }
  }
}
