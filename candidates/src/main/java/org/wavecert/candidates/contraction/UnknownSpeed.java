package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.SteepFront;

/** A steep front, whose speed is among the unknowns. */
final class UnknownSpeed implements Target {
  private final Precisions precisions;
  private final StepFront simulated;
  private final Optional<Double> critical;
  private final Optional<Double> tangency;

  /** No exponent ahead is sought beyond this. */
  private final double steepest;

  UnknownSpeed(Thresholds thresholds, StepFront simulated) {
    precisions = thresholds.precisions();
    this.simulated = simulated;
    critical = thresholds.quantity(Quantity.C_STAR).map(c -> c.hi().doubleValue());
    tangency = thresholds.quantity(Quantity.LAMBDA_STAR).map(l -> l.lo().doubleValue());
    steepest = 3 * Math.max(simulated.steepness(), tangency.orElse(0.0));
  }

  @Override
  public FirstGuess guess(double wake) {
    // A front that is barely pushed reaches its speed slowly, and from below.
    double speed =
        critical
            .map(c -> Math.max(simulated.speed(), c + 0.003 * Math.abs(c)))
            .orElse(simulated.speed());
    return new FirstGuess(
        tuned(
            Undecided.attempt(
                    () -> SteepFront.equations(precisions, Interval.point(speed), steepest / 3))
                .orElseThrow(
                    () -> new Resisted(Obstacle.NO_FRONT, "the simulated front has no speed"))),
        simulated.front(),
        () -> Optional.of(simulated.state()));
  }

  /** A positive vector that Θ takes to a negative one, if there is one at this exponent. */
  private static Optional<double[]> decaying(
      WaveEquations equations, double lambda, IntToDoubleFunction size) {
    Matrix<Interval> theta =
        equations.setting().linear().theta(Interval.point(lambda), equations.edge().speed());
    List<Interval> eta =
        Elimination.solve(
            theta, Lists.tabulate(theta.size(), i -> Interval.point(-size.applyAsDouble(i))));
    return Optional.of(eta)
        .filter(x -> x.stream().allMatch(Interval::isPositive))
        .map(x -> x.stream().mapToDouble(Interval::mid).toArray());
  }

  /** The exponents between which σ is negative. */
  private double[] gap(WaveEquations equations) {
    double[] inside =
        DoubleStream.concat(
                DoubleStream.concat(DoubleStream.of(0), tangency.stream().mapToDouble(x -> x)),
                IntStream.range(0, 60).mapToDouble(j -> steepest * StrictMath.pow(0.85, j)))
            .filter(lambda -> decaying(equations, lambda, i -> 1).isPresent())
            .limit(1)
            .toArray();
    if (inside.length == 0) {
      throw new Resisted(
          Obstacle.NO_FRONT,
          "no steep front was found: at the speed that Newton's method came to, nothing ahead decays faster than a pulled front");
    }
    Spectrum spectrum =
        new Spectrum(equations, equations.setting().ahead(), equations.system()::isInfected);
    return new double[] {
      inside[0] - spectrum.clearance(inside[0], -steepest),
      inside[0] + spectrum.clearance(inside[0], steepest)
    };
  }

  @Override
  public Tuning tuned(WaveEquations equations) {
    double[] gap = gap(equations);
    WaveEquations scaled = SteepFront.equations(equations, equations.edge().speed(), gap[1]);
    return new Tuning(scaled, RatesAhead.between(scaled, gap[0], gap[1]));
  }

  @Override
  public Witness.WholeLine witness(Witness.WholeLine tube, Draft coarse, double speed) {
    WaveEquations equations = coarse.mesh.equations();
    int size = coarse.mesh.cells().size();
    double gamma = tube.weights().gamma();
    double kappa = isStableAhead(equations) ? 0 : (Math.max(0, gap(equations)[0]) + gamma) / 2;
    IntToDoubleFunction sizes =
        i -> tube.weights().values().get(equations.system().place(i))[tube.ansatz().before()];
    double[] eta =
        decaying(equations, kappa, sizes)
            .orElseThrow(
                () ->
                    new Resisted(
                        Obstacle.NO_FRONT,
                        "the front is not steep enough to be told from a pulled one"));
    double unit =
        IntStream.range(0, eta.length)
            .mapToDouble(i -> eta[i] / sizes.applyAsDouble(i))
            .max()
            .orElseThrow();
    List<double[]> load =
        Lists.map(
            coarse.speedSlope(),
            row ->
                IntStream.range(0, size)
                    .mapToDouble(
                        cell ->
                            Balance.significant(SplinePieces.fit(row.rest(cell)::coefficient), 7))
                    .toArray());
    return with(
        tube,
        new Witness.Steep(
            speed, Double.MIN_NORMAL, load, kappa, Arrays.stream(eta).map(x -> x / unit).toArray()),
        new double[tube.radii().length + 1]);
  }

  private static boolean isStableAhead(WaveEquations equations) {
    Matrix<Interval> a = equations.setting().jacobian(equations.setting().ahead());
    return new Elimination<Interval>(
                Matrix.of(
                    a.size(), (i, j) -> (i.equals(j) ? a.get(i, j) : a.get(i, j).abs()).neg()))
            .verdict()
        == Verdict.PROVED;
  }

  private static Witness.WholeLine with(Witness.WholeLine w, Witness.Steep steep, double[] radii) {
    return new Witness.WholeLine(
        Optional.empty(),
        Optional.empty(),
        Optional.of(steep),
        w.ansatz(),
        w.weights(),
        w.inverse(),
        radii,
        w.window());
  }

  /** An exact end of the interval is rounded too, which adds to the residual there. */
  @Override
  public Witness.WholeLine slackened(Witness.WholeLine thin, double doubt) {
    Witness.Steep w = thin.steep().orElseThrow();
    double slack = 2 * doubt + 1e4 * Math.ulp(w.speed());
    return with(
        thin,
        new Witness.Steep(w.speed(), Balance.shortened(slack), w.load(), w.kappa(), w.eta()),
        thin.radii());
  }
}
