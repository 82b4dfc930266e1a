package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavecert.checks.Findings;
import org.wavecert.checks.verdict.CandidateError;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.interval.Interval;

/**
 * Samples laid over a tube: ξ = direction · x + shift.
 *
 * @param direction 1, or −1 for a profile that is disease-free on the right
 * @param error what the checks make of it
 */
public record Alignment(int direction, double shift, CandidateError error) {
  private static final int FITTED = 500;

  /**
   * The shift is sought only near the one that matches the rise of the infected. Left free, it
   * could slide any flat profile out to the leading edge, where every wave is flat.
   *
   * @param x in any order
   * @param columns the susceptible, then the infected compartments
   */
  public static Optional<Alignment> of(Findings findings, double[] x, double[][] columns) {
    EnclosedWave tube = findings.tube().orElseThrow();
    int infected = findings.model().generalForm().susceptible().size();
    double length = 1 / findings.envelope().orElseThrow().infected().decay().mid();
    return IntStream.of(1, -1)
        .mapToObj(direction -> of(tube, infected, length, direction, x, columns))
        .flatMap(Optional::stream)
        .min(Comparator.comparing(alignment -> alignment.error().bound()));
  }

  private static Optional<Alignment> of(
      EnclosedWave tube,
      int infected,
      double length,
      int direction,
      double[] x,
      double[][] columns) {
    double[] xi = Arrays.stream(x).map(value -> direction * value).toArray();
    int[] order =
        IntStream.range(0, xi.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> xi[j]))
            .mapToInt(j -> j)
            .toArray();
    double[] scales =
        IntStream.range(0, columns.length).mapToDouble(k -> tube.scale(k).mid()).toArray();
    double[] rise = columns[infected];
    double top = Arrays.stream(rise).max().orElse(0);
    double level = Math.max(Math.min(top, scales[infected]) / 2, scales[infected] / 10);
    int at = 0;
    while (at < order.length - 1 && rise[order[at]] < Math.min(level, top)) {
      at++;
    }
    double crossing = xi[order[at]];
    if (at > 0 && top >= level) {
      double before = rise[order[at - 1]];
      crossing -=
          (crossing - xi[order[at - 1]]) * (rise[order[at]] - level) / (rise[order[at]] - before);
    }
    Interval window = tube.window();
    double target = window.lo();
    while (target < window.hi() && tube.enclose(infected, Interval.point(target)).lo() < level) {
      target += window.width() / 4000;
    }
    double rough = target - crossing;
    int[] near =
        Arrays.stream(order)
            .filter(j -> xi[j] + rough >= window.lo() && xi[j] + rough <= window.hi())
            .toArray();
    int stride = 1 + near.length / FITTED;
    UnivariateFunction distance =
        move -> {
          double worst = 0;
          for (int n = 0; n < near.length; n += stride) {
            for (int k = 0; k < columns.length; k++) {
              Interval wave = tube.enclose(k, Interval.point(xi[near[n]] + rough + move * length));
              worst =
                  Math.max(worst, wave.sub(Interval.point(columns[k][near[n]])).mag() / scales[k]);
            }
          }
          return worst;
        };
    double move =
        new BrentOptimizer(1e-12, 1e-11)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(distance),
                GoalType.MINIMIZE,
                new SearchInterval(-1, 1, 0))
            .getPoint();
    double shift = rough + move * length;
    // No sample of the window is let go by being moved out of it.
    return CandidateError.of(tube, xi, columns, shift, move * length)
        .map(error -> new Alignment(direction, shift, error));
  }
}
