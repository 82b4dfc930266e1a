package org.wavecert.candidates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Checker;
import org.wavecert.checks.Context;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Thresholds;

/** Searches for every witness that a model and a speed call for, and has them checked. */
public final class Prover {
  private Prover() {}

  /** {@code digits} is the number of correct digits of R0 and c* to aim for; 0 for about 13. */
  public static Proof certify(Model model, SpeedChoice choice, int digits) {
    Context context = new Context(model, false);
    ThresholdSearch search = new ThresholdSearch(context, digits);
    List<Witness> witnesses = new ArrayList<>();
    Thresholds known = new Thresholds(context, Optional.empty(), witnesses);
    if (known.hasReproductionNumber()) {
      search.reproduction().ifPresent(witnesses::add);
      known = new Thresholds(context, Optional.empty(), witnesses);
    }
    Optional<Witness.CriticalSpeed> critical =
        known.hasCriticalSpeed() ? search.criticalSpeed() : Optional.empty();
    critical.ifPresent(witnesses::add);
    RegionSearch ranges = new RegionSearch(model);
    if (model.hasRanges()) {
      witnesses.add(ranges.region(context, witnesses));
    }
    known = new Thresholds(context, Optional.empty(), witnesses);
    Optional<Speed> speed = choice.resolve(known.quantity("c_star"));
    if (critical.isPresent()
        && speed.orElse(null) instanceof Speed.Given c
        && c.value().compareTo(critical.get().hi()) > 0) {
      search.roots(c.value()).ifPresent(witnesses::add);
    }

    if (speed.isPresent()) {
      Thresholds at = new Thresholds(context, speed, witnesses);
      BarrierSearch.find(context, at, speed.get()).ifPresent(witnesses::add);
    }
    if (Advice.expectsEndemicState(model, known)) {
      search.endemic().ifPresent(witnesses::add);
    }
    // The papers' own incidences meet every hypothesis.
    if (model.family() == Family.GENERAL) {
      witnesses.addAll(CounterexampleSearch.find(context));
    }
    Findings findings = Checker.check(context, speed, witnesses);
    if (model.hasRanges() && findings.wave() == Wave.UNDECIDED) {
      MixedSearch.find(model, speed, ranges.extremes()).ifPresent(witnesses::add);
      findings = Checker.check(context, speed, witnesses);
    }
    return new Proof(findings, List.copyOf(witnesses), Advice.on(findings, choice, digits));
  }
}
