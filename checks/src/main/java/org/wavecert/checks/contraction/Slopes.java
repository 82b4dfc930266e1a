package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;

import java.util.List;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.verdict.Lemma;

/** F′ at every function of a tube: each formula's slopes in the fields that it names. */
@Lemma("contraction#the-linearisation")
public final class Slopes {
  private final LineMesh mesh;
  private final WaveEquations equations;
  private final List<List<Field>> slopes;
  private final List<List<Majorant>> sizes;

  public Slopes(LineMesh mesh, List<Field> tube) {
    this.mesh = mesh;
    equations = mesh.equations();
    List<Field> fields = mesh.withAverages(map(tube, Field::flattened), equations::value);
    slopes = tabulate(fields.size(), f -> equations.slopes(f, fields));
    for (int k = 0; k < tube.size(); k++) {
      // A derivative's formula may have a value where the reaction has none.
      Field guard = equations.value(k, fields).mul(mesh.line().of(0));
      slopes.get(k).set(0, of(k, 0).add(guard));
    }
    sizes = map(slopes, row -> map(row, Field::size));
  }

  public LineMesh mesh() {
    return mesh;
  }

  /** In the field that the formula names at this place. */
  public Field of(int field, int place) {
    return slopes.get(field).get(place);
  }

  /** Whether F is smooth, with bounded slopes, on the whole tube. */
  public boolean areBounded() {
    return all(
        sizes,
        row -> all(row, m -> Double.isFinite(m.greatest()) && m.left() >= 0 && m.right() >= 0));
  }

  /** Φ′ applied to a function that solves the linearisation at each end. */
  public List<Field> image(List<Curve> direction) {
    return mesh.imbalance(direction, this::linearised);
  }

  private Field linearised(int f, List<Field> fields) {
    Field sum = mesh.line().of(0);
    List<Integer> named = equations.named(f);
    for (int place = 0; place < named.size(); place++) {
      sum = sum.add(of(f, place).mul(fields.get(named.get(place))));
    }
    return sum;
  }

  /**
   * Bounds on the change of each reaction, apart from that through its own compartment at the same
   * ξ.
   *
   * @param changes by field, bounds a change of that field
   * @param sources by field, bounds a change of its formula
   */
  public List<Majorant> propagate(IntFunction<Majorant> changes, IntFunction<Majorant> sources) {
    List<Majorant> all = tabulate(equations.fields(), changes);
    for (int f = equations.size(); f < all.size(); f++) {
      all.set(f, all.get(f).plus(mesh.stencil(f).spread(row(f, all, sources))));
    }
    return tabulate(equations.size(), k -> row(k, all, sources));
  }

  private Majorant row(int field, List<Majorant> changes, IntFunction<Majorant> sources) {
    Majorant sum = sources.apply(field);
    List<Integer> named = equations.named(field);
    for (int place = field < equations.size() ? 1 : 0; place < named.size(); place++) {
      sum = sum.plus(sizes.get(field).get(place).times(changes.get(named.get(place))));
    }
    return sum;
  }

  /** The same, for changes of the compartments alone. */
  public List<Majorant> propagate(List<Majorant> compartments) {
    Majorant zero = Majorant.zero(mesh.cells());
    return propagate(f -> f < compartments.size() ? compartments.get(f) : zero, f -> zero);
  }
}
