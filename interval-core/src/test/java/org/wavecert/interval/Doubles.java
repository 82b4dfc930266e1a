package org.wavecert.interval;

import java.util.Random;

/** Random doubles and intervals, weighted toward the places where rounding goes wrong. */
final class Doubles {
  static final double INF = Double.POSITIVE_INFINITY;
  static final double MAX = Double.MAX_VALUE;
  static final double MIN = Double.MIN_VALUE;

  private static final double[] SPECIAL = {
    0,
    1,
    2,
    3,
    0.5,
    MIN,
    3 * MIN,
    Double.MIN_NORMAL,
    MAX,
    0x1p1023,
    0x1p-900,
    0x1p-969,
    0x1p996,
    Math.nextUp(1.0),
    Math.nextDown(1.0),
    Math.sqrt(2),
    Math.sqrt(0.5),
    709.782712893384,
    745.1332191019411
  };

  private Doubles() {}

  static double finite(Random random) {
    double mantissa =
        random.nextInt(4) == 0
            ? 1 + random.nextInt(8) / 8.0
            : Math.min(1 + random.nextDouble(), Math.nextDown(2.0));
    double size =
        switch (random.nextInt(9)) {
          case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
          case 1 -> Math.scalb(mantissa, -1074 + random.nextInt(120));
          case 2 -> Math.scalb(mantissa, 1023 - random.nextInt(40));
          case 3 -> Math.scalb(mantissa, random.nextInt(2097) - 1074);
          case 4 -> Math.scalb(mantissa, (random.nextBoolean() ? 490 : -540) + random.nextInt(60));
          case 5 -> 1 + Math.scalb(mantissa - 1.5, -random.nextInt(53));
          case 6 -> Math.scalb(mantissa, -random.nextInt(70));
          default -> Math.scalb(mantissa, random.nextInt(14) - 4);
        };
    return random.nextBoolean() ? size : -size;
  }

  static Interval interval(Random random) {
    double a = finite(random);
    double b = random.nextInt(3) == 0 ? a : finite(random);
    return Interval.of(
        random.nextInt(12) == 0 ? -INF : Math.min(a, b),
        random.nextInt(12) == 0 ? INF : Math.max(a, b));
  }

  /** A finite member, often an end. */
  static double member(Interval x, Random random) {
    return Math.max(x.lo(), Math.min(x.hi(), finite(random)));
  }

  /** The number of steps from one double to the other. */
  static long ulps(double a, double b) {
    return Math.abs(rank(a) - rank(b));
  }

  private static long rank(double x) {
    long bits = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -bits : bits;
  }
}
