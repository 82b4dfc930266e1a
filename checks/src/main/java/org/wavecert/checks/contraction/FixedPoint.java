package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Map;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * The last step of the contraction argument, on upper bounds alone.
 *
 * @param theta of ‖I − Φ′B‖ over the tube
 * @param parts of the norm of each of its parts
 * @param residual of ‖Φ(Ū)‖
 * @param gains of B: for each compartment in units of its weight, and then for each explicit
 *     function and each scalar
 */
@Lemma("contraction#the-contraction-theorem")
public record FixedPoint(
    double theta, Map<Defect.Part, Double> parts, double residual, List<Double> gains) {
  public boolean contracts() {
    return theta < 1;
  }

  /** Whether good columns leave a nonlinear part that no sharper ones would bring below 1. */
  boolean isFarTooWide() {
    return parts.getOrDefault(Defect.Part.COLUMNS, 1.0) < 0.5
        && parts.getOrDefault(Defect.Part.NONLINEAR, 0.0) > 2;
  }

  /** The radius of a ball that is mapped into itself; undefined without a contraction. */
  public Interval radius() {
    return radius(residual);
  }

  /** The same for a part of the problem, which has a smaller residual. */
  public Interval radius(double own) {
    return contracts() ? point(own).div(Interval.ONE.sub(point(theta))) : Interval.UNDEFINED;
  }

  /** Whether B takes that ball into the tube with these radii. */
  public boolean staysWithin(double[] radii) {
    return radii.length == gains.size()
        && all(radii.length, k -> radius().mul(point(gains.get(k))).hi() <= radii[k]);
  }
}
