package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Data that a search proposes and a check tests. Any values may stand here, so a check assumes
 * nothing of them, not even a list's length.
 *
 * <p>{@code digits} is the precision of the decimal arithmetic in which to check, or 0 for doubles.
 */
public interface Witness {
  /** The first witness of a kind. Any further one is ignored, and so costs nothing. */
  static <W extends Witness> Optional<W> first(List<Witness> witnesses, Class<W> kind) {
    return witnesses.stream().filter(kind::isInstance).findFirst().map(kind::cast);
  }

  /** A λ, with a positive vector that bounds the largest eigenvalue of Θ there. */
  record Probe(BigDecimal lambda, List<BigDecimal> vector) {}

  /** lo ≤ R0 ≤ hi, each by its vector. */
  record Reproduction(
      int digits,
      BigDecimal lo,
      List<BigDecimal> loVector,
      BigDecimal hi,
      List<BigDecimal> hiVector)
      implements Witness {}

  /**
   * lo ≤ c* ≤ hi. {@code scale} multiplies the rows of Θ. {@code below} is three probes around the
   * minimum of σ(·, lo). {@code above} is one with σ(·, hi) &lt; 0, or, to enclose λ* too, that one
   * between two with σ(·, hi) &gt; 0.
   */
  record CriticalSpeed(
      int digits,
      List<BigDecimal> scale,
      BigDecimal lo,
      List<Probe> below,
      BigDecimal hi,
      List<Probe> above)
      implements Witness {}

  /**
   * Two probes around λ₁ at the given speed, and none or two around λ₂. The null vector η is found
   * with its entry {@code pivot} (counted from 1) held fixed.
   */
  record Roots(int digits, List<Probe> first, List<Probe> second, int pivot) implements Witness {}

  /**
   * An approximate wave: the leading edge's mode times {@code amplitude}, its free mode times
   * {@code multiple}, and B-spline coefficients for each compartment. Their mesh divides each of
   * {@code before} + {@code after} cells of width {@code refinement} · {@code step}, but the
   * outermost two.
   *
   * @param invaders the growing blocks of a reducible Θ, but for the one that has those modes
   * @param behind near the state behind, with its zeros exact
   * @param totals which pick that state, if it is not isolated
   */
  record Ansatz(
      double step,
      int refinement,
      int before,
      int after,
      double amplitude,
      double multiple,
      List<Invader> invaders,
      double[] behind,
      List<Total> totals,
      List<double[]> coefficients) {}

  /** The block that has a row of Θ, counted from 1, with its own root and its mode's amplitude. */
  record Invader(int row, Roots roots, double amplitude) {}

  /**
   * A conserved total, with a weight for each field. Its pivot is a compartment, counted from 1.
   */
  record Total(int pivot, List<BigDecimal> weights) {}

  /**
   * Each compartment's weight on each cell. Beyond them it falls at the rate γ (infected) or α to
   * the left, and β to the right.
   *
   * @param rates for each compartment, one from α to γ in place of those; or else empty
   */
  record Weights(double alpha, double beta, double gamma, double[] rates, List<double[]> values) {}

  /**
   * The layout of an approximate inverse. The cells from {@code from} up to {@code to} have columns
   * of their own, and the others a translate of one that reaches so many cells each way.
   *
   * @param damping each compartment's a in (−dD² + wD + a)⁻¹
   */
  record Inverse(double[] damping, int from, int to, int leftReach, int rightReach) {}

  /**
   * What a front of unknown speed has in place of a leading edge.
   *
   * @param slack the true speed is to be within this of {@code speed}
   * @param load for each row, B-spline coefficients on the coarse mesh of a function near ∂Φ/∂c
   * @param kappa with {@code eta}, which has an entry for each row of Θ: ηe^{κξ} is to be a strict
   *     supersolution ahead
   */
  record Steep(double speed, double slack, List<double[]> load, double kappa, double[] eta) {}

  /**
   * A tube on the whole line, for the contraction argument. It is {@code steep}, or its leading
   * edge comes from {@code roots} or, at c*, from {@code critical}.
   *
   * @param radii for each compartment in units of its weight, then for each explicit function and
   *     each total, and last for a steep front's scalar
   * @param window the two ends of the stretch that is tabulated
   */
  record WholeLine(
      Optional<Roots> roots,
      Optional<CriticalSpeed> critical,
      Optional<Steep> steep,
      Ansatz ansatz,
      Weights weights,
      Inverse inverse,
      double[] radii,
      List<BigDecimal> window)
      implements Witness {
    public WholeLine withRadii(double[] other) {
      return new WholeLine(roots, critical, steep, ansatz, weights, inverse, other, window);
    }
  }
}
