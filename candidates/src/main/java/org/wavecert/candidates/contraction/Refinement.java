package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.columns.Bumps;
import org.wavecert.columns.Collocation;
import org.wavecert.columns.LeastSquares;
import org.wavecert.interval.Interval;

/**
 * Takes a profile to a finer mesh, and solves for it there on two grids: the coarse mesh's Newton
 * step mends the smooth part of the residual, and (−dD² + wD + a)⁻¹ the rest.
 */
final class Refinement {
  private static final int CYCLES = 8;

  private final LineMesh coarse;
  private final LineMesh fine;
  private final int parts;
  private final int margin;
  private final List<Majorant> weights;

  /** A coarse B-spline in terms of the fine ones. */
  private final double[] mask;

  private final List<LeastSquares> smoothers;

  Refinement(LineMesh coarse, LineMesh fine, int parts, int margin, Balance balance) {
    this.coarse = coarse;
    this.fine = fine;
    this.parts = parts;
    this.margin = (margin - Spline.DEGREE) * parts;
    weights = balance.majorants();
    double[] box = new double[parts];
    Arrays.fill(box, 1.0 / parts);
    mask =
        Stream.iterate(new double[] {parts}, sum -> MathArrays.convolve(sum, box))
            .skip(SplinePieces.NODES)
            .findFirst()
            .orElseThrow();
    smoothers =
        IntStream.range(0, weights.size())
            .parallel()
            .mapToObj(k -> smoother(k, balance.damping()[k]))
            .toList();
  }

  /**
   * Into how many parts to cut a cell. The truncation falls like their seventh power, and the
   * rounding rises.
   */
  static int parts(Draft draft, List<Majorant> weights) {
    WaveEquations equations = draft.mesh.equations();
    Cells cells = draft.mesh.cells();
    List<Field> rows = draft.residual();
    // The bounds' radii are left out. On the coarse mesh they are mostly the kernels' tails.
    double truncation =
        greatest(
            weights,
            cells,
            (k, cell) -> Taylor.exactly(rows.get(k).rest(cell).polynomial(Taylor.DEGREE)).norm());
    double enough = 2e-12 * Collocation.rate(equations);
    IntToDoubleFunction residual =
        parts -> {
          double perStep = 2 * parts / cells.step().mid();
          double[] transport =
              IntStream.range(0, rows.size())
                  .mapToDouble(
                      k ->
                          (equations.diffusion(k).mid() * perStep + equations.speed(k).mag())
                              * perStep)
                  .toArray();
          return Math.max(enough, 3 * truncation / StrictMath.pow(parts, 7))
              + greatest(
                  weights,
                  cells,
                  (k, cell) ->
                      1e-15 * transport[k] * Math.abs(draft.curves.get(k).coefficients()[cell]));
        };
    return IntStream.rangeClosed(
            3, (int) Math.min(16, Contraction.MOST_CELLS / cells.size() / equations.fields()))
        .boxed()
        .min(Comparator.comparingDouble(residual::applyAsDouble))
        .orElse(1);
  }

  private static double greatest(
      List<Majorant> weights, Cells cells, ToDoubleBiFunction<Integer, Integer> value) {
    return IntStream.range(0, weights.size())
        .mapToDouble(
            k ->
                IntStream.range(0, cells.size())
                    .mapToDouble(cell -> value.applyAsDouble(k, cell) / weights.get(k).at(cell))
                    .reduce(0, Math::max))
        .reduce(0, Math::max);
  }

  private double weight(int k, int cell) {
    return weights.get(k).at(LineMesh.parent(cell, parts));
  }

