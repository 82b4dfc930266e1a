package org.wavecert.theories.kernel;

import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.checks.line.Majorant.product;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Summand;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** A summand of a kernel on a mesh, with a bound on the tails of its law. */
@Lemma({"enclosures#kernels-on-the-whole-line", "enclosures#majorants"})
public record Spread(Displacement law) implements Summand {

  public static List<Summand> of(Kernel<Interval> kernel, Interval c) {
    return map(Displacement.of(kernel, c), Spread::new);
  }

  /** For the law's t in a range. */
  public static Stencil stencil(Displacement law, Interval range, Interval h, int longest) {
    return Stencil.of(
        law.at(range),
        h,
        longest,
        () ->
            LawPieces.of(law, range, t -> h.lo() / 2 / law.scale().mag(), Stencil.NODES).pieces());
  }

  /** The transform may have a pole past the rate, so the tails keep no faster decay. */
  @Override
  public Parts on(Cells cells, double rate, int depth, int longest) {
    Interval range =
        law.bulk(depth, point(rate))
            .hull(law.bulk(depth, point(-cells.beta())))
            .hull(law.bulk(depth));
    return new Parts(
        stencil(law, range, cells.step(), longest),
        m -> convolved(m, rate, sigma -> law.tail(range, point(sigma)).hi()));
  }

  /**
   * Bounds the convolution with a part of a law, given bounds on that part's E e^{−σZ}. The
   * function lies below a multiple of e^{σξ} on the whole line, for σ = left, or a lesser rate, and
   * for σ = −right.
   */
  public static Majorant convolved(Majorant m, double rate, DoubleUnaryOperator transform) {
    Cells cells = m.cells();
    double left = Math.min(m.left(), rate);
    if (m.isZero() || transform.applyAsDouble(0) == 0) {
      return Majorant.zero(cells);
    }
    if (!(left >= -m.right())) {
      return new Majorant(cells, doubles(cells.size(), i -> Double.NaN), 0, 0);
    }
    double[] rising = exponential(m, left, transform.applyAsDouble(left));
    double[] falling = exponential(m, -m.right(), transform.applyAsDouble(-m.right()));
    // Beyond each end only one of the two falls as the tail does.
    falling[0] = rising[0];
    rising[cells.size() - 1] = falling[cells.size() - 1];
    return new Majorant(
        cells, doubles(cells.size(), i -> Math.min(rising[i], falling[i])), left, m.right());
  }

  private static double[] exponential(Majorant m, double sigma, double factor) {
    // Each sweep gives the least geometric sequence above the values on one side.
    double[] result = m.values().clone();
    double up = m.cells().ratio(-sigma).hi();
    double down = m.cells().ratio(sigma).hi();
    for (int i = 1; i < result.length; i++) {
      result[i] = Math.max(result[i], product(result[i - 1], up));
    }
    double back = 0;
    for (int i = result.length - 1; i >= 0; i--) {
      back = Math.max(m.at(i), product(back, down));
      result[i] = product(Math.max(result[i], back), product(factor, Math.max(up, down)));
    }
    return result;
  }
}
