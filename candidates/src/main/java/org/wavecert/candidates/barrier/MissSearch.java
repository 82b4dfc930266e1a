package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.certificates.Proposition;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.own.OwnChecks;
import org.wavecert.theories.own.Residuals;
import org.wavecert.theories.own.Sandwich;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;

/** Turns the place at which a proof stopped into a refutation. */
final class MissSearch {
  private static final int RESOLUTION = 32;
  private static final double[] SHARES = {
    0, 1, 0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875, 0.03, 0.06
  };

  /** A cover stops at its first doubt, and the failure may lie elsewhere. */
  private static final double[] ELSEWHERE = {
    3, -3, 10, -10, 1, -1, 30, -30, 100, -100, 1000, -1000
  };

  private final Sandwich sandwich;
  private final Map<List<BigDecimal>, Residuals> profiles = new HashMap<>();

  MissSearch(Sandwich sandwich) {
    this.sandwich = sandwich;
  }

  /** For an inequality or the order, whose cover stopped at this ξ or at NaN. */
  Optional<SandwichWitness.Miss> of(Proposition check, double stop) {
    for (double xi :
        DoubleStream.concat(DoubleStream.of(stop), DoubleStream.of(ELSEWHERE))
            .filter(Double::isFinite)
            .toArray()) {
      Optional<SandwichWitness.Miss> miss = near(check, xi, xi == stop);
      if (miss.isPresent()) {
        return miss;
      }
    }
    return Optional.empty();
  }

  /** With as few digits as will do. Only the likeliest place is worth the finest kernels. */
  private Optional<SandwichWitness.Miss> near(Proposition check, double xi, boolean likely) {
    List<BigDecimal> shares = List.of();
    if (check.kind() != TheoryKind.BARRIER_ORDER) {
      int k = sandwich.names().indexOf(check.arguments().get(0));
      int side = check.kind() == TheoryKind.BARRIER_UPPER ? 1 : -1;
      shares = worst(k, side, xi);
      if (!likely && !margin(shares, k, side, xi).factor().isNegative()) {
        return Optional.empty();
      }
    }
    List<BigDecimal> profile = shares;
    return IntStream.of(2, 3, 4, 6, 9, 17)
        .mapToObj(digits -> new SandwichWitness.Miss(check.id(), rounded(xi, digits), profile))
        .distinct()
        .filter(miss -> OwnChecks.refutation(sandwich, check, miss).isPresent())
        .findFirst();
  }

  /** The profile with the least margin, one compartment at a time. */
  private List<BigDecimal> worst(int k, int side, double xi) {
    List<BigDecimal> best =
        Collections.nCopies(sandwich.names().size(), side > 0 ? BigDecimal.ONE : BigDecimal.ZERO);
    Scaled least = margin(best, k, side, xi);
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < best.size() && !least.factor().isNegative(); j++) {
        // The ends first, since most reactions are monotone in most compartments.
        for (double share : Arrays.copyOf(SHARES, pass == 0 ? 2 : SHARES.length)) {
          List<BigDecimal> shares = new ArrayList<>(best);
          shares.set(j, BigDecimal.valueOf(share).stripTrailingZeros());
          Scaled margin = margin(shares, k, side, xi);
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

  private Scaled margin(List<BigDecimal> shares, int k, int side, double xi) {
    Span at = sandwich.span(Interval.point(xi), RESOLUTION);
    return Undecided.attempt(
            () ->
                profiles
                    .computeIfAbsent(shares, key -> Residuals.of(sandwich, key).orElseThrow())
                    .margin(k, side, at))
        .orElse(at.undefined());
  }

  static BigDecimal rounded(double x, int digits) {
    return new BigDecimal(x, new MathContext(digits)).stripTrailingZeros();
  }
}
