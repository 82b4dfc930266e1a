package org.wavecert.candidates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Law;
import org.wavecert.checks.Linearisation;
import org.wavecert.checks.Matrix;
import org.wavecert.checks.Setting;
import org.wavecert.interval.Interval;

/** Θ(λ, c) in bare doubles, at the middle of a setting's enclosures. */
final class PlainSurface {
  /** Near (λ*, c*), with the slope in log c and the curvature in log λ of the scaled σ. */
  record Point(double lambda, double c, double slope, double curvature) {}

  private static final double STEP = 2e-5;

  private final int size;
  private final double[][] generator;
  private final double[] diffusion;
  private final List<Linearisation.Term<Interval>> terms;
  private final double[] weights;

  /** Each term's infection; the same object for neighbours that share their kernels. */
  private final List<Equations.Infection<Interval>> kernels = new ArrayList<>();

  PlainSurface(Setting<Interval> setting) {
    Equations<Interval> equations = setting.instance().equations();
    Matrix<Interval> flows = setting.linear().generator();
    size = flows.size();
    generator = new double[size][size];
    diffusion = new double[size];
    for (int i = 0; i < size; i++) {
      diffusion[i] = equations.infected().get(i).diffusion().mid();
      for (int j = 0; j < size; j++) {
        generator[i][j] = flows.get(i, j).mid();
      }
    }
    terms = setting.linear().terms();
    weights = new double[terms.size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = terms.get(k).weight().mid() * terms.get(k).slope().mid();
      Equations.Infection<Interval> e = equations.infections().get(terms.get(k).infection());
      Equations.Infection<Interval> before = k == 0 ? e : kernels.get(k - 1);
      boolean shared = before.contact().equals(e.contact()) && before.latency().equals(e.latency());
      kernels.add(shared ? before : e);
    }
  }

  /** P = 1/(r + cλ). */
  double[] scale(double lambda, double c) {
    double[] scale = new double[size];
    for (int i = 0; i < size; i++) {
      scale[i] = 1 / (c * lambda - generator[i][i]);
    }
    return scale;
  }

  /** Of PΘ + 1, whose entries are not negative as long as P is at most that of the point. */
  PlainPerron perron(double lambda, double c, double[] scale) {
    double[][] a = new double[size][];
    for (int i = 0; i < size; i++) {
      a[i] = generator[i].clone();
      a[i][i] += (diffusion[i] * lambda - c) * lambda;
    }
    double transform = 1;
    for (int k = 0; k < weights.length; k++) {
      Equations.Infection<Interval> e = kernels.get(k);
      if (k == 0 || !same(e, kernels.get(k - 1))) {
        transform = Math.exp(log(e.contact(), lambda, c) + log(e.latency(), lambda, c));
      }
      a[terms.get(k).row()][terms.get(k).column()] += weights[k] * transform;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        a[i][j] = a[i][j] * scale[i] + (i == j ? 1 : 0);
      }
    }
    return PlainPerron.of(a);
  }

  @SuppressWarnings("ReferenceEquality") // Equal kernels were given one object.
  private static boolean same(Equations.Infection<Interval> a, Equations.Infection<Interval> b) {
    return a == b;
  }

  private static double log(Kernel<Interval> kernel, double lambda, double c) {
    return log(kernel.space(), lambda) + log(kernel.time(), lambda * c);
  }

  private static double log(Law<Interval> law, double s) {
    double a = law.values().isEmpty() ? 0 : law.value(0).mid();
    return switch (law.shape()) {
      case POINT -> 0;
      case GAUSSIAN -> a * s * s / 2;
      case UNIFORM -> logSinhc(a * s);
      case TRIANGLE -> 2 * logSinhc(a * s / 2);
      case FIXED -> -a * s;
      case SPAN -> logSinhc(s * (law.value(1).mid() - a) / 2) - s * (a + law.value(1).mid()) / 2;
      case GAMMA -> -a * Math.log1p(s * law.value(1).mid() / a);
    };
  }

  private static double logSinhc(double x) {
    return x <= 0 ? 0 : x + Math.log(-Math.expm1(-2 * x) / (2 * x));
  }

  /** Has the sign of σ, and is nearly linear in log c. */
  private double level(double lambda, double c) {
    return Math.log(perron(lambda, c, scale(lambda, c)).value());
  }

  /** By a damped Newton iteration in log λ and log c. Empty if that does not converge. */
  Optional<Point> tangency(double lambdaGuess, double speedGuess) {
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
      lambda *= Math.exp(move);
      c *= Math.exp(rise);
      if (Math.abs(move) < 1e-7 && Math.abs(rise * inC) < 1e-11) {
        return Optional.of(new Point(lambda, c, inC, bend));
      }
    }
    return Optional.empty();
  }

  /** (diag(r) − T)⁻¹N(0, 0), which has R0's vector. */
  double[][] nextGeneration() {
    double[][] k = new double[size][size];
    for (int t = 0; t < weights.length; t++) {
      k[terms.get(t).row()][terms.get(t).column()] += weights[t];
    }
    double[][] m = new double[size][];
    for (int i = 0; i < size; i++) {
      m[i] = generator[i].clone();
    }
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
}
