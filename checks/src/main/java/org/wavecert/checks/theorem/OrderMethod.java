package org.wavecert.checks.theorem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.Between;
import org.wavecert.checks.contraction.WholeWave;
import org.wavecert.checks.order.Cooperation;
import org.wavecert.checks.order.OnlyEquilibrium;
import org.wavecert.checks.structure.SignChecks;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.theorem.ProofMethod.Evidence;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/**
 * What a certified front says of other waves, and of outbreaks, in a system that keeps order. A
 * theorem whose hypotheses fail adds no check.
 */
@Lemma("order#what-is-reported")
public final class OrderMethod {
  private final Thresholds thresholds;
  private final List<Check> checks;
  private final List<Application> attempts = new ArrayList<>();
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
  private List<Integer> signs = List.of();
  private Optional<List<Integer>> obstacle = Optional.empty();

  /** {@code given} are the checks so far. */
  @Decides
  public OrderMethod(
      Thresholds thresholds,
      List<Check> given,
      Optional<EnclosedWave> front,
      SignMethod bySigns,
      List<Witness> witnesses) {
    this.thresholds = thresholds;
    checks = new ArrayList<>(given);
    Optional<Witness.Order> witness = Witness.first(witnesses, Witness.Order.class);
    if (witness.isPresent()
        && front.orElse(null) instanceof WholeWave wave
        && wave.speed().isPresent()) {
      examine(wave, wave.speed().get(), witness.get());
      enclose(wave.speed().get(), bySigns);
    }
  }

  private void examine(WholeWave wave, Enclosure c, Witness.Order witness) {
    Precisions precisions = thresholds.precisions();
    Model model = precisions.model();
    Cooperation cooperation = new Cooperation(wave.equations(), wave.stateBehind());
    signs = cooperation.signs().subList(0, wave.names().size());
    obstacle = cooperation.obstacle(new StructureChecks(precisions));
    add(
        CheckKind.ORDER_COOPERATIVE,
        "the signs of the slopes between the two states",
        obstacle.isEmpty());
    add(
        CheckKind.ORDER_BETWEEN,
        "the tube, and a supersolution on its tails",
        obstacle.isEmpty() && Between.holds(wave, signs));
    boolean steep = wave.kappa().isPresent();
    if (!attempt(steep ? Theorems.steepOrder(model) : Theorems.determinacy(model))) {
      return;
    }
    if (Side.BELOW.isSure(thresholds.r0())) {
      add(
          CheckKind.ORDER_STABLE,
          "the same supersolution",
          wave.kappa().filter(kappa -> kappa == 0).isPresent());
      attempt(Theorems.onlySpeed(model));
    }
    if (!thresholds.hasCriticalSpeed()) {
      return;
    }
    add(
        CheckKind.ORDER_ALONE,
        "a chain of lower bounds, and the interval Newton test",
        OnlyEquilibrium.holds(precisions.doubles(), wave.stateBehind(), signs, witness.growth()));
    if (steep) {
      attempt(Theorems.takesHold(model));
    }
    SignChecks structure = new SignChecks(precisions);
    add(
        CheckKind.ORDER_ISOLATED,
        "Gaussian elimination",
        OnlyEquilibrium.isIsolated(precisions.doubles()));
    add(
        CheckKind.ORDER_WIND,
        "an enclosure of each velocity",
        c.lo().signum() > 0 && structure.wind(c.lo()).check().proved());
    checks.add(structure.relaxation().check());
    checks.add(
        structure.seed(List.of(Lists.tabulate(model.system().infected().size(), i -> i))).check());
    attempt(Theorems.fasterWaves(model, steep));
  }

  private void enclose(Enclosure c, SignMethod bySigns) {
    Optional<Enclosure> linear = thresholds.quantity(Quantity.C_STAR);
    if (applies(Theorem.Name.TAKES_HOLD)) {
      quantities.put(Quantity.MINIMAL_SPEED, c);
    }
    if (givesTheSpeed() && !bySigns.applies(Theorem.Name.NO_FASTER)) {
      quantities.put(Quantity.SPREADING_SPEED, c);
    } else if (applies(Theorem.Name.STEEP_ORDER)
        && bySigns.applies(Theorem.Name.NO_SLOWER)
        && linear.isPresent()) {
      quantities.put(
          Quantity.SPREADING_SPEED, new Enclosure(linear.get().lo().min(c.lo()), c.hi()));
    }
  }

  private void add(CheckKind kind, String how, boolean holds) {
    checks.add(Check.open(kind).by(how).provedIf(holds));
  }

  private boolean attempt(Theorem theorem) {
    attempts.add(new Application(theorem, checks, thresholds.r0(), theorem.speed()));
    return applies(theorem.name());
  }

  /** Every theorem that was tried. */
  public List<Application> attempts() {
    return Collections.unmodifiableList(attempts);
  }

  public boolean applies(Theorem.Name name) {
    return attempts.stream()
        .anyMatch(a -> a.theorem().name() == name && a.verdict() == Verdict.PROVED);
  }

  public boolean keepsOrder() {
    return applies(Theorem.Name.STEEP_ORDER) || applies(Theorem.Name.DETERMINACY);
  }

  /** Whether it gives the speed of an outbreak from both sides. */
  public boolean givesTheSpeed() {
    return Stream.of(Theorem.Name.TAKES_HOLD, Theorem.Name.ONLY_SPEED, Theorem.Name.DETERMINACY)
        .anyMatch(this::applies);
  }

  /** By compartment: 1 if it is greater behind, and −1 if it is less. */
  public List<Integer> signs() {
    return signs;
  }

  /** See {@link Cooperation#obstacle}. */
  public Optional<List<Integer>> obstacle() {
    return obstacle;
  }

  /** The checks of the theorems that apply, and the speeds that those enclose. */
  public Evidence evidence() {
    return new Evidence(
        attempts.stream()
            .filter(a -> a.verdict() == Verdict.PROVED)
            .flatMap(a -> a.hypotheses().stream())
            .distinct()
            .toList(),
        List.of(),
        quantities,
        Optional.empty(),
        Optional.empty());
  }
}
