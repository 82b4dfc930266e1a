package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** sinh, cosh, tanh and π against big-math. */
class HyperbolicTest {
  private static final MathContext FINE = new MathContext(130);
  private static final Arithmetic<DecimalInterval> DECIMALS = DecimalInterval.arithmetic(40);

  @Test
  void valuesAreHeldTightly() {
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      double size =
          k % 3 == 0
              ? 3 * random.nextDouble()
              : Math.exp(-40 + 46.56 * Math.sqrt(random.nextDouble()));
      double x = random.nextBoolean() ? size : -size;
      BigDecimal exact = new BigDecimal(x);
      BigDecimal up = BigDecimalMath.exp(exact, FINE);
      BigDecimal down = BigDecimal.ONE.divide(up, FINE);
      BigDecimal sinh = up.subtract(down, FINE).divide(BigDecimal.valueOf(2));
      BigDecimal cosh = up.add(down, FINE).divide(BigDecimal.valueOf(2));
      BigDecimal tanh = sinh.divide(cosh, FINE);
      Oracle.assertTight(Interval.point(x).sinh(), sinh, 24);
      Oracle.assertTight(Interval.point(x).cosh(), cosh, 24);
      Oracle.assertTight(Interval.point(x).tanh(), tanh, 24);
      if (k < 60) {
        Oracle.assertHolds(DECIMALS.of(exact).sinh(), sinh, 1e-35);
        Oracle.assertHolds(DECIMALS.of(exact).cosh(), cosh, 1e-35);
        Oracle.assertHolds(DECIMALS.of(exact).tanh(), tanh, 1e-35);
      }
    }
  }

  @Test
  void rangesHoldTheLeastValueAndTheLimits() {
    assertThat(Interval.of(-1, 2).cosh().lo()).isEqualTo(1);
    assertThat(DECIMALS.of(-1).hull(DECIMALS.of(2)).cosh().lowerDecimal())
        .isEqualByComparingTo("1");
    assertThat(Interval.ENTIRE.tanh()).isEqualTo(Interval.of(-1, 1));
    assertThat(Interval.ENTIRE.sinh()).isEqualTo(Interval.ENTIRE);
    assertThat(Interval.point(1e300).tanh().lo()).isLessThan(1);
  }

  @Test
  void piIsHeld() {
    BigDecimal pi = BigDecimalMath.pi(FINE);
    Oracle.assertTight(Interval.ARITHMETIC.pi(), pi, 0);
    Oracle.assertHolds(DECIMALS.pi(), pi, 1e-38);
    assertThat(Rational.ARITHMETIC.pi().isDefined()).isFalse();
  }

  @Test
  void seriesAgreeWithThoseOfTheExponentialForms() {
    Series x =
        Series.of(
            Interval.point(0.7), Interval.point(-2), Interval.ONE, Interval.ZERO, Interval.ONE);
    Series up = x.exp();
    Series down = x.neg().exp();
    Interval half = Interval.point(0.5);
    List<Series> forms =
        List.of(up.sub(down).scale(half), up.add(down).scale(half), up.sub(down).div(up.add(down)));
    List<Series> own = List.of(x.sinh(), x.cosh(), x.tanh());
    Dual<Interval> d = new Dual<>(x.coefficient(0), x.coefficient(1));
    List<Dual<Interval>> duals = List.of(d.sinh(), d.cosh(), d.tanh());
    for (int f = 0; f < 3; f++) {
      for (int k = 0; k <= 4; k++) {
        assertAgree(own.get(f).coefficient(k), forms.get(f).coefficient(k));
      }
      assertAgree(duals.get(f).derivative(), forms.get(f).coefficient(1));
    }
  }

  private static void assertAgree(Interval a, Interval b) {
    assertThat(a.sub(b).contains(0) && a.width() < 1e-11).as("%s and %s", a, b).isTrue();
  }
}
