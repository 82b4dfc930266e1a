package org.wavecert.theories.barrier;

import java.util.Optional;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.GeneralForm.Susceptible;

/**
 * S̄ = S⁰ and S̲ = max(S⁰(1 − A e^{αξ}), floor).
 *
 * @param floor the same for every compartment, since only a model with one has a positive floor
 */
@Lemma("barriers#barriers-above-the-linear-speed")
public record SusceptibleBarriers(
    ProfileEquations frame, Interval alpha, Interval a, Interval floor) {
  /** Where S̲ reaches its floor. */
  public Interval corner(int k) {
    return Interval.ONE.sub(floor.div(frame.level(k))).div(a).log().div(alpha);
  }

  public Interval lower(int k, Interval x) {
    return frame.level(k).mul(Interval.ONE.sub(a.mul(alpha.mul(x).exp()))).max(floor);
  }

  /** (S⁰ − S̲) e^{−ωx}. α − ω is given, since it may be exactly 0. */
  Interval drop(int k, Interval x, Interval omega, Interval alphaLessOmega) {
    Interval branch = frame.level(k).mul(a).mul(alphaLessOmega.mul(x).exp());
    return branch.min(frame.level(k).sub(floor).mul(omega.mul(x).neg().exp()));
  }

  /** The equation of S at (S̲, Ī), over e^{αξ}, left of the corner. */
  Interval residual(int k, InfectedBarriers infected, Interval xi, int resolution) {
    Susceptible<Interval> s = frame.generalForm().susceptible().get(k);
    Interval linear = frame.speed().sub(s.diffusion().mul(alpha)).mul(alpha).add(s.turnover());
    Interval sum = s.level().mul(a).mul(linear);
    Interval growth = alpha.mul(xi).exp();
    Interval lower = lower(k, xi);
    for (int e : frame.infectionsOf(k)) {
      Interval scaled = infected.upperContact(e, xi, alpha, resolution);
      Interval contact = scaled.mul(growth);
      Response g = frame.response(e);
      sum =
          sum.sub(
              Piecewise.both(
                  g.perCapita(lower, contact).mul(scaled), g.range(lower, contact).div(growth)));
    }
    return sum;
  }

  /** Minus the equation of S at (S̄, I̲). No term is negative, so no verdict needs it. */
  Interval upperResidual(int k, InfectedBarriers infected, Interval xi, int resolution) {
    Interval sum = Interval.ZERO;
    for (int e : frame.infectionsOf(k)) {
      int by = frame.generalForm().infections().get(e).by();
      Interval contact =
          frame
              .histogram(frame.contact(e), Interval.ZERO, resolution)
              .convolve(xi, x -> infected.lower(by, x));
      sum = sum.add(frame.response(e).range(frame.level(k), contact));
    }
    return sum;
  }

  /** A lower bound on the equation of S right of the corner, where S̲ is constant. */
  Interval beyond(int k, Optional<Interval> cap) {
    Susceptible<Interval> s = frame.generalForm().susceptible().get(k);
    Interval sum = s.turnover().max(Interval.ZERO).mul(s.level().sub(floor));
    for (int e : frame.infectionsOf(k)) {
      sum =
          sum.sub(
              frame.response(e).range(floor, cap.orElse(Interval.of(0, Double.POSITIVE_INFINITY))));
    }
    return sum;
  }
}
