package org.wavecert.certificates.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;

/** Each rewriting of a formula, on every formula with two operations. */
class FoldingTest {
  private static final Expr P = Expr.name("p");
  private static final Set<Expr> POSITIVE = Set.of(P);
  private static final List<Expr> LEAVES =
      List.of(Expr.ZERO, Expr.ONE, Expr.of(2), Expr.of(-1), P, Expr.name("x"));
  private static final List<Expr> SMALL = over(LEAVES, LEAVES);
  private static final List<Expr> ALL = Lists.concat(over(SMALL, LEAVES), over(LEAVES, SMALL));
  private static final double[] PLACES = {-1.5, 0, 0.3};

  private static List<Expr> over(List<Expr> left, List<Expr> right) {
    List<Expr> all = new ArrayList<>(left);
    for (Expr a : left) {
      Arrays.stream(Expr.Fn.values())
          .filter(fn -> fn != Expr.Fn.STEP)
          .forEach(fn -> all.add(new Expr.Unary(fn, a)));
      right.forEach(
          b -> Arrays.stream(Expr.Op.values()).forEach(op -> all.add(new Expr.Binary(op, a, b))));
    }
    return all;
  }

  private static Interval at(Expr f, double x) {
    return f.evaluate(Interval.ARITHMETIC, name -> Interval.point(name.equals("p") ? 0.7 : x));
  }

  /** The formulas, defined at some place, for which a rewriting has another value there. */
  private static List<Expr> spoilt(UnaryOperator<Expr> rewriting) {
    return Lists.filter(
        ALL,
        f -> {
          Expr other = rewriting.apply(f);
          return Arrays.stream(PLACES)
              .anyMatch(x -> at(f, x).isDefined() && !at(f, x).sub(at(other, x)).contains(0));
        });
  }

  @Test
  void foldingKeepsTheValue() {
    assertThat(spoilt(f -> Folding.substitute(f, Map.of(), POSITIVE))).isEmpty();
  }

  @Test
  void theSummandsAddUp() {
    assertThat(spoilt(f -> Folding.summands(f).stream().reduce(Expr.ZERO, Expr::add))).isEmpty();
  }

  @Test
  void aKinkTakesOnlyTheArgumentThatItMust() {
    int taken = 0;
    for (Expr f : ALL) {
      for (boolean strictly : new boolean[] {false, true}) {
        int side = Folding.taken(Expr.Op.MIN, f, Expr.ZERO, strictly, POSITIVE);
        taken += Math.abs(side);
        for (double x : PLACES) {
          Interval signed = at(f, x).mul(Interval.point(side));
          assertThat(side != 0 && (strictly ? signed.isNonPositive() : signed.isNegative()))
              .as("%s", f)
              .isFalse();
        }
      }
    }
    assertThat(taken).isGreaterThan(1000);
  }

  @Test
  void theSymbolicDerivativeIsTheAutomaticOne() {
    Arithmetic<Dual<Interval>> duals = Dual.arithmetic(Interval.ARITHMETIC);
    int compared = 0;
    for (Expr f : ALL) {
      for (double x : PLACES) {
        Interval slope =
            f.evaluate(
                    duals,
                    name ->
                        name.equals("p")
                            ? Dual.constant(Interval.point(0.7))
                            : Dual.variable(Interval.point(x)))
                .derivative();
        Interval gap = at(Derivative.of(f, "x"), x).sub(slope);
        assertThat(gap.isNonZero()).as("%s at %s", f, x).isFalse();
        compared += gap.isDefined() ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(ALL.size());
  }

  @Test
  void aNameOrACallIsNoNumber() {
    assertThat(new Expr.Pi().evaluate(Interval.ARITHMETIC, name -> Interval.ZERO).contains(Math.PI))
        .isTrue();
    assertThat(at(new Expr.Call("delay", List.of(P, P)), 0).isDefined()).isFalse();
  }
}
