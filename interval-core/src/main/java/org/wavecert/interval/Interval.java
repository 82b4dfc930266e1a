package org.wavecert.interval;

import static org.wavecert.interval.Rounding.addDown;
import static org.wavecert.interval.Rounding.addUp;
import static org.wavecert.interval.Rounding.divDown;
import static org.wavecert.interval.Rounding.divUp;
import static org.wavecert.interval.Rounding.mulDown;
import static org.wavecert.interval.Rounding.mulUp;
import static org.wavecert.interval.Rounding.select;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A closed interval of real numbers with double ends, or the undefined value.
 *
 * <p>An infinite end means "unbounded"; it is not a member. + − × ÷ √ and the square give the
 * tightest interval of doubles. exp, log and the powers are within 4 ulps of it at each end.
 */
public final class Interval implements Real<Interval> {
  public static final Interval ZERO = new Interval(0, 0);
  public static final Interval ONE = new Interval(1, 1);
  public static final Interval ENTIRE =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval UNDEFINED = new Interval(Double.NaN, Double.NaN);

  public static final Arithmetic<Interval> ARITHMETIC =
      new Arithmetic<>() {
        @Override
        public Interval of(Rational value) {
          return Interval.of(value);
        }

        @Override
        public Interval of(BigDecimal value) {
          return Interval.of(value);
        }

        @Override
        public Interval of(long value) {
          return value == (int) value ? point((double) value) : of(BigDecimal.valueOf(value));
        }

        @Override
        public Interval pi() {
          return new Interval(0x1.921fb54442d18p1, 0x1.921fb54442d19p1);
        }
      };

  // Either both are NaN, or lo ≤ hi, lo < ∞ and hi > −∞. The sign of a zero means nothing.
  private final double lo;
  private final double hi;

  Interval(double lo, double hi) {
    this.lo = lo;
    this.hi = hi;
  }

  /** Exactly this double: {@code point(0.1)} does not hold one tenth. Undefined unless finite. */
  public static Interval point(double x) {
    return of(x, x);
  }

  /** The reals from lo to hi. Undefined if there are none, or if an end is NaN. */
  public static Interval of(double lo, double hi) {
    return lo <= hi && lo < Double.POSITIVE_INFINITY && hi > Double.NEGATIVE_INFINITY
        ? new Interval(lo, hi)
        : UNDEFINED;
  }

  /** The tightest interval around an exact decimal. */
  public static Interval of(BigDecimal value) {
    return Conversion.enclose(value);
  }

  /** The tightest interval around a fraction. */
  public static Interval of(Rational value) {
    return value.isDefined()
        ? Conversion.enclose(value.numerator(), value.denominator())
        : UNDEFINED;
  }

  /** The lower end; NaN if undefined. */
  public double lo() {
    return lo + 0.0;
  }

  /** The upper end; NaN if undefined. */
  public double hi() {
    return hi + 0.0;
  }

  /** A finite member near the middle; NaN if undefined. */
  public double mid() {
    double mid = 0.5 * (lo + hi);
    if (Double.isFinite(mid) || !isDefined()) {
      return mid + 0.0;
    }
    if (isBounded()) {
      return 0.5 * lo + 0.5 * hi;
    }
    return Double.isNaN(mid) ? 0 : Math.copySign(Double.MAX_VALUE, mid);
  }

  /** hi − lo, rounded up; NaN if undefined. */
  public double width() {
    return addUp(hi, -lo) + 0.0;
  }

  /** The largest absolute value; NaN if undefined. */
  public double mag() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  /** The smallest absolute value; NaN if undefined. */
  public double mig() {
    return Math.max(Math.max(lo, -hi), 0);
  }

  public boolean contains(double x) {
    return lo <= x && x <= hi && Double.isFinite(x);
  }

  /** False if either is undefined. */
  public boolean contains(Interval other) {
    return lo <= other.lo && other.hi <= hi;
  }

  /** The common part. Undefined if there is none, or if either is undefined. */
  public Interval intersect(Interval other) {
    return of(Math.max(lo, other.lo), Math.min(hi, other.hi));
  }

  @Override
  public Interval add(Interval other) {
    return new Interval(addDown(lo, other.lo), addUp(hi, other.hi));
  }

  @Override
  public Interval sub(Interval other) {
    return new Interval(addDown(lo, -other.hi), addUp(hi, -other.lo));
  }

  @Override
  public Interval mul(Interval other) {
    double least;
    double most;
    if (Rounding.haveOneSignEach(lo, hi, other.lo, other.hi)) {
      // The usual case takes two products: each factor's sign picks the other's end.
      least = mulDown(select(other.lo, lo, hi), select(lo, other.lo, other.hi));
      most = mulUp(select(other.lo, hi, lo), select(lo, other.hi, other.lo));
    } else {
      least = productLo(lo, hi, other.lo, other.hi);
      most = -productLo(lo, hi, -other.hi, -other.lo);
    }
    return new Interval(least, most);
  }

  /** The lower end of [a, b]·[c, d]. The sign of a factor tells which end of the other it needs. */
  private static double productLo(double a, double b, double c, double d) {
    return Math.min(mulDown(a, select(a, c, d)), mulDown(b, select(b, c, d)));
  }

