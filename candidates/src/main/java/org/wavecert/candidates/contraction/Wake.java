package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.AtRest;

/** Finds the equilibrium that a simulated wake tends to. */
final class Wake {
  private Wake() {}

  /** Relaxes a state by implicit steps that grow. What dies out becomes exactly 0. */
  static Optional<StateBehind> from(WaveEquations equations, double[] start, double[] sizes) {
    EnclosedSystem<Interval> s = equations.setting();
    int n = start.length;
    double[] x = start.clone();
    Arrays.setAll(x, k -> Math.max(x[k], 1e-12 * sizes[k]));
    double rate = Math.max(Double.MIN_NORMAL, jacobian(s, x, sizes).getNorm());
    for (int step = 0; step < 400; step++) {
      RealVector change = step(s, x, sizes, rate * Math.max(1e-7, StrictMath.pow(0.92, step)));
      Arrays.setAll(x, k -> Math.max(x[k] + change.getEntry(k) * sizes[k], x[k] / 4));
    }
    Arrays.setAll(x, k -> x[k] < 1e-13 * sizes[k] ? 0 : x[k]);
    if (!IntStream.range(0, n).allMatch(k -> Double.isFinite(x[k]))) {
      return Optional.empty();
    }
    // A round state such as 1 is then enclosed exactly, and so is a slope that vanishes there.
    double[] round = Arrays.stream(x).map(entry -> Balance.significant(entry, 12)).toArray();
    return AtRest.near(s, s.field(points(round)).stream().allMatch(Interval::isZero) ? round : x)
        .or(() -> ConservedTotals.behind(equations, x));
  }

  private static RealVector step(
      EnclosedSystem<Interval> s, double[] x, double[] sizes, double inertia) {
    List<Interval> rates = s.field(points(x));
    RealVector scaled =
        new ArrayRealVector(
            IntStream.range(0, x.length).mapToDouble(k -> rates.get(k).mid() / sizes[k]).toArray());
    DecompositionSolver solver =
        new LUDecomposition(
                MatrixUtils.createRealIdentityMatrix(x.length)
                    .scalarMultiply(inertia)
                    .subtract(jacobian(s, x, sizes)),
                Double.MIN_NORMAL)
            .getSolver();
    return solver.isNonSingular() ? solver.solve(scaled) : scaled.mapMultiply(0);
  }

  private static RealMatrix jacobian(EnclosedSystem<Interval> s, double[] x, double[] sizes) {
    Matrix<Interval> slopes = s.jacobian(points(x));
    RealMatrix a = MatrixUtils.createRealMatrix(x.length, x.length);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        a.setEntry(i, j, slopes.get(i, j).mid() * sizes[j] / sizes[i]);
      }
    }
    return a;
  }

  private static List<Interval> points(double[] x) {
    return Arrays.stream(x).mapToObj(Interval::point).toList();
  }
}
