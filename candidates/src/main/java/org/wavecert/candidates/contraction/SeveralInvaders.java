package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.front.Invaders;

/** A wave in which each growing block of a reducible Θ invades, at one speed. */
final class SeveralInvaders implements Target {
  /** As for an irreducible Θ. */
  private static final int DIGITS = 36;

  /** The other blocks' probes have to hold on the whole enclosure of c*. */
  private static final int FEWER = 20;

  private final Tuning tuning;
  private final Optional<Witness.Roots> roots;
  private final Optional<Witness.CriticalSpeed> critical;
  private final List<Witness.Invader> others = new ArrayList<>();
  private final ThresholdSearch whole;

  SeveralInvaders(LinearHypotheses linear, Speed speed) {
    Supplier<Resisted> noEdge =
        () ->
            new Resisted(
                Obstacle.NOT_COVERED,
                "the rates at which the invaders decay ahead could not be enclosed"
                    + (speed instanceof Speed.Critical
                        ? ". At c* only one block may have that speed as its own: try a higher speed"
                        : ""));
    whole = new ThresholdSearch(linear, 0);
    List<List<Integer>> blocks = GrowingBlocks.of(linear);
    List<ThresholdSearch> searches =
        Lists.map(blocks, rows -> new ThresholdSearch(linear, DIGITS).within(rows));
    List<Witness.CriticalSpeed> speeds =
        Lists.map(searches, search -> search.criticalSpeed().found().orElseThrow(noEdge));
    // Only the first block may have a free mode, and the fastest is the nearest to needing one.
    int lead = speeds.indexOf(Collections.max(speeds, Comparator.comparing(w -> w.hi())));
    BigDecimal c = speed.enclosure().map(Enclosure::lo).orElse(speeds.get(lead).lo());
    for (int b = 0; b < blocks.size(); b++) {
      if (b != lead) {
        ThresholdSearch search = new ThresholdSearch(linear, FEWER).within(blocks.get(b));
        Witness.Roots own =
            Optional.of(speeds.get(b))
                .filter(w -> w.hi().compareTo(c) < 0)
                .flatMap(w -> search.criticalSpeed().found())
                .flatMap(w -> search.preciseRoots(c).found())
                .orElseThrow(noEdge);
        others.add(new Witness.Invader(blocks.get(b).get(0) + 1, firstOnly(own), 1));
      }
    }
    critical = Optional.of(speeds.get(lead)).filter(w -> speed instanceof Speed.Critical);
    Optional<Witness.Roots> both =
        speed.enclosure().flatMap(given -> searches.get(lead).preciseRoots(c).found());
    RatesAhead ahead =
        BlockRates.of(
            Undecided.attempt(() -> Invaders.equations(linear, speed, both, critical, others))
                .orElseThrow(noEdge));
    roots = both.map(w -> ahead.free() ? w : firstOnly(w));
    tuning =
        new Tuning(
            Undecided.attempt(() -> Invaders.equations(linear, speed, roots, critical, others))
                .orElseThrow(noEdge),
            ahead);
  }

  private static Witness.Roots firstOnly(Witness.Roots w) {
    return new Witness.Roots(w.digits(), w.first(), List.of(), w.pivot());
  }

  @Override
  public FirstGuess guess(double wake) {
    return new FirstGuess(
        tuning,
        FirstGuess.withLeadingEdge(tuning.equations(), tuning.ahead(), wake),
        () -> FirstGuess.endemic(whole));
  }

  @Override
  public Tuning tuned(WaveEquations equations) {
    return tuning;
  }

  @Override
  public List<Witness.Invader> invaders(List<Double> amplitudes) {
    return Lists.tabulate(
        others.size(),
        j -> new Witness.Invader(others.get(j).row(), others.get(j).roots(), amplitudes.get(j)));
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
