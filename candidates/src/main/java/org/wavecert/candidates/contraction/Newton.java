package org.wavecert.candidates.contraction;

import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.ExplicitFunctions;
import org.wavecert.checks.contraction.LinearOperator;
import org.wavecert.checks.contraction.Slopes;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.columns.Collocation;
import org.wavecert.theories.front.Total;

/** Newton's method for a profile on the coarse mesh. */
final class Newton {
  private static final int STEPS = 40;

  /** After so many steps without a shorter one, it is lost. */
  private static final int PATIENCE = 15;

  private final List<List<Curve>> explicit;
  private final List<double[]> modes;
  private final Collocation collocation;

  /**
   * With {@code pinned} the front stays where it is and its amplitude is an unknown. That keeps the
   * leading edge linear. A steep front is always pinned, and its speed is an unknown.
   */
  Newton(Draft at, List<Majorant> weights, int margin, boolean pinned) {
    explicit = ExplicitFunctions.of(at.mesh, at.behind.free());
    modes =
        Lists.tabulate(
            explicit.size(),
            e -> new double[] {0, e < explicit.size() - at.behind.free().size() ? 1 : 0, 0});
    Slopes slopes = at.slopes();
    List<List<Field>> images = Lists.map(explicit, slopes::image);
    for (List<Field> load : Total.loads(at.mesh, at.behind)) {
      // Its scalar is 0 at a wave, and changes no profile.
      explicit.add(ExplicitFunctions.mode(at.mesh, 0, 0));
      images.add(load);
      modes.add(new double[3]);
    }
    boolean steep = at.mesh.equations().edge().isSteep();
    if (pinned || steep) {
      List<Curve> mode = ExplicitFunctions.mode(at.mesh, 1, 0);
      explicit.add(mode);
      images.add(steep ? at.speedSlope() : slopes.image(mode));
      modes.add(steep ? new double[] {0, 0, 1} : new double[] {1, 0, 0});
    }
    collocation =
        new Collocation(LinearOperator.along(slopes, images, weights), margin, pinned || steep);
  }

  Collocation.Change step(List<Field> residual) {
    return collocation.solve(residual, explicit, modes);
  }

  /** Of a steep front: how far a residual of the norm 1 can move its speed. */
  double speedGain() {
    return collocation.gain(explicit.size() - 1);
  }

  /**
   * A step below {@code small} is the last if the steps fall fast, since it leaves about its
   * square.
   */
  static Draft solve(
      Draft start, List<Majorant> weights, int margin, double[] sizes, double small) {
    Draft draft = start;
    double last = Double.POSITIVE_INFINITY;
    double least = last;
    int best = 0;
    for (int k = 0; k < Math.min(STEPS, best + PATIENCE); k++) {
      Collocation.Change change = new Newton(draft, weights, margin, true).step(draft.residual());
      Draft next = draft.minus(1, change);
      WaveEquations equations = draft.mesh.equations();
      double distance =
          Math.max(
              next.distance(draft, sizes),
              equations.edge().isSteep()
                  ? 2
                      * Math.abs(change.speed())
                      * equations.edge().lambda().mid()
                      / Collocation.rate(equations)
                  : Math.abs(change.amplitude() / draft.amplitude) / 20);
      if (!Double.isFinite(distance)) {
        break;
      }
      if (distance < (equations.edge().isSteep() ? 1e-6 : 1e-4)
          || (distance < small && distance < 0.05 * last && !equations.edge().isSteep())
          || (distance < 2e-3 && distance > 0.9 * last)) {
        return next;
      }
      draft = distance < 0.2 ? next : draft.minus(0.2 / distance, change);
      last = distance;
      if (distance < least) {
        least = distance;
        best = k;
      }
    }
    throw new Resisted(
        Obstacle.NO_CONVERGENCE,
        "Newton's method found no "
            + (start.mesh.equations().edge().isSteep()
                ? "steep front"
                : "front with this leading edge")
            + " near the simulated one");
  }
}
