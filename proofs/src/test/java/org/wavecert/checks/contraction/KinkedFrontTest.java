package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wavecert.checks.Models;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;

/** A front that crosses a kink, against its closed form. */
class KinkedFrontTest {
  private static final String TENT = "u = dxx(u) + min(u, 1 - u)";

  /** At c = 5/2 it is ae^{x/2} + (½ − a)e^{2x} up to ½, and then 1 − ½e^{μx}. */
  private static double exact(double xi) {
    double mu = (2.5 - Math.sqrt(10.25)) / 2;
    double a = (2 + mu) / 3;
    double x = xi - 2 * Math.log(a);
    return x < 0 ? a * Math.exp(x / 2) + (0.5 - a) * Math.exp(2 * x) : 1 - Math.exp(mu * x) / 2;
  }

  @Test
  void theTubeHoldsTheExactFront() {
    EnclosedWave wave = Fronts.of(TENT, "2.5").findings().tube().orElseThrow();
    for (double xi = -30; xi < 40; xi += 1.0 / 32) {
      Interval u = wave.enclose(0, Interval.point(xi));
      assertThat(exact(xi)).as("at %s", xi).isBetween(u.lo() - 1e-15, u.hi() + 1e-15);
      assertThat(u.width()).isLessThan(1e-2);
    }
  }

  /** The ends and their slopes are the same, and only the middle differs. */
  @Test
  void aNotchNearTheKinkIsNotOverlooked() {
    Fronts notched =
        new Fronts(
            Models.prove(Fronts.model(TENT + " - 5 * max(0, 0.05 - abs(u - 0.45))"), "2.5"),
            Fronts.of(TENT, "2.5").witness());
    assertThat(notched.failure()).isIn("contraction.defect", "contraction.residual");
  }
}
