package org.wavecert.checks.line;

import static org.wavecert.interval.Interval.point;

import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/** Functions that are not analytic at 0, applied to a model on one cell. */
@Lemma("enclosures#kinks")
final class Kinks {
  private static final Taylor UNDEFINED = Taylor.within(Double.NaN, 0);

  private Kinks() {}

  /** On an outer cell it has to hold on all the cells beyond. */
  private static Interval range(Taylor g) {
    return g.decay() >= 0 && g.range().isBounded() ? g.range() : Interval.UNDEFINED;
  }

  /** min(g, 0). Less tg it is concave in g and not positive, for any t from 0 to 1. */
  static Taylor negativePart(Taylor g) {
    Interval range = range(g);
    if (range.isNonNegative() || range.isNonPositive()) {
      return range.isNonNegative() ? Taylor.ZERO : g;
    }
    Interval t = point(-range.lo() / (range.hi() - range.lo()));
    Interval least = Interval.ONE.sub(t).mul(range.lower()).min(t.mul(range.upper()).neg());
    return g.times(t).plus(least.hull(Interval.ZERO));
  }

  /** 1 where g is negative, 0 where it is positive, and anything between where it is 0. */
  static Taylor isNegative(Taylor g) {
    Interval range = range(g);
    Interval sure = range.neg().step();
    return Taylor.of(sure.isDefined() || !range.isDefined() ? sure : Interval.of(0, 1));
  }

  /** max(g, 0)^y, for y &gt; 0. */
  static Taylor power(Taylor g, Interval y) {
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
}