  @Override
  public Interval div(Interval other) {
    if (!(Math.max(other.lo, -other.hi) > 0)) {
      return UNDEFINED;
    }
    double least = select(other.lo, lo, hi);
    double most = select(other.lo, hi, lo);
    return new Interval(
        divDown(least, select(least, other.hi, other.lo)),
        divUp(most, select(most, other.lo, other.hi)));
  }

  @Override
  public Interval neg() {
    return new Interval(-hi, -lo);
  }

  @Override
  public Interval sqr() {
    double least = mig();
    double most = mag();
    return new Interval(mulDown(least, least), mulUp(most, most));
  }

  @Override
  public Interval sqrt() {
    return lo >= 0 ? new Interval(Rounding.sqrtDown(lo), Rounding.sqrtUp(hi)) : UNDEFINED;
  }

  @Override
  public Interval exp() {
    return new Interval(
        Elementary.exp(lo, 0, Elementary.DOWN), Elementary.exp(hi, 0, Elementary.UP));
  }

  @Override
  public Interval log() {
    return lo > 0
        ? new Interval(Elementary.log(lo, Elementary.DOWN), Elementary.log(hi, Elementary.UP))
        : UNDEFINED;
  }

  @Override
  public Interval pow(int n) {
    if (!isDefined() || (n < 0 && contains(0))) {
      return UNDEFINED;
    }
    return switch (n) {
      case -1 -> ONE.div(this);
      case 0 -> ONE;
      case 1 -> this;
      case 2 -> sqr();
      default ->
          n % 2 == 0
              ? signedPower(mig(), n).hull(signedPower(mag(), n))
              : signedPower(lo, n).hull(signedPower(hi, n));
    };
  }

  private static Interval signedPower(double x, int n) {
    return x < 0 ? Power.of(-x, n).neg() : Power.of(x, n);
  }

  @Override
  public Interval pow(Interval exponent) {
    if (exponent.isInt()) {
      return pow((int) exponent.lo);
    }
    if (!(lo > 0 ? exponent.isDefined() : lo == 0 && exponent.lo > 0)) {
      return UNDEFINED;
    }
    // xʸ is monotone in x and in y, so its extremes are at the corners.
    Interval left = powers(lo, exponent);
    return lo == hi ? left : left.hull(powers(hi, exponent));
  }

  private static Interval powers(double x, Interval y) {
    Interval first = Power.of(x, y.lo);
    return y.lo == y.hi ? first : first.hull(Power.of(x, y.hi));
  }

  /** Whether this is exactly one {@code int}. */
  boolean isInt() {
    return lo == hi && lo == (int) lo;
  }

  @Override
  public Interval sinhc() {
    return isDefined() ? new Interval(Sinhc.value(mig()).lo, Sinhc.value(mag()).hi) : UNDEFINED;
  }

  @Override
  public Interval sinhcSlope() {
    return odd(Sinhc::slope);
  }

  @Override
  public Interval sinh() {
    return odd(Sinhc::sinh);
  }

  @Override
  public Interval cosh() {
    return isDefined() ? new Interval(Sinhc.cosh(mig()).lo, Sinhc.cosh(mag()).hi) : UNDEFINED;
  }

  @Override
  public Interval tanh() {
    return odd(Sinhc::tanh);
  }

  /** The image under an odd function that increases, given its enclosures from 0 up. */
  private Interval odd(DoubleFunction<Interval> f) {
    DoubleFunction<Interval> at = x -> x < 0 ? f.apply(-x).neg() : f.apply(x);
    return isDefined() ? new Interval(at.apply(lo).lo, at.apply(hi).hi) : UNDEFINED;
  }

  @Override
  public Interval abs() {
    return new Interval(mig(), mag());
  }

  @Override
  public Interval min(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.min(hi, other.hi));
  }

  @Override
  public Interval max(Interval other) {
    return new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
  }

  @Override
  public Interval hull(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  @Override
  public boolean isDefined() {
    return lo <= hi;
  }

  @Override
  public boolean isBounded() {
    return Double.isFinite(lo) && Double.isFinite(hi);
  }

  @Override
  public boolean isPositive() {
    return lo > 0;
  }

  @Override
  public boolean isNegative() {
    return hi < 0;
  }

  @Override
  public boolean isNonNegative() {
    return lo >= 0;
  }

  @Override
  public boolean isNonPositive() {
    return hi <= 0;
  }

  @Override
  public boolean isZero() {
    return lo == 0 && hi == 0;
  }

  @Override
  public Interval lower() {
    return point(lo);
  }

  @Override
  public Interval midpoint() {
    return isBounded() ? point(mid()) : UNDEFINED;
  }

  @Override
  public Arithmetic<Interval> constants() {
    return ARITHMETIC;
  }

  @Override
  public BigDecimal lowerDecimal() {
    if (!isBounded()) {
      throw new ArithmeticException("not a bounded interval: " + this);
    }
    return new BigDecimal(lo);
  }

  @Override
  public Interval toInterval() {
    return this;
  }

  /** Whether the ends are the same. The undefined value equals itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that
        && Double.compare(lo(), that.lo()) == 0
        && Double.compare(hi(), that.hi()) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(lo()) + Double.hashCode(hi());
  }

  /** The ends as Java prints doubles. For decimals that enclose, use {@link Enclosure}. */
  @Override
  public String toString() {
    return isDefined() ? "[" + lo() + ", " + hi() + "]" : "undefined";
  }
}
