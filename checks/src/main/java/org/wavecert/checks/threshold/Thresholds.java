package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.where;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/**
 * What the witnesses prove of R0 and c*, and of a given speed.
 *
 * @param speed the sides of c* on which the given speed may lie
 * @param eta the null vector of Θ(λ₁), with largest entry 1
 */
@Decides
@Lemma({"thresholds#probes", "thresholds#the-null-vector"})
public record Thresholds(
    Growth growth,
    Optional<Speed> given,
    Set<Side> speed,
    List<Check> checks,
    Map<Quantity, Enclosure> quantities,
    Optional<List<Interval>> eta) {
  /** With each range as one interval. */
  public static Thresholds of(
      LinearHypotheses linear, Optional<Speed> given, List<Witness> offered) {
    Growth growth = Growth.of(linear, Witness.first(offered, Witness.Reproduction.class));
    LinearSpeed speed = LinearSpeed.of(growth, Witness.first(offered, Witness.CriticalSpeed.class));
    return of(speed, given, Witness.first(offered, Witness.Roots.class));
  }

  public static Thresholds of(
      LinearSpeed linear, Optional<Speed> given, Optional<Witness.Roots> roots) {
    Growth growth = linear.growth();
    Precisions precisions = growth.linear().precisions();
    List<Check> checks = concat(growth.linear().checks(), growth.checks());
    Map<Quantity, Enclosure> found = new LinkedHashMap<>();
    growth.r0().ifPresent(x -> found.put(Quantity.R0, x));
    linear.speed().ifPresent(x -> found.put(Quantity.C_STAR, x));
    linear.lambda().ifPresent(x -> found.put(Quantity.LAMBDA_STAR, x));
    Set<Side> sides = Side.ANY;
    Optional<List<Interval>> eta = Optional.empty();
    if (growth.hasCriticalSpeed()) {
      checks.add(encloses(CoreKind.ENCLOSURE_C_STAR, Quantity.C_STAR, found));
    }
    if (growth.hasCriticalSpeed() && given.isPresent()) {
      Optional<Enclosure> c = given.get().enclosure();
      Optional<EnclosedSystem<?>> setting =
          c.flatMap(x -> roots).flatMap(w -> precisions.at(w.digits()));
      eta = setting.flatMap(s -> roots(s, c.orElseThrow(), roots.orElseThrow(), found));
      sides =
          c.isEmpty()
              ? Set.of(Side.AT)
              : linear.speed().map(x -> Side.of(c.get(), x)).orElse(sides);
      // σ(λ, c) < 0 at a probe puts c above c*, however near.
      sides = found.containsKey(Quantity.LAMBDA_1) ? Set.of(Side.ABOVE) : sides;
      Check side = Check.open(CoreKind.THRESHOLD_SPEED, Side.symbol(sides));
      checks.add(side.provedIf(sides.size() == 1).showing(Quantity.C_STAR, linear.speed()));
    }
    if (Side.ABOVE.isSure(sides) && roots.isPresent()) {
      checks.add(encloses(CoreKind.ENCLOSURE_LAMBDA_1, Quantity.LAMBDA_1, found));
    }
    ReactionSystem system = precisions.model().system();
    boolean solved = !precisions.ahead().solved().isEmpty();
    for (int k : where(system.names().size(), j -> solved && !system.isInfected(j))) {
      precisions
          .first(s -> Optional.of(s.ahead().get(k)).filter(Real::isBounded).map(Enclosure::of))
          .ifPresent(x -> found.put(Quantity.Kind.AHEAD.of(system.names().get(k)), x.outward(15)));
    }
    return new Thresholds(
        growth, given, sides, List.copyOf(checks), Collections.unmodifiableMap(found), eta);
  }

  private static Check encloses(CheckKind kind, Quantity quantity, Map<Quantity, Enclosure> found) {
    Optional<Enclosure> value = Optional.ofNullable(found.get(quantity));
    return Check.open(kind).provedIf(value.isPresent()).showing(quantity, value);
  }

  /** Adds λ₁ and λ₂, and gives η. */
  private static Optional<List<Interval>> roots(
      EnclosedSystem<?> s, Enclosure c, Witness.Roots w, Map<Quantity, Enclosure> found) {
    Optional<Enclosure> first = Convexity.root(s, c, w.first(), true);
    first.ifPresent(x -> found.put(Quantity.LAMBDA_1, x));
    first
        .flatMap(x -> Convexity.root(s, c, w.second(), false))
        .ifPresent(x -> found.put(Quantity.LAMBDA_2, x));
    return first.flatMap(root -> Convexity.nullVector(s, c, root, w.pivot() - 1));
  }

  public Precisions precisions() {
    return growth.linear().precisions();
  }

  public boolean hasCriticalSpeed() {
    return growth.hasCriticalSpeed();
  }

  public Optional<Enclosure> quantity(Quantity quantity) {
    return Optional.ofNullable(quantities.get(quantity));
  }

  /** The sides of 1 on which R0 may lie. */
  public Set<Side> r0() {
    return growth.sides();
  }
}
