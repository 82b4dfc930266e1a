package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The front's position against time, and the speed that fits it. That is negative if the front
 * retreats.
 *
 * @param level the sum of the infected at the position
 * @param rising whether their peak keeps rising, so that the level is no share of it
 */
public record Track(
    double[] time, double[] position, boolean leftward, double level, boolean rising) {
  /** The last x at which the row reaches the level; NaN if it nowhere does, or does at the end. */
  static double crossing(double[] row, SpaceTimeGrid mesh, double level) {
    int k = lastAtLeast(row, level, row.length - 1);
    if (k < 0 || k == row.length - 1 || !(level > 0)) {
      return Double.NaN;
    }
    return mesh.x(k) + mesh.dx() * share(row[k], row[k + 1], level);
  }

  static int lastAtLeast(double[] row, double level, int from) {
    int k = from;
    while (k >= 0 && row[k] < level) {
      k--;
    }
    return k;
  }

  /** How far between two points an exponential through their values reaches the level. */
  static double share(double here, double next, double level) {
    return StrictMath.log(here / level) / StrictMath.log(here / next);
  }

  /** The slope of a line through the second half of the track. */
  public OptionalDouble slope() {
    return fit(0, false);
  }

  /**
   * The c of x = ct − (3/2λ) log t + a + b/√t, fitted to the last two thirds. This is how a pulled
   * front from localised data approaches its speed (Bramson; Ebert and van Saarloos).
   */
  public OptionalDouble pulledSpeed(double lambda) {
    return laggingSpeed(1.5 / lambda);
  }

  /** The same with any multiple of log t. */
  public OptionalDouble laggingSpeed(double lag) {
    return fit(lag, true);
  }

  private OptionalDouble fit(double lag, boolean relaxing) {
    int n = time.length;
    int first = relaxing ? n / 3 : n / 2;
    if (n < 12) {
      return OptionalDouble.empty();
    }
    double[] y = new double[n - first];
    List<double[]> x = new ArrayList<>();
    for (int k = first; k < n; k++) {
      double t = time[k] / time[n - 1];
      y[k - first] = (leftward ? -1 : 1) * (position[k] - position[0]) + lag * StrictMath.log(t);
      x.add(relaxing ? new double[] {t, 1 / Math.sqrt(t)} : new double[] {t});
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(y, x.toArray(double[][]::new));
    return OptionalDouble.of(regression.estimateRegressionParameters()[1] / time[n - 1]);
  }
}
