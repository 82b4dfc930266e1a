package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.columns.Collocation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;

/** The bounds on B and on its defect, against the same things in plain floating point. */
class DefectTest {
  private static final int SAMPLES = 24;

  /** Then θ would be too small without that part. */
  @ParameterizedTest
  @EnumSource(Defect.Part.class)
  void eachPartCounts(Defect.Part part) {
    Fronts fisher = Fronts.of(Fronts.FISHER, "5");
    int zero = fisher.witness().ansatz().before();
    FixedPoint bounds =
        (switch (part) {
              case FINE_SCALES, COLUMNS -> fisher;
              case KERNELS ->
                  Fronts.of("u = 3 * (shift(u, 1) + shift(u, -1) - 2 * u) + u * (1 - u)", "1.5x");
              case AHEAD -> fisher.set("inverse.from", zero + 10);
              case BEHIND -> fisher.set("inverse.to", zero).set("inverse.rightReach", 20);
              case NONLINEAR -> fisher.set("radii", new double[] {0.5});
            })
            .bounds(part == Defect.Part.COLUMNS ? ColumnSource.NONE : Collocation.COLUMNS);
    double others =
        bounds.parts().entrySet().stream()
            .filter(entry -> entry.getKey() != part)
            .mapToDouble(Map.Entry::getValue)
            .sum();
    assertThat(bounds.theta()).as("%s", bounds).isGreaterThan(others);
  }

  /** The centred B-spline of a degree, by the recurrence of Cox and de Boor. */
  private static double bump(int degree, double x) {
    double half = (degree + 1) / 2.0;
    return Math.abs(x) >= half
        ? 0
        : degree == 0
            ? 1
            : ((half + x) * bump(degree - 1, x + 0.5) + (half - x) * bump(degree - 1, x - 0.5))
                / degree;
  }

  /** A spline's derivative at the middles of the sampled stretches. */
  private static double[] sampled(double[] coefficients, int order, double step) {
    double[] values = new double[coefficients.length * SAMPLES];
    for (int s = 0; s < SAMPLES; s++) {
      for (int n = -4; n <= 4; n++) {
        double x = (s + 0.5) / SAMPLES - 0.5 - n;
        double b =
            order == 0
                ? bump(8, x)
                : order == 1
                    ? (bump(7, x + 0.5) - bump(7, x - 0.5)) / step
                    : (bump(6, x + 1) - 2 * bump(6, x) + bump(6, x - 1)) / step / step;
        for (int cell = Math.max(0, -n); cell < coefficients.length - Math.max(0, n); cell++) {
          values[cell * SAMPLES + s] += b * coefficients[cell + n];
        }
      }
    }
    return values;
  }

  /** (−dD² + cD + a)⁻¹, by its two exponentials. */
  private static double[] green(double[] f, double d, double c, double a, double dx) {
    double root = Math.sqrt(c * c + 4 * a * d);
    double[] g = new double[f.length];
    for (int side : new int[] {1, -1}) {
      double rate = (root - side * c) / (2 * d);
      double q = Math.exp(-rate * dx / 2);
      double sum = 0;
      for (int i = side > 0 ? 0 : f.length - 1; i >= 0 && i < f.length; i += side) {
        sum = q * sum + (1 - q) / rate * f[i];
        g[i] += sum / root;
        sum = q * sum + (1 - q) / rate * f[i];
      }
    }
    return g;
  }

  /**
   * Σ mⱼvⱼ, from the columns that the checks were given: for the window, then ahead, then behind.
   */
  private static double[][] combination(
      List<Glued> answers, Witness.WholeLine w, double[][] means, List<ColumnSource.Batch> blocks) {
    int size = means[0].length;
    double[][] sum = new double[2][size];
    Tiling tiling = answers.get(0).tiling();
    for (int block = 0; block < tiling.count(); block++) {
      Indices bumps = tiling.bumps(block);
      double[] factors = new double[2 * bumps.length()];
      Arrays.setAll(
          factors,
          b -> {
            int k = b / bumps.length();
            int j = bumps.from() + b % bumps.length();
            return means[k][j] / w.weights().values().get(k)[j];
          });
      add(sum, blocks.get(block), factors, 0);
    }
    for (int side = 1; side <= 2; side++) {
      Glued end = answers.get(side);
      int middle = end.tiling().window().from();
      ColumnSource.Batch columns = end.columns(middle / end.tiling().length());
      int nearest = side == 1 ? tiling.window().from() - 1 : tiling.window().to();
      List<Double> units = Lists.map(w.weights().values(), weight -> weight[nearest]);
      for (int j = side == 1 ? 0 : tiling.window().to();
          j < (side == 1 ? tiling.window().from() : size);
          j++) {
        add(
            sum,
            columns,
            new double[] {means[0][j] / units.get(0), means[1][j] / units.get(1)},
            j - middle);
      }
    }
    return sum;
  }

