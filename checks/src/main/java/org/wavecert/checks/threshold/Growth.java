package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.tabulate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;

/**
 * R0, and whether a small introduction grows.
 *
 * @param sides of 0 on which σ(0, 0) may lie, which are the sides of 1 on which R0 may
 */
@Decides
@Lemma({"thresholds#spectral-radius", "thresholds#ties"})
public record Growth(LinearHypotheses linear, Optional<Enclosure> r0, Set<Side> sides) {
  private static final Enclosure ONE = new Enclosure(BigDecimal.ONE, BigDecimal.ONE);

  public static Growth of(LinearHypotheses linear, Optional<Witness.Reproduction> witness) {
    Precisions precisions = linear.precisions();
    Predicate<Witness.Reproduction> holds =
        w -> precisions.at(w.digits()).filter(s -> SpectralRadius.encloses(s, w)).isPresent();
    return within(linear, () -> witness.filter(holds).map(w -> new Enclosure(w.lo(), w.hi())));
  }

  /** From an enclosure of R0, which is asked for only if R0 is defined. */
  @Decides
  public static Growth within(LinearHypotheses linear, Supplier<Optional<Enclosure>> r0) {
    Precisions precisions = linear.precisions();
    if (!linear.definesR0()) {
      List<Integer> rows = tabulate(precisions.model().system().infected().size(), i -> i);
      Optional<Side> side =
          linear.definesGrowth() ? Pivots.side(precisions, rows) : Optional.empty();
      return new Growth(linear, Optional.empty(), side.map(Set::of).orElse(Side.ANY));
    }
    Optional<Enclosure> value = r0.get();
    Set<Side> possible = value.map(x -> Side.of(x, ONE)).orElse(Side.ANY);
    Set<Side> sides =
        possible.size() > 1
            ? precisions.means.tie(precisions::exact).map(Set::of).orElse(possible)
            : possible;
    return new Growth(linear, Side.AT.isSure(sides) ? Optional.of(ONE) : value, sides);
  }

  /** Whether c* is proved to exist. */
  public boolean hasCriticalSpeed() {
    return linear.definesSpeed() && Side.ABOVE.isSure(sides);
  }

  /**
   * A comparison states whichever case holds, so that R0 &lt; 1 is an answer and refutes nothing.
   */
  List<Check> checks() {
    if (!linear.definesR0()) {
      Check side =
          Check.open(CoreKind.THRESHOLD_GROWTH, Side.symbol(sides)).by("the pivots of −Θ(0, 0)");
      return linear.definesGrowth() ? List.of(side.provedIf(sides.size() == 1)) : List.of();
    }
    Check side = Check.open(CoreKind.THRESHOLD_R0, Side.symbol(sides)).showing(Quantity.R0, r0);
    return List.of(
        Check.open(CoreKind.ENCLOSURE_R0).provedIf(r0.isPresent()).showing(Quantity.R0, r0),
        side.provedIf(sides.size() == 1 || !sides.contains(Side.ABOVE)));
  }
}
