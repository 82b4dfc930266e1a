package org.wavecert.candidates.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

class NumericTest {
  private static final Floats<Interval> FLOATS =
      Floats.of(Settings.enclosed(model(), Interval.ARITHMETIC), 0, 0);

  private static Model model() {
    Map<String, Parameter> ones = new HashMap<>();
    Family.STANDARD_INCIDENCE
        .scalars()
        .forEach(name -> ones.put(name, new Parameter.Fixed(Expr.ONE)));
    return Forms.named("", Family.STANDARD_INCIDENCE, ones, Optional.empty(), Map.of());
  }

  /** A cycle's eigenvalue is the geometric mean of its entries, however far apart they lie. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void perronFindsACyclesEigenvalue(int n) {
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      a[i][(i + 1) % n] = 3 * Math.pow(1e4, i - (n - 1) / 2.0);
    }
    Perron.Plain found = Perron.of(FLOATS, a, DoubleStream.generate(() -> 1).limit(n).toArray());
    assertThat(found.value()).isCloseTo(3, withinPercentage(1e-10));
    assertThat(a[0][1] * found.vector()[1] / found.vector()[0])
        .isCloseTo(3, withinPercentage(1e-10));
  }

  @Test
  void aRootIsFoundFromFarAway() {
    Optional<Interval> root =
        RootFinder.near(
            FLOATS,
            x -> x.log().sub(Interval.point(40)),
            true,
            Interval.ONE,
            Interval.ONE,
            FLOATS.epsilon());
    assertThat(root.orElseThrow().mid()).isCloseTo(Math.exp(40), withinPercentage(1e-11));
  }

  @Test
  void aTapeOverArraysGivesEachFormula() {
    Expr x = Expr.name("x");
    Tape tape =
        Tape.of(
            List.of(x.mul(Expr.name("y")).sub(Expr.name("z")), x, Expr.name("k")),
            List.of("x", "y", "z"));
    double[][] rows =
        new ArrayTape(tape, name -> Interval.point(7))
            .evaluate(new double[] {1, 2}, new double[] {3, 4}, new double[] {5, 6});
    assertThat(rows).isDeepEqualTo(new double[][] {{-2, 2}, {1, 2}, {7, 7}});
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void thePlainTransformIsTheCheckers(Shape shape) {
    Law<Interval> law =
        new Law<>(shape, Lists.tabulate(shape.keys().size(), k -> Interval.point(0.5 + k)));
    Kernel<Interval> kernel =
        shape.spatial()
            ? new Kernel<>(law, new Law<>(Shape.FIXED, List.of(Interval.ONE)))
            : new Kernel<>(new Law<>(Shape.POINT, List.of()), law);
    double proved =
        Transform.of(kernel, Interval.point(0.7), Interval.point(1.3), Interval.ARITHMETIC).mid();
    assertThat(PlainTransform.of(List.of(kernel), 0.7, 1.3))
        .isCloseTo(proved, withinPercentage(1e-11));
  }
}
