package org.wavecert.formats.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;

/**
 * Looks for a point of the ranges at which a survival, or the sum of an infection's fractions, is
 * above 1. That is a slip in the file. No proof rests on it, so a search will do.
 */
final class RangedShares {
  private static final int CELLS = 2000;

  /** Each range's part, as fractions of the way from its start to its end. */
  private record Cell(Map<String, Interval> parts, Interval value) {}

  private final Model model;
  private final Expr share;

  private RangedShares(Model model, Expr share) {
    this.model = model;
    this.share = share;
  }

  /** Throws {@link InvalidModel} if there is such a point. */
  static Model checked(Model model) {
    if (Forms.family(model) == Family.GENERAL && model.hasRanges()) {
      List<GeneralForm.Infection<Expr>> infections = Forms.generalForm(model).infections();
      for (int e = 0; e < infections.size(); e++) {
        String key = Family.entry("infection", e);
        new RangedShares(model, infections.get(e).survival())
            .refuseAboveOne(key + ".survival", "is a probability, so at most 1");
        Expr total =
            infections.get(e).into().stream()
                .map(GeneralForm.Share::fraction)
                .reduce(Expr.ZERO, Expr::add);
        new RangedShares(model, total)
            .refuseAboveOne(key + ".into", "the fractions must add up to at most 1");
      }
    }
    return model;
  }

  private void refuseAboveOne(String key, String rule) {
    PriorityQueue<Cell> open =
        new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.value().hi()));
    Map<String, Interval> whole = new TreeMap<>();
    rangesIn(share.names()).forEach(name -> whole.put(name, Interval.of(0, 1)));
    open.add(cell(whole));
    for (int k = 0;
        k < CELLS && !whole.isEmpty() && !open.isEmpty() && open.element().value().hi() > 1;
        k++) {
      Map<String, Interval> parts = open.remove().parts();
      Map<String, Interval> middle = new TreeMap<>(parts);
      middle.replaceAll((name, part) -> part.midpoint());
      Interval value = cell(middle).value();
      if (value.lo() > 1) {
        Map<String, Interval> at = values(middle);
        throw new InvalidModel(
            key,
            rule
                + ", but it is "
                + rounded(value)
                + " at "
                + middle.keySet().stream()
                    .map(name -> name + " = " + rounded(Objects.requireNonNull(at.get(name))))
                    .collect(Collectors.joining(", ")));
      }
      Map.Entry<String, Interval> widest =
          Collections.max(
              parts.entrySet(), Comparator.comparingDouble(part -> part.getValue().width()));
      Interval part = widest.getValue();
      for (Interval half :
          List.of(Interval.of(part.lo(), part.mid()), Interval.of(part.mid(), part.hi()))) {
        Map<String, Interval> halved = new TreeMap<>(parts);
        halved.put(widest.getKey(), half);
        open.add(cell(halved));
      }
    }
  }

  /** Among these names, and those that they depend on. */
  private List<String> rangesIn(Set<String> names) {
    Set<String> used = new HashSet<>(names);
    for (int k = model.order().size() - 1; k >= 0; k--) {
      if (used.contains(model.order().get(k))) {
        used.addAll(parameter(model.order().get(k)).names());
      }
    }
    return used.stream().filter(name -> parameter(name) instanceof Parameter.Range).toList();
  }

  private Parameter parameter(String name) {
    return Objects.requireNonNull(model.parameters().get(name));
  }

  private Cell cell(Map<String, Interval> parts) {
    Map<String, Interval> values = values(parts);
    return new Cell(
        parts,
        share.evaluate(Interval.ARITHMETIC, name -> Objects.requireNonNull(values.get(name))));
  }

  private Map<String, Interval> values(Map<String, Interval> parts) {
    Map<String, Interval> values = new HashMap<>();
    Function<Expr, Interval> value =
        formula ->
            formula.evaluate(Interval.ARITHMETIC, name -> Objects.requireNonNull(values.get(name)));
    for (String name : model.order()) {
      if (parameter(name) instanceof Parameter.Range range) {
        Interval from = value.apply(range.from());
        values.put(
            name,
            from.add(
                value.apply(range.to()).sub(from).mul(parts.getOrDefault(name, Interval.ZERO))));
      } else {
        values.put(name, value.apply(((Parameter.Fixed) parameter(name)).value()));
      }
    }
    return values;
  }

  private static String rounded(Interval x) {
    return x.isBounded()
        ? Enclosure.text(new BigDecimal(x.mid(), new MathContext(6)))
        : "very large";
  }
}
