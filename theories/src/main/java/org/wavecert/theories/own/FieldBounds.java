package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Reading;
import org.wavecert.theories.symbolic.Span;

/**
 * The least and the greatest value of each field, over all profiles between two sets of functions.
 */
@Lemma("own-barriers#values-between-the-bounds")
final class FieldBounds {
  /**
   * A compartment's upper function for a side of 1, and its lower one for −1, written from one end.
   */
  interface Functions {
    Form of(int compartment, int side, int anchor);
  }

  private final Givens givens;
  private final Functions functions;
  private final Optional<Dependence> dependence;
  private final Map<List<Integer>, Form> bounds = new HashMap<>();

  /** Without a dependence the two sets of functions must be the same. */
  FieldBounds(Givens givens, Functions functions, Optional<Dependence> dependence) {
    this.givens = givens;
    this.functions = functions;
    this.dependence = dependence;
  }

  private Form bound(int field, int wanted, int anchor) {
    int side = dependence.isPresent() ? wanted : 1;
    int n = givens.system().names().size();
    Form bound = bounds.get(List.of(field, side, anchor));
    if (bound == null) {
      bound =
          field < n
              ? functions.of(field, side, anchor)
              : new Remainder(
                      givens.symbols(),
                      givens.kernel(givens.system().averages().get(field - n).kernel()),
                      anchor,
                      extreme(field, side, anchor, Optional.empty()),
                      () -> extreme(field, side, -anchor, Optional.empty()))
                  .average()
                  .times(side);
      bounds.put(List.of(field, side, anchor), bound);
    }
    return bound;
  }

  /**
   * Of side times a reaction, with its own compartment at a given value; or of side times an
   * average's argument.
   */
  Supremum extreme(int formula, int side, int anchor, Optional<Form> own) {
    Expr f = givens.system().formula(formula);
    Map<String, Form> ends = new HashMap<>();
    Map<String, Form> otherEnds = new LinkedHashMap<>();
    List<Expr> slopes = new ArrayList<>();
    for (String name : f.names()) {
      int field = givens.system().place(name);
      if (field < 0 || field == formula) {
        ends.put(name, field < 0 ? givens.parameter(name) : own.orElseThrow());
        continue;
      }
      Dependence.Direction direction =
          dependence
              .map(d -> d.direction(formula, field))
              .orElse(new Dependence.Direction(1, true));
      ends.put(name, bound(field, side * direction.sign(), anchor));
      if (!direction.proved()) {
        otherEnds.put(name, bound(field, -side * direction.sign(), anchor));
        slopes.add(direction.sign() > 0 ? Derivative.of(f, name) : Derivative.of(f, name).neg());
      }
    }
    Supremum atEnds = read(f, side, ends, List.of(), Optional.empty());
    if (slopes.isEmpty()) {
      return atEnds;
    }
    List<Form> shares = new ArrayList<>();
    Map<String, Form> between = new HashMap<>(ends);
    otherEnds.forEach(
        (name, other) -> {
          Form share = givens.symbols().share();
          shares.add(share);
          between.merge(name, other, (x, y) -> x.add(share.mul(y.sub(x))));
        });
    slopes.add(f);
    Tape tape = Tape.of(slopes, List.of());
    Predicate<Span> monotone =
        span -> {
          List<Interval> values =
              on(
                  tape,
                  name ->
                      range(ends, name, span)
                          .hull(range(otherEnds.containsKey(name) ? otherEnds : ends, name, span)));
          return values.get(shares.size()).isDefined()
              && values.subList(0, shares.size()).stream().allMatch(Interval::isNonNegative);
        };
    return read(
        f,
        side,
        between,
        shares,
        dependence.filter(Dependence::isSigned).map(d -> new Supremum.End(monotone, atEnds)));
  }

  private Supremum read(
      Expr f, int side, Map<String, Form> values, List<Form> shares, Optional<Supremum.End> end) {
    Reading reading = new Reading(givens.symbols(), values::get, true);
    Form form = reading.of(f).times(side);
    Tape tape = Tape.of(List.of(f), List.of());
    return new Supremum(
        form,
        span -> on(tape, name -> range(values, name, span)).get(0).mul(Interval.point(side)),
        shares,
        reading.domain(),
        end);
  }

  private static Interval range(Map<String, Form> values, String name, Span span) {
    return span.plain(Objects.requireNonNull(values.get(name)).on(span));
  }

  private List<Interval> on(Tape tape, Function<String, Interval> box) {
    givens.symbols().spend(4L * tape.steps().size());
    return tape.bind(Interval.ARITHMETIC, box).apply(List.of());
  }
}
