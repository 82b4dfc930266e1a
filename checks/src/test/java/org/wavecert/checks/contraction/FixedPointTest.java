package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last step, on bounds alone. */
class FixedPointTest {
  private static FixedPoint bounds(double theta, double residual, double gain) {
    return new FixedPoint(
        theta,
        Map.of(Defect.Part.FINE_SCALES, 0.25, Defect.Part.BEHIND, 0.5),
        residual,
        List.of(1.0, gain));
  }

  @Test
  void theRadiusIsTheResidualOverWhatTheDefectLeaves() {
    assertThat(bounds(0.75, 0.125, 4).staysWithin(new double[] {0.5, 2})).isTrue();
    assertThat(bounds(0.75, 0.125, 4).staysWithin(new double[] {Math.nextDown(0.5), 2})).isFalse();
    assertThat(bounds(0.75, 0.125, 4).staysWithin(new double[] {0.5, Math.nextDown(2.0)}))
        .isFalse();
    assertThat(bounds(0.75, 0.125, 4).staysWithin(new double[] {0.5})).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 1",
    "1.5, 0.1, 1",
    "NaN, 0, 1",
    "Infinity, 0, 1",
    "0.5, NaN, 1",
    "0.5, Infinity, 1",
    "0.5, 0, Infinity",
    "0.5, 0.1, NaN"
  })
  void nothingFollowsWithoutAContractionAndFiniteBounds(
      double theta, double residual, double gain) {
    assertThat(bounds(theta, residual, gain).staysWithin(new double[] {1e300, 1e300})).isFalse();
  }

  @Test
  void theLargestPartIsNamed() {
    assertThat(
            Collections.max(bounds(1.1, 0, 1).parts().entrySet(), Map.Entry.comparingByValue())
                .getKey())
        .isEqualTo(Defect.Part.BEHIND);
  }
}
