package org.wavecert.candidates.contraction;

import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.WaveEquations;

/** The front that a search is for: one of a known speed, or a steep one. */
interface Target {
  /** Equations at one speed, with the weights' exponents that suit them. */
  record Tuning(WaveEquations equations, RatesAhead ahead) {}

  /** The rate at which a front passes. */
  static double rate(WaveEquations equations) {
    double lambda = equations.edge().lambda().mid();
    return lambda
        * (equations.edge().isSteep()
            ? IntStream.range(0, equations.size())
                .filter(equations.system()::isInfected)
                .mapToDouble(k -> equations.speed(k).mag() + lambda * equations.diffusion(k).mid())
                .reduce(0, Math::max)
            : equations.edge().speed().mid());
  }

  /** A simulated front, whose wake is about so long; 0 for a first look. */
  FirstGuess guess(double wake);

  /** For the speed that Newton's method has come to. */
  Tuning tuned(WaveEquations equations);

  /**
   * The witness around a profile, with what its problem needs. {@code coarse} is that profile on
   * the coarse mesh.
   */
  Witness.WholeLine witness(Witness.WholeLine tube, Draft coarse, double speed);

  /** The later blocks of a reducible Θ, with these amplitudes. */
  default List<Witness.Invader> invaders(List<Double> amplitudes) {
    return List.of();
  }

  /** With the slack, if it has one, for a speed that the residual can move by so much. */
  default Witness.WholeLine slackened(Witness.WholeLine thin, double doubt) {
    return thin;
  }
}
