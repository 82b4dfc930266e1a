package org.wavecert.candidates.contraction;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.front.Waves;

/** A wave at c* or at a given speed above it, with its leading edge. */
final class KnownSpeed implements Target {
  /** Enough to enclose λ*, whose error is the root of c*'s, as sharply as doubles can. */
  private static final int DIGITS = 36;

  private final Tuning tuning;
  private final Optional<Witness.Roots> roots;
  private final Optional<Witness.CriticalSpeed> critical;
  private final ThresholdSearch search;
  private Optional<Neighbour> neighbour = Optional.empty();

  KnownSpeed(Precisions precisions, Speed speed) {
    search = new ThresholdSearch(Settings.linear(precisions), DIGITS);
    Optional<Witness.CriticalSpeed> threshold = search.criticalSpeed().found();
    Optional<Witness.Roots> both =
        threshold.flatMap(w -> speed.enclosure()).flatMap(c -> search.preciseRoots(c.lo()).found());
    critical = threshold.filter(w -> speed instanceof Speed.Critical);
    Supplier<Resisted> noEdge =
        () ->
            new Resisted(
                Obstacle.NOT_COVERED,
                "the rate at which the leading edge decays could not be enclosed");
    RatesAhead ahead =
        RatesAhead.of(
            Undecided.attempt(() -> Waves.of(precisions, speed, both, critical))
                .orElseThrow(noEdge));
    if (ahead.isHopeless()) {
      throw ahead.tooLong();
    }
    roots =
        both.map(
            w -> ahead.free() ? w : new Witness.Roots(w.digits(), w.first(), List.of(), w.pivot()));
    tuning =
        new Tuning(
            Undecided.attempt(() -> Waves.of(precisions, speed, roots, critical))
                .orElseThrow(noEdge),
            ahead);
  }

  KnownSpeed from(Neighbour start) {
    neighbour = Optional.of(start);
    return this;
  }

  @Override
  public FirstGuess guess(double wake) {
    WaveEquations equations = tuning.equations();
    return new FirstGuess(
        tuning,
        neighbour
            .map(start -> start.withLeadingEdge(tuning, wake))
            .orElseGet(() -> FirstGuess.withLeadingEdge(equations, tuning.ahead(), wake)),
        () -> FirstGuess.endemic(search));
  }

  @Override
  public Tuning tuned(WaveEquations equations) {
    return tuning;
  }

  @Override
  public Witness.WholeLine witness(Witness.WholeLine tube, Draft coarse, double speed) {
    return new Witness.WholeLine(
        roots,
        critical,
        Optional.empty(),
        tube.ansatz(),
        tube.weights(),
        tube.inverse(),
        tube.radii(),
        tube.window());
  }
}
