package org.wavecert.theories.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.Big;
import org.wavecert.checks.Truth;
import org.wavecert.checks.WaveEquations;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.LawPieces;

/** The binned kernels against transforms and tails in closed form. */
public class KernelBinsTest {
  public static Law<Big> law(String text) {
    String[] words = text.split(" ");
    return new Law<>(
        Shape.valueOf(words[0]),
        Arrays.stream(words).skip(1).map(word -> new Big(new BigDecimal(word))).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "POINT, FIXED 0.7", "GAUSSIAN 0.6, FIXED 0", "UNIFORM 1.5, SPAN 0.2 1.1", "TRIANGLE 2, FIXED 1",
        "UNIFORM 300, FIXED 0",
    "POINT, GAMMA 0.3 1", "POINT, GAMMA 1 2", "UNIFORM 0, GAMMA 400 1", "GAUSSIAN 2, GAMMA 2.5 0.8",
        "GAUSSIAN 0, GAMMA 2 0"
  })
  void binsHoldTheKernelsTransform(String space, String time) {
    Kernel<Big> kernel = new Kernel<>(law(space), law(time));
    List<Displacement> parts =
        Displacement.of(kernel.map(x -> Interval.of(x.value())), Interval.point(1.5));
    Histogram histogram = new Histogram(parts, Interval.point(0.75), 64);
    Interval mass = histogram.expect(z -> Interval.ONE);
    Truth.assertHolds(
        "mass", Enclosure.of(mass), WaveEquations.transform(kernel, Big.of(0.75), Big.of(1.5)));
    assertThat(mass.width() / mass.lo()).isLessThan(1e-4);

    // E[e^{−λZ} Z] is minus the transform's slope. The far tail is cut off, which moves it by
    // 1e-40.
    Big slope =
        WaveEquations.transform(kernel, Big.of(0.75).sub(Big.of(1e-15)), Big.of(1.5))
            .sub(WaveEquations.transform(kernel, Big.of(0.75).add(Big.of(1e-15)), Big.of(1.5)))
            .div(Big.of(2e-15));
    UnaryOperator<Interval> cut = z -> z.min(Interval.point(1e3)).max(Interval.point(-1e3));
    Interval moment = histogram.expect(cut);
    Truth.assertHolds("moment", Enclosure.of(moment), slope);
    assertThat(moment.width())
        .isLessThan(
            0.5 * new Histogram(parts, Interval.point(0.75), 8).expect(cut).width() + 1e-12);
    assertThat(new Histogram(parts, Interval.point(-0.1), 8).expect(z -> Interval.ONE).isDefined())
        .isFalse();
  }

  /** A kernel's summands at c = 1. */
  public static List<Displacement> summands(String space, String time) {
    Kernel<Big> kernel = new Kernel<>(law(space), law(time));
    return Displacement.of(kernel.map(x -> Interval.of(x.value())), Interval.ONE);
  }

  /** A summand that is its standard variable t. */
  private static Displacement standard(Displacement.Kind kind, double shape) {
    return new Displacement(kind, Interval.ZERO, Interval.ONE, Interval.point(shape));
  }

  /** The probability outside [from, to], from the distribution function. */
  @ParameterizedTest
  @CsvSource({
    "GAUSSIAN, 0, -3, 3, 0.0026997",
    "GAUSSIAN, 0, -9, 2, 0.02275",
    "GAUSSIAN, 0, 1, 9, 0.8413",
    "GAUSSIAN, 0, -9, -2, 0.9772",
    "GAMMA, 1, 0, 5, 0.0067379",
    "GAMMA, 1, 0.1, 50, 0.09516",
    "GAMMA, 2, 0, 0.1, 0.9953",
    "GAMMA, 2, 9, 50, 0.9987",
    "GAMMA, 2, 0, 9, 0.001234",
    "UNIFORM, 10, 0, 0.5, 0.0066928",
    "UNIFORM, 0, 0.5, 1, 0.5",
    "UNIFORM, 3, 0, 1, 0",
    "POINT, 0, 0, 0, 0"
  })
  void aTailBoundExceedsTheTail(
      Displacement.Kind kind, double shape, double from, double to, double tail) {
    Interval bound = standard(kind, shape).outside(Interval.of(from, to));
    assertThat(bound.lo()).isZero();
    assertThat(bound.hi()).isBetween(tail, 20 * tail);
  }

