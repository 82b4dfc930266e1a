package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;
import org.wavecert.theories.endemic.Krawczyk;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * Finds a positive constant state from a start near it, and a box around it that passes Krawczyk's
 * test.
 */
final class Equilibria<T extends Real<T>> {
  private final Floats<T> f;
  private final EnclosedSystem<T> setting;

  Equilibria(Floats<T> f) {
    this.f = f;
    setting = f.setting();
  }

  /**
   * Follows an outbreak by implicit steps that grow, and so settle even on a state that the
   * outbreak circles.
   */
  Optional<ThresholdWitness.Endemic> afterAnOutbreak() {
    T size = setting.ahead().stream().reduce(f.of(0), Real::max);
    T seed = (size.isPositive() ? size : f.of(1)).div(f.of(1000)).midpoint();
    List<T> x = Lists.map(setting.ahead(), value -> value.midpoint().max(seed));
    int n = x.size();
    double patience = 0.3;
    for (int step = 1; step <= 4000 / (4 + n / 4); step++) {
      List<T> now = x;
      Matrix<T> a = setting.jacobian(now).map(entry -> entry.midpoint().neg());
      List<T> rates = Lists.map(setting.field(now), Real::midpoint);
      double fastest =
          IntStream.range(0, n)
              .mapToDouble(i -> Math.abs(Floats.approximate(rates.get(i).div(now.get(i)))))
              .max()
              .orElseThrow();
      if (!(fastest > 0 && fastest < 1e100)) {
        break;
      }
      // No entry changes by much more than its own size in a step.
      for (int i = 0; i < n; i++) {
        a.add(i, i, f.near(fastest / patience));
      }
      List<T> change = Elimination.solve(a, rates);
      double growth =
          IntStream.range(0, n)
              .mapToDouble(
                  i -> Floats.approximate(change.get(i).mul(rates.get(i)).div(now.get(i).sqr())))
              .sum();
      patience = growth > 0 ? Math.min(1.02 * patience, 0.8) : patience / 2;
      x =
          Lists.tabulate(
              n,
              i ->
                  now.get(i).add(change.get(i)).midpoint().max(now.get(i).div(f.of(3)).midpoint()));
      Optional<ThresholdWitness.Endemic> found = step % 25 == 0 ? newton(x) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return newton(x);
  }

  Optional<ThresholdWitness.Endemic> newton(List<T> start) {
    List<T> x = start;
    for (int k = 0; k < 25; k++) {
      Optional<Matrix<T>> inverse = inverse(x);
      if (inverse.isEmpty()) {
        return Optional.empty();
      }
      List<T> step = inverse.get().times(setting.field(x));
      List<T> now = x;
      double longest = 0;
      double noise = 0;
      for (int i = 0; i < x.size(); i++) {
        Interval relative = step.get(i).div(x.get(i)).toInterval();
        longest = Math.max(longest, Math.abs(relative.mid()));
        noise = Math.max(noise, relative.width());
      }
      if (!(longest < 1e6)) {
        return Optional.empty();
      }
      if (longest <= Math.max(2 * noise, f.digits() == 0 ? 1e-15 : 1e-20)) {
        return box(x, inverse.get(), longest + noise);
      }
      T damping = f.near(Math.min(1, 0.7 / longest));
      x = Lists.tabulate(x.size(), i -> now.get(i).sub(step.get(i).mul(damping)).midpoint());
    }
    return Optional.empty();
  }

  /** Inverts the Jacobian in doubles, with unknowns relative to x and rows of size 1. */
  private Optional<Matrix<T>> inverse(List<T> x) {
    int n = x.size();
    Matrix<T> jacobian = setting.jacobian(x);
    Matrix<T> relative = Matrix.of(n, (i, j) -> jacobian.get(i, j).mul(x.get(j)).midpoint());
    List<T> rows = relative.map(Real::abs).times(Perron.ones(f, n));
    RealMatrix a = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.setEntry(i, j, Floats.approximate(relative.get(i, j).div(rows.get(i))));
      }
    }
    DecompositionSolver solver = new LUDecomposition(a, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix y = solver.getInverse();
    return Optional.of(
        Matrix.of(n, (i, j) -> f.near(y.getEntry(i, j)).mul(x.get(i)).div(rows.get(j)).midpoint()));
  }

  private Optional<ThresholdWitness.Endemic> box(List<T> x, Matrix<T> inverse, double error) {
    int n = x.size();
    List<BigDecimal> centre =
        Lists.map(x, value -> Floats.decimal(value, 17, RoundingMode.HALF_EVEN));
    List<List<BigDecimal>> y =
        Lists.tabulate(
            n,
            i ->
                Lists.tabulate(
                    n, j -> Floats.decimal(inverse.get(i, j), 17, RoundingMode.HALF_EVEN)));
    for (int k = 0; k < 3; k++) {
      T size = f.near(Math.max(3 * error, 4e-15) * (1 << (2 * k)));
      List<BigDecimal> radius =
          Lists.map(x, value -> Floats.decimal(value.mul(size), 2, RoundingMode.UP));
      ThresholdWitness.Endemic w = new ThresholdWitness.Endemic(f.digits(), centre, radius, y);
      if (Krawczyk.box(setting, w).isPresent()) {
        return Optional.of(w);
      }
    }
    return Optional.empty();
  }
}
