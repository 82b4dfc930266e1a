package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.checks.line.LeadingEdge.Mode;
import org.wavecert.interval.Interval;

/** Modes of two blocks: e^ξ in the first, and e^{ξ/2} in the second. */
class BlocksOfModesTest {
  private static final Cells CELLS = Lines.cells(0.5, 12, 12);
  private static final LeadingEdge EDGE = edge(1, Optional.of(edge(0.5, Optional.empty())));

  private static LeadingEdge edge(double rate, Optional<LeadingEdge> next) {
    Interval lambda = Interval.point(rate);
    return new LeadingEdge(
        Interval.ONE, lambda, lambda, false, List.of(Lines.mode(1, 0)), List.of(), next);
  }

  private static Mode mode(double first, double second) {
    return new Mode(Interval.point(first), Interval.ZERO, Lines.mode(second, 0));
  }

  @Test
  void aModeIsZeroOnlyIfItIsSoInEveryBlock() {
    assertThat(List.of(mode(0, 1), mode(1, 0), new Mode(Interval.ENTIRE, Interval.ZERO)))
        .noneMatch(Mode::isZero)
        .noneMatch(Mode::mayBeZero);
    assertThat(mode(0, 0)).matches(Mode::isZero).matches(Mode::mayBeZero);
  }

  @Test
  void itsPartsAddUpToIt() {
    assertThat(mode(2, 3).part(mode(0, 1), true)).isEqualTo(mode(0, 3));
    assertThat(mode(2, 3).part(mode(0, 1), false)).isEqualTo(mode(2, 0));
  }

  @Test
  void itsGrowthCountsTheLaterBlock() {
    assertThat(EDGE.growth(mode(2, -3), Interval.point(2), 1.5).hi())
        .isGreaterThan(2 * Math.exp(2) + 3 * Math.exp(1) - 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1e-9, true", "0, -1, 1e-9, false", "0, 1, 1, false", "-1e9, 1, 1e-9, false"})
  void onlyAPositiveModeOfOneBlockExceedsABound(
      double first, double second, double bound, boolean exceeds) {
    assertThat(EDGE.exceeds(mode(first, second), Taylor.within(bound, 1.5), CELLS))
        .isEqualTo(exceeds);
  }
}
