package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Series;
import org.wavecert.theories.barrier.KernelBinsTest;
import org.wavecert.theories.front.Waves;

/** Every shape of kernel against Gauss's rule on its density. */
class AveragingTest {
  private static final double SPEED = 1.5;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

  /** A point of a quadrature rule. */
  private record Node(double z, double weight) {}

  static List<String> kernels() {
    return List.of(
        "POINT, FIXED 0",
        "POINT, FIXED 0.7",
        "SHIFT 1.3, FIXED 0",
        "SHIFT -1, FIXED 0",
        "SHIFT 0.4, FIXED 0.5",
        "UNIFORM 1.2, FIXED 0",
        "TRIANGLE 1.5, FIXED 0.2",
        "GAUSSIAN 0.3, FIXED 0",
        "LAPLACE 0.25, FIXED 0",
        "HEAT 0.25, FIXED 0.6",
        "HEAT 0.2, GAMMA 2 0.4",
        "POINT, SPAN 0.2 1.1",
        "POINT, GAMMA 0.5 0.1",
        "UNIFORM 0.7, GAMMA 2.5 0.4");
  }

  private static Kernel<Interval> kernel(String text) {
    String[] laws = text.split(", ");
    return new Kernel<>(KernelBinsTest.law(laws[0]), KernelBinsTest.law(laws[1]))
        .map(x -> Interval.of(x.value()));
  }

  private static Averaging averaging(String kernel, Cells cells, double rate, int depth) {
    return averaging(kernel(kernel), Interval.point(SPEED), cells, rate, depth, 1000);
  }

  private static List<Node> rule(double from, double to, int panels, DoubleUnaryOperator density) {
    double half = (to - from) / panels / 2;
    return Lists.tabulate(
        10 * panels,
        n -> {
          double z = from + half * (2 * Math.floorDiv(n, 10) + 1 + RULE.getPoint(n % 10));
          return new Node(z, half * RULE.getWeight(n % 10) * density.applyAsDouble(z));
        });
  }

  private static List<Node> gaussian(double variance) {
    return Lists.map(
        rule(-11, 11, 10, t -> Math.exp(-t * t / 2) / Math.sqrt(2 * Math.PI)),
        node -> new Node(node.z() * Math.sqrt(variance), node.weight()));
  }

  private static List<Node> rule(Law<Interval> law, double delay) {
    double a = law.values().isEmpty() ? 0 : law.value(0).mid();
    double b = law.values().size() < 2 ? 0 : law.value(1).mid();
    return switch (law.shape()) {
      case POINT, FIXED -> List.of(new Node(a, 1));
      case SHIFT -> List.of(new Node(-a, 1));
      case UNIFORM -> rule(-a, a, 4, y -> 0.5 / a);
      case TRIANGLE -> rule(-a, a, 6, y -> (a - Math.abs(y)) / (a * a));
      case GAUSSIAN -> gaussian(a);
      case HEAT -> gaussian(2 * a * delay);
      case LAPLACE -> rule(-70 * a, 70 * a, 60, y -> Math.exp(-Math.abs(y) / a) / (2 * a));
      case SPAN -> rule(a, b, 3, s -> 1 / (b - a));
      // In the variable √s the density is smooth at 0.
      case GAMMA ->
          Lists.map(
              rule(
                  0,
                  Math.sqrt(50 * b / a),
                  8,
                  r ->
                      2
                          * Math.pow(a / b, a)
                          * Math.pow(r, 2 * a - 1)
                          * Math.exp(-a * r * r / b)
                          / Gamma.gamma(a)),
              node -> new Node(node.z() * node.z(), node.weight()));
    };
  }

  /** The law of Y + cS. */
  private static List<Node> rule(String text) {
    Kernel<Interval> kernel = kernel(text);
    return rule(kernel.time(), 0).stream()
        .flatMap(
            s ->
                rule(kernel.space(), s.z()).stream()
                    .map(y -> new Node(y.z() + SPEED * s.z(), y.weight() * s.weight())))
        .toList();
  }

  private static double mean(List<Node> law, DoubleUnaryOperator f) {
    return law.stream().mapToDouble(node -> node.weight() * f.applyAsDouble(node.z())).sum();
  }

