package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.LawPieces;
import org.wavecert.theories.kernel.Laws;

/** The laws of kernels where their densities are singular, cut off, or past a pole. */
class SpreadLawsTest {

  private static Displacement law(Displacement.Kind kind, double scale, double shape) {
    return new Displacement(kind, Interval.ONE, Interval.point(scale), Interval.point(shape));
  }

  private static List<Stencil.Piece> pieces(Displacement law, double from, double to) {
    return LawPieces.of(law, Interval.of(from, to), t -> 1, 3).pieces();
  }

  private static Interval mass(List<Stencil.Piece> pieces) {
    return pieces.stream().map(p -> p.moments().get(0)).reduce(Interval.ZERO, Interval::add);
  }

  @Test
  void theMassOfARangeLeavesOutTheTails() {
    assertThat(
            mass(pieces(law(Displacement.Kind.GAUSSIAN, 1, 0), -2, 2)).contains(0.954499736103642))
        .isTrue();
    assertThat(mass(pieces(law(Displacement.Kind.GAMMA, 1, 1), 0, 4)).contains(1 - Math.exp(-4)))
        .isTrue();
  }

  /** With the order 1/50, half of the mass lies below 2⁻⁵⁰. */
  @Test
  void aSingularDensityHasItsMassInTheFirstPiece() {
    Stencil.Piece head = pieces(law(Displacement.Kind.GAMMA, 1, 0.02), 0, 45).get(0);
    double truth = Gamma.regularizedGammaP(0.02, Math.pow(2, -50));
    Lines.assertNear(head.moments().get(0), truth, 1e-9);
    // Most of it is at the left end, where s = −1.
    assertThat(head.moments().get(1).contains(-0.96 * truth)).isTrue();
  }

  @Test
  void aGammaLawHasNoTiltPastItsPole() {
    assertThat(law(Displacement.Kind.GAMMA, -1, 2).tilted(Interval.point(2)).scale().isDefined())
        .isFalse();
    assertThat(law(Displacement.Kind.GAMMA, -1, 2).tilted(Interval.point(0.5)).scale())
        .isEqualTo(Interval.point(-2));
  }

  @ParameterizedTest
  @EnumSource(Displacement.Kind.class)
  void theMirrorImageHasTheMirroredTransform(Displacement.Kind kind) {
    Displacement z = law(kind, 0.5, kind == Displacement.Kind.GAMMA ? 2 : 0);
    Lines.assertNear(
        Laws.mirrored(z).transform(Interval.point(0.3)),
        z.transform(Interval.point(-0.3)).mid(),
        1e-13);
  }

  @Test
  void heatOverAUniformDelayHasNoSummands() {
    Law<Interval> heat = new Law<>(Shape.HEAT, List.of(Interval.ONE));
    Law<Interval> span = new Law<>(Shape.SPAN, List.of(Interval.ONE, Interval.point(2)));
    assertThat(Displacement.covers(new Kernel<>(heat, span))).isFalse();
    assertThat(Displacement.of(new Kernel<>(heat, span), Interval.ONE).get(0).scale().isDefined())
        .isFalse();
  }
}
