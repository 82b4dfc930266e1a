package org.wavecert.checks.threshold;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.system.Lanes;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.verdict.Lemma;

/**
 * The inequalities of {@link SpectralRadius} and {@link Convexity}, at many points at once. Each
 * method returns the least of the numbers that have to be positive. The model must have an R0, and
 * for {@link #speed} a c*.
 */
@Lemma({"thresholds#collatzwielandt", "thresholds#spectral-radius", "thresholds#probes"})
public record LaneBounds(Linearisation<Lanes> linear) {
  /** A λ, and a vector near that of σ there. */
  public record Probes(Lanes lambda, List<Lanes> vector) {}

  /** Positive where 0 &lt; t ≤ R0, or else where R0 &lt; t. */
  public Lanes reproduction(Lanes t, List<Lanes> vector, boolean atLeast) {
    List<Lanes> fresh = linear.infectionsAtRest().times(vector);
    List<Lanes> rest = linear.generator().times(vector);
    Lanes least = t;
    // For v > 0, σ(N/t + V) has the sign that all entries of Nv + tVv share.
    for (int i = 0; i < linear.size(); i++) {
      Lanes row = fresh.get(i).add(t.mul(rest.get(i)));
      least = least.min(vector.get(i)).min(atLeast ? row : row.neg());
    }
    return least;
  }

  /** Positive where lo ≤ c* ≤ hi, from three probes a &lt; m &lt; b at lo and one at hi. */
  public Lanes speed(Lanes lo, Lanes hi, List<Lanes> scale, List<Probes> below, Probes above) {
    Probes a = below.get(0);
    Probes m = below.get(1);
    Probes b = below.get(2);
    Lanes left = m.lambda().sub(a.lambda());
    Lanes right = b.lambda().sub(m.lambda());
    Lanes middle = sigma(m, lo, scale);
    Lanes riseLeft = sigma(a, lo, scale).sub(middle);
    Lanes riseRight = sigma(b, lo, scale).sub(middle);
    List<Lanes> positive =
        new ArrayList<>(
            List.of(
                a.lambda(),
                left,
                right,
                riseLeft,
                riseRight,
                middle.mul(left).sub(riseLeft.mul(right)),
                middle.mul(right).sub(riseRight.mul(left)),
                above.lambda(),
                sigma(above, hi, scale).neg()));
    positive.addAll(scale);
    List.of(a, m, b, above).forEach(probe -> positive.addAll(probe.vector()));
    return positive.stream().reduce(Lanes::min).orElseThrow();
  }

  /** Encloses σ(PΘ) where the vector is positive. */
  private Lanes sigma(Probes probe, Lanes c, List<Lanes> scale) {
    List<Lanes> image = linear.theta(probe.lambda(), c).times(probe.vector());
    return Lists.tabulate(
            linear.size(), i -> image.get(i).mul(scale.get(i)).div(probe.vector().get(i)))
        .stream()
        .reduce(Lanes::hull)
        .orElseThrow();
  }
}
