package org.wavecert.candidates.threshold;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.PlainTransform;
import org.wavecert.certificates.LinearTerms;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.interval.Interval;

/** Θ(λ, c) in bare doubles, at the middle of a setting's enclosures. */
public final class PlainSurface {
  /** Near (λ*, c*), with the slope in log c and the curvature in log λ of the scaled σ. */
  public record Point(double lambda, double c, double slope, double curvature) {}

  private static final double STEP = 2e-5;

  private final int size;
  private final double[][] generator;
  private final double[] diffusion;
  private final double[] drift;
  private final Floats<Interval> floats;
  private final Linearisation<Interval> linear;
  private final List<LinearTerms.Term> terms;
  private final double[] weights;

  /** Each vector seeds the next. */
  private double[] guess;

  public PlainSurface(EnclosedSystem<Interval> setting) {
    floats = Floats.of(setting, 0, 0);
    linear = setting.linear();
    size = linear.size();
    generator = plain(linear.local());
    diffusion = new double[size];
    drift = new double[size];
    guess = new double[size];
    for (int i = 0; i < size; i++) {
      diffusion[i] = linear.diffusion(i).mid();
      drift[i] = linear.drift(i).mid();
      guess[i] = 1;
    }
    terms = linear.terms();
    weights = new double[terms.size()];
    Arrays.setAll(
        weights,
        k -> terms.get(k).fresh() || terms.get(k).chain() > 0 ? linear.coefficient(k).mid() : 0);
  }

  private static double[][] plain(Matrix<Interval> a) {
    double[][] rows = new double[a.size()][a.size()];
    for (int k = 0; k < a.size() * a.size(); k++) {
      rows[k / a.size()][k % a.size()] = a.get(k / a.size(), k % a.size()).mid();
    }
    return rows;
  }

  /** Of a cooperative matrix of this size. */
  public Perron.Plain perron(double[][] a) {
    Perron.Plain perron = Perron.of(floats, a, guess);
    guess =
        size > 2 && Arrays.stream(perron.vector()).allMatch(x -> x > 1e-8)
            ? perron.vector()
            : guess;
    return perron;
  }

  /** P = 1/(r + cλ). */
  public double[] scale(double lambda, double c) {
    double[] scale = new double[size];
    for (int i = 0; i < size; i++) {
      scale[i] = 1 / ((Math.abs(c) + Math.abs(drift[i])) * lambda + Math.abs(generator[i][i]));
    }
    return scale;
  }

  /** Of PΘ + 1, whose entries are not negative as long as P is at most that of the point. */
  public Perron.Plain perron(double lambda, double c, double[] scale) {
    double[][] a = new double[size][];
    for (int i = 0; i < size; i++) {
      a[i] = generator[i].clone();
      a[i][i] += (diffusion[i] * lambda - c + drift[i]) * lambda;
    }
    double transform = 1;
    int chain = 0;
    for (int k = 0; k < weights.length; k++) {
      LinearTerms.Term term = terms.get(k);
      if (weights[k] != 0) {
        if (term.chain() != chain) {
          chain = term.chain();
          transform = PlainTransform.of(linear.kernels(term), lambda, c);
        }
        a[term.row()][term.column()] += weights[k] * transform;
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        a[i][j] = a[i][j] * scale[i] + (i == j ? 1 : 0);
      }
    }
    return perron(a);
  }

  /** Has the sign of σ, and is nearly linear in log c. */
  private double level(double lambda, double c) {
    return StrictMath.log(perron(lambda, c, scale(lambda, c)).value());
  }

  /** By a damped Newton iteration in log λ and log c. Empty if that does not converge. */
  public Optional<Point> tangency(double lambdaGuess, double speedGuess) {
    double lambda = lambdaGuess;
    double c = speedGuess;
    for (int k = 0; k < 60; k++) {
      double middle = level(lambda, c);
      double left = level(lambda / (1 + STEP), c);
      double right = level(lambda * (1 + STEP), c);
      double inC = (level(lambda, c * (1 + STEP)) - middle) / STEP;
      double inLambda = (right - left) / (2 * STEP);
      double bend = (right + left - 2 * middle) / (STEP * STEP);
      double move = bend > Math.abs(inLambda) ? -inLambda / bend : -Math.signum(inLambda);
      double rise = Math.max(-1, Math.min(1, -(middle + inLambda * move / 2) / inC));
      if (!(inC < 0) || Double.isNaN(rise)) {
        return Optional.empty();
      }
      lambda *= StrictMath.exp(move);
      c *= StrictMath.exp(rise);
      if (Math.abs(move) < 1e-7 && Math.abs(rise * inC) < 1e-11) {
        return Optional.of(new Point(lambda, c, inC, bend));
      }
    }
    return Optional.empty();
  }

  /** −V(0, 0)⁻¹N(0, 0), which has R0's vector. */
  public double[][] nextGeneration() {
    double[][] k = plain(linear.infectionsAtRest());
    double[][] m = plain(linear.generator());
    for (int p = 0; p < size; p++) {
      for (int i = 0; i < size; i++) {
        double factor = i == p ? 0 : m[i][p] / m[p][p];
        for (int j = 0; j < size && factor != 0; j++) {
          m[i][j] -= factor * m[p][j];
          k[i][j] -= factor * k[p][j];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        k[i][j] /= -m[i][i];
      }
    }
    return k;
  }

  /** From no knowledge of the model's scales. Its slope and curvature are not found. */
  public Optional<Point> locate() {
    return Tangency.locate(floats.setting())
        .map(
            found ->
                new Point(
                    found.point().lambda().mid(),
                    found.point().c().mid() - found.offset().doubleValue(),
                    -1,
                    1));
  }

  /** Whether σ(0, 0) seems positive. */
  public boolean grows() {
    return Perron.blockwise(floats, linear.thetaAtRest()).value().mid() > 0;
  }
}
