package org.wavecert.checks.threshold;

import java.util.Optional;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;

/** c* and λ*. */
@Decides
@Lemma("thresholds#probes")
public record LinearSpeed(Growth growth, Optional<Enclosure> speed, Optional<Enclosure> lambda) {
  public static LinearSpeed of(Growth growth, Optional<Witness.CriticalSpeed> witness) {
    if (witness.isEmpty() || !growth.hasCriticalSpeed()) {
      return new LinearSpeed(growth, Optional.empty(), Optional.empty());
    }
    Witness.CriticalSpeed w = witness.get();
    Optional<EnclosedSystem<?>> proved =
        growth.linear().precisions().at(w.digits()).filter(s -> Convexity.encloses(s, w));
    Optional<Enclosure> speed = proved.map(s -> new Enclosure(w.lo(), w.hi()));
    return new LinearSpeed(growth, speed, proved.flatMap(s -> Convexity.tangency(s, w)));
  }
}
