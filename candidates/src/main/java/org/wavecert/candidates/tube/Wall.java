package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.tube.UniformMesh;

/**
 * One upper or lower function of the tube, at the nodes. It solves its inequality as an equation,
 * with a margin: tiny and relative to the wave up to the closing, and as large as the wave beyond.
 */
final class Wall {

  /** How fast a raised margin fades per node, so that it stays smooth on the mesh. */
  private static final double FADE = 0.9;

  final double[] values;
  final boolean above;

  private final BandedOperator operator;
  private final double[] margin;
  private final double[] tolerance;
  private final double[] right;
  private final double relative;
  private final double floor;

  Wall(
      Envelope envelope,
      Supercritical classical,
      Guide guide,
      Layout layout,
      int k,
      boolean above) {
    this.above = above;
    ProfileEquations frame = envelope.frame();
    int m = frame.generalForm().susceptible().size();
    UniformMesh mesh = layout.mesh();
    double c = frame.speed().mid();
    double lambda = classical.decay().mid();
    double d =
        (k < m
                ? frame.generalForm().susceptible().get(k).diffusion()
                : frame.generalForm().infected().get(k - m).diffusion())
            .mid();
    double loss =
        (k < m ? frame.generalForm().susceptible().get(k).turnover() : frame.form().loss(k - m))
            .mid();
    double size = k < m ? frame.level(k).mid() : guide.size(k);
    double sign = above ? 1 : -1;
    operator = new BandedOperator(d, c, mesh.step(), layout.from(), layout.to());
    relative = layout.margin();
    // The second term is for rounding in the differences.
    floor = relative * (loss + c * lambda + (d / mesh.step() + c) / mesh.step() / 64);
    values = new double[mesh.size()];
    margin = new double[mesh.size()];
    tolerance = new double[mesh.size()];
    right = new double[mesh.size()];
    double reached = 0;
    for (int j = 0; j < mesh.size(); j++) {
      double xi = mesh.centre(j);
      double leading = k < m ? size : classical.eta(k - m).mid() * StrictMath.exp(lambda * xi);
      double ramp = StrictMath.exp(layout.rate() * (xi - layout.closing()));
      boolean grows = k >= m && above;
      // A weakly coupled compartment can stay far below both its leading term and its peak.
      reached = k < m || xi < guide.start() ? leading : Math.max(reached, guide.at(k, xi));
      margin[j] =
          floor * reached + size * (loss + c * layout.rate()) * (grows ? ramp : 1 / (1 + 1 / ramp));
      if (j >= layout.to()) {
        values[j] = grows ? size * ramp : above ? 2 * size : -size / 2;
      } else {
        double near = j < layout.from() ? layout.opening() : 1e-5;
        values[j] =
            (j < layout.from() || xi < guide.start() ? leading : guide.at(k, xi))
                * (1 + sign * near);
      }
    }
  }

  /**
   * Starts again from the outside, whence the sweeps shrink towards the widest tube that there is.
   */
  void open(Layout layout, DoubleUnaryOperator classical) {
    for (int j = layout.from(); j < layout.to(); j++) {
      values[j] = classical.applyAsDouble(layout.mesh().centre(j));
    }
  }

  void factorise(double[] absorption) {
    operator.factorise(absorption);
  }

  /**
   * One step towards −d u'' + c u' + absorption · u = source ± margin. Returns the first unsettled
   * node.
   */
  int relax(double[] absorption, double[] source) {
    double sign = above ? 1 : -1;
    for (int j = 0; j < values.length; j++) {
      tolerance[j] = margin[j] + floor * Math.abs(values[j]) + relative * Math.abs(source[j]);
      right[j] = source[j] + sign * tolerance[j];
    }
    return operator.relax(values, absorption, right, tolerance);
  }

  /** Raises the margin around each cell whose slack is short. Returns the first such cell. */
  int widen(double[] slack) {
    double[] extra = new double[margin.length];
    int first = margin.length;
    for (int j = slack.length - 1; j >= 0; j--) {
      if (slack[j] < tolerance[j] / 10) {
        extra[j] = 2 * (tolerance[j] - slack[j]);
        first = j;
      }
    }
    for (int j = 1; j < extra.length; j++) {
      extra[j] = Math.max(extra[j], FADE * extra[j - 1]);
    }
    for (int j = extra.length - 2; j >= 0; j--) {
      extra[j] = Math.max(extra[j], FADE * FADE * FADE * FADE * FADE * FADE * extra[j + 1]);
    }
    for (int pass = 0; pass < 12; pass++) {
      double before = extra[0];
      for (int j = 1; j < extra.length - 1; j++) {
        double here = extra[j];
        extra[j] = (before + 2 * here + extra[j + 1]) / 4;
        before = here;
      }
    }
    for (int j = 0; j < extra.length; j++) {
      margin[j] += 2 * extra[j];
    }
    return first;
  }

  /**
   * The coefficients of the spline through the first so many values. Sampling a spline is a
   * polynomial in the second difference δ², and this is its inverse, up to δ¹².
   */
  double[] coefficients(int count) {
    double[] samples = {1, 3.0 / 8, 23.0 / 640, 41.0 / 64512, 1.0 / 10321920};
    double[] inverse = {1, 0, 0, 0, 0, 0, 0};
    double[] difference = values.clone();
    double[] sum = new double[count];
    for (int k = 1; k < inverse.length; k++) {
      for (int j = 1; j <= Math.min(k, 4); j++) {
        inverse[k] -= samples[j] * inverse[k - j];
      }
      double[] last = difference;
      int order = k;
      difference = new double[last.length];
      Arrays.setAll(
          difference,
          j ->
              j < order || j >= last.length - order
                  ? 0
                  : (last[j - 1] - last[j]) + (last[j + 1] - last[j]));
      for (int j = inverse.length; j < count; j++) {
        sum[j] += inverse[k] * difference[j];
      }
    }
    // The first nodes lack neighbours. They lie on an exponential or a constant, as the next do.
    for (int j = count - 1; j >= 0; j--) {
      sum[j] = j >= inverse.length ? values[j] + sum[j] : values[j] * (sum[j + 1] / values[j + 1]);
    }
    return sum;
  }
}
