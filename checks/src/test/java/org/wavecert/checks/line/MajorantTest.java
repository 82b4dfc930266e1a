package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wavecert.checks.line.Majorants.CELLS;
import static org.wavecert.checks.line.Majorants.assertBounds;
import static org.wavecert.checks.line.Majorants.at;
import static org.wavecert.checks.line.Majorants.constant;
import static org.wavecert.checks.line.Majorants.random;
import static org.wavecert.checks.line.Majorants.spike;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.interval.Interval;

/** Each operation against its definition, summed cell by cell far beyond the mesh. */
class MajorantTest {

  @Test
  void sumsMaximaAndProductsHoldBeyondTheMeshToo() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      Majorant a = random(random);
      Majorant b = random(random);
      assertBounds(a.plus(b), i -> at(a, i) + at(b, i), 1 + 1e-9);
      assertBounds(a.max(b), i -> Math.max(at(a, i), at(b, i)), 1);
      assertBounds(a.times(b), i -> at(a, i) * at(b, i), 1 + 1e-9);
      assertBounds(a.times(0.3), i -> 0.3 * at(a, i), 1 + 1e-9);
    }
  }

  @Test
  void ratesAreOnlyEverLowered() {
    Majorant fast = constant(1, 7, 7);
    assertThat(List.of(fast.left(), fast.right())).containsExactly(1.5, 0.25);
    assertThat(List.of(fast.on(0).decay(), fast.on(5).decay(), fast.on(CELLS.size() - 1).decay()))
        .containsExactly(1.5, 0.0, 0.25);
    assertThat(constant(1, 0.5, 0).times(constant(1, 0.25, 0.125)))
        .extracting(Majorant::left, Majorant::right)
        .containsExactly(0.75, 0.125);
  }

  @Test
  void aWeightedNormIsFiniteOnlyIfBothEndsFallAsFastAsTheWeight() {
    Majorant weight = constant(2, 1, 0.125);
    assertThat(constant(1, 1, 0.125).plus(spike(7, 5)).over(weight)).isCloseTo(3, within(1e-9));
    assertThat(Majorant.zero(CELLS).over(weight)).isZero();
    assertThat(
            List.of(
                constant(1e-99, Math.nextDown(1.0), 0.25),
                constant(1e-99, 1.5, 0.12),
                constant(1, Double.NaN, 0.25),
                spike(7, Double.NaN)))
        .allMatch(m -> m.over(weight) == Double.POSITIVE_INFINITY);
    assertThat(spike(7, 1).over(spike(8, 1))).isInfinite();
  }

  @Test
  void aSumOfShiftsIsExactOnTheMeshAndBoundedBeyondIt() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      // Some of the shifts are longer than the mesh, and some of the tails rise.
      Majorant m =
          random(random).times(constant(1, round % 4 == 0 ? -1 : 0, round % 5 == 0 ? -1 : 0));
      Majorant.Weighing w =
          new Majorant.Weighing(
              random.nextInt(70) - 35,
              random.doubles(1 + random.nextInt(5)).toArray(),
              random.nextInt(4));
      assertBounds(
          m.spread(w),
          i ->
              IntStream.range(0, w.weights().length)
                  .mapToDouble(
                      n ->
                          w.weights()[n]
                              * IntStream.rangeClosed(0, w.width())
                                  .mapToDouble(k -> at(m, i - w.first() - n - k))
                                  .max()
                                  .orElseThrow())
                  .sum(),
          1 + 1e-9);
    }
  }

  @Test
  void aShiftThatUnderflowsIsNotZero() {
    Majorant moved =
        spike(7, 1e-200).spread(new Majorant.Weighing(2, new double[] {1e-200, 1e-200}, 0));
    assertThat(IntStream.range(0, CELLS.size()).filter(i -> moved.at(i) > 0))
        .containsExactly(9, 10);
    assertThat(spike(7, 1e-200).times(1e-200).at(7)).isPositive();
    assertThat(spike(7, 1).spread(new Majorant.Weighing(0, new double[0], 0)).isZero()).isTrue();
  }

  /** E m(ξ ∓ Z) at the edge of a cell that faces the mass. */
  private static double smoothedAtEdge(Majorant m, double mean, int cell, int towards) {
    double q = Math.exp(-0.5 / mean);
    double sum = 0;
    for (int t = 400; t >= 1; t--) {
      sum = sum * q + (1 - q) * at(m, cell + towards * t);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "0.3, true", "0.3, false", "3, true", "0.6, false"})
  void anExponentialMeanIsBoundedByItsValuesAtTheEdges(double mean, boolean fromLeft) {
    Random random = new Random(3);
    int towards = fromLeft ? -1 : 1;
    for (int round = 0; round < 6; round++) {
      Majorant m = random(random);
      assertBounds(
          m.smoothed(Interval.point(mean), fromLeft),
          i ->
              Math.max(
                  smoothedAtEdge(m, mean, i, towards),
                  smoothedAtEdge(m, mean, i - towards, towards)),
          1 + 1e-9);
    }
  }

  @Test
  void aMeanThatMayBeZeroIsBoundedAtBothOfItsEnds() {
    Majorant m = random(new Random(4));
    for (double mean : new double[] {0, 0.3}) {
      assertBounds(
          m.smoothed(Interval.of(-1e-16, 0.3), true),
          i -> Math.max(smoothedAtEdge(m, mean, i, -1), smoothedAtEdge(m, mean, i + 1, -1)),
          Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void anExponentialThatFallsMoreSlowlyThanTheMajorantBoundsNothing() {
    Majorant m = constant(1, 1, 0.25);
    assertThat(
            List.of(
                m.smoothed(Interval.point(4.1), true),
                m.smoothed(Interval.point(1.1), false),
                m.smoothed(Interval.UNDEFINED, true)))
        .allMatch(result -> result.over(constant(1, 0, 0)) == Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource({"-3, 0, true", "0, -3, false", "0, -0.5, true", "-0.5, 0, false"})
  void aMajorantThatRisesHasNoExponentialMean(double left, double right, boolean fromLeft) {
    assertThat(constant(1, left, right).smoothed(Interval.ONE, fromLeft).greatest()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"3, true", "11, true", "22, true", "3, false", "11, false", "22, false"})
  void translatesAreSummedOverTheWholeHalfLine(int nearest, boolean leftward) {
    Random random = new Random(6);
    Cells small = CELLS.with(3, 4);
    Majorant bump = new Majorant(small, new double[] {0, 3, 1e-3, 1, 0, 7, 0}, 0, 0);
    double[] geometric = new double[CELLS.size()];
    Arrays.setAll(geometric, i -> Math.exp((leftward ? 0.5 : -0.125) * i));
    for (int round = 0; round < 8; round++) {
      Majorant m = round == 0 ? new Majorant(CELLS, geometric, 1, 0.25) : random(random);
      assertBounds(
          m.translates(bump, nearest, leftward),
          i ->
              IntStream.range(0, small.size())
                  .mapToDouble(
                      b ->
                          (leftward ? i + 3 - b <= nearest : i + 3 - b >= nearest)
                              ? at(m, i + 3 - b) * bump.at(b)
                              : 0)
                  .sum(),
          round == 0 ? 1 + 1e-9 : Double.POSITIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0", "23, 0, 0", "11, 1, 0", "11, 0, 1", "11, NaN, 0"})
  void aBumpThatReachesAnOuterCellBoundsNothing(int nearest, double first, double last) {
    Majorant bump = new Majorant(CELLS.with(3, 4), new double[] {first, 1, 1, 1, 1, 1, last}, 0, 0);
    assertThat(constant(1, 1, 0.25).translates(bump, nearest, true).greatest()).isNaN();
  }

  @Test
  void anUndefinedCellSurvivesEveryOperation() {
    Majorant m = spike(9, Double.NaN);
    Majorant zero = Majorant.zero(CELLS);
    Majorant bump = new Majorant(CELLS.with(1, 2), new double[] {0, 1, 0}, 0, 0);
    assertThat(
            List.of(
                m.plus(zero),
                zero.plus(m),
                zero.max(m),
                m.times(0),
                zero.times(m),
                zero.times(Double.NaN),
                m.spread(new Majorant.Weighing(-30, new double[] {0}, 2)),
                m.smoothed(Interval.ZERO, true),
                m.translates(bump, 12, true)))
        .allMatch(result -> Double.isNaN(result.greatest()));
  }
}
