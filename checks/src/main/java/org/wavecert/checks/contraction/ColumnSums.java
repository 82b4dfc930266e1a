package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * Sums of absolute values over many columns. Each list is by field.
 *
 * @param sizes of the columns, and of the splines that stand for their averages
 * @param misfits of each row's defect, and of the distance of each average's argument from a spline
 * @param arguments of that spline's coefficients
 * @param roughness of their eighth differences
 * @param jumps of what the coefficients of a compartment, or of that spline, change by at seams
 * @param shares of the multiples of each explicit function
 * @param slips of what those multiples change by at seams
 */
@Lemma("contraction#columns")
record ColumnSums(
    List<Majorant> sizes,
    List<Majorant> misfits,
    List<Majorant> arguments,
    List<Majorant> roughness,
    List<Majorant> jumps,
    List<Double> shares,
    List<Double> slips) {
  /**
   * Of the translates of an end's columns, each times its weight, from the cell {@code nearest}
   * outward.
   */
  static ColumnSums ofHalfLine(
      Slopes slopes,
      boolean leftward,
      int reach,
      int nearest,
      List<Majorant> weights,
      ColumnSource source) {
    LinearOperator operator = LinearOperator.atEnd(slopes, leftward, reach, weights, nearest);
    Tiling tiling = Tiling.whole(operator.equations(), 2 * reach, new Indices(reach, reach + 1));
    ColumnSource.Solver solver = source.prepare(operator, tiling);
    IntFunction<ColumnSums> translates =
        k -> {
          Tally tally = new Tally(operator, tiling.mesh());
          ColumnBatch.columns(
                  operator, tiling, solver, reach / tiling.length(), new Indices(k, k + 1))
              .tally(tally);
          ColumnSums one = tally.on(operator.cells());
          double perWeight = Interval.ONE.div(point(operator.weight(k, reach))).hi();
          return one.with(
              one,
              (bump, same) -> weights.get(k).translates(bump.times(perWeight), nearest, leftward));
        };
    List<ColumnSums> each =
        IntStream.range(0, weights.size()).parallel().mapToObj(translates).toList();
    return each.stream().reduce(ColumnSums::plus).orElseThrow();
  }

  /** With those of a half-line, which has no explicit functions. */
  ColumnSums plus(ColumnSums other) {
    return with(other, Majorant::plus);
  }

  private ColumnSums with(ColumnSums b, BinaryOperator<Majorant> f) {
    BinaryOperator<List<Majorant>> pair =
        (x, y) -> tabulate(x.size(), k -> f.apply(x.get(k), y.get(k)));
    return new ColumnSums(
        pair.apply(sizes, b.sizes),
        pair.apply(misfits, b.misfits),
        pair.apply(arguments, b.arguments),
        pair.apply(roughness, b.roughness),
        pair.apply(jumps, b.jumps),
        shares,
        slips);
  }
}
