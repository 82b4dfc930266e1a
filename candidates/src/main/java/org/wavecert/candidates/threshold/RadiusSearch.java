package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Real;
import org.wavecert.theories.claim.RhoBounds;

/** Finds bounds on ρ, with the vectors that prove them. */
public final class RadiusSearch {
  private RadiusSearch() {}

  static <T extends Real<T>> Optional<Witness.Reproduction> reproduction(Floats<T> f) {
    SpectralRadius<T> r0 = SpectralRadius.atRest(f.setting());
    RhoBounds.Bound lo = lower(f, r0);
    return upper(f, r0)
        .map(
            hi ->
                new Witness.Reproduction(
                    f.digits(), lo.value(), lo.vector(), hi.value(), hi.vector()));
  }

  /** 0 is always a lower bound. */
  public static <T extends Real<T>> RhoBounds.Bound lower(Floats<T> f, SpectralRadius<T> rho) {
    return bound(f, rho, false).orElse(new RhoBounds.Bound(BigDecimal.ZERO, List.of()));
  }

  public static <T extends Real<T>> Optional<RhoBounds.Bound> upper(
      Floats<T> f, SpectralRadius<T> rho) {
    return rho.atMost(BigDecimal.ZERO, List.of())
        ? Optional.of(new RhoBounds.Bound(BigDecimal.ZERO, List.of()))
        : bound(f, rho, true);
  }

  private static <T extends Real<T>> Optional<RhoBounds.Bound> bound(
      Floats<T> f, SpectralRadius<T> rho, boolean above) {
    // ρ rises with every entry, so thick entries are replaced by their ends.
    UnaryOperator<T> end = above ? Real::upper : Real::lower;
    SpectralRadius<T> extreme =
        new SpectralRadius<>(rho.setting(), rho.infections().map(end), rho.transitions().map(end));
    T estimate = estimate(f, extreme);
    if (!estimate.isPositive()
        || (!above && Floats.less(estimate, f.of(Floats.LEAST.add(Floats.LEAST))))) {
      return Optional.empty();
    }
    return f.widen(
        delta -> {
          BigDecimal t = f.beyond(estimate, delta, above).max(Floats.LEAST);
          Matrix<T> pencil = extreme.pencil(f.of(t));
          Matrix<T> scaled =
              Matrix.of(
                  pencil.size(),
                  (i, j) -> pencil.get(i, j).div(extreme.transitions().get(i, i).neg()));
          List<BigDecimal> v = f.decimals(Perron.blockwise(f, scaled).vector());
          return Optional.of(new RhoBounds.Bound(t, v))
              .filter(b -> above ? rho.atMost(t, v) : rho.atLeast(t, v));
        });
  }

  /** ρ in floating point; undefined where ρ is. */
  public static <T extends Real<T>> T estimate(Floats<T> f, SpectralRadius<T> rho) {
    return nextGeneration(rho)
        .map(k -> Perron.blockwise(f, k).value())
        .orElse(f.setting().arithmetic().undefined());
  }

  /** (diag(m) − T)⁻¹N. */
  static <T extends Real<T>> Optional<Matrix<T>> nextGeneration(SpectralRadius<T> rho) {
    Elimination<T> elimination = new Elimination<>(rho.transitions().map(x -> x.midpoint().neg()));
    if (elimination.verdict() != Verdict.PROVED) {
      return Optional.empty();
    }
    int n = rho.infections().size();
    List<List<T>> columns =
        Lists.tabulate(
            n, j -> elimination.solve(Lists.tabulate(n, i -> rho.infections().get(i, j))));
    return Optional.of(Matrix.of(n, (i, j) -> columns.get(j).get(i)));
  }
}
