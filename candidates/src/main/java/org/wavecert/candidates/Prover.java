package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wavecert.candidates.barrier.BarrierSearch;
import org.wavecert.candidates.barrier.CounterexampleSearch;
import org.wavecert.candidates.barrier.OwnSearch;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.partition.SurveySearch;
import org.wavecert.candidates.range.MixedSearch;
import org.wavecert.candidates.range.MonotoneSearch;
import org.wavecert.candidates.range.RegionSearch;
import org.wavecert.candidates.threshold.OutbreakSearch;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.LinearSpeed;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.blocks.BlockSpeeds;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.RangeBounds;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Threshold;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/** Searches for every witness that a model and a speed call for, and has them checked. */
public final class Prover {
  private final Precisions precisions;
  private final Model model;
  private final List<Witness> witnesses = new ArrayList<>();

  /** Why a search failed, by the check that it was for. */
  private final Map<CheckKind, String> failures = new LinkedHashMap<>();

  /** The searches that a caller may do without. */
  private enum Extra {
    BARRIERS,
    SURVEY
  }

  private static final int SURVEY_CELLS = 800;
  private static final int SLOPE_CELLS = 400;

  private final Set<Extra> extras;

  private Prover(Model model, Set<Extra> extras) {
    this.model = model;
    this.extras = extras;
    precisions = Settings.of(model, false);
  }

  /** {@code digits} is the number of correct digits of R0 and c* to aim for; 0 for about 13. */
  public static Proof certify(Model model, SpeedChoice choice, int digits) {
    return new Prover(model, Set.of(Extra.BARRIERS, Extra.SURVEY)).search(choice, digits);
  }

  /**
   * For a method that needs no upper and lower solutions. Constants that the model gives for them
   * are still judged.
   */
  static Proof withoutBarriers(Model model, SpeedChoice choice, int digits) {
    return new Prover(
            model,
            Forms.barriers(model).isEmpty() && Forms.ownBarriers(model).isEmpty()
                ? Set.of()
                : Set.of(Extra.BARRIERS))
        .search(choice, digits);
  }

  /** Without the cells that make λ*, the roots and the endemic state tight over ranges. */
  public static Proof withoutSurvey(Model model, SpeedChoice choice, int digits) {
    return new Prover(model, Set.of(Extra.BARRIERS)).search(choice, digits);
  }

  /** The proof with the derivatives and elasticities of some thresholds too. */
  public static Proof withSlopes(Proof proof, List<Threshold> thresholds) {
    return proof.with(
        SurveySearch.find(Domain.of(proof.findings().thresholds()), thresholds, SLOPE_CELLS)
            .orElse(new RangeWitness.Survey(thresholds, List.of())));
  }

  /** With no speed, and with the check {@code monotone.NAME} as well. */
  public static Proof monotone(Model model, Threshold quantity, String parameter, boolean rising) {
    return withoutSurvey(model, new SpeedChoice.Any(), 0)
        .with(MonotoneSearch.find(model, quantity, parameter, rising));
  }