  /** E[e^{−Z}; t outside [from, to]]. The tilt moves a Gaussian, and shrinks a gamma law. */
  @ParameterizedTest
  @CsvSource({
    "GAUSSIAN, 0, -4, 2, 0.004451",
    "GAUSSIAN, 0, -3, 9, 0.037508",
    "GAUSSIAN, 0, -9, 1, 0.037508",
    "GAMMA, 1, 0, 2.5, 0.0033689",
    "GAMMA, 1, 0.05, 50, 0.04758",
    "UNIFORM, 0, 0, 0.5, 0.23865",
    "UNIFORM, 0, 0, 1, 0"
  })
  void aTiltedTailBoundExceedsTheTiltedTail(
      Displacement.Kind kind, double shape, double from, double to, double tail) {
    Interval bound = standard(kind, shape).tail(Interval.of(from, to), Interval.ONE);
    assertThat(bound.hi()).isBetween(tail, 20 * tail);
  }

  @Test
  void theMassPastTheBinsIsNotLost() {
    List<Displacement> gaussian =
        List.of(
            new Displacement(
                Displacement.Kind.GAUSSIAN, Interval.ZERO, Interval.ONE, Interval.ZERO));
    Interval beyond =
        new Histogram(gaussian, Interval.ZERO, 8)
            .expect(z -> z.sub(Interval.point(20)).max(Interval.ZERO).min(Interval.ONE));
    assertThat(beyond.hi()).isBetween(1e-92, 1e-40);
  }

  @Test
  void momentsOfThePiecesAddUp() {
    Displacement gamma =
        new Displacement(
            Displacement.Kind.GAMMA, Interval.ONE, Interval.point(2), Interval.point(1.5));
    Interval second = Interval.ZERO;
    for (Stencil.Piece p : LawPieces.of(gamma, gamma.bulk(80), t -> 0.5, 3).pieces()) {
      List<Interval> m = p.moments();
      second =
          second
              .add(p.centre().sqr().mul(m.get(0)))
              .add(p.centre().mul(p.half()).mul(m.get(1).add(m.get(1))))
              .add(p.half().sqr().mul(m.get(2)));
    }
    // E (1 + 2t)² = 1 + 4k + 4k(k + 1).
    assertThat(second.contains(22)).isTrue();
    assertThat(second.width()).isLessThan(1e-9);
    assertThat(Undecided.attempt(() -> LawPieces.of(gamma, gamma.bulk(80), t -> 0, 1))).isEmpty();
  }

  @Test
  void aHumpHoldsItsPeak() {
    for (Interval t :
        List.of(
            Interval.of(1, 3),
            Interval.of(2, 3),
            Interval.of(0, 2),
            Interval.of(0, Double.POSITIVE_INFINITY))) {
      assertThat(Piecewise.hump(2, Interval.ONE, t).hi()).isBetween(4 * Math.exp(-2), 0.5414);
    }
    assertThat(Piecewise.hump(2, Interval.ONE, Interval.of(3, Double.POSITIVE_INFINITY)).lo())
        .isZero();
    assertThat(
            Piecewise.hump(1, Interval.ONE.neg(), Interval.of(1, Double.POSITIVE_INFINITY))
                .isBounded())
        .isFalse();
  }

  @Test
  void bothFormulasApplyWhereTheJoinMayBe() {
    Function<Interval, Interval> step =
        x -> Piecewise.split(x, Interval.of(1, 2), y -> Interval.ZERO, y -> Interval.ONE);
    assertThat(
            Stream.of(
                    Interval.of(0, 1),
                    Interval.of(2, 3),
                    Interval.point(1.5),
                    Interval.of(0, 1.1),
                    Interval.of(1.9, 3),
                    Interval.UNDEFINED)
                .map(step))
        .containsExactly(
            Interval.ZERO,
            Interval.ONE,
            Interval.of(0, 1),
            Interval.of(0, 1),
            Interval.of(0, 1),
            Interval.UNDEFINED);
  }

