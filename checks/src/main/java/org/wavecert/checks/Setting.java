package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.wavecert.certificates.Instance;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;

/** A model in one arithmetic. The threshold lemmas are written once, against this. */
public record Setting<T extends Real<T>>(Instance<T> instance, Linearisation<T> linear) {
  public static <T extends Real<T>> Setting<T> of(Model model, Arithmetic<T> arithmetic) {
    Instance<T> instance = Instance.of(model, arithmetic);
    return new Setting<>(instance, new Linearisation<>(model, instance));
  }

  public T of(long value) {
    return instance.arithmetic().of(value);
  }

  public T of(BigDecimal value) {
    return instance.arithmetic().of(value);
  }

  public T undefined() {
    return instance.arithmetic().of(Rational.UNDEFINED);
  }

  /** A witness's vector. With the wrong length it is undefined, and so proves nothing. */
  public List<T> vector(List<BigDecimal> entries) {
    int n = linear.size();
    // Any positive vector serves, so the nearest thin one does.
    return entries.size() == n
        ? Lists.map(entries, entry -> of(entry).midpoint())
        : Collections.nCopies(n, undefined());
  }

  /** Θ at a probe's λ; undefined for λ &lt; 0, where the transforms' formulas need not hold. */
  public Matrix<T> theta(Probe probe, T c) {
    return linear.theta(probe.lambda().signum() < 0 ? undefined() : of(probe.lambda()), c);
  }

  /** Encloses σ(λ, c), the largest real eigenvalue of Θ. */
  public T sigma(Probe probe, T c) {
    return CollatzWielandt.eigenvalue(theta(probe, c), vector(probe.vector()));
  }
}