  private Proof search(SpeedChoice choice, int digits) {
    LinearHypotheses linear = Settings.linear(precisions);
    boolean authors = !Forms.ownBarriers(model).isEmpty() && extras.contains(Extra.BARRIERS);
    // λ* has half the digits of c*, and an author's formulas need all that a double holds.
    ThresholdSearch search =
        new ThresholdSearch(
            linear,
            authors && choice.isCritical() && !model.hasRanges() ? Math.max(digits, 30) : digits);
    Growth growth =
        Growth.of(
            linear,
            linear.definesR0()
                ? keep(CoreKind.ENCLOSURE_R0, search.reproduction())
                : Optional.empty());
    Optional<Witness.CriticalSpeed> critical =
        growth.hasCriticalSpeed()
            ? keep(CoreKind.ENCLOSURE_C_STAR, search.criticalSpeed())
            : Optional.empty();
    RegionSearch ranges = new RegionSearch(model);
    if (model.hasRanges()) {
      witnesses.add(ranges.region(linear, witnesses));
      growth = RangeBounds.growth(linear, witnesses);
    }
    LinearSpeed threshold = RangeBounds.speed(growth, witnesses);

    List<List<Integer>> blocks = GrowingBlocks.of(linear);
    Map<Quantity, Enclosure> reducible = new HashMap<>();
    if (!blocks.isEmpty()) {
      keep(TheoryKind.ENCLOSURE_BLOCKS, search.blockSpeeds(blocks))
          .ifPresent(w -> reducible.putAll(BlockSpeeds.examine(linear, w).quantities()));
    }

    Optional<Speed> speed =
        choice.resolve(
            threshold.speed().or(() -> Optional.ofNullable(reducible.get(Quantity.C_STAR))));
    Optional<Witness.Roots> roots = Optional.empty();
    Optional<BigDecimal> given = speed.flatMap(Speed::enclosure).map(Enclosure::lo);
    if (critical.isPresent()
        && given.isPresent()
        && given.get().compareTo(critical.get().hi()) > 0) {
      roots = keep(CoreKind.ENCLOSURE_LAMBDA_1, search.roots(given.get()));
    }
    // The papers' own incidences meet every hypothesis, so only barriers need them proved.
    boolean own = !Forms.family(model).isNamed();
    Optional<IncidenceHypotheses> incidences =
        (own
                ? GeneralFormTheory.speaksOf(precisions)
                : speed.isPresent() && growth.hasCriticalSpeed())
            ? Optional.of(new IncidenceHypotheses(precisions))
            : Optional.empty();
    Thresholds thresholds = Thresholds.of(threshold, speed, roots);
    if (!authors
        && extras.contains(Extra.BARRIERS)
        && speed.isPresent()
        && incidences.isPresent()) {
      keep(TheoryKind.BARRIER_ORDER, BarrierSearch.find(thresholds, incidences.get()));
    }
    if ((Advice.expectsEndemicState(growth)
            || (Forms.general(model).isEmpty() && Side.ABOVE.isSure(growth.sides())))
        && !(model.hasRanges() && RestStates.areSeveral(model))) {
      keep(TheoryKind.ENCLOSURE_ENDEMIC, search.endemic());
    }
    Supplier<OwnSearch.Result> ownSearch = () -> OwnSearch.find(thresholds, List.copyOf(witnesses));
    boolean judged = authors && speed.isPresent();
    OwnSearch.Result onOwn =
        judged && !Forms.ownBarriers(model).free().isEmpty() ? ownSearch.get() : OwnSearch.NOTHING;
    if (judged) {
      witnesses.add(onOwn.witness());
    }
    incidences.filter(g -> own).ifPresent(g -> witnesses.addAll(CounterexampleSearch.find(g)));

    if (extras.contains(Extra.SURVEY) && model.hasRanges() && growth.hasCriticalSpeed()) {
      SurveySearch.find(new Domain(linear, speed), List.of(), SURVEY_CELLS)
          .ifPresent(witnesses::add);
    }
    Findings findings = Checker.check(precisions, speed, witnesses);
    if (judged
        && Forms.ownBarriers(model).free().isEmpty()
        && findings.checks().stream()
            .anyMatch(c -> Group.of(c.kind()) == Group.BARRIER && !c.proved())) {
      witnesses.remove(onOwn.witness());
      onOwn = ownSearch.get();
      witnesses.add(onOwn.witness());
      findings =
          onOwn.witness().misses().isEmpty()
              ? findings
              : Checker.check(precisions, speed, witnesses);
    }
    Optional<ThresholdWitness.Outbreak> outrun = OutbreakSearch.find(findings);
    if (outrun.isPresent()) {
      witnesses.add(outrun.get());
      findings = Checker.check(precisions, speed, witnesses);
    }
    if (model.hasRanges() && findings.wave() == Wave.UNDECIDED) {
      MixedSearch.find(model, speed, ranges.extremes()).ifPresent(witnesses::add);
      findings = Checker.check(precisions, speed, witnesses);
    }
    return new Proof(
        findings,
        List.copyOf(witnesses),
        Stream.of(
                onOwn.advice(),
                Advice.on(findings, choice, digits, failures),
                RangeAdvice.on(findings, witnesses, ranges.extremes()))
            .flatMap(List::stream)
            .toList());
  }

  private <W extends Witness> Optional<W> keep(CheckKind purpose, Attempt<W> attempt) {
    attempt.found().ifPresentOrElse(witnesses::add, () -> failures.put(purpose, attempt.failure()));
    return attempt.found();
  }
}
