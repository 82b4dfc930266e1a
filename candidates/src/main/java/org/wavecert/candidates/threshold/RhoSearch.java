package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.ahead.NextGeneration;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.RhoBounds;

/** Encloses ρ(λ, c) at a point or over a box. */
public final class RhoSearch {

  private static final double TOLERANCE = 1e-7;

  /**
   * @param defined whether ρ is defined on all of the box: diag(m) − T is a nonsingular M-matrix
   */
  public record Result(Verdict defined, Optional<RhoBounds> rho) {}

  private record Piece(BigDecimal from, RhoBounds.Cell cell) {}

  private RhoSearch() {}

  private static boolean isPoint(Enclosure x) {
    return x.lo().compareTo(x.hi()) == 0;
  }

  /** Neither λ nor c may be negative. */
  public static Result enclose(Model model, Enclosure lambda, Enclosure c) {
    Precisions precisions = Settings.of(model, false);
    Verdict defined = RhoBounds.defined(precisions, lambda, c);
    LinearHypotheses linear = Settings.linear(precisions);
    if (defined != Verdict.PROVED) {
      return new Result(defined, Optional.empty());
    }
    boolean point = isPoint(lambda) && isPoint(c);
    return new Result(
        defined,
        ThresholdSearch.escalate(
            precisions,
            0,
            f -> enclose(linear, f, lambda, c),
            rho ->
                !point || rho.value().hi().signum() == 0 || rho.value().relativeWidth() <= 5e-13));
  }

  private static <T extends Real<T>> Optional<RhoBounds> enclose(
      LinearHypotheses linear, Floats<T> f, Enclosure lambda, Enclosure c) {
    Optional<RhoBounds.Bound> left = RadiusSearch.upper(f, at(f, lambda.lo(), lambda.lo(), c.lo()));
    Optional<RhoBounds.Bound> right =
        RadiusSearch.upper(f, at(f, lambda.hi(), lambda.hi(), c.lo()));
    if (left.isEmpty() || right.isEmpty()) {
      return Optional.empty();
    }
    // Split the cell with the least bound until that is close to a value that ρ takes.
    PriorityQueue<Piece> open =
        new PriorityQueue<>(Comparator.comparing(p -> p.cell().bound().value()));
    open.add(piece(f, lambda.lo(), lambda.hi(), c.hi()));
    int n = f.setting().linear().size();
    int cells =
        Math.max(16, RhoBounds.MAX_CELLS / (1 + n * n * n / 200) / (f.digits() == 0 ? 1 : 30));
    while (open.size() < cells && !isPoint(lambda)) {
      Piece worst = open.element();
      BigDecimal middle = worst.from().add(worst.cell().to()).divide(BigDecimal.valueOf(2));
      double there = piece(f, middle, middle, c.hi()).cell().bound().value().doubleValue();
      if (there * (1 - TOLERANCE) <= worst.cell().bound().value().doubleValue()) {
        break;
      }
      open.remove();
      open.add(piece(f, worst.from(), middle, c.hi()));
      open.add(piece(f, middle, worst.cell().to(), c.hi()));
    }
    List<RhoBounds.Cell> cover =
        open.stream().sorted(Comparator.comparing(Piece::from)).map(Piece::cell).toList();
    return RhoBounds.of(linear, f.digits(), lambda, c, List.of(left.get(), right.get()), cover);
  }

  private static <T extends Real<T>> Piece piece(
      Floats<T> f, BigDecimal from, BigDecimal to, BigDecimal c) {
    return new Piece(from, new RhoBounds.Cell(to, RadiusSearch.lower(f, at(f, from, to, c))));
  }

  private static <T extends Real<T>> SpectralRadius<T> at(
      Floats<T> f, BigDecimal from, BigDecimal to, BigDecimal c) {
    return NextGeneration.at(f.setting(), f.of(from).hull(f.of(to)), f.of(c));
  }
}
