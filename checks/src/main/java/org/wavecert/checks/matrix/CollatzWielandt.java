package org.wavecert.checks.matrix;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;

import java.util.List;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * For a matrix with no negative entry off its diagonal and any v &gt; 0, the largest real
 * eigenvalue lies between the least and the greatest of (Av)ᵢ/vᵢ.
 */
@Lemma("thresholds#collatzwielandt")
public final class CollatzWielandt {
  private CollatzWielandt() {}

  /** Encloses σ(A); undefined unless v is positive. */
  public static <T extends Real<T>> T eigenvalue(Matrix<T> a, List<T> v) {
    T all = ratios(a, v);
    // A certificate holds no smaller entry than about 1e-10000, and one that is too large spoils
    // the lower bound. That of a principal submatrix serves too.
    List<Integer> large = where(v.size(), i -> v.get(i).toInterval().lo() > 0);
    return large.size() == v.size() || large.isEmpty() || !all.isBounded()
        ? all
        : all.max(ratios(a.principal(large), map(large, v::get)).lower());
  }

  private static <T extends Real<T>> T ratios(Matrix<T> a, List<T> v) {
    List<T> image = a.times(v);
    List<T> ratios = tabulate(v.size(), i -> image.get(i).div(v.get(i)));
    T hull = ratios.stream().reduce(Real::hull).orElseThrow();
    return all(v, Real::isPositive) ? hull : hull.constants().undefined();
  }

  /** The same block by block, which stays sharp when A is reducible: σ is the blocks' largest. */
  public static <T extends Real<T>> T blockwise(Matrix<T> a, List<T> v) {
    List<T> each = map(Blocks.of(a), block -> eigenvalue(a.principal(block), map(block, v::get)));
    return each.stream().reduce(Real::max).orElseThrow();
  }
}