  private static void add(double[][] sum, ColumnSource.Batch batch, double[] factors, int offset) {
    for (int k = 0; k < batch.splines().length; k++) {
      double[][] rows = batch.splines()[k];
      for (int node = Math.max(0, -offset);
          node < Math.min(rows.length, sum[k].length - offset);
          node++) {
        for (int b = 0; b < factors.length; b++) {
          sum[k][node + offset] += rows[node][b] * factors[b];
        }
      }
    }
  }

  @Test
  void onRandomFunctionsTheDefectAndTheInverseStayWithinTheirBounds() {
    Fronts front = Fronts.of(Fronts.DELAYED, "2");
    Witness.WholeLine w = front.witness();
    List<Glued> answers = new ArrayList<>();
    FixedPoint bounds =
        front.bounds(
            front.tiling(64, true),
            (operator, tiling) -> {
              ColumnSource.Solver solver = Collocation.COLUMNS.prepare(operator, tiling);
              answers.add(new Glued(tiling, solver, 2));
              return solver;
            });
    List<ColumnSource.Batch> blocks =
        Lists.tabulate(answers.get(0).tiling().count(), answers.get(0)::columns);
    Findings findings = front.findings();
    int size = w.ansatz().before() + w.ansatz().after();
    double step = w.ansatz().step() * w.ansatz().refinement();
    double dx = step / SAMPLES;
    double origin =
        Math.log(w.ansatz().amplitude())
                / findings.quantity(Quantity.LAMBDA_1).orElseThrow().lo().doubleValue()
            - w.ansatz().before() * step;
    double[] susceptible =
        IntStream.range(0, size * SAMPLES)
            .mapToDouble(
                i ->
                    findings
                        .tube()
                        .orElseThrow()
                        .enclose(0, Interval.point(origin + (i + 0.5) * dx))
                        .mid())
            .toArray();
    double[] delayed =
        IntStream.range(0, size * SAMPLES)
            .mapToDouble(
                i ->
                    findings
                        .tube()
                        .orElseThrow()
                        .enclose(1, Interval.point(origin + (i + 0.5) * dx - 0.6))
                        .mid())
            .toArray();
    double[] diffusion = {1, 0.5};
    Random random = new Random(3);
    double defect = 0;
    double[] gains = new double[2];
    for (int trial = 0; trial < 24; trial++) {
      double[][] f = new double[2][size * SAMPLES];
      double[][] means = new double[2][size];
      for (int k = 0; k < 2; k++) {
        double sign = random.nextBoolean() ? 1 : -1;
        for (int i = 0; i < f[k].length; i++) {
          sign *= random.nextInt(4 << (trial / 2)) == 0 ? -1 : 1;
          f[k][i] = sign * w.weights().values().get(k)[i / SAMPLES];
          means[k][i / SAMPLES] += f[k][i] / SAMPLES;
        }
      }
      double[][] columns = combination(answers, w, means, blocks);
      double[][] v = new double[2][];
      double[][] excess = new double[2][];
      for (int k = 0; k < 2; k++) {
        int own = k;
        double[] coarse = sampled(means[k], 0, step);
        double[] fine =
            green(
                IntStream.range(0, coarse.length).mapToDouble(i -> f[own][i] - coarse[i]).toArray(),
                diffusion[k],
                2,
                w.inverse().damping()[k],
                dx);
        double[][] spline =
            IntStream.range(0, 3)
                .mapToObj(order -> sampled(columns[own], order, step))
                .toArray(double[][]::new);
        v[k] = IntStream.range(0, fine.length).mapToDouble(i -> spline[0][i] + fine[i]).toArray();
        excess[k] =
            IntStream.range(0, fine.length)
                .mapToDouble(
                    i ->
                        2 * spline[1][i]
                            - diffusion[own] * spline[2][i]
                            - coarse[i]
                            - w.inverse().damping()[own] * fine[i])
                .toArray();
      }
      int lag = (int) (0.6 / dx);
      double part = 0.6 / dx - lag;
      // Near its ends the mesh cuts off the translates, and the tube no longer shows the wave's
      // size.
      for (int i = (w.inverse().from() - w.inverse().leftReach() / 4) * SAMPLES;
          i < (size - 20) * SAMPLES;
          i++) {
        double cases =
            3
                * (delayed[i] * v[0][i]
                    + susceptible[i] * ((1 - part) * v[1][i - lag] + part * v[1][i - lag - 1]));
        for (int k = 0; k < 2; k++) {
          double weight = w.weights().values().get(k)[i / SAMPLES];
          defect =
              Math.max(
                  defect, Math.abs(excess[k][i] + v[k][i] + (k == 0 ? cases : -cases)) / weight);
          gains[k] = Math.max(gains[k], Math.abs(v[k][i]) / weight);
        }
      }
    }
    assertThat(defect).isBetween(bounds.theta() / 5, bounds.theta());
    for (int k = 0; k < 2; k++) {
      assertThat(gains[k]).isBetween(bounds.gains().get(k) / 3, bounds.gains().get(k));
    }
  }
}
