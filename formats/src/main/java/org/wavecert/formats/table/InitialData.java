package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;

/**
 * Densities along x from a table, joined by straight lines. A repeated x makes a jump.
 *
 * @param notes on how the file was read
 */
public record InitialData(double[] x, double[][] columns, List<String> notes) {
  private static final int MAX_VALUES = 4_000_000;
  private static final List<String> ABSCISSAE = List.of("x", "xi");

  /** A solver's noise, relative to its column's largest value. */
  private static final double NOISE = 1e-6;

  /**
   * A column for each name. Only the first {@code required} must be in the file; the rest are 0.
   */
  public static InitialData read(Path file, List<String> names, int required, Units units) {
    List<double[]> rows = new ArrayList<>();
    List<String> notes;
    double[] least = new double[names.size()];
    TableReader.Row[] lowest = new TableReader.Row[names.size()];
    try (TableReader table = CompartmentColumns.open(file, ABSCISSAE, names)) {
      CompartmentColumns columns =
          new CompartmentColumns(table, ABSCISSAE, names, names.subList(0, required), units);
      if (table.size() * (names.size() + 1) > MAX_VALUES) {
        throw InputException.pastLimit(
            file + ": initial data are past the limit of 4,000,000 values");
      }
      for (TableReader.Row row = table.next(); row != null; row = table.next()) {
        double[] values = columns.values(row, BigDecimal.ZERO);
        if (!rows.isEmpty() && values[0] < rows.get(rows.size() - 1)[0]) {
          throw row.error(
              "x must not decrease from row to row"
                  + (rows.size() > 1
                      ? "; if the table holds several times, keep the rows of one"
                      : ""));
        }
        for (int k = 0; k < least.length; k++) {
          lowest[k] = values[k + 1] < least[k] ? row : lowest[k];
          least[k] = Math.min(least[k], values[k + 1]);
        }
        rows.add(values);
      }
      notes = new ArrayList<>(columns.account(true));
    }
    if (rows.size() < 2 || rows.get(0)[0] == rows.get(rows.size() - 1)[0]) {
      throw new InputException(file + ": initial data need rows at both ends of the domain");
    }
    requireOneTime(file, rows);
    double[][] columns = new double[names.size()][];
    Arrays.setAll(
        columns, k -> rows.stream().mapToDouble(row -> Math.max(0, row[k + 1])).toArray());
    double[] tops =
        Arrays.stream(columns).mapToDouble(c -> Arrays.stream(c).max().orElse(0)).toArray();
    // A column of nothing but noise is measured against the others.
    double floor = NOISE * Arrays.stream(tops).max().orElse(0);
    for (int k = 0; k < least.length; k++) {
      if (-least[k] > NOISE * Math.max(tops[k], floor)) {
        throw lowest[k].error("the density " + names.get(k) + " must not be negative");
      }
      if (least[k] < 0) {
        notes.add(
            "Negative values of " + names.get(k) + ", down to " + least[k] + ", were read as 0.");
      }
    }
    return new InitialData(rows.stream().mapToDouble(row -> row[0]).toArray(), columns, notes);
  }

  /** Jumps repeat an x between the walls. Snapshots that are sorted by x repeat every one. */
  private static void requireOneTime(Path file, List<double[]> rows) {
    IntPredicate repeats = j -> j > 0 && j < rows.size() && rows.get(j)[0] == rows.get(j - 1)[0];
    if (IntStream.range(0, rows.size()).allMatch(j -> repeats.test(j) || repeats.test(j + 1))
        && IntStream.range(0, rows.size())
            .anyMatch(j -> repeats.test(j) && !Arrays.equals(rows.get(j), rows.get(j - 1)))) {
      throw new InputException(
          file
              + ": every x is repeated, with other values, so the table seems to hold several times. Keep the rows of one time");
    }
  }

  public double at(int column, double point) {
    int found = Arrays.binarySearch(x, point);
    int right = found >= 0 ? found : -found - 1;
    double[] y = columns[column];
    if (found >= 0 || right == 0 || right == x.length) {
      return y[Math.min(right, x.length - 1)];
    }
    return y[right - 1]
        + (y[right] - y[right - 1]) * (point - x[right - 1]) / (x[right] - x[right - 1]);
  }
}
