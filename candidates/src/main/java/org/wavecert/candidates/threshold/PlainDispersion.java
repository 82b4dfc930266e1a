package org.wavecert.candidates.threshold;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wavecert.candidates.numeric.Perron;

/** σ(λ, c) in bare doubles, and the point at which it touches 0. */
class PlainDispersion {
  private static final double STEP = 2e-5;

  private final PlainTheta<?> theta;
  private final BiFunction<double[][], double[], Perron.Plain> solver;

  private final double[] ones;

  /** Each vector seeds the next. */
  private double[] guess;

  /** The solver takes a matrix, and a guess at its vector. */
  PlainDispersion(PlainTheta<?> theta, BiFunction<double[][], double[], Perron.Plain> solver) {
    this.theta = theta;
    this.solver = solver;
    ones = new double[theta.size()];
    Arrays.fill(ones, 1);
    guess = ones;
  }

  /** So that nothing depends on the calls so far. */
  void forget() {
    guess = ones;
  }

  /** Of a cooperative matrix of this size. */
  public Perron.Plain perron(double[][] a) {
    Perron.Plain perron = solver.apply(a, guess);
    if (a.length > 2) {
      boolean balanced = true;
      for (double x : perron.vector()) {
        balanced &= x > 1e-8;
      }
      guess = balanced ? perron.vector() : guess;
    }
    return perron;
  }

  /** Of PΘ + 1, whose entries are not negative as long as P is at most that of the point. */
  public Perron.Plain perron(double lambda, double c, double[] scale) {
    return perron(theta.scaled(lambda, c, scale));
  }

  /** P = 1/(r + cλ). */
  public double[] scale(double lambda, double c) {
    return theta.scale(lambda, c);
  }

  /** −V(0, 0)⁻¹N(0, 0), which has R0's vector. */
  public double[][] nextGeneration() {
    return theta.nextGeneration();
  }

  /**
   * For R0 against t. Where a compartment has no new infections, R0's own vector proves neither
   * side.
   */
  public Perron.Plain pencil(double t) {
    return perron(theta.pencil(t));
  }

  /** Has the sign of σ, and is nearly linear in log c. */
  private double level(double lambda, double c) {
    return StrictMath.log(perron(lambda, c, scale(lambda, c)).value());
  }

  /** From another model's point, which may be of no use: as it is where R0 is near 1. */
  public Optional<PlainSurface.Point> tangencyFromAfar(PlainSurface.Point start) {
    return tangency(start.lambda(), start.c()).or(() -> tangency(1, 1));
  }

  /** By a damped Newton iteration in log λ and log c. Empty if that does not converge. */
  public Optional<PlainSurface.Point> tangency(double lambdaGuess, double speedGuess) {
    double lambda = lambdaGuess;
    double c = speedGuess;
    double reach = 1;
    double last = 0;
    for (int k = 0; k < 60; k++) {
      double middle = level(lambda, c);
      double left = level(lambda / (1 + STEP), c);
      double right = level(lambda * (1 + STEP), c);
      if (!Double.isFinite(right)) {
        // Past a pole, or an overflow.
        lambda /= 2;
        continue;
      }
      double inC = (level(lambda, c * (1 + STEP)) - middle) / STEP;
      double inLambda = (right - left) / (2 * STEP);
      double bend = (right + left - 2 * middle) / (STEP * STEP);
      double move = bend > Math.abs(inLambda) ? -inLambda / bend : -Math.signum(inLambda);
      // Long steps to and fro would cycle.
      reach /= move * last < 0 && Math.min(Math.abs(move), Math.abs(last)) > reach / 2 ? 2 : 1;
      move = Math.max(-reach, Math.min(reach, move));
      last = move;
      double rise = Math.max(-1, Math.min(1, -(middle + inLambda * move / 2) / inC));
      if (!(inC < 0) || Double.isNaN(rise)) {
        return Optional.empty();
      }
      lambda *= StrictMath.exp(move);
      c *= StrictMath.exp(rise);
      if (Math.abs(move) < 1e-7 && Math.abs(rise * inC) < 1e-11) {
        return Optional.of(new PlainSurface.Point(lambda, c, inC, bend));
      }
    }
    return Optional.empty();
  }
}
