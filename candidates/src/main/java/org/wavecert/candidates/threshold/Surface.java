package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.List;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.interval.Real;

/** σ(PΘ(λ, c)) in floating point, for an irreducible Θ. Each vector seeds the next evaluation. */
public final class Surface<T extends Real<T>> {
  private final Floats<T> f;
  private final List<T> losses;
  private final BigDecimal offset;
  private List<T> guess;
  private int evaluations;

  public Surface(Floats<T> f) {
    this(f, BigDecimal.ZERO);
  }

  /** The search works in log c, so where a drift may make c* negative its speeds are c + offset. */
  Surface(Floats<T> f, BigDecimal offset) {
    this.f = f;
    this.offset = offset;
    int n = f.setting().linear().size();
    Matrix<T> local = f.setting().linear().local().copy();
    losses = Lists.tabulate(n, i -> local.get(i, i).abs().midpoint());
    guess = Perron.ones(f, n);
  }

  Floats<T> floats() {
    return f;
  }

  /** Whether the evaluations so far have cost all that a search for the minimum may. */
  boolean exhausted() {
    int n = losses.size();
    return evaluations * (200.0 + n) * n * n * StrictMath.pow(f.digits() / 19.0 + 8, 2) > 1e9;
  }

  /** P = 1/(r + cλ). Where σ = 0 it makes each row's gains, and its losses, add up to 1. */
  public List<T> scale(T lambda, T c) {
    return Lists.map(losses, r -> f.of(1).div(r.add(lambda.mul(c))).midpoint());
  }

  Matrix<T> scaled(T lambda, T c, List<T> scale) {
    Matrix<T> theta =
        f.setting().linear().theta(lambda, offset.signum() == 0 ? c : c.sub(f.of(offset)));
    return Matrix.of(theta.size(), (i, j) -> theta.get(i, j).mul(scale.get(i)));
  }

  Perron<T> perron(T lambda, T c, List<T> scale) {
    evaluations++;
    Perron<T> perron = Perron.of(f, scaled(lambda, c, scale), guess);
    // A vector from far off the surface σ = 0 is a worse seed than none.
    if (Floats.less(perron.value().abs(), f.of(1).div(f.of(2)))) {
      guess = perron.vector();
    }
    return perron;
  }

  T sigma(T lambda, T c, List<T> scale) {
    return perron(lambda, c, scale).value();
  }

  /** With the scale of its own point, which keeps the sign and makes it exceed −1. */
  T sigma(T lambda, T c) {
    return sigma(lambda, c, scale(lambda, c));
  }

  /** σ up to 1 and its logarithm beyond, so that a root finder is not misled by its size. */
  T gentle(T lambda, T c) {
    T sigma = sigma(lambda, c).midpoint();
    return Floats.less(f.of(1), sigma) ? sigma.log().add(f.of(1)) : sigma;
  }

  public Probe probe(T lambda, T c, List<T> scale) {
    BigDecimal at = f.decimal(lambda);
    return new Probe(at, f.decimals(perron(f.of(at), c, scale).vector()));
  }
}
