package org.wavecert.checks.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * The bulk of a law cut into pieces, with enclosed moments. On each piece the density is a Taylor
 * polynomial with its remainder; dividing by the total spares erf and Γ.
 */
@Lemma("barriers#kernels-in-bins")
public record LawPieces(List<Piece> pieces) {
  private static final int ORDER = 14;
  private static final double HEAD = 0x1p-50;
  private static final int MAX_PIECES = 1 << 18;

  /** Z = centre + half · s with |s| ≤ 1 on the piece; moment j is E[sʲ; the piece]. */
  public record Piece(Interval centre, Interval half, List<Interval> moments) {
    public Interval span() {
      return centre.add(half.mul(Interval.of(-1, 1)));
    }
  }

  /** Pieces of t no wider than {@code width} says, with so many moments each. Empty on failure. */
  public static Optional<LawPieces> of(
      Displacement law, Interval range, DoubleUnaryOperator width, int count) {
    if (law.kind() == Displacement.Kind.POINT || law.scale().isZero()) {
      List<Interval> moments = Lists.tabulate(count, j -> j == 0 ? Interval.ONE : Interval.ZERO);
      return Optional.of(new LawPieces(List.of(new Piece(law.offset(), Interval.ZERO, moments))));
    }
    List<Piece> pieces = new ArrayList<>();
    double from = range.lo();
    if (law.kind() == Displacement.Kind.GAMMA && from == 0) {
      from = HEAD;
      Interval mass = law.head(Interval.point(HEAD));
      Interval half = Interval.point(HEAD / 2);
      List<Interval> moments =
          Lists.tabulate(count, j -> j == 0 ? mass : mass.mul(Interval.of(-1, 1)));
      pieces.add(new Piece(law.at(half), law.scale().mul(half), moments));
    }
    while (from < range.hi()) {
      double to =
          Math.min(range.hi(), from + Math.min(width.applyAsDouble(from), smooth(law, from)));
      if (!(to > from) || pieces.size() >= MAX_PIECES) {
        return Optional.empty();
      }
      pieces.add(piece(law, from, to, count));
      from = to;
    }
    Interval total = Interval.ZERO;
    for (Piece piece : pieces) {
      total = total.add(piece.moments().get(0));
    }
    Interval factor = Interval.ONE.sub(law.outside(range)).div(total);
    return factor.isBounded() && from == range.hi()
        ? Optional.of(
            new LawPieces(
                Lists.map(
                    pieces,
                    p -> new Piece(p.centre(), p.half(), Lists.map(p.moments(), factor::mul)))))
        : Optional.empty();
  }

  /** A width over which the Taylor series converges quickly. Only the sharpness depends on it. */
  private static double smooth(Displacement law, double t) {
    double a = law.shape().mag();
    return switch (law.kind()) {
      case POINT, UNIFORM -> 0.5 / (0.5 + a);
      case GAUSSIAN -> 1 / (4 + Math.abs(t));
      case GAMMA -> Math.min(t / (8 + 4 * Math.sqrt(a)), 0.5 / Math.abs((a - 1) / t - 1));
    };
  }

  private static Piece piece(Displacement law, double from, double to, int count) {
    Interval half = Interval.point(to).sub(Interval.point(from)).mul(Interval.point(0.5));
    Interval centre = Interval.point(from).add(half);
    Series taylor = law.density(Series.variable(centre, half, ORDER - 1));
    Interval rest =
        law.density(Series.variable(Interval.of(from, to), half, ORDER)).coefficient(ORDER);
    List<Interval> moments = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      // ∫ sⁿ over [−1, 1] is 2/(n + 1) or 0; the remainder is bounded by ∫ |s|ⁿ.
      Interval sum = rest.hull(rest.neg()).div(Interval.point(j + ORDER + 1.0));
      for (int k = ORDER - 1; k >= 0; k--) {
        if ((j + k) % 2 == 0) {
          sum = sum.add(taylor.coefficient(k).div(Interval.point(j + k + 1.0)));
        }
      }
      moments.add(sum.mul(half.add(half)));
    }
    return new Piece(law.at(centre), law.scale().mul(half), moments);
  }
}
