package org.wavecert.checks.logic;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.filter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Enclosed;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/**
 * What follows from the facts by the theorems on waves: the answer, and whether c* is the minimal
 * speed.
 */
public class Inference {

  private final Facts facts;
  private final Thresholds thresholds;
  private final Map<Quantity, Enclosure> quantities;
  private final List<Application> theorems = new ArrayList<>();

  private final Optional<Certificate.Front> front;

  /** It leaves out the theorems that are {@code superseded}. */
  public Inference(Facts facts, Predicate<Theorem> superseded) {
    this.facts = facts;
    thresholds = facts.thresholds();
    // Without a speed the question is whether there is a wave at some speed: take a high one.
    Set<Side> side = thresholds.given().isPresent() ? thresholds.speed() : Theorem.ABOVE;
    for (Evidence own : facts.evidence()) {
      for (Theorem theorem : filter(own.theorems(), superseded.negate())) {
        theorems.add(Application.of(theorem, facts.checks(), thresholds.r0(), side));
      }
    }
    front =
        facts.evidence().stream()
            .flatMap(own -> own.wave().stream())
            .findFirst()
            .flatMap(Enclosed::front);
    Map<Quantity, Enclosure> all = new LinkedHashMap<>(facts.quantities());
    quantities = Collections.unmodifiableMap(all);
    minimalSpeed().ifPresent(c -> all.putIfAbsent(Quantity.MINIMAL_SPEED, c));
  }

  /** From c* up to the least speed at which a wave with positive infected is proved. */
  private Optional<Enclosure> minimalSpeed() {
    Optional<Enclosure> linear = quantity(Quantity.C_STAR).filter(c -> rulesOutSlowerWaves());
    if (linear.isEmpty() || isMinimal()) {
      return linear;
    }
    Optional<Enclosure> own =
        speed().flatMap(Speed::enclosure).or(() -> quantity(Quantity.FRONT_SPEED));
    boolean wave = rests(Name.WHOLE_LINE) || rests(Name.STEEP);
    return own.filter(c -> wave && c.lo().signum() > 0)
        .map(c -> new Enclosure(linear.get().lo(), c.hi()));
  }

  /** The speed that was asked about. */
  public final Optional<Speed> speed() {
    return thresholds.given();
  }

  /** Whether the answer rests on this theorem. */
  public boolean rests(Name name) {
    return theorem().filter(t -> t.name() == name).isPresent();
  }

  public Facts facts() {
    return facts;
  }

  /** Those that are enclosed. */
  public Map<Quantity, Enclosure> quantities() {
    return quantities;
  }

  public Optional<Enclosure> quantity(Quantity quantity) {
    return Optional.ofNullable(quantities.get(quantity));
  }

  /** By the id that a user gives. */
  public Optional<Check> check(String id) {
    return facts.checks().stream().filter(check -> check.id().equals(id)).findFirst();
  }

  /** Every theorem at hand, whether it applies or not. */
  public List<Application> theorems() {
    return Collections.unmodifiableList(theorems);
  }

  public Behind behind() {
    return theorem().map(Theorem::behind).orElse(Behind.NOT_CLAIMED);
  }

  private Stream<Application> standing() {
    return theorems.stream().filter(a -> a.standing().and(a.r0()) == Verdict.PROVED);
  }

  /** The window and width of a proved tube. */
  public Optional<Certificate.Front> front() {
    return front;
  }

  /** The first theorem that applies. */
  public Optional<Theorem> theorem() {
    return standing()
        .filter(a -> a.speed() == Verdict.PROVED)
        .findFirst()
        .map(Application::theorem);
  }

  public Wave wave() {
    return theorem().map(Theorem::wave).orElseGet(this::withoutTheorem);
  }

  /**
   * While a check of the thresholds is open, so is the question which theorem speaks of the case.
   */
  protected Wave withoutTheorem() {
    List<Check> open = filter(facts.checks(), c -> c.verdict() == Verdict.UNDECIDED);
    boolean premise = any(open, check -> check.id().matches("(ahead|linear|threshold)\\..*"));
    return premise || any(theorems, a -> a.verdict() == Verdict.UNDECIDED)
        ? Wave.UNDECIDED
        : Wave.NOT_COVERED;
  }

  /** Whether every slower wave is ruled out, and one is proved at c* or at every speed above it. */
  public boolean isMinimal() {
    return rulesOutSlowerWaves() && waves(Side.AT).or(() -> waves(Side.ABOVE)).isPresent();
  }

  private boolean rulesOutSlowerWaves() {
    Proposition atOneSpeed = CoreKind.STRUCTURE_DRIFT.of();
    return quantity(Quantity.C_STAR).filter(c -> c.lo().signum() >= 0).isPresent()
        && standing()
            .map(Application::theorem)
            .anyMatch(t -> t.name() == Name.NO_SLOW_WAVE && !t.obligations().contains(atOneSpeed));
  }

  /** The first theorem that gives a wave at every speed on this side of c*. */
  public Optional<Theorem> waves(Side side) {
    boolean critical = side == Side.AT && Side.AT.isSure(thresholds.speed());
    return standing()
        .filter(a -> a.theorem().isForAllSpeeds() || (critical && a.speed() == Verdict.PROVED))
        .map(Application::theorem)
        .filter(t -> t.wave() == Wave.EXISTS && t.speed().contains(side))
        .findFirst();
  }

  /** It says nothing of faster waves, of outbreaks or of order: those are theories' to say. */
  public Conclusion conclusion() {
    boolean pulled = rests(Name.WHOLE_LINE) && quantity(Quantity.FRONT_SPEED).isPresent();
    Optional<FrontKind> kind = pulled ? Optional.of(FrontKind.PULLED) : Optional.empty();
    return new Conclusion(wave(), behind(), isMinimal(), false, Fate.NOT_CLAIMED, kind, false);
  }
}
