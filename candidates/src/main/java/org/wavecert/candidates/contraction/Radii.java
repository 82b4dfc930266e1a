package org.wavecert.candidates.contraction;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.FixedPoint;
import org.wavecert.checks.contraction.LinearOperator;
import org.wavecert.checks.contraction.Tiling;
import org.wavecert.columns.Collocation;

/**
 * Gives the checks their columns, and then the radii that those call for. If there are none it ends
 * the check, which would otherwise try far costlier columns.
 */
final class Radii implements ColumnSource {
  /** It leaves room for the nonlinear part, and for other columns in a later release. */
  private static final double MARGIN = 1.4;

  /** Below this a radius times a gain leaves the nonlinear part negligible, unless F has a kink. */
  private static final double LINEAR = 1e-5;

  /** θ is too large on the profile itself, which a finer or longer mesh may mend. */
  static final class Miss extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Miss() {
      super(null, null, false, false);
    }
  }

  private final int count;
  private final int compartments;
  private final double rate;
  private final double mostTheta;
  private Optional<FixedPoint> thin = Optional.empty();

  /** {@code rate} is that at which the front passes. */
  Radii(Witness.WholeLine witness, double rate, double mostTheta) {
    this.rate = rate;
    count = witness.radii().length;
    compartments = witness.weights().values().size();
    this.mostTheta = mostTheta;
  }

  @Override
  public ColumnSource.Solver prepare(LinearOperator operator, Tiling tiling) {
    return Collocation.COLUMNS.prepare(operator, tiling);
  }

  /** The bounds on the tube of radius 0, once the checks have asked for radii. */
  FixedPoint thin() {
    return thin.orElseThrow();
  }

  @Override
  public Optional<double[]> radii(Function<double[], Optional<FixedPoint>> bounds) {
    if (thin.isPresent()) {
      throw tooWide(thin());
    }
    thin = bounds.apply(new double[count]);
    FixedPoint first =
        thin.orElseThrow(
            () ->
                new Resisted(
                    Obstacle.NOT_SMOOTH,
                    "the reactions are not smooth along the front and at its ends"));
    if (!Double.isFinite(first.residual())) {
      throw new Resisted(Obstacle.NOT_SMOOTH, "the profile's residual could not be bounded");
    }
    if (!(first.theta() < mostTheta)) {
      throw new Miss();
    }
    double[] radii = needed(first, MARGIN);
    if (first.radius().hi() * gain(first) * gain(first) * rate < LINEAR) {
      return Optional.of(radii);
    }
    // A wider tube has a larger θ, and so calls for a wider one still.
    for (int round = 0; round < 4; round++) {
      FixedPoint wide =
          bounds
              .apply(radii)
              .orElseThrow(
                  () ->
                      new Resisted(
                          Obstacle.NOT_SMOOTH,
                          "the reactions are not smooth on the tube that the residual calls for"));
      if (wide.staysWithin(radii)) {
        return Optional.of(radii);
      }
      if (!wide.contracts()) {
        break;
      }
      radii = needed(wide, 1.2);
    }
    throw tooWide(first);
  }

  private static double[] needed(FixedPoint bounds, double margin) {
    return bounds.gains().stream()
        .mapToDouble(gain -> Balance.shortened(margin * gain * bounds.radius().hi()))
        .toArray();
  }

  /** The greatest of the compartments'. Those of the explicit functions have other units. */
  double gain(FixedPoint bounds) {
    return Collections.max(bounds.gains().subList(0, compartments));
  }

  Resisted tooWide(FixedPoint bounds) {
    return new Resisted(
        Obstacle.RESIDUAL,
        String.format(
            Locale.ROOT,
            "the profile's residual falls no further in doubles, and calls for a tube of relative radius %.0e. On that the equations are too far from linear for a contraction",
            bounds.residual() * gain(bounds)));
  }
}
