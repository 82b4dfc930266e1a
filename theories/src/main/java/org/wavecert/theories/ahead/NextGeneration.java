package org.wavecert.theories.ahead;

import org.wavecert.certificates.Verdict;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/** ρ away from λ = c = 0, where it is R0. */
@Lemma("thresholds#spectral-radius")
public final class NextGeneration {
  private NextGeneration() {}

  /** For every point of λ and of c, which must not be negative. */
  public static <T extends Real<T>> SpectralRadius<T> at(EnclosedSystem<T> s, T lambda, T c) {
    T l = lambda.isNonNegative() && c.isNonNegative() ? lambda : s.arithmetic().undefined();
    return new SpectralRadius<>(s, s.linear().infections(l, c), s.linear().transitions(l, c));
  }

  public static <T extends Real<T>> Verdict defined(SpectralRadius<T> rho) {
    return new Elimination<>(rho.transitions().map(Real::neg)).verdict();
  }
}
