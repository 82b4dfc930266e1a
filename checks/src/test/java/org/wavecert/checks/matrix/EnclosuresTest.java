package org.wavecert.checks.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;

/** Each enclosure is undefined where its lemma's hypothesis fails. */
class EnclosuresTest {
  private static Matrix<Interval> matrix(double a, double b, double c, double d) {
    double[] x = {a, b, c, d};
    return Matrix.of(2, (i, j) -> Interval.point(x[2 * i + j]));
  }

  /** (1, −1) belongs to the eigenvalue −1, and σ is 1. */
  @Test
  void anEigenvectorWithANegativeEntryBoundsNothing() {
    Matrix<Interval> a = matrix(0, 1, 1, 0);
    assertThat(CollatzWielandt.eigenvalue(a, List.of(Interval.ONE, Interval.ONE)).contains(1))
        .isTrue();
    assertThat(CollatzWielandt.eigenvalue(a, List.of(Interval.ONE, Interval.ONE.neg())).isDefined())
        .isFalse();
  }

  @Test
  void withoutPivotingOnlyAnMMatrixIsSolved() {
    List<Interval> b = List.of(Interval.point(3), Interval.ZERO);
    assertThat(new Elimination<>(matrix(2, -1, -1, 2)).solve(b).get(0).contains(2)).isTrue();
    assertThatThrownBy(() -> new Elimination<>(matrix(1, -2, -2, 1)).solve(b))
        .isInstanceOf(Undecided.class);
    assertThat(Elimination.solve(matrix(0, 1, 1, 0), b).get(1).contains(3)).isTrue();
  }

  /** The derivative's formula 1/x has values where the logarithm has none. */
  @Test
  void newtonNeedsTheFunctionOnTheWholeBox() {
    IntervalNewton<Interval> newton =
        new IntervalNewton<>(
            x -> List.of(x.get(0).sub(Interval.ONE).add(x.get(0).log().mul(Interval.ZERO))),
            x -> Matrix.of(1, (i, j) -> Interval.ONE),
            List.of(0),
            IntervalNewton::sharply);
    List<Interval> centre = List.of(Interval.ONE);
    for (double from : new double[] {0.5, -1}) {
      List<Interval> box = List.of(Interval.of(from, 2));
      assertThat(IntervalNewton.isolates(box, newton.image(centre, box))).isEqualTo(from > 0);
    }
    assertThat(IntervalNewton.isolates(List.of(Interval.of(0, Double.POSITIVE_INFINITY)), centre))
        .isFalse();
  }

  /** The mean of e^{−s} over [1, 3]. */
  @Test
  void aUniformDelayHasItsTransform() {
    Kernel<Interval> kernel =
        new Kernel<>(
            new Law<>(Shape.POINT, List.of()),
            new Law<>(Shape.SPAN, List.of(Interval.ONE, Interval.point(3))));
    assertThat(Transform.of(kernel, Interval.ONE, Interval.ONE, Interval.ARITHMETIC).mid())
        .isCloseTo((Math.exp(-1) - Math.exp(-3)) / 2, within(1e-14));
  }
}
