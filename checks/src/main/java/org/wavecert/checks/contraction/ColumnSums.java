package org.wavecert.checks.contraction;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;

/**
 * Sums of absolute values over many columns. Each list is by field.
 *
 * @param sizes of the columns, and of the splines that stand for their averages
 * @param misfits of each row's defect, and of the distance of each average's argument from a spline
 * @param arguments of that spline's coefficients
 * @param roughness of their eighth differences
 * @param shares of the multiples of each explicit function
 */
@Lemma("contraction#columns")
record ColumnSums(
    List<Majorant> sizes,
    List<Majorant> misfits,
    List<Majorant> arguments,
    List<Majorant> roughness,
    List<Double> shares) {
  /** How many coefficients a batch may have, and the batches that are checked at once. */
  private static final long BATCH = 1 << 24;

  private static final long GROUP = 1 << 26;

  /** Of the columns for the cells from one up to another. */
  static ColumnSums ofWindow(LinearOperator operator, ColumnSource source, int from, int to) {
    ColumnSource.Solver solver = source.prepare(operator);
    int n = operator.equations().size();
    // These sizes do not depend on the number of cores, so neither do the sums.
    long column = (long) operator.cells().size() * operator.equations().fields();
    int batch = (int) Math.max(1, Math.min(256, BATCH / column));
    int group = (int) Math.max(1, Math.min(16, GROUP / (column * batch)));
    int batches = (to - from + batch - 1) / batch * n;
    return IntStream.iterate(0, start -> start < batches, start -> start + group)
        .mapToObj(
            start ->
                IntStream.range(start, Math.min(batches, start + group))
                    .parallel()
                    .mapToObj(
                        b ->
                            ColumnBatch.check(
                                operator,
                                solver,
                                b % n,
                                from + b / n * batch,
                                Math.min(batch, to - from - b / n * batch)))
                    .toList()
                    .stream()
                    .reduce(ColumnSums::plus)
                    .orElseThrow())
        .reduce(ColumnSums::plus)
        .orElseThrow();
  }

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
    ColumnSource.Solver solver = source.prepare(operator);
    return IntStream.range(0, weights.size())
        .mapToObj(
            k -> {
              ColumnSums one = ColumnBatch.check(operator, solver, k, operator.cells().before(), 1);
              return one.with(
                  one, (bump, same) -> weights.get(k).translates(bump, nearest, leftward));
            })
        .reduce(ColumnSums::plus)
        .orElseThrow();
  }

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
        Lists.tabulate(
            shares.size(),
            e -> Taylor.up(shares.get(e) + (e < other.shares.size() ? other.shares.get(e) : 0))));
  }
}
