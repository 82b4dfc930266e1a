package org.wavecert.theories.barrier;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.kernel.Laws;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;

/** The papers' four barrier functions, with their constants. */
public final class Envelope {
  private final ProfileEquations frame;
  private final SusceptibleBarriers susceptible;
  private final InfectedBarriers infected;
  private final Map<String, Interval> constants;

  private Envelope(
      ProfileEquations frame,
      SusceptibleBarriers susceptible,
      InfectedBarriers infected,
      Map<String, Interval> constants) {
    this.frame = frame;
    this.susceptible = susceptible;
    this.infected = infected;
    this.constants = constants;
  }

  public ProfileEquations frame() {
    return frame;
  }

  public SusceptibleBarriers susceptible() {
    return susceptible;
  }

  public InfectedBarriers infected() {
    return infected;
  }

  public Map<String, Interval> constants() {
    return constants;
  }

  /** Empty if a constant is missing or not positive, or the cap or its meeting is not enclosed. */
  public static Optional<Envelope> of(
      Model model, ProfileEquations frame, Thresholds thresholds, SandwichWitness.Barriers w) {
    boolean critical = thresholds.speed().equals(Set.of(Side.AT));
    int n = frame.generalForm().infected().size();
    Map<String, Expr> formulas = new HashMap<>();
    Map<String, Interval> values = new LinkedHashMap<>();
    for (String name : names(critical, n)) {
      Expr formula = formula(model, w, name);
      formulas.put(name, formula);
      values.put(name, Sharp.enclose(model.constants(), formula));
    }
    Optional<Interval> cap = cap(frame, w);
    if (!values.values().stream().allMatch(x -> x.isPositive() && x.isBounded())
        || (cap.isEmpty() && (critical || !w.cap().isEmpty() || hasCap(model)))) {
      return Optional.empty();
    }
    Function<String, Interval> value = name -> values.getOrDefault(name, Interval.UNDEFINED);
    SusceptibleBarriers susceptible =
        new SusceptibleBarriers(
            frame,
            value.apply("alpha"),
            value.apply("A"),
            cap.isEmpty() ? Interval.ZERO : floor(model));
    Optional<InfectedBarriers> infected;
    if (critical) {
      infected =
          thresholds
              .quantity(Quantity.LAMBDA_STAR)
              .map(Enclosure::toInterval)
              .filter(lambda -> lambda.isPositive() && finiteRadius(frame))
              .flatMap(
                  lambda ->
                      bracket(
                              w.meet(),
                              x ->
                                  Critical.overCap(
                                          lambda, value.apply("rho0"), cap.orElseThrow(), x)
                                      .neg())
                          .map(
                              meet ->
                                  new Critical(
                                      susceptible,
                                      lambda,
                                      value.apply("rho0"),
                                      value.apply("L"),
                                      cap.orElseThrow(),
                                      meet)));
    } else {
      Expr alpha = formulas.getOrDefault("alpha", Expr.ZERO);
      Expr epsilon = formulas.getOrDefault("epsilon", Expr.ZERO);
      Interval gap =
          alpha.equals(epsilon)
              ? Interval.ZERO
              : Sharp.enclose(model.constants(), alpha.sub(epsilon));
      List<Interval> mZeta =
          Lists.tabulate(n, i -> value.apply("M").mul(value.apply(Family.entry("zeta", i))));
      infected =
          thresholds
              .quantity(Quantity.LAMBDA_1)
              .map(Enclosure::toInterval)
              .flatMap(
                  lambda ->
                      thresholds
                          .eta()
                          .map(
                              eta ->
                                  new Supercritical(
                                      susceptible,
                                      lambda,
                                      eta,
                                      value.apply("epsilon"),
                                      gap,
                                      mZeta,
                                      cap)));
    }
    cap.ifPresent(x -> values.put("cap", x));
    return infected.map(
        i -> new Envelope(frame, susceptible, i, Collections.unmodifiableMap(values)));
  }

  /** The constants that the barriers have, at the critical speed or above it. */
  public static List<String> names(boolean critical, int infected) {
    List<String> names = new ArrayList<>(List.of("alpha", "A"));
    names.addAll(critical ? List.of("rho0", "L") : List.of("epsilon", "M"));
    if (!critical) {
      names.addAll(Lists.tabulate(infected, i -> Family.entry("zeta", i)));
    }
    return names;
  }

  /** The user's constant comes first: a witness cannot replace what is being judged. */
  static Expr formula(Model model, SandwichWitness.Barriers w, String name) {
    return Forms.barriers(model)
        .getOrDefault(name, Expr.of(w.constants().getOrDefault(name, BigDecimal.ZERO)));
  }

  static Optional<Interval> cap(ProfileEquations frame, SandwichWitness.Barriers w) {
    return frame.generalForm().infected().size() == 1
        ? bracket(w.cap(), frame::balance).filter(Interval::isPositive)
        : Optional.empty();
  }

  /** Two increasing points at which f is positive and then negative, so with a root between. */
  private static Optional<Interval> bracket(List<BigDecimal> ends, UnaryOperator<Interval> f) {
    if (ends.size() != 2) {
      return Optional.empty();
    }
    Interval from = Interval.of(ends.get(0)).lower();
    Interval to = Interval.of(ends.get(1)).upper();
    return Optional.of(from.hull(to))
        .filter(
            x ->
                to.sub(from).isPositive()
                    && f.apply(from).isPositive()
                    && f.apply(to).isNegative());
  }

