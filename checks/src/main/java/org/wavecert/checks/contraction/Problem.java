package org.wavecert.checks.contraction;

import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * What a contraction solves: Φ(U) = 0, less a multiple of a given function for each scalar unknown.
 * Left as it is, it asks for a wave of a known speed, with its leading edge.
 */
@Lemma("contraction#the-contraction-theorem")
public interface Problem {
  WaveEquations equations();

  /** A compartment's part in the modes of the profile. */
  default LeadingEdge.Mode mode(int k, Witness.Ansatz ansatz) {
    return equations().mode(k, ansatz.amplitude(), ansatz.multiple());
  }

  default StateBehind behind(double[] guess) {
    return StateBehind.near(equations().setting(), guess, newton -> newton);
  }

  /** For each scalar unknown, what a unit of it adds to each row. */
  default List<List<Field>> loads(LineMesh coarse, StateBehind behind) {
    return List.of();
  }

  /** Bounds the weighted norm of the rows at the profile. */
  default double residual(Contraction c) {
    return c.norm(c.fine().residual(c.profile()));
  }

  /**
   * Holds the shift that puts the wave in its standard place. Here the leading mode then has the
   * amplitude 1.
   */
  default Interval origin(Witness.Ansatz ansatz, BoundedCompartment first) {
    return point(ansatz.amplitude()).log().div(equations().edge().lambda());
  }

  /**
   * Whether some infected that do not diffuse have no zero, given that nothing is negative and that
   * some compartments are positive.
   */
  default boolean arePositive(List<Integer> rest, Set<Integer> positive, Replay replay) {
    return false;
  }
}
