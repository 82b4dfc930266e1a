package org.wavecert.checks.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/** All that the witnesses prove about a model. It follows from the facts by the theorems alone. */
public final class Findings {
  /** While one of these is open, so is the question which theorem speaks of the case. */
  private static final Set<CheckKind.Group> PREMISES =
      Set.of(CheckKind.Group.AHEAD, CheckKind.Group.LINEAR, CheckKind.Group.THRESHOLD);

  private final Facts facts;
  private final Thresholds thresholds;
  private final List<Check> checks;
  private final Map<Quantity, Enclosure> quantities;
  private final List<Application> theorems = new ArrayList<>();
  private final Optional<EnclosedWave> tube;
  private final Optional<Certificate.Front> front;

  public Findings(Facts facts) {
    this.facts = facts;
    thresholds = facts.thresholds();
    checks = facts.checks();
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>(facts.quantities());
    this.quantities = Collections.unmodifiableMap(quantities);
    // Without a speed the question is whether there is a wave at some speed: take a high one.
    Set<Side> side = speed().isPresent() ? thresholds.speed() : Set.of(Side.ABOVE);
    facts
        .evidence()
        .flatMap(own -> own.theorems().stream())
        .forEach(theorem -> theorems.add(new Application(theorem, checks, thresholds.r0(), side)));
    tube = facts.evidence().flatMap(own -> own.wave().stream()).findFirst();
    // The theorem for the general form says less.
    theorems.removeIf(
        a -> a.theorem().name() == Theorem.Name.SUPERCRITICAL && applies(Theorem.Name.ALL_SPEEDS));
    front = tube.flatMap(EnclosedWave::front);
    quantity(Quantity.C_STAR)
        .flatMap(this::minimalSpeed)
        .ifPresent(c -> quantities.putIfAbsent(Quantity.MINIMAL_SPEED, c));
  }

  /** From c* up to the least speed at which a wave with positive infected is proved. */
  private Optional<Enclosure> minimalSpeed(Enclosure c) {
    return isMinimal()
        ? Optional.of(c)
        : speed()
            .flatMap(Speed::enclosure)
            .or(() -> quantity(Quantity.FRONT_SPEED))
            .filter(
                given ->
                    rulesOutSlowerWaves()
                        && given.lo().signum() > 0
                        && (rests(Theorem.Name.WHOLE_LINE) || rests(Theorem.Name.STEEP)))
            .map(given -> new Enclosure(c.lo(), given.hi()));
  }

  /** Whether the answer rests on this theorem. */
  public boolean rests(Theorem.Name name) {
    return theorem().filter(t -> t.name() == name).isPresent();
  }

  /**
   * Of the theorem on all speeds, of those on outbreaks, and of those on systems that keep order.
   */
  public boolean applies(Theorem.Name name) {
    return facts.applies(name);
  }

  public Facts facts() {
    return facts;
  }

  public Model model() {
    return thresholds.precisions().model();
  }

  public Optional<Speed> speed() {
    return thresholds.given();
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  /** Those that are enclosed. */
  public Map<Quantity, Enclosure> quantities() {
    return quantities;
  }

  public Optional<Enclosure> quantity(Quantity quantity) {
    return Optional.ofNullable(quantities.get(quantity));
  }

  public List<Check> checks() {
    return checks;
  }

  /** By the id that a user gives. */
  public Optional<Check> check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst();
  }

  /** The same, where {@code barrier.*} stands for all those on the upper and lower solutions. */
  public List<Check> checks(String id) {
    return id.equals("barrier.*")
        ? checks.stream().filter(check -> check.kind().group() == CheckKind.Group.BARRIER).toList()
        : check(id).stream().toList();
  }

  /** The first of a kind. */
  public Optional<Check> check(CheckKind kind) {
    return checks.stream().filter(check -> check.kind() == kind).findFirst();
  }

  /** Every theorem at hand, whether it applies or not. */
  public List<Application> theorems() {
    return Collections.unmodifiableList(theorems);
  }

  /** The first theorem that applies. */
  public Optional<Theorem> theorem() {
    for (Application application : theorems) {
      if (application.verdict() == Verdict.PROVED) {
        return Optional.of(application.theorem());
      }
    }
    return Optional.empty();
  }

