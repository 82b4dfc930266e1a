package org.wavecert.candidates.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.claim.CandidateError;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.ClaimWitness;

/** Samples laid over a tube: ξ = direction · x + shift. */
public final class Alignment {
  private static final int FITTED = 500;
  private static final int REFITS = 4;

  /** The samples at another shift, and what the checks make of them there. */
  public record Trial(double shift, CandidateError error) {}

  private final EnclosedWave tube;
  private final RoughShift rough;
  private final int direction;
  private final double[] xi;
  private final double[][] columns;
  private final int[] fitted;

  /** The shift that suits most samples, whatever a few stray ones do. */
  private final double typical;

  private double shift;
  private Optional<CandidateError> error = Optional.empty();

  private Alignment(
      EnclosedWave tube,
      RoughShift rough,
      int direction,
      double[] xi,
      int[] order,
      double[][] columns,
      double guess,
      boolean exact) {
    this.tube = tube;
    this.rough = rough;
    this.direction = direction;
    this.xi = xi;
    this.columns = columns;
    Interval window = tube.window();
    int[] near =
        Arrays.stream(order)
            .filter(
                j ->
                    xi[j] + guess >= window.lo() - window.width() / 4
                        && xi[j] + guess <= window.hi())
            .toArray();
    fitted = RoughShift.thinned(near, FITTED).toArray();
    typical = exact ? guess : minimise(guess, s -> distances(rough::gap, fitted, s).sum());
  }

  private double bestShift() {
    // Where the tube is wide, the least bound would only slide the samples to where it is not.
    boolean wide =
        distances((wave, k, j) -> rough.reach(wave, k, j) - rough.gap(wave, k, j), fitted, typical)
            .anyMatch(width -> width > 0.1);
    return wide ? typical : minimax(rough::reach, fitted);
  }

  /**
   * The placement that fits best, with the shift that gives the least bound on the error. Empty if
   * no sample belongs on the window.
   *
   * @param x in any order
   * @param columns one for each compartment of the tube
   */
  public static Optional<Alignment> of(Findings findings, double[] x, double[][] columns) {
    EnclosedWave tube = findings.tube().orElseThrow();
    RoughShift rough = rough(findings, columns);
    List<Alignment> found = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      double[] xi = Arrays.stream(x).map(value -> direction * value).toArray();
      int[] order =
          IntStream.range(0, xi.length)
              .boxed()
              .sorted(Comparator.comparingDouble(j -> xi[j]))
              .mapToInt(j -> j)
              .toArray();
      if (rough.liesAhead(order)) {
        return Optional.empty();
      }
      for (double guess : rough.find(xi, order)) {
        found.add(new Alignment(tube, rough, direction, xi, order, columns, guess, false));
      }
    }
    Alignment best = Collections.min(found, Comparator.comparingDouble(Alignment::misfit));
    best.shift = best.bestShift();
    best.error = best.at(best.shift).map(Trial::error);
    return best.error.map(error -> best);
  }

  /** Of samples that are in the tube's own ξ already, and in its order. */
  public static Optional<Alignment> inPlace(Findings findings, double[] xi, double[][] columns) {
    Alignment placed =
        new Alignment(
            findings.tube().orElseThrow(),
            rough(findings, columns),
            1,
            xi,
            IntStream.range(0, xi.length).toArray(),
            columns,
            0,
            true);
    placed.error = placed.at(0).map(Trial::error);
    return placed.error.map(error -> placed);
  }

  private static RoughShift rough(Findings findings, double[][] columns) {
    ReactionSystem system = findings.model().system();
    EnclosedWave tube = findings.tube().orElseThrow();
    int infected =
        IntStream.range(0, columns.length)
            .filter(k -> system.isInfected(system.place(tube.names().get(k))))
            .findFirst()
            .orElse(0);
    return new RoughShift(tube, infected, columns);
  }

  /** What the checks make of the samples at a shift. */
  private Optional<Trial> at(double trial) {
    // No sample of the window is let go by being moved out of it.
    return CandidateError.of(tube, xi, columns, trial, trial - typical)
        .map(e -> new Trial(trial, e));
  }

  /** Of placements that keep the samples in the tube, the one where it is thinnest is best. */
  private double misfit() {
    int[] judged =
        IntStream.range(0, xi.length).filter(j -> xi[j] + typical <= tube.window().hi()).toArray();
    int[] some = RoughShift.thinned(judged, FITTED).toArray();
    int[] all = RoughShift.thinned(IntStream.range(0, xi.length).toArray(), FITTED).toArray();
    return distances(rough::gap, some, typical).max().orElse(Double.POSITIVE_INFINITY)
        + mean(rough::gap, all)
        + 1e-3 * mean(rough::reach, all);
  }

  private double mean(RoughShift.Measure measure, int[] samples) {
    return distances(measure, samples, typical).map(d -> Math.min(1, d)).average().orElse(1);
  }

  private DoubleStream distances(RoughShift.Measure measure, int[] samples, double trial) {
    return Arrays.stream(samples)
        .mapToDouble(
            j -> {
              Interval at = Interval.point(xi[j] + trial);
              double worst = 0;
              for (int k = 0; k < columns.length; k++) {
                worst = Math.max(worst, measure.of(tube.enclose(k, at), k, j));
              }
              return worst;
            });
  }

  private double minimax(RoughShift.Measure measure, int[] samples) {
    return minimise(typical, s -> distances(measure, samples, s).max().orElse(0));
  }

  private double minimise(double from, UnivariateFunction cost) {
    double length = tube.window().width() / 16;
    return from
        + length
            * new BrentOptimizer(1e-12, 1e-11)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(move -> cost.value(from + move * length)),
                    GoalType.MINIMIZE,
                    new SearchInterval(-1, 1, 0))
                .getPoint();
  }

  /** The samples at a shift, as a certificate holds them. */
  public ClaimWitness.Samples samples(double at) {
    return new ClaimWitness.Samples(xi, List.of(columns), at, at - typical);
  }

  /** 1, or −1 for a profile that is disease-free on the right. */
  public int direction() {
    return direction;
  }

  public double shift() {
    return shift;
  }

  /** What the checks make of it. */
  public CandidateError error() {
    return error.orElseThrow();
  }

  /** The same at a trial's shift, relative or else in the model's units. */
  public CandidateError error(Trial trial, boolean relative) {
    return relative
        ? trial.error()
        : CandidateError.of(tube, samples(trial.shift()), false).orElseThrow();
  }

  /** The largest value of the infected among the samples, as a share of the wave's. */
  public double height() {
    return rough.height();
  }

  /** Whether the samples show no rise, and could all be from behind the window. */
  public boolean mayLieBehind() {
    return rough.mayLieBehind();
  }

  /**
   * The shift that brings the furthest sample nearest to the tube. If that is still too far, no
   * shift nearby will do.
   */
  public Trial nearest() {
    Trial best = new Trial(shift, error());
    int[] samples = fitted;
    Trial last = best;
    for (int n = 0; n < REFITS; n++) {
      int furthest = last.error().least().sample();
      if (Arrays.stream(samples).noneMatch(j -> j == furthest)) {
        samples = IntStream.concat(Arrays.stream(samples), IntStream.of(furthest)).toArray();
      } else if (n > 0) {
        break;
      }
      last = at(minimax(rough::gap, samples)).orElse(best);
      best = last.error().least().bound() < best.error().least().bound() ? last : best;
    }
    return best;
  }

  /** Shows where the samples go wrong. The other shifts spread one sample's error over all. */
  public Trial typical() {
    return at(typical).orElseGet(() -> new Trial(shift, error()));
  }
}
