package org.wavecert.theories.kernel;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.interval.Interval.ONE;
import static org.wavecert.interval.Interval.ZERO;
import static org.wavecert.interval.Interval.point;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * One summand of a kernel's displacement Z = Y + cS, written as offset + scale · t for a standard
 * t.
 *
 * @param shape the rate a of a uniform t with density ∝ e^{−at} on [0, 1], or a gamma t's order
 */
@Lemma("barriers#kernels-in-bins")
public record Displacement(Kind kind, Interval offset, Interval scale, Interval shape) {
  private static final Interval TWO = point(2);

  /** The standard variables. A point has t = 0. */
  public enum Kind {
    POINT,
    UNIFORM,
    GAUSSIAN,
    GAMMA
  }

  /** Whether the kernel is a sum of standard variables. Only heat over a uniform delay is not. */
  public static boolean covers(Kernel<?> kernel) {
    return kernel.space().shape() != Shape.HEAT || kernel.time().shape() != Shape.SPAN;
  }

  /**
   * Independent summands of Z, none of which is exactly 0. A triangle is two uniforms, and a
   * Laplace law two exponentials.
   */
  public static List<Displacement> of(Kernel<Interval> kernel, Interval c) {
    boolean joint = kernel.space().shape() == Shape.HEAT && kernel.time().shape() == Shape.GAMMA;
    List<Displacement> parts =
        joint
            ? heatOverGamma(kernel, c)
            : concat(of(kernel.space(), kernel, c), of(kernel.time(), kernel, c));
    return filter(parts, part -> !part.offset.isZero() || !part.scale.isZero());
  }

  private static List<Displacement> of(Law<Interval> law, Kernel<Interval> kernel, Interval c) {
    Interval a = law.values().isEmpty() ? ZERO : atLeastZero(law.value(0));
    Interval delay = covers(kernel) ? atLeastZero(kernel.time().value(0)) : Interval.UNDEFINED;
    return switch (law.shape()) {
      case POINT -> List.of();
      case GAUSSIAN -> List.of(new Displacement(Kind.GAUSSIAN, ZERO, a.sqrt(), ZERO));
      case HEAT ->
          List.of(new Displacement(Kind.GAUSSIAN, ZERO, TWO.mul(a).mul(delay).sqrt(), ZERO));
      case UNIFORM -> List.of(uniform(a.neg(), a.mul(TWO)));
      case TRIANGLE -> Collections.nCopies(2, uniform(a.div(TWO).neg(), a));
      case LAPLACE -> List.of(gamma(a, ONE), gamma(a.neg(), ONE));
      case SHIFT -> List.of(uniform(law.value(0).neg(), ZERO));
      case FIXED -> List.of(uniform(c.mul(a), ZERO));
      case SPAN -> List.of(uniform(c.mul(a), c.mul(atLeastZero(law.value(1).sub(a)))));
      case GAMMA -> List.of(gamma(c.mul(atLeastZero(law.value(1))).div(a), a));
    };
  }

  /** 1 + θ(cλ − Dλ²) = (1 + pλ)(1 − qλ), so Z is the difference of two gamma variables. */
  private static List<Displacement> heatOverGamma(Kernel<Interval> kernel, Interval c) {
    Interval order = kernel.time().value(0);
    Interval theta = atLeastZero(kernel.time().value(1)).div(order);
    Interval product = theta.mul(atLeastZero(kernel.space().value(0)));
    Interval half = theta.mul(c).div(TWO);
    Interval p = half.add(half.sqr().add(product).sqrt());
    return theta.isZero()
        ? List.of()
        : List.of(gamma(p, order), gamma(product.div(p).neg(), order));
  }

  private static Displacement gamma(Interval scale, Interval order) {
    return new Displacement(Kind.GAMMA, ZERO, scale, order);
  }

  /** The model has proved these values not negative; an enclosure may not show it. */
  private static Interval atLeastZero(Interval x) {
    return x.max(ZERO);
  }

  private static Displacement uniform(Interval from, Interval length) {
    return new Displacement(length.isZero() ? Kind.POINT : Kind.UNIFORM, from, length, ZERO);
  }

  /** The law proportional to e^{−λZ} times this one, for λ ≥ 0. */
  public Displacement tilted(Interval lambda) {
    Interval rate = lambda.mul(scale);
    Interval shrink = ONE.add(rate).isPositive() ? ONE.add(rate) : Interval.UNDEFINED;
    return switch (kind) {
      case POINT -> this;
      case UNIFORM -> new Displacement(kind, offset, scale, shape.add(rate));
      case GAUSSIAN -> new Displacement(kind, offset.sub(rate.mul(scale)), scale, shape);
      case GAMMA -> new Displacement(kind, offset, scale.div(shrink), shape);
    };
  }

