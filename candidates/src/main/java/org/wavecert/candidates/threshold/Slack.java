package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.interval.Enclosure;

/** How far, relatively, a sweep puts a bound from its estimate. They are tried in this order. */
public enum Slack {
  /** Just clear of the usual rounding errors, as the full search would be. */
  TIGHT(1e-15),
  EASY(3e-15),
  LOOSE(1e-14),
  /** Twelve digits, whatever the model. */
  WIDE(1);

  private static final double MOST = 3.5e-13;

  private final double unit;

  Slack(double unit) {
    this.unit = unit;
  }

  /** For R0, with so many infected compartments. */
  public double ofReproduction(int size) {
    return Math.min(MOST, (5 + size) * unit);
  }

  /** For c*. The flatter σ is in c, the more its rounding errors count. */
  public double ofSpeed(int size, PlainSurface.Point p) {
    return Math.min(MOST, (6 + size) * unit / Math.min(1, -p.slope()));
  }

  /** Just 0, which proves nothing of c*, unless the estimate is positive and finite. */
  public static Enclosure around(double estimate, double slack) {
    BigDecimal hi = ShortDecimals.longest(estimate * (1 + slack));
    return new Enclosure(ShortDecimals.longest(estimate * (1 - slack)).min(hi), hi);
  }
}
