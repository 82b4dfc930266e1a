package org.wavecert.checks.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.kernel.LawPieces;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/**
 * The bulk of a law on a uniform mesh. On each piece, u(ξ − z) is interpolated in z at eight mesh
 * points. That turns E u(ξ − Z) into Σ wₙ u(ξ − nh), up to a multiple of h⁸u⁽⁸⁾ and the tails.
 */
@Lemma("tubes#convolution-of-a-spline")
public final class Stencil {
  public static final int NODES = Spline.DEGREE;
  public static final int BEFORE = NODES / 2 - 1;
  private static final int MAX_TAPS = 100_000;

  /** A piece's mass, and the least and the greatest whole number of cells around its Z. */
  public record Mass(Interval mass, int from, int to) {}

  private final int first;
  private final Interval[] weights;
  private final Interval[] errors;
  private final List<Mass> masses = new ArrayList<>();

  private Stencil(int first, int taps) {
    this.first = first;
    weights = new Interval[taps];
    errors = new Interval[taps];
    Arrays.fill(weights, Interval.ZERO);
    Arrays.fill(errors, Interval.ZERO);
  }

  /** For the law's t in a range. Empty if it would be too long. */
  public static Optional<Stencil> of(Displacement law, Interval range, Interval h) {
    Interval span = law.at(range).div(h);
    if (!span.isBounded() || span.width() > MAX_TAPS || span.mag() > 1e8) {
      return Optional.empty();
    }
    Stencil stencil =
        new Stencil((int) Math.floor(span.lo()) - BEFORE - 1, (int) span.width() + NODES + 4);
    return LawPieces.of(law, range, t -> h.lo() / 2 / law.scale().mag(), NODES)
        .filter(q -> q.pieces().stream().allMatch(piece -> stencil.add(piece, h)))
        .map(q -> stencil);
  }

  private boolean add(LawPieces.Piece piece, Interval h) {
    Interval centre = piece.centre().div(h);
    int base = (int) Math.floor(centre.mid());
    Interval offset = piece.span().div(h).sub(Interval.point(base));
    int start = base - BEFORE - first;
    if (!Interval.of(-BEFORE, BEFORE + 1).contains(offset)
        || start < 0
        || start + NODES > weights.length) {
      return false;
    }
    Interval error = piece.moments().get(0);
    for (int n = 0; n < NODES; n++) {
      error = error.mul(offset.sub(Interval.point(n - BEFORE))).div(Interval.point(n + 1.0));
      Series lagrange = Series.constant(Interval.ONE, NODES - 1);
      for (int other = 0; other < NODES; other++) {
        if (other != n) {
          Interval from = centre.sub(Interval.point(base - BEFORE + other));
          Series factor = Series.variable(from, piece.half().div(h), NODES - 1);
          lagrange = lagrange.mul(factor.scale(Interval.ONE.div(Interval.point(n - other))));
        }
      }
      for (int j = 0; j < NODES; j++) {
        weights[start + n] =
            weights[start + n].add(lagrange.coefficient(j).mul(piece.moments().get(j)));
      }
    }
    errors[start + BEFORE] = errors[start + BEFORE].add(error.abs());
    masses.add(
        new Mass(
            piece.moments().get(0),
            base + (int) Math.floor(offset.lo()),
            base + (int) Math.ceil(offset.hi())));
    return true;
  }

  /** The n of the first weight. */
  public int first() {
    return first;
  }

  public List<Interval> weights() {
    return List.of(weights);
  }

  /** By a piece's base node: its mass times the interpolation's error constant. */
  public List<Interval> errors() {
    return List.of(errors);
  }

  public List<Mass> masses() {
    return Collections.unmodifiableList(masses);
  }
}