  /** Chernoff's bound at either end of the bulk is e^{−depth}, or for a gamma law somewhat less. */
  @ParameterizedTest
  @CsvSource({"GAUSSIAN, 0, 2, 2", "UNIFORM, 50, 1, 1", "GAMMA, 2, 0.01, 1", "GAMMA, 4000, 0.5, 2"})
  void theBulkLeavesOutWhatItsDepthSays(
      Displacement.Kind kind, double shape, double least, double most) {
    Displacement law = standard(kind, shape);
    assertThat(law.outside(law.bulk(10)).hi() / Math.exp(-10))
        .isBetween(0.999 * least, 1.001 * most);
  }

  @ParameterizedTest
  @CsvSource({"GAUSSIAN, 0", "GAMMA, 400"})
  void soDoesTheBulkOfALawWithItsTiltedTwin(Displacement.Kind kind, double shape) {
    Displacement law =
        new Displacement(kind, Interval.ZERO, Interval.point(0.25), Interval.point(shape));
    Interval lambda = Interval.point(3);
    Interval both = law.bulk(10, lambda);
    assertThat(both.contains(law.bulk(10))).isTrue();
    assertThat(law.at(both).lo()).isCloseTo(law.tilted(lambda).at(law.bulk(10)).lo(), within(1e-9));
  }

  /** E min(|Z − mean|, 9 deviations), whose enclosure is as wide as the bins are on average. */
  @ParameterizedTest
  @CsvSource({
    "GAUSSIAN 0.0001, FIXED 50, 50, 0.01",
    "GAUSSIAN 900, FIXED 0, 0, 30",
    "UNIFORM 0.01, SPAN 70 70.02, 70.01, 0.008",
    "TRIANGLE 40, FIXED 0, 0, 16",
    "POINT, GAMMA 400 2, 2, 0.1",
    "POINT, GAMMA 2 0.01, 0.01, 0.007"
  })
  void theBinsAreFineWhereTheMassIs(String space, String time, double mean, double deviation) {
    List<Displacement> parts = summands(space, time);
    List<Interval> bins = new ArrayList<>();
    Interval distance =
        new Histogram(parts, Interval.ZERO, 32)
            .expect(
                z -> {
                  bins.add(z);
                  return z.sub(Interval.point(mean)).abs().min(Interval.point(9 * deviation));
                });
    assertThat(distance.width() / deviation)
        .isLessThan(
            0.33 * parts.stream().filter(part -> part.kind() != Displacement.Kind.POINT).count());
    // The budget is charged for 3 · 32 + 4.
    assertThat(bins).hasSizeLessThanOrEqualTo(100);
  }

  @Test
  void aHumpThatMissesItsPeakIsBoundedByItsEnds() {
    assertThat(Piecewise.hump(2, Interval.ONE, Interval.of(0, 1)).hi())
        .isCloseTo(Math.exp(-1), within(1e-15));
    assertThat(Piecewise.hump(2, Interval.ONE, Interval.of(3, 4)).hi())
        .isCloseTo(9 * Math.exp(-3), within(1e-15));
  }

  @Test
  void aSteepDensityIsCutFinelyEnoughForItsSeries() {
    Displacement steep =
        new Displacement(
            Displacement.Kind.UNIFORM, Interval.ZERO, Interval.ONE, Interval.point(40));
    List<Stencil.Piece> pieces = LawPieces.of(steep, Interval.of(0, 1), t -> 1, 2).pieces();
    Big total = Big.ONE.sub(Big.of(-40).exp());
    for (Stencil.Piece piece : pieces.subList(0, 3)) {
      Function<Double, Big> beyond = t -> new Big(new BigDecimal(t)).mul(Big.of(-40)).exp();
      double mass =
          beyond
              .apply(piece.span().lo())
              .sub(beyond.apply(piece.span().hi()))
              .div(total)
              .toDouble();
      assertThat(piece.moments().get(0).lo()).isCloseTo(mass, within(1e-13));
      assertThat(piece.moments().get(0).hi()).isCloseTo(mass, within(1e-13));
    }
  }
}
