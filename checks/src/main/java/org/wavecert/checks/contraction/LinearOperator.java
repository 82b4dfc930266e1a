package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    Function<Field, List<Taylor>> row = image -> polynomials(cells, image::value, Taylor.DEGREE);
    return of(
        slopes,
        cells,
        (f, place) -> slopes.of(f, place)::value,
        map(images, image -> map(image, row)),
        weights);
  }

  private static LinearOperator of(
      Slopes slopes,
      Cells cells,
      Table table,
      List<List<List<Taylor>>> images,
      List<Majorant> weights) {
    WaveEquations equations = slopes.mesh().equations();
    IntFunction<List<List<Taylor>>> formula =
        f ->
            tabulate(equations.named(f).size(), k -> polynomials(cells, table.slope(f, k), DEGREE));
    return new LinearOperator(
        slopes.mesh(), cells, tabulate(equations.fields(), formula), images, List.copyOf(weights));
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
    return of(slopes, cells, (f, place) -> limit(slopes, ahead, f, place), List.of(), moved);
  }

  /** A formula's slope, by the place of a field among those that it names, and then by cell. */
  @FunctionalInterface
  interface Table {
    IntFunction<Taylor> slope(int field, int place);
  }

  /**
   * A slope at one end. Ahead, the infected are kept apart from the others, and so are blocks:
   * their weights differ.
   */
  static IntFunction<Taylor> limit(Slopes slopes, boolean ahead, int field, int place) {
    WaveEquations equations = slopes.mesh().equations();
    int other = equations.named(field).get(place);
    boolean blocks =
        Math.max(field, other) < equations.size()
            && !equations.edgeOf(field).equals(equations.edgeOf(other));
    boolean apart =
        blocks || equations.system().isInfected(field) != equations.system().isInfected(other);
    Field slope = slopes.of(field, place);
    double value = !ahead ? slope.behind().mid() : apart ? 0 : slope.ahead().mid();
    Taylor limit = value == 0 ? Taylor.ZERO : Taylor.exactly(new double[] {value});
    return cell -> limit;
  }

  private static List<Taylor> polynomials(Cells cells, IntFunction<Taylor> f, int most) {
    return tabulate(cells.size(), i -> cut(cells.isOuter(i) ? Taylor.ZERO : f.apply(i), most));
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
