package org.wavecert.candidates.contraction;

import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;

/**
 * The weights' exponent on the right.
 *
 * @param slowest the rate at which the profile nears the state behind
 * @param columns the rate at which a column decays, relative to the weight
 */
record RatesBehind(double beta, double slowest, double columns) {
  /** As a share of λ. A slower rate is not told from the 0 of a family of equilibria. */
  static final double SLOWEST = 1e-6;

  /** Whether a state has such a rate. */
  static boolean stalls(WaveEquations equations, StateBehind behind) {
    double least = SLOWEST * equations.edge().lambda().mid();
    return new Spectrum(equations, behind.values(), f -> true).clearance(least, -2 * least)
        < 2 * least;
  }

  static RatesBehind of(WaveEquations equations, StateBehind behind) {
    double lambda = equations.edge().lambda().mid();
    Spectrum spectrum = new Spectrum(equations, behind.values(), f -> true);
    double slowest = spectrum.clearance(-SLOWEST * lambda, -3 * lambda);
    double rising =
        behind.free().isEmpty() && behind.totals().isEmpty()
            ? spectrum.clearance(-SLOWEST * lambda, slowest)
            : 0;
    // Halfway between the exponents on either side would make the columns shortest, and a small β
    // the profile.
    double beta = Math.max(0.05 * slowest, 0.4 * (slowest - rising));
    return new RatesBehind(beta, slowest, Math.min(slowest - beta, beta + rising));
  }
}
