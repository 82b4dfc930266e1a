package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * An operator near Φ′ whose coefficients are exact polynomials on each cell, and 0 on the outer
 * ones. Columns are made for it and checked against it. Its distance from Φ′ is bounded apart.
 *
 * @param slopes by field, by place among the fields that it names, and by cell
 * @param images by explicit function, row and cell
 */
@Lemma("contraction#columns")
public record LinearOperator(
    LineMesh mesh,
    Cells cells,
    List<List<List<Taylor>>> slopes,
    List<List<List<Taylor>>> images,
    List<Majorant> weights) {
  /** Of a slope. A higher degree would cost time and gain nothing. */
  static final int DEGREE = 6;

  /** With the images of the explicit functions. */
  public static LinearOperator along(
      Slopes slopes, List<List<Field>> images, List<Majorant> weights) {
    Cells cells = slopes.mesh().cells();
    List<List<List<Taylor>>> rows =
        map(
            images,
            image ->
                polynomials(
                    cells, image.size(), (k, cell) -> image.get(k).value(cell), Taylor.DEGREE));
    return new LinearOperator(
        slopes.mesh(),
        cells,
        coefficients(slopes, cells, f -> (place, cell) -> slopes.of(f, place).value(cell)),
        rows,
        List.copyOf(weights));
  }

  /**
   * The constant operator of one end, on so many cells each way. On the cell after ξ = 0 its
   * weights are those of the cell {@code nearest}, so they have the compartments' units.
   */
  static LinearOperator atEnd(
      Slopes slopes, boolean ahead, int reach, List<Majorant> weights, int nearest) {
    Cells cells = slopes.mesh().cells().with(reach, reach);
    List<Majorant> moved = new ArrayList<>();
    for (Majorant w : weights) {
      double rate = ahead ? w.left() : -w.right();
      double[] values =
          doubles(cells.size(), cell -> w.at(nearest) * cells.ratio(rate * (reach - cell)).mid());
      values[reach] = w.at(nearest);
      moved.add(new Majorant(cells, values, w.left(), w.right()));
    }
    return new LinearOperator(
        slopes.mesh(),
        cells,
        coefficients(slopes, cells, f -> limits(slopes, ahead, f)),
        List.of(),
        List.copyOf(moved));
  }

  /** Several functions on a mesh. */
  @FunctionalInterface
  interface Table {
    Taylor at(int function, int cell);
  }

  /**
   * A formula's slopes at one end. Ahead, the infected are kept apart from the others, and so are
   * blocks: their weights differ.
   */
  static Table limits(Slopes slopes, boolean ahead, int field) {
    WaveEquations equations = slopes.mesh().equations();
    List<Taylor> limits = new ArrayList<>();
    for (int other : equations.named(field)) {
      Field slope = slopes.of(field, limits.size());
      boolean apart =
          equations.system().isInfected(field) != equations.system().isInfected(other)
              || (Math.max(field, other) < equations.size()
                  && !equations.edgeOf(field).equals(equations.edgeOf(other)));
      double value = !ahead ? slope.behind().mid() : apart ? 0 : slope.ahead().mid();
      limits.add(value == 0 ? Taylor.ZERO : Taylor.exactly(new double[] {value}));
    }
    return (place, cell) -> limits.get(place);
  }

  private static List<List<List<Taylor>>> coefficients(
      Slopes slopes, Cells cells, IntFunction<Table> of) {
    WaveEquations equations = slopes.mesh().equations();
    return tabulate(
        equations.fields(),
        f -> polynomials(cells, equations.named(f).size(), of.apply(f), DEGREE));
  }

  private static List<List<Taylor>> polynomials(Cells cells, int count, Table f, int most) {
    return tabulate(
        count,
        k ->
            tabulate(
                cells.size(),
                cell -> cut(cells.isOuter(cell) ? Taylor.ZERO : f.at(k, cell), most)));
  }

  private static Taylor cut(Taylor p, int most) {
    int degree = most;
    while (degree > 0
        && Math.abs(p.coefficient(degree)) + Math.abs(p.coefficient(degree - 1))
            <= 1e-9 * p.norm()) {
      degree--;
    }
    return Taylor.exactly(p.polynomial(degree));
  }

  /** Compartment k's w, for derivatives in s. */
  Interval speed(int k) {
    return equations().speed(k).mul(point(2).div(cells.step()));
  }

  /** Its d, likewise. */
  Interval diffusion(int k) {
    return equations().diffusion(k).mul(point(2).div(cells.step()).sqr());
  }

  public WaveEquations equations() {
    return mesh.equations();
  }

  public Taylor slope(int field, int place, int cell) {
    return slopes.get(field).get(place).get(cell);
  }

  /** The number of explicit functions. */
  public int explicit() {
    return images.size();
  }

  public Taylor image(int function, int row, int cell) {
    return images.get(function).get(row).get(cell);
  }

  public double weight(int k, int cell) {
    return weights.get(k).at(cell);
  }
}
