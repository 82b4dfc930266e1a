package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavecert.checks.Big;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Waves;

/** Fields across a kink, and powers of a density that reaches 0. */
class KinksTest {
  private static final Cells CELLS = Lines.cells(1, 2, 2);
  private static final Line LINE = Line.of(CELLS, Lines.ABOVE, Waves.CALCULUS);
  private static final Field HILL = LINE.constant(Interval.point(2.5));

  /** The field base + d on one inner cell. */
  private static Field local(double base, Taylor d) {
    return field(base, base, Taylor.ZERO, d);
  }

  private static Field field(double ahead, double behind, Taylor outer, Taylor inner) {
    return new Field(
        LINE,
        Interval.point(ahead),
        LeadingEdge.Mode.ZERO,
        Interval.point(behind),
        new Taylor[] {outer, inner, inner, Taylor.ZERO});
  }

  private static boolean isBounded(Field f) {
    return Double.isFinite(f.size().greatest());
  }

  @Test
  void eachFunctionOfACellIsHeldWhetherOrNotItCrosses() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double scale = Math.pow(10, -3 * random.nextDouble());
      double radius = trial % 2 * scale * random.nextDouble() / 4;
      Taylor d =
          Taylor.exactly(random.doubles(3, -scale, scale).toArray()).add(Taylor.within(radius, 0));
      double ahead = scale * random.nextGaussian();
      double behind = scale * random.nextGaussian();
      Field x = field(ahead, behind, Taylor.ZERO, d);
      Field power = local(0, d).asDensity().pow(HILL);
      for (int k = 0; k < 12; k++) {
        int cell = 1 + k % 2;
        double s = k < 4 ? k - k % 2 - 1 : random.nextDouble(-1, 1);
        Big departure =
            Lines.polynomial(d, s).add(Lines.exact(random.nextBoolean() ? radius : -radius));
        Big value = departure.add(Lines.exact(cell == 1 ? ahead : behind));
        boolean up = value.signum() > 0;
        Lines.assertHolds(x.min(LINE.of(0)).value(cell), s, up ? Big.ZERO : value);
        Lines.assertHolds(LINE.of(0).max(x).value(cell), s, up ? value : Big.ZERO);
        Lines.assertHolds(x.abs().value(cell), s, up ? value : value.neg());
        Lines.assertHolds(x.step().value(cell), s, up ? Big.ONE : Big.ZERO);
        Lines.assertHolds(
            power.value(cell),
            s,
            departure.signum() > 0 ? departure.sqr().mul(departure.sqrt()) : Big.ZERO);
      }
    }
  }

  @Test
  void aSlopeHoldsBothSidesWhereTheKinkIsOnlyTouched() {
    Field touching = local(1, Taylor.exactly(new double[] {-1, 0, 1}));
    assertThat(touching.step().value(1).range().contains(Interval.of(0, 1))).isTrue();
    assertThat(touching.step().rest(0).isZero()).isTrue();
  }

  @Test
  void aKinkAtAnEndLeavesTheFieldUnbounded() {
    Taylor bump = Taylor.within(0.1, 0);
    for (Field x : List.of(field(0, 1, Taylor.ZERO, bump), field(1, 0, Taylor.ZERO, bump))) {
      assertThat(List.of(x.abs(), x.step(), x.min(LINE.of(0)), LINE.of(0).max(x)))
          .noneMatch(KinksTest::isBounded);
    }
  }

  @Test
  void aKinkBeyondTheMeshIsNotMissed() {
    Field growing = field(1, 1, Taylor.within(1e-9, -1), Taylor.ZERO);
    assertThat(List.of(growing.min(LINE.of(2)), growing.step())).noneMatch(KinksTest::isBounded);
    Field far = field(1, 1, Taylor.within(3, 1), Taylor.ZERO).min(LINE.of(2));
    Lines.assertHolds(far::value, CELLS, -1, 0, Big.TWO, 0);
    Lines.assertHolds(far::value, CELLS, -50, 0, Big.ONE, 0);
  }

  @Test
  void anOperandThatIsNotTakenMustStillBeDefined() {
    Field broken = local(1, Taylor.within(2, 0)).sqrt().add(LINE.of(100));
    assertThat(isBounded(LINE.of(1).min(broken))).isFalse();
  }

  @Test
  void aPowerFallsThatManyTimesAsFast() {
    Field power = field(0, 1, Taylor.within(0.25, 2), Taylor.ZERO).asDensity().pow(HILL);
    assertThat(power.rest(0).decay()).isBetween(4.999, 5.0);
    assertThat(power.rest(0).radius()).isBetween(1.0 / 32, 1.001 / 32);
  }

  @Test
  void onlyWhatNoWaveMakesNegativeIsContinuedByZero() {
    Field u = local(0, Taylor.within(0.1, 0)).asDensity();
    assertThat(List.of(u, u.add(u), u.mul(LINE.of(2)), u.div(u.add(LINE.of(1))), u.pow(HILL)))
        .allMatch(x -> isBounded(x.pow(HILL)));
    assertThat(
            List.of(
                local(0, Taylor.within(0.1, 0)),
                u.neg(),
                u.sub(u.sqr()),
                u.add(u.neg()),
                u.mul(LINE.of(-2)),
                u.div(u.sub(LINE.of(1)))))
        .noneMatch(x -> isBounded(x.pow(HILL)));
  }

  @Test
  void aPowerWithoutABoundedSlopeIsRefused() {
    Taylor[] none = {Taylor.ZERO, Taylor.ZERO, Taylor.ZERO, Taylor.ZERO};
    Field u = new Field(LINE, Interval.ZERO, Lines.mode(1, 0), Interval.ONE, none).asDensity();
    assertThat(isBounded(u.pow(HILL)) && u.pow(HILL).mode().isZero()).isTrue();
    assertThat(isBounded(u.pow(LINE.constant(Interval.point(0.5))))).isFalse();
    assertThat(isBounded(u.flattened().asDensity().pow(LINE.constant(Interval.point(-0.5)))))
        .isFalse();
  }

  /** x^1023 is the slope of x^1024, and not of max(x, 0)^1024. */
  @Test
  void aPowerIsNotContinuedUnlessItsSlopeIs() {
    Field u = local(0, Taylor.exactly(new double[] {-1})).asDensity();
    Lines.assertNear(u.pow(LINE.of(1023)).value(1).range(), -1, 1e-9);
    assertThat(isBounded(u.pow(LINE.of(1024)))).isFalse();
  }
}
