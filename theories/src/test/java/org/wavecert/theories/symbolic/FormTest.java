package org.wavecert.theories.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** The form of a random formula, against the formula itself. */
class FormTest {
  private static final Expr XI = Expr.name("xi");
  private static final List<Expr> LEAVES =
      List.of(
          XI,
          XI.neg(),
          XI.mul(XI),
          XI.exp(),
          Expr.of(2),
          Expr.of(-3),
          Expr.ONE,
          new Expr.Pi(),
          Expr.of(new BigDecimal("0.5")));
  private static final List<Interval> SPANS =
      List.of(
          Interval.of(-3, -1),
          Interval.of(-1, 1),
          Interval.of(0, 0.5),
          Interval.of(1, 3),
          Interval.point(-0.75),
          Interval.point(0.25));

  private static Expr formula(Random random, int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    Expr a = formula(random, depth - 1);
    Expr.Op op = Expr.Op.values()[random.nextInt(7)];
    // No interval shows an exponent that cancels to be whole.
    Expr b = formula(random, op == Expr.Op.POW ? 0 : random.nextInt(depth));
    return random.nextInt(3) == 0
        ? new Expr.Unary(Expr.Fn.values()[random.nextInt(8)], a)
        : new Expr.Binary(op, a, b);
  }

  /** At how many places the form was sharp enough to be told from another. */
  private static int compared(Expr f, boolean expands) {
    Symbols symbols = new Symbols(200_000);
    Reading reading = new Reading(symbols, name -> symbols.xi(), expands);
    Form form = reading.of(f);
    int sharp = 0;
    for (Interval xi : SPANS) {
      Span span = new Span(symbols, xi, 8);
      Interval range = span.plain(form.on(span));
      boolean analytic = span.liesIn(reading.domain());
      for (double x = xi.lo(); x <= xi.hi(); x += 0.25) {
        Interval place = Interval.point(x);
        Interval value = f.evaluate(Interval.ARITHMETIC, name -> place);
        assertThat(value.sub(range).isNonZero()).as("%s at %s", f, x).isFalse();
        if (analytic && !value.isDefined()) {
          assertThat(
                  f.evaluate(
                              DecimalInterval.arithmetic(40),
                              name -> DecimalInterval.arithmetic(40).of(place.lowerDecimal()))
                          .isDefined()
                      || !range.isBounded())
              .as("%s is defined at %s", f, x)
              .isTrue();
        }
        sharp += value.sub(range).mag() < 1e-6 ? 1 : 0;
      }
    }
    Interval there =
        Undecided.attempt(() -> form.at(symbols.of(Rational.of(-3, 4))).value())
            .orElse(Interval.UNDEFINED);
    assertThat(
            there.sub(f.evaluate(Interval.ARITHMETIC, name -> Interval.point(-0.75))).isNonZero())
        .as("%s", f)
        .isFalse();
    return sharp;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void itHoldsTheValuesAndKnowsItsDomain(int seed) {
    Random random = new Random(seed);
    int sharp = 0;
    for (int n = 0; n < 400; n++) {
      Expr f = formula(random, 2 + n % 2);
      sharp += Undecided.attempt(() -> compared(f, seed % 2 == 0)).orElse(0);
    }
    assertThat(sharp).isGreaterThan(1000);
  }
}
