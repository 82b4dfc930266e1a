package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.interval.Interval;

/**
 * Where things happen on a profile.
 *
 * @param sizes each compartment's largest value
 */
record Landmarks(double[] xi, double[][] values, double[] sizes, ReactionSystem system) {
  private static final int SAMPLES = 4000;

  /** However long the wake, the samples still show the front. */
  static Landmarks of(Outline.Sampler profile, WaveEquations equations, double from, double to) {
    double steps = Math.min(1e5, 2 * (to - from) * equations.edge().lambda().mid());
    return of(profile, equations.system(), from, to, Math.max(SAMPLES, (int) steps));
  }

  static Landmarks of(
      Outline.Sampler profile, ReactionSystem system, double from, double to, int steps) {
    double[] xi =
        IntStream.rangeClosed(0, steps).mapToDouble(j -> from + (to - from) * j / steps).toArray();
    double[][] values =
        IntStream.range(0, system.names().size())
            .mapToObj(k -> Arrays.stream(xi).map(x -> profile.at(k, x)).toArray())
            .toArray(double[][]::new);
    return new Landmarks(
        xi,
        values,
        Arrays.stream(values)
            .mapToDouble(row -> Arrays.stream(row).reduce(Double.MIN_NORMAL, Math::max))
            .toArray(),
        system);
  }

  /** The last ξ before an infected compartment reaches this share of its size. */
  double rise(double share) {
    return first(share, (k, j) -> values[k][j]);
  }

  /** The same for some other function. */
  double rise(double share, Outline.Sampler other) {
    return first(share, (k, j) -> other.at(k, xi[j]));
  }

  /**
   * Where the first infected compartment of the sampled profile reaches half its peak, to full
   * precision.
   */
  double halfway(Outline.Sampler profile) {
    int k = system.place(0);
    double[] row = values[k];
    int top = IntStream.range(0, row.length).filter(i -> row[i] == sizes[k]).findFirst().orElse(0);
    double spacing = xi[1] - xi[0];
    double peak =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(s -> profile.at(k, xi[top] + s * spacing)),
                GoalType.MAXIMIZE,
                new SearchInterval(-1, 1, 0))
            .getValue();
    double half = Math.max(peak, sizes[k]) / 2;
    int j = IntStream.range(1, row.length).filter(i -> row[i] >= half).findFirst().orElse(1);
    double below = xi[j - 1];
    for (double stride = spacing / 2; stride > 1e-16 * spacing; stride /= 2) {
      below += profile.at(k, below + stride) < half ? stride : 0;
    }
    return below;
  }

  private double first(double share, ToDoubleBiFunction<Integer, Integer> value) {
    return xi[
        IntStream.range(1, xi.length)
                .filter(
                    j ->
                        IntStream.range(0, sizes.length)
                            .anyMatch(
                                k ->
                                    system.isInfected(k)
                                        && Math.abs(value.applyAsDouble(k, j)) >= share * sizes[k]))
                .findFirst()
                .orElse(xi.length)
            - 1];
  }

  /** The ξ from which every compartment stays within this share of its size from a state. */
  double settled(double share, List<Interval> state) {
    return xi[
        1
            + IntStream.range(0, xi.length - 1)
                .filter(
                    j ->
                        IntStream.range(0, sizes.length)
                            .anyMatch(
                                k ->
                                    Math.abs(values[k][j] - state.get(k).mid()) > share * sizes[k]))
                .max()
                .orElse(0)];
  }

  /**
   * The least share of its value in a state that an infected compartment falls to, after its peak.
   */
  double trough(List<Interval> state) {
    return IntStream.range(0, sizes.length)
        .filter(k -> system.isInfected(k) && state.get(k).isPositive())
        .mapToDouble(
            k ->
                Arrays.stream(values[k]).dropWhile(x -> x < sizes[k]).map(Math::abs).min().orElse(1)
                    / state.get(k).mid())
        .reduce(1, Math::min);
  }

  /** Whether an infected compartment persists in a state, but far below its peak. */
  boolean nearlyDiesOut(List<Interval> state) {
    return IntStream.range(0, sizes.length)
        .anyMatch(
            k ->
                system.isInfected(k)
                    && state.get(k).isPositive()
                    && state.get(k).hi() < 1e-4 * sizes[k]);
  }

  /** Each compartment's mean from a ξ on. */
  double[] means(double from) {
    return Arrays.stream(values)
        .mapToDouble(
            row ->
                IntStream.range(0, xi.length)
                    .filter(j -> xi[j] >= from)
                    .mapToDouble(j -> row[j])
                    .average()
                    .orElse(0))
        .toArray();
  }
}
