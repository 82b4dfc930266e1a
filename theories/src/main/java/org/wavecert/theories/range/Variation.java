package org.wavecert.theories.range;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Forms;

/** A model without ranges, as a function of a few numbers. Each sets a list of its parameters. */
@Lemma("ranges#points-of-a-box")
public record Variation(Model model, List<List<String>> entries) {
  public Variation {
    entries = List.copyOf(Lists.map(entries, List::copyOf));
    if (model.hasRanges()) {
      throw new IllegalArgumentException("the model has ranges of its own");
    }
  }

  /**
   * The model with a range for each number. Empty unless each of its points is a model, whose state
   * ahead needs no search of its own.
   */
  public Optional<Model> over(List<Enclosure> ranges) {
    Map<String, Parameter> changes = new HashMap<>();
    for (int k = 0; k < entries.size(); k++) {
      Expr from = Expr.of(ranges.get(k).lo());
      Expr to = Expr.of(ranges.get(k).hi());
      Parameter range = from.equals(to) ? new Parameter.Fixed(from) : new Parameter.Range(from, to);
      entries.get(k).forEach(name -> changes.put(name, range));
    }
    try {
      return Optional.of(model.with(changes))
          .filter(
              box ->
                  Forms.plausible(box).stream()
                      .allMatch(
                          f ->
                              box.constants().nonNegative(f)
                                  || (OrthantAlgebra.cancels(f)
                                      && box.constants()
                                          .value(f, Interval.ARITHMETIC)
                                          .contains(0))))
          .filter(Variation::hasPlainStateAhead);
    } catch (InvalidModel somewhere) {
      return Optional.empty();
    }
  }

  private static boolean hasPlainStateAhead(Model box) {
    SolvedState state = SolvedState.of(box);
    return (state.isExplicit() || state.ignoresTheRanges()) && state.keepsTheGuessedSigns();
  }

  /** Θ at so many points of a model from {@link #over}, given each number's values. */
  public Linearisation<Lanes> at(Model box, int count, List<Lanes> numbers) {
    Map<String, Lanes> known = new HashMap<>();
    for (int k = 0; k < entries.size(); k++) {
      Lanes number = numbers.get(k);
      entries.get(k).forEach(name -> known.put(name, number));
    }
    Function<String, Lanes> parameters = name -> Objects.requireNonNull(known.get(name), name);
    for (String name : box.order()) {
      if (box.parameters().get(name) instanceof Parameter.Fixed fixed) {
        known.put(name, fixed.value().evaluate(Lanes.ARITHMETIC, parameters));
      }
    }
    ReactionSystem system = box.system();
    return Linearisation.of(
        system,
        Lanes.ARITHMETIC,
        system.lookup(ahead(box, count, parameters)::get, parameters),
        Lanes::isZero);
  }

  private static List<Lanes> ahead(Model box, int count, Function<String, Lanes> parameters) {
    SolvedState state = SolvedState.of(box);
    if (state.isTyped()) {
      return state.typed(Lanes.ARITHMETIC, parameters);
    }
    if (state.ignoresTheRanges()) {
      return Lists.map(
          state.in(Interval.ARITHMETIC, box.constants().in(Interval.ARITHMETIC)), Lanes::all);
    }
    List<List<Interval>> solved =
        Lists.tabulate(
            count, k -> state.in(Interval.ARITHMETIC, name -> parameters.apply(name).get(k)));
    return Lists.tabulate(
        box.system().names().size(), i -> Lanes.of(count, k -> solved.get(k).get(i)));
  }
}
