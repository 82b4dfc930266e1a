package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Taylor;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Landscape;

class BoundedCompartmentTest {
  private static final Cells CELLS = new Cells(Interval.ONE, 3, 3, 1, 1);

  private static BoundedCompartment steps(double ahead, double behind, double... values) {
    return new BoundedCompartment(
        CELLS,
        Lists.tabulate(6, i -> Taylor.exactly(new double[] {values[i]})),
        Interval.point(ahead),
        Interval.point(behind));
  }

  @Test
  void theLimitAheadCountsOnlyFromTheFirstCell() {
    BoundedCompartment u = steps(9, 1, 3, 2, 2, 2, 2, 1);
    assertThat(u.supremum(0).contains(9)).isTrue();
    assertThat(u.supremum(1).hi()).isCloseTo(2, within(1e-12));
    assertThat(steps(0, 7, 1, 1, 1, 1, 1, 1).supremum(0).contains(7)).isTrue();
  }

  @Test
  void aRangeOfPlacesHoldsTheCellsBetweenItsEnds() {
    BoundedCompartment u = steps(0, 0, 0, 1, 5, 1, 1, 0);
    assertThat(Landscape.at(u, Interval.of(-1.5, 1.5)).contains(5)).isTrue();
    assertThat(Landscape.at(u, Interval.UNDEFINED).isDefined()).isFalse();
  }

  /** The slope is 1 in s and 2 in ξ. */
  @Test
  void aDoubtInThePlaceWidensTheTube() {
    Taylor piece = Taylor.exactly(new double[] {0, 1}).add(Taylor.within(0.5, 0));
    BoundedCompartment u =
        new BoundedCompartment(CELLS, Collections.nCopies(6, piece), Interval.ZERO, Interval.ZERO);
    assertThat(u.width(0)).isBetween(1 + 1e-15, 1.000001);
    assertThat(u.width(0.25)).isBetween(2.0, 2.000001);
  }
}