  /**
   * Whether the model's paper caps Ī. Its barriers are then judged with that cap, or not at all.
   */
  private static boolean hasCap(Model model) {
    return switch (Forms.family(model)) {
      case STANDARD_INCIDENCE, NONLOCAL_DELAY -> true;
      case BEDDINGTON_DEANGELIS -> model.constants().positive(Expr.name("alpha2"));
      default -> false;
    };
  }

  private static Interval floor(Model model) {
    if (Forms.family(model) != Family.BEDDINGTON_DEANGELIS) {
      return Interval.ZERO;
    }
    Expr product = Expr.name("mu").mul(Expr.name("alpha2"));
    return Sharp.enclose(model.constants(), product.div(product.add(Expr.name("beta"))))
        .max(Interval.ZERO);
  }

  /** Whether no kernel reaches arbitrarily far ahead, as the critical barriers need. */
  public static boolean finiteRadius(ProfileEquations frame) {
    return IntStream.range(0, frame.generalForm().infections().size())
        .mapToObj(frame::both)
        .flatMap(List::stream)
        .allMatch(part -> Double.isFinite(Laws.support(part).lo()));
  }

  /** All that lies between the barriers of compartment k, the susceptible ones counted first. */
  public Interval between(int k, Interval xi) {
    int i = k - frame.generalForm().susceptible().size();
    return i < 0
        ? susceptible.lower(k, xi).hull(frame.level(k))
        : infected.lower(i, xi).hull(infected.upper(i, xi));
  }

  /** The inequalities that are enclosed cell by cell. */
  public List<Inequality> inequalities() {
    List<Inequality> all = new ArrayList<>();
    for (int k = 0; k < frame.generalForm().susceptible().size(); k++) {
      int own = k;
      all.add(
          onSusceptible(
              TheoryKind.BARRIER_LOWER,
              k,
              susceptible.corner(k),
              susceptible.beyond(k, infected.cap()),
              (xi, bins) -> susceptible.residual(own, infected, xi, bins)));
    }
    for (int i = 0; i < frame.generalForm().infected().size(); i++) {
      int own = i;
      if (infected instanceof Critical) {
        all.add(upper(i, infected.upperEnd().orElseThrow()));
      }
      all.add(
          onInfected(
              TheoryKind.BARRIER_LOWER,
              i,
              infected.corner(i),
              (xi, bins) -> infected.lowerResidual(own, xi, bins)));
    }
    // F lies below Ī's branch by its form, so only the cap can be in the way.
    infected
        .cap()
        .map(
            cap ->
                new Inequality(
                    TheoryKind.BARRIER_ORDER.of(),
                    infected.corner(0),
                    cap,
                    decayLength(),
                    (xi, bins) -> cap.sub(infected.lower(0, xi)),
                    frame,
                    new int[0]))
        .ifPresent(all::add);
    return all;
  }

  /** The inequalities that hold by an identity, up to some ξ. Their residuals are only drawn. */
  public List<Inequality> identities(Interval end) {
    List<Inequality> all = new ArrayList<>();
    for (int k = 0; k < frame.generalForm().susceptible().size(); k++) {
      int own = k;
      all.add(
          onSusceptible(
              TheoryKind.BARRIER_UPPER,
              k,
              end,
              Interval.ZERO,
              (xi, bins) -> susceptible.upperResidual(own, infected, xi, bins)));
    }
    for (int i = 0;
        infected instanceof Supercritical && i < frame.generalForm().infected().size();
        i++) {
      all.add(upper(i, infected.upperEnd().orElse(end)));
    }
    return all;
  }

  /**
   * Parts 1 and, without a cap, 4 of the lemma on barriers above c*. The frame has proved the
   * hypotheses on g that they use.
   */
  Set<Proposition> provedByIdentity() {
    Set<Proposition> ids =
        new HashSet<>(Lists.map(identities(Interval.ZERO), Inequality::proposition));
    if (infected.cap().isEmpty()) {
      ids.add(TheoryKind.BARRIER_ORDER.of());
    }
    return ids;
  }

  private Inequality upper(int i, Interval end) {
    return onInfected(
        TheoryKind.BARRIER_UPPER, i, end, (xi, bins) -> infected.upperResidual(i, xi, bins));
  }

  private Inequality onSusceptible(
      CheckKind side,
      int k,
      Interval corner,
      Interval beyond,
      BiFunction<Interval, Integer, Interval> residual) {
    Proposition id = side.of(frame.generalForm().susceptible().get(k).name());
    return new Inequality(
        id, corner, beyond, decayLength(), residual, frame, frame.infectionsOf(k));
  }

  /** Right of the corner the function is 0 or its cap, and the inequality holds by the lemma. */
  private Inequality onInfected(
      CheckKind side, int i, Interval corner, BiFunction<Interval, Integer, Interval> residual) {
    Proposition id = side.of(frame.generalForm().infected().get(i).name());
    int[] into = frame.termsInto(i).stream().mapToInt(ProfileEquations.Inflow::infection).toArray();
    return new Inequality(id, corner, Interval.ZERO, infected.length(), residual, frame, into);
  }

  private double decayLength() {
    return 1 / infected.decay().hi();
  }
}
