package org.wavecert.theories.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;

class CandidateErrorTest {
  /** At one level, but for a spike to 10 that an even sampling of the window steps over. */
  private record Spiked(double level) implements EnclosedWave {
    @Override
    public List<String> names() {
      return List.of("u");
    }

    @Override
    public Interval enclose(int k, Interval xi) {
      return Interval.of(level, xi.lo() <= 0.3002 && xi.hi() >= 0.3001 ? 10 : level);
    }

    @Override
    public Interval scale(int k) {
      return Interval.point(level);
    }

    @Override
    public Interval window() {
      return Interval.of(0, 1);
    }

    @Override
    public Optional<Certificate.Front> front() {
      return Optional.empty();
    }
  }

  private static Optional<CandidateError> error(double level, double sample) {
    return CandidateError.of(
        new Spiked(level), new double[] {0.5}, new double[][] {{sample}}, 0, 0);
  }

  @Test
  void aPeakBetweenSamplesCountsForTheLowerBound() {
    // The sample is off by 1, and the largest value is anything from 1 to 10.
    CandidateError error = error(1, 2).orElseThrow();
    assertThat(error.within(new BigDecimal("0.099"))).isEqualTo(Verdict.REFUTED);
    assertThat(error.within(new BigDecimal("0.1"))).isEqualTo(Verdict.UNDECIDED);
    assertThat(error.within(new BigDecimal("0.99"))).isEqualTo(Verdict.UNDECIDED);
    assertThat(error.within(new BigDecimal("1.1"))).isEqualTo(Verdict.PROVED);
  }

  @Test
  void nothingIsRelativeToANegativeScale() {
    assertThat(error(-1, 5)).isEmpty();
  }
}
