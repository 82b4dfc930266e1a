package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.SplinePieces;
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
      Lists.tabulate(POSITIONS, FineScales::primitive);

  private FineScales() {}

  private static Majorant.Weighing primitive(int stretch) {
    Interval t =
        Interval.of(stretch, stretch + 1.0).div(Interval.point(POSITIONS)).sub(Interval.point(0.5));
    double[] weights = new double[SplinePieces.NODES];
    Arrays.setAll(
        weights,
        n -> {
          Interval x = t.add(Interval.point(n - Spline.REACH)).abs();
          // The mass of φ beyond x is greatest at the near end.
          Interval beyond = mass(-x.lo());
          Interval half = Interval.point(0.5);
          return (n == Spline.REACH
                  ? half.sub(Interval.point(2 * x.lo()).mul(half.sub(beyond)))
                  : beyond)
              .hi();
        });
    return new Majorant.Weighing(-Spline.REACH, weights, 0);
  }

  /** The integral of the centred B-spline up to an x ≤ 0 that has few bits. */
  private static Interval mass(double x) {
    Interval sum = Interval.ZERO;
    Interval factor = Interval.ONE.div(Interval.point(362_880));
    for (int k = 0; k < x + SplinePieces.NODES / 2.0; k++) {
      sum =
          sum.add(
              factor.mul(Interval.point(x + SplinePieces.NODES / 2.0 - k).pow(SplinePieces.NODES)));
      factor = factor.mul(Interval.point(k - SplinePieces.NODES)).div(Interval.point(k + 1.0));
    }
    return sum;
  }

  /** Bounds the primitive of f − Qf. */
  public static Majorant primitive(Cells cells, Majorant weight) {
    return PRIMITIVE.stream()
        .map(weight::spread)
        .reduce(Majorant::max)
        .orElseThrow()
        .times(cells.step().hi());
  }

  /**
   * Bounds G′ ∗ P, for G = (−dD² + wD + a)⁻¹. |G′| is the sum of two exponential densities, over
   * √(w² + 4ad).
   */
  public static Majorant of(WaveEquations equations, int k, double damping, Majorant primitive) {
    Interval w = equations.speed(k);
    Interval a = damping > 0 ? Interval.point(2 * damping) : Interval.UNDEFINED;
    Interval root = w.sqr().add(a.add(a).mul(equations.diffusion(k))).sqrt();
    return primitive
        .smoothed(root.add(w).div(a), true)
        .plus(primitive.smoothed(root.sub(w).div(a), false))
        .times(Interval.ONE.div(root).hi());
  }

  /** Bounds (F′ + a) applied to such functions, by row. */
  public static List<Majorant> defect(Slopes slopes, double[] damping, List<Majorant> fine) {
    List<Majorant> others = slopes.propagate(fine);
    return Lists.tabulate(
        fine.size(), k -> others.get(k).plus(own(slopes, k, damping[k], fine.get(k))));
  }

  /** The part of that which a compartment adds to its own row at the same ξ. */
  public static Majorant own(Slopes slopes, int k, double damping, Majorant fine) {
    return Majorant.of(
            slopes.mesh().cells(),
            cell -> slopes.of(k, 0).value(cell).plus(Interval.point(damping)))
        .times(fine);
  }
}
