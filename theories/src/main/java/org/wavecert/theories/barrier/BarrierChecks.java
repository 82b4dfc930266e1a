package org.wavecert.theories.barrier;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.SandwichWitness.Failure;
import org.wavecert.theories.statement.TheoryKind;

/** The hypotheses of the sandwich theorem for the papers' barriers, each as its own check. */
@Lemma({"sandwich#the-sandwich-theorem", "barriers#covers"})
public final class BarrierChecks {
  /** In operations, for all covers of a certificate together. */
  public static final double BUDGET = 4e9;

  private static final Check ORDER = Check.open(TheoryKind.BARRIER_ORDER);
  private static final Check CORNERS = Check.open(TheoryKind.BARRIER_CORNERS);
  private static final Check NONTRIVIAL = Check.open(TheoryKind.BARRIER_NONTRIVIAL);

  private final SandwichWitness.Barriers witness;
  private final Set<Proposition> identities;
  private final Map<Proposition, Inequality> inequalities = new HashMap<>();
  private final Budget budget = new Budget(BUDGET);

  private BarrierChecks(Envelope envelope, SandwichWitness.Barriers witness) {
    this.witness = witness;
    identities = envelope.provedByIdentity();
    envelope
        .inequalities()
        .forEach(inequality -> inequalities.put(inequality.proposition(), inequality));
  }

  /** Every proposition on the barriers of a model. */
  public static List<Proposition> obligations(Model model) {
    List<Proposition> all = inequalities(model);
    all.addAll(List.of(ORDER.proposition(), CORNERS.proposition(), NONTRIVIAL.proposition()));
    return all;
  }

  private static List<Proposition> inequalities(Model model) {
    List<Proposition> all = new ArrayList<>();
    Forms.generalForm(model)
        .names()
        .forEach(
            name ->
                all.addAll(
                    List.of(TheoryKind.BARRIER_UPPER.of(name), TheoryKind.BARRIER_LOWER.of(name))));
    return all;
  }

  public static List<Check> of(Envelope envelope, SandwichWitness.Barriers witness) {
    BarrierChecks checks = new BarrierChecks(envelope, witness);
    List<Check> all = new ArrayList<>();
    for (Proposition proposition : inequalities(envelope.frame().setting().model())) {
      all.add(checks.inequality(Check.open(proposition)));
    }
    SusceptibleBarriers s = envelope.susceptible();
    InfectedBarriers infected = envelope.infected();
    Interval room = Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY);
    for (int k = 0; k < envelope.frame().generalForm().susceptible().size(); k++) {
      room = room.min(envelope.frame().level(k).sub(s.floor()));
    }
    Check order = room.isPositive() ? checks.inequality(ORDER) : ORDER;

    all.add(order);
    // At its corner S̲' = −α(S⁰ − floor).
    Interval bend = infected.bend().min(s.alpha().mul(room));
    all.add(CORNERS.provedIf(bend.isPositive()).showing("least jump in slope", bend));
    Interval decay = infected.decay().min(s.alpha());
    Interval height =
        IntStream.range(0, envelope.frame().generalForm().infected().size())
            .mapToObj(infected::height)
            .reduce(Interval::max)
            .orElseThrow();
    all.add(
        NONTRIVIAL
            .provedIf(decay.isPositive() && height.isPositive())
            .showing("rate of decay at −∞", decay)
            .showing("I̲ e^(−λξ) at one ξ", height));
    return all;
  }

  /** With constants that do not make barriers. Too small a ρ₀ leaves Ī uncapped and negative. */
  public static List<Check> without(
      ProfileEquations frame, Thresholds thresholds, SandwichWitness.Barriers w) {
    Model model = frame.setting().model();
    List<Check> all = Lists.map(inequalities(model), Check::open);
    Interval rho = Sharp.enclose(model.constants(), Envelope.formula(model, w, "rho0"));
    Interval lambda =
        thresholds
            .quantity(Quantity.LAMBDA_STAR)
            .map(Enclosure::toInterval)
            .orElse(Interval.UNDEFINED);
    Interval peak = rho.div(lambda.mul(Interval.ONE.exp()));
    boolean neverMeets =
        thresholds.speed().equals(Set.of(Side.AT))
            && rho.isPositive()
            && Envelope.cap(frame, w).filter(cap -> cap.sub(peak).isPositive()).isPresent();
    all.add(
        neverMeets
            ? ORDER.refuted("xi", "1").showing("greatest value of Ī, short of the cap", peak)
            : ORDER);
    all.add(CORNERS);
    all.add(NONTRIVIAL);
    return all;
  }

  private Check inequality(Check statement) {
    Inequality inequality = inequalities.get(statement.proposition());
    if (inequality == null) {
      boolean order = statement.kind() == TheoryKind.BARRIER_ORDER;
      return statement
          .by(
              order
                  ? "the functions' form"
                  : "the hypotheses on g, and the identities that define the barrier")
          .provedIf(identities.contains(statement.proposition()));
    }
    Optional<Failure> failure =
        witness.failures().stream().filter(f -> f.check().equals(statement.id())).findFirst();
    if (failure.filter(f -> afford(inequality, 1, f.bins()) && inequality.fails(f)).isPresent()) {
      BigDecimal xi = failure.get().xi();
      return statement
          .refuted("xi", Enclosure.text(xi.stripTrailingZeros()))
          .showing(
              "scaled residual there", inequality.residual(Interval.of(xi), failure.get().bins()));
    }
    Interval least =
        witness.covers().stream()
            .filter(cover -> cover.check().equals(statement.id()))
            .findFirst()
            .filter(cover -> afford(inequality, cover.breakpoints().length + 1, cover.bins()))
            .map(inequality::least)
            .orElse(Interval.UNDEFINED);
    return statement
        .provedIf(least.isNonNegative() && inequality.beyond().isNonNegative())
        .showing("lower bound on the scaled residual", least.lower());
  }

  private boolean afford(Inequality inequality, int cells, int bins) {
    return budget.affords(Math.abs(inequality.cost(cells, bins)));
  }
}
