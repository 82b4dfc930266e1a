package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.barrier.Histogram;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Order;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/**
 * K∗g, as the exact average of g's leading terms at one end, plus that of the remainder in bins.
 */
@Lemma("own-barriers#averages")
final class Remainder {
  /** An exponential, and the range of the remainder over it on the whole line. */
  private record Tilt(Order order, Interval range) {}

  private final Symbols symbols;
  private final Convolver kernel;
  private final int side;
  private final Form outline;

  /** The terms of the outline that are not cut off at 0. */
  private final Form uncut;

  private final Supremum rest;
  private final Supplier<Supremum> farSide;
  private final Map<Boolean, Supremum> afar = new HashMap<>();

  /**
   * {@code g} is written from the end on this side, and {@code farSide} is the same function from
   * the other.
   */
  Remainder(Symbols symbols, Convolver kernel, int side, Supremum g, Supplier<Supremum> farSide) {
    this.symbols = symbols;
    this.kernel = kernel;
    this.side = side;
    this.farSide = farSide;
    Form all = terms(g.form().outline(side), kernel::takes);
    // A term that the remainder outweighs at this end would only make it grow at the other.
    Optional<Order> lead = lead(g.add(all.times(-1)), side);
    outline =
        terms(
            all,
            order ->
                lead.filter(l -> order.over(l).exponential().trend(side).isNegative()).isEmpty());
    uncut = terms(outline, order -> order.power().isInteger());
    rest = g.add(outline.times(-1));
  }

  private Form terms(Form sum, Predicate<Order> kept) {
    return sum.byOrder().entrySet().stream()
        .filter(term -> kept.test(term.getKey()))
        .map(term -> term.getValue().mul(term.getKey().form()))
        .reduce(symbols.of(0), Form::add);
  }

  private Optional<Order> lead(Supremum f, int end) {
    return Optional.of(f.on(Bisection.tail(symbols, end), Double.POSITIVE_INFINITY))
        .filter(x -> x.factor().isDefined() && !x.factor().isZero())
        .map(Scaled::order);
  }

  Form average() {
    Form exact = kernel.of(outline);
    if (rest.form().vanishes() && rest.domain().isEmpty() && outline.equals(uncut)) {
      return exact;
    }
    Order far =
        Undecided.attempt(() -> lead(afar(side < 0), -side))
            .flatMap(order -> order)
            .orElse(symbols.orders().one())
            .exponential();
    Optional<Order> near = lead(rest, side).map(Order::exponential);
    // A remainder that is 0 at this end need not be divided by anything that grows there.
    Order slowest = near.isEmpty() && far.trend(side).isPositive() ? symbols.orders().one() : far;
    List<Order> orders = tilts(near, slowest);
    // Without a bound on the whole line, a tilt still serves a kernel of bounded support.
    Tilt mild =
        orders.stream()
            .map(this::tilt)
            .filter(t -> t.range().isBounded())
            .findFirst()
            .orElse(
                new Tilt(
                    orders.isEmpty() ? symbols.orders().one() : orders.get(0), Interval.UNDEFINED));
    // Where only the kernel's far tail reaches the remainder, it has to be below the squares of the
    // leading terms.
    Optional<Tilt> steep =
        Optional.of(exponential(2.5 * slowest.value().mid()))
            .filter(order -> near.isEmpty() && !kernel.isPoint() && kernel.takes(order))
            .map(this::tilt);
    return exact.add(
        symbols.function(
            span -> {
              Scaled first = binned(span, mild);
              return steep
                  .filter(
                      t ->
                          first.factor().mag() < 1e-30 * mild.range().mag()
                              && !first.factor().isZero())
                  .map(t -> binned(span, t))
                  .filter(second -> span.over(second, first.order()).mag() < first.factor().mag())
                  .orElse(first);
            }));
  }

  private Tilt tilt(Order order) {
    return new Tilt(
        order,
        Bisection.hull(
            new Span(symbols, Interval.ENTIRE, Bisection.COARSEST), 4, span -> over(span, order)));
  }

  private Order exponential(double rate) {
    return symbols.orders().of(symbols.constant(Interval.point(rate)), Rational.ZERO);
  }

  /**
   * Exponentials by which to divide the remainder, from the one that decays fastest at this end.
   * Any would be sound.
   */
  private List<Order> tilts(Optional<Order> near, Order far) {
    double from = far.value().mid();
    double to = near.map(order -> order.value().mid()).orElse(from - side * Math.abs(from) / 4);
    List<Order> tilts = new ArrayList<>(near.stream().toList());
    DoubleStream.of(0.875, 0.5, 0.125, 1 / 64.0)
        .map(share -> from + share * (to - from))
        .filter(Double::isFinite)
        .forEach(rate -> tilts.add(exponential(rate)));
    tilts.add(far);
    return tilts.stream().distinct().filter(kernel::takes).toList();
  }

  private Supremum afar(boolean rightOfZero) {
    return afar.computeIfAbsent(
        rightOfZero, key -> farSide.get().add((rightOfZero ? uncut : outline).times(-1)));
  }

  /** The remainder over an exponential. */
  private Interval over(Span span, Order tilt) {
    Interval xi = span.xi();
    Interval near =
        xi.isNonPositive() || outline.equals(uncut)
            ? span.over(rest.on(span, Double.NEGATIVE_INFINITY), tilt)
            : Interval.UNDEFINED;
    if (near.isBounded()) {
      return near;
    }
    return xi.lo() < 0 && xi.hi() > 0
        ? over(span.at(Interval.of(xi.lo(), 0)), tilt)
            .hull(over(span.at(Interval.of(0, xi.hi())), tilt))
        : span.over(afar(xi.isNonNegative()).on(span, Double.NEGATIVE_INFINITY), tilt);
  }

  private Scaled binned(Span span, Tilt tilt) {
    Interval sum = Interval.ZERO;
    for (Histogram.Bin bin : kernel.bins(tilt.order().value(), span.resolution())) {
      Interval xi = span.xi().sub(bin.z());
      Interval value =
          xi.isDefined() && !xi.equals(Interval.ENTIRE)
              ? over(span.at(xi), tilt.order())
              : Interval.UNDEFINED;
      sum =
          sum.add(
              bin.mass()
                  .mul(
                      !value.isBounded()
                          ? tilt.range()
                          : bin.z().isBounded() || !tilt.range().isBounded()
                              ? value
                              : value.intersect(tilt.range())));
    }
    return new Scaled(sum, tilt.order());
  }
}
