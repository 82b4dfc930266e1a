package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.barrier.CounterexampleSearch;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.candidates.range.RangeEstimates;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.checks.Checker;
import org.wavecert.checks.Findings;
import org.wavecert.checks.incidence.IncidenceHypotheses;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.theorem.SandwichMethod;
import org.wavecert.checks.threshold.BlockSpeeds;

/**
 * R0, c* and the conclusion for many neighbours of one model. Newton's method starts from that
 * model's (λ*, c*), never from the previous point's, so no result depends on the order of work.
 * Where the checks do not accept its witnesses, the full search takes over. Thread-safe.
 */
public final class SweepProver {
  private static final double SLACK = PlainSurface.Point.SLACK;

  private final PlainSurface.Point start;

  public SweepProver(Model base) {
    Precisions precisions = new Precisions(base, false);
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
            || (findings.wave() == Wave.NOT_COVERED && model.general().isEmpty())
        ? findings
        : Prover.certify(model, choice, 0).findings();
  }

  public Findings certify(Model model) {
    return certify(model, new SpeedChoice.Any());
  }

  private Proof thresholds(Model model) {
    Precisions precisions = new Precisions(model, false);
    PlainSurface surface = new PlainSurface(precisions.doubles());
    List<Witness> witnesses = new ArrayList<>(2);
    Perron.Plain r0 = surface.perron(surface.nextGeneration());
    witnesses.add(
        new Witness.Reproduction(
            0,
            beside(r0.value(), -1),
            vector(surface, r0, -1),
            beside(r0.value(), 1),
            vector(surface, r0, 1)));
    if (r0.value() > 1 || (model.family() == Family.SYSTEM && surface.grows())) {
      surface.tangencyFromAfar(start).ifPresent(p -> witnesses.add(criticalSpeed(surface, p)));
    }
    Findings findings = Checker.check(precisions, Optional.empty(), witnesses);
    return decided(findings) && !isReducible(findings)
        ? new Proof(findings, witnesses, List.of())
        : thorough(precisions, findings, witnesses);
  }

  private static boolean isReducible(Findings findings) {
    return findings
        .check(CheckKind.SYSTEM_IRREDUCIBLE)
        .filter(check -> !check.proved())
        .isPresent();
  }

  private static boolean decided(Findings findings) {
    return findings.checks().stream().allMatch(check -> check.verdict() != Verdict.UNDECIDED);
  }

  private static Proof thorough(Precisions precisions, Findings quick, List<Witness> offered) {
    ThresholdSearch search = new ThresholdSearch(quick.thresholds().growth().linear(), 0);
    List<Witness> witnesses = new ArrayList<>(offered);
    Findings findings = quick;
    if (findings.thresholds().hasReproductionNumber()
        && (findings.thresholds().r0().size() > 1
            || !findings.quantities().containsKey(Quantity.R0))) {
      search.reproduction().found().ifPresent(w -> witnesses.set(0, w));
      findings = Checker.check(precisions, Optional.empty(), witnesses);
    }
    if (findings.thresholds().hasCriticalSpeed()
        && !findings.quantities().containsKey(Quantity.C_STAR)) {
      search.criticalSpeed().found().ifPresent(w -> witnesses.add(0, w));
    }
    List<List<Integer>> blocks = BlockSpeeds.growing(quick.thresholds().growth().linear());
    if (!blocks.isEmpty()) {
      search.blockSpeeds(blocks).found().ifPresent(witnesses::add);
    }
    if (!findings.paperApplies() && SandwichMethod.speaksOf(precisions)) {
      witnesses.addAll(CounterexampleSearch.find(new IncidenceHypotheses(precisions)));
    }
    return new Proof(Checker.check(precisions, Optional.empty(), witnesses), witnesses, List.of());
  }

  private static List<BigDecimal> vector(PlainSurface surface, Perron.Plain r0, int side) {
    return (r0.value() > 0 ? surface.pencil(r0.value() * (1 + side * SLACK)) : r0).decimals();
  }

  private static BigDecimal beside(double estimate, int side) {
    return ShortDecimals.decimal(estimate * (1 + side * SLACK), 15);
  }

  private static Witness criticalSpeed(PlainSurface surface, PlainSurface.Point p) {
    double[] scale = surface.scale(p.lambda(), p.c());
    double lo = p.c() * (1 - SLACK);
    double h = p.spacing();
    List<Probe> below = new ArrayList<>(3);
    for (int side = -1; side <= 1; side++) {
      below.add(probe(surface, p.lambda() * (1 + side * h), lo, scale));
    }
    return new Witness.CriticalSpeed(
        0,
        ShortDecimals.decimals(scale, 8),
        beside(p.c(), -1),
        below,
        beside(p.c(), 1),
        List.of(probe(surface, p.lambda(), p.c() * (1 + SLACK), scale)));
  }

  private static Probe probe(PlainSurface surface, double lambda, double c, double[] scale) {
    BigDecimal at = ShortDecimals.decimal(lambda, 11);
    return new Probe(at, surface.perron(at.doubleValue(), c, scale).decimals());
  }
}
