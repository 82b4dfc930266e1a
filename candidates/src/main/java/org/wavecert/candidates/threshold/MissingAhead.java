package org.wavecert.candidates.threshold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Variants;

/**
 * A model without {@code [ahead]} has a state of zeros ahead. That is believed only where the
 * compartments that act on the infected are products of the infection, as the recovered are, and do
 * not feed it; or where they only decay.
 */
final class MissingAhead {
  private static final List<Double> LEVELS = List.of(1e-6, 1.0, 1e6);

  private MissingAhead() {}

  static Optional<String> doubt(Model model) {
    if (Forms.family(model) != Family.SYSTEM
        || !model.formulation().equations().ahead().isEmpty()) {
      return Optional.empty();
    }
    // A term that is 0 at these values says as much about what was meant as any other.
    ReactionSystem system = Variants.beside(model, model.order()).orElse(model).system();
    Set<String> products = products(system);
    return acting(system).stream()
        .filter(
            name ->
                !decays(model, system, name) && (!products.contains(name) || feeds(model, name)))
        .findFirst()
        .map(
            name ->
                String.format(
                    "the table [ahead] is missing: give the state that the front invades, as in ahead = { %s = 1 }. If it is really 0, write %1$s = 0 there",
                    name));
  }

  /** The other compartments that act on the infected, however indirectly. */
  private static List<String> acting(ReactionSystem system) {
    List<Expr> reactions = system.atRest();
    List<String> reached = Lists.map(system.infected(), ReactionSystem.Species::name);
    for (int k = 0; k < reached.size(); k++) {
      for (String name : reactions.get(system.place(reached.get(k))).names()) {
        if (system.place(name) >= 0 && !reached.contains(name)) {
          reached.add(name);
        }
      }
    }
    return reached.subList(system.infected().size(), reached.size());
  }

  /** Without infected it only decays, so that it has no other value to rest at. */
  private static boolean decays(Model model, ReactionSystem system, String name) {
    Expr alone = system.substitute(system.atRest().get(system.place(name)), system.healthy());
    Expr slope = Derivative.of(alone, name);
    return alone.names().stream().allMatch(other -> other.equals(name) || system.place(other) < 0)
        && !slope.names().contains(name)
        && system.substitute(alone, Map.of(name, Expr.ZERO)).isZero()
        && model.constants().positive(slope.neg());
  }

  /** The infected, and in turn each compartment that has a source with those and none without. */
  private static Set<String> products(ReactionSystem system) {
    Map<String, Expr> zeros = new HashMap<>();
    system.names().forEach(name -> zeros.put(name, Expr.ZERO));
    Map<String, Expr> others = new HashMap<>(zeros);
    List<String> found = Lists.map(system.infected(), ReactionSystem.Species::name);
    while (others.keySet().removeAll(found)) {
      found =
          others.keySet().stream()
              .filter(
                  name -> {
                    Expr reaction = system.atRest().get(system.place(name));
                    return system.substitute(reaction, zeros).isZero()
                        && !system.substitute(reaction, others).isZero();
                  })
              .toList();
    }
    zeros.keySet().removeAll(others.keySet());
    return zeros.keySet();
  }

  /** Whether a coefficient of Θ is undefined without it, or seen to be larger with it. */
  private static boolean feeds(Model model, String name) {
    List<Interval> without = coefficients(model, name, 0);
    return !without.stream().allMatch(Interval::isBounded)
        || LEVELS.stream()
            .map(level -> coefficients(model, name, level))
            .anyMatch(
                with ->
                    IntStream.range(0, with.size())
                        .anyMatch(
                            k ->
                                with.get(k).hi()
                                    > without.get(k).hi() + 1e-12 * without.get(k).mag()));
  }

  private static List<Interval> coefficients(Model model, String name, double level) {
    ReactionSystem system = model.system();
    List<Interval> state =
        Lists.map(system.names(), n -> Interval.point(n.equals(name) ? level : 0));
    return system
        .linear()
        .coefficients()
        .bind(
            Interval.ARITHMETIC,
            system.lookup(state::get, model.constants().in(Interval.ARITHMETIC)))
        .apply(List.of());
  }
}
