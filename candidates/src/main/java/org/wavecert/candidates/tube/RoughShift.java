package org.wavecert.candidates.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;

/**
 * Where samples belong on a tube, to about a thousandth of its window. One sample, at the rise of
 * the infected, must lie on or near the window. Left free, any profile could slide behind it, where
 * little is known of the wave, and a flat one out to the leading edge, where every wave is flat.
 */
final class RoughShift {
  /**
   * The tube is tabulated on its window, in so many steps, and on a quarter as many ahead of it.
   */
  private static final int STEPS = 1000;

  private static final int AHEAD = STEPS / 4;
  private static final int COMPARED = 60;

  private final EnclosedWave tube;
  private final int infected;
  private final double[][] columns;
  private final double[] scales;
  private final Interval[][] table;
  private final double start;
  private final double step;
  private final double top;

  /** The rise is sought in the compartment {@code infected}. */
  RoughShift(EnclosedWave tube, int infected, double[][] columns) {
    this.tube = tube;
    this.infected = infected;
    this.columns = columns;
    scales = IntStream.range(0, columns.length).mapToDouble(k -> tube.scale(k).mid()).toArray();
    step = tube.window().width() / STEPS;
    start = tube.window().lo() - AHEAD * step;
    table = new Interval[columns.length][AHEAD + STEPS + 1];
    for (int k = 0; k < table.length; k++) {
      int own = k;
      Arrays.setAll(table[k], n -> tube.enclose(own, Interval.point(start + n * step)));
    }
    top = Arrays.stream(columns[infected]).max().orElse(0);
  }

  /** A sample's distance in one compartment, relative to that compartment's scale. */
  interface Measure {
    double of(Interval wave, int k, int sample);
  }

  /** From the tube. A wide tube does not bias this, but may hold the samples at many shifts. */
  double gap(Interval wave, int k, int sample) {
    double value = columns[k][sample];
    return Math.max(0, Math.max(wave.lo() - value, value - wave.hi())) / scales[k];
  }

  /** From the far side of the tube. */
  double reach(Interval wave, int k, int sample) {
    double value = columns[k][sample];
    return Math.max(value - wave.lo(), wave.hi() - value) / scales[k];
  }

  /** The largest value of the infected, as a share of the wave's. */
  double height() {
    return top / scales[infected];
  }

  /** Whether no sample is like the state ahead of the front. */
  private boolean startsLate() {
    boolean[] moved = new boolean[columns[0].length];
    for (int k = 0; k < columns.length; k++) {
      double ahead = table[k][0].mid();
      double range =
          Arrays.stream(table[k]).mapToDouble(v -> Math.abs(v.mid() - ahead)).max().orElse(0);
      for (int j = 0; j < moved.length; j++) {
        moved[j] |= Math.abs(columns[k][j] - ahead) > 0.4 * Math.min(range, scales[k]);
      }
    }
    return IntStream.range(0, moved.length).allMatch(j -> moved[j]);
  }

  /** Whether all samples could be from far behind the window, for all that the tube says. */
  boolean mayLieBehind() {
    Interval far = Interval.point(tube.window().hi() + 10 * tube.window().width());
    return startsLate()
        && IntStream.range(0, columns.length)
            .allMatch(
                k -> {
                  Interval wave = tube.enclose(k, far);
                  return IntStream.range(0, columns[k].length)
                      .allMatch(j -> gap(wave, k, j) < 1e-3);
                });
  }

  /** Whether the infected never reach the values of the window. */
  private boolean isFlat() {
    return top < table[infected][AHEAD].mid();
  }

  /** Whether the samples are a leading edge that ends before the window begins. */
  boolean liesAhead(int[] order) {
    double first = columns[infected][order[0]];
    double last = columns[infected][order[order.length - 1]];
    return isFlat() && top > 0 && Math.max(first, last) == top && Math.min(first, last) < top / 2;
  }

  /** The shifts worth refining, for samples at ξ that increase in this order. */
  List<Double> find(double[] xi, int[] order) {
    if (isFlat()) {
      int n = AHEAD;
      while (n < AHEAD + STEPS && table[infected][n].lo() < scales[infected] / 2) {
        n++;
      }
      return List.of(start + n * step - xi[order[order.length / 2]]);
    }
    double level = Math.min(top, scales[infected]) / 2;
    IntPredicate risen = at -> at >= order.length || columns[infected][order[at]] >= level;
    int at = 0;
    while (at < order.length && risen.test(at)) {
      at++;
    }
    // Three samples in a row, so that a stray one is not taken for the front.
    while (at < order.length && !(risen.test(at) && risen.test(at + 1) && risen.test(at + 2))) {
      at++;
    }
    List<Double> shifts = new ArrayList<>();
    for (int anchor :
        startsLate() ? List.of(Math.max(0, at - 1), 0) : List.of(Math.max(0, at - 1))) {
      shifts.add(scan(this::reach, xi, order, anchor));
      shifts.add(scan(this::gap, xi, order, anchor));
    }
    return shifts.stream().distinct().toList();
  }

  /** Tries the anchor at each tabulated ξ. */
  private double scan(Measure measure, double[] xi, int[] order, int anchor) {
    double origin = xi[order[anchor]];
    int[] near =
        Arrays.stream(order).filter(j -> Math.abs(xi[j] - origin) <= STEPS * step).toArray();
    int[] compared =
        IntStream.concat(
                IntStream.of(order[anchor]),
                IntStream.concat(
                    thinned(near, COMPARED), thinned(Arrays.copyOf(order, anchor), COMPARED / 4)))
            .toArray();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n <= AHEAD + STEPS; n++) {
      double sum = 0;
      int count = 0;
      for (int j : compared) {
        long place = Math.max(0, Math.round(n + (xi[j] - origin) / step));
        for (int k = 0; k < columns.length && place <= AHEAD + STEPS; k++) {
          sum += Math.min(1, measure.of(table[k][(int) place], k, j));
          count++;
        }
      }
      if (sum / count < least) {
        least = sum / count;
        best = n;
      }
    }
    return start + best * step - origin;
  }

  /** At most so many, evenly picked, with the first and the last. */
  static IntStream thinned(int[] all, int most) {
    return all.length <= most
        ? Arrays.stream(all)
        : IntStream.range(0, most).map(n -> all[(int) ((long) n * (all.length - 1) / (most - 1))]);
  }
}
