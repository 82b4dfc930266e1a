package org.wavecert.theories.tube;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.kernel.Displacement;

/**
 * The four inequalities for a tube's splines. Each spline lies on its own side of the tube's true
 * function, so by monotonicity it may stand for that function in the other equations.
 */
@Lemma("tubes#the-tube")
final class TubeResiduals {
  private final ProfileEquations frame;
  private final Supercritical classical;
  private final UniformMesh mesh;
  private final int depth;
  private final List<MeshSpline> lower;
  private final List<MeshSpline> upper;
  private final Map<Displacement, Optional<SplineConvolution>> stencils = new HashMap<>();

  /** A spline, and a C such that the function that it bounds is at most C e^{λ₁ξ} and the cap. */
  private record Bounded(MeshSpline spline, Interval growth, Interval cap) {}

  TubeResiduals(
      ProfileEquations frame,
      Supercritical classical,
      UniformMesh mesh,
      int depth,
      List<MeshSpline> lower,
      List<MeshSpline> upper) {
    this.frame = frame;
    this.classical = classical;
    this.mesh = mesh;
    this.depth = depth;
    this.lower = lower;
    this.upper = upper;
  }

  /** By cell, the residual of compartment k's upper or lower spline, signed to hold where ≥ 0. */
  IntFunction<Interval> of(int k, boolean above) {
    int m = frame.generalForm().susceptible().size();
    MeshSpline source = new MeshSpline(new double[mesh.size()]);
    if (k < m) {
      for (int e : frame.infectionsOf(k)) {
        MeshSpline loss =
            new Composition(frame, e).bound(side(k, above), contact(e, !above).spline(), !above);
        source = source.plus(Interval.ONE.neg(), loss, above);
      }
      Susceptible<Interval> s = frame.generalForm().susceptible().get(k);
      return residual(side(k, above), s.diffusion(), s.turnover(), s.level(), source, above);
    }
    Matrix<Interval> generator = frame.setting().linear().generator();
    for (int j = 0; j < generator.size(); j++) {
      if (j != k - m && !generator.get(k - m, j).isZero()) {
        source = source.plus(generator.get(k - m, j), side(m + j, above), above);
      }
    }
    for (ProfileEquations.Inflow term : frame.termsInto(k - m)) {
      int e = term.infection();
      Bounded contact = contact(e, above);
      MeshSpline s = side(frame.generalForm().infections().get(e).of(), above);
      Bounded g =
          new Bounded(
              new Composition(frame, e).bound(s, contact.spline(), above),
              contact.growth().mul(term.slope()),
              contact.cap().mul(term.slope()));
      source = source.plus(term.weight(), convolve(g, frame.latency(e), above).spline(), above);
    }
    Interval diffusion = frame.generalForm().infected().get(k - m).diffusion();
    return residual(
        side(k, above), diffusion, frame.form().loss(k - m), Interval.ZERO, source, above);
  }

  /** d u'' − c u' + rate (level − u) + source. */
  private IntFunction<Interval> residual(
      MeshSpline u, Interval d, Interval rate, Interval level, MeshSpline source, boolean above) {
    Interval h = Interval.point(mesh.step());
    return cell -> {
      Series p = u.on(cell);
      Series slope = MeshSpline.derivative(p);
      Interval value =
          MeshSpline.range(
              MeshSpline.derivative(slope)
                  .scale(d.div(h.sqr()))
                  .sub(slope.scale(frame.speed().div(h)))
                  .add(MeshSpline.constant(level).sub(p).scale(rate))
                  .add(source.on(cell)));
      return above ? value.neg() : value;
    };
  }

  private MeshSpline side(int k, boolean above) {
    return (above ? upper : lower).get(k);
  }

  private Bounded contact(int e, boolean above) {
    int by = frame.generalForm().infections().get(e).by();
    MeshSpline infected = side(frame.generalForm().susceptible().size() + by, above);
    return convolve(
        new Bounded(
            infected,
            classical.eta(by),
            classical.cap().orElse(Interval.of(0, Double.POSITIVE_INFINITY))),
        frame.contact(e),
        above);
  }

  private Bounded convolve(Bounded f, List<Displacement> parts, boolean above) {
    Interval lambda = classical.decay();
    Interval support = Interval.point(Spline.REACH + 0.5);
    Bounded result = f;
    for (Displacement part : parts) {
      Bounded before = result;
      MeshSpline spline =
          stencils
              .computeIfAbsent(part, law -> SplineConvolution.of(law, mesh.step(), depth, lambda))
              .map(
                  s ->
                      s.bound(
                          before.spline(),
                          above,
                          j -> before.growth().mul(lambda.mul(mesh.at(j, support)).exp()),
                          before.cap()))
              .orElseGet(() -> MeshSpline.bound(mesh.size(), j -> Interval.UNDEFINED, above));
      result = new Bounded(spline, before.growth().mul(part.transform(lambda)), before.cap());
    }
    return result;
  }

  /** The operations that all residuals take on a mesh, at most. */
  static double cost(ProfileEquations frame, Interval lambda, UniformMesh mesh, int depth) {
    double perCell = 20_000.0 * frame.generalForm().names().size();
    for (int e = 0; e < frame.generalForm().infections().size(); e++) {
      Infection<Interval> infection = frame.generalForm().infections().get(e);
      double one = 3000.0 * (infection.incidence().partial(0, 0).steps().size() + 4);
      for (Displacement part : frame.both(e)) {
        one += 4 * SplineConvolution.taps(part, mesh.step(), depth, lambda) + 2000;
      }
      perCell += 2 * (1 + infection.into().size()) * one;
    }
    return perCell * (mesh.size() + 1000.0);
  }
}
