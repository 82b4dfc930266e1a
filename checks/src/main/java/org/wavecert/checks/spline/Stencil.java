package org.wavecert.checks.spline;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * The bulk of a law on a uniform mesh. On each piece, u(ξ − z) is interpolated in z at eight mesh
 * points. That turns E u(ξ − Z) into Σ wₙ u(ξ − nh), up to a multiple of h⁸u⁽⁸⁾ and the tails.
 *
 * @param first the n of the first weight
 * @param errors by a piece's base node: its mass times the interpolation's error constant
 */
@Lemma("tubes#convolution-of-a-spline")
public record Stencil(int first, List<Interval> weights, List<Interval> errors, List<Mass> masses) {
  public static final int NODES = Spline.DEGREE;
  public static final int BEFORE = NODES / 2 - 1;
  private static final int MAX_TAPS = 100_000;

  /** A piece's mass, and the least and the greatest whole number of cells around its Z. */
  public record Mass(Interval mass, int from, int to) {}

  /** Z = centre + half · s with |s| ≤ 1 on the piece; moment j is E[sʲ; the piece]. */
  public record Piece(Interval centre, Interval half, List<Interval> moments) {
    public Interval span() {
      return centre.add(half.mul(Interval.of(-1, 1)));
    }
  }

  /** For pieces that cover a range of Z. They are asked for only if that is not too long. */
  public static Stencil of(Interval range, Interval h, int longest, Supplier<List<Piece>> pieces) {
    Interval span = range.div(h);
    require(span.mag() < longest && span.width() <= MAX_TAPS, "a kernel is too long for the mesh");
    List<Interval> weights = tabulate((int) span.width() + NODES + 4, n -> Interval.ZERO);
    int first = (int) Math.floor(span.lo()) - BEFORE - 1;
    Stencil stencil = new Stencil(first, weights, new ArrayList<>(weights), new ArrayList<>());
    pieces.get().forEach(piece -> stencil.add(piece, h));
    return stencil;
  }

  private void add(Piece piece, Interval h) {
    Interval centre = piece.centre().div(h);
    int base = (int) Math.floor(centre.mid());
    Interval offset = piece.span().div(h).sub(point(base));
    int start = base - BEFORE - first;
    boolean inside = start >= 0 && start + NODES <= weights.size();
    require(inside && Interval.of(-BEFORE, BEFORE + 1).contains(offset), "a kernel is too vague");
    Interval mass = piece.moments().get(0);
    Interval error = mass;
    for (int n = 0; n < NODES; n++) {
      error = error.mul(offset.sub(point(n - BEFORE))).div(point(n + 1.0));
      Series lagrange = Series.constant(Interval.ONE, NODES - 1);
      for (int other = 0; other < NODES; other++) {
        if (other != n) {
          Interval from = centre.sub(point(base - BEFORE + other));
          Series factor = Series.variable(from, piece.half().div(h), NODES - 1);
          lagrange = lagrange.mul(factor.scale(Interval.ONE.div(point(n - other))));
        }
      }
      for (int j = 0; j < NODES; j++) {
        Interval term = lagrange.coefficient(j).mul(piece.moments().get(j));
        weights.set(start + n, weights.get(start + n).add(term));
      }
    }
    errors.set(start + BEFORE, errors.get(start + BEFORE).add(error.abs()));
    masses.add(
        new Mass(mass, base + (int) Math.floor(offset.lo()), base + (int) Math.ceil(offset.hi())));
  }
}
