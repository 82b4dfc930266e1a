package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.all;

import java.math.BigDecimal;
import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.CollatzWielandt;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * Bounds on ρ(λ, c), the spectral radius of (diag(m) − T)⁻¹N. Where diag(m) − T is a nonsingular
 * M-matrix, ρ − t has the sign of σ(N/t + T − diag(m)).
 */
@Lemma("thresholds#spectral-radius")
public record SpectralRadius<T extends Real<T>>(
    EnclosedSystem<T> setting, Matrix<T> infections, Matrix<T> transitions) {

  /** R0 = ρ(0, 0). */
  public static <T extends Real<T>> SpectralRadius<T> atRest(EnclosedSystem<T> s) {
    return new SpectralRadius<>(s, s.linear().infectionsAtRest(), s.linear().generator());
  }

  /** Proves ρ ≥ t wherever ρ is defined. */
  public boolean atLeast(BigDecimal t, List<BigDecimal> v) {
    return t.signum() == 0 || (t.signum() > 0 && sigma(setting.of(t), v).isPositive());
  }

  /** Proves ρ ≤ t; for t &gt; 0, also that ρ is defined. */
  public boolean atMost(BigDecimal t, List<BigDecimal> v) {
    return t.signum() == 0 ? vanishes() : t.signum() > 0 && sigma(setting.of(t), v).isNegative();
  }

  /** N/t + T − diag(m). */
  public Matrix<T> pencil(T t) {
    return Matrix.of(
        infections.size(), (i, j) -> infections.get(i, j).div(t).add(transitions.get(i, j)));
  }

  private T sigma(T t, List<BigDecimal> v) {
    return CollatzWielandt.blockwise(pencil(t), setting.vector(v));
  }

  /** ρ = 0 when no chain of infections returns to where it began. */
  private boolean vanishes() {
    return all(
        Blocks.of(pencil(setting.of(1))),
        block -> all(infections.principal(block).entries(), Real::isZero));
  }

  public static <T extends Real<T>> boolean encloses(EnclosedSystem<T> s, Witness.Reproduction w) {
    SpectralRadius<T> r0 = atRest(s);
    return r0.atLeast(w.lo(), w.loVector()) && r0.atMost(w.hi(), w.hiVector());
  }
}
