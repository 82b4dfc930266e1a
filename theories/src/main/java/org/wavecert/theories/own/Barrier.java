package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/** One upper or lower function, as segments on each of which it is analytic. */
@Lemma({"own-barriers#segments", "own-barriers#anchors"})
final class Barrier {
  private static final int MOST_SEGMENTS = 64;

  private final Givens givens;
  private final Symbols symbols;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Integer, Form> anchored = new HashMap<>();

  Barrier(Givens givens, List<OwnBarriers.Piece> pieces) {
    this.givens = givens;
    symbols = givens.symbols();
    Corner from = Corner.infinity(-1);
    for (OwnBarriers.Piece piece : pieces) {
      Optional<Form> end = piece.to().map(givens.reading()::of);
      Corner to = end.map(x -> new Corner(x.value(), end, List.of())).orElse(Corner.infinity(1));
      resolve(piece.formula(), from, to);
      from = to;
    }
  }

  /** Replaces each min and max, from the innermost on, by the argument that it takes. */
  private void resolve(Expr formula, Corner from, Corner to) {
    if (!from.isBefore(to)) {
      throw new Undecided("the ends of its pieces, and its corners, are not proved to increase");
    }
    Optional<Expr.Call> next = innermost(formula);
    if (next.isEmpty()) {
      append(new Segment(from, to, Branch.of(givens, formula)));
      return;
    }
    Expr.Call call = next.get();
    List<Expr> x = call.operands();
    if (!call.names().contains(OwnBarriers.XI)) {
      resolve(replace(formula, call, givens.abbreviate(call)), from, to);
      return;
    }
    Segment gap =
        new Segment(
            from, to, Branch.of(givens, x.get(0).sub(x.get(1))).times(OwnBarriers.side(call)));
    boolean same = gap.branch().value().vanishes();
    List<Corner> ends = same ? List.of(from, to) : gap.zeros(symbols);
    requireAnalytic(gap);
    for (int k = 1; k < ends.size(); k++) {
      Interval inside = Interval.point(Bisection.cut(ends.get(k - 1).xi().hull(ends.get(k).xi())));
      int sign = same ? 1 : gap.sign(new Span(symbols, inside, Bisection.COARSEST));
      if (sign == 0 || !new Segment(ends.get(k - 1), ends.get(k), gap.branch()).surrounds(inside)) {
        throw new Undecided("two of its corners cannot be told apart");
      }
      List<Expr> rest = new ArrayList<>(x);
      rest.remove(sign > 0 ? 1 : 0);
      resolve(
          replace(
              formula, call, rest.size() == 1 ? rest.get(0) : new Expr.Call(call.function(), rest)),
          ends.get(k - 1),
          ends.get(k));
    }
  }

