package org.wavecert.theories.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;

class LanesTest {
  private static final List<Interval> VALUES =
      List.of(
          Interval.ZERO,
          Interval.ONE,
          Interval.UNDEFINED,
          Interval.ENTIRE,
          Interval.of(0.1, 0.3),
          Interval.of(-2, 3),
          Interval.of(-7, -1e-310),
          Interval.of(0, 1),
          Interval.point(Double.MAX_VALUE));

  private static final Lanes ALL = Lanes.of(VALUES.size(), VALUES::get);

  private static <T extends Scalar<T>> List<T> results(T x, T y) {
    return List.of(
        x.add(y), x.sub(y), x.mul(y), x.div(y), x.pow(y), x.neg(), x.sqr(), x.sqrt(), x.exp(),
        x.log(), x.sinhc(), x.pow(3));
  }

  private static void assertLaneByLane(Lanes x, Lanes y) {
    List<Lanes> together = results(x, y);
    for (int k = 0; k < VALUES.size(); k++) {
      int lane = k;
      assertThat(together.stream().map(result -> result.get(lane)))
          .containsExactlyElementsOf(results(x.get(k), y.get(k)));
      assertThat(x.min(y).get(k)).isEqualTo(x.get(k).min(y.get(k)));
      assertThat(x.hull(y).get(k)).isEqualTo(x.get(k).hull(y.get(k)));
    }
  }

  @Test
  void eachLaneGetsWhatItWouldAlone() {
    for (int k = 0; k < VALUES.size(); k++) {
      int shift = k;
      assertThat(ALL.get(k)).isEqualTo(VALUES.get(k));
      Lanes constant = Lanes.all(VALUES.get(k));
      assertThat(constant.get(1000)).isEqualTo(VALUES.get(k));
      assertLaneByLane(ALL, Lanes.of(VALUES.size(), i -> VALUES.get((i + shift) % VALUES.size())));
      assertLaneByLane(ALL, constant);
      assertLaneByLane(constant, ALL);
      assertLaneByLane(constant, Lanes.all(Interval.point(0.7)));
    }
  }

  @Test
  void onlyAConstantCountsAsZero() {
    assertThat(Lanes.ARITHMETIC.of(0).isZero()).isTrue();
    assertThat(Lanes.ARITHMETIC.of(1).isZero()).isFalse();
    assertThat(Lanes.of(1, k -> Interval.ZERO).isZero()).isFalse();
  }

  @Test
  void constantsAreEnclosed() {
    Interval tenth = Interval.of(new BigDecimal("0.1"));
    assertThat(Lanes.ARITHMETIC.of(new BigDecimal("0.1")).get(5)).isEqualTo(tenth);
    assertThat(Lanes.ARITHMETIC.of(Rational.of(new BigDecimal("0.1"))).get(5)).isEqualTo(tenth);
    assertThat(Lanes.ARITHMETIC.of(Long.MAX_VALUE).get(5).width()).isPositive();
  }

  @Test
  void aMissingLaneIsNeverMadeUp() {
    assertThatThrownBy(() -> ALL.mul(Lanes.of(1, VALUES::get)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
