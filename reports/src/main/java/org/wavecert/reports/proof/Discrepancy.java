package org.wavecert.reports.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.wavecert.interval.Enclosure;

/**
 * How far a printed value is from the true one, in words. It describes a verdict and decides
 * nothing.
 */
public final class Discrepancy {
  private static final MathContext ROUGH = new MathContext(6);

  private Discrepancy() {}

  /** {@code printed} has the digits as they were printed. Empty if the enclosure holds it. */
  public static String of(BigDecimal printed, Enclosure truth) {
    if (truth.contains(printed)) {
      return "";
    }
    boolean high = printed.compareTo(truth.hi()) > 0;
    BigDecimal nearest = high ? truth.hi() : truth.lo();
    BigDecimal distance = printed.subtract(nearest).abs();
    boolean sharp = truth.hi().subtract(truth.lo()).movePointRight(2).compareTo(distance) < 0;
    // From a wide enclosure only a lower bound follows, which is rounded down.
    MathContext two = new MathContext(2, sharp ? RoundingMode.HALF_EVEN : RoundingMode.DOWN);
    String start = sharp ? "" : "at least ";
    String side = high ? " too high" : " too low";
    if (truth.lo().signum() * printed.signum() <= 0
        || truth.hi().signum() * printed.signum() <= 0) {
      return start + Enclosure.text(distance.round(two)) + side;
    }
    BigDecimal percent = distance.movePointRight(2).divide(nearest.abs(), ROUGH);
    String size = start + Enclosure.text(percent.round(two)) + "%" + side;
    double units = distance.divide(printed.ulp(), ROUGH).doubleValue();
    boolean slip =
        sharp && units >= 0.5 && units < 10 && percent.doubleValue() < (units < 1.5 ? 5 : 1);
    return slip ? "a slip in the last digit: " + size : size;
  }
}
