package org.wavecert.theories.endemic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * A positive constant solution. If x − Yf(x) + (I − Yf'(X))(X − x) lies in the interior of the box
 * X, then f has exactly one zero in X.
 */
@Lemma("thresholds#krawczyks-test")
public final class Krawczyk {
  private Krawczyk() {}

  public static Evidence examine(Facts before) {
    return before
        .witness(ThresholdWitness.Endemic.class)
        .map(w -> examine(before.precisions(), w))
        .orElse(Evidence.NONE);
  }

  /** With the state's enclosures, if it is proved. */
  public static Evidence examine(Precisions precisions, ThresholdWitness.Endemic w) {
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
    Optional<List<Enclosure>> box = precisions.at(w.digits()).flatMap(s -> box(s, w));
    List<String> names = precisions.model().system().names();
    for (int k = 0; box.isPresent() && k < names.size(); k++) {
      quantities.put(Quantity.Kind.ENDEMIC.of(names.get(k)), box.get().get(k));
    }
    return Evidence.of(
        Check.open(TheoryKind.ENCLOSURE_ENDEMIC).provedIf(box.isPresent()), quantities);
  }

  /** The box, if it holds an endemic state. */
  public static <T extends Real<T>> Optional<List<Enclosure>> box(
      EnclosedSystem<T> s, ThresholdWitness.Endemic w) {
    int n = s.ahead().size();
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
    List<T> step = y.times(s.field(centre));
    Matrix<T> jacobian = s.jacobian(box);
    List<T> spread = new ArrayList<>(step);
    for (int j = 0; j < n; j++) {
      int column = j;
      List<T> image = y.times(Lists.tabulate(n, k -> jacobian.get(k, column)));
      for (int i = 0; i < n; i++) {
        T entry = s.of(i == j ? 1 : 0).sub(image.get(i));
        spread.set(i, spread.get(i).sub(entry.mul(offset.get(j))));
      }
    }
    List<T> range = s.field(box);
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
}
