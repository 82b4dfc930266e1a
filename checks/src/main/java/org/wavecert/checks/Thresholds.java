package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Ranges.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** What the witnesses prove of R0, c*, the roots and the endemic state. */
public final class Thresholds {
  private static final Statement R0 =
      new Statement("enclosure.R0", "R0 = ρ(0, 0) is enclosed", "R_0 = \\rho(0,0)", "");
  private static final Statement C_STAR =
      new Statement(
          "enclosure.c_star",
          "c*, the least c with σ(λ, c) ≤ 0 for some λ > 0, is enclosed",
          "c^* = \\min\\{c : \\sigma(\\lambda,c) \\le 0 \\text{ for some } \\lambda > 0\\}",
          "");
  private static final Statement ROOTS =
      new Statement(
          "enclosure.lambda_1",
          "λ₁, the least root of σ(·, c), is enclosed",
          "\\sigma(\\lambda_1,c) = 0,\\quad \\sigma(\\lambda,c) > 0 \\text{ on } [0,\\lambda_1)",
          "");
  private static final Statement ENDEMIC =
      new Statement(
          "enclosure.endemic",
          "a positive constant solution is enclosed",
          "\\text{a constant solution } (S^*, I^*) > 0 \\text{ exists}",
          "");
  private static final Enclosure ONE = new Enclosure(BigDecimal.ONE, BigDecimal.ONE);

  private final Context context;
  private final List<Witness> witnesses;
  private final List<Check> checks = new ArrayList<>();
  private final Map<String, Enclosure> quantities = new LinkedHashMap<>();
  private final boolean hasR0;
  private final boolean hasSpeed;
  private Set<Side> r0 = Side.ANY;
  private Set<Side> speed = Side.ANY;
  private Optional<List<Interval>> eta = Optional.empty();

  public Thresholds(Context context, Optional<Speed> given, List<Witness> witnesses) {
    this.context = context;
    this.witnesses = witnesses;
    checks.add(Standing.slopes(context));
    checks.add(context.decide(Standing.M_MATRIX, s -> Standing.mMatrix(s)));
    hasR0 = checks.stream().allMatch(Check::proved);
    if (checks.get(0).proved()) {
      checks.add(context.decide(Standing.IRREDUCIBLE, s -> Standing.irreducible(s)));
      checks.add(context.decide(Standing.MOVES, s -> Standing.moves(s)));
    }
    hasSpeed = checks.stream().allMatch(Check::proved);
    if (hasR0) {
      reproduction();
    }
    if (hasCriticalSpeed()) {
      criticalSpeed();
      given.ifPresent(this::compare);
    }
    witness(Witness.Endemic.class).ifPresent(this::endemic);
  }

  private void reproduction() {
    witness(Witness.Reproduction.class)
        .filter(w -> context.at(w.digits()).filter(s -> SpectralRadius.encloses(s, w)).isPresent())
        .ifPresent(w -> quantities.put("R0", new Enclosure(w.lo(), w.hi())));
    region(Quantity.R0);
    r0 = quantity("R0").map(value -> Side.of(value, ONE)).orElse(Side.ANY);
    if (r0.size() > 1) {
      Ties.side(context.exact()).ifPresent(side -> r0 = Set.of(side));
    }
    if (r0.equals(Set.of(Side.AT))) {
      quantities.put("R0", ONE);
    }
    checks.add(enclosed(R0, "R0"));
    checks.add(comparison("threshold.R0", "R0 ? 1", "R_0 ? 1", r0, "R0"));
  }

  private void criticalSpeed() {
    witness(Witness.CriticalSpeed.class)
        .ifPresent(
            w ->
                context
                    .at(w.digits())
                    .filter(s -> Convexity.encloses(s, w))
                    .ifPresent(
                        s -> {
                          quantities.put("c_star", new Enclosure(w.lo(), w.hi()));
                          Convexity.tangency(s, w).ifPresent(l -> quantities.put("lambda_star", l));
                        }));
    region(Quantity.C_STAR);
    checks.add(enclosed(C_STAR, "c_star"));
  }

  private void region(Quantity quantity) {
    witness(Witness.Region.class)
        .flatMap(w -> RangeChecks.enclose(context, w, quantity))
        .ifPresent(bounds -> quantities.put(quantity.label(), bounds));
  }

  private void compare(Speed given) {
    speed = Set.of(Side.AT);
    Optional<Witness.Roots> roots = witness(Witness.Roots.class);
    if (given instanceof Speed.Given c) {
      roots.ifPresent(w -> context.at(w.digits()).ifPresent(s -> roots(s, c.value(), w)));
      Enclosure point = new Enclosure(c.value(), c.value());
      // σ(λ, c) < 0 at a probe puts c above c*, however near.
      speed =
          quantities.containsKey("lambda_1")
              ? Set.of(Side.ABOVE)
              : quantity("c_star").map(threshold -> Side.of(point, threshold)).orElse(Side.ANY);
    }
    checks.add(comparison("threshold.speed", "c ? c*", "c ? c^*", speed, "c_star"));
    if (given instanceof Speed.Given && speed.equals(Set.of(Side.ABOVE)) && roots.isPresent()) {
      checks.add(enclosed(ROOTS, "lambda_1"));
    }
  }

  private void roots(Setting<?> s, BigDecimal c, Witness.Roots w) {
    Convexity.root(s, c, w.first(), true)
        .ifPresent(
            root -> {
              quantities.put("lambda_1", root);
              eta = Convexity.nullVector(s, c, root, w.pivot() - 1);
              Convexity.root(s, c, w.second(), false).ifPresent(l -> quantities.put("lambda_2", l));
            });
  }

  private void endemic(Witness.Endemic w) {
    Optional<List<Enclosure>> box = context.at(w.digits()).flatMap(s -> Krawczyk.box(s, w));
    List<String> names = context.model().equations().names();
    for (int k = 0; box.isPresent() && k < names.size(); k++) {
      quantities.put("endemic." + names.get(k), box.get().get(k));
    }
    checks.add(ENDEMIC.provedIf(box.isPresent()));
  }

  private Check enclosed(Statement statement, String name) {
    return statement
        .provedIf(quantities.containsKey(name))
        .showing(name, () -> quantities.get(name));
  }

  /** States whichever case holds, so that R0 &lt; 1 is an answer and refutes nothing. */
  private Check comparison(String id, String text, String tex, Set<Side> sides, String name) {
    return new Statement(
            id, text.replace("?", Side.symbol(sides)), tex.replace("?", Side.tex(sides)), "")
        .provedIf(sides.size() == 1 || (name.equals("R0") && !sides.contains(Side.ABOVE)))
        .showing(name, () -> quantities.get(name));
  }

  /** The first witness of a kind. Any further one is ignored, and so costs nothing. */
  <W extends Witness> Optional<W> witness(Class<W> kind) {
    return witnesses.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** Whether R0 is proved to be defined. */
  public boolean hasReproductionNumber() {
    return hasR0;
  }

  /** Whether c* is proved to exist: the standing conditions hold, and R0 &gt; 1. */
  public boolean hasCriticalSpeed() {
    return hasSpeed && r0.equals(Set.of(Side.ABOVE));
  }

  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  public Map<String, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public Optional<Enclosure> quantity(String name) {
    return Optional.ofNullable(quantities.get(name));
  }

  /** The sides of 1 on which R0 may lie. */
  public Set<Side> r0() {
    return Collections.unmodifiableSet(r0);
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