  private static double logistic(double xi) {
    return 1 / (1 + Math.exp(-xi));
  }

  /**
   * For the front 2 + σ(1 + qξ(1 − σ)), with σ the logistic function: its rest on one side,
   * continued to all ξ.
   */
  private static double rest(double q, boolean left, double xi) {
    double sigma = logistic(xi);
    return left
        ? -Math.exp(xi) * sigma * (1 + q * xi * (2 - sigma))
        : logistic(-xi) * (q * xi * sigma - 1);
  }

  private static Series rest(double q, boolean left, Series xi) {
    Series one = Series.constant(Interval.ONE, xi.order());
    Series sigma = xi.exp().div(one.add(xi.exp()));
    Series slope = xi.scale(Interval.point(q));
    return left
        ? xi.exp().mul(sigma).mul(one.add(slope.mul(one.add(one).sub(sigma)))).neg()
        : xi.neg().exp().div(one.add(xi.neg().exp())).mul(slope.mul(sigma).sub(one));
  }

  private static Field front(Cells cells, double q) {
    Taylor[] rest = new Taylor[cells.size()];
    Arrays.setAll(
        rest,
        cell -> {
          boolean left = cell < cells.before();
          if (cells.isOuter(cell)) {
            return Taylor.within(
                1.01 * Math.abs(rest(q, left, Lines.xi(cells, cell, left ? 1 : -1))),
                left ? 1.5 : 0.5);
          }
          Interval half = cells.step().mul(Interval.point(0.5));
          Series centre =
              rest(q, left, Series.variable(cells.at(cell, Interval.ZERO), half, Taylor.DEGREE));
          Interval remainder =
              rest(q, left, Series.variable(cells.span(cell), half, Taylor.DEGREE + 1))
                  .coefficient(Taylor.DEGREE + 1);
          return Taylor.of(
                  Lists.tabulate(Taylor.DEGREE + 1, centre::coefficient).toArray(Interval[]::new))
              .add(Taylor.within(remainder.mag(), 0));
        });
    return new Field(
        Line.of(cells, Lines.edge(q != 0), Waves.CALCULUS),
        Interval.point(2),
        Lines.mode(1, q),
        Interval.point(3),
        rest);
  }

  private static final Cells LONG = Lines.cells(0.25, 200, 200);
  private static final Cells SHORT = Lines.cells(0.25, 12, 8);
  private static final Field CRITICAL_FRONT = front(LONG, -1);

