package org.wavecert.checks.matrix;

import static org.wavecert.certificates.Lists.tabulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Scalar;

/** A dense square matrix, by rows. */
public record Matrix<T extends Scalar<T>>(int size, List<T> entries) {
  public Matrix(int size, T fill) {
    this(size, new ArrayList<>(Collections.nCopies(size * size, fill)));
  }

  public static <T extends Scalar<T>> Matrix<T> of(int size, BiFunction<Integer, Integer, T> f) {
    List<T> entries = Lists.tabulate(size * size, k -> f.apply(k / size, k % size));
    return new Matrix<>(size, entries);
  }

  public T get(int i, int j) {
    return entries.get(i * size + j);
  }

  public void set(int i, int j, T value) {
    entries.set(i * size + j, value);
  }

  public void add(int i, int j, T value) {
    set(i, j, get(i, j).add(value));
  }

  public Matrix<T> map(UnaryOperator<T> f) {
    List<T> image = Lists.map(entries, f);
    return new Matrix<>(size, image);
  }

  public Matrix<T> copy() {
    return new Matrix<>(size, new ArrayList<>(entries));
  }

  /** The principal submatrix on these indices. */
  public Matrix<T> principal(List<Integer> indices) {
    return of(indices.size(), (i, j) -> get(indices.get(i), indices.get(j)));
  }

  public List<T> column(int j) {
    return tabulate(size, i -> get(i, j));
  }

  public List<T> times(List<T> v) {
    List<T> image = tabulate(size, i -> get(i, 0).mul(v.get(0)));
    for (int i = 0; i < size; i++) {
      for (int j = 1; j < size; j++) {
        image.set(i, image.get(i).add(get(i, j).mul(v.get(j))));
      }
    }
    return image;
  }
}
