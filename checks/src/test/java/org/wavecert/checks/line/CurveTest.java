package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.checks.Big;
import org.wavecert.interval.Interval;

/**
 * A curve against its definition: two splines by de Boor's algorithm, joined by the quintic step.
 */
class CurveTest {
  private static final double DIFFUSION = 0.75;
  private static final double SPEED = 1.5;

  /** A derivative of p u₁ + q u₂. */
  private static double mode(boolean critical, double p, double q, int order, double xi) {
    return p * Math.exp(xi)
        + q
            * (critical
                ? (xi + order) * Math.exp(xi)
                : Math.pow(1.25, order) * Math.exp(1.25 * xi));
  }

  /**
   * On a long step the halves differ by what the spline misses of the mode. With a doubtful state
   * ahead they differ by a constant, so that only the step's own derivatives are left.
   */
  @ParameterizedTest
  @CsvSource({
    "false, 0.125, 1, 0, 0.75, 1.5",
    "true, 0.125, 1, 0, 0.75, 1.5",
    "false, 2, 1e-9, 0, 0, 1.5",
    "true, 2, 1e-9, 0, 0.75, 0",
    "false, 0.125, 0, 0.1, 0, 1.5",
    "false, 0.125, 0, 0.1, 0.75, 0"
  })
  void theValueAndTheTransportHoldOnEveryCell(
      boolean critical, double step, double amplitude, double doubt, double d, double w) {
    Cells cells = Lines.cells(step, 20, 32);
    Line line = Line.of(cells, Lines.edge(critical), new Calculus() {});
    Curve.Ends ends =
        new Curve.Ends(
            Interval.of(1 - doubt, 1 + doubt),
            Lines.mode(amplitude, -amplitude / 2),
            Interval.point(0.25),
            Interval.point(d),
            Interval.point(w));
    double[] coefficients = new Random(1).doubles(cells.size()).toArray();
    Curve curve = Curve.of(line, ends, coefficients);
    double[][] charts = Curve.charts(line, ends, coefficients);
    double length = Curve.BLEND * step;
    for (int cell = -2; cell < cells.size() + 2; cell++) {
      for (double s : new double[] {-1, 0.25, 1}) {
        double xi = Lines.xi(cells, cell, s);
        double[] u = new double[3];
        double[] gap = new double[3];
        for (int order = 0; order < 3; order++) {
          double left = Lines.spline(charts[0], order, cell + s / 2) / Math.pow(step, order);
          double right = Lines.spline(charts[1], order, cell + s / 2) / Math.pow(step, order);
          u[order] = cell < cells.before() ? left : right;
          gap[order] =
              left
                  + mode(critical, amplitude, -amplitude / 2, order, xi)
                  + (order == 0 ? 0.75 + doubt : 0)
                  - right;
        }
        if (cell >= cells.before() && cell < cells.before() + Curve.BLEND) {
          double t = xi / length;
          double chi = 1 - t * t * t * (10 - 15 * t + 6 * t * t);
          double slope = -30 * t * t * (1 - t) * (1 - t) / length;
          double bend = -60 * t * (1 - t) * (1 - 2 * t) / (length * length);
          u[0] += chi * gap[0];
          u[1] += chi * gap[1] + slope * gap[0];
          u[2] += chi * gap[2] + 2 * slope * gap[1] + bend * gap[0];
        }
        Lines.assertHolds(curve.value()::rest, cells, cell, s, Lines.exact(u[0]), 1e-13);
        Lines.assertHolds(
            curve.transport()::get, cells, cell, s, Lines.exact(w * u[1] - d * u[2]), 1e-11);
      }
    }
    if (step < 1 && doubt == 0) {
      assertThat(curve.transport()).allMatch(model -> model.radius() < 1e-8);
    }
  }

  private static Curve curve(double[] coefficients) {
    Line line = Line.of(Lines.cells(0.125, 20, 32), Lines.ABOVE, new Calculus() {});
    return Curve.of(
        line,
        new Curve.Ends(
            Interval.ZERO,
            Lines.mode(1, 0),
            Interval.ONE,
            Interval.point(DIFFUSION),
            Interval.point(SPEED)),
        coefficients);
  }

