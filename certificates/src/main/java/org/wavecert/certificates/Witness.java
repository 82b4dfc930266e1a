package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.interval.Enclosure;

/**
 * Data that a search proposes and a check tests. Any values may stand here, so a check assumes
 * nothing of them, not even a list's length.
 *
 * <p>{@code digits} is the precision of the decimal arithmetic in which to check, or 0 for doubles.
 */
public sealed interface Witness {
  /** The first witness of a kind. Any further one is ignored, and so costs nothing. */
  static <W extends Witness> Optional<W> first(List<Witness> witnesses, Class<W> kind) {
    for (Witness witness : witnesses) {
      if (kind.isInstance(witness)) {
        return Optional.of(kind.cast(witness));
      }
    }
    return Optional.empty();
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
   * For a reducible Θ: the speed of each block that grows, in the order of the blocks' first rows.
   */
  record BlockSpeeds(List<CriticalSpeed> blocks) implements Witness {}

  /**
   * Two probes around λ₁ at the given speed, and none or two around λ₂. The null vector η is found
   * with its entry {@code pivot} (counted from 1) held fixed.
   */
  record Roots(int digits, List<Probe> first, List<Probe> second, int pivot) implements Witness {}

  /**
   * At this speed, the probe's exponential is a supersolution of a linear system that bounds an
   * outbreak.
   */
  record Outbreak(BigDecimal speed, Probe probe) implements Witness {}

  /** A box around the endemic state, and an approximate inverse of the Jacobian at its centre. */
  record Endemic(
      int digits, List<BigDecimal> centre, List<BigDecimal> radius, List<List<BigDecimal>> inverse)
      implements Witness {}

  /**
   * Where an infection's incidence (counted from 1) breaks a hypothesis: S and I of one point, or
   * of two with a pole between them.
   */
  record Counterexample(String check, int infection, List<BigDecimal> point) implements Witness {}

  /** Bounds on R0 and c* that hold for all parameters in the model's ranges. */
  record Region(List<Ranges.Bounds> bounds) implements Witness {}

  /** Two points of the ranges with different answers. */
  record Mixed(Ranges.Site first, Ranges.Site second) implements Witness {}

  /**
   * A quantity rises, or falls, strictly with a parameter: cells that cover the parameter's range,
   * or else two points that refute it.
   */
  record Monotone(
      Ranges.Threshold quantity,
      String parameter,
      boolean rising,
      List<Ranges.Cell> cells,
      List<Ranges.Site> counterexample)
      implements Witness {}

  /**
   * Cells that cover the ranges, to enclose λ*, the roots and the endemic state, and the
   * derivatives of some thresholds.
   */
  record Survey(List<Ranges.Threshold> slopes, List<Partitions.Piece> pieces) implements Witness {}

  /** Cells that cover the ranges, on each of which a claim is decided. */
  record Partition(List<Partitions.Piece> pieces) implements Witness {}

  /**
   * A point of the ranges that decides a claim: a fraction for each range, 0 where none is given.
   */
  record Instance(Map<String, BigDecimal> at, Partitions.Guess guess) implements Witness {}

  /** Two fractions of a model's one range, between which an equation has a solution. */
  record Bracket(BigDecimal from, BigDecimal to, Partitions.Guess guess) implements Witness {}

  /** Bounds on ρ at a claim's point, in the form of those on R0. */
  record Rho(Reproduction bounds) implements Witness {}

  /** Three increasing ξ at which a claim's compartment turns. */
  record Turn(double[] xi) implements Witness {}

  /**
   * A claim's candidate, with a column for each compartment of the tube. It is moved to ξ + shift;
   * see {@code CandidateError} for the reach.
   */
  record Samples(double[] xi, List<double[]> columns, double shift, double reach)
      implements Witness {}

  /** Increasing breakpoints that cut the line, with the number of bins for each kernel. */
  record Cover(String check, int bins, double[] breakpoints) {}

  /** A ξ at which an inequality fails. */
  record Failure(String check, int bins, BigDecimal xi) {}

  /**
   * Upper and lower solutions. {@code constants} holds those that the model does not give. {@code
   * cap} is empty or brackets the cap; at the critical speed {@code meet} brackets the ξ at which
   * the upper solution reaches it.
   */
  record Barriers(
      Map<String, BigDecimal> constants,
      List<BigDecimal> cap,
      List<BigDecimal> meet,
      List<Cover> covers,
      List<Failure> failures)
      implements Witness {}

  /**
   * For an author's own barriers: a value for each constant that is a range, and where checks fail.
   */
  record Own(Map<String, BigDecimal> constants, List<Miss> misses) implements Witness {}

  /**
   * A check fails at this ξ, with each compartment at this share of the way from its lower to its
   * upper function.
   */
  record Miss(String check, BigDecimal xi, List<BigDecimal> shares) {}

  /** A bound on ρ up to a λ, with the vector that shows it. */
  record RhoCell(BigDecimal to, BigDecimal value, List<BigDecimal> vector) {}

  /**
   * ρ over a box: upper bounds at both ends of λ and the lowest speed, and lower bounds on cells at
   * the highest.
   */
  record RhoBox(
      Enclosure lambda, Enclosure speed, int digits, List<RhoCell> upper, List<RhoCell> lower)
      implements Witness {}

  /** The B-spline coefficients of one compartment's lower and upper function. */
  record Profile(double[] lower, double[] upper) {}

  /**
   * A tube on the uniform mesh ξ = (first + k) · step, with a profile per susceptible and infected
   * compartment. Kernels are cut where their tails fall below e^−depth. The window is the cells
   * from {@code windowFrom} up to {@code windowTo}.
   */
  record Tube(
      double step, int first, int depth, int windowFrom, int windowTo, List<Profile> profiles)
      implements Witness {}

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
   * Asks for the theorems on systems that keep order.
   *
   * @param growth a few infected, by row of Θ, from which all of them grow; empty if they do not
   * @param outbreaks whether to give the speed of the outbreaks between the two states too
   */
  record Order(double[] growth, boolean outbreaks) implements Witness {}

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
