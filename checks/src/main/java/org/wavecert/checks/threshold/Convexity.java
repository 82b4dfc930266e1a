package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.checks.matrix.CollatzWielandt;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;
import org.wavecert.interval.Scalar;

/**
 * c*, λ* and the roots λ₁ &lt; λ₂. They rest on two facts: for any positive diagonal P, σ(PΘ) has
 * the sign of σ(Θ) and is convex in λ (Kingman); and it does not rise with c.
 */
@Lemma({"thresholds#convexity", "thresholds#probes", "thresholds#the-null-vector"})
public final class Convexity {
  private Convexity() {}

  /** Proves lo ≤ c* ≤ hi. */
  public static <T extends Real<T>> boolean encloses(EnclosedSystem<T> s, Witness.CriticalSpeed w) {
    int count = w.above().size();
    return w.lo().compareTo(w.hi()) < 0
        && (count == 1 || count == 3)
        && s.sigma(w.above().get(count / 2), s.of(w.hi())).isNegative()
        && positiveEverywhere(s, s.of(w.lo()), w.scale(), w.below());
  }

  /** Proves σ(λ, c) &gt; 0 for all λ ≥ 0, from three probes a &lt; m &lt; b. */
  public static <T extends Real<T>> boolean positiveEverywhere(
      EnclosedSystem<T> s, T c, List<BigDecimal> scale, List<Probe> probes) {
    List<T> p = s.vector(scale);
    if (probes.size() != 3 || !all(p, Real::isPositive)) {
      return false;
    }
    List<T> sigma = map(probes, probe -> scaledSigma(s, c, p, probe));
    T left = s.of(probes.get(1).lambda().subtract(probes.get(0).lambda()));
    T right = s.of(probes.get(2).lambda().subtract(probes.get(1).lambda()));
    return all(margins(left, right, sigma), Real::isPositive);
  }

  /** The numbers that have to be positive for that, from m − a, b − m, and σ at the probes. */
  public static <T extends Scalar<T>> List<T> margins(T left, T right, List<T> sigma) {
    T middle = sigma.get(1);
    T riseLeft = sigma.get(0).sub(middle);
    T riseRight = sigma.get(2).sub(middle);
    // Outside [a, b] σ exceeds σ(m). On each half it lies above the other half's secant.
    T afterMiddle = middle.sub(riseLeft.mul(right).div(left));
    T beforeMiddle = middle.sub(riseRight.mul(left).div(right));
    return List.of(left, right, riseLeft, riseRight, afterMiddle, beforeMiddle);
  }

  private static <T extends Real<T>> T scaledSigma(
      EnclosedSystem<T> s, T c, List<T> p, Probe probe) {
    Matrix<T> theta = s.theta(probe, c);
    Matrix<T> scaled = Matrix.of(p.size(), (i, j) -> p.get(i).mul(theta.get(i, j)));
    return CollatzWielandt.eigenvalue(scaled, s.vector(probe.vector()));
  }

  /** Encloses λ*, given c* ≤ hi: σ(·, c*) ≥ σ(·, hi) is positive outside the outer probes. */
  public static <T extends Real<T>> Optional<Enclosure> tangency(
      EnclosedSystem<T> s, Witness.CriticalSpeed w) {
    List<Probe> p = w.above();
    Enclosure c = new Enclosure(w.hi(), w.hi());
    boolean holds =
        p.size() == 3
            && root(s, c, p.subList(0, 2), true).isPresent()
            && root(s, c, p.subList(1, 3), false).isPresent();
    return holds
        ? Optional.of(new Enclosure(p.get(0).lambda(), p.get(2).lambda()))
        : Optional.empty();
  }

  /**
   * Encloses λ₁(c), where σ falls through 0, or λ₂(c), where it rises, for every speed of an
   * enclosure.
   */
  public static <T extends Real<T>> Optional<Enclosure> root(
      EnclosedSystem<T> s, Enclosure c, List<Probe> pair, boolean falling) {
    if (pair.size() != 2 || pair.get(0).lambda().compareTo(pair.get(1).lambda()) >= 0) {
      return Optional.empty();
    }
    boolean changes =
        s.sigma(pair.get(falling ? 0 : 1), s.of(c)).isPositive()
            && s.sigma(pair.get(falling ? 1 : 0), s.of(c)).isNegative();
    return changes
        ? Optional.of(new Enclosure(pair.get(0).lambda(), pair.get(1).lambda()))
        : Optional.empty();
  }

  /**
   * Encloses η &gt; 0 with Θ(λ₁)η = 0 and largest entry 1. With one entry held at 1, the other rows
   * are a linear system whose matrix is a nonsingular M-matrix.
   */
  public static <T extends Real<T>> Optional<List<Interval>> nullVector(
      EnclosedSystem<T> s, Enclosure c, Enclosure root, int pivot) {
    int n = s.linear().size();
    if (pivot < 0 || pivot >= n) {
      return Optional.empty();
    }
    Matrix<T> theta = s.linear().theta(s.of(root), s.of(c));
    List<Integer> others = tabulate(n - 1, k -> k < pivot ? k : k + 1);
    Elimination<T> system = new Elimination<>(theta.principal(others).map(Real::neg));
    if (system.verdict() != Verdict.PROVED) {
      return Optional.empty();
    }
    List<T> eta = system.solve(map(others, i -> theta.get(i, pivot)));
    eta.add(pivot, s.of(1));
    T largest = eta.stream().reduce(Real::max).orElseThrow();
    return Optional.of(map(eta, entry -> entry.div(largest).toInterval()));
  }
}
