package org.wavecert.checks.threshold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** What the witnesses prove of R0 and c*, and of a given speed: its side of c*, and its roots. */
@Lemma({"thresholds#probes", "thresholds#the-null-vector"})
public final class Thresholds {
  private final LinearSpeed linear;
  private final Optional<Speed> given;
  private final List<Check> checks = new ArrayList<>();
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
  private Set<Side> speed = Side.ANY;
  private Optional<List<Interval>> eta = Optional.empty();

  public Thresholds(LinearSpeed linear, Optional<Speed> given, Optional<Witness.Roots> roots) {
    this.linear = linear;
    this.given = given;
    checks.addAll(linear.growth().linear().checks());
    checks.addAll(linear.growth().checks());
    checks.addAll(linear.checks());
    linear.growth().r0().ifPresent(x -> quantities.put(Quantity.R0, x));
    linear.speed().ifPresent(x -> quantities.put(Quantity.C_STAR, x));
    linear.lambda().ifPresent(x -> quantities.put(Quantity.LAMBDA_STAR, x));
    if (hasCriticalSpeed()) {
      given.ifPresent(c -> compare(c, roots));
    }
    Model model = precisions().model();
    boolean solved = !StateAhead.of(model).solved().isEmpty();
    for (int k :
        IntStream.range(0, model.system().names().size())
            .filter(j -> solved && !model.system().isInfected(j))
            .toArray()) {
      precisions()
          .first(s -> Optional.of(s.ahead().get(k)).filter(Real::isBounded).map(Enclosure::of))
          .ifPresent(
              x ->
                  quantities.put(
                      Quantity.Kind.AHEAD.of(model.system().names().get(k)), x.outward(15)));
    }
  }

  /** With each range as one interval. */
  public static Thresholds of(
      Precisions precisions, Optional<Speed> speed, List<Witness> witnesses) {
    Growth growth =
        new Growth(
            new LinearHypotheses(precisions), Witness.first(witnesses, Witness.Reproduction.class));
    return new Thresholds(
        new LinearSpeed(growth, Witness.first(witnesses, Witness.CriticalSpeed.class)),
        speed,
        Witness.first(witnesses, Witness.Roots.class));
  }

  private void compare(Speed asked, Optional<Witness.Roots> roots) {
    speed = Set.of(Side.AT);
    if (asked.enclosure().isPresent()) {
      Enclosure point = asked.enclosure().get();
      roots.ifPresent(w -> precisions().at(w.digits()).ifPresent(s -> roots(s, point, w)));
      // σ(λ, c) < 0 at a probe puts c above c*, however near.
      speed =
          quantities.containsKey(Quantity.LAMBDA_1)
              ? Set.of(Side.ABOVE)
              : linear.speed().map(threshold -> Side.of(point, threshold)).orElse(Side.ANY);
    }
    checks.add(
        Check.open(CheckKind.THRESHOLD_SPEED, Side.symbol(speed))
            .provedIf(speed.size() == 1)
            .showing(Quantity.C_STAR, linear.speed()));
    if (Side.ABOVE.isSure(speed) && roots.isPresent()) {
      Optional<Enclosure> root = quantity(Quantity.LAMBDA_1);
      checks.add(
          Check.open(CheckKind.ENCLOSURE_LAMBDA_1)
              .provedIf(root.isPresent())
              .showing(Quantity.LAMBDA_1, root));
    }
  }

  private void roots(EnclosedSystem<?> s, Enclosure c, Witness.Roots w) {
    Convexity.root(s, c, w.first(), true)
        .ifPresent(
            root -> {
              quantities.put(Quantity.LAMBDA_1, root);
              eta = Convexity.nullVector(s, c, root, w.pivot() - 1);
              Convexity.root(s, c, w.second(), false)
                  .ifPresent(l -> quantities.put(Quantity.LAMBDA_2, l));
            });
  }

  public Growth growth() {
    return linear.growth();
  }

  public Precisions precisions() {
    return growth().linear().precisions();
  }

  /** The speed that was asked about. */
  public Optional<Speed> given() {
    return given;
  }

  /** Whether R0 is proved to be defined. */
  public boolean hasReproductionNumber() {
    return growth().linear().definesR0();
  }

  public boolean hasCriticalSpeed() {
    return growth().hasCriticalSpeed();
  }

  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public Optional<Enclosure> quantity(Quantity quantity) {
    return Optional.ofNullable(quantities.get(quantity));
  }

  /** The sides of 1 on which R0 may lie. */
  public Set<Side> r0() {
    return growth().sides();
  }

  /** The sides of c* on which the given speed may lie. */
  public Set<Side> speed() {
    return Collections.unmodifiableSet(speed);
  }

  /** The null vector of Θ(λ₁), with largest entry 1. */
  public Optional<List<Interval>> eta() {
    return eta;
  }
}
