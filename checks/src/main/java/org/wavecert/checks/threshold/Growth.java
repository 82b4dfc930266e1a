package org.wavecert.checks.threshold;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/**
 * R0, and whether a small introduction grows: the side of 0 on which σ(0, 0) lies, which is the
 * side of 1 on which R0 does.
 */
@Lemma({"thresholds#spectral-radius", "thresholds#ties"})
public final class Growth {
  private static final Enclosure ONE = new Enclosure(BigDecimal.ONE, BigDecimal.ONE);

  private final LinearHypotheses linear;
  private final Optional<Enclosure> r0;
  private final Set<Side> sides;

  public Growth(LinearHypotheses linear, Optional<Witness.Reproduction> witness) {
    this(linear, witness, Optional::empty);
  }

  /** An enclosure over the model's ranges, if there is one, replaces the witness's. */
  @Decides
  public Growth(
      LinearHypotheses linear,
      Optional<Witness.Reproduction> witness,
      Supplier<Optional<Enclosure>> overRanges) {
    this.linear = linear;
    Precisions precisions = linear.precisions();
    Optional<Enclosure> value =
        !linear.definesR0()
            ? Optional.empty()
            : overRanges
                .get()
                .or(
                    () ->
                        witness
                            .filter(
                                w ->
                                    precisions
                                        .at(w.digits())
                                        .filter(s -> SpectralRadius.encloses(s, w))
                                        .isPresent())
                            .map(w -> new Enclosure(w.lo(), w.hi())));
    Set<Side> possible = value.map(x -> Side.of(x, ONE)).orElse(Side.ANY);
    if (linear.definesR0()) {
      sides =
          possible.size() > 1
              ? Ties.side(precisions.exact()).map(Set::of).orElse(possible)
              : possible;
    } else {
      List<Integer> rows = Lists.tabulate(precisions.model().system().infected().size(), i -> i);
      sides =
          linear.definesGrowth()
              ? Ties.side(precisions, rows).map(Set::of).orElse(Side.ANY)
              : Side.ANY;
    }
    r0 = Side.AT.isSure(sides) && linear.definesR0() ? Optional.of(ONE) : value;
  }

  public LinearHypotheses linear() {
    return linear;
  }

  public Optional<Enclosure> r0() {
    return r0;
  }

  public Set<Side> sides() {
    return Collections.unmodifiableSet(sides);
  }

  /** Whether c* is proved to exist. */
  public boolean hasCriticalSpeed() {
    return linear.definesSpeed() && Side.ABOVE.isSure(sides);
  }

  /** The second states whichever case holds, so that R0 &lt; 1 is an answer and refutes nothing. */
  List<Check> checks() {
    if (!linear.definesR0()) {
      return linear.definesGrowth()
          ? List.of(
              Check.open(CheckKind.THRESHOLD_GROWTH, Side.symbol(sides))
                  .by("the pivots of −Θ(0, 0)")
                  .provedIf(sides.size() == 1))
          : List.of();
    }
    return List.of(
        Check.open(CheckKind.ENCLOSURE_R0).provedIf(r0.isPresent()).showing(Quantity.R0, r0),
        Check.open(CheckKind.THRESHOLD_R0, Side.symbol(sides))
            .provedIf(sides.size() == 1 || !sides.contains(Side.ABOVE))
            .showing(Quantity.R0, r0));
  }
}
