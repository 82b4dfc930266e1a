package org.wavecert.checks.spline;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.kernel.LawPieces;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * A convolution on a uniform mesh. On each piece of the law, u(ξ − z) is interpolated in z at eight
 * mesh points. That turns E u(ξ − Z) into Σ wₙ u(ξ − nh), up to a multiple of h⁸u⁽⁸⁾ and the tails.
 */
@Lemma("tubes#convolution-of-a-spline")
public final class SplineConvolution {
  private static final int NODES = Spline.DEGREE;
  private static final int BEFORE = NODES / 2 - 1;
  private static final int MAX_TAPS = 100_000;

  /** How many coefficients beyond its taps a bound reads, on either side. */
  public static final int HALO = 3 * Spline.REACH;

  private final int first;
  private final Interval[] weights;

  /** By a piece's base node: its mass times the interpolation's error constant. */
  private final Interval[] errors;

  /** Bounds on E e^{−λZ} and on the probability, outside the pieces. */
  private final Interval tail;

  private final Interval outside;

  private SplineConvolution(int first, int taps, Interval tail, Interval outside) {
    this.outside = outside;
    this.first = first;
    this.tail = tail;
    weights = new Interval[taps];
    errors = new Interval[taps];
    Arrays.fill(weights, Interval.ZERO);
    Arrays.fill(errors, Interval.ZERO);
  }

  /** The number of taps, roughly, without the work of making them. */
  public static double taps(Displacement law, double step, int depth, Interval lambda) {
    return law.at(law.bulk(depth, lambda)).width() / step + 3 * NODES;
  }

  /** For functions that grow no faster than e^{λξ}. Empty if it would be too long. */
  public static Optional<SplineConvolution> of(
      Displacement law, double step, int depth, Interval lambda) {
    Interval h = Interval.point(step);
    Interval range = law.bulk(depth, lambda);
    Interval span = law.at(range).div(h);
    if (!span.isBounded() || span.width() > MAX_TAPS || span.mag() > 1e8) {
      return Optional.empty();
    }
    SplineConvolution stencil =
        new SplineConvolution(
            (int) Math.floor(span.lo()) - BEFORE - 1,
            (int) span.width() + NODES + 4,
            law.tail(range, lambda),
            law.outside(range));
    return LawPieces.of(law, range, t -> step / 2 / law.scale().mag(), NODES)
        .filter(q -> q.pieces().stream().allMatch(piece -> stencil.add(piece, h)))
        .map(q -> stencil);
  }

  private boolean add(LawPieces.Piece piece, Interval h) {
    Interval centre = piece.centre().div(h);
    int base = (int) Math.floor(centre.mid());
    Interval offset = piece.span().div(h).sub(Interval.point(base));
    int start = base - BEFORE - first;
    if (!Interval.of(-BEFORE, BEFORE + 1).contains(offset)
        || start < 0
        || start + NODES > weights.length) {
      return false;
    }
    Interval error = piece.moments().get(0);
    for (int n = 0; n < NODES; n++) {
      error = error.mul(offset.sub(Interval.point(n - BEFORE))).div(Interval.point(n + 1.0));
      Series lagrange = Series.constant(Interval.ONE, NODES - 1);
      for (int other = 0; other < NODES; other++) {
        if (other != n) {
          Interval from = centre.sub(Interval.point(base - BEFORE + other));
          Series factor = Series.variable(from, piece.half().div(h), NODES - 1);
          lagrange = lagrange.mul(factor.scale(Interval.ONE.div(Interval.point(n - other))));
        }
      }
      for (int j = 0; j < NODES; j++) {
        weights[start + n] =
            weights[start + n].add(lagrange.coefficient(j).mul(piece.moments().get(j)));
      }
    }
    errors[start + BEFORE] = errors[start + BEFORE].add(error.abs());
    return true;
  }

  /** The n of the first weight. */
  public int first() {
    return first;
  }

  /** The weights, in floating point. */
  public double[] weights() {
    return Arrays.stream(weights).mapToDouble(Interval::mid).toArray();
  }

  /** A sum of 2n products in doubles is off by at most γ Σ|wc|, plus what underflows. */
  static Interval gamma(int n) {
    return Interval.point((2.0 * n + 4) * 0x1p-52);
  }

  /**
   * A spline above or below the convolution of a function f ≥ 0, given one on that side of f.
   *
   * @param ceiling bounds, for coefficient j, an exponential C e^{λξ} ≥ f on the cells that j
   *     touches
   * @param cap holds a constant above f, and may be unbounded
   */
  public Spline bound(Spline u, boolean above, IntFunction<Interval> ceiling, Interval cap) {
    int size = u.size();
    int taps = weights.length;
    double[] roughness = new double[size];
    Arrays.setAll(roughness, u::roughness);
    double[] rough = new double[size];
    Arrays.setAll(rough, j -> Spline.greatest(roughness, j, 2 * Spline.REACH, 2 * Spline.REACH));
    Interval gamma = gamma(taps);
    double[] w = weights();
    double[] doubt = new double[taps];
    double[] error = new double[taps];
    for (int n = 0; n < taps; n++) {
      Interval middle = Interval.point(w[n]);
      doubt[n] = weights[n].sub(middle).abs().add(gamma.mul(middle.abs())).hi();
      error[n] = errors[n].hi();
    }
    return Spline.bound(
        size,
        j -> {
          int top = j - first;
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
