package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.sandwich.OwnChecks;
import org.wavecert.checks.sandwich.Residuals;
import org.wavecert.checks.sandwich.Sandwich;
import org.wavecert.checks.symbolic.Inconclusive;
import org.wavecert.checks.symbolic.Scaled;
import org.wavecert.checks.symbolic.Span;
import org.wavecert.interval.Interval;

/** Turns the place at which a proof stopped into a refutation. */
final class MissSearch {
  private static final int RESOLUTION = 32;
  private static final double[] SHARES = {
    0, 1, 0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875, 0.03, 0.06
  };

  private MissSearch() {}

  /** With as few digits as will do. */
  static Optional<Witness.Miss> near(Sandwich sandwich, Proposition check, double xi) {
    List<BigDecimal> shares =
        check.kind() == CheckKind.BARRIER_ORDER
            ? List.of()
            : worst(
                sandwich,
                sandwich.names().indexOf(check.arguments().get(0)),
                check.kind() == CheckKind.BARRIER_UPPER ? 1 : -1,
                xi);
    return IntStream.of(2, 3, 4, 6, 9, 17)
        .mapToObj(digits -> new Witness.Miss(check.id(), rounded(xi, digits), shares))
        .filter(miss -> OwnChecks.refutation(sandwich, check, miss).isPresent())
        .findFirst();
  }

  /** The profile with the least margin, one compartment at a time. */
  private static List<BigDecimal> worst(Sandwich sandwich, int k, int side, double xi) {
    List<BigDecimal> best =
        Collections.nCopies(sandwich.names().size(), side > 0 ? BigDecimal.ONE : BigDecimal.ZERO);
    Scaled least = margin(sandwich, best, k, side, xi);
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < best.size() && !least.factor().isNegative(); j++) {
        // The ends first, since most reactions are monotone in most compartments.
        for (double share : Arrays.copyOf(SHARES, pass == 0 ? 2 : SHARES.length)) {
          List<BigDecimal> shares = new ArrayList<>(best);
          shares.set(j, BigDecimal.valueOf(share).stripTrailingZeros());
          Scaled margin = margin(sandwich, shares, k, side, xi);
          Span at = sandwich.span(Interval.point(xi), RESOLUTION);
          if (!least.factor().isDefined() || at.add(margin, least.neg()).factor().mid() < 0) {
            best = shares;
            least = margin;
          }
        }
      }
    }
    return best;
  }

  private static Scaled margin(
      Sandwich sandwich, List<BigDecimal> shares, int k, int side, double xi) {
    Span at = sandwich.span(Interval.point(xi), RESOLUTION);
    return Inconclusive.attempt(
            () -> Residuals.of(sandwich, shares).orElseThrow().margin(k, side, at))
        .orElse(at.undefined());
  }

  static BigDecimal rounded(double x, int digits) {
    return new BigDecimal(x, new MathContext(digits)).stripTrailingZeros();
  }
}
