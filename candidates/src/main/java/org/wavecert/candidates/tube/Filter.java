package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.theories.tube.SplineConvolution;

/** A kernel on the mesh, in floating point: out[k] = Σ weights[n] · in[k − first − n]. */
record Filter(int first, double[] weights) {
  static final Filter IDENTITY = new Filter(0, new double[] {1});

  /**
   * Weights below this, beside the function's growth, change nothing that a margin does not cover.
   */
  private static final double NEGLIGIBLE = 1e-17;

  /** The kernel whose summands these are. {@code growth} is λ₁h. */
  static Filter of(List<SplineConvolution> parts, double growth) {
    Filter all = IDENTITY;
    for (SplineConvolution part : parts) {
      all = all.then(new Filter(part.first(), part.weights()));
    }
    int from = 0;
    int to = all.weights.length;
    while (from < to - 1
        && Math.abs(all.weights[from]) * StrictMath.exp(Math.max(0, -growth * (all.first + from)))
            < NEGLIGIBLE) {
      from++;
    }
    while (from < to - 1 && Math.abs(all.weights[to - 1]) < NEGLIGIBLE) {
      to--;
    }
    return new Filter(all.first + from, Arrays.copyOfRange(all.weights, from, to));
  }

  private Filter then(Filter other) {
    return new Filter(first + other.first, MathArrays.convolve(weights, other.weights));
  }

  /** Out of range, the input counts as 0. */
  double[] apply(double[] in) {
    if (weights.length == 1 && first == 0) {
      return in;
    }
    int n = weights.length;
    double[] padded = new double[in.length + n + 3];
    int shift = first + n - 1;
    int from = Math.max(0, -shift);
    int count = Math.min(in.length, padded.length - shift) - from;
    if (count > 0) {
      System.arraycopy(in, from, padded, from + shift, count);
    }
    double[] out = new double[in.length];
    double[] shifted = new double[in.length];
    for (int j = 0; j < n; j++) {
      // The copy gives the loop one index, without which the JIT does not vectorise it.
      System.arraycopy(padded, n - 1 - j, shifted, 0, out.length);
      double w = weights[j];
      for (int k = 0; k < out.length; k++) {
        out[k] += w * shifted[k];
      }
    }
    return out;
  }
}
