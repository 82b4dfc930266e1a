package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wavecert.interval.Interval;

/** The left side of a wave equation at one ξ, with the size of the terms that cancel in it. */
public record Residual(Big value, Big error) {
  /** A profile for each compartment, the susceptible ones first. */
  public interface Profiles {
    Big at(int compartment, Big xi);
  }

  /**
   * Evaluates a compartment's equation term by term, with differences for the derivatives.
   *
   * @param rough the same profiles to 12 digits or better, for quadrature
   */
  public static Residual of(
      WaveEquations equations,
      Convolution convolution,
      int k,
      Profiles exact,
      Profiles rough,
      Big xi) {
    int m = equations.susceptible.size();
    Big h = Big.of(1e-12);
    Big here = exact.at(k, xi);
    Big right = exact.at(k, xi.add(h));
    Big left = exact.at(k, xi.sub(h));
    Big diffusion =
        k < m
            ? equations.susceptible.get(k).diffusion()
            : equations.infected.get(k - m).diffusion();
    List<Big> terms = new ArrayList<>();
    terms.add(diffusion.mul(right.sub(here).sub(here.sub(left))).div(h.sqr()));
    terms.add(convolution.speed().mul(left.sub(right)).div(h.add(h)));
    if (k < m) {
      terms.add(
          equations
              .susceptible
              .get(k)
              .turnover()
              .mul(equations.susceptible.get(k).level().sub(here)));
    } else {
      terms.add(equations.infected.get(k - m).loss().mul(here).neg());
      for (int j = 0; j < equations.infected.size(); j++) {
        terms.add(equations.gain[k - m][j].mul(exact.at(m + j, xi)));
      }
    }
    Big error = terms.stream().map(Big::abs).reduce(here, Big::add).mul(Big.of(1e-18));
    for (WaveEquations.Route e : equations.routes) {
      if (k == e.of() || k == m + e.into()) {
        boolean closed =
            Convolution.isExact(e.contact()) && (k < m || Convolution.isExact(e.latency()));
        Profiles u = closed ? exact : rough;
        UnaryOperator<Big> incidence =
            x ->
                e.g()
                    .apply(
                        u.at(e.of(), x), convolution.of(e.contact(), y -> u.at(m + e.by(), y), x));
        Big term =
            k < m
                ? incidence.apply(xi).neg()
                : e.survival().mul(convolution.of(e.latency(), incidence, xi));
        terms.add(term);
        error = error.add(term.abs().mul(Big.of(closed ? 1e-18 : 1e-7)));
      }
    }
    return new Residual(terms.stream().reduce(Big.ZERO, Big::add), error);
  }

  public Residual over(Big scale) {
    return new Residual(value.div(scale), error.div(scale.abs()));
  }

  public Interval interval() {
    return Interval.of(value.sub(error).value()).hull(Interval.of(value.add(error).value()));
  }
}
