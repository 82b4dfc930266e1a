package org.wavecert.theories.order;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.ContractionTheory;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Attempting;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.FrontTheory;
import org.wavecert.theories.front.WholeWave;
import org.wavecert.theories.signs.SignChecks;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * What a certified front says of other waves, and of outbreaks, in a system that keeps order. A
 * theorem whose hypotheses fail adds no check.
 */
@Lemma("order#what-is-reported")
public final class OrderTheory implements Attempting {
  private final Thresholds thresholds;
  private final List<Check> checks;
  private final List<Application> attempts = new ArrayList<>();
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
  private boolean outbreaks;
  private List<Integer> signs = List.of();
  private Optional<List<Integer>> obstacle = Optional.empty();

  private OrderTheory(Facts before) {
    thresholds = before.thresholds();
    checks = new ArrayList<>(before.checks());
  }

  public static OrderTheory examine(Facts before) {
    OrderTheory theory = new OrderTheory(before);
    Optional<ThresholdWitness.Order> witness = before.witness(ThresholdWitness.Order.class);
    if (witness.isPresent()
        && before.of(Theory.CONTRACTION).wave().orElse(null) instanceof WholeWave wave
        && Optional.ofNullable(wave.quantities().get(Quantity.FRONT_SPEED)).isPresent()) {
      theory.examine(
          wave,
          Optional.ofNullable(wave.quantities().get(Quantity.FRONT_SPEED)).get(),
          witness.get());
      theory.outbreaks = witness.get().outbreaks();
      theory.enclose(
          Optional.ofNullable(wave.quantities().get(Quantity.FRONT_SPEED)).get(), before);
    }
    return theory;
  }

  /** With no attempt, if it was not run. */
  public static OrderTheory of(Findings findings) {
    return findings.facts().of(Theory.ORDER) instanceof OrderTheory own
        ? own
        : new OrderTheory(findings.facts());
  }

  private void examine(WholeWave wave, Enclosure c, ThresholdWitness.Order witness) {
    Precisions precisions = thresholds.precisions();
    Model model = precisions.model();
    Cooperation cooperation = new Cooperation(wave.equations(), wave.stateBehind());
    signs = cooperation.signs().subList(0, wave.names().size());
    obstacle = cooperation.obstacle(new StructureChecks(precisions));
    add(
        TheoryKind.ORDER_COOPERATIVE,
        "the signs of the slopes between the two states",
        obstacle.isEmpty());
    add(
        TheoryKind.ORDER_BETWEEN,
        "the tube, and a supersolution on its tails",
        obstacle.isEmpty() && Between.holds(wave, signs));
    boolean steep = wave.contraction.witness().steep().map(Witness.Steep::kappa).isPresent();
    List<Proposition> order =
        owing(
            (steep
                    ? FrontTheory.steep(model, Behind.NOT_CLAIMED)
                    : ContractionTheory.wholeLine(model, Behind.NOT_CLAIMED))
                .obligations(),
            TheoryKind.ORDER_COOPERATIVE,
            TheoryKind.ORDER_BETWEEN);
    if (!attempt(
        steep
            ? Attempting.beside(Name.STEEP_ORDER, order, Side.ANY)
            : Attempting.beside(Name.DETERMINACY, order, ABOVE))) {
      return;
    }
    if (Side.BELOW.isSure(thresholds.r0())) {
      add(
          TheoryKind.ORDER_STABLE,
          "the same supersolution",
          wave.contraction
              .witness()
              .steep()
              .map(Witness.Steep::kappa)
              .filter(kappa -> kappa == 0)
              .isPresent());
      attempt(Attempting.beside(Name.ONLY_SPEED, owing(order, TheoryKind.ORDER_STABLE), BELOW));
    }
    if (!thresholds.hasCriticalSpeed()) {
      return;
    }
    add(
        TheoryKind.ORDER_ALONE,
        "a chain of lower bounds, and the interval Newton test",
        OnlyEquilibrium.holds(precisions.doubles(), wave.stateBehind(), signs, witness.growth()));
    List<Proposition> alone =
        owing(owing(order, TheoryKind.ORDER_ALONE), LinearHypotheses.obligations(model, true));
    SignChecks structure = new SignChecks(precisions);
    if (steep && attempt(Attempting.beside(Name.TAKES_HOLD, alone, ABOVE))) {
      Constants constants = model.constants();
      add(
          TheoryKind.ORDER_BEYOND,
          "ceilings, and the signs of the slopes",
          c.lo().signum() > 0
              && model.system().compartments().stream()
                  .allMatch(
                      u ->
                          constants.positive(u.diffusion())
                              || constants.nonNegative(u.drift().neg()))
              && cooperation.holdsBeyond(new StructureChecks(precisions), structure::hasCeiling));
      attempt(Attempting.beside(Name.LEAST_SPEED, owing(alone, TheoryKind.ORDER_BEYOND), ABOVE));
    }
    add(
        TheoryKind.ORDER_ISOLATED,
        "Gaussian elimination",
        OnlyEquilibrium.isIsolated(precisions.doubles()));
    add(
        TheoryKind.ORDER_WIND,
        "an enclosure of each velocity",
        c.lo().signum() > 0 && structure.wind(c.lo()).check().proved());
    checks.add(structure.relaxation().check());
    checks.add(
        structure.seed(List.of(Lists.tabulate(model.system().infected().size(), i -> i))).check());
    attempt(
        Attempting.beside(
            Name.FASTER_WAVES,
            owing(
                alone,
                TheoryKind.ORDER_ISOLATED,
                TheoryKind.ORDER_WIND,
                TheoryKind.STRUCTURE_RELAXATION,
                TheoryKind.STRUCTURE_SEED),
            ABOVE));
  }

