package org.wavecert.candidates.contraction;

import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.ExplicitFunctions;
import org.wavecert.checks.contraction.LinearOperator;
import org.wavecert.checks.contraction.Slopes;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;

/** Newton's method for a profile on the coarse mesh. */
final class Newton {
  private static final int STEPS = 40;

  private final List<List<Curve>> explicit;
  private final List<double[]> modes;
  private final Collocation collocation;

  /**
   * With {@code pinned} the front stays where it is and its amplitude is an unknown. That keeps the
   * leading edge linear.
   */
  Newton(Draft at, List<Majorant> weights, int margin, boolean pinned) {
    explicit = ExplicitFunctions.of(at.mesh, at.behind.free());
    modes =
        Lists.tabulate(
            explicit.size(),
            e -> new double[] {0, e < explicit.size() - at.behind.free().size() ? 1 : 0});
    if (pinned) {
      explicit.add(ExplicitFunctions.mode(at.mesh, 1, 0));
      modes.add(new double[] {1, 0});
    }
    Slopes slopes = at.slopes();
    collocation =
        new Collocation(
            LinearOperator.along(slopes, Lists.map(explicit, slopes::image), weights),
            margin,
            pinned);
  }

  Draft.Change step(List<Field> residual) {
    return collocation.solve(residual, explicit, modes);
  }

  static Draft solve(Draft start, List<Majorant> weights, int margin, double[] sizes) {
    Draft draft = start;
    double last = Double.POSITIVE_INFINITY;
    for (int k = 0; k < STEPS; k++) {
      Draft.Change change = new Newton(draft, weights, margin, true).step(draft.residual());
      Draft next = draft.minus(1, change);
      double distance =
          Math.max(
              next.distance(draft, sizes), Math.abs(change.amplitude() / draft.amplitude) / 20);
      ContractionSearch.log("  newton " + distance + " A " + next.amplitude);
      if (!Double.isFinite(distance)) {
        break;
      }
      if (distance < 1e-4 || (distance < 2e-3 && distance > 0.9 * last)) {
        return next;
      }
      draft = distance < 0.2 ? next : draft.minus(0.2 / distance, change);
      last = distance;
    }
    throw new Resisted(
        "Newton's method found no front with this leading edge near the simulated one");
  }
}
