package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Context;
import org.wavecert.checks.RhoBounds;
import org.wavecert.checks.Setting;
import org.wavecert.checks.SpectralRadius;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** Encloses ρ(λ, c) at a point or over a box. */
public final class RhoSearch {
  private static final int MAX_CELLS = 3000;
  private static final double TOLERANCE = 1e-7;

  /**
   * @param defined whether ρ is defined on all of the box: diag(m) − T is a nonsingular M-matrix
   */
  public record Result(Verdict defined, Optional<Enclosure> rho) {}

  private record Piece(BigDecimal from, RhoBounds.Cell cell) {}

  private RhoSearch() {}

  private static boolean isPoint(Enclosure x) {
    return x.lo().compareTo(x.hi()) == 0;
  }

  /** Neither λ nor c may be negative. */
  public static Result enclose(Model model, Enclosure lambda, Enclosure c) {
    Context context = new Context(model, false);
    Verdict defined = Verdict.PROVED;
    for (BigDecimal end : List.of(lambda.lo(), lambda.hi())) {
      Verdict here =
          context
              .first(s -> Optional.of(defined(s, end, c.lo())).filter(v -> v != Verdict.UNDECIDED))
              .orElse(Verdict.UNDECIDED);
      defined = defined == Verdict.REFUTED || here == Verdict.PROVED ? defined : here;
    }
    if (defined != Verdict.PROVED) {
      return new Result(defined, Optional.empty());
    }
    boolean point = isPoint(lambda) && isPoint(c);
    return new Result(
        defined,
        ThresholdSearch.escalate(
            context,
            0,
            f -> enclose(f, lambda, c),
            rho -> !point || rho.hi().signum() == 0 || rho.relativeWidth() <= 5e-13));
  }

  private static <T extends Real<T>> Verdict defined(
      Setting<T> s, BigDecimal lambda, BigDecimal c) {
    return SpectralRadius.at(s, s.of(lambda), s.of(c)).defined();
  }

  private static <T extends Real<T>> Optional<Enclosure> enclose(
      Floats<T> f, Enclosure lambda, Enclosure c) {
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
    int cells = Math.max(16, MAX_CELLS / (1 + n * n * n / 200) / (f.digits() == 0 ? 1 : 30));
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
    return RhoBounds.enclose(f.setting(), lambda, c, left.get(), right.get(), cover);
  }

  private static <T extends Real<T>> Piece piece(
      Floats<T> f, BigDecimal from, BigDecimal to, BigDecimal c) {
    return new Piece(from, new RhoBounds.Cell(to, RadiusSearch.lower(f, at(f, from, to, c))));
  }

  private static <T extends Real<T>> SpectralRadius<T> at(
      Floats<T> f, BigDecimal from, BigDecimal to, BigDecimal c) {
    return SpectralRadius.at(f.setting(), f.of(from).hull(f.of(to)), f.of(c));
  }
}
