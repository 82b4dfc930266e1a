package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.RootFinder;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** The point (λ*, c*) in floating point: the minimum of the curve c(λ) on which σ = 0. */
record Tangency<T extends Real<T>>(T lambda, T c) {
  /** Beyond e^±700 doubles give out. */
  private static final double LOG_RANGE = 700;

  /** In the speeds of a surface with this offset. */
  record Located(Tangency<Interval> point, BigDecimal offset) {}

  /** With an offset that is large enough for c* + offset to be well above 0. */
  static Optional<Located> locate(EnclosedSystem<Interval> s) {
    double velocity = 0;
    Linearisation<Interval> linear = s.linear();
    for (int i = 0; i < linear.size(); i++) {
      velocity = Math.max(velocity, linear.drift(i).mag());
    }
    for (int k = 0; k < linear.terms().size(); k++) {
      for (Kernel<Interval> kernel : linear.chains().get(linear.terms().get(k).chain())) {
        velocity +=
            kernel.space().shape() == Shape.SHIFT
                ? kernel.space().value(0).mag() * linear.terms().get(k).coefficient().mag()
                : 0;
      }
    }
    for (int attempt = 0;
        attempt < (velocity > 0 ? 6 : 1) && Double.isFinite(velocity);
        attempt++) {
      BigDecimal offset = ShortDecimals.decimal(1.5 * velocity * StrictMath.pow(4, attempt), 2);
      Optional<Tangency<Interval>> found = locate(new Surface<>(Floats.of(s, 0, 0), offset));
      if (found.filter(t -> t.c().mid() > offset.doubleValue() / 100).isPresent()) {
        return Optional.of(new Located(found.get(), offset));
      }
    }
    return Optional.empty();
  }

  /** By Brent's methods in log λ and log c, from no knowledge of the model's scales. */
  public static Optional<Tangency<Interval>> locate(Surface<Interval> surface) {
    double[] last = {0};
    DoubleUnaryOperator curve =
        x -> {
          double y = logSpeed(surface, StrictMath.exp(x), last[0]);
          last[0] = y < LOG_RANGE ? y : last[0];
          return y;
        };
    double middle = 0;
    double value = curve.applyAsDouble(middle);
    while (value >= LOG_RANGE && middle > -LOG_RANGE) {
      middle -= 8;
      value = curve.applyAsDouble(middle);
    }
    double step = curve.applyAsDouble(middle + 1) < value ? 1 : -1;
    double behind = middle - step;
    for (double next = curve.applyAsDouble(middle + step);
        next < value;
        next = curve.applyAsDouble(middle + step)) {
      behind = middle;
      middle += step;
      value = next;
      step *= 1.6;
      if (Math.abs(middle) > LOG_RANGE) {
        return Optional.empty();
      }
    }
    double ahead = middle + step;
    UnivariatePointValuePair best =
        new BrentOptimizer(1e-12, 1e-7)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(curve::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(Math.min(behind, ahead), Math.max(behind, ahead), middle));
    return best.getValue() >= LOG_RANGE
        ? Optional.empty()
        : Optional.of(
            new Tangency<>(
                Interval.point(StrictMath.exp(best.getPoint())),
                Interval.point(StrictMath.exp(best.getValue()))));
  }

  /** log c(λ), or {@link #LOG_RANGE} if it is out of reach. */
  private static double logSpeed(Surface<Interval> surface, double lambda, double guess) {
    UnivariateFunction sigma =
        y -> {
          double s =
              Floats.approximate(
                  surface.sigma(Interval.point(lambda), Interval.point(StrictMath.exp(y))));
          return Double.isNaN(s) ? LOG_RANGE : StrictMath.log1p(Math.max(s, 0x1p-50 - 1));
        };
    boolean positive = sigma.value(guess) > 0;
    double from = guess;
    for (double step = positive ? 0.25 : -0.25; Math.abs(from) < LOG_RANGE; step *= 3) {
      double to = from + step;
      if (sigma.value(to) > 0 != positive) {
        try {
          return new BrentSolver(1e-15, 1e-14, 0)
              .solve(300, sigma, Math.min(from, to), Math.max(from, to));
        } catch (MathIllegalArgumentException | MathIllegalStateException noise) {
          return (from + to) / 2;
        }
      }
      from = to;
    }
    return LOG_RANGE;
  }

