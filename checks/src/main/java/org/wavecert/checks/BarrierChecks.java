package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Failure;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** The hypotheses of the sandwich theorem for the papers' barriers, each as its own check. */
public final class BarrierChecks {
  /** In operations, for all covers of a certificate together. */
  public static final double BUDGET = 4e9;

  private final Witness.Barriers witness;
  private final Set<String> identities;
  private final Map<String, Inequality> inequalities = new HashMap<>();
  private double budget = BUDGET;

  private BarrierChecks(Envelope envelope, Witness.Barriers witness) {
    this.witness = witness;
    identities = envelope.provedByIdentity();
    envelope.inequalities().forEach(inequality -> inequalities.put(inequality.id(), inequality));
  }

  static List<Check> of(Envelope envelope, Witness.Barriers witness, BarrierStatements statements) {
    BarrierChecks checks = new BarrierChecks(envelope, witness);
    List<Check> all = new ArrayList<>();
    for (Statement statement : statements.inequalities()) {
      all.add(checks.inequality(statement));
    }
    SusceptibleBarriers s = envelope.susceptible();
    InfectedBarriers infected = envelope.infected();
    Interval room = Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY);
    for (int k = 0; k < envelope.frame().equations().susceptible().size(); k++) {
      room = room.min(envelope.frame().level(k).sub(s.floor()));
    }
    Check order =
        room.isPositive() ? checks.inequality(statements.order()) : statements.order().undecided();

    all.add(order);
    // At its corner S̲' = −α(S⁰ − floor).
    Interval bend = infected.bend().min(s.alpha().mul(room));
    all.add(statements.corners().provedIf(bend.isPositive()).showing("least jump in slope", bend));
    Interval decay = infected.decay().min(s.alpha());
    Interval height =
        IntStream.range(0, envelope.frame().equations().infected().size())
            .mapToObj(infected::height)
            .reduce(Interval::max)
            .orElseThrow();
    all.add(
        statements
            .nontrivial()
            .provedIf(decay.isPositive() && height.isPositive())
            .showing("rate of decay at −∞", decay)
            .showing("I̲ e^(−λξ) at one ξ", height));
    return all;
  }

  /** With constants that do not make barriers. Too small a ρ₀ leaves Ī uncapped and negative. */
  static List<Check> without(
      Model model,
      Frame frame,
      Thresholds thresholds,
      Witness.Barriers w,
      BarrierStatements statements) {
    List<Check> all = Lists.map(statements.inequalities(), Statement::undecided);
    Interval rho = model.constants().enclose(Envelope.formula(model, w, "rho0"));
    Interval lambda =
        thresholds.quantity("lambda_star").map(Frame::interval).orElse(Interval.UNDEFINED);
    Interval peak = rho.div(lambda.mul(Interval.ONE.exp()));
    boolean neverMeets =
        thresholds.speed().equals(Set.of(Side.AT))
            && rho.isPositive()
            && Envelope.cap(frame, w).filter(cap -> cap.sub(peak).isPositive()).isPresent();
    all.add(
        neverMeets
            ? statements
                .order()
                .refuted("xi", "1")
                .showing("greatest value of Ī, short of the cap", peak)
            : statements.order().undecided());
    all.add(statements.corners().undecided());
    all.add(statements.nontrivial().undecided());
    return all;
  }

  private Check inequality(Statement statement) {
    Inequality inequality = inequalities.get(statement.id());
    if (inequality == null) {
      boolean order = statement.id().equals(Envelope.ORDER);
      return statement
          .by(
              order
                  ? "the functions' form"
                  : "the hypotheses on g, and the identities that define the barrier")
          .provedIf(identities.contains(statement.id()));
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
    budget -= Math.abs(inequality.cost(cells, bins));
    return budget >= 0;
  }
}
