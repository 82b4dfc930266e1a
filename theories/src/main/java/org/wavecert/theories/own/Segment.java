package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/** The ξ between two corners, and the one formula that holds there. */
@Lemma({"own-barriers#covers", "own-barriers#segments"})
record Segment(Corner from, Corner to, Branch branch) {
  private static final long BUDGET = 2_000_000;

  /** Reaches a little past the corners, which are only enclosed. */
  Interval span() {
    return from.xi().hull(to.xi());
  }

  boolean surrounds(Interval xi) {
    return from.xi().hi() < xi.lo() && xi.hi() < to.xi().lo();
  }

  Segment with(Branch other) {
    return new Segment(from, to, other);
  }

  Bisection.Result isNonNegative(Symbols symbols) {
    List<Predicate<Span>> ends = List.of(leaves(from, 1), leaves(to, -1));
    return Bisection.nonNegative(
        symbols,
        span(),
        BUDGET,
        span ->
            ends.stream().anyMatch(end -> end.test(span))
                ? Interval.ZERO
                : branch.value().on(span).factor());
  }

  /**
   * Whether the formula is 0 at a corner, and rises from there in a direction throughout a span.
   */
  private Predicate<Span> leaves(Corner corner, int direction) {
    if (!corner.isZeroOf(branch.value())) {
      return span -> false;
    }
    Form rise =
        corner.isZeroOf(branch.slope()) ? branch.curvature() : branch.slope().times(direction);
    return span ->
        span.xi().contains(corner.xi())
            && branch.isAnalyticOn(span)
            && rise.on(span).factor().isNonNegative();
  }

  /** The ends, and between them every zero of the formula. Each of those is simple. */
  List<Corner> zeros(Symbols symbols) {
    List<Corner> all = new ArrayList<>(List.of(from));
    isolate(new Span(symbols, span(), Bisection.COARSEST), all);
    all.add(to);
    return all;
  }

  private void isolate(Span span, List<Corner> found) {
    Interval xi = span.xi();
    if (branch.isAnalyticOn(span)) {
      if (sign(span) != 0) {
        return;
      }
      if (xi.isBounded() && branch.slope().on(span).factor().mig() > 0) {
        int left = sign(span.at(xi.lower()));
        int right = sign(span.at(xi.upper()));
        if (left * right < 0) {
          found.add(new Corner(narrow(span, left), Optional.empty(), List.of(branch.value())));
        }
        if (left * right != 0
            || Stream.of(from, to)
                .anyMatch(end -> xi.contains(end.xi()) && end.isZeroOf(branch.value()))) {
          return;
        }
      }
    }
    List<Interval> halves = Bisection.halves(xi);
    if (halves.isEmpty()) {
      throw new Undecided(
          "near ξ = "
              + (float) xi.mid()
              + " the arguments of a min or a max are undefined, or only touch; write it in pieces");
    }
    halves.forEach(half -> isolate(span.at(half), found));
  }

  private Interval narrow(Span span, int left) {
    Interval xi = span.xi();
    for (int step = 0; step < 200; step++) {
      List<Interval> halves = Bisection.halves(xi);
      int sign = halves.isEmpty() ? 0 : sign(span.at(halves.get(0).upper()));
      if (sign == 0) {
        break;
      }
      xi = halves.get(sign == left ? 1 : 0);
    }
    return xi;
  }

  /** 0 if it is not known. */
  int sign(Span span) {
    Interval factor = branch.value().on(span).factor();
    return factor.isPositive() ? 1 : factor.isNegative() ? -1 : 0;
  }
}
