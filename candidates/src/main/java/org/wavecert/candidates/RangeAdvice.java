package org.wavecert.candidates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.partition.Characteristic;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.TheoryKind;

/** Names the points of the ranges at which something happens. */
public final class RangeAdvice {
  private static final int MOST_NAMED = 12;

  private RangeAdvice() {}

  /**
   * {@code extremes} are the points of least and greatest R0, if it has any, and then those of c*.
   */
  static List<String> on(Findings findings, List<Witness> witnesses, List<Box> extremes) {
    List<String> advice = new ArrayList<>();
    List<Quantity> bounded =
        Stream.of(Quantity.R0, Quantity.C_STAR)
            .skip(findings.thresholds().growth().linear().definesR0() ? 0 : 1)
            .toList();
    for (int k = 0; k < extremes.size() / 2; k++) {
      Quantity quantity = bounded.get(k);
      if (findings.quantity(quantity).filter(value -> value.relativeWidth() > 1e-8).isPresent()) {
        advice.add(
            "In floating point, "
                + quantity
                + " is least at "
                + text(findings.model(), extremes.get(2 * k))
                + "; and greatest at "
                + text(findings.model(), extremes.get(2 * k + 1))
                + ".");
      }
    }
    findings
        .check(TheoryKind.RANGE_MIXED_ANSWERS)
        .ifPresent(
            check -> {
              RangeWitness.Mixed w =
                  Witness.first(witnesses, RangeWitness.Mixed.class).orElseThrow();
              List<String> points =
                  Lists.map(
                      List.of(w.first(), w.second()),
                      site ->
                          text(
                              findings.model(),
                              Box.point(findings.model(), site.at()).orElseThrow()));
              advice.add(
                  "The answer is '"
                      + check.proposition().arguments().get(0)
                      + "' at "
                      + points.get(0)
                      + "; and '"
                      + check.proposition().arguments().get(1)
                      + "' at "
                      + points.get(1)
                      + ".");
            });
    return advice;
  }

  /** Each range's value at a point, to eight digits. */
  public static String text(Model model, Box point) {
    List<String> names = Box.of(model).free();
    Characteristic at = Characteristic.on(model, point);
    return names.stream()
        .limit(MOST_NAMED)
        .map(name -> name + " = " + Enclosure.text(value(at.parameter(name).value())))
        .collect(Collectors.joining(", ", "", names.size() > MOST_NAMED ? ", …" : ""));
  }

  private static BigDecimal value(Interval x) {
    return x.contains(0)
        ? BigDecimal.ZERO
        : new BigDecimal(x.mid(), new MathContext(8)).stripTrailingZeros();
  }
}
