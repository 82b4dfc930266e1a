package org.wavecert.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;

/**
 * A few vectors whose combinations with factors up to 1 hold those of many, and little more. Each
 * of the many is put between two of the few that point nearly its way, and the axes take the rest.
 *
 * @param generators the few, side by side
 * @param multiples of each in each of the many; the absolute values of a row add up to below 1
 */
record Zonotope(double[][] generators, double[][] multiples) {
  /** The mean squared sine of the angle to the nearest generator. The loss is about half that. */
  private static final double SPREAD = 0.001;

  /** What a rest costs on the axes, over its length. */
  private static final double AXES = 2;

  /**
   * @param vectors side by side
   * @param fresh how many of them, from the first, are columns. Only their length counts towards
   *     the loss that is allowed, so that it does not compound along a chain.
   * @param metric the inner product that measures the loss
   * @param most the most generators, beside the axes
   */
  static Zonotope around(double[][] vectors, int count, int fresh, double[][] metric, int most) {
    int rank = vectors.length;
    double[][] images = Tables.product(metric, vectors, count);
    double[] lengths = new double[count];
    for (int g = 0; g < count; g++) {
      double square = 0;
      for (int i = 0; i < rank; i++) {
        square += vectors[i][g] * images[i][g];
      }
      lengths[g] = Math.sqrt(Math.max(square, Double.MIN_NORMAL));
    }
    double allowed =
        SPREAD * (Arrays.stream(lengths, 0, fresh).sum() + 1e-3 * Arrays.stream(lengths).sum());
    List<Integer> chosen = new ArrayList<>();
    List<double[]> cosines = new ArrayList<>();
    double[] losses = lengths.clone();
    int[] nearest = new int[count];
    while (chosen.size() < most && Roundoff.total(losses) > allowed) {
      int next = Tables.greatest(losses);
      double[] cosine = new double[count];
      SplinePieces.addTo(cosine, images, 0, rank, i -> vectors[i][next] / lengths[next]);
      for (int g = 0; g < count; g++) {
        cosine[g] = g == next ? 1 : cosine[g] / lengths[g];
        double loss = lengths[g] * Math.max(0, 1 - cosine[g] * cosine[g]);
        nearest[g] = loss < losses[g] ? chosen.size() : nearest[g];
        losses[g] = Math.min(losses[g], loss);
      }
      chosen.add(next);
      cosines.add(cosine);
    }
    double[][] multiples = new double[chosen.size() + rank][count];
    for (int g = 0; g < count && !chosen.isEmpty(); g++) {
      between(g, nearest[g], chosen, cosines, lengths[g], multiples);
    }
    double[][] axes = axes(metric);
    double[][] directions = new double[rank][multiples.length];
    double[][] rests = new double[rank][];
    for (int i = 0; i < rank; i++) {
      double[] own = directions[i];
      for (int m = 0; m < chosen.size(); m++) {
        own[m] = vectors[i][chosen.get(m)] / lengths[chosen.get(m)];
      }
      System.arraycopy(axes[i], 0, own, chosen.size(), rank);
      rests[i] = vectors[i].clone();
      SplinePieces.addTo(rests[i], multiples, 0, chosen.size(), m -> -own[m]);
    }
    System.arraycopy(
        Tables.product(Tables.transposed(axes, rank), rests, count),
        0,
        multiples,
        chosen.size(),
        rank);
    for (int m = 0; m < multiples.length; m++) {
      double total = (1 + 1e-9) * Roundoff.total(multiples[m]);
      MathArrays.scaleInPlace(total == 0 ? 0 : 1 / total, multiples[m]);
      for (double[] row : directions) {
        row[m] *= total;
      }
    }
    return new Zonotope(directions, multiples);
  }

  /** Sets a vector's multiples of its nearest direction, and of the second that serves best. */
  private static void between(
      int g,
      int first,
      List<Integer> chosen,
      List<double[]> cosines,
      double length,
      double[][] multiples) {
    double along = cosines.get(first)[g];
    double least = Math.abs(along) + AXES * Math.sqrt(Math.max(0, 1 - along * along));
    int second = first;
    double share = 0;
    for (int m = 0; m < chosen.size(); m++) {
      double cosine = cosines.get(first)[chosen.get(m)];
      double across = 1 - cosine * cosine;
      double b = (cosines.get(m)[g] - along * cosine) / across;
      double cost =
          Math.abs(along - b * cosine)
              + Math.abs(b)
              + AXES * Math.sqrt(Math.max(0, 1 - along * along - b * b * across));
      if (across > 1e-10 && cost < least) {
        least = cost;
        second = m;
        share = b;
      }
    }
    multiples[second][g] = length * share;
    multiples[first][g] = length * (along - share * cosines.get(first)[chosen.get(second)]);
  }

  /** Side by side. They are orthogonal in the metric too, so a rest's parts do not cancel. */
  private static double[][] axes(double[][] metric) {
    if (metric.length == 0) {
      return metric;
    }
    RealMatrix gram = MatrixUtils.createRealMatrix(metric);
    double norm = gram.getNorm();
    return Double.isFinite(norm) && norm > 0
        ? new EigenDecomposition(gram.add(gram.transpose()).scalarMultiply(1 / norm))
            .getV()
            .getData()
        : MatrixUtils.createRealIdentityMatrix(metric.length).getData();
  }
}
