package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.contraction.Defect;
import org.wavecert.checks.contraction.Slopes;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;

/**
 * Raises the weights where a profile crosses a kink. There a slope is known only to within its
 * jump, however fine the mesh. Under a tall and narrow weight that costs the jump times the spike's
 * width, which does fall with the step.
 */
final class Spikes {
  /** A spike falls by this exponent with each cell, as a column's misfit does beside a jump. */
  private static final double FALL = 0.7;

  private static final int REACH = 30;

  /** What the fine scales of a spike may take of θ beside it. */
  private static final double SPILL = 0.6;

  private final Cells cells;
  private final List<Majorant> weights;
  private final double speed;

  /** For each row, the jumps of its slopes times the weights. */
  private final List<Majorant> jumps;

  Spikes(Slopes slopes, List<Majorant> weights) {
    this.weights = weights;
    cells = slopes.mesh().cells();
    WaveEquations equations = slopes.mesh().equations();
    speed = equations.edge().speed().mag();
    Majorant zero = Majorant.zero(cells);
    jumps =
        IntStream.range(0, equations.fields()).anyMatch(f -> hasKink(equations.system().formula(f)))
            ? slopes.propagate(f -> zero, sources(slopes)::get)
            : List.of();
  }

  private static boolean hasKink(Expr f) {
    return f.isKink() || f.operands().stream().anyMatch(Spikes::hasKink);
  }

  /** By field. An average's weight is what those of the compartments give it. */
  private List<Majorant> sources(Slopes slopes) {
    WaveEquations equations = slopes.mesh().equations();
    int n = equations.size();
    Majorant zero = Majorant.zero(cells);
    List<Majorant> sizes = Lists.tabulate(equations.fields(), f -> f < n ? weights.get(f) : zero);
    for (int f = n; f < sizes.size(); f++) {
      sizes.set(f, slopes.mesh().stencil(f).spread(row(slopes, f, sizes, false)));
    }
    return Lists.tabulate(
        sizes.size(),
        f -> hasKink(equations.system().formula(f)) ? row(slopes, f, sizes, true) : zero);
  }

  private Majorant row(Slopes slopes, int field, List<Majorant> sizes, boolean onlyJumps) {
    List<Integer> named = slopes.mesh().equations().named(field);
    Majorant sum = Majorant.zero(cells);
    for (int place = 0; place < named.size(); place++) {
      Field slope = slopes.of(field, place);
      sum = sum.plus((onlyJumps ? jump(slope) : slope.size()).times(sizes.get(named.get(place))));
    }
    return sum;
  }

  /** A jump shows as a radius far above the rounding. */
  private Majorant jump(Field slope) {
    double least = 1e-3 * slope.size().greatest();
    return new Majorant(
        cells,
        onCells(
            cell ->
                !cells.isOuter(cell) && slope.rest(cell).radius() > least
                    ? slope.rest(cell).radius()
                    : 0),
        0,
        0);
  }

  private double[] onCells(IntToDoubleFunction f) {
    double[] values = new double[cells.size()];
    Arrays.setAll(values, f);
    return values;
  }

  /** The largest jump, as a rate. */
  private double rate() {
    return IntStream.range(0, jumps.size())
        .mapToObj(k -> onCells(cell -> jumps.get(k).at(cell) / weights.get(k).at(cell)))
        .flatMapToDouble(Arrays::stream)
        .reduce(0, Math::max);
  }

  /**
   * The fine scales' part of the defect, or more if the spikes call for shorter cells.
   *
   * @param fine that part's rows, for some weights
   */
  double defect(UnaryOperator<List<Majorant>> fine) {
    double plain = Defect.norm(fine.apply(weights), weights);
    double rate = rate();
    return rate > 0 ? Math.max(3 * plain, 20 * rate * cells.step().mid() / speed) : plain;
  }

  /**
   * The weights with their spikes. On a trial mesh, which is too coarse for them, there are none.
   *
   * @param length of the front and its wake, which the inverse's gain is about proportional to
   */
  List<double[]> raised(UnaryOperator<List<Majorant>> fine, double length) {
    if (!(rate() > 0 && defect(fine) < 1)) {
      return Lists.map(weights, weight -> onCells(weight::at));
    }
    List<double[]> spikes = Lists.map(jumps, jump -> spike(jump.times(length / speed)));
    List<double[]> added = spikes;
    for (int round = 0; round < 6; round++) {
      List<double[]> last = added;
      List<Majorant> spilt =
          fine.apply(
              Lists.tabulate(
                  last.size(),
                  k ->
                      new Majorant(
                          cells, last.get(k), weights.get(k).left(), weights.get(k).right())));
      added =
          Lists.tabulate(
              last.size(),
              k -> onCells(cell -> Math.max(spikes.get(k)[cell], spilt.get(k).at(cell) / SPILL)));
    }
    List<double[]> all = added;
    return Lists.tabulate(
        all.size(),
        k -> onCells(cell -> Balance.shortened(weights.get(k).at(cell) + all.get(k)[cell])));
  }

  private double[] spike(Majorant height) {
    double[] values = new double[cells.size()];
    for (int cell = 0; cell < values.length; cell++) {
      int end = height.at(cell) > 0 ? Math.min(values.length, cell + REACH + 1) : 0;
      for (int j = Math.max(0, cell - REACH); j < end; j++) {
        double fall = StrictMath.exp(-FALL * Math.max(0, Math.abs(j - cell) - 1));
        values[j] = Math.max(values[j], height.at(cell) * fall);
      }
    }
    return values;
  }
}