  private LeastSquares smoother(int k, double damping) {
    int size = fine.cells().size();
    double[][] bumps = Bumps.transported(fine.equations(), k, damping, fine.cells());
    LeastSquares system = new LeastSquares(size - 2 * margin, 0);
    for (int equation = 0; equation < 2 * size; equation++) {
      int cell = equation / 2;
      int from = Math.max(margin, cell - Spline.REACH);
      double[] run =
          new double[Math.max(0, Math.min(size - margin, cell + Spline.REACH + 1) - from)];
      double[] row = bumps[equation % 2];
      Arrays.setAll(
          run, j -> row[from + j - cell + Spline.REACH] * weight(k, from + j) / weight(k, cell));
      system.add(run.length == 0 ? 0 : from - margin, run, new double[0]);
    }
    system.factorise();
    return system;
  }

  private List<double[]> smoothing(List<Field> residual) {
    return IntStream.range(0, weights.size())
        .parallel()
        .mapToObj(
            k -> {
              double[] x =
                  smoothers
                      .get(k)
                      .solve(
                          equation ->
                              Bumps.value(
                                      residual.get(k).rest(equation / 2), Bumps.point(equation % 2))
                                  / weight(k, equation / 2));
              double[] coefficients = new double[fine.cells().size()];
              for (int j = 0; j < x.length; j++) {
                coefficients[margin + j] = x[j] * weight(k, margin + j);
              }
              return coefficients;
            })
        .toList();
  }

  /** Each half keeps its own spline exactly. */
  private double[] divided(Curve.Ends ends, double[] coefficients) {
    double[][] charts = Curve.charts(coarse.line(), ends, coefficients);
    double[] result = new double[fine.cells().size()];
    for (int j = Spline.REACH + 1; j < coefficients.length - Spline.REACH - 1; j++) {
      int first = 1 + (j - 1) * parts - Spline.REACH * (parts - 1);
      for (int t = 0; t < mask.length; t++) {
        result[first + t] += mask[t] * charts[first + t < fine.cells().before() ? 0 : 1][j];
      }
    }
    return result;
  }

  private Collocation.Change divided(Collocation.Change change) {
    WaveEquations equations = coarse.equations();
    return new Collocation.Change(
        change.amplitude(),
        change.multiple(),
        change.speed(),
        change.behind(),
        Lists.tabulate(
            weights.size(),
            k ->
                divided(
                    equations.ends(
                        k,
                        Interval.ZERO,
                        equations.mode(k, change.amplitude(), change.multiple()),
                        Interval.point(change.behind()[k])),
                    change.coefficients().get(k))));
  }

  /** A profile on the fine mesh, with a bound on its residual. */
  record Result(Draft draft, double residual) {}

  Result solve(Draft start, Newton newton) {
    Draft draft =
        new Draft(
            fine,
            start.amplitude,
            start.multiple,
            start.others,
            start.behind,
            Lists.map(start.curves, curve -> divided(curve.ends(), curve.coefficients())));
    Result best = new Result(draft, Double.POSITIVE_INFINITY);
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      draft = shortened(draft, smoothing(draft.residual()));
      List<Field> residual = draft.residual();
      double norm = Contraction.residual(residual, coarse.cells(), parts, weights);

      boolean gaining = norm < best.residual() / 2;
      best = norm < best.residual() ? new Result(draft, norm) : best;
      if (!gaining) {
        break;
      }
      draft = draft.minus(1, divided(newton.step(residual)));
    }
    return best;
  }

  /**
   * A draft less some coefficients, and without the digits that lie below the weight's rounding,
   * which would only lengthen the certificate.
   */
  private Draft shortened(Draft draft, List<double[]> change) {
    return new Draft(
        draft.mesh,
        draft.amplitude,
        draft.multiple,
        draft.others,
        draft.behind,
        Lists.tabulate(
            weights.size(),
            k ->
                IntStream.range(0, fine.cells().size())
                    .parallel()
                    .mapToDouble(
                        j ->
                            Balance.rounded(
                                draft.curves.get(k).coefficients()[j] - change.get(k)[j],
                                17 - (int) StrictMath.log10(weight(k, j))))
                    .toArray()));
  }
}
