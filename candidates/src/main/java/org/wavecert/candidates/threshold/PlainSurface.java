package org.wavecert.candidates.threshold;

import java.util.Optional;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;

/** σ(λ, c) in bare doubles, at the middle of a setting's enclosures. */
public final class PlainSurface extends PlainDispersion {
  /** Near (λ*, c*), with the slope in log c and the curvature in log λ of the scaled σ. */
  public record Point(double lambda, double c, double slope, double curvature) {
    /** A start for a search that knows nothing. */
    public static final Point ANYWHERE = new Point(1, 1, -1, 1);

    /**
     * How far from λ, relatively, the outer probes lie. At the lower bound σ has the height −slope
     * · slack, and is to rise by half of that on each side.
     */
    public double spacing(double slack) {
      return Math.sqrt(-slope * slack / curvature);
    }
  }

  private final Floats<Interval> floats;

  public PlainSurface(EnclosedSystem<Interval> setting) {
    this(Floats.of(setting, 0, 0));
  }

  private PlainSurface(Floats<Interval> floats) {
    super(middle(floats.setting()), (a, guess) -> Perron.of(floats, a, guess));
    this.floats = floats;
  }

  private static PlainTheta<Interval> middle(EnclosedSystem<Interval> setting) {
    PlainTheta<Interval> theta = new PlainTheta<>(setting.linear(), Interval.ZERO);
    theta.load(Interval::mid);
    return theta;
  }

  /** From no knowledge of the model's scales. Its slope and curvature are not found. */
  public Optional<Point> locate() {
    return Tangency.locate(floats.setting())
        .map(
            found ->
                new Point(
                    found.point().lambda().mid(),
                    found.point().c().mid() - found.offset().doubleValue(),
                    -1,
                    1));
  }

  /** Whether σ(0, 0) seems positive. */
  public boolean grows() {
    return Perron.blockwise(floats, floats.setting().linear().thetaAtRest()).value().mid() > 0;
  }
}
