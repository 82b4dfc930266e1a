package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.RootFinder;
import org.wavecert.candidates.threshold.Surface;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.BarrierChecks;
import org.wavecert.theories.barrier.Critical;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.Inequality;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;

/** Finds the constants that the papers call "large enough", keeping those that the user gives. */
public final class BarrierSearch {
  private static final MathContext SHORT = new MathContext(3);

  private final Model model;
  private final ProfileEquations frame;
  private final Thresholds thresholds;
  private final boolean critical;
  private final Interval lambda;
  private final List<BigDecimal> cap;
  private final Set<Proposition> onSusceptible = new HashSet<>();
  private final Map<String, BigDecimal> constants = new LinkedHashMap<>();

  private BarrierSearch(Model model, ProfileEquations frame, Thresholds thresholds) {
    this.model = model;
    this.frame = frame;
    this.thresholds = thresholds;
    critical = thresholds.speed().equals(Set.of(Side.AT));
    lambda = quantity(critical ? Quantity.LAMBDA_STAR : Quantity.LAMBDA_1);
    cap = cap();
    frame
        .generalForm()
        .susceptible()
        .forEach(s -> onSusceptible.add(TheoryKind.BARRIER_LOWER.of(s.name())));
  }

  public static Attempt<SandwichWitness.Barriers> find(
      Thresholds thresholds, IncidenceHypotheses incidences) {
    Optional<ProfileEquations> frame = ProfileEquations.of(thresholds, incidences);
    if (frame.isEmpty()) {
      return Attempt.failed(
          "barriers need a speed of c* or more, no ranges, and incidences that meet their hypotheses");
    }
    BarrierSearch search =
        new BarrierSearch(incidences.precisions().model(), frame.get(), thresholds);
    if (search.critical && (search.cap.isEmpty() || !Envelope.finiteRadius(search.frame))) {
      return Attempt.failed(
          "the critical barriers need one infected compartment, an incidence that saturates in I, and kernels of finite radius");
    }
    return Attempt.of(search.run());
  }

  private SandwichWitness.Barriers run() {
    // An entry of η below the range of doubles leaves no corner to start from.
    if (!lambda.isPositive()
        || (!critical
            && thresholds
                .eta()
                .filter(eta -> eta.stream().allMatch(Interval::isPositive))
                .isEmpty())) {
      return bare();
    }
    List<String> names = Envelope.names(critical, frame.generalForm().infected().size());
    boolean judged = names.stream().anyMatch(Forms.barriers(model)::containsKey);
    SandwichWitness.Barriers first = attempt(critical ? 0.5 : 0.9, 1, judged);
    // A user's M may suit other exponents than the search's favourite ones.
    for (double share : new double[] {0.5, 0.2, 0.05}) {
      for (double part : new double[] {1, 0.4}) {
        boolean changes = !given("alpha") || (share == 0.5 && part < 1);
        if (!complete(first) && changes && (part == 1 || !(critical || given("epsilon")))) {
          SandwichWitness.Barriers other = attempt(share, part, judged);
          first = complete(other) ? other : first;
        }
      }
    }
    return first;
  }

  private boolean complete(SandwichWitness.Barriers w) {
    return envelope(w).filter(e -> e.inequalities().size() == w.covers().size()).isPresent();
  }

  /** With α at this share of its limit, and ε at this part of its own. */
  private SandwichWitness.Barriers attempt(double share, double part, boolean judged) {
    constants.clear();
    double limit = alphaLimit();
    double least = !critical && given("epsilon") && value("epsilon") < limit ? value("epsilon") : 0;
    choose("alpha", least + share * (limit - least));
    choose("A", 1);
    if (critical) {
      choose("rho0", 2 * Math.E * lambda.mid() * cap.get(1).doubleValue());
      choose("L", value("rho0") / Math.sqrt(lambda.mid()));
      enlarge("rho0", id -> id.kind() == TheoryKind.BARRIER_UPPER, false, 1);
    } else {
      Interval second = quantity(Quantity.LAMBDA_2);
      double room =
          second.isDefined() ? (second.mid() - lambda.mid()) / 2 : Double.POSITIVE_INFINITY;
      double epsilon = part * Math.min(value("alpha"), room);
      // Rounded down, a user's α still bounds it.
      choose("epsilon", given("alpha") ? 0.99 * epsilon : epsilon);
      chooseZeta();
      choose("M", 1);
    }
    enlarge("A", onSusceptible::contains, true, judged ? 1.0 / 16 : 1);
    enlarge(
        critical ? "L" : "M",
        id -> !onSusceptible.contains(id) && id.kind() != TheoryKind.BARRIER_UPPER,
        true,
        1);
    List<Inequality> all = envelope(bare()).map(Envelope::inequalities).orElse(List.of());
    return witness(
        all,
        Lists.map(
            all,
            inequality -> {
              CoverSearch.Outcome outcome = CoverSearch.quickly(inequality);
              return outcome.decided()
                  ? outcome
                  : CoverSearch.thoroughly(inequality, BarrierChecks.BUDGET / 4 / all.size());
            }));
  }

  /** α has to stay below λ, and below the positive root of dα² − cα − μ. */
  private double alphaLimit() {
    double limit = lambda.mid();
    double c = frame.speed().mid();
    for (Susceptible<Interval> s : frame.generalForm().susceptible()) {
      double d = s.diffusion().mid();
      if (d > 0) {
        limit = Math.min(limit, (c + Math.sqrt(c * c + 4 * d * s.turnover().mag())) / (2 * d));
      }
    }
    return limit;
  }

