package org.wavecert.certificates.model;

import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.Lists;

/** A probability law in space or in delay. A width of 0 gives a point mass. */
public record Law<T>(Shape shape, List<T> values) {
  public Law {
    values = List.copyOf(values);
  }

  public T value(int index) {
    return values.get(index);
  }

  public <U> Law<U> map(Function<T, U> f) {
    return new Law<>(shape, Lists.map(values, f));
  }
}
