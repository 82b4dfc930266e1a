package org.wavecert.checks.threshold;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;

/** c* and λ*. */
@Lemma("thresholds#probes")
public final class LinearSpeed {
  private final Growth growth;
  private final Optional<Enclosure> speed;
  private final Optional<Enclosure> lambda;

  public LinearSpeed(Growth growth, Optional<Witness.CriticalSpeed> witness) {
    this(growth, witness, Optional::empty);
  }

  /** An enclosure of c* over the model's ranges, if there is one, replaces the witness's. */
  @Decides
  public LinearSpeed(
      Growth growth,
      Optional<Witness.CriticalSpeed> witness,
      Supplier<Optional<Enclosure>> overRanges) {
    this.growth = growth;
    Optional<EnclosedSystem<?>> proved =
        witness
            .filter(w -> growth.hasCriticalSpeed())
            .flatMap(
                w ->
                    growth
                        .linear()
                        .precisions()
                        .at(w.digits())
                        .filter(s -> Convexity.encloses(s, w)));
    lambda = proved.flatMap(s -> Convexity.tangency(s, witness.orElseThrow()));
    speed =
        (growth.hasCriticalSpeed() ? overRanges.get() : Optional.<Enclosure>empty())
            .or(() -> proved.flatMap(s -> witness).map(w -> new Enclosure(w.lo(), w.hi())));
  }

  public Growth growth() {
    return growth;
  }

  public Optional<Enclosure> speed() {
    return speed;
  }

  public Optional<Enclosure> lambda() {
    return lambda;
  }

  List<Check> checks() {
    return !growth.hasCriticalSpeed()
        ? List.of()
        : List.of(
            Check.open(CheckKind.ENCLOSURE_C_STAR)
                .provedIf(speed.isPresent())
                .showing(Quantity.C_STAR, speed));
  }
}
