package org.wavecert.checks.contraction;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Cells;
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
      LinearOperator operator,
      ColumnSource source,
      List<Majorant> weights,
      int nearest,
      boolean leftward) {
    Cells cells = operator.cells();
    Tiling tiling =
        Tiling.whole(
            operator.equations(), cells.size(), new Indices(cells.before(), cells.before() + 1));
    ColumnSource.Solver solver = source.prepare(operator, tiling);
    return IntStream.range(0, weights.size())
        .parallel()
        .mapToObj(
            k -> {
              Tally tally = new Tally(operator, tiling.mesh());
              ColumnBatch.columns(
                      operator,
                      tiling,
                      solver,
                      cells.before() / tiling.length(),
                      new Indices(k, k + 1))
                  .addTo(tally);
              ColumnSums one = tally.on(cells);
              double perWeight =
                  Interval.ONE.div(Interval.point(operator.weight(k, cells.before()))).hi();
              return one.with(
                  one,
                  (bump, same) ->
                      weights.get(k).translates(bump.times(perWeight), nearest, leftward));
            })
        .toList()
        .stream()
        .reduce(ColumnSums::plus)
        .orElseThrow();
  }

  /** With those of a half-line, which has no explicit functions. */
  ColumnSums plus(ColumnSums other) {
    return with(other, Majorant::plus);
  }

  private ColumnSums with(ColumnSums other, BinaryOperator<Majorant> f) {
    Function<Function<ColumnSums, List<Majorant>>, List<Majorant>> pair =
        part ->
            Lists.tabulate(
                sizes.size(), k -> f.apply(part.apply(this).get(k), part.apply(other).get(k)));
    return new ColumnSums(
        pair.apply(ColumnSums::sizes),
        pair.apply(ColumnSums::misfits),
        pair.apply(ColumnSums::arguments),
        pair.apply(ColumnSums::roughness),
        pair.apply(ColumnSums::jumps),
        shares,
        slips);
  }
}
