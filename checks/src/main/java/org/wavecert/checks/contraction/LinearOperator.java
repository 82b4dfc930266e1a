package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Averaging;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * An operator near Φ′ whose coefficients are exact polynomials on each cell, and 0 on the outer
 * ones. Columns are made for it and checked against it. Its distance from Φ′ is bounded apart.
 */
@Lemma("contraction#columns")
public final class LinearOperator {
  /** Of a slope. A higher degree would cost time and gain nothing. */
  static final int DEGREE = 6;

  private final LineMesh mesh;
  private final Cells cells;
  private final List<List<List<Taylor>>> slopes;
  private final List<List<List<Taylor>>> images;
  private final List<Majorant> weights;

  private LinearOperator(
      LineMesh mesh,
      Cells cells,
      BiFunction<Integer, Integer, IntFunction<Taylor>> slope,
      List<List<Field>> images,
      List<Majorant> weights) {
    this.mesh = mesh;
    this.cells = cells;
    this.weights = List.copyOf(weights);
    slopes =
        Lists.tabulate(
            mesh.equations().fields(),
            f ->
                Lists.tabulate(
                    mesh.equations().named(f).size(),
                    place -> polynomials(slope.apply(f, place), DEGREE)));
    this.images =
        Lists.map(images, image -> Lists.map(image, row -> polynomials(row::value, Taylor.DEGREE)));
  }

  /** With the images of the explicit functions. */
  public static LinearOperator along(
      Slopes slopes, List<List<Field>> images, List<Majorant> weights) {
    return new LinearOperator(
        slopes.mesh(),
        slopes.mesh().cells(),
        (f, place) -> slopes.of(f, place)::value,
        images,
        weights);
  }

  /**
   * The constant operator of one end, on so many cells each way. On the cell after ξ = 0 its
   * weights are those of the cell {@code nearest}, so they have the compartments' units.
   */
  static LinearOperator atEnd(
      Slopes slopes, boolean ahead, int reach, List<Majorant> weights, int nearest) {
    Cells cells = slopes.mesh().cells().with(reach, reach);
    return new LinearOperator(
        slopes.mesh(),
        cells,
        (f, place) -> {
          Taylor limit = limit(slopes, ahead, f, place);
          return cell -> limit;
        },
        List.of(),
        Lists.map(
            weights,
            w -> {
              double[] values = new double[cells.size()];
              Arrays.setAll(
                  values,
                  cell ->
                      w.at(nearest)
                          * cells.ratio((ahead ? w.left() : -w.right()) * (reach - cell)).mid());
              values[reach] = w.at(nearest);
              return new Majorant(cells, values, w.left(), w.right());
            }));
  }

  /**
   * Ahead, the infected are kept apart from the others, and so are blocks: their weights differ.
   */
  static Taylor limit(Slopes slopes, boolean ahead, int field, int place) {
    WaveEquations equations = slopes.mesh().equations();
    int other = equations.named(field).get(place);
    boolean apart =
        equations.system().isInfected(field) != equations.system().isInfected(other)
            || (Math.max(field, other) < equations.size()
                && !equations.edgeOf(field).equals(equations.edgeOf(other)));
    double value =
        ahead
            ? apart ? 0 : slopes.of(field, place).ahead().mid()
            : slopes.of(field, place).behind().mid();
    return value == 0 ? Taylor.ZERO : Taylor.exactly(new double[] {value});
  }

  private List<Taylor> polynomials(IntFunction<Taylor> f, int most) {
    return Lists.tabulate(
        cells.size(),
        cell -> {
          Taylor p = cells.isOuter(cell) ? Taylor.ZERO : f.apply(cell);
          int degree = most;
          while (degree > 0
              && Math.abs(p.coefficient(degree)) + Math.abs(p.coefficient(degree - 1))
                  <= 1e-9 * p.norm()) {
            degree--;
          }
          return Taylor.exactly(p.polynomial(degree));
        });
  }

  public WaveEquations equations() {
    return mesh.equations();
  }

  public Cells cells() {
    return cells;
  }

  /** Compartment k's w, for derivatives in s. */
  Interval speed(int k) {
    return equations().speed(k).mul(Interval.point(2).div(cells.step()));
  }

  /** Its d, likewise. */
  Interval diffusion(int k) {
    return equations().diffusion(k).mul(Interval.point(2).div(cells.step()).sqr());
  }

  /** See {@link LineMesh#reach}. */
  public int reach() {
    return mesh.reach();
  }

  public Averaging stencil(int field) {
    return mesh.stencil(field);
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
