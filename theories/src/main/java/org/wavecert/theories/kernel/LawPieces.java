package org.wavecert.theories.kernel;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.checks.spline.Stencil.Piece;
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

  /** A gamma density may be singular at 0, so its first piece ends here. */
  private static final double HEAD = 1.0 / (1L << 50);

  private static final int MAX_PIECES = 1 << 18;

  /** Pieces of t no wider than {@code width} says, with so many moments each. */
  public static LawPieces of(
      Displacement law, Interval range, DoubleUnaryOperator width, int count) {
    if (law.kind() == Displacement.Kind.POINT || law.scale().isZero()) {
      List<Interval> moments = tabulate(count, j -> j == 0 ? Interval.ONE : Interval.ZERO);
      return new LawPieces(List.of(new Piece(law.offset(), Interval.ZERO, moments)));
    }
    List<Piece> pieces = new ArrayList<>();
    double from = range.lo();
    if (law.kind() == Displacement.Kind.GAMMA && from == 0) {
      from = HEAD;
      Interval mass = law.head(point(HEAD));
      List<Interval> moments = tabulate(count, j -> j == 0 ? mass : mass.mul(Interval.of(-1, 1)));
      pieces.add(new Piece(law.at(point(HEAD / 2)), law.scale().mul(point(HEAD / 2)), moments));
    }
    while (from < range.hi()) {
      double step = Math.min(width.applyAsDouble(from), smooth(law, from));
      double to = Math.min(range.hi(), from + step);
      require(to > from && pieces.size() < MAX_PIECES, "a kernel needs too many pieces");
      pieces.add(piece(law, from, to, count));
      from = to;
    }
    Interval total =
        pieces.stream().map(p -> p.moments().get(0)).reduce(Interval.ZERO, Interval::add);
    Interval factor = Interval.ONE.sub(law.outside(range)).div(total);
    require(factor.isBounded() && from == range.hi(), "a kernel's mass is not enclosed");
    return new LawPieces(
        map(pieces, p -> new Piece(p.centre(), p.half(), map(p.moments(), factor::mul))));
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
    Interval half = point(to).sub(point(from)).mul(point(0.5));
    Interval centre = point(from).add(half);
    Series taylor = law.density(Series.variable(centre, half, ORDER - 1));
    Interval rest =
        law.density(Series.variable(Interval.of(from, to), half, ORDER)).coefficient(ORDER);
    List<Interval> moments = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      // ∫ sⁿ over [−1, 1] is 2/(n + 1) or 0; the remainder is bounded by ∫ |s|ⁿ.
      Interval sum = rest.hull(rest.neg()).div(point(j + ORDER + 1.0));
      for (int k = ORDER - 1; k >= 0; k--) {
        if ((j + k) % 2 == 0) {
          sum = sum.add(taylor.coefficient(k).div(point(j + k + 1.0)));
        }
      }
      moments.add(sum.mul(half.add(half)));
    }
    return new Piece(law.at(centre), law.scale().mul(half), moments);
  }
}
