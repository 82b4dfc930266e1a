package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Waves;
import org.wavecert.theories.kink.Kinks;

/** Kinks at the ends of the line, and within one cell. */
class KinkedEndsTest {
  private static final Line LINE = Line.of(Lines.cells(0.5, 4, 4), Lines.ABOVE, Waves.CALCULUS);

  private static Field between(double ahead, double behind) {
    return new Field(
        LINE, Interval.point(ahead), LeadingEdge.Mode.ZERO, Interval.point(behind), LINE.zeros());
  }

  @Test
  void anEndAtAKinkIsUndefined() {
    assertThat(between(1, 3).min(LINE.of(1)).ahead().isDefined()).isFalse();
    assertThat(between(3, 1).min(LINE.of(1)).behind().isDefined()).isFalse();
  }

  @Test
  void aPowerIsContinuedAtWhicheverEndIsZero() {
    Field half = LINE.constant(Interval.point(1.5));
    Field falling =
        new Field(LINE, Interval.point(4), Lines.mode(1, 0), Interval.ZERO, LINE.zeros())
            .asDensity()
            .pow(half);
    Lines.assertNear(falling.mode().p(), 3, 1e-13);
    assertThat(falling.behind()).isEqualTo(Interval.ZERO);
    double xi = Lines.xi(LINE.cells(), 2, 0);
    Lines.assertNear(falling.value(2).at(Interval.ZERO), Math.pow(4 + Math.exp(xi), 1.5), 1e-9);
    assertThat(Kinks.power(Taylor.of(Interval.of(0, 1)), Interval.point(-0.5)).norm()).isNaN();
    assertThat(Kinks.power(Taylor.ZERO, Interval.point(-0.5)).norm()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, -0.2, 0.3, 0.8})
  void theNegativePartIsHeldWhereverTheKinkIs(double centre) {
    Taylor part = Kinks.negativePart(Taylor.exactly(new double[] {centre, 1}));
    for (double s = -1; s <= 1; s += 0.125) {
      assertThat(part.at(Interval.point(s)).contains(Math.min(centre + s, 0)))
          .as("at %s", s)
          .isTrue();
    }
  }
}
