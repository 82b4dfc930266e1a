package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.CriticalSpeed;
import org.wavecert.certificates.Witness.Probe;

/** The witnesses of the theories on blocks, outbreaks, the endemic state and order. */
public interface ThresholdWitness {
  /**
   * For a reducible Θ: the speed of each block that grows, in the order of the blocks' first rows.
   */
  record BlockSpeeds(List<CriticalSpeed> blocks) implements Witness {}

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
   * Asks for the theorems on systems that keep order.
   *
   * @param growth a few infected, by row of Θ, from which all of them grow; empty if they do not
   * @param outbreaks whether to give the speed of the outbreaks between the two states too
   */
  record Order(double[] growth, boolean outbreaks) implements Witness {}
}
