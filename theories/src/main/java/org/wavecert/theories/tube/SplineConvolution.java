package org.wavecert.theories.tube;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.Spread;

/** A spline above or below the convolution of a function that is not negative. */
@Lemma("tubes#convolution-of-a-spline")
public final class SplineConvolution {

  /** How many coefficients beyond its taps a bound reads, on either side. */
  public static final int HALO = 3 * Spline.REACH;

  private final Stencil stencil;

  /** Bounds on E e^{−λZ} and on the probability, outside the pieces. */
  private final Interval tail;

  private final Interval outside;

  private SplineConvolution(Stencil stencil, Interval tail, Interval outside) {
    this.stencil = stencil;
    this.tail = tail;
    this.outside = outside;
  }

  /** The number of taps, roughly, without the work of making them. */
  public static double taps(Displacement law, double step, int depth, Interval lambda) {
    return law.at(law.bulk(depth, lambda)).width() / step + 3 * Stencil.NODES;
  }

  /** For functions that grow no faster than e^{λξ}. Empty if it would be too long. */
  public static Optional<SplineConvolution> of(
      Displacement law, double step, int depth, Interval lambda) {
    Interval range = law.bulk(depth, lambda);
    return Undecided.attempt(() -> Spread.stencil(law, range, Interval.point(step), 100_000_001))
        .map(
            stencil -> new SplineConvolution(stencil, law.tail(range, lambda), law.outside(range)));
  }

  /** The n of the first weight. */
  public int first() {
    return stencil.first();
  }

  /** The weights, in floating point. */
  public double[] weights() {
    return stencil.weights().stream().mapToDouble(Interval::mid).toArray();
  }

  /** A sum of 2n products in doubles is off by at most γ Σ|wc|, plus what underflows. */
  public static Interval gamma(int n) {
    return Interval.point((4.0 * n + 8) * Roundoff.UNIT);
  }

  /**
   * A spline above or below the convolution of a function f ≥ 0, given one on that side of f.
   *
   * @param ceiling bounds, for coefficient j, an exponential C e^{λξ} ≥ f on the cells that j
   *     touches
   * @param cap holds a constant above f, and may be unbounded
   */
  public MeshSpline bound(
      MeshSpline u, boolean above, IntFunction<Interval> ceiling, Interval cap) {
    int size = u.size();
    List<Interval> weights = stencil.weights();
    List<Interval> errors = stencil.errors();
    int taps = weights.size();
    double[] roughness = new double[size];
    Arrays.setAll(roughness, u::roughness);
    double[] rough = new double[size];
    Arrays.setAll(
        rough, j -> MeshSpline.greatest(roughness, j, 2 * Spline.REACH, 2 * Spline.REACH));
    Interval gamma = gamma(taps);
    double[] w = weights();
    double[] doubt = new double[taps];
    double[] error = new double[taps];
    for (int n = 0; n < taps; n++) {
      Interval middle = Interval.point(w[n]);
      doubt[n] = weights.get(n).sub(middle).abs().add(gamma.mul(middle.abs())).hi();
      error[n] = errors.get(n).hi();
    }
    return MeshSpline.bound(
        size,
        j -> {
          int top = j - stencil.first();
          if (top >= size || top < taps - 1) {
            return Interval.UNDEFINED;
          }
          double sum = 0;
          double radius = 0;
          for (int n = 0; n < taps; n++) {
            double c = u.coefficient(top - n);
            sum += w[n] * c;
            radius += doubt[n] * Math.abs(c) + error[n] * rough[top - n];
          }
          Interval r =
              Interval.point(radius)
                  .mul(Interval.ONE.add(gamma))
                  .add(Interval.point(Double.MIN_NORMAL));
          Interval tails =
              above && !tail.isZero()
                  ? tail.mul(ceiling.apply(j)).min(outside.mul(cap))
                  : Interval.ZERO;
          return Interval.point(sum).add(r.hull(r.neg())).add(tails);
        },
        above);
  }
}
