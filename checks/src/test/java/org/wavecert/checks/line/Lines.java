package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.checks.Big;
import org.wavecert.interval.Interval;

/** Meshes and leading edges for the tests, and values that share no code with the enclosures. */
final class Lines {
  /** u₁ = e^ξ and u₂ = e^{5ξ/4}, at c = 3/2. */
  static final LeadingEdge ABOVE =
      new LeadingEdge(
          Interval.point(1.5),
          Interval.ONE,
          Interval.point(1.25),
          false,
          List.of(mode(1, 0)),
          List.of(mode(0, 1)),
          Optional.empty());

  /** u₁ = e^ξ and u₂ = ξe^ξ. */
  static final LeadingEdge CRITICAL =
      new LeadingEdge(
          Interval.point(1.5),
          Interval.ONE,
          Interval.ONE,
          true,
          List.of(mode(0, -1)),
          List.of(mode(1, 0)),
          Optional.empty());

  private Lines() {}

  static Cells cells(double step, int before, int after) {
    return new Cells(Interval.point(step), before, after, 1.5, 0.25);
  }

  static LeadingEdge edge(boolean critical) {
    return critical ? CRITICAL : ABOVE;
  }

  static LeadingEdge.Mode mode(double p, double q) {
    return new LeadingEdge.Mode(Interval.point(p), Interval.point(q));
  }

  static Big exact(double x) {
    return new Big(new BigDecimal(x));
  }

  /** Any cell, on the mesh or beyond it. The tests choose steps for which this is exact. */
  static double xi(Cells cells, int cell, double s) {
    return (cell - cells.before() + (1 + s) / 2) * cells.step().mid();
  }

  /** The cell of the mesh that stands for this one. */
  static int clamp(Cells cells, int cell) {
    return Math.max(0, Math.min(cells.size() - 1, cell));
  }

  /** What is left, on any cell, of a bound that falls at this rate beyond the mesh. */
  static double fall(Cells cells, int cell, double rate) {
    int beyond = Math.abs(cell - clamp(cells, cell));
    return beyond == 0 ? 1 : Math.exp(-rate * beyond * cells.step().mid());
  }

  static double at(Majorant m, Cells cells, int cell) {
    return m.at(clamp(cells, cell)) * fall(cells, cell, cell < 0 ? m.left() : m.right());
  }

  static Big polynomial(Taylor model, double s) {
    Big sum = Big.ZERO;
    for (int p = model.terms() - 1; p >= 0; p--) {
      sum = sum.mul(exact(s)).add(exact(model.coefficient(p)));
    }
    return sum;
  }

  static void assertHolds(Taylor model, double s, Big value) {
    assertThat(value.sub(polynomial(model, s)).abs().toDouble())
        .as("at s = %s", s)
        .isLessThanOrEqualTo(model.radius());
  }

  /** {@code doubt} is the error of the reference value. */
  static void assertHolds(
      IntFunction<Taylor> models, Cells cells, int cell, double s, Big value, double doubt) {
    Taylor model = models.apply(clamp(cells, cell));
    assertThat(model.radius()).as("the radius on cell %d", cell).isFinite();
    assertThat(value.sub(polynomial(model, s)).abs().toDouble())
        .as("on cell %d at s = %s", cell, s)
        .isLessThanOrEqualTo(model.radius() * fall(cells, cell, model.decay()) + doubt);
  }

  static void assertNear(Interval enclosure, double value, double tolerance) {
    assertThat(enclosure.lo())
        .isBetween(value - tolerance, value + 1e-13 * Math.abs(value) + 1e-14);
    assertThat(enclosure.hi())
        .isBetween(value - 1e-13 * Math.abs(value) - 1e-14, value + tolerance);
  }

  /** A derivative in x of Σ cⱼ B(x − j), by de Boor's algorithm on the differences. */
  static double spline(double[] coefficients, int order, double x) {
    int cell = (int) Math.round(x);
    double[] c = new double[9];
    Arrays.setAll(
        c,
        a ->
            cell + a - 4 < 0 || cell + a - 4 >= coefficients.length
                ? 0
                : coefficients[cell + a - 4]);
    for (int degree = 8; degree > 0; degree--) {
      for (int a = 0; a < degree; a++) {
        double share = (x - cell + 0.5 + degree - 1 - a) / degree;
        c[a] = 8 - degree < order ? c[a + 1] - c[a] : c[a] + share * (c[a + 1] - c[a]);
      }
    }
    return c[0];
  }
}
