package org.wavecert.certificates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Vectors as lists, and questions about them, without the cost of a stream. */
public final class Lists {
  private Lists() {}

  /** A new, modifiable list of f(0), …, f(size − 1). */
  public static <U> List<U> tabulate(int size, IntFunction<? extends U> f) {
    List<U> result = new ArrayList<>(size);
    for (int k = 0; k < size; k++) {
      result.add(f.apply(k));
    }
    return result;
  }

  public static <T, U> List<U> map(List<T> list, Function<? super T, ? extends U> f) {
    return tabulate(list.size(), k -> f.apply(list.get(k)));
  }

  public static double[] doubles(int size, IntToDoubleFunction f) {
    double[] result = new double[size];
    Arrays.setAll(result, f);
    return result;
  }

  public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> keep) {
    List<T> kept = new ArrayList<>(items);
    kept.removeIf(keep.negate());
    return kept;
  }

  /** The indices below a size that pass. */
  public static List<Integer> where(int size, IntPredicate test) {
    return filter(tabulate(size, k -> k), test::test);
  }

  public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (!test.test(item)) {
        return false;
      }
    }
    return true;
  }

  public static boolean all(int size, IntPredicate test) {
    return IntStream.range(0, size).allMatch(test);
  }

  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    return !all(items, test.negate());
  }

  /** The greatest of 0 and f(0), …, f(size − 1); NaN if one is. */
  public static double greatest(int size, IntToDoubleFunction f) {
    return IntStream.range(0, size).mapToDouble(f).reduce(0, Math::max);
  }
}
