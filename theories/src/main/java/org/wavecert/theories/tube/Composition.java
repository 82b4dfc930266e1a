package org.wavecert.theories.tube;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.barrier.Piecewise;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Response;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.GeneralForm.Infection;

/**
 * A spline above or below g(S, J), for splines S and J. They may leave [0, S⁰] × [0, ∞), where g is
 * not known to be monotone, so the function that is bounded is g at the nearest point of it.
 */
@Lemma("tubes#composition-of-splines")
final class Composition {
  private final Response response;
  private final Interval level;

  private final List<BinaryOperator<Interval>> partials;

  Composition(ProfileEquations frame, int infection) {
    EnclosedForm<Interval> instance = frame.form();
    Infection<Interval> e = frame.generalForm().infections().get(infection);
    response = frame.response(infection);
    level = frame.level(e.of());

    partials =
        List.of(instance.partial(e, 0, 0), instance.partial(e, 1, 0), instance.partial(e, 0, 1));
  }

  /**
   * Fits a spline, then moves each coefficient by the worst misfit on the cells that it touches.
   */
  MeshSpline bound(MeshSpline s, MeshSpline j, boolean above) {
    int size = s.size();
    Series[] taylor = new Series[size];
    Interval[] range = new Interval[size];
    double[] guess = new double[size];
    for (int k = 0; k < size; k++) {
      Series u = s.on(k);
      Series v = j.on(k);
      range[k] = response.range(MeshSpline.range(u), MeshSpline.range(v));
      taylor[k] = range[k].isZero() ? MeshSpline.constant(Interval.ZERO) : taylor(u, v);
      double doubt =
          taylor[k].coefficient(0).width() + taylor[k].coefficient(Spline.DEGREE).width();
      guess[k] =
          doubt <= range[k].width() / 16
              ? MeshSpline.fit(taylor[k])
              : response.range(u.coefficient(0), v.coefficient(0)).mid();
    }
    MeshSpline fitted = new MeshSpline(guess);
    double[] misfit = new double[size];
    for (int k = 0; k < size; k++) {
      Series p = fitted.on(k);
      Interval gap =
          Piecewise.both(range[k].sub(MeshSpline.range(p)), MeshSpline.range(taylor[k].sub(p)));
      misfit[k] = !gap.isBounded() ? Double.NaN : above ? gap.hi() : -gap.lo();
    }
    return MeshSpline.bound(
        size,
        k -> {
          Interval lift =
              Interval.point(MeshSpline.greatest(misfit, k, Spline.REACH, Spline.REACH));
          return Interval.point(guess[k]).add(above ? lift : lift.neg());
        },
        above);
  }

  /** A polynomial with thick coefficients that holds the function on a cell; may be undefined. */
  Series taylor(Series s, Series j) {
    Series u = MeshSpline.range(s).sub(level).isNonNegative() ? MeshSpline.constant(level) : s;
    Series centre = response.series(u, j);
    Series whole = response.series(MeshSpline.everywhere(u), MeshSpline.everywhere(j));
    Interval[] a = new Interval[Spline.DEGREE + 1];
    Arrays.setAll(
        a,
        m -> m == 0 ? response.formula(u.coefficient(0), j.coefficient(0)) : centre.coefficient(m));
    Series formula = MeshSpline.withRemainder(Series.of(a), whole);
    Interval x = MeshSpline.range(u);
    Interval y = MeshSpline.range(j);
    Interval moveS = x.neg().max(Interval.ZERO).add(level.sub(x).min(Interval.ZERO));
    Interval moveJ = y.neg().max(Interval.ZERO);
    if (moveS.isZero() && moveJ.isZero()) {
      return formula;
    }
    // The mean value theorem, on the way to the nearest point of the domain.
    Interval boxS = x.hull(x.max(Interval.ZERO).min(level));
    Interval boxJ = y.hull(y.max(Interval.ZERO));
    List<Interval> d = Lists.map(partials, f -> f.apply(boxS, boxJ));
    Interval move = d.get(1).mul(moveS).add(d.get(2).mul(moveJ));
    return formula.add(MeshSpline.constant(d.get(0).isDefined() ? move : Interval.UNDEFINED));
  }
}
