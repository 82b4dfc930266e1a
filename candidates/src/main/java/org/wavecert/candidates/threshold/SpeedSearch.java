package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.RootFinder;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** Places the probes that enclose c* and λ*, and those around the roots at a higher speed. */
final class SpeedSearch<T extends Real<T>> {
  private final Surface<T> surface;
  private final Floats<T> f;
  private final Tangency<T> point;
  private final BigDecimal offset;

  /**
   * From a guess, which is refined to the working precision. Its speeds are the surface's, with the
   * offset.
   */
  SpeedSearch(Floats<T> f, BigDecimal lambda, BigDecimal c, BigDecimal offset) {
    this.f = f;
    this.offset = offset;
    surface = new Surface<>(f, offset);
    point = new Tangency<>(f.of(lambda).midpoint(), f.of(c).midpoint()).refine(surface);
  }

  BigDecimal lambda() {
    return f.decimal(point.lambda());
  }

  BigDecimal speed() {
    return f.decimal(point.c());
  }

  Optional<Witness.CriticalSpeed> criticalSpeed() {
    List<BigDecimal> scale =
        Lists.map(
            surface.scale(point.lambda(), point.c()), p -> Floats.decimal(p, 17, RoundingMode.UP));
    return f.widen(delta -> criticalSpeed(scale, delta));
  }

  private Optional<Witness.CriticalSpeed> criticalSpeed(List<BigDecimal> rows, T delta) {
    List<T> scale = f.setting().vector(rows);
    BigDecimal lo = f.beyond(point.c(), delta, false);
    BigDecimal hi = f.beyond(point.c(), delta, true);
    Probe inside = surface.probe(point.lambda(), f.of(hi), scale);
    UnaryOperator<T> sigma = x -> surface.sigma(shifted(x), f.of(lo), scale);
    if (!sigma.apply(f.of(0)).isPositive()
        || !f.setting().sigma(inside, f.of(hi.subtract(offset))).isNegative()) {
      return Optional.empty();
    }
    for (boolean corner : new boolean[] {false, true}) {
      T middle = corner ? corner(sigma, delta) : f.of(0);
      T h = spacing(sigma, middle, corner ? delta : delta.sqrt().div(f.of(2)));
      List<Probe> below =
          Lists.map(
              List.of(middle.sub(h), middle, middle.add(h)),
              x -> surface.probe(shifted(x), f.of(lo), scale));
      if (Convexity.positiveEverywhere(f.setting(), f.of(lo.subtract(offset)), rows, below)) {
        Optional<Probe> left = outside(h.neg(), f.of(hi), scale);
        Optional<Probe> right = outside(h, f.of(hi), scale);
        List<Probe> above =
            left.isPresent() && right.isPresent()
                ? List.of(left.get(), inside, right.get())
                : List.of(inside);
        return Optional.of(
            new Witness.CriticalSpeed(
                f.digits(), rows, lo.subtract(offset), below, hi.subtract(offset), above));
      }
    }
    return Optional.empty();
  }

  /** The secants fall by as much as σ rises, so aim at a rise of half the height. */
  private T spacing(UnaryOperator<T> sigma, T middle, T guess) {
    T height = sigma.apply(middle);
    T h = guess.min(f.near(0.5)).midpoint();
    for (int k = 0; k < 14; k++) {
      T rise = sigma.apply(middle.sub(h)).max(sigma.apply(middle.add(h))).sub(height);
      double ratio = Floats.approximate(rise.div(height)) / 0.5;
      if (ratio > 0.7 && ratio < 1.25) {
        break;
      }
      double factor = Double.isNaN(ratio) ? 0.1 : 1 / Math.sqrt(Math.max(ratio, 0.01));
      h = h.mul(f.near(factor)).min(f.near(0.99)).midpoint();
    }
    return h;
  }

  /** Where two nearly uncoupled groups cross, σ's minimum is a corner, which moves with c. */
  private T corner(UnaryOperator<T> sigma, T delta) {
    T middle = f.of(0);
    T least = sigma.apply(middle);
    T step = delta.mul(f.of(256)).min(f.near(0.25)).midpoint();
    for (int k = 0; k < 16; k++) {
      for (T x : List.of(middle.sub(step), middle.add(step))) {
        T value = sigma.apply(x);
        if (Floats.less(value, least)) {
          middle = x.midpoint();
          least = value;
        }
      }
      step = step.div(f.of(2));
    }
    return middle;
  }

  private T shifted(T relative) {
    return point.lambda().mul(f.of(1).add(relative)).max(f.of(0));
  }

  /** A probe on one side of λ* at which σ(·, c) is positive again. */
  private Optional<Probe> outside(T h, T c, List<T> scale) {
    T away = h.mul(f.near(1.9));
    for (int k = 0; k < 40; k++) {
      Probe probe = surface.probe(shifted(away), c, scale);
      if (f.setting().sigma(probe, offset.signum() == 0 ? c : c.sub(f.of(offset))).isPositive()) {
        return Optional.of(probe);
      }
      away = away.mul(f.near(k < 4 ? 1.3 : 3));
    }
    return Optional.empty();
  }

  /** For a speed above c*. Without diffusion there may be no second root. */
  Optional<Witness.Roots> roots(BigDecimal speed) {
    BigDecimal c = speed.add(offset);
    if (!surface.sigma(point.lambda(), f.of(c)).isNegative()) {
      return Optional.empty();
    }
    List<Probe> second = bracket(c, false).orElse(List.of());
    return bracket(c, true)
        .map(first -> new Witness.Roots(f.digits(), first, second, pivot(c, first.get(0))));
  }

  private Optional<List<Probe>> bracket(BigDecimal speed, boolean falling) {
    T c = f.of(speed);
    return RootFinder.near(
            f, x -> surface.gentle(x, c), !falling, point.lambda(), f.near(0.25), f.epsilon())
        .flatMap(
            root ->
                f.widen(
                    delta -> {
                      List<T> scale = surface.scale(root, c);
                      List<Probe> pair =
                          List.of(
                              surface.probe(f.of(f.beyond(root, delta, false)), c, scale),
                              surface.probe(f.of(f.beyond(root, delta, true)), c, scale));
                      BigDecimal tried = speed.subtract(offset);
                      return Convexity.root(f.setting(), new Enclosure(tried, tried), pair, falling)
                          .map(found -> pair);
                    }));
  }

  /** The group that matters most to σ: without it the other rows are best conditioned. */
  private int pivot(BigDecimal c, Probe root) {
    T lambda = f.of(root.lambda());
    Matrix<T> a = surface.scaled(lambda, f.of(c), surface.scale(lambda, f.of(c)));
    int n = a.size();
    List<T> left = Perron.of(f, Matrix.of(n, (i, j) -> a.get(j, i)), Perron.ones(f, n)).vector();
    List<T> weight = Lists.tabulate(n, i -> left.get(i).mul(f.of(root.vector().get(i))));
    int best = 0;
    for (int i = 1; i < n; i++) {
      best = Floats.less(weight.get(best), weight.get(i)) ? i : best;
    }
    return best + 1;
  }
}
