package org.wavecert.candidates.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wavecert.candidates.numeric.PlainTransform;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.interval.Scalar;

/** Θ(λ, c) in bare doubles. Its shape is fixed, and its numbers may be replaced. */
final class PlainTheta<T extends Scalar<T>> {
  /** A term that is not local: its entry, and the places of its coefficient and of its chain. */
  private record Entry(int row, int column, int coefficient, int chain, boolean fresh) {}

  /** A kernel, and the place of its four values. */
  private record Factor(Shape space, Shape time, int values) {}

  private final int size;

  /** The local terms by rows, the diffusions and the drifts; then those of the terms. */
  private final List<T> enclosures = new ArrayList<>();

  private final double[] numbers;
  private final Entry[] entries;
  private final Factor[][] chains;
  private final double[][] matrix;

  PlainTheta(Linearisation<T> linear, T zero) {
    size = linear.size();
    Matrix<T> local = linear.local().copy();
    enclosures.addAll(Lists.tabulate(size * size, k -> local.get(k / size, k % size)));
    enclosures.addAll(linear.diffusions());
    enclosures.addAll(Lists.tabulate(size, linear::drift));
    List<Entry> kept = new ArrayList<>();
    chains =
        new Factor[1 + linear.terms().stream().mapToInt(Linearisation.Entry::chain).max().orElse(0)]
            [0];
    for (int k = 0; k < linear.terms().size(); k++) {
      Linearisation.Entry<T> term = linear.terms().get(k);
      if (term.fresh() || term.chain() > 0) {
        kept.add(
            new Entry(term.row(), term.column(), enclosures.size(), term.chain(), term.fresh()));
        enclosures.add(linear.terms().get(k).coefficient());
        if (chains[term.chain()].length == 0) {
          chains[term.chain()] =
              Lists.map(linear.chains().get(term.chain()), kernel -> factor(kernel, zero))
                  .toArray(Factor[]::new);
        }
      }
    }
    entries = kept.toArray(Entry[]::new);
    numbers = new double[enclosures.size()];
    matrix = new double[size][size];
  }

  private Factor factor(Kernel<T> kernel, T zero) {
    Factor factor = new Factor(kernel.space().shape(), kernel.time().shape(), enclosures.size());
    for (Law<T> law : List.of(kernel.space(), kernel.time())) {
      enclosures.addAll(Lists.tabulate(2, k -> k < law.values().size() ? law.value(k) : zero));
    }
    return factor;
  }

  void load(ToDoubleFunction<T> number) {
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = number.applyAsDouble(enclosures.get(k));
    }
  }

  int size() {
    return size;
  }

  /** P = 1/(r + cλ). */
  double[] scale(double lambda, double c) {
    double[] scale = new double[size];
    for (int i = 0; i < size; i++) {
      scale[i] =
          1 / ((Math.abs(c) + Math.abs(drift(i))) * lambda + Math.abs(numbers[i * size + i]));
    }
    return scale;
  }

  private double drift(int i) {
    return numbers[size * size + size + i];
  }

  /** PΘ + 1, in a matrix that the next call overwrites. */
  double[][] scaled(double lambda, double c, double[] scale) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(numbers, i * size, matrix[i], 0, size);
      matrix[i][i] += (numbers[size * size + i] * lambda - c + drift(i)) * lambda;
    }
    double transform = 1;
    int chain = 0;
    for (Entry entry : entries) {
      if (numbers[entry.coefficient()] != 0) {
        if (entry.chain() != chain) {
          chain = entry.chain();
          transform = transform(chains[chain], lambda, c);
        }
        matrix[entry.row()][entry.column()] += numbers[entry.coefficient()] * transform;
      }
    }
    return shifted(scale);
  }

  /** P(N/t + V) + 1 at rest, in the same matrix. */
  double[][] pencil(double t) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(numbers, i * size, matrix[i], 0, size);
    }
    for (Entry entry : entries) {
      matrix[entry.row()][entry.column()] += numbers[entry.coefficient()] / (entry.fresh() ? t : 1);
    }
    return shifted(scale(0, 0));
  }

  private double[][] shifted(double[] scale) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] *= scale[i];
      }
      matrix[i][i] += 1;
    }
    return matrix;
  }

  private double transform(Factor[] chain, double lambda, double c) {
    double sum = 0;
    for (Factor f : chain) {
      int at = f.values();
      sum +=
          PlainTransform.log(
              f.space(), f.time(), numbers[at], numbers[at + 2], numbers[at + 3], lambda, c);
    }
    return StrictMath.exp(sum);
  }

  /** −V(0, 0)⁻¹N(0, 0), which has R0's vector. */
  double[][] nextGeneration() {
    double[][] k = new double[size][];
    double[][] m = new double[size][];
    for (int i = 0; i < size; i++) {
      k[i] = new double[size];
      m[i] = Arrays.copyOfRange(numbers, i * size, (i + 1) * size);
    }
    for (Entry entry : entries) {
      (entry.fresh() ? k : m)[entry.row()][entry.column()] += numbers[entry.coefficient()];
    }
    for (int p = 0; p < size; p++) {
      for (int i = 0; i < size; i++) {
        if (i != p && m[i][p] != 0) {
          double factor = m[i][p] / m[p][p];
          subtract(m[i], factor, m[p]);
          subtract(k[i], factor, k[p]);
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

  private static void subtract(double[] row, double factor, double[] other) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= factor * other[j];
    }
  }
}
