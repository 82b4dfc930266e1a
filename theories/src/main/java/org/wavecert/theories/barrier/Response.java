package org.wavecert.theories.barrier;

import java.util.function.BinaryOperator;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.Incidence;

/**
 * Ranges of an incidence g that is proved to be monotone and sublinear and to vanish on the axes.
 */
@Lemma("barriers#ranges-of-an-incidence")
public final class Response {
  private static final Interval HALF = Interval.point(0.5);

  private final Interval level;
  private final Interval slope;
  private final BinaryOperator<Interval> g;
  private final BinaryOperator<Series> series;
  private final BinaryOperator<Interval> inI;
  private final BinaryOperator<Interval> inSandI;
  private final BinaryOperator<Interval> twiceInI;

  Response(EnclosedForm<Interval> instance, Infection<Interval> e) {
    level = instance.generalForm().susceptible().get(e.of()).level();
    slope = instance.slope(e).max(Interval.ZERO);
    g = instance.partial(e, 0, 0);
    series =
        Incidence.bind(
            e.incidence().partial(0, 0),
            Series.arithmetic(Spline.DEGREE),
            name -> MeshSpline.constant(instance.parameters().apply(name)));
    inI = instance.partial(e, 0, 1);
    inSandI = instance.partial(e, 1, 1);
    twiceInI = instance.partial(e, 0, 2);
  }

  /** N = ∂g/∂I(S⁰, 0). */
  Interval slope() {
    return slope;
  }

  /** g on a box, from its two corners. Both arguments are first clamped to g's domain. */
  public Interval range(Interval s, Interval i) {
    Interval u = s.max(Interval.ZERO).min(level);
    Interval v = i.max(Interval.ZERO);
    Interval crude = Interval.ZERO.hull(slope.mul(v));
    if (!u.isDefined()) {
      return u;
    }
    // An end that rounding has put past S⁰ is replaced by S⁰'s enclosure.
    Interval top = u.hi() >= level.lo() ? u.upper().hull(level) : u.upper();
    Interval low = corner(u.lower(), v.lower());
    Interval high = corner(top, v.upper());
    return Piecewise.both(
        crude,
        Interval.of(
            low.isDefined() ? low.lo() : 0,
            high.isDefined() ? high.hi() : Double.POSITIVE_INFINITY));
  }

  private Interval corner(Interval s, Interval i) {
    return s.isZero() || i.isZero() ? Interval.ZERO : formula(s, i);
  }

  /**
   * The formula at nearly a point. Where it cancels, as 1 − exp(−I) does, its series in I is
   * sharper.
   */
  public Interval formula(Interval s, Interval i) {
    Interval direct = g.apply(s, i);
    if (!(direct.width() > 1e-13 * direct.mag())
        || s.width() > 1e-14 * s.mag()
        || i.width() > 1e-14 * i.mag()) {
      return direct;
    }
    Series level = MeshSpline.constant(s);
    Series atZero = series.apply(level, Series.variable(Interval.ZERO, i, Spline.DEGREE));
    Series between = series.apply(level, Series.variable(Interval.ZERO.hull(i), i, Spline.DEGREE));
    return Piecewise.both(
        direct, MeshSpline.value(MeshSpline.withRemainder(atZero, between), Interval.ONE));
  }

  /** The formula's Taylor series along two given ones. */
  public Series series(Series s, Series i) {
    return series.apply(s, i);
  }

  /** g(S, I)/I, which is ∂g/∂I at some smaller I. */
  Interval perCapita(Interval s, Interval i) {
    Interval upTo = Interval.ZERO.hull(i);
    Interval h = Piecewise.both(Interval.ZERO.hull(slope), inI.apply(s, upTo));
    h = Piecewise.both(h, range(s, i).div(i));
    // The derivative of g/I in I is half of ∂²g/∂I² at some smaller I.
    Interval middle = i.midpoint();
    Interval bend = twiceInI.apply(s, upTo).mul(HALF);
    return Piecewise.both(h, range(s, middle).div(middle).add(bend.mul(i.sub(middle))));
  }

  /**
   * (N − g(S, I)/I) · w, the shortfall from the linearisation, for a weight w &gt; 0. The products
   * (S⁰ − S) · w and I · w are given, since they stay finite where w does not.
   */
  Interval shortfall(Interval s, Interval i, Interval w, Interval dropTimesW, Interval iTimesW) {
    Interval upTo = Interval.ZERO.hull(i);
    Interval taylor =
        dropTimesW
            .mul(inSandI.apply(s.hull(level), upTo))
            .sub(iTimesW.mul(twiceInI.apply(level, upTo)).mul(HALF));
    return Piecewise.both(slope.sub(perCapita(s, i)).max(Interval.ZERO).mul(w), taylor);
  }
}
