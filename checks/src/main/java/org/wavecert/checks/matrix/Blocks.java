package org.wavecert.checks.matrix;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/** The strongly connected components of a matrix's pattern: its irreducible diagonal blocks. */
@Lemma("thresholds#collatzwielandt")
public final class Blocks {
  private Blocks() {}

  /** With an edge for every entry that is not exactly 0. Each true block lies within one. */
  public static <T extends Real<T>> List<List<Integer>> of(Matrix<T> a) {
    return of(a, entry -> !entry.isZero());
  }

  public static <T extends Real<T>> List<List<Integer>> of(Matrix<T> a, Predicate<T> edge) {
    int n = a.size();
    List<BitSet> reach = tabulate(n, i -> new BitSet(n));
    for (int k = 0; k < n * n; k++) {
      reach.get(k / n).set(k % n, k / n == k % n || edge.test(a.entries().get(k)));
    }
    for (int k = 0; k < n; k++) {
      for (BitSet row : reach) {
        if (row.get(k)) {
          row.or(reach.get(k));
        }
      }
    }
    // Two indices share a block just when they reach the same set.
    return reach.stream().distinct().map(set -> where(n, i -> reach.get(i).equals(set))).toList();
  }
}
