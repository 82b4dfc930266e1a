package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The front's position against time, and the speed that fits it. That is negative if the front
 * retreats.
 *
 * @param level the sum of the infected at the position
 * @param rising whether their peak keeps rising, or has left the front far below it
 */
public record Track(
    double[] time, double[] position, boolean leftward, double level, boolean rising) {
  private static final int FEWEST = 12;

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
    return speed(time.length / 2, 0);
  }

  /**
   * The c of x = ct − (3/2λ) log t + a + b/√t, fitted to the last two thirds. This is how a pulled
   * front from localised data approaches its speed (Bramson; Ebert and van Saarloos).
   */
  public OptionalDouble pulledSpeed(double lambda) {
    return speed(time.length / 3, 1.5 / lambda, Track::relaxation);
  }

  /** The same where the equations stay linear, and the lag is a third of that. */
  public OptionalDouble linearSpeed(double lambda) {
    return speed(time.length / 3, 0.5 / lambda, Track::relaxation);
  }

  /** The same with the multiple of log t fitted too. */
  public OptionalDouble laggingSpeed() {
    return speed(time.length / 3, 0, StrictMath::log, Track::relaxation);
  }

  /**
   * Whether the front lags by the same multiple of log t in the middle and in the last third. One
   * that is not pulled reaches its speed exponentially.
   */
  public boolean lagsSteadily() {
    int n = time.length;
    if (n < 5 * FEWEST) {
      return false;
    }
    double[] middle = fit(n / 3, 2 * n / 3, 0, StrictMath::log);
    double[] last = fit(2 * n / 3, n, 0, StrictMath::log);
    return last[2] < -1e-4 * Math.abs(last[1]) && Math.abs(middle[2] / last[2] - 1) < 0.25;
  }

  private static double relaxation(double t) {
    return 1 / Math.sqrt(t);
  }

  private OptionalDouble speed(int first, double lag, DoubleUnaryOperator... terms) {
    int n = time.length;
    return n < FEWEST
        ? OptionalDouble.empty()
        : OptionalDouble.of(fit(first, n, lag, terms)[1] / time[n - 1]);
  }

  /** The coefficients of 1, t and the terms in x + lag · log t, where t ends at 1. */
  private double[] fit(int first, int end, double lag, DoubleUnaryOperator... terms) {
    double[] y = new double[end - first];
    double[][] x = new double[y.length][1 + terms.length];
    for (int k = first; k < end; k++) {
      double t = time[k] / time[time.length - 1];
      y[k - first] = (leftward ? -1 : 1) * (position[k] - position[0]) + lag * StrictMath.log(t);
      Arrays.setAll(x[k - first], j -> j == 0 ? t : terms[j - 1].applyAsDouble(t));
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(y, x);
    return regression.estimateRegressionParameters();
  }
}
