package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** {@link Dual} and {@link Series} against finite differences in 200-digit arithmetic. */
class DerivativesTest {
  private static final int ORDER = 6;
  private static final Arithmetic<DecimalInterval> FINE = DecimalInterval.arithmetic(200);

  /** Every operation, on operands of full and of low degree. */
  private static <T extends Scalar<T>> List<T> formulas(T x, Arithmetic<T> a) {
    T c = a.of(new BigDecimal("1.3"));
    T u = x.mul(x).add(c).div(x.add(a.of(3)));
    T v = x.neg().exp().add(a.of(Rational.of(1, 7)));
    return List.of(
        u.add(v),
        u.sub(v),
        c.sub(u),
        x.sub(c),
        u.mul(v),
        u.div(v),
        c.div(x),
        v.div(c),
        x.sqr(),
        u.sqr(),
        u.sqrt(),
        x.sqrt(),
        u.exp(),
        u.log(),
        x.log(),
        u.pow(0),
        u.pow(1),
        u.pow(5),
        v.neg().pow(-6),
        v.neg().pow(a.of(3)),
        u.pow(c),
        c.pow(x),
        u.pow(v),
        u.sinhc(),
        c.sinhc().mul(x));
  }

  @Property(tries = 8, seed = "1")
  void coefficientsAreTheDerivatives(@ForAll @IntRange(min = 8, max = 48) int sixteenths) {
    double at = sixteenths / 16.0;
    Interval point = Interval.point(at);
    List<Series> series =
        formulas(Series.variable(point, Interval.ONE, ORDER), Series.arithmetic(ORDER));
    Interval cell = Interval.of(at - 1e-3, at + 1e-3);
    List<Series> overCell =
        formulas(Series.variable(cell, Interval.ONE, ORDER), Series.arithmetic(ORDER));
    List<Dual<Interval>> duals =
        formulas(Dual.variable(point), Dual.arithmetic(Interval.ARITHMETIC));
    List<Dual<DecimalInterval>> fine =
        formulas(Dual.variable(FINE.of(new BigDecimal(at))), Dual.arithmetic(FINE));
    BigDecimal step = new BigDecimal("1e-25");
    List<List<DecimalInterval>> samples =
        IntStream.rangeClosed(0, ORDER)
            .mapToObj(
                i ->
                    formulas(
                        FINE.of(new BigDecimal(at).add(step.multiply(BigDecimal.valueOf(i)))),
                        FINE))
            .toList();
    for (int f = 0; f < series.size(); f++) {
      int formula = f;
      BigDecimal[] differences =
          samples.stream().map(s -> s.get(formula).lowerDecimal()).toArray(BigDecimal[]::new);
      for (int k = 0; k <= ORDER; k++) {
        assertNear(series.get(f).coefficient(k), differences[0], 1e-7);
        assertNear(overCell.get(f).coefficient(k), differences[0], Double.MAX_VALUE);
        if (k <= 1) {
          assertNear(
              k == 0 ? duals.get(f).value() : duals.get(f).derivative(), differences[0], 1e-12);
          assertNear(
              (k == 0 ? fine.get(f).value() : fine.get(f).derivative()).toInterval(),
              differences[0],
              1e-15);
        }
        for (int i = 0; i < ORDER - k; i++) {
          differences[i] =
              differences[i + 1]
                  .subtract(differences[i])
                  .divide(step.multiply(BigDecimal.valueOf(k + 1)), new MathContext(200));
        }
      }
    }
  }

  private static void assertNear(Interval result, BigDecimal value, double width) {
    Interval reference = Interval.of(value).add(Interval.of(-1e-17, 1e-17));
    assertThat(result.intersect(reference).isDefined()).as("%s holds %s", result, value).isTrue();
    assertThat(result.width() / (1 + reference.mag())).isLessThan(width);
  }

  @Test
  void aDerivativeThatDoesNotExistIsUndefined() {
    Dual<Interval> x = Dual.variable(Interval.of(0, 1));
    Dual<Interval> half = Dual.constant(Interval.point(0.5));
    assertThat(x.sqrt().value()).isEqualTo(Interval.of(0, 1));
    assertThat(
            List.of(
                x.sqrt(),
                x.sqr().sqrt(),
                x.pow(half),
                x.pow(x.add(half)),
                x.sub(half).log(),
                half.neg().log(),
                x.sqrt().pow(0)))
        .noneMatch(d -> d.derivative().isDefined());
    assertThat(x.pow(Dual.constant(Interval.point(1.5))).derivative())
        .isEqualTo(Interval.of(0, 1.5));
    assertThat(x.pow(Dual.constant(Interval.ZERO))).isEqualTo(Dual.constant(Interval.ONE));
    assertThat(x.pow(3).derivative()).isEqualTo(Interval.of(0, 3));
    assertThat(Dual.variable(Rational.ZERO).sinhc()).isEqualTo(Dual.constant(Rational.ONE));
    assertThat(Dual.variable(Rational.ONE).pow(Integer.MIN_VALUE).derivative())
        .isEqualTo(Rational.of(Integer.MIN_VALUE));
  }

  @Test
  void skippingZerosNeverHidesAnUndefinedCoefficient() {
    Series zero = Series.constant(Interval.ZERO, 3);
    Series one = Series.constant(Interval.ONE, 3);
    Series x = Series.variable(Interval.of(0, 1), Interval.ONE, 3);
    Series root = x.sqrt();
    Series half = Series.constant(Interval.point(0.5), 3);
    for (Series s :
        List.of(
            root,
            root.mul(zero),
            zero.mul(root),
            root.scale(Interval.ZERO),
            zero.div(one.add(root)),
            root.pow(0),
            x.pow(half),
            x.sinhc(),
            root.exp(),
            root.sqr(),
            one.sub(root))) {
      assertThat(IntStream.rangeClosed(0, 3).mapToObj(k -> s.coefficient(k).isDefined()))
          .containsExactly(true, false, false, false);
    }
    for (Series s :
        List.of(
            x.log().mul(zero),
            zero.div(x),
            zero.scale(Interval.UNDEFINED),
            x.log().pow(0),
            x.log().sinhc(),
            one.pow(x.log()))) {
      assertThat(IntStream.rangeClosed(0, 3).mapToObj(s::coefficient))
          .containsOnly(Interval.UNDEFINED);
    }
  }

  @Test
  void aResultHasTheLowerOrder() {
    Series line = Series.of(Interval.ONE, Interval.point(2));
    Series longer = Series.variable(Interval.point(3), Interval.ONE, 4);
    assertThat(longer.mul(line).scale(Interval.point(2))).hasToString("[[6.0, 6.0], [14.0, 14.0]]");
    assertThat(longer.pow(Series.constant(Interval.ONE, 0)).order()).isZero();
    assertThatThrownBy(() -> Series.of()).isInstanceOf(IllegalArgumentException.class);
  }
}
