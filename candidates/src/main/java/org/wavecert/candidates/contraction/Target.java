package org.wavecert.candidates.contraction;

import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.WaveEquations;

/** The front that a search is for: one of a known speed, or a steep one. */
interface Target {
  /** Equations at one speed, with the weights' exponents that suit them. */
  record Tuning(WaveEquations equations, RatesAhead ahead) {}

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
