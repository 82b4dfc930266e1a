package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.wavecert.certificates.Certificate;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.SandwichWitness;

/** A sandwich tube for one susceptible and one infected compartment, in 50 digits. */
record TubeTruth(Findings findings, SandwichWitness.Tube tube, PaperBarriers paper) {
  private Big function(int k, boolean up, Big xi) {
    Big spline = ExactSpline.of(tube, k, up).at(xi);
    return up ? spline.min(paper.upper(k, xi, false)) : spline.max(paper.lower(k, xi, false));
  }

  /** Asserts the four inequalities, around each changed coefficient and at a random place. */
  void assertSandwiches(SandwichWitness.Tube honest, Certificate stated, Random random) {
    List<Double> nodes =
        new ArrayList<>(List.of(random.nextDouble(honest.windowFrom(), honest.windowTo())));
    for (int n = 0; n < 4; n++) {
      double[] now = ExactSpline.of(tube, n / 2, n % 2 == 0).coefficients();
      int changed = Arrays.mismatch(now, ExactSpline.of(honest, n / 2, n % 2 == 0).coefficients());
      for (double node : new double[] {changed, changed + 1.3}) {
        // Nearer to the mesh's ends the splines are not used, or not at the delayed ξ.
        if (changed > 20 && changed < now.length - 10) {
          nodes.add(node);
        }
      }
    }
    for (double node : nodes) {
      Big xi = Big.of((tube.first() + node) * tube.step());
      for (int k = 0; k < 2; k++) {
        assertAt(k, true, xi);
        assertAt(k, false, xi);
        double gap = function(k, true, xi).sub(function(k, false, xi)).toDouble();
        assertThat(gap).as("the order at %s", xi).isNotNegative();
        if (stated.front().isPresent() && node > tube.windowFrom() && node < tube.windowTo() - 1) {
          double[] upper = tube.profiles().get(k).upper();
          double most =
              Arrays.stream(upper, tube.windowFrom(), tube.windowTo()).reduce(0, Math::max);
          assertThat(gap / most).isLessThanOrEqualTo(stated.front().get().width().doubleValue());
        }
      }
    }
  }

  private void assertAt(int k, boolean up, Big xi) {
    // The equation of S takes the other side's I.
    Residual.Profiles u = (j, x) -> function(j, (k == 0 && j == 1) != up, x);
    Residual residual =
        Residual.of(paper.equations, paper.convolution, k, u, u, xi).over(Big.of(up ? -1 : 1));
    assertThat(residual.value().add(residual.error()).signum())
        .as("the %s inequality %d at %s", up ? "upper" : "lower", k, xi)
        .isNotNegative();
    Truth.assertHolds(
        "the tube",
        Enclosure.of(findings.tube().orElseThrow().enclose(k, Interval.of(xi.value()))),
        function(k, up, xi));
  }
}