  public Wave wave() {
    return theorem()
        .map(Theorem::wave)
        .orElseGet(
            () -> {
              Set<String> answers =
                  check(CheckKind.RANGE_MIXED_ANSWERS)
                      .map(c -> Set.copyOf(c.proposition().arguments()))
                      .orElse(Set.of());
              if (answers.size() > 1) {
                // Where no theorem covers one of the two points, the truth may be the same at both.
                return answers.contains(Wave.NOT_COVERED.label()) ? Wave.NOT_COVERED : Wave.MIXED;
              }
              boolean open =
                  checks.stream()
                      .anyMatch(
                          c ->
                              PREMISES.contains(c.kind().group())
                                  && c.verdict() == Verdict.UNDECIDED);
              return open || theorems.stream().anyMatch(a -> a.verdict() == Verdict.UNDECIDED)
                  ? Wave.UNDECIDED
                  : Wave.NOT_COVERED;
            });
  }

  public Behind behind() {
    return theorem().map(Theorem::behind).orElse(Behind.NOT_CLAIMED);
  }

  /** Whether every slower wave is ruled out, and one is proved at c* or at every speed above it. */
  public boolean isMinimal() {
    return rulesOutSlowerWaves() && (hasWaves(Side.AT) || hasWaves(Side.ABOVE));
  }

  private Stream<Application> standing() {
    return theorems.stream().filter(a -> a.standing().and(a.r0()) == Verdict.PROVED);
  }

  private boolean rulesOutSlowerWaves() {
    return quantity(Quantity.C_STAR).filter(c -> c.lo().signum() >= 0).isPresent()
        && standing()
            .map(Application::theorem)
            .anyMatch(
                t ->
                    t.name() == Theorem.Name.NO_SLOW_WAVE
                        && !t.obligations().contains(CheckKind.STRUCTURE_DRIFT.of()));
  }

  /** The first theorem that gives a wave at every speed on this side of c*. */
  public Optional<Theorem> waves(Side side) {
    return standing()
        .filter(a -> a.theorem().wave() == Wave.EXISTS && a.theorem().speed().contains(side))
        .filter(
            a ->
                a.theorem().isForAllSpeeds()
                    || (side == Side.AT
                        && a.speed() == Verdict.PROVED
                        && Side.AT.isSure(thresholds.speed())))
        .map(Application::theorem)
        .findFirst();
  }

  private boolean hasWaves(Side side) {
    return waves(side).isPresent();
  }

  public Conclusion conclusion() {
    boolean minimal = isMinimal();
    boolean faster = applies(Theorem.Name.FASTER_WAVES);
    boolean advances =
        Optional.ofNullable(facts.of(Theory.ORDER).quantities().get(Quantity.SPREADING_SPEED))
            .filter(c -> c.lo().signum() > 0)
            .isPresent();
    return new Conclusion(
        wave(),
        behind(),
        minimal,
        minimal
            ? hasWaves(Side.AT) && (hasWaves(Side.ABOVE) || faster)
            : faster && applies(Theorem.Name.LEAST_SPEED),
        advances || applies(Theorem.Name.NO_SLOWER)
            ? Fate.SPREADS
            : applies(Theorem.Name.DIES_OUT) ? Fate.DIES_OUT : Fate.NOT_CLAIMED,
        kind(),
        applies(Theorem.Name.STEEP_ORDER) || applies(Theorem.Name.DETERMINACY));
  }

  private Optional<FrontKind> kind() {
    if (!rests(Theorem.Name.STEEP)) {
      return quantity(Quantity.FRONT_SPEED)
          .filter(c -> rests(Theorem.Name.WHOLE_LINE))
          .map(c -> FrontKind.PULLED);
    }
    return Side.BELOW.isSure(thresholds.r0())
        ? Optional.of(FrontKind.BISTABLE)
        : Optional.of(FrontKind.PUSHED).filter(kind -> !thresholds.r0().contains(Side.BELOW));
  }

  /** The quantities that a theorem makes equal to c*, at each point of the ranges. */
  public Set<Quantity> critical() {
    Set<Quantity> critical = new HashSet<>(isMinimal() ? Set.of(Quantity.MINIMAL_SPEED) : Set.of());
    if (applies(Theorem.Name.NO_SLOWER) && applies(Theorem.Name.NO_FASTER)) {
      critical.add(Quantity.SPREADING_SPEED);
    }
    return critical;
  }

  /** Whether a paper's hypotheses hold. */
  public boolean paperApplies() {
    return theorems.stream()
        .anyMatch(a -> a.theorem().fromPaper() && a.standing() == Verdict.PROVED);
  }

  /** A tube in which a wave is proved to lie. */
  public Optional<EnclosedWave> tube() {
    return tube;
  }

  /** The window and width of a proved tube. */
  public Optional<Certificate.Front> front() {
    return front;
  }

  /** States these findings, which came from these witnesses. */
  public Certificate certificate(List<Witness> witnesses) {
    return new Certificate(
            model(),
            speed(),
            quantities,
            conclusion(),
            Lists.map(checks, Check::stated),
            front,
            witnesses)
        .using(facts.used());
  }
}
