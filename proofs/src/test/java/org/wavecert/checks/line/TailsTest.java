package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavecert.checks.line.Majorants.assertBounds;
import static org.wavecert.checks.line.Majorants.at;
import static org.wavecert.checks.line.Majorants.constant;
import static org.wavecert.checks.line.Majorants.random;
import static org.wavecert.checks.line.Majorants.spike;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Landscape;
import org.wavecert.theories.kernel.Spread;

/** What the theories do with majorants and Taylor models. */
class TailsTest {
  @Test
  void theIntegralCountsBothTails() {
    Majorant m = constant(1, 0.5, 0.125).plus(spike(3, 2));
    Lines.assertNear(
        Landscape.integral(m).upper(),
        0.5 * IntStream.range(-2000, 2000).mapToDouble(i -> at(m, i)).sum(),
        1e-10);
    Lines.assertNear(Landscape.integral(spike(3, 2)), 1, 0);
    assertThat(List.of(constant(1, 0, 0.125), constant(1, 0.5, -0.125), spike(3, Double.NaN)))
        .noneMatch(flat -> Landscape.integral(flat).isBounded());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-7.3, -0.2, 0.01, 0.49, 5.1})
  void anyMeasureIsBoundedThroughItsTransform(double z) {
    Random random = new Random(5);
    int whole = (int) Math.floor(z / 0.5);
    for (int round = 0; round < 10; round++) {
      Majorant m = round == 0 ? spike(9, 1) : random(random);
      assertBounds(
          Spread.convolved(m, Double.POSITIVE_INFINITY, sigma -> 0.1 * Math.exp(-sigma * z)),
          i -> 0.1 * Math.max(at(m, i - whole), at(m, i - whole - 1)),
          Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void theBoundThroughATransformFallsAtBothRates() {
    Majorant result = Spread.convolved(spike(9, 1), Double.POSITIVE_INFINITY, sigma -> 1);
    assertThat(result.at(2)).isCloseTo(Math.exp(-1.5 * 0.5 * 6), withinPercentage(1e-6));
    assertThat(result.at(20)).isCloseTo(Math.exp(-0.25 * 0.5 * 10), withinPercentage(1e-6));
    assertThat(Spread.convolved(spike(9, 1), Double.POSITIVE_INFINITY, sigma -> 0).isZero())
        .isTrue();
  }

  @Test
  void noExponentialLiesAboveWhatRisesFasterThanItFell() {
    assertThat(
            Spread.convolved(constant(1, 0.5, -0.6), Double.POSITIVE_INFINITY, sigma -> 1)
                .greatest())
        .isNaN();
    assertThat(
            Spread.convolved(constant(1, 0.5, -0.5), Double.POSITIVE_INFINITY, sigma -> 1)
                .greatest())
        .isFinite();
    assertThat(
            Spread.convolved(
                    constant(1, 0.5, 0.25),
                    Double.POSITIVE_INFINITY,
                    sigma -> sigma > 0 ? Double.NaN : 1)
                .at(9))
        .isNaN();
  }

  @Test
  void aTailKeepsNoFasterDecayThanItsRate() {
    Majorant fast = constant(1, 7, 7);
    assertThat(Spread.convolved(fast, 0.5, sigma -> 1).left()).isEqualTo(0.5);
    assertThat(Spread.convolved(fast, 9, sigma -> 1).left()).isEqualTo(1.5);
    Majorant m = random(new Random(1));
    assertBounds(Spread.convolved(m, 0.5, sigma -> 1), i -> at(m, i), Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 9})
  void anUndefinedCellSurvives(double rate) {
    assertThat(Spread.convolved(spike(9, Double.NaN), rate, sigma -> 1).greatest()).isNaN();
  }

  @Test
  void theMeanOfACellHasItsEvenTermsAndItsRadius() {
    Interval mean =
        Landscape.mean(
            Taylor.of(
                Interval.of(0.5, 1.5),
                Interval.point(7),
                Interval.point(6),
                Interval.ONE,
                Interval.point(5)));
    assertThat(mean.lo()).isBetween(3.5 - 1e-11, 3.5);
    assertThat(mean.hi()).isBetween(4.5, 4.5 + 1e-11);
    assertThat(Landscape.mean(Taylor.within(Double.NaN, 0)).isBounded()).isFalse();
  }
}
