package org.wavecert.theories.barrier;

import java.util.Optional;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * For c = c* and one infected compartment. With t = −ξ: Ī = ρ₀t e^{λ*ξ} until it first meets the
 * cap, and F = (ρ₀t − L√t₊) e^{λ*ξ}. I̲ is F left of its corner, and 0 from there on.
 */
@Lemma("barriers#barriers-at-the-linear-speed")
public final class Critical implements InfectedBarriers {
  private static final Interval HALF = Interval.point(0.5);

  private final ProfileEquations frame;
  private final Interval lambda;
  private final Interval rho;
  private final Interval l;
  private final Interval cap;
  private final Interval meet;

  /** A small rate that is split off e^{λ*ξ}, to dominate the powers of t. */
  private final Interval spare;

  private final Shortfall lowerShortfall;
  private final Shortfall upperShortfall;

  Critical(
      SusceptibleBarriers susceptible,
      Interval lambda,
      Interval rho,
      Interval l,
      Interval cap,
      Interval meet) {
    this.frame = susceptible.frame();
    this.lambda = lambda;
    this.rho = rho;
    this.l = l;
    this.cap = cap;
    this.meet = meet;
    spare = lambda.min(susceptible.alpha()).mul(Interval.point(0.25)).lower();
    Interval omega = spare.add(spare);
    Interval gap = susceptible.alpha().sub(omega);
    lowerShortfall = new Shortfall(frame, Optional.of(susceptible), lambda.sub(spare), omega, gap);
    upperShortfall = new Shortfall(frame, Optional.empty(), lambda.sub(spare), omega, gap);
  }

  /** ρ₀t e^{λ*x} − cap. It is positive on one interval at most, since its first term is a hump. */
  public static Interval overCap(Interval lambda, Interval rho, Interval cap, Interval x) {
    return rho.mul(x.neg()).mul(lambda.mul(x).exp()).sub(cap);
  }

  @Override
  public Optional<Interval> cap() {
    return Optional.of(cap);
  }

  @Override
  public Interval upper(int i, Interval x) {
    return scaledUpper(x, Interval.ZERO, lambda);
  }

  /** Ī e^{−κx}, with λ* − κ given. */
  private Interval scaledUpper(Interval x, Interval kappa, Interval rest) {
    return Piecewise.split(
        x,
        meet,
        y -> rho.mul(Piecewise.hump(1, rest, y.neg())),
        y -> cap.mul(kappa.mul(y).neg().exp()));
  }

  @Override
  public Interval lower(int i, Interval x) {
    return scaledLower(x, lambda);
  }

  /** I̲ e^{−κx}, given λ* − κ. */
  private Interval scaledLower(Interval x, Interval rest) {
    Interval t = x.neg().max(Interval.ZERO);
    // Where √t is below L/(2ρ₀) the first factor is 0 either way.
    Interval root = t.sqrt().max(l.div(rho).mul(HALF));
    return rho.sub(l.div(root)).max(Interval.ZERO).mul(Piecewise.hump(1, rest, t));
  }

  /** (I̲ − F) e^{−λ*x}. */
  private Interval gain(Interval x) {
    Interval root = x.neg().max(Interval.ZERO).sqrt();
    return root.mul(l.sub(rho.mul(root)).max(Interval.ZERO)).add(rho.mul(x.max(Interval.ZERO)));
  }

  /** (ρ₀t e^{λ*x} − Ī) e^{−λ*x}. */
  private Interval excess(Interval x) {
    Interval value =
        Piecewise.split(
            x,
            meet,
            y -> Interval.ZERO,
            y -> rho.mul(y.neg()).sub(cap.mul(lambda.mul(y).neg().exp())));
    boolean withinHump = x.hi() <= meet.hi() || overCap(lambda, rho, cap, x.upper()).isPositive();
    return withinHump ? value.max(Interval.ZERO) : value;
  }

  @Override
  public Interval corner(int i) {
    return l.div(rho).sqr().neg();
  }

  @Override
  public double length() {
    return 0.25 / spare.hi();
  }

  @Override
  public Interval upperContact(int infection, Interval xi, Interval kappa, int resolution) {
    return frame
        .histogram(frame.contact(infection), kappa, resolution)
        .convolve(xi, x -> scaledUpper(x, kappa, lambda.sub(kappa)));
  }

  @Override
  public Optional<Interval> upperEnd() {
    return Optional.of(meet);
  }

  @Override
  public Interval upperResidual(int i, Interval xi, int resolution) {
    Interval sum = Interval.ZERO;
    for (ProfileEquations.Inflow term : frame.termsInto(0)) {
      int e = term.infection();
      Interval room = frame.histogram(frame.both(e), lambda, resolution).convolve(xi, this::excess);
      Interval loss =
          upperShortfall.of(e, x -> scaledUpper(x, lambda.sub(spare), spare), meet, xi, resolution);
      Interval part = frame.response(e).slope().mul(room).add(spare.mul(xi).exp().mul(loss));
      sum = sum.add(term.weight().max(Interval.ZERO).mul(part));
    }
    return sum;
  }

  /** Over t^{−3/2} e^{λ*ξ}. Δ = Δ_λ = 0 leaves of the linear part only the curvature of √t. */
  @Override
  public Interval lowerResidual(int i, Interval xi, int resolution) {
    Interval t = xi.neg();
    Interval sum = l.mul(frame.generalForm().infected().get(0).diffusion()).div(Interval.point(4));
    for (ProfileEquations.Inflow term : frame.termsInto(0)) {
      int e = term.infection();
      Interval curvature =
          frame
              .histogram(frame.both(e), lambda.sub(spare), resolution)
              .expect(z -> dampedSquare(z).mul(remainder(z.div(t))));
      Interval gain = frame.histogram(frame.both(e), lambda, resolution).convolve(xi, this::gain);
      Interval loss = lowerShortfall.of(e, x -> scaledLower(x, spare), corner(0), xi, resolution);
      Interval linear = l.mul(curvature).add(t.pow(Interval.point(1.5)).mul(gain));
      sum =
          sum.add(
              term.weight()
                  .mul(term.slope().mul(linear).sub(Piecewise.hump(1.5, spare, t).mul(loss))));
    }
    return sum;
  }

  /** z² e^{−spare · z}. */
  private Interval dampedSquare(Interval z) {
    return Piecewise.split(
        z,
        Interval.ZERO,
        y -> y.sqr().mul(spare.mul(y).neg().exp()),
        y -> Piecewise.hump(2, spare, y));
  }

  /** (1 + w/2 − √(1 + w)₊)/w². */
  private static Interval remainder(Interval w) {
    return Piecewise.split(
        w,
        Interval.ONE.neg(),
        y -> Interval.ONE.add(y.mul(HALF)).div(y.sqr()),
        y -> HALF.div(Interval.ONE.add(Interval.ONE.add(y).sqrt()).sqr()));
  }

  /** At its corners Ī' = ρ₀(λ*t − 1) e^{λ*ξ} and F' = −ρ₀/2 · e^{λ*ξ}. */
  @Override
  public Interval bend() {
    return lambda.mul(meet.neg()).sub(Interval.ONE).min(rho.mul(HALF));
  }

  @Override
  public Interval decay() {
    return lambda;
  }

  @Override
  public Interval height(int i) {
    return scaledLower(corner(0).mul(Interval.point(4)).midpoint(), Interval.ZERO);
  }
}
