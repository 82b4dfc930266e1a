package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.Reproduction;
import org.wavecert.interval.Enclosure;

/** The witnesses that only a claim gives a meaning. */
public interface ClaimWitness {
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

  /** A bound on ρ up to a λ, with the vector that shows it. */
  record RhoCell(BigDecimal to, BigDecimal value, List<BigDecimal> vector) {}

  /**
   * ρ over a box: upper bounds at both ends of λ and the lowest speed, and lower bounds on cells at
   * the highest.
   */
  record RhoBox(
      Enclosure lambda, Enclosure speed, int digits, List<RhoCell> upper, List<RhoCell> lower)
      implements Witness {}
}
