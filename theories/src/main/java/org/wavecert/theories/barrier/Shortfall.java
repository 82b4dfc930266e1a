package org.wavecert.theories.barrier;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * What an infection loses to its nonlinearity: L∗[N·J − g(S, J)] with J = C∗I, over e^{(κ+ω)ξ}. I
 * decays at least like e^{κx} and N − g/J like e^{ωx}, so each factor is bounded on the whole line.
 *
 * @param susceptible S̲; empty for S = S⁰
 */
@Lemma("barriers#barriers-above-the-linear-speed")
record Shortfall(
    ProfileEquations frame,
    Optional<SusceptibleBarriers> susceptible,
    Interval kappa,
    Interval omega,
    Interval alphaLessOmega) {

  /** {@code scaled} is I e^{−κx}; {@code knee} is any point, best where I stops growing. */
  Interval of(int e, UnaryOperator<Interval> scaled, Interval knee, Interval xi, int resolution) {
    int k = frame.generalForm().infections().get(e).of();
    Histogram contact = frame.histogram(frame.contact(e), kappa, resolution);
    UnaryOperator<Interval> loss =
        x -> {
          Interval j = contact.convolve(x, scaled);
          return j.mul(
              frame
                  .response(e)
                  .shortfall(
                      susceptible.map(s -> s.lower(k, x)).orElse(frame.level(k)),
                      j.mul(kappa.mul(x).exp()),
                      omega.mul(x).neg().exp(),
                      susceptible
                          .map(s -> s.drop(k, x, omega, alphaLessOmega))
                          .orElse(Interval.ZERO),
                      j.mul(kappa.sub(omega).mul(x).exp())));
        };
    // Taylor's bound is finite on the left of this point, and N e^{−ωx} on its right.
    Interval pivot =
        susceptible
            .map(s -> knee.min(s.corner(k).sub(Interval.ONE.div(s.alpha()))))
            .orElse(knee)
            .lower();
    return frame
        .histogram(frame.latency(e), kappa.add(omega), resolution)
        .convolve(xi, x -> Piecewise.split(x, pivot, loss, loss));
  }
}
