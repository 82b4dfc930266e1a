package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every arithmetic promises. */
class RealContractTest {
  static Stream<Arithmetic<?>> all() {
    return Stream.concat(intervals(), Stream.of(Rational.ARITHMETIC));
  }

  static Stream<Arithmetic<?>> intervals() {
    return Stream.of(Interval.ARITHMETIC, DecimalInterval.arithmetic(20));
  }

  private static String signs(Real<?> x) {
    return (x.isNegative() ? "<" : "")
        + (x.isNonPositive() ? "≤" : "")
        + (x.isZero() ? "=" : "")
        + (x.isNonNegative() ? "≥" : "")
        + (x.isPositive() ? ">" : "");
  }

  private static void assertIs(Real<?> x, double lo, double hi) {
    assertThat(Enclosure.of(x)).isEqualTo(new Enclosure(new BigDecimal(lo), new BigDecimal(hi)));
    assertThat(x.toInterval()).isEqualTo(Interval.of(lo, hi));
    assertThat(x.isDefined() && x.isBounded()).isTrue();
  }

  private static void assertUndefined(Real<?> x) {
    assertThat(x.isDefined() || x.isBounded() || x.toInterval().isDefined()).isFalse();
    assertThat(signs(x)).isEmpty();
    assertThat(x).hasToString("undefined");
    assertThatThrownBy(x::lowerDecimal).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(x::upperDecimal).isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @MethodSource("all")
  <T extends Real<T>> void theUndefinedValueSpreads(Arithmetic<T> a) {
    T u = a.of(Rational.UNDEFINED);
    List<BinaryOperator<T>> binary =
        List.of(T::add, T::sub, T::mul, T::div, T::pow, T::min, T::max, T::hull);
    for (BinaryOperator<T> op : binary) {
      for (T x : List.of(u, a.of(0), a.of(1), a.of(-2), a.of(Rational.of(1, 2)))) {
        assertUndefined(op.apply(u, x));
        assertUndefined(op.apply(x, u));
      }
    }
    List.of(
            u,
            u.neg(),
            u.sqr(),
            u.sqrt(),
            u.exp(),
            u.log(),
            u.pow(0),
            u.pow(3),
            u.pow(-2),
            u.sinhc(),
            u.sinhcSlope(),
            u.sinh(),
            u.cosh(),
            u.tanh(),
            u.step(),
            u.abs(),
            u.lower(),
            u.upper(),
            u.midpoint())
        .forEach(RealContractTest::assertUndefined);
  }

  @ParameterizedTest
  @MethodSource("all")
  <T extends Real<T>> void pointsOutsideADomainAreUndefined(Arithmetic<T> a) {
    T zero = a.of(0);
    T half = a.of(new BigDecimal("0.5"));
    List.of(
            zero.div(zero),
            half.div(zero),
            half.neg().sqrt(),
            zero.log(),
            half.neg().log(),
            zero.pow(-1),
            zero.pow(-4),
            zero.pow(half.neg()),
            a.of(-4).pow(half),
            a.of(-8).pow(a.of(Rational.of(1, 3))))
        .forEach(RealContractTest::assertUndefined);
  }

  @ParameterizedTest
  @MethodSource("all")
  <T extends Real<T>> void exactValuesStayExact(Arithmetic<T> a) {
    T zero = a.of(0);
    T one = a.of(1);
    T third = a.of(Rational.of(1, 3));
    List.of(
            one.log(),
            zero.mul(third),
            zero.div(third),
            zero.sqrt(),
            zero.pow(third),
            zero.pow(3),
            zero.sinhcSlope())
        .forEach(x -> assertIs(x, 0, 0));
    List.of(
            zero.exp(),
            zero.sinhc(),
            zero.pow(0),
            zero.pow(zero),
            one.pow(third),
            one.neg().pow(Integer.MIN_VALUE),
            third.constants().of(1))
        .forEach(x -> assertIs(x, 1, 1));
    assertIs(a.of(-2).pow(a.of(3)), -8, -8);
    assertIs(a.of(-2).pow(-3), -0.125, -0.125);
    assertIs(one.neg().pow(Integer.MAX_VALUE), -1, -1);
    assertIs(a.of(Rational.of(9, 4)).sqrt(), 1.5, 1.5);
    assertIs(a.of(-3).abs().min(a.of(4)).max(one).midpoint().lower().upper(), 3, 3);
    assertThat(List.of(signs(one.neg()), signs(zero), signs(one)))
        .containsExactly("<≤", "≤=≥", "≥>");
    assertThat(one.add(one))
        .isEqualTo(a.of(2))
        .hasSameHashCodeAs(a.of(2))
        .isNotEqualTo(one)
        .isNotEqualTo("2");
    assertThat(zero).isNotEqualTo(zero.log());
    assertThat(one.hashCode()).isNotEqualTo(a.of(2).hashCode());
  }

  @ParameterizedTest
  @MethodSource("intervals")
  <T extends Real<T>> void aDomainIsNeverClipped(Arithmetic<T> a) {
    T across = a.of(-1).hull(a.of(4));
    T touching = a.of(0).hull(a.of(4));
    T one = a.of(1);
    List.of(
            across.sqrt(),
            touching.log(),
            one.div(across),
            one.div(touching),
            one.div(touching.neg()),
            across.pow(-2),
            touching.pow(touching),
            across.pow(one.hull(a.of(2))))
        .forEach(RealContractTest::assertUndefined);
    assertThat(List.of(signs(across), signs(touching), signs(touching.neg())))
        .containsExactly("", "≥", "≤");
  }

  @ParameterizedTest
  @MethodSource("intervals")
  <T extends Real<T>> void rangesAreExactOnSmallIntegers(Arithmetic<T> a) {
    T x = a.of(-4).hull(a.of(2));
    T y = a.of(2).hull(a.of(1));
    assertIs(x.add(y), -3, 4);
    assertIs(x.sub(y), -6, 1);
    assertIs(x.mul(y), -8, 4);
    assertIs(y.mul(x.neg()), -4, 8);
    assertIs(x.mul(x), -8, 16);
    assertIs(x.div(y), -4, 2);
    assertIs(y.div(y.neg()), -2, -0.5);
    assertIs(y.div(y), 0.5, 2);
    assertIs(x.sqr(), 0, 16);
    assertIs(x.pow(3), -64, 8);
    assertIs(x.pow(4), 0, 256);
    assertIs(y.neg().pow(-2), 0.25, 1);
    assertIs(x.abs().sqrt(), 0, 2);
    assertIs(x.min(y), -4, 2);
    assertIs(x.max(y), 1, 2);
    assertIs(x.lower(), -4, -4);
    assertIs(x.upper(), 2, 2);
    assertIs(x.midpoint(), -1, -1);
    assertIs(x.sinhc().lower(), 1, 1);
    Oracle.assertHolds(
        x.sinhc().upper().hull(a.of(4).sinhc()), Oracle.sinhc(BigDecimal.valueOf(4)), 1e-14);
    T root = x.abs().pow(a.of(Rational.of(1, 2)));
    assertIs(root.lower(), 0, 0);
    assertThat(root.toInterval().hi()).isBetween(2.0, 2 + 1e-14);
    assertThat(x).isNotEqualTo(x.lower()).isNotEqualTo(x.upper());
  }
}
