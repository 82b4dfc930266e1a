package org.wavecert.theories.own;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;

/**
 * The greatest value of a function at each ξ, over its shares.
 *
 * @param direct the same function in plain intervals, which is sharper where nothing cancels
 * @param domain of the formula that it was read from, as {@link Reading#domain}
 */
@Lemma("own-barriers#values-between-the-bounds")
record Supremum(
    Form form,
    Function<Span, Interval> direct,
    List<Form> shares,
    List<Map.Entry<Form, Boolean>> domain,
    Optional<End> end) {
  /**
   * The function with every share at 0, which is the greatest on each span where it is monotone.
   */
  record End(Predicate<Span> monotone, Supremum value) {}

  private record Part(Span span, Interval factor) {
    double top() {
      return factor.isDefined() ? factor.hi() : Double.POSITIVE_INFINITY;
    }
  }

  Supremum add(Form other) {
    return new Supremum(
        form.add(other),
        span -> direct.apply(span).add(span.plain(other.on(span))),
        shares,
        domain,
        end.map(e -> new End(e.monotone(), e.value().add(other))));
  }

  private Scaled over(Span span) {
    Scaled x = span.liesIn(domain) ? form.on(span) : span.undefined();
    Interval other =
        x.factor().isNonPositive() || x.factor().isNonNegative()
            ? Interval.UNDEFINED
            : direct.apply(span).div(span.plain(new Scaled(Interval.ONE, x.order())));
    return other.isDefined() ? new Scaled(x.factor().intersect(other), x.order()) : x;
  }

  /**
   * Halves the shares where the function may be greatest, while that helps and its factor may
   * exceed {@code enough}.
   */
  Scaled on(Span span, double enough) {
    if (end.isPresent() && end.get().monotone().test(span)) {
      return end.get().value().over(span);
    }
    Scaled whole = over(span);
    if (shares.isEmpty()) {
      return whole;
    }
    Queue<Part> parts = new PriorityQueue<>(Comparator.comparingDouble(Part::top).reversed());
    parts.add(new Part(span, whole.factor()));
    int idle = 0;
    for (int step = 0;
        step < span.resolution() / 2 && idle < shares.size() && parts.element().top() > enough;
        step++) {
      Part worst = parts.remove();
      List<Part> halves =
          Lists.map(
              worst.span().halve(shares),
              half -> new Part(half, half.over(over(half), whole.order())));
      idle =
          halves.stream().anyMatch(half -> half.factor().width() > 0.9 * worst.factor().width())
                  && worst.factor().isBounded()
              ? idle + 1
              : 0;
      parts.addAll(halves);
    }
    return new Scaled(
        parts.stream().map(Part::factor).reduce(Interval::max).orElseThrow(), whole.order());
  }
}
