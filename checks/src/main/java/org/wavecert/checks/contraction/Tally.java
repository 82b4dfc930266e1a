package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;

/** Running upper bounds on the entries of {@link ColumnSums}, on some cells or nodes. */
@Lemma("contraction#columns")
final class Tally {
  /** The first five have a row for each field. The last two have one, by explicit function. */
  enum Sum {
    SIZES,
    MISFITS,
    ARGUMENTS,
    DIFFERENCES,
    JUMPS,
    SHARES,
    SLIPS
  }

  private final Indices nodes;
  private final Map<Sum, double[][]> sums = new EnumMap<>(Sum.class);

  Tally(LinearOperator operator, Indices nodes) {
    this.nodes = nodes;
    int fields = operator.equations().fields();
    for (Sum sum : Sum.values()) {
      sums.put(
          sum,
          isOnMesh(sum) ? new double[fields][nodes.length()] : new double[1][operator.explicit()]);
    }
  }

  private double[][] rows(Sum sum) {
    return Objects.requireNonNull(sums.get(sum));
  }

  private static boolean isOnMesh(Sum sum) {
    return sum != Sum.SHARES && sum != Sum.SLIPS;
  }

  void add(Sum sum, int row, int index, double bound) {
    double[] values = rows(sum)[row];
    int place = index - (isOnMesh(sum) ? nodes.from() : 0);
    values[place] = Roundoff.widened(values[place], 1, bound);
  }

  /** From an index on. */
  void add(Sum sum, int row, int first, double[] bounds) {
    for (int j = 0; j < bounds.length; j++) {
      add(sum, row, first + j, bounds[j]);
    }
  }

  void add(Tally other) {
    for (Sum sum : Sum.values()) {
      double[][] rows = other.rows(sum);
      for (int row = 0; row < rows.length; row++) {
        add(sum, row, isOnMesh(sum) ? other.nodes.from() : 0, rows[row]);
      }
    }
  }

  /** Of a tally on the whole mesh. */
  ColumnSums on(Cells cells) {
    Function<Sum, List<Majorant>> all =
        sum -> map(List.of(rows(sum)), x -> new Majorant(cells, x, 0, 0));
    Function<Sum, List<Double>> row = sum -> Arrays.stream(rows(sum)[0]).boxed().toList();
    List<Majorant> arguments = map(all.apply(Sum.ARGUMENTS), SplinePieces::onCells);
    List<Majorant> jumps = map(all.apply(Sum.JUMPS), SplinePieces::onCells);
    List<Majorant> differences = all.apply(Sum.DIFFERENCES);
    List<Majorant> rough = tabulate(jumps.size(), f -> jumps.get(f).times(1 << Spline.DEGREE));
    for (int f = 0; f < rough.size(); f++) {
      rough.set(f, SplinePieces.roughness(differences.get(f), arguments.get(f)).plus(rough.get(f)));
    }
    List<Majorant> sizes = all.apply(Sum.SIZES);
    List<Majorant> misfits = all.apply(Sum.MISFITS);
    return new ColumnSums(
        sizes, misfits, arguments, rough, jumps, row.apply(Sum.SHARES), row.apply(Sum.SLIPS));
  }
}
