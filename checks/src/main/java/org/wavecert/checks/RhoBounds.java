package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** ρ(λ, c) over a box. It is log-convex in λ and falls with c, so its maximum is at a corner. */
public final class RhoBounds {
  /** A bound on ρ, with the vector that shows it. */
  public record Bound(BigDecimal value, List<BigDecimal> vector) {}

  /** A lower bound from the previous cell's end up to this λ, at the highest speed. */
  public record Cell(BigDecimal to, Bound bound) {}

  private RhoBounds() {}

  /** {@code left} and {@code right} are upper bounds at the ends of λ, at the lowest speed. */
  public static <T extends Real<T>> Optional<Enclosure> enclose(
      Setting<T> s, Enclosure lambda, Enclosure c, Bound left, Bound right, List<Cell> cells) {
    if (!Standing.signs(s).proved()
        || !Standing.definedBeside(s)
        || cells.isEmpty()
        || !below(s, lambda.lo(), c.lo(), left)
        || !below(s, lambda.hi(), c.lo(), right)) {
      return Optional.empty();
    }
    BigDecimal hi = left.value().max(right.value());
    BigDecimal lo = hi;
    BigDecimal from = lambda.lo();
    for (Cell cell : cells) {
      SpectralRadius<T> rho = SpectralRadius.at(s, s.of(from).hull(s.of(cell.to())), s.of(c.hi()));
      if (!rho.atLeast(cell.bound().value(), cell.bound().vector())) {
        return Optional.empty();
      }
      lo = lo.min(cell.bound().value());
      from = cell.to();
    }
    return from.compareTo(lambda.hi()) >= 0 ? Optional.of(new Enclosure(lo, hi)) : Optional.empty();
  }

  private static <T extends Real<T>> boolean below(
      Setting<T> s, BigDecimal lambda, BigDecimal c, Bound bound) {
    SpectralRadius<T> rho = SpectralRadius.at(s, s.of(lambda), s.of(c));
    return rho.defined() == Verdict.PROVED && rho.atMost(bound.value(), bound.vector());
  }
}
