package org.wavecert.candidates.contraction;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.interval.Interval;

/**
 * The weights' exponents on the left.
 *
 * @param free whether γ lies past a second root, whose mode is then an explicit function
 * @param slowest the rate at which the profile leaves the state ahead
 * @param columns the rate at which a column decays, relative to the weight
 * @param profile the same for what the mode leaves of the profile
 * @param own by compartment, where Θ is reducible; or else empty
 */
record RatesAhead(
    double alpha,
    double gamma,
    boolean free,
    double slowest,
    double columns,
    double profile,
    List<Own> own) {
  /** The rate at which an infected compartment decays, and its weight's exponent. */
  record Own(double decay, double gamma) {}

  RatesAhead(
      double alpha, double gamma, boolean free, double slowest, double columns, double profile) {
    this(alpha, gamma, free, slowest, columns, profile, List.of());
  }

  /** Of a compartment. */
  Own of(WaveEquations equations, int k) {
    return own.isEmpty()
        ? new Own(equations.edge().lambda().mid(), equations.system().isInfected(k) ? gamma : alpha)
        : own.get(k);
  }

  /** For equations with every root that there is. */
  static RatesAhead of(WaveEquations equations) {
    LeadingEdge edge = equations.edge();
    ReactionSystem system = equations.system();
    List<Interval> ahead = equations.setting().ahead();
    double lambda = edge.lambda().mid();
    double own =
        new Spectrum(equations, ahead, f -> !system.isInfected(f))
            .clearance(1e-5 * lambda, 2 * lambda);
    double slowest = Math.min(lambda, own);
    // On a mesh that cannot be long enough, a flatter weight hides more of what is cut off.
    double alpha =
        Math.max(0.42 * slowest, Math.min(0.55 * slowest, slowest - 25 * lambda / Extent.DEEPEST));
    boolean alone = IntStream.range(0, equations.fields()).allMatch(system::isInfected);
    double room = alone ? lambda : alpha;
    boolean free = !edge.free().isEmpty() && edge.second().mid() - lambda < room / 2;
    double base = free ? edge.second().mid() : lambda;
    double next =
        base
            + room / 100
            + new Spectrum(equations, ahead, system::isInfected)
                .clearance(base + room / 100, 2 * slowest);
    // Beside a double root the gains grow like the cube of 1/(γ − λ), which a slow rate makes
    // large.
    double share = free && slowest < 0.3 * lambda ? 0.75 : 0.5;
    double gamma = Math.min(base + share * (lambda + room - base), (base + next) / 2);
    double remainder = Math.min(lambda + slowest, next) - gamma;
    return new RatesAhead(
        alpha,
        gamma,
        free,
        slowest,
        gamma - base,
        alone ? remainder : Math.min(remainder, slowest - alpha));
  }

  /** For a steep front, which decays at the upper of two exponents between which σ is negative. */
  static RatesAhead between(WaveEquations equations, double lower, double upper) {
    ReactionSystem system = equations.system();
    double middle = lower + 0.45 * (upper - lower);
    if (IntStream.range(0, equations.fields()).allMatch(system::isInfected)) {
      double gamma = Math.max(0.15 * upper, middle);
      return new RatesAhead(
          gamma, gamma, false, upper, Math.min(upper - gamma, gamma - lower), upper - gamma);
    }
    Spectrum others =
        new Spectrum(equations, equations.setting().ahead(), f -> !system.isInfected(f));
    double slowest = Math.min(upper, others.clearance(1e-5 * upper, 2 * upper));
    // The infected's weight must part from the others', to which they add.
    double gamma = Math.max(0.55 * upper, middle);
    double alpha = Math.min(gamma, slowest) / 2;
    double profile = Math.min(upper - gamma, slowest - alpha);
    return new RatesAhead(
        alpha, gamma, false, slowest, Math.min(Math.min(profile, gamma - lower), alpha), profile);
  }

  /** Whether the longest mesh that doubles allow leaves the columns too short to be good. */
  boolean isCramped() {
    return room() < 12;
  }

  /** Whether it leaves them too short to be of any use. */
  boolean isHopeless() {
    return room() < (free ? 7 : 3);
  }

  /** That mesh, in lengths of a column's decay. */
  private double room() {
    return columns * Extent.DEEPEST / gamma;
  }

  Resisted tooLong() {
    return new Resisted(
        Obstacle.LONG_LEADING_EDGE,
        String.format(
            Locale.ROOT,
            "the leading edge is too long: its slowest rate calls for a mesh of the length %.2g, and the infected fall past the least double within %.2g",
            16 / columns,
            Extent.DEEPEST / gamma));
  }
}
