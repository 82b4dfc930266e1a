package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;

/** A tube on the whole line, against the equations that a wave in it would solve. */
final class FrontTruth {
  private static final double FROM = -80;
  private static final double TO = 160;
  private static final double STEP = 0.01;

  /** Of the Gaussian that the equations are tested against. */
  private static final double SPREAD = 0.5;

  /** Exceeds what the tested equations make of a change of 1, in the models that are used. */
  private static final double GAIN = 50;

  private final TypedTruth truth;
  private final EnclosedWave tube;
  private final Map<String, Interval[]> sampled = new HashMap<>();

  FrontTruth(TypedTruth truth, EnclosedWave tube) {
    this.truth = truth;
    this.tube = tube;
    for (String name : tube.names()) {
      sampled.put(
          name,
          IntStream.range(0, (int) ((TO - FROM) / STEP))
              .mapToObj(j -> at(name, FROM + j * STEP))
              .toArray(Interval[]::new));
    }
  }

  static boolean isOfTheFront(String quantity) {
    return quantity.matches("(behind|peak|trough|integral)\\..*");
  }

  private Interval at(String name, double xi) {
    return tube.enclose(tube.names().indexOf(name), Interval.point(xi));
  }

  /**
   * Along a wave each equation has the mean 0 under any Gaussian. By parts, the derivatives fall on
   * that, so the tube's middle may miss 0 only by a multiple of the tube's width.
   */
  void assertHoldsAWave() {
    FloatEquations equations = truth.equations();
    for (String name : tube.names()) {
      for (int step = -15; step < 30; step++) {
        double centre = step;
        double mean = 0;
        double width = 0;
        for (int j = -90; j <= 90; j++) {
          double t = j / 10.0;
          double xi = centre + t * SPREAD;
          FloatEquations.Names middle =
              (other, x) -> {
                double u = at(other, x).mid();
                return new Jet(u, u * t / SPREAD, u * (t * t - 1) / SPREAD / SPREAD);
              };
          mean += Math.exp(-t * t / 2) * equations.residual(name, middle, xi);
          for (String other : tube.names()) {
            width = Math.max(width, at(other, xi).width());
          }
        }
        assertThat(Math.abs(mean) / 10 / Math.sqrt(2 * Math.PI))
            .as("the equation of %s around %s", name, centre)
            .isLessThan(GAIN * width + 1e-13);
      }
      Interval far = at(name, -1e6);
      assertThat(truth.ahead(name)).as("%s ahead", name).isBetween(far.lo(), far.hi());
    }
  }

  /** Asserts that what is stated of the front is true of the tube's middle, within its width. */
  void assertTrue(Certificate stated) {
    for (String name : tube.names()) {
      Interval[] samples = sampled.get(name);
      double[] u = Arrays.stream(samples).mapToDouble(Interval::mid).toArray();
      double width = Arrays.stream(samples).mapToDouble(Interval::width).reduce(0, Math::max);
      int top =
          IntStream.range(0, u.length).boxed().max(Comparator.comparing(j -> u[j])).orElseThrow();
      boolean infected = stated.model().formulation().equations().infected().contains(name);
      double slack = width + 1e-11;
      assertHolds(stated, "behind." + name, u[u.length - 1], slack);
      // A sample misses an extremum by about STEP².
      assertHolds(stated, "peak." + name, u[top], slack + STEP * STEP);
      assertHolds(
          stated,
          "trough." + name,
          Arrays.stream(u, infected ? top : 0, u.length).reduce(u[top], Math::min),
          slack);
      assertHolds(stated, "integral." + name, Arrays.stream(u).sum() * STEP, slack * (TO - FROM));
      stated
          .front()
          .ifPresent(
              front ->
                  assertThat(width)
                      .as("the width of %s", name)
                      .isLessThanOrEqualTo(front.width().doubleValue() * u[top] * 1.001));
      if (infected && stated.conclusion().behind() != Behind.NOT_CLAIMED) {
        assertThat(stated.conclusion().behind())
            .isEqualTo(u[u.length - 1] > 1e-6 ? Behind.ENDEMIC : Behind.EXTINCT);
      }
    }
  }

  private static void assertHolds(Certificate stated, String name, double value, double slack) {
    if (Models.named(stated.quantities()).containsKey(name)) {
      TypedTruth.assertHolds(name, Models.named(stated.quantities()).get(name), value, slack);
    }
  }
}
