package org.wavecert.candidates.simulation;

import java.util.Arrays;
import org.wavecert.certificates.Kernel;

/** A kernel applied to one field: the field's past, and the weights that average it. */
final class Convolution {
  /** Weights of the field now (index 0), at the step's start (1) and at earlier steps. */
  private final double[] middle;

  private final double[] end;
  private final Stencil space;
  private final Edge edge;
  private final double[][] past;
  private final double[] remembered;
  private final double[] mean;
  private final double[] result;
  private int newest;
  private boolean stale = true;

  Convolution(Kernel<Double> kernel, Mesh mesh, Edge edge) {
    this.edge = edge;
    space = Stencil.of(kernel.space(), mesh.dx());
    int depth = (int) depth(kernel, mesh.dt());
    middle = weights(kernel, mesh.dt(), 0.5, depth);
    end = weights(kernel, mesh.dt(), 1, depth);
    past = new double[depth][mesh.points()];
    remembered = new double[mesh.points()];
    mean = new double[mesh.points()];
    result = new double[mesh.points()];
  }

  /** How many earlier steps are kept. None without a delay. */
  static double depth(Kernel<Double> kernel, double dt) {
    double reach = Quadrature.reach(kernel.time());
    return reach == 0 ? 0 : Math.floor(reach / dt) + 5;
  }

  /**
   * The weights at the fraction θ of a step. The stage's own value is a node of the interpolation,
   * so a delay shorter than the step needs nothing special, and tends to the undelayed scheme.
   */
  private static double[] weights(Kernel<Double> kernel, double dt, double theta, int depth) {
    double[] weights = new double[depth + 1];
    if (depth == 0) {
      weights[0] = 1;
      return weights;
    }
    Quadrature.visit(
        kernel.time(),
        dt,
        theta * dt,
        (delay, mass) -> {
          double age = delay / dt;
          int newer = (int) Math.floor(age - theta + 1);
          int count = newer >= 3 ? 6 : 4;
          int first = Math.max(0, newer + 1 - count / 2);
          for (int j = first; j < first + count; j++) {
            double basis = mass;
            for (int k = first; k < first + count; k++) {
              basis *= k == j ? 1 : (age - age(k, theta)) / (age(j, theta) - age(k, theta));
            }
            weights[j] += basis;
          }
        });
    return weights;
  }

  private static double age(int node, double theta) {
    return node == 0 ? 0 : node - 1 + theta;
  }

  int depth() {
    return past.length;
  }

  /** Appends the field at the next step. */
  void record(double[] field) {
    if (past.length > 0) {
      newest = (newest + past.length - 1) % past.length;
      System.arraycopy(field, 0, past[newest], 0, field.length);
    }
  }

  /**
   * The convolution at stage 0, 1, 2 or 3 of a step, given the field then. Stages 1 and 2 share
   * their time, as do stage 3 and the next stage 0, so the past is summed twice a step.
   */
  double[] apply(int stage, double[] field, double[][] scratch) {
    double[] averaged = field;
    if (past.length > 0) {
      double[] weights = stage == 1 || stage == 2 ? middle : end;
      if (stale || stage % 2 == 1) {
        remember(weights);
      }
      Rows.advance(mean, remembered, weights[0], field);
      if (stage == 0) {
        record(field);
      }
      averaged = mean;
    }
    if (space.isScalar()) {
      return averaged;
    }
    Arrays.fill(result, 0);
    space.addTo(result, averaged, edge, scratch);
    Rows.clip(result);
    return result;
  }

  private void remember(double[] weights) {
    Arrays.fill(remembered, 0);
    for (int j = 1; j < weights.length; j += 2) {
      double next = j + 1 < weights.length ? weights[j + 1] : 0;
      if (weights[j] != 0 || next != 0) {
        double[] older = past[(newest + j) % past.length];
        Rows.add(remembered, weights[j], past[(newest + j - 1) % past.length], next, older);
      }
    }
    stale = false;
  }

  /** For a stage 0 that follows no stage 3. */
  void forgetSum() {
    stale = true;
  }

  /** Moves the window to the right. */
  void slide(int cells) {
    for (double[] row : past) {
      edge.shift(row, cells, row);
    }
    stale = true;
  }
}
