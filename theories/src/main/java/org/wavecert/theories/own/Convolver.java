package org.wavecert.theories.own;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.barrier.Histogram;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.Laws;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Order;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/** One kernel, applied exactly to powers of −ξ times exponentials, and in bins for all else. */
@Lemma("own-barriers#averages")
final class Convolver {
  private static final Interval HALF = Interval.point(0.5);

  private final Symbols symbols;
  private final Kernel<Interval> kernel;
  private final Interval speed;

  /** Z, if the kernel is a point mass. */
  private final Optional<Form> point;

  private final Map<Order, List<Form>> moments = new HashMap<>();
  private final Map<Order, Form> curvatures = new HashMap<>();
  private final Map<List<Object>, List<Histogram.Bin>> bins = new HashMap<>();

  Convolver(Symbols symbols, Kernel<Form> kernel, Form speed) {
    this.symbols = symbols;
    this.kernel = kernel.map(Form::value);
    this.speed = speed.value();
    Shape space = kernel.space().shape();
    point =
        kernel.time().shape() == Shape.FIXED && (space == Shape.POINT || space == Shape.SHIFT)
            ? Optional.of(
                speed
                    .mul(kernel.time().value(0))
                    .sub(space == Shape.SHIFT ? kernel.space().value(0) : symbols.of(0)))
            : Optional.empty();
  }

  boolean isPoint() {
    return point.isPresent();
  }

  private Dual<Interval> transform(Interval lambda) {
    return Transform.of(
        kernel.map(Dual::constant),
        Dual.variable(lambda),
        Dual.constant(speed),
        Dual.arithmetic(Interval.ARITHMETIC));
  }

  /** Whether {@link #of} takes this order. */
  boolean takes(Order order) {
    return order.power().isNonNegative()
        && order.power().sub(Rational.of(2)).isNonPositive()
        && transform(order.value()).derivative().isBounded();
  }

  /** K∗ of a sum of constants times orders. A fractional power of −ξ is taken as 0 right of 0. */
  Form of(Form sum) {
    Form average = symbols.of(0);
    for (Map.Entry<Order, Form> term : sum.byOrder().entrySet()) {
      Order order = term.getKey();
      if (!takes(order)) {
        throw new Undecided("an average may be infinite");
      }
      List<Form> m = moments.computeIfAbsent(order.exponential(), this::moments);
      Form inverse = symbols.pow(symbols.xi().times(-1), Rational.of(-1));
      Form second =
          order.power().isZero() || order.power().equals(Rational.ONE)
              ? symbols.of(0)
              : curvatures.computeIfAbsent(
                  order, key -> symbols.function(span -> curvature(order, span)));
      Form series =
          m.get(0)
              .add(inverse.mul(symbols.of(order.power()).mul(m.get(1)).add(inverse.mul(second))));
      average = average.add(term.getValue().mul(order.form()).mul(series));
    }
    return average;
  }

  /** E e^{−λZ} and E Ze^{−λZ}. */
  private List<Form> moments(Order order) {
    if (point.isPresent()) {
      Form mass = symbols.exp(order.rate().mul(point.get()).times(-1));
      return List.of(mass, mass.mul(point.get()));
    }
    Dual<Interval> transform = transform(order.value());
    return List.of(
        symbols.constant(order.value().isZero() ? Interval.ONE : transform.value()),
        symbols.constant(transform.derivative().neg()));
  }

  /** E[e^{−λZ} Z² φ(Z/t)] for t = −ξ &gt; 0, where (1 + u)₊^p = 1 + pu + u²φ(u). */
  private Scaled curvature(Order order, Span span) {
    boolean square = order.power().isInteger();
    Interval sum = square || span.xi().isNegative() ? Interval.ZERO : Interval.UNDEFINED;
    for (Histogram.Bin bin : bins(order.value(), span.resolution())) {
      symbols.spend(20);
      Interval squares =
          bin.z().isBounded()
              ? bin.mass().mul(bin.z().sqr())
              : Interval.ZERO.hull(bin.mass().mul(fourthMoment(order.value())).sqrt());
      sum =
          sum.add(
              squares.mul(
                  square ? Interval.ONE : phi(bin.z().div(span.xi().neg()), order.exponent())));
    }
    return span.scaled(sum);
  }

  /** Above E Z⁴e^{−λZ}, since (δZ)⁴ ≤ 24 cosh δZ. */
  private Interval fourthMoment(Interval lambda) {
    Interval delta = Interval.point(lambda.mag() / 1024);
    return transform(lambda.add(delta))
        .value()
        .add(transform(lambda.sub(delta)).value())
        .mul(Interval.point(12))
        .div(delta.pow(4));
  }

  /** For 0 &lt; p &lt; 2, |φ| ≤ 8 everywhere. */
  private static Interval phi(Interval u, Interval p) {
    Interval base = Interval.ONE.add(u.hull(Interval.ZERO));
    Interval crude = Interval.of(-8, 8);
    return base.isPositive()
        ? p.mul(p.sub(Interval.ONE))
            .mul(HALF)
            .mul(base.pow(p.sub(Interval.point(2))))
            .intersect(crude)
        : crude;
  }

  /** The law weighted by e^{−λZ}. For λ &lt; 0 it is the mirror image of that of −Z. */
  List<Histogram.Bin> bins(Interval lambda, int resolution) {
    return bins.computeIfAbsent(
        List.of(lambda, point.isPresent() ? 1 : resolution),
        key -> {
          List<Displacement> parts = Displacement.of(kernel, speed);
          symbols.spend(
              point.isPresent() ? 100 : 4L * parts.size() * resolution * (resolution + 500));
          return lambda.isNegative()
              ? Lists.map(
                  new Histogram(Lists.map(parts, Laws::mirrored), lambda.neg(), resolution).bins(),
                  bin -> new Histogram.Bin(bin.z().neg(), bin.mass()))
              : new Histogram(parts, lambda, resolution).bins();
        });
  }
}