  private static Optional<Expr.Call> innermost(Expr formula) {
    return formula.operands().stream()
        .map(Barrier::innermost)
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> formula instanceof Expr.Call call ? Optional.of(call) : Optional.empty());
  }

  private static Expr replace(Expr formula, Expr.Call old, Expr by) {
    return new Rewriting(Map.of()) {
      @Override
      public Expr call(Expr.Call node) {
        return node.equals(old) ? by : super.call(node);
      }
    }.of(formula);
  }

  private void requireAnalytic(Segment segment) {
    Bisection.Result result =
        Bisection.nonNegative(
            symbols,
            segment.span(),
            1_000_000,
            span -> segment.branch().isAnalyticOn(span) ? Interval.ZERO : Interval.UNDEFINED);
    if (!result.proved()) {
      throw new Undecided(
          "near ξ = " + (float) result.stop() + " it may be undefined, or not smooth");
    }
  }

  private void append(Segment next) {
    requireAnalytic(next);
    if (segments.size() == MOST_SEGMENTS) {
      throw new Undecided("it has more than " + MOST_SEGMENTS + " segments");
    }
    if (segments.isEmpty()) {
      segments.add(next);
      return;
    }
    Segment last = segments.remove(segments.size() - 1);
    Form jump = last.branch().value().sub(next.branch().value());
    if (last.branch().value().equals(next.branch().value())) {
      segments.add(new Segment(last.from(), next.to(), last.branch()));
      return;
    }
    // A min or a max is continuous.
    Corner corner = next.from().exact().isPresent() ? next.from() : next.from().with(jump);
    segments.add(new Segment(last.from(), corner, last.branch()));
    segments.add(new Segment(corner, next.to(), next.branch()));
  }

  List<Segment> segments() {
    return segments;
  }

  /** The first segment for a side of −1, and the last for 1. */
  Segment end(int side) {
    return segments.get(side < 0 ? 0 : segments.size() - 1);
  }

  /** The function less a constant, on a tail so far out that its leading term shows. */
  Scaled leading(int side, Form constant) {
    Span far = Bisection.tail(symbols, side);
    return end(side)
        .branch()
        .value()
        .sub(constant)
        .on(far.at(far.xi().intersect(end(side).span())));
  }

  /** At each corner: the formula on its left, less that on its right. */
  List<Segment> jumps() {
    return Lists.tabulate(
        segments.size() - 1,
        k ->
            new Segment(
                segments.get(k).to(),
                segments.get(k).to(),
                segments.get(k).branch().sub(segments.get(k + 1).branch())));
  }

  /** Empty at a corner. */
  Optional<Segment> around(Interval xi) {
    return segments.stream().filter(s -> s.surrounds(xi)).findFirst();
  }

  Interval range() {
    return segments.stream()
        .map(
            s ->
                Bisection.hull(
                    new Span(symbols, s.span(), Bisection.COARSEST),
                    6,
                    span -> span.plain(s.branch().value().on(span))))
        .reduce(Interval::hull)
        .orElseThrow();
  }

  /** Whether this function is nowhere above another. */
  Bisection.Result isBelow(Barrier other) {
    Bisection.Result result = Bisection.Result.PROVED;
    for (Segment low : segments) {
      for (Segment high : other.segments) {
        Corner from = low.from().xi().lo() < high.from().xi().lo() ? high.from() : low.from();
        Corner to = low.to().xi().hi() < high.to().xi().hi() ? low.to() : high.to();
        boolean meet =
            from.exact().isPresent()
                && to.exact().filter(x -> x.sub(from.exact().get()).vanishes()).isPresent();
        if (!to.isBefore(from) && !meet) {
          result =
              result.and(
                  () ->
                      new Segment(from, to, high.branch().sub(low.branch()))
                          .isNonNegative(symbols));
        }
      }
    }
    return result;
  }

  /**
   * The function on the whole line: the formula of one end, plus a rest that keeps its sign where
   * that is proved.
   */
  Form anchored(int side) {
    return anchored.computeIfAbsent(side, this::anchor);
  }

  private Form anchor(int side) {
    Branch reference = end(side).branch();
    List<Segment> rests =
        segments.stream()
            .map(s -> s.with(s.branch().sub(reference)))
            .flatMap(this::shortOfZero)
            .toList();
    List<UnaryOperator<Interval>> clamps =
        Lists.map(
            rests,
            rest ->
                rest.isNonNegative(symbols).proved()
                    ? x -> x.max(Interval.ZERO)
                    : rest.with(rest.branch().times(-1)).isNonNegative(symbols).proved()
                        ? x -> x.min(Interval.ZERO)
                        : x -> x);
    return segments.size() == 1
        ? reference.value()
        : reference
            .value()
            .add(
                symbols.function(
                    span -> {
                      List<Scaled> parts = new ArrayList<>();
                      for (int k = 0; k < rests.size(); k++) {
                        Interval xi = rests.get(k).span().intersect(span.xi());
                        if (xi.isDefined()) {
                          Scaled part =
                              rests
                                  .get(k)
                                  .branch()
                                  .value()
                                  .on(xi.equals(span.xi()) ? span : span.at(xi));
                          parts.add(new Scaled(clamps.get(k).apply(part.factor()), part.order()));
                        }
                      }
                      return parts.stream()
                          .reduce((a, b) -> span.join(a, b, Interval::hull))
                          .orElseThrow();
                    }));
  }

  /**
   * A formula with √(−ξ) is undefined right of 0, but its sign may still be proved well before
   * that.
   */
  private Stream<Segment> shortOfZero(Segment rest) {
    Corner half =
        new Corner(Interval.point(rest.from().xi().hi() / 2), Optional.empty(), List.of());
    return rest.branch().domain().isEmpty()
            || !rest.from().xi().isBounded()
            || !rest.surrounds(half.xi())
        ? Stream.of(rest)
        : Stream.of(
            new Segment(rest.from(), half, rest.branch()),
            new Segment(half, rest.to(), rest.branch()));
  }
}
