package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavecert.interval.Doubles.INF;
import static org.wavecert.interval.Doubles.MAX;
import static org.wavecert.interval.Doubles.MIN;
import static org.wavecert.interval.Interval.ENTIRE;
import static org.wavecert.interval.Interval.ONE;
import static org.wavecert.interval.Interval.UNDEFINED;
import static org.wavecert.interval.Interval.ZERO;
import static org.wavecert.interval.Interval.of;
import static org.wavecert.interval.Interval.point;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void expOfATinyArgumentKeepsItsSide() {
    for (double x : new double[] {0x1p-54, 0x1p-60, 0x1p-61, 1e-300, MIN}) {
      assertThat(point(x).exp()).isEqualTo(of(1, Math.nextUp(1.0)));
      assertThat(point(-x).exp()).isEqualTo(of(Math.nextDown(1.0), 1));
    }
  }

  @Test
  void underflowIsNotZeroAndOverflowIsNotInfinity() {
    assertThat(point(-800).exp()).isEqualTo(of(0, MIN));
    assertThat(point(-746).exp()).isEqualTo(of(0, MIN));
    assertThat(point(800).exp()).isEqualTo(of(MAX, INF));
    assertThat(point(MIN).mul(point(-MIN))).isEqualTo(of(-MIN, 0));
    assertThat(point(MAX).add(point(MAX))).isEqualTo(of(MAX, INF));
    assertThat(point(2).pow(Integer.MIN_VALUE)).isEqualTo(of(0, MIN));
    assertThat(point(-2).pow(Integer.MAX_VALUE)).isEqualTo(of(-INF, -MAX));
    assertThat(point(2).pow(point(MAX))).isEqualTo(of(MAX, INF));
    assertThat(point(1e5).sinhc()).isEqualTo(of(MAX, INF));
    assertThat(of(new BigDecimal("-1e999999999"))).isEqualTo(of(-INF, -MAX));
    assertThat(of(new BigDecimal("1e-999999999"))).isEqualTo(of(0, MIN));
  }

  @Test
  void twoSumSurvivesItsOwnOverflow() {
    assertThat(point(-0x1.8p971).add(point(MAX))).isEqualTo(of(MAX - 0x1p972, MAX - 0x1p971));
    assertThat(point(MAX).add(point(-0x1.8p971))).isEqualTo(of(MAX - 0x1p972, MAX - 0x1p971));
  }

  @Test
  void infiniteEndsAreNotMembers() {
    assertThat(ZERO.mul(of(1, INF))).isEqualTo(ZERO);
    assertThat(of(0, 1).mul(of(1, INF))).isEqualTo(of(0, INF));
    assertThat(of(1, INF).div(of(1, INF))).isEqualTo(of(0, INF));
    assertThat(of(-INF, 0).exp()).isEqualTo(of(0, 1));
    assertThat(of(1, INF).log()).isEqualTo(of(0, INF));
    assertThat(of(4, INF).sqrt()).isEqualTo(of(2, INF));
    assertThat(of(1, INF).pow(point(-0.5))).isEqualTo(of(0, 1));
    assertThat(point(0.5).pow(of(0, INF))).isEqualTo(of(0, 1));
    assertThat(ENTIRE.sinhc()).isEqualTo(of(1, INF));
    assertThat(ENTIRE.contains(INF)).isFalse();
    for (Interval none :
        List.of(
            point(INF),
            point(-INF),
            of(2, 1),
            of(Double.NaN, 1),
            ENTIRE.lower(),
            ENTIRE.upper(),
            of(0, INF).midpoint())) {
      assertThat(none).isEqualTo(UNDEFINED);
    }
    assertThat(of(0, INF).isBounded()).isFalse();
    assertThat(of(-INF, 0).isBounded()).isFalse();
    assertThatThrownBy(() -> of(0, INF).lowerDecimal()).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void measures() {
    Interval x = of(-3, 1);
    assertThat(new double[] {x.lo(), x.hi(), x.mid(), x.width(), x.mag(), x.mig()})
        .containsExactly(-3, 1, -1, 4, 3, 0);
    assertThat(of(-MIN, 1).width()).isEqualTo(Math.nextUp(1.0));
    assertThat(
            new double[] {
              ENTIRE.mid(), of(0, INF).mid(), of(-INF, 0).mid(), point(MAX).mid(), UNDEFINED.mid()
            })
        .containsExactly(0, MAX, -MAX, MAX, Double.NaN);
    assertThat(x.contains(-3) && x.contains(1) && x.contains(x)).isTrue();
    assertThat(x.contains(-4) || x.contains(2) || x.contains(of(-4, 0)) || x.contains(of(0, 2)))
        .isFalse();
    assertThat(x.contains(Double.NaN) || x.contains(UNDEFINED) || UNDEFINED.contains(x)).isFalse();
    assertThat(x.intersect(of(1, 2))).isEqualTo(ONE);
    assertThat(x.intersect(of(2, 3))).isEqualTo(UNDEFINED);
    assertThat(x.intersect(UNDEFINED)).isEqualTo(UNDEFINED);
    assertThat(List.of(of(-MIN, 0).mid(), ZERO.neg().width(), of(0, -0.0).width()))
        .containsOnly(0.0);
    assertThat(x).hasToString("[-3.0, 1.0]");
    assertThat(ZERO.neg()).isEqualTo(ZERO).hasSameHashCodeAs(ZERO).hasToString("[0.0, 0.0]");
  }

  @Test
  void logTwoIsSplitAsTheErrorBoundsAssume() {
    BigDecimal split = new BigDecimal(Elementary.LN2_HEAD).add(new BigDecimal(Elementary.LN2_TAIL));
    assertThat(Oracle.log(BigDecimal.valueOf(2)).subtract(split).abs())
        .isLessThan(new BigDecimal(0x1p-86));
    assertThat(Elementary.LN2_HEAD * 0x1p32 % 1).isZero();
  }

  @Test
  void squareRootOfTwoIsPrintedOutward() {
    assertThat(Enclosure.of(point(2).sqrt()).outward(5)).hasToString("[1.4142, 1.4143]");
    assertThat(Enclosure.of(point(2).sqrt().neg()).outward(5)).hasToString("[-1.4143, -1.4142]");
  }

  @Test
  void errorsAreTrustedOnlyFarFromUnderflowAndOverflow() {
    assertThat(Rounding.isSafe(0x1p-900, 0) && Rounding.isSafe(-0x1.8p900, 0)).isTrue();
    assertThat(Rounding.isSafe(0x1.8p-901, 0) || Rounding.isSafe(0x1p901, 0)).isFalse();
  }
}
