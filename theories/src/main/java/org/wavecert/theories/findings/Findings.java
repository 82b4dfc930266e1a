package org.wavecert.theories.findings;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.map;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Inference;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.TheoryKind;

/** All that the witnesses prove about a model. It follows from the facts by the theorems alone. */
@Lemma("theorems#which-theorem-applies")
public final class Findings extends Inference {
  public Findings(Facts facts) {
    // The theorem for the general form says less.
    super(
        facts,
        t -> t.name() == Theorem.Name.SUPERCRITICAL && applies(facts, Theorem.Name.ALL_SPEEDS));
  }

  /**
   * Of a theorem that a theory held against the facts itself: that on all speeds, those on
   * outbreaks, and those on systems that keep order.
   */
  public static boolean applies(Facts facts, Theorem.Name name) {
    return any(facts.evidence(), own -> own instanceof Attempting theory && theory.applies(name));
  }

  public boolean applies(Theorem.Name name) {
    return applies(facts(), name);
  }

  /**
   * A theorem's verdict, where one that holds at all its speeds is not held to the speed that was
   * given.
   */
  public static Verdict whereItSpeaks(Application a) {
    return a.speed() == Verdict.REFUTED
            && a.theorem().isForAllSpeeds()
            && !a.theorem().obligations().contains(CoreKind.STRUCTURE_DRIFT.of())
        ? a.standing().and(a.r0())
        : a.verdict();
  }

  public Model model() {
    return facts().model();
  }

  public Thresholds thresholds() {
    return facts().thresholds();
  }

  public List<Check> checks() {
    return facts().checks();
  }

  /** The first of a kind. */
  public Optional<Check> check(CheckKind kind) {
    return checks().stream().filter(check -> check.kind() == kind).findFirst();
  }

  /** The same, where {@code barrier.*} stands for all those on the upper and lower solutions. */
  public List<Check> checks(String id) {
    return id.equals("barrier.*")
        ? checks().stream().filter(check -> Group.of(check.kind()) == Group.BARRIER).toList()
        : check(id).stream().toList();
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
    return theorems().stream()
        .anyMatch(a -> fromPaper(a.theorem()) && a.standing() == Verdict.PROVED);
  }

  public static boolean fromPaper(Theorem theorem) {
    return theorem.name().label().startsWith("paper.");
  }

  @Override
  protected Wave withoutTheorem() {
    Set<String> answers =
        check(TheoryKind.RANGE_MIXED_ANSWERS)
            .map(c -> Set.copyOf(c.proposition().arguments()))
            .orElse(Set.of());
    if (answers.size() < 2) {
      return super.withoutTheorem();
    }
    // Where no theorem covers one of the two points, the truth may be the same at both.
    return answers.contains(Wave.NOT_COVERED.label()) ? Wave.NOT_COVERED : Wave.MIXED;
  }

  @Override
  public Conclusion conclusion() {
    Conclusion core = super.conclusion();
    boolean faster = applies(Theorem.Name.FASTER_WAVES);
    boolean allSpeeds =
        core.minimal()
            ? waves(Side.AT).isPresent() && (waves(Side.ABOVE).isPresent() || faster)
            : faster && applies(Theorem.Name.LEAST_SPEED);
    return new Conclusion(
        core.wave(),
        core.behind(),
        core.minimal(),
        allSpeeds,
        outbreak(),
        rests(Theorem.Name.STEEP) ? steepKind() : core.kind(),
        facts().of(Theory.ORDER) instanceof Attempting order && order.keepsOrder());
  }

  private Fate outbreak() {
    Enclosure speed = facts().of(Theory.ORDER).quantities().get(Quantity.SPREADING_SPEED);
    if (speed != null && speed.lo().signum() > 0) {
      return Fate.SPREADS;
    }
    return facts().of(Theory.SIGNS) instanceof Attempting signs
        ? signs.outbreak()
        : Fate.NOT_CLAIMED;
  }

  private Optional<FrontKind> steepKind() {
    Set<Side> growth = thresholds().r0();
    return Side.BELOW.isSure(growth)
        ? Optional.of(FrontKind.BISTABLE)
        : Optional.of(FrontKind.PUSHED).filter(kind -> !growth.contains(Side.BELOW));
  }

  /** States these findings, which came from these witnesses. */
  public Certificate certificate(List<Witness> witnesses) {
    return new Certificate(
        model(),
        speed(),
        quantities(),
        conclusion(),
        map(checks(), Check::stated),
        front(),
        witnesses,
        Optional.empty(),
        used());
  }

  /** A tube in which a wave is proved to lie. */
  public Optional<EnclosedWave> tube() {
    return facts().evidence().stream()
        .flatMap(own -> own.wave().stream())
        .findFirst()
        .map(EnclosedWave.class::cast);
  }

  /** The theories that had something to say. */
  public Set<Theory> used() {
    Set<Theory> used = EnumSet.noneOf(Theory.class);
    for (Theory theory : Theory.values()) {
      Evidence own = facts().of(theory);
      if (!own.isEmpty()) {
        used.add(theory);
        used.addAll(own instanceof Borrowing other ? other.borrowed() : Set.of());
      }
    }
    return used;
  }

  /** A theory that calls on others. */
  public interface Borrowing extends Evidence {
    Set<Theory> borrowed();
  }
}
