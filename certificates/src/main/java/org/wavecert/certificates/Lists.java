package org.wavecert.certificates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Vectors as lists, without the cost of a stream. */
public final class Lists {
  private Lists() {}

  public static <T, U> List<U> map(List<T> list, Function<? super T, ? extends U> f) {
    return tabulate(list.size(), k -> f.apply(list.get(k)));
  }

  /** A new, modifiable list of f(0), …, f(size − 1). */
  public static <U> List<U> tabulate(int size, IntFunction<? extends U> f) {
    List<U> result = new ArrayList<>(size);
    for (int k = 0; k < size; k++) {
      result.add(f.apply(k));
    }
    return result;
  }
}
