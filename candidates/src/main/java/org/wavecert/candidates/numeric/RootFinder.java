package org.wavecert.candidates.numeric;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.interval.Real;

/** Roots on the positive axis in any precision. An undefined value counts as +∞: an overflow. */
public final class RootFinder {
  private static final int MAX_STEPS = 400;

  private RootFinder() {}

  /** The root of a function that changes sign once, near a guess, to a relative tolerance. */
  public static <T extends Real<T>> Optional<T> near(
      Floats<T> f, UnaryOperator<T> function, boolean rising, T guess, T firstStep, T tolerance) {
    T a = guess;
    T fa = function.apply(a).midpoint();
    boolean up = fa.isNegative() == rising;
    T step = firstStep;
    for (int k = 0; k < 60; k++) {
      T factor = f.of(1).add(step);
      T b = (up ? a.mul(factor) : a.div(factor)).midpoint();
      if (!b.isPositive()) {
        break;
      }
      T fb = function.apply(b).midpoint();
      if (fa.isNegative() != fb.isNegative()) {
        return Optional.of(between(f, function, a, fa, b, fb, tolerance));
      }
      a = b;
      fa = fb;
      // Small steps grow by their square root, to cross many digits quickly.
      step = step.mul(f.of(4)).max(step.sqrt().min(f.of(1))).midpoint();
    }
    return Optional.empty();
  }

  /** Regula falsi with Anderson and Björck's weights, and a bisection when that makes no way. */
  private static <T extends Real<T>> T between(
      Floats<T> f, UnaryOperator<T> function, T a, T fa, T b, T fb, T tolerance) {
    int slow = 0;
    for (int k = 0; k < MAX_STEPS && !fb.isZero(); k++) {
      T least = tolerance.mul(a.min(b));
      if (!Floats.less(least.add(least), b.sub(a).abs())) {
        break;
      }
      T move = fb.mul(a.sub(b)).div(fb.sub(fa)).midpoint();
      boolean wide = Floats.less(a.min(b).mul(f.of(4)), a.max(b));
      if (move.isBounded() && Floats.less(move.abs(), least)) {
        move = Floats.less(b, a) ? least : least.neg();
      }
      T x =
          (wide || slow > 2 || !move.isBounded() ? a.sqrt().mul(b.sqrt()) : b.add(move)).midpoint();
      T fx = function.apply(x).midpoint();
      slow = slow > 2 || Floats.less(fx.abs().mul(f.of(2)), fb.abs()) ? 0 : slow + 1;
      if (fx.isNegative() == fb.isNegative()) {
        T weight = f.of(1).sub(fx.div(fb));
        fa = (weight.isPositive() ? fa.mul(weight) : fa.div(f.of(2))).midpoint();
      } else {
        a = b;
        fa = fb;
      }
      b = x;
      fb = fx;
    }
    return b;
  }
}
