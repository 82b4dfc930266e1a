package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.line.SplinePieces.NODES;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** G(f − Qf), the part of Bf that the columns leave, for |f| within a weight. */
@Lemma("contraction#fine-scales")
public final class FineScales {
  private static final int POSITIONS = 16;

  /**
   * For each stretch of a cell: what each cell near it adds to the primitive of f − Qf, in steps.
   */
  private static final List<Majorant.Weighing> PRIMITIVE =
      tabulate(POSITIONS, FineScales::primitive);

  private FineScales() {}

  private static Majorant.Weighing primitive(int stretch) {
    Interval half = point(0.5);
    Interval t = Interval.of(stretch, stretch + 1.0).div(point(POSITIONS)).sub(half);
    double[] weights = new double[NODES];
    for (int n = 0; n < NODES; n++) {
      // The mass of φ beyond x is greatest at the near end.
      double x = t.add(point(n - Spline.REACH)).mig();
      Interval beyond = mass(-x);
      weights[n] = (n == Spline.REACH ? half.sub(point(2 * x).mul(half.sub(beyond))) : beyond).hi();
    }
    return new Majorant.Weighing(-Spline.REACH, weights, 0);
  }

  /** The integral of the centred B-spline up to an x ≤ 0 that has few bits. */
  private static Interval mass(double x) {
    Interval sum = Interval.ZERO;
    Interval factor = Interval.ONE.div(point(362_880));
    for (int k = 0; k < x + NODES / 2.0; k++) {
      sum = sum.add(factor.mul(point(x + NODES / 2.0 - k).pow(NODES)));
      factor = factor.mul(point(k - NODES)).div(point(k + 1.0));
    }
    return sum;
  }

  /** Bounds the primitive of f − Qf. */
  public static Majorant primitive(Cells cells, Majorant weight) {
    Majorant most = PRIMITIVE.stream().map(weight::spread).reduce(Majorant::max).orElseThrow();
    return most.times(cells.step().hi());
  }

  /**
   * Bounds G′ ∗ P, for G = (−dD² + wD + a)⁻¹. |G′| is the sum of two exponential densities, over
   * √(w² + 4ad).
   */
  public static Majorant of(WaveEquations equations, int k, double damping, Majorant primitive) {
    Interval w = equations.speed(k);
    Interval a = damping > 0 ? point(2 * damping) : Interval.UNDEFINED;
    Interval root = w.sqr().add(a.add(a).mul(equations.diffusion(k))).sqrt();
    Majorant left = primitive.smoothed(root.add(w).div(a), true);
    return left.plus(primitive.smoothed(root.sub(w).div(a), false))
        .times(Interval.ONE.div(root).hi());
  }

  /** Bounds (F′ + a) applied to such functions, by row. */
  public static List<Majorant> defect(Slopes slopes, double[] damping, List<Majorant> fine) {
    List<Majorant> others = slopes.propagate(fine);
    return tabulate(fine.size(), k -> others.get(k).plus(own(slopes, k, damping[k], fine.get(k))));
  }

  /** The part of that which a compartment adds to its own row at the same ξ. */
  public static Majorant own(Slopes slopes, int k, double damping, Majorant fine) {
    IntFunction<Taylor> damped = cell -> slopes.of(k, 0).value(cell).plus(point(damping));
    return Majorant.of(slopes.mesh().cells(), damped).times(fine);
  }
}
