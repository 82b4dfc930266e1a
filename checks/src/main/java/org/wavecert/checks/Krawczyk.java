package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Equations.Share;
import org.wavecert.certificates.Equations.Susceptible;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/**
 * A positive constant solution. If x − Yf(x) + (I − Yf'(X))(X − x) lies in the interior of the box
 * X, then f has exactly one zero in X.
 */
public final class Krawczyk {
  private Krawczyk() {}

  /** The box, if it holds an endemic state: the susceptible compartments, then the infected. */
  public static <T extends Real<T>> Optional<List<Enclosure>> box(Setting<T> s, Witness.Endemic w) {
    int n = s.instance().equations().names().size();
    if (w.centre().size() != n
        || w.radius().size() != n
        || w.inverse().size() != n
        || w.inverse().stream().anyMatch(row -> row.size() != n)) {
      return Optional.empty();
    }
    List<T> centre = Lists.map(w.centre(), s::of);
    List<T> radius = Lists.map(w.radius(), s::of);
    List<T> offset = Lists.map(radius, r -> r.hull(r.neg()));
    List<T> box = Lists.tabulate(n, i -> centre.get(i).add(offset.get(i)));
    Matrix<T> y = Matrix.of(n, (i, j) -> s.of(w.inverse().get(i).get(j)));
    List<T> step = y.times(field(s, centre));
    Matrix<T> jacobian = jacobian(s, box);
    List<T> spread = new ArrayList<>(step);
    for (int j = 0; j < n; j++) {
      int column = j;
      List<T> image = y.times(Lists.tabulate(n, k -> jacobian.get(k, column)));
      for (int i = 0; i < n; i++) {
        T entry = s.of(i == j ? 1 : 0).sub(image.get(i));
        spread.set(i, spread.get(i).sub(entry.mul(offset.get(j))));
      }
    }
    List<T> range = field(s, box);
    for (int i = 0; i < n; i++) {
      if (!box.get(i).isPositive()
          || !range.get(i).isDefined()
          || !radius.get(i).sub(spread.get(i).abs()).isPositive()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Lists.tabulate(
            n,
            i ->
                new Enclosure(
                    w.centre().get(i).subtract(w.radius().get(i)),
                    w.centre().get(i).add(w.radius().get(i)))));
  }

  /** The equations at a constant state x, where every convolution is the identity. */
  public static <T extends Real<T>> List<T> field(Setting<T> s, List<T> x) {
    Equations<T> equations = s.instance().equations();
    int m = equations.susceptible().size();
    List<T> f = new ArrayList<>();
    for (Susceptible<T> k : equations.susceptible()) {
      f.add(k.turnover().mul(k.level().sub(x.get(f.size()))));
    }
    f.addAll(s.linear().generator().times(x.subList(m, x.size())));
    for (Infection<T> e : equations.infections()) {
      distribute(e, s.instance().partial(e, 0, 0).apply(x.get(e.of()), x.get(m + e.by())), m, f);
    }
    return f;
  }

  public static <T extends Real<T>> Matrix<T> jacobian(Setting<T> s, List<T> x) {
    Equations<T> equations = s.instance().equations();
    int m = equations.susceptible().size();
    List<List<T>> columns = Lists.tabulate(x.size(), j -> Lists.tabulate(x.size(), i -> s.of(0)));
    for (int k = 0; k < m; k++) {
      columns.get(k).set(k, equations.susceptible().get(k).turnover().neg());
    }
    Matrix<T> generator = s.linear().generator();
    for (int j = m; j < x.size(); j++) {
      for (int i = m; i < x.size(); i++) {
        columns.get(j).set(i, generator.get(i - m, j - m));
      }
    }
    for (Infection<T> e : equations.infections()) {
      T u = x.get(e.of());
      T v = x.get(m + e.by());
      distribute(e, s.instance().partial(e, 1, 0).apply(u, v), m, columns.get(e.of()));
      distribute(e, s.instance().partial(e, 0, 1).apply(u, v), m, columns.get(m + e.by()));
    }
    return Matrix.of(x.size(), (i, j) -> columns.get(j).get(i));
  }

  private static <T extends Real<T>> void distribute(Infection<T> e, T g, int m, List<T> rows) {
    rows.set(e.of(), rows.get(e.of()).sub(g));
    for (Share<T> share : e.into()) {
      int row = m + share.to();
      if (row < rows.size()) {
        rows.set(row, rows.get(row).add(g.mul(e.survival()).mul(share.fraction())));
      }
    }
  }
}
