package org.wavecert.theories.partition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.TheoryKind;

/** Quantities over all of the ranges, as the hulls of their enclosures on a survey's cells. */
@Lemma("ranges#partitions")
public final class Hulls {
  private Hulls() {}

  /** What a survey with these slopes encloses. */
  public static List<Quantity> surveyed(Model model, List<Ranges.Threshold> slopes) {
    List<Quantity> all = new ArrayList<>();
    if (model.hasRanges()) {
      all.addAll(List.of(Quantity.LAMBDA_STAR, Quantity.LAMBDA_1, Quantity.LAMBDA_2));
      model.system().names().forEach(name -> all.add(Quantity.Kind.ENDEMIC.of(name)));
    }
    slopes.stream()
        .distinct()
        .forEach(
            q ->
                model
                    .parameters()
                    .keySet()
                    .forEach(name -> all.addAll(List.of(q.derivative(name), q.elasticity(name)))));
    return all;
  }

  /**
   * Adds what is enclosed to the quantities. If slopes are asked for, there is a check on their
   * derivatives.
   */
  public static Optional<Check> enclose(
      Domain domain, RangeWitness.Survey w, Map<Quantity, Enclosure> quantities) {
    List<Quantity> wanted = surveyed(domain.model(), w.slopes());
    Map<Quantity, Interval> hulls = new LinkedHashMap<>();
    boolean covered =
        domain.covers(
            w.pieces(),
            wanted.size(),
            cell -> {
              wanted.forEach(
                  q -> hulls.merge(q, cell.of(Expr.name(q.label())).range(), Interval::hull));
              return true;
            });
    hulls.values().removeIf(hull -> !covered || !hull.isBounded());
    hulls.forEach((q, hull) -> quantities.put(q, Enclosure.of(hull).outward(16)));
    return w.slopes().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Check.open(TheoryKind.ENCLOSURE_SLOPES)
                .by("the implicit function theorem, on each cell")
                .provedIf(
                    w.slopes().stream()
                        .allMatch(
                            q ->
                                domain.model().parameters().keySet().stream()
                                    .allMatch(name -> hulls.containsKey(q.derivative(name))))));
  }
}
