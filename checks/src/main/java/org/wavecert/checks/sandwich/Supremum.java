package org.wavecert.checks.sandwich;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.wavecert.checks.symbolic.Form;
import org.wavecert.checks.symbolic.Scaled;
import org.wavecert.checks.symbolic.Span;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * The greatest value of a form at each ξ, over its shares.
 *
 * @param domain of the formula that it was read from, as {@link Reading#domain}
 */
@Lemma("own-barriers#values-between-the-bounds")
record Supremum(Form form, List<Form> shares, List<Map.Entry<Form, Boolean>> domain) {
  private record Part(Span span, Interval factor) {
    double top() {
      return factor.isDefined() ? factor.hi() : Double.POSITIVE_INFINITY;
    }
  }

  Supremum add(Form other) {
    return new Supremum(form.add(other), shares, domain);
  }

  private Scaled over(Span span) {
    return span.liesIn(domain) ? form.on(span) : span.undefined();
  }

  /**
   * Halves the shares where the form may be greatest, until its factor is proved to be at most
   * {@code enough}.
   */
  Scaled on(Span span, double enough) {
    Scaled whole = over(span);
    if (shares.isEmpty()) {
      return whole;
    }
    Queue<Part> parts = new PriorityQueue<>(Comparator.comparingDouble(Part::top).reversed());
    parts.add(new Part(span, whole.factor()));
    for (int step = 0; step < span.resolution() / 2 && parts.element().top() > enough; step++) {
      parts
          .remove()
          .span()
          .halve(shares)
          .forEach(half -> parts.add(new Part(half, half.over(over(half), whole.order()))));
    }
    return new Scaled(
        parts.stream().map(Part::factor).reduce(Interval::max).orElseThrow(), whole.order());
  }
}