  private void chooseZeta() {
    Surface<Interval> surface = new Surface<>(Floats.of(frame.setting(), 0, 0));
    Interval at = Interval.point(lambda.mid() + value("epsilon"));
    List<BigDecimal> zeta =
        surface.probe(at, frame.speed(), surface.scale(at, frame.speed())).vector();
    for (int i = 0; i < zeta.size(); i++) {
      if (!given(Family.entry("zeta", i))) {
        constants.put(Family.entry("zeta", i), zeta.get(i).round(new MathContext(15)));
      }
    }
  }

  /**
   * Sets a constant near the least value at which the chosen inequalities show, by galloping and
   * bisecting on its logarithm to base 2. It stays as it was if there is none.
   */
  private void enlarge(
      String name, Predicate<Proposition> concerned, boolean mayShrink, double resolution) {
    if (given(name)) {
      return;
    }
    double start = value(name);
    DoublePredicate shows =
        exponent -> {
          choose(name, start * StrictMath.pow(2, exponent));
          return envelope(bare())
              .filter(
                  e ->
                      e.inequalities().stream()
                          .filter(inequality -> concerned.test(inequality.proposition()))
                          .allMatch(
                              inequality -> CoverSearch.quickly(inequality).cover().isPresent()))
              .isPresent();
        };
    boolean atStart = shows.test(0);
    double near = 0;
    double far = atStart ? -1 : 1;
    while ((mayShrink || !atStart) && Math.abs(far) < 1000 && shows.test(far) == atStart) {
      near = far;
      far = Math.abs(far) < 64 ? 2 * far : far + Math.copySign(64, far);
    }
    double good = atStart ? near : Math.abs(far) < 1000 ? far : 0;
    double bad = atStart ? far : near;
    while ((mayShrink || !atStart) && good - bad > resolution) {
      double middle = (good + bad) / 2;
      if (shows.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    choose(name, start * StrictMath.pow(2, good));
  }

  private void choose(String name, double value) {
    if (!given(name)) {
      constants.put(
          name,
          Double.isFinite(value)
              ? new BigDecimal(value, SHORT).stripTrailingZeros()
              : BigDecimal.ZERO);
    }
  }

  private boolean given(String name) {
    return Forms.barriers(model).containsKey(name);
  }

  private Interval enclosure(String name) {
    Expr searched = Expr.of(constants.getOrDefault(name, BigDecimal.ZERO));
    return Sharp.enclose(model.constants(), Forms.barriers(model).getOrDefault(name, searched));
  }

  private double value(String name) {
    return enclosure(name).mid();
  }

  private Interval quantity(Quantity name) {
    return thresholds.quantity(name).map(Enclosure::toInterval).orElse(Interval.UNDEFINED);
  }

  private Optional<Envelope> envelope(SandwichWitness.Barriers w) {
    return Envelope.of(model, frame, thresholds, w);
  }

  private SandwichWitness.Barriers bare() {
    return witness(List.of(), List.of());
  }

  private SandwichWitness.Barriers witness(
      List<Inequality> inequalities, List<CoverSearch.Outcome> outcomes) {
    return new SandwichWitness.Barriers(
        Collections.unmodifiableMap(new LinkedHashMap<>(constants)),
        cap,
        critical ? meet() : List.of(),
        outcomes.stream().flatMap(o -> o.cover().stream()).toList(),
        IntStream.range(0, outcomes.size())
            .filter(k -> judges(inequalities.get(k).proposition()))
            .boxed()
            .flatMap(k -> outcomes.get(k).failure().stream())
            .toList());
  }

  /**
   * Whether a constant of the user's enters an inequality. The search's own failures refute nobody.
   */
  private boolean judges(Proposition id) {
    boolean upper = id.kind() == TheoryKind.BARRIER_UPPER;
    return Envelope.names(critical, frame.generalForm().infected().size()).stream()
        .filter(this::given)
        .anyMatch(
            name ->
                name.equals("rho0")
                    || (!upper
                        && (!onSusceptible.contains(id)
                            || name.equals("alpha")
                            || name.equals("A"))));
  }

  private List<BigDecimal> cap() {
    return frame.generalForm().infected().size() > 1
        ? List.of()
        : bracket(x -> frame.balance(x).div(x), frame.level(0).midpoint());
  }

  /** In t = −ξ, where Ī's branch falls below the cap beyond its peak at 1/λ*. */
  private List<BigDecimal> meet() {
    Interval rho = enclosure("rho0");
    Interval top = new Enclosure(cap.get(0), cap.get(1)).toInterval();
    UnaryOperator<Interval> over = t -> Critical.overCap(lambda, rho, top, t.neg());
    Interval peak = Interval.ONE.div(lambda).midpoint();
    List<BigDecimal> t = over.apply(peak).isPositive() ? bracket(over, peak) : List.of();
    return t.isEmpty() ? t : List.of(t.get(1).negate(), t.get(0).negate());
  }

  /** Two decimals between which f falls through 0; none if it is not seen to. */
  private List<BigDecimal> bracket(UnaryOperator<Interval> f, Interval guess) {
    Floats<Interval> floats = Floats.of(frame.setting(), 0, 0);
    return RootFinder.near(floats, f, false, guess, Interval.ONE, floats.epsilon())
        .flatMap(
            root ->
                floats.widen(
                    delta ->
                        Optional.of(
                                List.of(
                                    floats.beyond(root, delta, false),
                                    floats.beyond(root, delta, true)))
                            .filter(
                                ends ->
                                    f.apply(Interval.of(ends.get(0))).isPositive()
                                        && f.apply(Interval.of(ends.get(1))).isNegative())))
        .orElse(List.of());
  }
}
