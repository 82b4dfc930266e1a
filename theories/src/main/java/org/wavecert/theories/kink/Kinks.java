package org.wavecert.theories.kink;

import static org.wavecert.interval.Interval.point;

import java.util.function.UnaryOperator;
import org.wavecert.checks.line.Composed;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/** Functions that are not analytic at 0, applied to a model on one cell. */
@Lemma("enclosures#kinks")
public final class Kinks {
  private static final Taylor UNDEFINED = Taylor.within(Double.NaN, 0);

  private Kinks() {}

  /** On an outer cell it has to hold on all the cells beyond. */
  private static Interval range(Taylor g) {
    return g.decay() >= 0 && g.range().isBounded() ? g.range() : Interval.UNDEFINED;
  }

  /** min(g, 0). Less tg it is concave in g and not positive, for any t from 0 to 1. */
  public static Taylor negativePart(Taylor g) {
    Interval range = range(g);
    if (range.isNonNegative() || range.isNonPositive()) {
      return range.isNonNegative() ? Taylor.ZERO : g;
    }
    Interval t = point(-range.lo() / (range.hi() - range.lo()));
    Interval least = Interval.ONE.sub(t).mul(range.lower()).min(t.mul(range.upper()).neg());
    return g.times(t).plus(least.hull(Interval.ZERO));
  }

  /** 1 where g is negative, 0 where it is positive, and anything between where it is 0. */
  public static Taylor isNegative(Taylor g) {
    Interval range = range(g);
    Interval sure = range.neg().step();
    return Taylor.of(sure.isDefined() || !range.isDefined() ? sure : Interval.of(0, 1));
  }

  /** max(g, 0)^y, for y &gt; 0. */
  public static Taylor power(Taylor g, Interval y) {
    Interval range = range(g);
    if (!y.isPositive() || !range.isDefined()) {
      return UNDEFINED;
    }
    if (g.isZero()) {
      return g;
    }
    Interval values = range.max(Interval.ZERO).pow(y);
    if (g.decay() > 0) {
      return Taylor.within(values.hi(), y.mul(point(g.decay())).lo());
    }
    Taylor rough = Taylor.of(values);
    if (!range.isPositive()) {
      return rough;
    }
    // Relative to the middle, since the series about a tiny number would overflow.
    Interval middle = point(g.coefficient(0));
    Taylor e = g.times(Interval.ONE.div(middle)).plus(Interval.ONE.neg());
    Taylor smooth =
        new Composed(x -> x.pow(Series.constant(y, x.order())), true, Interval.ONE)
            .rest(Taylor.ZERO, e, e)
            .plus(Interval.ONE)
            .times(middle.pow(y));
    return smooth.radius() < rough.radius() ? smooth : rough;
  }

  /** Each side takes the constant, and the mode, of the operand that is less at its end. */
  public static Field min(Field a, Field b) {
    Field gap = b.sub(a);
    Field left = gap.ahead().isPositive() ? a : b;
    Field right = gap.behind().isPositive() ? a : b;
    // An end at the kink itself is undefined.
    Interval first = left.ahead().add(gap.ahead().step().mul(Interval.ZERO));
    Interval last = right.behind().add(gap.behind().step().mul(Interval.ZERO));
    return a.with(
        first,
        left.mode(),
        last,
        i -> (a.isLeft(i) ? left : right).rest(i).add(negativePart(facing(gap, i))));
  }

  /** It holds all of [0, 1] on a cell where x may be 0. */
  public static Field step(Field x) {
    return x.with(
        x.ahead().step(),
        LeadingEdge.Mode.ZERO,
        x.behind().step(),
        i -> isNegative(facing(x, i)).times(point(x.base(i).isPositive() ? -1 : 1)));
  }

  /** The value, times the sign of the constant of its side. Undefined if that may be 0. */
  private static Taylor facing(Field x, int cell) {
    Interval up = x.base(cell).step();
    return x.value(cell).times(up.add(up).sub(Interval.ONE));
  }

  /** max(x, 0)^y. It has the slope 0 at 0 if y &gt; 1, and otherwise takes no mode from there. */
  public static Field vanishingPower(Field x, Interval y) {
    UnaryOperator<Series> f = t -> t.pow(Series.constant(y, t.order()));
    Composed left = new Composed(f, true, x.ahead());
    Composed right = new Composed(f, true, x.behind());
    Interval slope =
        !x.ahead().isZero() ? left.slope() : y.lo() > 1 ? Interval.ZERO : Interval.UNDEFINED;
    return x.with(
        x.ahead().pow(y),
        x.mode().isZero() ? x.mode() : x.mode().times(slope),
        x.behind().pow(y),
        i ->
            x.base(i).isZero() ? power(x.departure(i), y) : x.under(x.isLeft(i) ? left : right, i));
  }
}
