package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wavecert.candidates.simulation.SimulatedFront;

/** What the simulated front says about the wave: its sizes, its window and its steepness. */
public final class Guide {
  /** A little more than the promised 1e-4 of the infected and 95% of the drop. */
  private static final double ONSET = 5e-5;

  public static final double DROP = 0.96;

  private final SimulatedFront front;
  private final int susceptibles;
  private final double[] levels;

  public Guide(SimulatedFront front, double[] levels) {
    this.front = front;
    this.levels = levels;
    susceptibles = levels.length;
  }

  double at(int k, double xi) {
    return front.at(k, xi);
  }

  double start() {
    return front.xi()[0];
  }

  /** The largest value of a compartment. */
  double size(int k) {
    return Arrays.stream(front.columns()[k]).max().orElseThrow();
  }

  double least(int k) {
    return Arrays.stream(front.columns()[k]).min().orElseThrow();
  }

  double windowFrom() {
    return IntStream.range(susceptibles, front.columns().length)
        .mapToDouble(
            k -> {
              double onset = ONSET * size(k);
              return front.xi()[Math.max(0, first(k, u -> u >= onset) - 1)];
            })
        .min()
        .orElseThrow();
  }

  /** Where each susceptible compartment has made its drop, and each infected one half its rise. */
  double windowTo() {
    double end = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < front.columns().length; k++) {
      double level = k < susceptibles ? levels[k] : 0;
      double change = k < susceptibles ? DROP * (level - least(k)) : size(k) / 2;
      boolean still = k < susceptibles && change < 1e-10 * level;
      end = Math.max(end, front.xi()[first(k, u -> still || Math.abs(u - level) >= change)]);
    }
    return end;
  }

  private int first(int k, DoublePredicate reached) {
    double[] column = front.columns()[k];
    return IntStream.range(0, column.length)
        .filter(j -> reached.test(column[j]))
        .findFirst()
        .orElse(column.length - 1);
  }

  /** The wavenumber that the sixth differences show, at most. */
  double wavenumber() {
    double spacing = front.xi()[1] - front.xi()[0];
    double largest = 0;
    for (int k = 0; k < front.columns().length; k++) {
      double[] d = front.columns()[k].clone();
      int n = d.length;
      for (int order = 0; order < 6; order++) {
        n--;
        for (int j = 0; j < n; j++) {
          d[j] = d[j + 1] - d[j];
        }
      }
      double size = size(k);
      largest =
          Math.max(
              largest,
              Arrays.stream(d, 0, Math.max(n, 0)).map(x -> Math.abs(x) / size).max().orElse(0));
    }
    return StrictMath.pow(largest, 1.0 / 6) / spacing;
  }
}
