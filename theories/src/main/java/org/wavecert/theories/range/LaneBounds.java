package org.wavecert.theories.range;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.verdict.Lemma;

/**
 * The inequalities of {@link SpectralRadius} and {@link Convexity}, at many points at once. Each
 * method returns the least of the numbers that have to be positive.
 */
@Lemma({"thresholds#collatzwielandt", "thresholds#spectral-radius", "thresholds#probes"})
public record LaneBounds(Linearisation<Lanes> linear) {
  /** A λ, and a vector near that of σ there. */
  public record Probe(Lanes lambda, List<Lanes> vector) {}

  /** The diagonal of P, three probes in order at the lower bound, and one at the upper. */
  public record Probes(List<Lanes> scale, Probe left, Probe middle, Probe right, Probe above) {}

  /** Positive where 0 &lt; lo ≤ R0 &lt; hi, given that there is an R0. */
  public Lanes reproduction(Lanes lo, List<Lanes> loVector, Lanes hi, List<Lanes> hiVector) {
    List<Lanes> positive = new ArrayList<>(List.of(lo, hi));
    positive.addAll(loVector);
    positive.addAll(hiVector);
    positive.addAll(pencil(lo, loVector));
    positive.addAll(Lists.map(pencil(hi, hiVector), Lanes::neg));
    return least(positive);
  }

  /** Nv + tVv at rest. For v &gt; 0, σ(N/t + V) has a sign that all its entries share. */
  private List<Lanes> pencil(Lanes t, List<Lanes> v) {
    List<Lanes> fresh = linear.infectionsAtRest().times(v);
    List<Lanes> rest = linear.generator().times(v);
    return Lists.tabulate(linear.size(), i -> fresh.get(i).add(t.mul(rest.get(i))));
  }

  /** Positive where 0 &lt; lo ≤ c* &lt; hi, given that there is a c*. */
  public Lanes speed(Lanes lo, Lanes hi, Probes w) {
    List<Probe> below = List.of(w.left(), w.middle(), w.right());
    List<Lanes> positive = new ArrayList<>(List.of(lo, hi));
    positive.addAll(w.scale());
    for (Probe probe : List.of(w.left(), w.middle(), w.right(), w.above())) {
      positive.add(probe.lambda());
      positive.addAll(probe.vector());
    }
    positive.addAll(
        Convexity.margins(
            w.middle().lambda().sub(w.left().lambda()),
            w.right().lambda().sub(w.middle().lambda()),
            Lists.map(below, probe -> sigma(probe, lo, w.scale()))));
    positive.addAll(Lists.map(image(w.above(), hi), Lanes::neg));
    return least(positive);
  }

  /** Encloses σ(PΘ) where the vector is positive. */
  private Lanes sigma(Probe probe, Lanes c, List<Lanes> scale) {
    List<Lanes> image = image(probe, c);
    return Lists.tabulate(
            linear.size(), i -> image.get(i).mul(scale.get(i)).div(probe.vector().get(i)))
        .stream()
        .reduce(Lanes::hull)
        .orElseThrow();
  }

  private List<Lanes> image(Probe probe, Lanes c) {
    return linear.theta(probe.lambda(), c).times(probe.vector());
  }

  private static Lanes least(List<Lanes> numbers) {
    return numbers.stream().reduce(Lanes::min).orElseThrow();
  }
}