  private static void assertConvolves(String kernel, Field g, Field result, int... places) {
    List<Node> law = rule(kernel);
    Cells cells = g.line().cells();
    double q = g.mode().q().mid();
    assertThat(List.of(result.ahead(), result.behind())).containsExactly(g.ahead(), g.behind());
    Lines.assertNear(result.mode().p(), mean(law, z -> (1 - q * z) * Math.exp(-z)), 1e-11);
    Lines.assertNear(result.mode().q(), mean(law, z -> q * Math.exp(-z)), 1e-11);
    for (int cell : places) {
      for (double s : new double[] {-1, 1}) {
        double xi = Lines.xi(cells, cell, s);
        double value = mean(law, z -> rest(q, cell < cells.before(), xi - z));
        Lines.assertHolds(
            result::rest, cells, cell, s, Lines.exact(value), 1e-13 * Math.abs(value));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aFrontIsConvolvedToManyDigitsOnBothSidesOfTheOrigin(String kernel) {
    Field result = averaging(kernel, LONG, 1.5, 33).of(CRITICAL_FRONT);
    assertConvolves(
        kernel, CRITICAL_FRONT, result, -30, 0, 1, 20, 140, 199, 200, 215, 380, 398, 399, 430);
    assertThat(List.of(result.rest(199), result.rest(200)))
        .allMatch(model -> model.radius() < 1e-5);
    // At ξ = −15 the mode is 1e-5, and the rest 1e-12.
    assertThat(result.rest(140).radius()).isLessThan(1e-3 * result.rest(140).norm());
    assertThat(List.of(result.rest(0).decay(), result.rest(399).decay()))
        .containsExactly(1.5, 0.25);
  }

  /** Here most of the kernel lies beyond the mesh, or outside its stencil. */
  @ParameterizedTest
  @MethodSource("kernels")
  void aFrontIsStillHeldOnAMeshThatIsTooShort(String kernel) {
    for (double q : new double[] {0, -1}) {
      Field g = front(SHORT, q);
      assertConvolves(
          kernel, g, averaging(kernel, SHORT, 1.5, 2).of(g), -20, 0, 1, 6, 11, 12, 18, 19, 40);
    }
  }

  @Test
  void aModeIsContinuedWhereAShiftReadsPastTheMesh() {
    for (boolean critical : new boolean[] {false, true}) {
      Line line = Line.of(SHORT, Lines.edge(critical), Waves.CALCULUS);
      Field g =
          new Field(
              line,
              Interval.ZERO,
              Lines.mode(0.5, 1),
              Interval.ZERO,
              Collections.nCopies(SHORT.size(), Taylor.ZERO).toArray(Taylor[]::new));
      for (double length : new double[] {1.75, 2.5, 9}) {
        Field result = averaging("SHIFT " + length + ", FIXED 0", SHORT, 1.5, 33).of(g);
        // g is 0 at ξ + length, so the rest is minus the mode there.
        Lines.assertHolds(
            result::rest,
            SHORT,
            11,
            1,
            Lines.exact(
                -0.5 * Math.exp(length)
                    - (critical ? length * Math.exp(length) : Math.exp(1.25 * length))),
            0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 0, 11, 4", "9, 1e-30, 11, 4", "-9, 0, 12, -4"})
  void aLongShiftSeesTheStateAtTheOtherEnd(
      double length, double amplitude, int cell, double expected) {
    Line line = Line.of(SHORT, Lines.ABOVE, Waves.CALCULUS);
    Taylor[] rest = new Taylor[SHORT.size()];
    Arrays.setAll(rest, i -> SHORT.isOuter(i) ? Taylor.within(1, 0) : Taylor.ZERO);
    Field result =
        averaging("SHIFT " + length + ", FIXED 0", SHORT, 1.5, 33)
            .of(new Field(line, Interval.ONE, Lines.mode(amplitude, 0), Interval.point(4), rest));
    Lines.assertHolds(result::rest, SHORT, cell, 0, Lines.exact(expected), 0);
  }

  /**
   * The first spline makes the interpolation's error greatest. Far from the second, only the
   * kernel's tails are left.
   */
  @ParameterizedTest
  @MethodSource("kernels")
  void theStencilsErrorAndTheSpreadHoldForRoughSplines(String kernel) {
    Cells cells = Lines.cells(0.5, 50, 50);
    List<Node> law = rule(kernel);
    double[][] both = new double[cells.size()][];
    Arrays.setAll(
        both, j -> new double[] {j >= 44 && j < 56 ? 1 - 2 * (j % 2) : 0, j == 50 ? 1 : 0});
    for (int column = 0; column < 2; column++) {
      int b = column;
      Averaging averaging = averaging(kernel, cells, 1.5, b == 0 ? 14 : 1);
      double[][] own =
          Arrays.stream(both).map(row -> new double[] {row[b]}).toArray(double[][]::new);
      double[] u = Arrays.stream(both).mapToDouble(row -> row[b]).toArray();
      double[] image = Arrays.stream(averaging.apply(both)).mapToDouble(row -> row[b]).toArray();
      Majorant size = SplinePieces.onCells(new Majorant(cells, SplinePieces.sizes(own), 0, 0));
      Majorant error =
          averaging.error(
              size,
              SplinePieces.roughness(
                  new Majorant(cells, SplinePieces.differences(own), 0, 0), size));
      Majorant spread = averaging.spread(size);
      for (int cell = 28; cell < 76; cell += 3) {
        double x = cell + 0.125;
        double value = mean(law, z -> Lines.spline(u, 0, x - z / 0.5));
        assertThat(Math.abs(value - Lines.spline(image, 0, x)))
            .as("the error on cell %d", cell)
            .isLessThanOrEqualTo(error.at(cell));
        assertThat(Math.abs(value))
            .as("the spread on cell %d", cell)
            .isLessThanOrEqualTo(spread.at(cell));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theWeightsAndTheSpreadHaveTheKernelsTransform(String kernel) {
    Cells cells = Lines.cells(0.125, 4, 4);
    Averaging averaging = averaging(kernel, cells, 1.5, 14);
    double[] w = averaging.weights();
    double transform = mean(rule(kernel), z -> Math.exp(-z));
    assertThat(
            IntStream.range(0, w.length)
                .mapToDouble(n -> w[n] * Math.exp(-(averaging.first() + n) * 0.125))
                .sum())
        .isCloseTo(transform, withinPercentage(1e-2));
    assertThat(averaging.reach())
        .isEqualTo(Math.max(-averaging.first(), averaging.first() + w.length - 1));

    // The least majorant of e^ξ. Each summand may cost it two cells.
    double[] values = new double[cells.size()];
    Arrays.setAll(values, cell -> Math.exp(Lines.xi(cells, cell, 1)));
    Majorant spread = averaging.spread(new Majorant(cells, values, 1, -1));
    for (int cell = -3; cell < cells.size() + 3; cell++) {
      assertThat(Lines.at(spread, cells, cell) / Math.exp(Lines.xi(cells, cell, 1)) / transform)
          .isBetween(1 - 1e-12, Math.exp(6 * 0.125));
    }
  }

  @ParameterizedTest
  @CsvSource({"SHIFT -0.6, 14, 15", "SHIFT 0.6, 9, 10", "SHIFT -0.5, 14, 14", "POINT, 12, 12"})
  void aShiftedCellCoversJustTheCellsThatItMeets(String space, int first, int last) {
    Majorant spread =
        averaging(space + ", FIXED 0", SHORT, 1.5, 14)
            .spread(Majorant.of(SHORT, cell -> Taylor.within(cell == 12 ? 1 : 0, 0)));
    for (int cell = 0; cell < SHORT.size(); cell++) {
      assertThat(spread.at(cell))
          .isBetween(
              cell < first || cell > last ? 0.0 : 1,
              cell < first || cell > last ? 1e-300 : 1 + 1e-9);
    }
  }

  @Test
  void theRoundingOfTheDifferencesAndOfTheWeightsIsCounted() {
    // The eighth differences of a constant are 0, and this shift has no tails.
    Majorant size = Majorant.of(SHORT, cell -> Taylor.within(1, 0));
    Averaging averaging = averaging("SHIFT 0.3, FIXED 0", SHORT, 1.5, 14);
    double[][] ones = Collections.nCopies(40, new double[] {1}).toArray(double[][]::new);
    assertThat(averaging.error(size, Majorant.zero(SHORT)).at(9))
        .isBetween(Math.max(0x1p-52, Math.abs(averaging.apply(ones)[20][0] - 1)), 1e-13);
    assertThat(averaging("POINT, FIXED 0", SHORT, 1.5, 14).error(size, size).at(9))
        .isBetween(0x1p-53, 1e-15);
    assertThat(SplinePieces.roughness(Majorant.zero(SHORT), size).at(9))
        .isGreaterThanOrEqualTo(9 * 256 * 0x1p-53);
  }

  @Test
  void theErrorHoldsForEachLengthInAnEnclosure() {
    Kernel<Interval> kernel =
        new Kernel<>(
            new Law<>(Shape.SHIFT, List.of(Interval.of(0.1, 0.101))),
            kernel("POINT, FIXED 0").time());
    Averaging averaging = averaging(kernel, Interval.point(SPEED), SHORT, 1.5, 14, 1000);
    // A line has no eighth differences, and a shift by a length adds four times that to it.
    double[][] line =
        IntStream.range(0, 41).mapToObj(j -> new double[] {j - 20.0}).toArray(double[][]::new);
    double error =
        averaging
            .error(Majorant.of(SHORT, cell -> Taylor.within(10, 0)), Majorant.zero(SHORT))
            .at(9);
    assertThat(averaging.apply(line)[20][0])
        .isCloseTo(0.4, within(error))
        .isCloseTo(0.404, within(error));
  }

  @Test
  void theTailsOfALaterSummandFollowTheSplineThatTheFirstHasMoved() {
    // The bump moves 40 cells to the right. The cell that is tested lies past all that the stencil
    // reaches.
    Cells cells = new Cells(Interval.point(0.5), 10, 90, 1.5, 1);
    String kernel = "SHIFT -20, GAMMA 1 0.5";
    double[] u = new double[cells.size()];
    u[10] = 1;
    Averaging averaging = averaging(kernel, cells, 1.5, 0);
    Majorant error =
        averaging.error(
            SplinePieces.onCells(new Majorant(cells, u.clone(), 0, 0)), Majorant.zero(cells));
    int cell = 10 + averaging.reach() + 5;
    assertThat(mean(rule(kernel), z -> Lines.spline(u, 0, cell - z / 0.5)))
        .isBetween(1e-9, error.at(cell));
  }

  /** The pole of this kernel's transform lies at 1, between the two rates of 0.5 and 1.5. */
  @Test
  void aKernelNeedsItsTransformOnlyUpToItsOwnRate() {
    String kernel = "LAPLACE 1, FIXED 0";
    Cells cells = Lines.cells(0.5, 40, 40);
    Field g = front(cells, 0).flattened();
    Averaging slow = averaging(kernel, cells, 0.5, 8);
    Majorant bump = Majorant.of(cells, cell -> Taylor.within(cell == 40 ? 1 : 0, 0));
    for (Majorant bound :
        List.of(slow.spread(bump), slow.error(bump, bump), Majorant.of(cells, slow.of(g)::rest))) {
      assertThat(bound.greatest()).isFinite();
      assertThat(bound.left()).isEqualTo(0.5);
    }
    for (int cell = -60; cell < 40; cell++) {
      assertThat(Lines.at(slow.spread(bump), cells, cell))
          .isGreaterThan(Math.exp(Lines.xi(cells, cell, 1)) * (1 - Math.exp(-0.5)) / 2);
    }
    assertThat(
            Undecided.attempt(
                    () -> averaging(kernel(kernel), Interval.point(SPEED), cells, 1.5, 8, 1000))
                .map(fast -> fast.spread(bump).greatest())
                .orElse(Double.NaN))
        .isNaN();
  }

  @Test
  void whatIsUndefinedOrRisesHasNoAverage() {
    Line line = Line.of(SHORT, Lines.ABOVE, Waves.CALCULUS);
    Averaging averaging = averaging("GAUSSIAN 0.3, FIXED 0", SHORT, 1.5, 14);
    List<IntFunction<Taylor>> rests =
        List.of(
            cell -> Taylor.within(cell == 15 ? Double.NaN : 0, 0),
            cell -> Taylor.within(1, cell == 0 ? -0.1 : 0),
            cell -> Taylor.within(1, cell == 0 ? 0 : -0.1));
    for (IntFunction<Taylor> rest : rests) {
      Field result = averaging.of(line.of(1).widened(Majorant.of(SHORT, rest)));
      assertThat(List.of(result.rest(3), result.rest(15)))
          .noneMatch(model -> Double.isFinite(model.norm()));
    }
    assertThat(averaging.of(line.arithmetic().of(Rational.UNDEFINED)).size().greatest()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SHIFT 251, FIXED 0",
        "POINT, FIXED 1e300",
        "GAUSSIAN 1e6, FIXED 0",
        "HEAT 1, SPAN 0 1"
      })
  void aKernelThatIsTooLongOrHasNoSummandsHasNoStencil(String kernel) {
    assertThat(
            Undecided.attempt(
                () -> averaging(kernel(kernel), Interval.point(SPEED), SHORT, 1.5, 14, 1000)))
        .isEmpty();
  }

  private static Averaging averaging(
      Kernel<Interval> kernel, Interval c, Cells cells, double rate, int depth, int longest) {
    return Averaging.of(
        kernel,
        Lists.map(Waves.CALCULUS.summands(kernel, c), z -> z.on(cells, rate, depth, longest)));
  }
}
