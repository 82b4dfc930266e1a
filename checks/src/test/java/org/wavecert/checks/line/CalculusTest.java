package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;

/** What the core does, and refuses, without a theory. */
class CalculusTest {
  private static final Calculus PLAIN = new Calculus() {};
  private static final Line LINE = Line.of(Lines.cells(0.5, 4, 4), Lines.ABOVE, PLAIN);

  private static Kernel<Interval> kernel(Shape space, Shape time) {
    return new Kernel<>(law(space), law(time));
  }

  private static Law<Interval> law(Shape shape) {
    return new Law<>(shape, Collections.nCopies(shape.keys().size(), Interval.point(3)));
  }

  @Test
  void aShiftLooksAheadAndADelayBack() {
    assertThat(PLAIN.summands(kernel(Shape.SHIFT, Shape.FIXED), Interval.point(2)))
        .containsExactly(
            new Summand.Fixed(Interval.point(-3)), new Summand.Fixed(Interval.point(6)));
  }

  @ParameterizedTest
  @CsvSource({"GAUSSIAN, FIXED", "UNIFORM, FIXED", "POINT, GAMMA", "SHIFT, SPAN"})
  void aSpreadKernelIsNotTakenForOne(Shape space, Shape time) {
    assertThatThrownBy(() -> PLAIN.summands(kernel(space, time), Interval.ONE))
        .isInstanceOf(Undecided.class);
  }

  @Test
  void aKinkIsUndefined() {
    Field u =
        new Field(LINE, Interval.ZERO, Lines.mode(1, 0), Interval.ONE, LINE.zeros()).asDensity();
    assertThat(List.of(u.min(LINE.of(5)), u.step(), u.pow(LINE.constant(Interval.point(1.5)))))
        .noneMatch(f -> f.ahead().isDefined());
    assertThat(LINE.of(2).min(LINE.of(5)).behind()).isEqualTo(Interval.point(2));
  }

  /** A power is continued by 0 only for what no wave makes negative. */
  @Test
  void onlySumsProductsAndMinimaOfDensitiesAreSigned() {
    Calculus first =
        new Calculus() {
          @Override
          public Field min(Field a, Field b) {
            return a;
          }
        };
    Line line = Line.of(LINE.cells(), Lines.ABOVE, first);
    Field any = new Field(line, Interval.ZERO, Lines.mode(1, 0), Interval.ONE, line.zeros());
    Field u = any.asDensity();
    for (BinaryOperator<Field> f :
        List.<BinaryOperator<Field>>of(Field::add, Field::mul, Field::min)) {
      assertThat(f.apply(u, u).signed()).isTrue();
      assertThat(
              List.of(
                  f.apply(u, any), f.apply(any, u), f.apply(u, line.of(-1)), f.apply(u, u.neg())))
          .noneMatch(Field::signed);
    }
  }
}
