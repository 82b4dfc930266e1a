package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavecert.candidates.numeric.PlainTransform;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.AtRest;

/**
 * The exponents μ for which e^{μξ} solves some compartments' linearisation at a constant state, by
 * the argument principle.
 */
final class Spectrum {
  private final WaveEquations equations;
  private final int[] block;
  private final IntPredicate fields;
  private final List<List<Interval>> slopes;
  private final List<Kernel<Interval>> kernels;

  /** {@code fields} picks the compartments, and the averages whose kernels must converge. */
  Spectrum(WaveEquations equations, List<Interval> state, IntPredicate fields) {
    this.equations = equations;
    this.fields = fields;
    block = IntStream.range(0, equations.size()).filter(fields).toArray();
    slopes = Lists.tabulate(equations.fields(), f -> AtRest.slopes(equations, f, state));
    kernels =
        Lists.tabulate(
            equations.fields() - equations.size(), j -> equations.kernel(equations.size() + j));
  }

  /**
   * How far a vertical line can move, up to a limit, before it meets an exponent or a pole. A
   * negative limit moves it left.
   */
  double clearance(double from, double limit) {
    double height = height(Math.abs(from) + Math.abs(limit));
    double start = turning(from, height);
    DoublePredicate clear = t -> Math.abs(turning(from + t, height) - start) < Math.PI / 2;
    double far = limit;
    double near = limit;
    for (int k = 0; k < 24 && !clear.test(near); k++) {
      far = near;
      near /= 2;
    }
    for (int k = 0; k < 6 && near != far; k++) {
      double middle = (near + far) / 2;
      if (clear.test(middle)) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return Math.abs(near);
  }

  /** Above this the derivatives outweigh the reactions. */
  private double height(double width) {
    double rate = slopes.stream().flatMap(List::stream).mapToDouble(Interval::mag).max().orElse(0);
    double height = 20 * block.length * width;
    for (int k : block) {
      double needed = 30 * block.length * rate;
      height =
          Math.max(
              height,
              Math.min(
                  needed / equations.speed(k).mag(),
                  Math.sqrt(needed / equations.diffusion(k).mag())));
    }
    return height;
  }

  /** The change of the determinant's argument up a vertical line; NaN past a pole. */
  private double turning(double real, double height) {
    for (int j = 0; j < kernels.size(); j++) {
      if (fields.test(equations.size() + j)
          && !Double.isFinite(
              PlainTransform.of(List.of(kernels.get(j)), real, equations.edge().speed().mid()))) {
        return Double.NaN;
      }
    }
    double least = 1e-7 * equations.edge().lambda().mid();
    double sum = 0;
    double step = least;
    double y = 0;
    Complex last = determinant(new Complex(real));
    for (int k = 0; y < height && k < 20_000; k++) {
      double next = Math.min(height, y + step);
      Complex now = determinant(new Complex(real, next));
      Complex change = now.divide(last).log();
      if (change.abs() > 0.6 && step > least) {
        step /= 2;
      } else {
        sum += change.getImaginary();
        last = now;
        y = next;
        step *= change.abs() < 0.2 ? 1.6 : 1;
      }
    }
    return sum;
  }

  private Complex determinant(Complex mu) {
    int n = equations.size();
    if (block.length == 0) {
      return Complex.ONE;
    }
    // By field, its change for a change of each compartment of the block.
    Complex[][] changes = new Complex[equations.fields()][];
    for (int f = 0; f < changes.length; f++) {
      int field = f;
      Complex factor =
          f < n || !fields.test(f)
              ? Complex.ZERO
              : Transform.of(
                      kernels.get(f - n).map(ComplexScalar::of),
                      new ComplexScalar(mu),
                      ComplexScalar.of(equations.edge().speed()),
                      ComplexScalar.ARITHMETIC)
                  .z();
      changes[f] = new Complex[block.length];
      Arrays.setAll(
          changes[f],
          j ->
              field < n
                  ? new Complex(block[j] == field ? 1 : 0)
                  : factor.multiply(formula(field, changes, j)));
    }
    Complex[][] symbol = new Complex[block.length][block.length];
    for (int i = 0; i < block.length; i++) {
      int k = block[i];
      Complex transport =
          mu.multiply(equations.diffusion(k).mid()).subtract(equations.speed(k).mid()).multiply(mu);
      Arrays.setAll(
          symbol[i], j -> formula(k, changes, j).add(block[j] == k ? transport : Complex.ZERO));
    }
    return determinant(symbol);
  }

  /** The library's elimination over a field does not pivot by size. */
  private static Complex determinant(Complex[][] a) {
    Complex product = Complex.ONE;
    for (int k = 0; k < a.length; k++) {
      int column = k;
      int pivot =
          IntStream.range(k, a.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> a[i][column].abs()))
              .orElseThrow();
      Collections.swap(Arrays.asList(a), k, pivot);
      product = product.multiply(pivot == k ? a[k][k] : a[k][k].negate());
      for (int i = k + 1; i < a.length; i++) {
        Complex factor = a[i][k].divide(a[k][k]);
        for (int j = k + 1; j < a.length; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[k][j]));
        }
      }
    }
    return product;
  }

  private Complex formula(int field, Complex[][] changes, int column) {
    Complex sum = Complex.ZERO;
    for (int place = 0; place < slopes.get(field).size(); place++) {
      sum =
          sum.add(
              changes[equations.named(field).get(place)][column].multiply(
                  slopes.get(field).get(place).mid()));
    }
    return sum;
  }
}
