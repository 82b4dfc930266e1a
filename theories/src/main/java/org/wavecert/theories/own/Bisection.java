package org.wavecert.theories.own;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/**
 * Covers an interval of ξ, which may reach to infinity, by halving it until each part is settled.
 */
@Lemma("own-barriers#covers")
public final class Bisection {
  static final int COARSEST = 8;
  public static final int FINEST = 512;

  /** If nothing is proved, {@code stop} is a ξ to look at for a failure, or NaN. */
  public record Result(boolean proved, double stop) {
    static final Result PROVED = new Result(true, Double.NaN);
    static final Result OPEN = new Result(false, Double.NaN);

    /** The second is asked for only if this is proved. */
    Result and(Supplier<Result> next) {
      return proved ? next.get() : this;
    }
  }

  private Bisection() {}

  /** Off the centre, and never 0: corners and zeros lie at round numbers. */
  static double cut(Interval xi) {
    double lo = xi.lo();
    double hi = xi.hi();
    double cut =
        Double.isInfinite(lo)
            ? Double.isInfinite(hi) ? -0.377 : hi - 1.13 * Math.max(1, Math.abs(hi))
            : Double.isInfinite(hi)
                ? lo + 1.13 * Math.max(1, Math.abs(lo))
                : 0.521 * lo + 0.479 * hi;
    return cut == 0 ? hi / 3 : cut;
  }

  /** Empty if the interval is too narrow, or too far out. */
  static List<Interval> halves(Interval xi) {
    double cut = cut(xi);
    return xi.lo() < cut && cut < xi.hi()
        ? List.of(Interval.of(xi.lo(), cut), Interval.of(cut, xi.hi()))
        : List.of();
  }

  /**
   * Whether a function is ≥ 0 throughout, given enclosures of positive multiples of it. The budget
   * is its own.
   */
  static Result nonNegative(Symbols symbols, Interval xi, long budget, Function<Span, Interval> f) {
    long outer = symbols.allow(budget);
    double stop = Double.NaN;
    boolean doubt = false;
    try {
      Deque<Span> open = new ArrayDeque<>(List.of(new Span(symbols, xi, COARSEST)));
      while (!open.isEmpty()) {
        Span span = open.remove();
        if (f.apply(span).isNonNegative()) {
          continue;
        }
        List<Interval> halves = halves(span.xi());
        if (halves.isEmpty()) {
          return new Result(false, stop);
        }
        stop = doubt ? stop : halves.get(0).hi();
        Interval at = f.apply(span.at(halves.get(0).upper()));
        if (at.isNegative()) {
          return new Result(false, halves.get(0).hi());
        }
        boolean blurred = !at.isNonNegative() || (at.lo() > 0 && 4 * at.lo() < at.width());
        if (blurred && span.resolution() < FINEST) {
          open.add(new Span(symbols, span.xi(), 4 * span.resolution()));
        } else if (at.isNonNegative()) {
          halves.forEach(half -> open.add(span.at(half)));
        } else {
          // The other parts may yet show a failure.
          doubt = true;
        }
      }
      return doubt ? new Result(false, stop) : Result.PROVED;
    } catch (Undecided e) {
      return new Result(false, stop);
    } finally {
      symbols.allow(outer);
    }
  }

  /**
   * The range of a function, from parts that are halved so many times, and more where it is not
   * bounded.
   */
  static Interval hull(Span span, int times, Function<Span, Interval> f) {
    List<Interval> halves = halves(span.xi());
    if (times <= 0 || halves.isEmpty()) {
      Interval range = f.apply(span);
      if (range.isBounded()
          || halves.isEmpty()
          || times < -40
          || !f.apply(span.at(halves.get(0).upper())).isBounded()) {
        return range;
      }
    }
    return hull(span.at(halves.get(0)), times - 1, f)
        .hull(hull(span.at(halves.get(1)), times - 1, f));
  }

  /** A tail so far out that a function's leading term shows. */
  static Span tail(Symbols symbols, int side) {
    return new Span(
        symbols, Interval.of(1e100, Double.POSITIVE_INFINITY).mul(Interval.point(side)), COARSEST);
  }
}