  @Test
  void coefficientsThatWouldReachAnOuterCellAreDropped() {
    double[] coefficients = new double[52];
    Arrays.setAll(coefficients, j -> j < 5 || j > 46 ? Double.NaN : 1);
    Curve curve = curve(coefficients);
    assertThat(
            List.of(
                curve.value().rest(0),
                curve.value().rest(51),
                curve.transport().get(0),
                curve.transport().get(51)))
        .allMatch(Taylor::isZero);
    assertThat(List.of(curve.value().rest(1), curve.value().rest(50)))
        .allMatch(model -> model.norm() > 1e-5 && model.norm() < 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aCoefficientThatIsNoNumberBoundsNothing(double value) {
    double[] coefficients = new double[52];
    coefficients[21] = value;
    Curve curve = curve(coefficients);
    assertThat(
            IntStream.range(0, 52)
                .filter(cell -> !Double.isFinite(curve.transport().get(cell).norm())))
        .containsExactly(17, 18, 19, 20, 21, 22, 23, 24, 25);
  }

  @Test
  void onlyAnInfectedRowLeavesOutTheModeOfItsReaction() {
    Curve curve = curve(new double[52]);
    Field u = curve.value();
    // On e^ξ the transport is w − d, and so is the linear part of this reaction.
    Field reaction = u.mul(u.line().of(1).sub(u)).mul(u.line().constant(Interval.point(0.75)));
    // On cell 3 the curve is e^ξ, and its spline is 0.
    Big value = Big.of(Lines.xi(u.line().cells(), 3, 1)).exp();
    Big rate = Big.of(0.75);
    Lines.assertHolds(curve.imbalance(reaction, true).value(3), 1, value.sqr().mul(rate));
    Lines.assertHolds(
        curve.imbalance(reaction, false).value(3), 1, value.sqr().sub(value).mul(rate));
    assertThat(curve.imbalance(reaction, true).size().left()).isEqualTo(1.5);
    assertThat(curve.imbalance(reaction, false).size().left()).isEqualTo(1);
  }

  @Test
  void aReactionWithNoValueAtAnEndIsNotTakenForZeroThere() {
    Curve curve = curve(new double[52]);
    Line line = curve.value().line();
    Taylor[] none = Collections.nCopies(52, Taylor.ZERO).toArray(Taylor[]::new);
    LeadingEdge.Mode mode = Lines.mode(0.75, 0);
    assertThat(
            List.of(
                new Field(line, Interval.UNDEFINED, mode, Interval.ZERO, none),
                new Field(line, Interval.ZERO, mode, Interval.ENTIRE, none)))
        .allMatch(reaction -> Double.isNaN(curve.imbalance(reaction, true).size().greatest()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.75, 0, 0, true",
    "1e-300, 0.75, 0, 0, false",
    "0, 0.75, 0, -1e-300, false",
    "0, 0.750000000001, 0, 0, false",
    "0, 0.75, 1e-300, 0, false",
    "0, NaN, 0, 0, false"
  })
  void nothingIsLeftOutUnlessItsEnclosureHoldsZero(
      double ahead, double p, double q, double behind, boolean cancels) {
    Curve curve = curve(new double[52]);
    Field reaction =
        new Field(
            curve.value().line(),
            Interval.point(ahead),
            Lines.mode(p, q),
            Interval.point(behind),
            Collections.nCopies(52, Taylor.ZERO).toArray(Taylor[]::new));
    assertThat(Double.isFinite(curve.imbalance(reaction, true).size().greatest()))
        .isEqualTo(cancels);
  }

  @Test
  void theTabulatedBumpsAreWithinTheStatedRounding() {
    for (int a = 0; a < SplinePieces.NODES; a++) {
      for (int p = 0; p < SplinePieces.NODES; p++) {
        // B is a sum of truncated powers, and here x = 4 − a + s/2.
        Big sum = Big.ZERO;
        for (int k = 0; k <= 8 - a; k++) {
          sum =
              sum.add(
                  Big.of(8.5 - a - k)
                      .pow(8 - p)
                      .mul(
                          Big.of(
                              (double) CombinatoricsUtils.binomialCoefficient(9, k)
                                  * (k % 2 == 0 ? 1 : -1))));
        }
        Big coefficient =
            sum.mul(Big.of((double) CombinatoricsUtils.binomialCoefficient(8, p)))
                .div(Big.of(40_320.0 * (1 << p)));
        assertThat(coefficient.sub(Lines.exact(SplinePieces.basis(a, p))).abs().toDouble())
            .isLessThan(0x1p-50);
      }
    }
    assertThat(
            IntStream.range(0, 81)
                .mapToDouble(n -> Math.abs(SplinePieces.basis(n / 9, n % 9)))
                .sum())
        .isLessThan(Math.E);
  }
}
