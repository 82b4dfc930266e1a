package org.wavecert.theories.barrier;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;

/** For c &gt; c*: Ī = min(η e^{λ₁ξ}, cap) and F = η e^{λ₁ξ} − Mζ e^{(λ₁+ε)ξ}, with Θ(λ₁)η = 0. */
@Lemma("barriers#barriers-above-the-linear-speed")
public final class Supercritical implements InfectedBarriers {
  private final ProfileEquations frame;
  private final Interval lambda;
  private final List<Interval> eta;
  private final Interval epsilon;
  private final List<Interval> mZeta;
  private final Optional<Interval> cap;
  private final List<Interval> surplus;
  private final Matrix<Interval> generator;
  private final List<List<ProfileEquations.Inflow>> terms;
  private final Shortfall shortfall;

  Supercritical(
      SusceptibleBarriers susceptible,
      Interval lambda,
      List<Interval> eta,
      Interval epsilon,
      Interval alphaLessEpsilon,
      List<Interval> mZeta,
      Optional<Interval> cap) {
    this.frame = susceptible.frame();
    this.lambda = lambda;
    this.eta = eta;
    this.epsilon = epsilon;
    this.mZeta = mZeta;
    this.cap = cap;
    Linearisation<Interval> linear = frame.setting().linear();
    surplus =
        Lists.map(linear.theta(lambda.add(epsilon), frame.speed()).times(mZeta), Interval::neg);
    generator = linear.generator();
    terms = Lists.tabulate(eta.size(), frame::termsInto);
    shortfall = new Shortfall(frame, Optional.of(susceptible), lambda, epsilon, alphaLessEpsilon);
  }

  public Interval eta(int i) {
    return eta.get(i);
  }

  public Interval epsilon() {
    return epsilon;
  }

  public Interval mZeta(int i) {
    return mZeta.get(i);
  }

  @Override
  public Optional<Interval> cap() {
    return cap;
  }

  @Override
  public Interval upper(int i, Interval x) {
    Interval branch = eta.get(i).mul(lambda.mul(x).exp());
    return cap.map(branch::min).orElse(branch);
  }

  @Override
  public Interval lower(int i, Interval x) {
    return scaledLower(i, x).mul(lambda.mul(x).exp());
  }

  /** I̲ e^{−λ₁x}. */
  private Interval scaledLower(int i, Interval x) {
    return eta.get(i).sub(mZeta.get(i).mul(epsilon.mul(x).exp())).max(Interval.ZERO);
  }

  /** (I̲ − F) e^{−(λ₁+ε)x}. */
  private Interval gain(int i, Interval x) {
    return mZeta.get(i).sub(eta.get(i).mul(epsilon.mul(x).neg().exp())).max(Interval.ZERO);
  }

  @Override
  public Interval corner(int i) {
    return eta.get(i).div(mZeta.get(i)).log().div(epsilon);
  }

  @Override
  public double length() {
    return 1 / epsilon.hi();
  }

  @Override
  public Interval upperContact(int infection, Interval xi, Interval kappa, int resolution) {
    Interval size = eta.get(frame.generalForm().infections().get(infection).by());
    UnaryOperator<Interval> branch = x -> size.mul(lambda.sub(kappa).mul(x).exp());
    Interval uncapped = branch.apply(xi);
    for (Displacement part : frame.contact(infection)) {
      uncapped = uncapped.mul(part.transform(lambda));
    }
    if (cap.isEmpty()) {
      return uncapped;
    }
    Interval meet = cap.get().div(size).log().div(lambda);
    UnaryOperator<Interval> flat = x -> cap.get().mul(kappa.mul(x).neg().exp());
    return Piecewise.both(
        Interval.ZERO.hull(uncapped),
        frame
            .histogram(frame.contact(infection), kappa, resolution)
            .convolve(xi, x -> Piecewise.split(x, meet, branch, flat)));
  }

  @Override
  public Optional<Interval> upperEnd() {
    return cap.map(top -> top.div(eta.get(0)).log().div(lambda));
  }

  /** No term is negative, so no verdict needs it. */
  @Override
  public Interval upperResidual(int i, Interval xi, int resolution) {
    Shortfall atLevel = new Shortfall(frame, Optional.empty(), lambda, epsilon, Interval.ZERO);
    Interval sum = Interval.ZERO;
    for (ProfileEquations.Inflow term : terms.get(i)) {
      Interval size = eta.get(term.column());
      UnaryOperator<Interval> scaled =
          x -> cap.map(top -> size.min(top.mul(lambda.mul(x).neg().exp()))).orElse(size);
      Interval room =
          frame
              .histogram(frame.both(term.infection()), lambda, resolution)
              .convolve(xi, x -> size.sub(scaled.apply(x)).max(Interval.ZERO));
      Interval loss = atLevel.of(term.infection(), scaled, corner(term.column()), xi, resolution);
      sum = sum.add(term.weight().mul(term.slope().mul(room).add(epsilon.mul(xi).exp().mul(loss))));
    }
    return sum;
  }

  @Override
  public Interval lowerResidual(int i, Interval xi, int resolution) {
    Interval sum = surplus.get(i);
    for (int j = 0; j < eta.size(); j++) {
      if (j != i && !generator.get(i, j).isZero()) {
        sum = sum.add(generator.get(i, j).mul(gain(j, xi)));
      }
    }
    for (ProfileEquations.Inflow term : terms.get(i)) {
      int e = term.infection();
      int j = term.column();
      Interval gain =
          frame
              .histogram(frame.both(e), lambda.add(epsilon), resolution)
              .convolve(xi, x -> gain(j, x));
      Interval loss = shortfall.of(e, x -> scaledLower(j, x), corner(j), xi, resolution);
      sum = sum.add(term.weight().mul(term.slope().mul(gain).sub(loss)));
    }
    return sum;
  }

  /** At its corners Ī' = λ₁ · cap and F' = −εη e^{λ₁ξ}. */
  @Override
  public Interval bend() {
    return eta.stream()
        .map(epsilon::mul)
        .reduce(lambda.mul(cap.orElse(Interval.ONE)), Interval::min);
  }

  @Override
  public Interval decay() {
    return lambda;
  }

  @Override
  public Interval height(int i) {
    return scaledLower(i, corner(i).sub(Interval.ONE.div(epsilon)).midpoint());
  }
}
