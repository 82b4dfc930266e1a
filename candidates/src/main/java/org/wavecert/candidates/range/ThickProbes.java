package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.Ranges.Leaf;
import org.wavecert.theories.statement.Ranges.Narrow;

/** Probes of σ that hold for all parameters of a setting with wide enclosures. */
final class ThickProbes {
  /** Keeps the scaled diagonal from going negative away from the point that set the scale. */
  private static final double SHIFT = 2;

  private final EnclosedSystem<Interval> setting;
  private final double lambda;
  private final PlainSurface surface;
  private final double[] scale;

  /** Near this λ and c. */
  ThickProbes(EnclosedSystem<Interval> setting, double lambda, double c) {
    this.setting = setting;
    this.lambda = lambda;
    surface = new PlainSurface(setting);
    scale = surface.scale(lambda, c);
  }

  /** Of PΘ, with each entry at the given end of its enclosure. */
  private Perron.Plain perron(double at, BigDecimal c, ToDoubleFunction<Interval> end) {
    Matrix<Interval> theta = setting.linear().theta(Interval.point(at), Interval.of(c));
    int n = scale.length;
    double shift = SHIFT;
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i][j] = Math.min(1e100, scale[i] * end.applyAsDouble(theta.get(i, j)));
      }
      shift = Math.max(shift, -2 * a[i][i]);
    }
    for (int i = 0; i < n; i++) {
      a[i][i] += shift;
    }
    Perron.Plain shifted = surface.perron(a);
    return new Perron.Plain(shifted.value() - shift, shifted.vector());
  }

  private Probe probe(double at, BigDecimal c, ToDoubleFunction<Interval> end) {
    BigDecimal rounded = ShortDecimals.decimal(at, 11);
    return new Probe(rounded, perron(rounded.doubleValue(), c, end).decimals());
  }

  private double minimiser(BigDecimal c, ToDoubleFunction<Interval> end) {
    UnivariateObjectiveFunction sigma =
        new UnivariateObjectiveFunction(x -> perron(lambda * StrictMath.exp(x), c, end).value());
    double best =
        new BrentOptimizer(1e-7, 1e-7)
            .optimize(MaxEval.unlimited(), sigma, GoalType.MINIMIZE, new SearchInterval(-5, 2, 0))
            .getPoint();
    return lambda * StrictMath.exp(best);
  }

  /** The probe most likely to have σ(·, c) &lt; 0: at the given λ, or else at the best. */
  Probe above(BigDecimal c, Optional<BigDecimal> at) {
    return at.map(l -> new Probe(l, perron(l.doubleValue(), c, Interval::hi).decimals()))
        .orElseGet(() -> probe(minimiser(c, Interval::hi), c, Interval::hi));
  }

  /** Three probes that prove σ(·, c) &gt; 0. */
  Optional<Leaf> below(BigDecimal c) {
    double middle = minimiser(c, Interval::mid);
    double height = perron(middle, c, Interval::lo).value();
    double base = perron(middle, c, Interval::mid).value();
    if (!(height > 0)) {
      return Optional.empty();
    }
    double h = 0.1;
    for (int k = 0; k < 4; k++) {
      double rise = perron(middle * (1 + h), c, Interval::mid).value() - base;
      h = rise > 0 ? Math.min(1, h * Math.sqrt(height / 2 / rise)) : Math.min(1, 4 * h);
    }
    List<BigDecimal> rows = ShortDecimals.decimals(scale, 17);
    for (double spacing : new double[] {h, 0.7 * h, 0.3 * h}) {
      List<Probe> probes =
          Lists.tabulate(3, k -> probe(middle * (1 + (k - 1) * spacing), c, Interval::mid));
      if (Convexity.positiveEverywhere(setting, Interval.of(c), rows, probes)) {
        return Optional.of(new Leaf(probes, rows));
      }
    }
    return Optional.empty();
  }

  /** A speed from {@code least} up at which σ is positive, negative and positive again. */
  Optional<Narrow> confine(BigDecimal least) {
    for (double excess = 1e-6; excess < 4; excess *= excess < 4e-3 ? 8 : 1.6) {
      BigDecimal c = ShortDecimals.decimal(least.doubleValue() * (1 + excess), 9);
      Probe inside = above(c, Optional.empty());
      if (setting.sigma(inside, Interval.of(c)).isNegative()) {
        double middle = inside.lambda().doubleValue();
        return outside(middle, c, -1)
            .flatMap(a -> outside(middle, c, 1).map(b -> new Narrow(List.of(a, inside, b), c)));
      }
    }
    return Optional.empty();
  }

  private Optional<Probe> outside(double middle, BigDecimal c, int side) {
    for (double offset = 2e-3; offset < 8; offset *= 1.3) {
      Probe probe = probe(middle * StrictMath.exp(side * offset), c, Interval::lo);
      if (setting.sigma(probe, Interval.of(c)).isPositive()) {
        return Optional.of(probe);
      }
    }
    return Optional.empty();
  }

  /** Encloses c* and λ*, around an estimate of c*. */
  Optional<Witness.CriticalSpeed> criticalSpeed(double estimate) {
    Optional<Narrow> above = confine(ShortDecimals.decimal(estimate, 9));
    double excess = above.map(w -> w.speed().doubleValue() / estimate - 1).orElse(Double.NaN);
    for (double deficit = 3 * excess; deficit < 2; deficit *= 1.7) {
      BigDecimal lo = ShortDecimals.decimal(estimate / (1 + deficit), 9);
      Optional<Leaf> leaf = below(lo);
      if (leaf.isPresent()) {
        return above.map(
            w ->
                new Witness.CriticalSpeed(
                    0, leaf.get().scale(), lo, leaf.get().probes(), w.speed(), w.probes()));
      }
    }
    return Optional.empty();
  }
}
