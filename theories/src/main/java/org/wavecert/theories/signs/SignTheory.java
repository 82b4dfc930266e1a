package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.FormHypotheses;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.findings.Attempting;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * The theorems that follow from the signs in the equations: a wave at every speed, and what becomes
 * of an outbreak. The algebra only proves, so a theorem whose hypotheses fail adds no check.
 */
@Lemma({"all-speeds#the-hypotheses", "outbreak#what-is-reported"})
public final class SignTheory implements Attempting {
  private final Map<CheckKind, Hypothesis> hypotheses = new LinkedHashMap<>();
  private final List<Application> attempts = new ArrayList<>();
  private final List<Check> given;
  private final Thresholds thresholds;
  private Optional<Enclosure> speed = Optional.empty();
  private Optional<LinearBound> bound = Optional.empty();
  private List<List<Integer>> totals = List.of();
  private List<Integer> mobile = List.of();

  private SignTheory(Facts before) {
    thresholds = before.thresholds();
    given = List.copyOf(before.checks());
  }

  public static SignTheory examine(Facts before) {
    SignTheory theory = new SignTheory(before);
    theory.examine(
        Optional.ofNullable(before.quantities().get(Quantity.C_STAR)), before.witnesses());
    return theory;
  }

  /** With no attempt, if it was not run. */
  public static SignTheory of(Findings findings) {
    return findings.facts().of(Theory.SIGNS) instanceof SignTheory own
        ? own
        : new SignTheory(findings.facts());
  }

  /** {@code critical} is c*, or the largest of its blocks'. */
  private void examine(Optional<Enclosure> critical, List<Witness> witnesses) {
    LinearHypotheses linear = thresholds.growth().linear();
    boolean dies = Side.BELOW.isSure(thresholds.r0());
    if (!linear.definesGrowth() || !(dies || critical.isPresent())) {
      return;
    }
    Model model = thresholds.precisions().model();
    SignChecks checks = new SignChecks(thresholds.precisions());
    boolean signs = add(checks.signs(FormHypotheses.isSmoothAhead(linear)));
    if (signs && add(checks.sublinearInOutbreaks(!dies))) {
      totals = checks.totals(!dies);
    }
    if (dies) {
      attempt(SignTheorems.diesOut(model));
      return;
    }
    boolean irreducible = thresholds.hasCriticalSpeed();
    Enclosure c = critical.orElseThrow();
    if (signs) {
      List<List<Integer>> blocks =
          irreducible
              ? List.of(Lists.tabulate(model.system().infected().size(), i -> i))
              : GrowingBlocks.of(linear);
      mobile = checks.mobile(blocks);
      Stream.of(
              checks.gains(),
              checks.relaxation(),
              checks.recovery(),
              checks.wind(c.lo()),
              checks.attained(
                  c.lo(), blocks, thresholds.quantity(Quantity.LAMBDA_STAR).isPresent()),
              checks.seed(blocks))
          .forEach(this::add);
      if (irreducible) {
        add(checks.sublinearInWaves());
        add(checks.bounded());
      }
    }
    if (irreducible) {
      attempt(SignTheorems.allSpeeds(model));
    }
    boolean lower = attempt(SignTheorems.noSlower(model, irreducible));
    if (irreducible && attempt(SignTheorems.noFaster(model))) {
      speed = Optional.of(c).filter(x -> lower);
    } else if (lower
        && holds(TheoryKind.STRUCTURE_RELAXATION)
        && holds(TheoryKind.STRUCTURE_WIND)) {
      bound = checks.linearBound();
      Optional<ThresholdWitness.Outbreak> w =
          Witness.first(witnesses, ThresholdWitness.Outbreak.class);
      if (add(checks.outrun(w)) && attempt(SignTheorems.linearBound(model))) {
        speed = Optional.of(new Enclosure(c.lo(), c.hi().max(w.orElseThrow().speed())));
        totals = bound.orElseThrow().totals();
      }
    }
  }

  private boolean add(Hypothesis hypothesis) {
    hypotheses.put(hypothesis.check().kind(), hypothesis);
    return hypothesis.check().proved();
  }

  private boolean holds(CheckKind kind) {
    return hypothesis(kind).filter(own -> own.check().proved()).isPresent();
  }

  private boolean attempt(Theorem theorem) {
    List<Check> all = Lists.map(List.copyOf(hypotheses.values()), Hypothesis::check);
    all.addAll(given);
    attempts.add(Application.of(theorem, all, thresholds.r0(), theorem.speed()));
    return applies(theorem.name());
  }

  /** Every theorem that was tried, at the speeds that it allows. */
  @Override
  public List<Application> attempts() {
    return Collections.unmodifiableList(attempts);
  }

  public Optional<Hypothesis> hypothesis(CheckKind kind) {
    return Optional.ofNullable(hypotheses.get(kind));
  }

  /** Those of the theorems that apply. */
  @Override
  public List<Check> checks() {
    Set<Check> used = new LinkedHashSet<>();
    attempts.stream()
        .filter(a -> a.verdict() == Verdict.PROVED)
        .forEach(a -> used.addAll(a.hypotheses()));
    if (speaksOfTheInfected()) {
      Stream.of(TheoryKind.STRUCTURE_RECOVERY, TheoryKind.STRUCTURE_WIND)
          .forEach(kind -> used.add(hypothesis(kind).orElseThrow().check()));
    }
    return List.copyOf(used);
  }

  @Override
  public List<Theorem> theorems() {
    return attempts.stream()
        .filter(a -> a.theorem().name() == Theorem.Name.ALL_SPEEDS && a.verdict() == Verdict.PROVED)
        .map(Application::theorem)
        .toList();
  }

  @Override
  public Map<Quantity, Enclosure> quantities() {
    return speed.map(c -> Map.of(Quantity.SPREADING_SPEED, c)).orElse(Map.of());
  }

  /**
   * Whether the lower bound on an outbreak's speed holds of the infected, and not only of the
   * state.
   */
  public boolean speaksOfTheInfected() {
    return applies(Theorem.Name.NO_SLOWER)
        && holds(TheoryKind.STRUCTURE_RECOVERY)
        && holds(TheoryKind.STRUCTURE_WIND);
  }

  /** The totals that an outbreak's past must keep below their ceilings. */
  public List<List<Integer>> totals() {
    return totals;
  }

  /** The compartments in which an outbreak may be seeded. */
  public List<Integer> mobile() {
    return mobile;
  }

  /** Present if a witness for it would give an upper bound on an outbreak's speed. */
  public Optional<LinearBound> bound() {
    return bound;
  }

  /** Whether no point of the ranges would get a wave at every speed from its signs. */
  public boolean hasNoWaveThroughout() {
    return attempts.stream()
        .filter(a -> a.theorem().name() == Theorem.Name.ALL_SPEEDS)
        .flatMap(a -> a.hypotheses().stream())
        .anyMatch(
            check -> hypothesis(check.kind()).filter(Hypothesis::failsThroughout).isPresent());
  }
}
