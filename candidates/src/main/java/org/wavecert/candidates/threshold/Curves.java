package org.wavecert.candidates.threshold;

import java.util.Arrays;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.NextGeneration;
import org.wavecert.theories.ahead.Settings;

/** Floating-point data for plots. None of it is a proof. */
public final class Curves {
  private Curves() {}

  /** ρ(λ, c) at each λ; NaN where it is not defined. */
  public static double[] rho(Model model, double c, double[] lambdas) {
    Floats<Interval> f = Floats.of(Settings.enclosed(model, Interval.ARITHMETIC), 0, 0);
    return Arrays.stream(lambdas)
        .mapToObj(
            lambda -> NextGeneration.at(f.setting(), Interval.point(lambda), Interval.point(c)))
        .mapToDouble(rho -> Floats.approximate(RadiusSearch.estimate(f, rho)))
        .toArray();
  }
}