  /** E e^{−λZ}, for a law that is not tilted. */
  public Interval transform(Interval lambda) {
    Interval rate = lambda.mul(scale);
    Interval shift = lambda.mul(offset).neg();
    return switch (kind) {
      case POINT -> shift.exp();
      case UNIFORM -> shift.sub(rate.div(TWO)).exp().mul(rate.div(TWO).sinhc());
      case GAUSSIAN -> shift.add(rate.sqr().div(TWO)).exp();
      case GAMMA -> shift.sub(shape.mul(ONE.add(rate).log())).exp();
    };
  }

  public Interval at(Interval t) {
    return offset.add(scale.mul(t));
  }

  /** A range of t outside which the probability is about e^{−depth}. */
  public Interval bulk(double depth) {
    double k = shape.mid();
    double reach = Math.sqrt(2 * k * depth);
    return switch (kind) {
      case POINT -> ZERO;
      case UNIFORM -> Interval.of(0, k > depth ? depth / k : 1);
      case GAUSSIAN -> Interval.of(-Math.sqrt(2 * depth), Math.sqrt(2 * depth));
      case GAMMA -> Interval.of(Math.max(0, k - reach), k + reach + depth);
    };
  }

  /** A range of t that holds the bulk of this law, and of the one tilted by λ. */
  public Interval bulk(double depth, Interval lambda) {
    Interval own = bulk(depth);
    Interval rate = lambda.mul(scale);
    return switch (kind) {
      case POINT, UNIFORM -> own;
      case GAUSSIAN -> Interval.of(own.lo() - rate.hi(), own.hi());
      case GAMMA -> own.hull(Interval.of(own.lo() / (1 + rate.hi()), own.hi() / (1 + rate.lo())));
    };
  }

  /** A bound on E[e^{−λZ}; t outside a range], for a law that is not tilted. */
  public Interval tail(Interval range, Interval lambda) {
    Interval rate = lambda.mul(scale);
    UnaryOperator<Interval> move =
        t -> kind == Kind.GAUSSIAN ? t.add(rate) : kind == Kind.GAMMA ? t.mul(ONE.add(rate)) : t;
    Interval inner = Interval.of(move.apply(range.lower()).hi(), move.apply(range.upper()).lo());
    return transform(lambda).mul(tilted(lambda).outside(inner));
  }

  /** A bound on the probability that t lies outside a range, by Chernoff's inequality. */
  public Interval outside(Interval range) {
    Interval bound = beyond(range.lower(), false).add(beyond(range.upper(), true));
    return ZERO.hull(bound.min(ONE));
  }

  private Interval beyond(Interval t, boolean right) {
    Interval excess = kind == Kind.GAMMA ? t.sub(shape) : t;
    boolean far = right ? excess.isPositive() : excess.isNegative();
    return switch (kind) {
      case POINT -> ZERO;
      case UNIFORM ->
          (right ? t.lo() >= 1 : t.hi() <= 0) ? ZERO : right ? shape.mul(t).neg().exp() : ONE;
      case GAUSSIAN -> far ? t.sqr().div(TWO).neg().exp() : ONE;
      case GAMMA ->
          !right && t.isNonPositive()
              ? ZERO
              : far ? shape.mul(t.div(shape).log()).sub(excess).exp() : ONE;
    };
  }

  /** The density of t, up to a constant factor; for a gamma law, only where t &gt; 0. */
  Series density(Series t) {
    if (kind == Kind.GAMMA) {
      Series power = t.scale(ONE.div(reference())).log().scale(shape.sub(ONE));
      return power.sub(t.sub(Series.constant(reference(), t.order()))).exp();
    }
    return (kind == Kind.GAUSSIAN ? t.sqr().scale(point(-0.5)) : t.scale(shape).neg()).exp();
  }

  /** The integral of a gamma law's {@link #density} over [0, x], where it may be singular. */
  Interval head(Interval x) {
    Interval power = x.div(reference()).log().mul(shape).add(reference());
    return power.sub(ZERO.hull(x)).exp().mul(reference()).div(shape);
  }

  /** Keeps the gamma density near 1 at its mode, whatever the order. */
  private Interval reference() {
    return point(Math.max(1, shape.mid()));
  }
}
