package org.wavecert.checks.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wavecert.certificates.Lists;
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
    List<BitSet> reach = Lists.tabulate(n, i -> new BitSet(n));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        reach.get(i).set(j, i == j || edge.test(a.get(i, j)));
      }
    }
    for (int k = 0; k < n; k++) {
      for (BitSet row : reach) {
        if (row.get(k)) {
          row.or(reach.get(k));
        }
      }
    }
    // Two indices share a block just when they reach the same set.
    Map<BitSet, List<Integer>> blocks = new LinkedHashMap<>();
    for (int i = 0; i < n; i++) {
      blocks.computeIfAbsent(reach.get(i), key -> new ArrayList<>()).add(i);
    }
    return List.copyOf(blocks.values());
  }
}
