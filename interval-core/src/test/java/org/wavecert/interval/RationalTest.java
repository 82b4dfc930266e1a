package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RationalTest {
  @Provide
  Arbitrary<Rational> fractions() {
    return Arbitraries.randomValue(
        random -> {
          BigInteger top = new BigInteger(random.nextInt(100), random);
          BigInteger bottom = new BigInteger(random.nextInt(100), random).add(BigInteger.ONE);
          return Rational.of(top, random.nextBoolean() ? bottom : bottom.negate());
        });
  }

  private static BigDecimal decimal(Rational x) {
    return new BigDecimal(x.numerator())
        .divide(new BigDecimal(x.denominator()), new MathContext(200));
  }

  @Property(tries = 500, seed = "1")
  void agreesWithDecimals(
      @ForAll("fractions") Rational x,
      @ForAll("fractions") Rational y,
      @ForAll @IntRange(min = 2, max = 7) int n) {
    BigDecimal p = decimal(x);
    BigDecimal q = decimal(y);
    Oracle.assertHolds(x.add(y), p.add(q), 1e-58);
    Oracle.assertHolds(x.sub(y), p.subtract(q), 1e-58);
    Oracle.assertHolds(x.mul(y), p.multiply(q), 1e-58);
    Oracle.assertHolds(x.min(y), p.min(q), 1e-58);
    Oracle.assertHolds(x.max(y), p.max(q), 1e-58);
    Oracle.assertHolds(x.pow(n), p.pow(n), 1e-58);
    assertThat(x.sqr().sqrt()).isEqualTo(x.abs());
    assertThat(x.abs().pow(n).pow(Rational.of(2, n))).isEqualTo(x.sqr());
    assertThat(x.numerator().signum()).isEqualTo(p.signum());
    if (!y.isZero()) {
      assertThat(x.div(y).mul(y)).isEqualTo(x);
      assertThat(y.pow(-n).mul(y.pow(n))).isEqualTo(Rational.ONE);
    }
  }

  @Property(tries = 300, seed = "2")
  void integerAlgorithmsAreExact(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int n) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(random.nextInt(600), random);
    BigInteger x = new BigInteger(random.nextInt(3000), random).multiply(common);
    BigInteger y =
        new BigInteger(Math.max(0, x.bitLength() - random.nextInt(700)), random).multiply(common);
    assertThat(Integers.gcd(x.negate(), y)).isEqualTo(x.gcd(y));
    assertThat(Integers.gcd(x, x)).isEqualTo(x);
    BigInteger root = Integers.root(x, n);
    assertThat(x).isGreaterThanOrEqualTo(root.pow(n)).isLessThan(root.add(BigInteger.ONE).pow(n));
  }

  @Test
  void decimalsAreExact() {
    Rational loss = Rational.of(new BigDecimal("0.7")).add(Rational.of(new BigDecimal("0.2")));
    assertThat(Rational.of(new BigDecimal("0.9")).div(loss))
        .isEqualTo(Rational.ONE)
        .hasToString("1");
    assertThat(Rational.of(6, -4)).hasToString("-3/2").isNotEqualTo(Rational.of(-3));
    assertThat(Rational.of(new BigDecimal("12e3"))).isEqualTo(Rational.of(12_000));
    assertThat(Rational.of(-8, 3).bitLength()).isEqualTo(4);
    assertThat(Enclosure.of(Rational.of(1, 2).pow(300)).relativeWidth()).isZero();
    assertThat(Rational.of(1, 3).hull(Rational.of(2, 6))).isEqualTo(Rational.of(1, 3));
  }

  @Test
  void irrationalResultsAreUndefined() {
    Rational two = Rational.of(2);
    assertThat(
            List.of(
                two.sqrt(),
                Rational.of(4, 3).sqrt(),
                two.exp(),
                two.log(),
                two.sinhc(),
                two.sinhcSlope(),
                two.pow(Rational.of(1, 3)),
                two.hull(Rational.ONE),
                Rational.of(1, 0)))
        .containsOnly(Rational.UNDEFINED);
    assertThatThrownBy(Rational.UNDEFINED::lowerDecimal).isInstanceOf(ArithmeticException.class);
  }

  @Test
  @Timeout(20)
  void sizeIsPredicted() {
    Rational nine = Rational.of(9);
    Rational big = Rational.of(3).pow(60_000);
    Rational small = Rational.of(1, 7).pow(40_000);
    assertThat(big.mul(small).mul(Rational.of(1, 3)).isDefined()).isTrue();
    assertThat(
            List.of(
                nine.pow(nine.pow(nine.pow(nine))),
                nine.pow(nine.pow(10)),
                nine.pow(Rational.of(1, 1L << 40)),
                big.mul(big),
                small.mul(small),
                big.add(small),
                small.add(big),
                small.add(Rational.ONE.div(big)),
                Rational.of(new BigDecimal("1e-999999999")),
                Rational.of(BigInteger.ONE.shiftLeft(Rational.MAX_BITS), BigInteger.ONE)))
        .containsOnly(Rational.UNDEFINED);
    assertThat(Rational.of(new BigDecimal("0e999999999"))).isEqualTo(Rational.ZERO);
    assertThat(Rational.of(new BigDecimal("1e-30000")).isPositive()).isTrue();
  }

  @Test
  void theLimitIsExact() {
    BigInteger largest = BigInteger.ONE.shiftLeft(Rational.MAX_BITS - 1);
    Rational big = Rational.of(largest, BigInteger.ONE);
    assertThat(big.bitLength()).isEqualTo(Rational.MAX_BITS);
    assertThat(List.of(big.mul(Rational.ONE), big.pow(1))).containsOnly(big);
    assertThat(big.mul(Rational.of(2, 3)).isDefined()).isFalse();
    assertThat(Rational.of(3).pow(Rational.MAX_BITS / 2).isDefined()).isTrue();
    assertThat(Rational.of(3).pow(Rational.MAX_BITS / 2 + 1).isDefined()).isFalse();
    assertThat(Rational.of(-1).pow(Rational.of(Integer.MAX_VALUE))).isEqualTo(Rational.of(-1));
    assertThat(Rational.of(new BigDecimal("1e39321")).isDefined()).isTrue();
    assertThat(Rational.of(new BigDecimal("1e39322")).isDefined()).isFalse();
    assertThatThrownBy(Rational.UNDEFINED::lowerDecimal).hasMessageContaining("undefined fraction");
  }
}