  /** To the working precision. Nearly uncoupled groups give σ a corner, which defeats Newton. */
  Tangency<T> refine(Surface<T> surface) {
    return newton(surface)
        .orElseGet(
            () -> {
              Tangency<T> nearer = goldenSection(surface);
              return nearer.newton(surface).orElse(nearer);
            });
  }

  private Optional<Tangency<T>> newton(Surface<T> surface) {
    Floats<T> f = surface.floats();
    List<T> scale = surface.scale(lambda, c);
    T noise = f.epsilon().mul(f.of(8 + scale.size()));
    T h = f.epsilonTo(0.3);
    T l = lambda;
    T speed = c;
    for (int k = 0; k < 25; k++) {
      T middle = surface.sigma(l, speed, scale);
      T left = surface.sigma(l.sub(l.mul(h)), speed, scale);
      T right = surface.sigma(l.add(l.mul(h)), speed, scale);
      T inC = surface.sigma(l, speed.add(speed.mul(h)), scale).sub(middle);
      T slope = right.sub(left).div(f.of(2)).midpoint();
      T bend = right.add(left).sub(middle.add(middle)).midpoint();
      T drop = slope.sqr().div(bend.add(bend));
      T moveL = slope.div(bend).mul(h).midpoint();
      T moveC = middle.sub(drop).div(inC.midpoint()).mul(h).midpoint();
      if (!bend.isPositive() || !Floats.less(moveL.abs().max(moveC.abs()), f.near(0.01))) {
        return Optional.empty();
      }
      l = l.sub(l.mul(moveL)).midpoint();
      speed = speed.sub(speed.mul(moveC)).midpoint();
      if (Floats.less(middle.abs().max(drop), noise)) {
        // A bend of the order of h, not h², is a corner, whose place the parabola misjudges.
        return Optional.of(new Tangency<>(l, speed)).filter(t -> Floats.less(bend.sqr(), h.pow(3)));
      }
    }
    return Optional.empty();
  }

  private Tangency<T> goldenSection(Surface<T> surface) {
    Floats<T> f = surface.floats();
    Tangency<T> best = onCurve(surface, lambda, f.of(1));
    Tangency<T> left = best;
    Tangency<T> right = best;
    for (int side = 0; side < 2; side++) {
      T step = f.near(1e-5);
      Tangency<T> outer = best;
      for (int k = 0; k < 40 && !surface.exhausted(); k++) {
        T factor = f.of(1).add(step);
        outer =
            best.onCurve(
                surface, side == 0 ? best.lambda.div(factor) : best.lambda.mul(factor), step);
        if (!Floats.less(outer.c, best.c)) {
          break;
        }
        left = side == 0 ? left : best;
        best = outer;
        step = step.mul(f.of(4));
      }
      left = side == 0 ? outer : left;
      right = outer;
    }
    T golden = f.near(0.381966);
    T enough = f.epsilon().mul(f.of(4)).max(f.near(1e-40));
    for (int k = 0; k < 260 && !surface.exhausted(); k++) {
      T gap = right.lambda.sub(left.lambda).div(best.lambda).midpoint();
      if (Floats.less(gap, enough)) {
        break;
      }
      boolean rightward = Floats.less(best.lambda.sub(left.lambda), right.lambda.sub(best.lambda));
      T towards = (rightward ? right : left).lambda.sub(best.lambda);
      Tangency<T> next = best.onCurve(surface, best.lambda.add(golden.mul(towards)), gap);
      boolean better = Floats.less(next.c, best.c);
      if (better == rightward) {
        left = better ? best : next;
      } else {
        right = better ? best : next;
      }
      best = better ? next : best;
    }
    return best;
  }

  /** The point of the curve at another λ, which differs from this one's by about that much. */
  private Tangency<T> onCurve(Surface<T> surface, T at, T distance) {
    Floats<T> f = surface.floats();
    T l = at.midpoint();
    T speed =
        RootFinder.near(f, x -> surface.gentle(l, x), false, c, distance.min(f.of(1)), f.epsilon())
            .orElse(f.setting().arithmetic().undefined());
    return new Tangency<>(l, speed);
  }
}
