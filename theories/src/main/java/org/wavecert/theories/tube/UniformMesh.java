package org.wavecert.theories.tube;

import java.math.BigDecimal;
import org.wavecert.checks.spline.Spline;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;

/** The cells of a tube: cell k is centred on ξ = (first + k) · step. */
public record UniformMesh(double step, int first, int size) {
  /** Exact, since a double is a decimal. */
  public BigDecimal decimal(int cell) {
    return new BigDecimal(step).multiply(BigDecimal.valueOf((long) first + cell));
  }

  /** The ξ at the offset t, in cells, from a cell's centre. */
  public Interval at(int cell, Interval t) {
    return Interval.point((double) first + cell).add(t).mul(Interval.point(step));
  }

  public double centre(int cell) {
    return ((double) first + cell) * step;
  }

  /** Holds amplitude · e^{rate · ξ} on a cell. */
  public Series exponential(Interval amplitude, Interval rate, int cell) {
    Interval slope = rate.mul(Interval.point(step));
    Interval[] a = new Interval[Spline.DEGREE + 1];
    a[0] = amplitude.mul(rate.mul(at(cell, Interval.ZERO)).exp());
    for (int m = 1; m <= Spline.DEGREE; m++) {
      a[m] = a[m - 1].mul(slope).div(Interval.point(m));
    }
    a[Spline.DEGREE] = a[Spline.DEGREE].mul(slope.mul(Interval.of(-0.5, 0.5)).exp());
    return Series.of(a);
  }
}
