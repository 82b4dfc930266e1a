package org.wavecert.checks;

import java.math.BigDecimal;
import org.wavecert.theories.statement.SandwichWitness;

/** Σ cⱼ B(ξ/h − j) in the tests' arithmetic, with B written as its sum of truncated powers. */
public record ExactSpline(SandwichWitness.Tube mesh, double[] coefficients) {
  public static ExactSpline of(SandwichWitness.Tube tube, int compartment, boolean above) {
    SandwichWitness.Profile profile = tube.profiles().get(compartment);
    return new ExactSpline(tube, above ? profile.upper() : profile.lower());
  }

  public Big at(Big xi) {
    Big place = xi.div(new Big(new BigDecimal(mesh.step()))).sub(Big.of(mesh.first()));
    int cell = (int) Math.round(place.toDouble());
    Big sum = Big.ZERO;
    for (int j = cell - 4; j <= cell + 4; j++) {
      double binomial = 1;
      for (int k = 0; k <= 9; k++) {
        Big power = place.sub(Big.of(j + k - 4.5)).max(Big.ZERO).pow(8);
        sum = sum.add(power.mul(Big.of(binomial)).mul(new Big(new BigDecimal(coefficients[j]))));
        binomial = -binomial * (9 - k) / (k + 1);
      }
    }
    return sum.div(Big.of(40_320));
  }
}
