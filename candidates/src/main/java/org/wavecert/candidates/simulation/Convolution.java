package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Shape;

/** A kernel applied to one field: the field's past, and the weights that average it. */
final class Convolution {
  /**
   * Of a long tail, so many steps before the start are read. The past beyond counts as constant.
   */
  private static final int RECOLLECTION = 500;

  /** Weights of the field now (index 0), at the step's start (1) and at earlier steps. */
  private final double[] middle;

  private final double[] end;
  private final GridConvolution space;
  private final @Nullable Taps shift;

  /**
   * Diffusion over a step and over half of one. The past that is kept has diffused up to the step's
   * start.
   */
  private final List<GridConvolution> heat = new ArrayList<>();

  private final boolean positive;
  private final Edge edge;
  private final double[][] past;
  private final double[] remembered;
  private final double[] mean;
  private final double[][] scratch;
  private final double[] result;
  private final @Nullable ErlangTail tail;
  private final int recollection;
  private int newest;
  private boolean blank = true;
  private boolean stale = true;

  Convolution(Kernel<Double> kernel, SpaceTimeGrid mesh, Edge edge, boolean positive) {
    this.edge = edge;
    this.positive = positive;
    shift =
        kernel.space().shape() == Shape.SHIFT
            ? Taps.shift(kernel.space().value(0) / mesh.dx())
            : null;
    for (int parts = 1; parts <= 2 && kernel.space().shape() == Shape.HEAT; parts++) {
      heat.add(GridConvolution.heat(kernel.space().value(0), mesh.dt() / parts, mesh.dx()));
    }
    scratch = GridConvolution.scratch(heat.isEmpty() ? 0 : mesh.points());
    space =
        shift != null ? GridConvolution.scalar(1) : GridConvolution.of(kernel.space(), mesh.dx());
    int depth = (int) depth(kernel, mesh.dt());
    tail = ErlangTail.suits(kernel.time(), mesh.dt()) ? new ErlangTail(kernel.time(), mesh) : null;
    recollection =
        tail == null
            ? depth
            : (int) Math.min(RECOLLECTION, PointMasses.reach(kernel.time()) / mesh.dt());
    middle = weights(kernel, tail, mesh.dt(), 0.5);
    end = weights(kernel, tail, mesh.dt(), 1);
    past = new double[depth][mesh.points()];
    remembered = new double[mesh.points()];
    mean = new double[mesh.points()];
    result = new double[mesh.points()];
  }

  /** How many earlier steps are kept. None without a delay. */
  static double depth(Kernel<Double> kernel, double dt) {
    if (ErlangTail.suits(kernel.time(), dt)) {
      return ErlangTail.DEPTH;
    }
    double reach = PointMasses.reach(kernel.time());
    return reach == 0 ? 0 : Math.floor(reach / dt) + 5;
  }

  /**
   * The weights at the fraction θ of a step. The stage's own value is a node of the interpolation,
   * so a delay shorter than the step needs nothing special, and tends to the undelayed scheme.
   */
  private static double[] weights(
      Kernel<Double> kernel, @Nullable ErlangTail tail, double dt, double theta) {
    int depth = (int) depth(kernel, dt);
    double[] weights = new double[depth + 1];
    if (depth == 0) {
      weights[0] = 1;
      return weights;
    }
    PointMasses.Atom spread =
        (age, mass) -> {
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
        };
    if (tail == null) {
      PointMasses.visit(
          kernel.time(), dt, theta * dt, (delay, mass) -> spread.at(delay / dt, mass));
    } else {
      tail.visitRecent(theta, spread);
    }
    return weights;
  }

  private static double age(int node, double theta) {
    return node == 0 ? 0 : node - 1 + theta;
  }

  /** How many steps before the start have to be recorded. */
  int recollection() {
    return recollection;
  }

  /** Appends the field at the next step. The first one stands for all that came before it. */
  private void record(double[] field) {

    if (blank) {
      rows().forEach(row -> System.arraycopy(field, 0, row, 0, field.length));
      blank = false;
    }
    if (!heat.isEmpty()) {
      rows().forEach(row -> diffuse(row, heat.get(0)));
    }
    newest = (newest + past.length - 1) % past.length;
    System.arraycopy(field, 0, past[newest], 0, field.length);
    if (tail != null) {
      tail.advance(age -> past[(newest + age) % past.length], positive);
    }
  }

  private void diffuse(double[] row, GridConvolution by) {
    Arrays.fill(result, 0);
    by.addTo(result, row, edge, scratch);
    System.arraycopy(result, 0, row, 0, row.length);
  }

  private Stream<double[]> rows() {
    return Stream.concat(
        Arrays.stream(past), tail == null ? Stream.empty() : Arrays.stream(tail.rows()));
  }

  /**
   * The convolution at stage 0, 1, 2 or 3 of a step, given the field then. Stages 1 and 2 share
   * their time, as do stage 3 and the next stage 0, so the past is summed twice a step.
   */
  double[] apply(int stage, double[] field, double[][] scratch) {
    double[] averaged = field;
    if (past.length > 0) {
      boolean halfway = stage == 1 || stage == 2;
      double[] weights = halfway ? middle : end;
      if (blank && stage == 0) {
        record(field);
      }
      if (stale || stage % 2 == 1) {
        remember(weights, halfway ? 0.5 : 1);
      }
      if (positive) {
        Rows.advance(mean, remembered, weights[0], field);
      } else {
        Rows.combine(mean, 1, remembered, weights[0], field);
      }
      if (stage == 0) {
        record(field);
      }
      averaged = mean;
    }
    if (space.isScalar() && shift == null) {
      return averaged;
    }
    Arrays.fill(result, 0);
    if (shift == null) {
      space.addTo(result, averaged, edge, scratch);
    } else {
      shift.addTo(result, averaged, edge, scratch[0]);
    }
    if (positive) {
      Rows.clip(result);
    }
    return result;
  }

  private void remember(double[] weights, double theta) {
    Arrays.fill(remembered, 0);
    if (tail != null) {
      double[] distant = tail.weights(theta);
      for (int p = 0; p < distant.length; p++) {
        Rows.add(remembered, distant[p], tail.rows()[p]);
      }
    }
    for (int j = 1; j < weights.length; j += 2) {
      double next = j + 1 < weights.length ? weights[j + 1] : 0;
      if (weights[j] != 0 || next != 0) {
        double[] older = past[(newest + j) % past.length];
        Rows.add(remembered, weights[j], past[(newest + j - 1) % past.length], next, older);
      }
    }
    if (!heat.isEmpty()) {
      diffuse(remembered, heat.get(theta == 1 ? 0 : 1));
    }
    stale = false;
  }

  /** For a stage 0 that follows no stage 3. */
  void forgetSum() {
    stale = true;
  }

  /** Moves the window to the right. */
  void slide(int cells) {
    rows().forEach(row -> edge.shift(row, cells, row));
    stale = true;
  }
}
