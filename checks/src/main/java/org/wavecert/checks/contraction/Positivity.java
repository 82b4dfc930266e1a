package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * That every solution in a tube is a wave: no compartment is negative, and the infected are
 * positive.
 */
@Lemma("contraction#positivity")
final class Positivity {
  private static final int ROUNDS = 200;

  private final LineMesh mesh;
  private final WaveEquations equations;
  private final Cells cells;
  private final List<Field> tube;

  /** By compartment, the cells on which the tube does not show it to be positive. */
  private final List<BitSet> doubtful;

  /** The supersolution is a multiple of e^{κξ} on the left, and a constant on the right. */
  private final double kappa;

  private Positivity(LineMesh mesh, List<Field> tube, double kappa) {
    this.mesh = mesh;
    this.tube = tube;
    this.kappa = kappa;
    equations = mesh.equations();
    cells = mesh.cells();
    doubtful =
        Lists.tabulate(
            tube.size(),
            k -> {
              Field u = tube.get(k);
              BitSet set = new BitSet();
              IntStream.range(0, cells.size())
                  .filter(cell -> !u.value(cell).range().isPositive())
                  .forEach(set::set);
              if (equations.system().isInfected(k)) {
                set.set(0, !equations.edge().exceeds(u.mode(), u.rest(0), cells));
              }
              return set;
            });
  }

  static boolean holds(Contraction contraction, StructureChecks structure) {
    Positivity p =
        new Positivity(
            contraction.mesh(), contraction.tube(), contraction.witness().weights().alpha() / 2);
    return contraction.witness().ansatz().amplitude() > 0
        && IntStream.range(0, p.tube.size())
            .allMatch(
                k ->
                    p.doubtful.get(k).isEmpty()
                        || (p.canBeCompared(k) && structure.isQuasiPositive(k)))
        && p.hasSupersolution();
  }

  private boolean canBeCompared(int k) {
    BitSet set = doubtful.get(k);
    // The infected must be positive on the left, and stay so from there on.
    boolean spreads =
        set.nextSetBit(0) > cells.before()
            && (equations.diffusion(k).isPositive() || equations.speed(k).isPositive());
    Majorant below = negativePart(k);
    return !set.get(cells.before() - 1)
        && !set.get(cells.before())
        && (spreads || !equations.system().isInfected(k))
        && below.left() > kappa
        && below.right() > 0;
  }

  private Majorant negativePart(int k) {
    Field u = tube.get(k);
    return Majorant.of(
        cells,
        cell ->
            !doubtful.get(k).get(cell)
                ? Taylor.ZERO
                : cells.isOuter(cell) && u.base(cell).isNonNegative()
                    ? u.departure(cell)
                    : Taylor.within(u.value(cell).range().min(Interval.ZERO).mag(), 0));
  }

  /** The heights only have to be found. The last comparison decides. */
  private boolean hasSupersolution() {
    int n = tube.size();
    Slopes slopes = new Slopes(mesh, Lists.tabulate(n, k -> tube.get(k).widened(negativePart(k))));
    List<Interval> shape =
        Lists.tabulate(
            cells.size(),
            cell ->
                cell < cells.before()
                    ? cells.span(cell).mul(Interval.point(kappa)).exp()
                    : Interval.ONE);
    List<Majorant> margins = Lists.tabulate(n, k -> margin(slopes, k, shape));
    double[][] heights = new double[n][2];
    Arrays.setAll(heights, k -> new double[] {1, 1});
    for (int round = 0; round < ROUNDS && slopes.areBounded(); round++) {
      List<Majorant> sources =
          slopes.propagate(
              Lists.tabulate(
                  n,
                  k ->
                      where(
                          k,
                          cell ->
                              Taylor.up(
                                  heights[k][cell < cells.before() ? 0 : 1] * shape.get(cell).hi()),
                          kappa,
                          0)));
      boolean strict = true;
      for (int k = 0; k < n; k++) {
        Majorant source = sources.get(k);
        for (int side = 0; side < 2; side++) {
          boolean left = side == 0;
          double needed =
              where(
                      k,
                      cell -> (cell < cells.before()) == left ? source.at(cell) : 0,
                      source.left(),
                      source.right())
                  .over(margins.get(k));
          strict &= needed < heights[k][side];
          heights[k][side] = 1 + needed;
        }
      }
      if (strict) {
        return IntStream.range(0, n)
            .allMatch(k -> doubtful.get(k).stream().allMatch(cell -> margins.get(k).at(cell) > 0));
      }
    }
    return false;
  }

  /** Lies below −dψ″ + wψ′ − ψ ∂F/∂u for ψ of height 1, or is 0. It falls exactly as ψ does. */
  private Majorant margin(Slopes slopes, int k, List<Interval> shape) {
    Interval rate = Interval.point(kappa);
    Interval transport = equations.speed(k).sub(equations.diffusion(k).mul(rate)).mul(rate);
    double[] values = new double[cells.size()];
    Arrays.setAll(
        values,
        cell -> {
          Interval margin =
              (cell < cells.before() ? transport : Interval.ZERO)
                  .sub(slopes.of(k, 0).value(cell).range())
                  .mul(shape.get(cell));
          return margin.isPositive() ? margin.lo() : 0;
        });
    return new Majorant(cells, values, kappa, 0);
  }

  /** These values on a compartment's doubtful cells, and 0 elsewhere. */
  private Majorant where(int k, IntToDoubleFunction value, double left, double right) {
    double[] values = new double[cells.size()];
    doubtful.get(k).stream().forEach(cell -> values[cell] = value.applyAsDouble(cell));
    return new Majorant(cells, values, left, right);
  }
}
