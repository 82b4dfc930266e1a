package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.barrier.CounterexampleSearch;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.candidates.range.RangeEstimates;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.candidates.threshold.Slack;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.TheoryKind;

/**
 * R0, c* and the conclusion for many neighbours of one model. Newton's method starts from that
 * model's (λ*, c*), never from the previous point's, so no result depends on the order of work.
 * Where the checks do not accept its witnesses, the full search takes over. Thread-safe.
 */
public final class SweepProver {
  private final PlainSurface.Point start;

  public SweepProver(Model base) {
    Precisions precisions = Settings.of(base, false);
    start =
        new PlainSurface(precisions.doubles()).grows()
            ? RangeEstimates.tangency(precisions.doubles(), 1, 1)
                .orElse(PlainSurface.Point.ANYWHERE)
            : PlainSurface.Point.ANYWHERE;
  }

  /** Where the search at each point starts. */
  PlainSurface.Point start() {
    return start;
  }

  /** At a speed, the full search takes over wherever upper and lower solutions could answer. */
  public Findings certify(Model model, SpeedChoice choice) {
    if (model.hasRanges()) {
      return Prover.withoutSurvey(model, choice, 0).findings();
    }
    Proof proof = thresholds(model);
    if (choice instanceof SpeedChoice.Any) {
      return proof.findings();
    }
    Findings findings =
        Checker.check(
            proof.findings().thresholds().precisions(),
            choice.resolve(proof.findings().quantity(Quantity.C_STAR)),
            proof.witnesses());
    return findings.wave().claimsSomething()
            || (findings.wave() == Wave.NOT_COVERED
                && Forms.general(model).isEmpty()
                && Forms.ownBarriers(model).isEmpty())
        ? findings
        : Prover.certify(model, choice, 0).findings();
  }

  public Findings certify(Model model) {
    return certify(model, new SpeedChoice.Any());
  }

  private Proof thresholds(Model model) {
    Precisions precisions = Settings.of(model, false);
    PlainSurface surface = new PlainSurface(precisions.doubles());
    Perron.Plain r0 = surface.perron(surface.nextGeneration());
    Optional<PlainSurface.Point> tangency =
        r0.value() > 1 || (Forms.family(model) == Family.SYSTEM && surface.grows())
            ? surface.tangencyFromAfar(start)
            : Optional.empty();
    Iterator<Slack> slacks = List.of(Slack.values()).iterator();
    List<Witness> witnesses;
    Findings findings;
    do {
      witnesses = witnesses(surface, r0, tangency, slacks.next());
      findings = Checker.check(precisions, Optional.empty(), witnesses);
    } while (slacks.hasNext() && lacksAnEnclosure(findings));
    return decided(findings) && !isReducible(findings) && !lacksDecayRate(findings)
        ? new Proof(findings, witnesses, List.of())
        : thorough(precisions, findings, witnesses);
  }

  private static boolean lacksAnEnclosure(Findings findings) {
    return findings.checks().stream()
        .anyMatch(
            c ->
                (c.kind() == CoreKind.ENCLOSURE_R0 || c.kind() == CoreKind.ENCLOSURE_C_STAR)
                    && !c.proved());
  }

  /**
   * The quick witness does not enclose λ*, which may be the only way to see that c* is attained.
   */
  private static boolean lacksDecayRate(Findings findings) {
    return SignTheory.of(findings)
        .hypothesis(TheoryKind.STRUCTURE_ATTAINED)
        .filter(h -> !h.check().proved())
        .isPresent();
  }

  private static boolean isReducible(Findings findings) {
    return findings.check(CoreKind.SYSTEM_IRREDUCIBLE).filter(check -> !check.proved()).isPresent();
  }

  private static boolean decided(Findings findings) {
    return findings.checks().stream().allMatch(check -> check.verdict() != Verdict.UNDECIDED);
  }

  private static Proof thorough(Precisions precisions, Findings quick, List<Witness> offered) {
    ThresholdSearch search = new ThresholdSearch(quick.thresholds().growth().linear(), 0);
    List<Witness> witnesses = new ArrayList<>(offered);
    Findings findings = quick;
    if (findings.thresholds().growth().linear().definesR0()
        && (findings.thresholds().r0().size() > 1
            || !findings.quantities().containsKey(Quantity.R0))) {
      search.reproduction().found().ifPresent(w -> witnesses.set(0, w));
      findings = Checker.check(precisions, Optional.empty(), witnesses);
    }
    if (findings.thresholds().hasCriticalSpeed()
        && (!findings.quantities().containsKey(Quantity.C_STAR) || lacksDecayRate(findings))) {
      search.criticalSpeed().found().ifPresent(w -> witnesses.add(0, w));
    }
    List<List<Integer>> blocks = GrowingBlocks.of(quick.thresholds().growth().linear());
    if (!blocks.isEmpty()) {
      search.blockSpeeds(blocks).found().ifPresent(witnesses::add);
    }
    if (!findings.paperApplies() && GeneralFormTheory.speaksOf(precisions)) {
      witnesses.addAll(CounterexampleSearch.find(new IncidenceHypotheses(precisions)));
    }
    return new Proof(Checker.check(precisions, Optional.empty(), witnesses), witnesses, List.of());
  }

  private static List<Witness> witnesses(
      PlainSurface surface, Perron.Plain r0, Optional<PlainSurface.Point> tangency, Slack slack) {
    int size = r0.vector().length;
    double part = slack.ofReproduction(size);
    Enclosure claim = Slack.around(r0.value(), part);
    List<Witness> witnesses = new ArrayList<>(2);
    witnesses.add(
        new Witness.Reproduction(
            0, claim.lo(), vector(surface, r0, -part), claim.hi(), vector(surface, r0, part)));
    tangency.ifPresent(p -> witnesses.add(criticalSpeed(surface, p, slack.ofSpeed(size, p))));
    return witnesses;
  }

  private static List<BigDecimal> vector(PlainSurface surface, Perron.Plain r0, double part) {
    return (r0.value() > 0 ? surface.pencil(r0.value() * (1 + part)) : r0).decimals();
  }

  private static Witness criticalSpeed(PlainSurface surface, PlainSurface.Point p, double slack) {
    double[] scale = surface.scale(p.lambda(), p.c());
    Enclosure claim = Slack.around(p.c(), slack);
    double lo = p.c() * (1 - slack);
    double h = p.spacing(slack);
    List<Probe> below = new ArrayList<>(3);
    for (int side = -1; side <= 1; side++) {
      below.add(probe(surface, p.lambda() * (1 + side * h), lo, scale));
    }
    return new Witness.CriticalSpeed(
        0,
        ShortDecimals.decimals(scale, 8),
        claim.lo(),
        below,
        claim.hi(),
        List.of(probe(surface, p.lambda(), p.c() * (1 + slack), scale)));
  }

  private static Probe probe(PlainSurface surface, double lambda, double c, double[] scale) {
    BigDecimal at = ShortDecimals.decimal(lambda, 11);
    return new Probe(at, surface.perron(at.doubleValue(), c, scale).decimals());
  }
}
