package org.wavecert.checks.line;

import static org.wavecert.interval.Interval.point;

import java.util.function.UnaryOperator;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * A function f near a constant b, applied to b + linear + rest on one cell, by Taylor's formula.
 */
@Lemma("enclosures#fields")
public final class Composed {
  private static final int NEAR_ORDER = 13;
  private static final int FAR_ORDER = 24;

  /** Below this share of the radius of convergence, the expansion is about b itself. */
  private static final double NEAR = 0.04;

  private final UnaryOperator<Series> f;
  private final boolean singular;
  private final Interval base;
  private final Series series;

  public Composed(UnaryOperator<Series> f, boolean singular, Interval base) {
    this.f = f;
    this.singular = singular;
    this.base = base;
    series = at(base, NEAR_ORDER);
  }

  private Series at(Interval x, int order) {
    return f.apply(Series.variable(x, Interval.ONE, order));
  }

  Interval value() {
    return series.coefficient(0);
  }

  public Interval slope() {
    return series.coefficient(1);
  }

  /** f(b + d) − f(b) − f′(b) · linear, where d = linear + rest. */
  public Taylor rest(Taylor linear, Taylor rest, Taylor d) {
    if (d.isZero()) {
      return d;
    }
    double share = d.norm() / (singular ? base.mig() : 1);
    if (share < NEAR) {
      return rest.times(slope())
          .add(d.mul(d).mul(tail(series, base, d, 2, Math.min(NEAR_ORDER, 2 + terms(share)))));
    }
    Interval centre = base.add(point(d.coefficient(0)));
    Taylor e = d.plus(point(-d.coefficient(0)));
    int order = Math.min(FAR_ORDER, terms(e.norm() / (singular ? centre.mig() : 1)));
    return tail(at(centre, order), centre, e, 0, order)
        .plus(value().neg())
        .sub(linear.times(slope()));
  }

  /** Enough for the last term to be below the rounding. */
  private static int terms(double share) {
    return share < 0.5 ? 1 + 54 / -(1 + Math.getExponent(share)) : FAR_ORDER;
  }

  /** Σ fₖ e^{k − from} from that k on, with Lagrange's remainder at the order given. */
  private Taylor tail(Series coefficients, Interval centre, Taylor e, int from, int order) {
    Taylor sum = Taylor.of(at(centre.add(e.range().hull(Interval.ZERO)), order).coefficient(order));
    for (int k = order - 1; k >= from; k--) {
      sum = sum.mul(e).plus(coefficients.coefficient(k));
    }
    return sum;
  }
}
