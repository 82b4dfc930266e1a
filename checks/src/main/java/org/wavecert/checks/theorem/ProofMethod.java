package org.wavecert.checks.theorem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.barrier.Envelope;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.interval.Enclosure;

/** A way to a wave, or to its absence. */
public interface ProofMethod {
  /**
   * The checks that a method made, the theorems that they serve, and what it enclosed on the way.
   *
   * @param wave present only if every check that it rests on is proved
   */
  record Evidence(
      List<Check> checks,
      List<Theorem> theorems,
      Map<Quantity, Enclosure> quantities,
      Optional<Envelope> envelope,
      Optional<EnclosedWave> wave) {
    static final Evidence NONE = of(List.of(), List.of());

    static Evidence of(List<Check> checks, List<Theorem> theorems) {
      return new Evidence(checks, theorems, Map.of(), Optional.empty(), Optional.empty());
    }
  }

  /** A method that has nothing to say of the case gives no evidence. */
  Evidence examine(Thresholds thresholds, List<Witness> witnesses);
}
