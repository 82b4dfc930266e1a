package org.wavecert.candidates;

import java.util.Arrays;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Instance;
import org.wavecert.interval.Interval;

/** An incidence over arrays, accurate relative to I even where the formula cancels as I → 0. */
public final class Force {
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private final ArrayTape value;
  private final ArrayTape slope;
  private final boolean cancels;

  public Force(Instance<Interval> instance, Infection<Interval> e) {
    value = new ArrayTape(e.incidence().partial(0, 0), instance.parameters());
    slope = new ArrayTape(e.incidence().partial(0, 1), instance.parameters());
    Interval tiny =
        instance
            .partial(e, 0, 0)
            .apply(instance.equations().susceptible().get(e.of()).level(), Interval.point(1e-100));
    cancels = !(tiny.width() <= 1e-13 * tiny.mag());
  }

  /** The operations per node, roughly. */
  public int cost() {
    return cancels ? 300 : 30;
  }

  public double[] at(double[] s, double[] i) {
    double[] g = new double[s.length];
    value.evaluate(s, i, g);
    if (cancels) {
      // As in 1 − exp(−I). Gauss's rule on ∂g/∂I is exact to rounding while that varies little.
      double[][] slopes = new double[NODES.length][s.length];
      for (int n = 0; n < NODES.length; n++) {
        double node = NODES[n];
        slope.evaluate(s, Arrays.stream(i).map(x -> node * x).toArray(), slopes[n]);
      }
      for (int j = 0; j < g.length; j++) {
        if (Math.abs(slopes[2][j] - slopes[0][j]) <= 0.005 * slopes[1][j]) {
          g[j] = i[j] * (5 * slopes[0][j] + 8 * slopes[1][j] + 5 * slopes[2][j]) / 18;
        }
      }
    }
    return g;
  }
}
