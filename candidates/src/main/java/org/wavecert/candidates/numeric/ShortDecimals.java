package org.wavecert.candidates.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Doubles as decimals, quickly. */
public final class ShortDecimals {
  /** The powers of ten that are doubles. */
  private static final double[] POWERS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  private ShortDecimals() {}

  public static List<BigDecimal> decimals(double[] values, int digits) {
    List<BigDecimal> decimals = new ArrayList<>(values.length);
    for (double value : values) {
      decimals.add(decimal(value, digits));
    }
    return decimals;
  }

  /** As {@link #decimal}, with as many digits as the JDK turns back into a double quickly. */
  public static BigDecimal longest(double x) {
    int scale = scale(x, 16);
    boolean fits = scale < 0 || scale >= POWERS.length || x * POWERS[scale] < 0x1p52;
    return decimal(x, fits ? 16 : 15);
  }

  private static int scale(double x, int digits) {
    return digits - 1 - (int) Math.floor(Math.getExponent(x) * 0.30103);
  }

  /** Near x, with about so many digits, up to 17; 0, which proves nothing, unless x is positive. */
  public static BigDecimal decimal(double x, int digits) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      return BigDecimal.ZERO;
    }
    if (x == 1) {
      return BigDecimal.ONE;
    }
    int scale = scale(x, digits);
    return scale < 0 || scale >= POWERS.length
        ? new BigDecimal(x, new MathContext(digits))
        : BigDecimal.valueOf(Math.round(x * POWERS[scale]), scale);
  }
}