  private void enclose(Enclosure c, Facts bySigns) {
    Optional<Enclosure> linear = thresholds.quantity(Quantity.C_STAR);
    if (applies(Name.LEAST_SPEED)) {
      quantities.put(Quantity.MINIMAL_SPEED, c);
    }
    if (givesTheSpeed() && !Findings.applies(bySigns, Name.NO_FASTER)) {
      quantities.put(Quantity.SPREADING_SPEED, c);
    } else if (outbreaks
        && applies(Name.STEEP_ORDER)
        && Findings.applies(bySigns, Name.NO_SLOWER)
        && linear.isPresent()) {
      quantities.put(
          Quantity.SPREADING_SPEED, new Enclosure(linear.get().lo().min(c.lo()), c.hi()));
    }
  }

  private void add(CheckKind kind, String how, boolean holds) {
    checks.add(Check.open(kind).by(how).provedIf(holds));
  }

  private boolean attempt(Theorem theorem) {
    attempts.add(Application.of(theorem, checks, thresholds.r0(), theorem.speed()));
    return applies(theorem.name());
  }

  /** Every theorem that was tried. */
  @Override
  public List<Application> attempts() {
    return Collections.unmodifiableList(attempts);
  }

  /** Whether it gives the speed of an outbreak from both sides. */
  public boolean givesTheSpeed() {
    return outbreaks && (applies(Name.TAKES_HOLD) || applies(Name.DETERMINACY));
  }

  /** Whether the witness asked about the outbreaks between the two states, and they are bounded. */
  public boolean boundsOutbreaks() {
    return outbreaks && keepsOrder();
  }

  /** By compartment: 1 if it is greater behind, and −1 if it is less. */
  public List<Integer> signs() {
    return signs;
  }

  /** See {@link Cooperation#obstacle}. */
  public Optional<List<Integer>> obstacle() {
    return obstacle;
  }

  /** Those of the theorems that apply. */
  @Override
  public List<Check> checks() {
    return attempts.stream()
        .filter(a -> a.verdict() == Verdict.PROVED)
        .flatMap(a -> a.hypotheses().stream())
        .distinct()
        .toList();
  }

  @Override
  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }
}
