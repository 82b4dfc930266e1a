package org.wavecert.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.InvalidModel;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.interval.Interval;

/**
 * A model without {@code [ahead]} has a state of zeros ahead. That is believed only where the
 * compartments that act on the infected are products of the infection, as the recovered are, and do
 * not feed it.
 */
final class MissingAhead {
  private static final List<Double> LEVELS = List.of(1e-6, 1.0, 1e6);

  private MissingAhead() {}

  static Model checked(Model model) {
    ReactionSystem system = model.system();
    if (model.equations().ahead().isEmpty()) {
      List<String> doubtful =
          acting(system).stream()
              .filter(name -> !isProduct(system, name) || feeds(model, name))
              .toList();
      if (!doubtful.isEmpty()) {
        throw new InvalidModel(
            "ahead",
            "the table [ahead] is missing: give the state that the front invades, as in ahead = { "
                + doubtful.get(0)
                + " = 1 }. If it is really 0, write "
                + doubtful.get(0)
                + " = 0 there");
      }
    }
    return model;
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

  /** It has no source without the infected or another compartment, and has one with them. */
  private static boolean isProduct(ReactionSystem system, String name) {
    Expr reaction = system.atRest().get(system.place(name));
    Map<String, Expr> zeros = new HashMap<>();
    system.names().forEach(other -> zeros.put(other, Expr.ZERO));
    return system.substitute(reaction, zeros).isZero()
        && !system.substitute(reaction, Map.of(name, Expr.ZERO)).isZero();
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
        .bind(Interval.ARITHMETIC, system.lookup(state, model.constants().in(Interval.ARITHMETIC)))
        .apply(List.of());
  }
}
