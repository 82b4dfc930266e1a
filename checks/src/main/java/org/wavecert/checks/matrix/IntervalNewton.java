package org.wavecert.checks.matrix;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/**
 * The interval Newton operator of F, in some of its entries. The others keep their values.
 *
 * @param solver encloses the solutions of a linear system, and is undefined unless each matrix is
 *     nonsingular
 */
@Lemma("system#the-state-ahead")
public record IntervalNewton<T extends Real<T>>(
    UnaryOperator<List<T>> field,
    Function<List<T>, Matrix<T>> jacobian,
    List<Integer> unknown,
    BiFunction<Matrix<T>, List<T>, List<T>> solver) {
  /** x − F′(X)⁻¹F(x), for an x in the box X. It holds every zero in X. */
  public List<T> image(List<T> x, List<T> box) {
    List<T> step = step(x, box);
    boolean defined = all(field.apply(box), Real::isBounded);
    List<T> image = new ArrayList<>(x);
    for (int i = 0; i < unknown.size(); i++) {
      T own = x.get(unknown.get(i));
      image.set(unknown.get(i), defined ? own.sub(step.get(i)) : own.constants().undefined());
    }
    return image;
  }

  /** F′(X)⁻¹F(x), in the unknown entries. */
  public List<T> step(List<T> x, List<T> box) {
    return solver.apply(jacobian.apply(box).principal(unknown), map(unknown, field.apply(x)::get));
  }

  /** Whether a box holds its image, and so holds just one zero. */
  public static boolean isolates(List<Interval> box, List<Interval> image) {
    return all(box.size(), k -> box.get(k).isBounded() && box.get(k).contains(image.get(k)));
  }

  /**
   * A solver that is about as sharp in any units. A solution also solves the system times any
   * matrix, and the elimination loses little if that is near the inverse. Where that gains little,
   * the plain enclosure stays, since saved certificates state it.
   */
  public static List<Interval> sharply(Matrix<Interval> a, List<Interval> b) {
    int n = a.size();
    Matrix<Interval> middle = a.map(Interval::midpoint);
    Matrix<Interval> identity = Matrix.of(n, (i, j) -> point(i.equals(j) ? 1 : 0));
    List<List<Interval>> columns = tabulate(n, j -> Elimination.solve(middle, identity.column(j)));
    Matrix<Interval> inverse = Matrix.of(n, (i, j) -> columns.get(j).get(i).midpoint());
    List<List<Interval>> product = tabulate(n, j -> inverse.times(a.column(j)));
    List<Interval> sharp =
        Elimination.solve(Matrix.of(n, (i, j) -> product.get(j).get(i)), inverse.times(b));
    List<Interval> x = Elimination.solve(a, b);
    for (int i :
        where(n, k -> !x.get(k).isBounded() || 2 * sharp.get(k).width() < x.get(k).width())) {
      x.set(i, x.get(i).isBounded() ? x.get(i).intersect(sharp.get(i)) : sharp.get(i));
    }
    return x;
  }
}
