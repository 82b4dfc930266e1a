package org.wavecert.candidates.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/**
 * An interval arithmetic used as floating point, by keeping midpoints, so that one search serves
 * every precision.
 *
 * @param digits as in a witness: 0 for doubles
 * @param slack the relative distance from a quantity at which a search first tries to bound it
 */
public record Floats<T extends Real<T>>(EnclosedSystem<T> setting, int digits, T epsilon, T slack) {
  /** A certificate can hold no number much smaller. */
  public static final BigDecimal LEAST = power(-9_990);

  /** Aims at so many correct digits, in decimals. */
  public static <T extends Real<T>> Floats<T> of(EnclosedSystem<T> setting, int digits, int aim) {
    T epsilon = setting.of(digits == 0 ? new BigDecimal("2.2e-16") : power(1 - digits));
    T slack = digits == 0 ? epsilon.mul(setting.of(16)) : setting.of(power(-aim - 2));
    return new Floats<>(setting, digits, epsilon.midpoint(), slack.midpoint());
  }

  private static BigDecimal power(int exponent) {
    return BigDecimal.ONE.scaleByPowerOfTen(exponent);
  }

  public Floats<T> block(List<Integer> rows) {
    return new Floats<>(setting.block(rows), digits, epsilon, slack);
  }

  public T of(long value) {
    return setting.of(value);
  }

  public T of(BigDecimal value) {
    return setting.of(value);
  }

  /** Undefined for a value that is not finite. */
  @SuppressWarnings("unchecked") // T is Interval in that branch.
  public T near(double value) {
    if (epsilon instanceof Interval) {
      return (T) Interval.point(value);
    }
    return Double.isFinite(value)
        ? of(new BigDecimal(value, new MathContext(17))).midpoint()
        : setting.arithmetic().undefined();
  }

  /** About ε^exponent. */
  public T epsilonTo(double exponent) {
    return of(power(-(int) Math.round(exponent * (digits == 0 ? 15.7 : digits - 1)))).midpoint();
  }

  /** x to the working precision; 0, which proves nothing, if x is not finite. */
  public BigDecimal decimal(T x) {
    return decimal(x, digits == 0 ? 17 : digits, RoundingMode.HALF_EVEN);
  }

  public static BigDecimal decimal(Real<?> x, int significant, RoundingMode mode) {
    return x.isBounded()
        ? x.midpoint().lowerDecimal().round(new MathContext(significant, mode)).stripTrailingZeros()
        : BigDecimal.ZERO;
  }

  public List<BigDecimal> decimals(List<T> vector) {
    return Lists.map(vector, x -> x.isPositive() ? decimal(x).max(LEAST) : decimal(x));
  }

  /** A short decimal at a relative distance of at least δ above x, or below it. */
  public BigDecimal beyond(T x, T delta, boolean above) {
    BigDecimal d = decimal(delta, 1, RoundingMode.DOWN);
    int significant = Math.max(3, d.scale() + 2);
    T factor = of(1).add(delta);
    return above
        ? decimal(x.mul(factor), significant, RoundingMode.CEILING)
        : decimal(x.div(factor), significant, RoundingMode.FLOOR);
  }

  /**
   * The attempt at the least δ that succeeds, from the slack up; then at twice that, so that a
   * certificate outlives a change of an ulp in exp.
   */
  public <W> Optional<W> widen(Function<T, Optional<W>> attempt) {
    T delta = slack;
    for (int k = 0; k < (digits == 0 ? 30 : 5); k++) {
      Optional<W> found = attempt.apply(delta);
      if (found.isPresent()) {
        return digits == 0 ? attempt.apply(delta.add(delta)).or(() -> found) : found;
      }
      delta = delta.mul(of(k < 4 ? 2 : 4)).midpoint();
    }
    return Optional.empty();
  }

  public static <T extends Real<T>> boolean less(T a, T b) {
    return a.midpoint().sub(b.midpoint()).isNegative();
  }

  public static double approximate(Real<?> x) {
    return x.isBounded() ? x.toInterval().mid() : Double.NaN;
  }
}
