package org.wavecert.candidates.numeric;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.GeneralForm.Infection;

/** An incidence over arrays, accurate relative to I even where the formula cancels as I → 0. */
public final class Force {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(3, 0, 1);

  private final ArrayTape value;
  private final ArrayTape slope;
  private final boolean cancels;

  public Force(EnclosedForm<Interval> instance, Infection<Interval> e) {
    value = new ArrayTape(e.incidence().partial(0, 0), instance.parameters());
    slope = new ArrayTape(e.incidence().partial(0, 1), instance.parameters());
    Interval tiny =
        instance
            .partial(e, 0, 0)
            .apply(
                instance.generalForm().susceptible().get(e.of()).level(), Interval.point(1e-100));
    cancels = !(tiny.width() <= 1e-13 * tiny.mag());
  }

  /** The operations per node, roughly. */
  public int cost() {
    return cancels ? 300 : 30;
  }

  public double[] at(double[] s, double[] i) {
    double[] g = new double[s.length];
    value.evaluateInto(s, i, g);
    if (cancels) {
      // As in 1 − exp(−I). Gauss's rule on ∂g/∂I is exact to rounding while that varies little.
      double[][] slopes = new double[GAUSS.getNumberOfPoints()][s.length];
      for (int n = 0; n < GAUSS.getNumberOfPoints(); n++) {
        double node = GAUSS.getPoint(n);
        slope.evaluateInto(s, Arrays.stream(i).map(x -> node * x).toArray(), slopes[n]);
      }
      for (int j = 0; j < g.length; j++) {
        if (Math.abs(slopes[2][j] - slopes[0][j]) <= 0.005 * slopes[1][j]) {
          g[j] =
              i[j]
                  * (GAUSS.getWeight(0) * (slopes[0][j] + slopes[2][j])
                      + GAUSS.getWeight(1) * slopes[1][j]);
        }
      }
    }
    return g;
  }
}
