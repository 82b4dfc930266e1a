package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.candidates.threshold.RadiusSearch;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Ranges.Threshold;

/** R0 or c* in floating point at points of a box, and where it seems largest and smallest. */
public final class RangeEstimates {
  /** A point of the box, and the quantity there; NaN if it has none. */
  record Extreme(Box point, double value) {}

  private final Threshold quantity;
  private double lambda = 1;
  private double speed = 1;

  RangeEstimates(Threshold quantity) {
    this.quantity = quantity;
  }

  /** For R0 &gt; 1: by Newton's method from the guess, or else from no knowledge. */
  public static Optional<PlainSurface.Point> tangency(
      EnclosedSystem<Interval> s, double lambda, double c) {
    PlainSurface surface = new PlainSurface(s);
    return surface.tangency(lambda, c).or(surface::locate).filter(point -> point.c() > 0);
  }

  /** λ* at the point last estimated. */
  double lambda() {
    return lambda;
  }

  double at(Box point) {
    return point.model().map(this::at).orElse(Double.NaN);
  }

  double at(Model model) {
    EnclosedSystem<Interval> s = Settings.enclosed(model, Interval.ARITHMETIC);
    double r0 =
        Floats.approximate(RadiusSearch.estimate(Floats.of(s, 0, 0), SpectralRadius.atRest(s)));
    if (quantity == Threshold.R0) {
      return r0;
    }
    Optional<PlainSurface.Point> found =
        r0 > 1 || (Forms.family(model) == Family.SYSTEM && new PlainSurface(s).grows())
            ? tangency(s, lambda, speed)
            : Optional.empty();
    found.ifPresent(
        p -> {
          lambda = p.lambda();
          speed = p.c();
        });
    return found.isPresent() ? speed : Double.NaN;
  }

  /** The point so far along a part. */
  static Enclosure along(Enclosure part, double fraction) {
    BigDecimal length = part.hi().subtract(part.lo());
    BigDecimal at = part.lo().add(length.multiply(BigDecimal.valueOf(fraction)));
    return new Enclosure(at, at);
  }

  /** One parameter at a time, on a coarse grid and then on finer ones around an inner optimum. */
  Extreme extreme(Box box, boolean largest) {
    Map<String, Enclosure> at = new HashMap<>();
    box.free().forEach(name -> at.put(name, along(box.part(name), 0.5)));
    double best = at(box.with(at));
    int rounds = at.size() > 40 ? 1 : Math.min(at.size(), 3);
    for (int round = 0; round < rounds; round++) {
      for (String name : box.free()) {
        double centre = 0.5;
        for (double step = 0.125; step > 1e-5 && centre > 0 && centre < 1; step /= 4) {
          double around = centre;
          for (int k = -4; k <= 4; k++) {
            double fraction = Math.max(0, Math.min(1, around + k * step));
            Map<String, Enclosure> moved = new HashMap<>(at);
            moved.put(name, along(box.part(name), fraction));
            double value = at(box.with(moved));
            if (Double.isNaN(best) || (largest ? value >= best : value <= best)) {
              best = value;
              centre = fraction;
              at.putAll(moved);
            }
          }
        }
      }
    }
    return new Extreme(box.with(at), best);
  }
}
