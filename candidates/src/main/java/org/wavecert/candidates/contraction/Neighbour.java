package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.WholeWave;

/** A certified front of nearby parameters, laid out in place of a simulated one. */
public final class Neighbour {
  private static final int SCAN = 2000;

  private final WholeWave wave;

  /** The rate at which its leading edge decays. */
  private final double rate;

  /** Where the first of the infected reaches half of its peak. */
  private final double centre;

  public Neighbour(WholeWave wave) {
    this.wave = wave;
    rate = wave.equations().edge().lambda().mid();
    int first = wave.equations().system().place(0);
    Interval window = wave.window();
    centre =
        IntStream.range(0, SCAN)
            .mapToDouble(j -> window.lo() + j * window.width() / SCAN)
            .filter(xi -> at(first, xi) > wave.scale(first).mid() / 2)
            .findFirst()
            .orElse(0);
  }

  private double at(int k, double xi) {
    return wave.enclose(k, Interval.point(xi)).mid();
  }

  /** Stretched to another leading edge. {@code wake} is as for {@link Target#guess}. */
  SimulatedFront withLeadingEdge(Target.Tuning tuning, double wake) {
    EnclosedSystem<Interval> setting = tuning.equations().setting();
    double lambda = tuning.equations().edge().lambda().mid();
    double length =
        Math.max(
            FirstGuess.length(tuning.equations(), tuning.ahead()),
            Math.min(8 * wake, FirstGuess.LONGEST / lambda));
    SimulatedFront rough = samples(setting, middles(wave.stateBehind()), lambda, length);
    List<Interval> behind = new FirstGuess(tuning, rough, Optional::empty).behind().values();
    return samples(setting, middles(behind), lambda, length);
  }

  /** As if a large introduction of this state had led to it. It must be steep. */
  public StepFront steep(EnclosedSystem<Interval> setting, double[] state) {
    double speed = wave.equations().edge().speed().mid();
    return new StepFront(samples(setting, state, rate, 160 / rate), state, speed, rate, 0);
  }

  /** With the front in the middle, and each compartment scaled to its new value at both ends. */
  private SimulatedFront samples(
      EnclosedSystem<Interval> setting, double[] behind, double lambda, double length) {
    int count = (int) Math.min(1e5, length * lambda / 0.2) + 1;
    double[] xi = IntStream.rangeClosed(0, count).mapToDouble(j -> j * length / count).toArray();
    double[][] columns = new double[behind.length][];
    for (int k = 0; k < behind.length; k++) {
      int row = k;
      double ahead = setting.ahead().get(k).mid();
      double before = wave.equations().setting().ahead().get(k).mid();
      double right = ratio(behind[k], wave.stateBehind().get(k).mid(), ratio(ahead, before, 1));
      double left = ratio(ahead, before, right);
      columns[k] =
          Arrays.stream(xi)
              .map(x -> lambda * (x - length / 2))
              .map(
                  x ->
                      at(row, centre + x / rate)
                          * (left + (right - left) / (1 + StrictMath.exp(-x))))
              .toArray();
    }
    return new SimulatedFront(xi, columns, Double.POSITIVE_INFINITY);
  }

  private static double ratio(double now, double before, double otherwise) {
    return now > 0 && before > 0 ? now / before : otherwise;
  }

  private static double[] middles(List<Interval> state) {
    return state.stream().mapToDouble(Interval::mid).toArray();
  }
}
