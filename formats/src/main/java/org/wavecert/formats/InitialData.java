package org.wavecert.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Densities along x from a table, joined by straight lines. A repeated x makes a jump. */
public record InitialData(double[] x, double[][] columns) {
  private static final int MAX_VALUES = 4_000_000;

  /**
   * A column for each name. Only the first {@code required} must be in the file; the rest are 0.
   */
  public static InitialData read(Path file, List<String> names, int required) {
    List<String> wanted = new ArrayList<>(List.of("x"));
    wanted.addAll(names);
    List<double[]> rows = new ArrayList<>();
    try (CsvReader table =
        CsvReader.open(file, cell -> wanted.stream().anyMatch(cell::equalsIgnoreCase))) {
      int[] places = new int[wanted.size()];
      for (int k = 0; k < places.length; k++) {
        places[k] = place(table.header(), wanted.get(k), wanted);
        if (places[k] < 0 && k <= required) {
          throw table.error(
              "there is no column "
                  + Words.quote(wanted.get(k))
                  + "; initial data need "
                  + Words.list(wanted.subList(0, required + 1)));
        }
      }
      for (CsvReader.Row row = table.next(); row != null; row = table.next()) {
        double[] values = values(row, places, wanted);
        if (!rows.isEmpty() && values[0] < rows.get(rows.size() - 1)[0]) {
          throw row.error("x must not decrease from row to row");
        }
        rows.add(values);
        if (rows.size() > MAX_VALUES / places.length) {
          throw InputException.pastLimit(
              file + ": initial data are past the limit of 4,000,000 values");
        }
      }
    }
    if (rows.size() < 2 || rows.get(0)[0] == rows.get(rows.size() - 1)[0]) {
      throw new InputException(file + ": initial data need rows at both ends of the domain");
    }
    double[][] columns = new double[wanted.size()][];
    Arrays.setAll(columns, k -> rows.stream().mapToDouble(row -> row[k]).toArray());
    return new InitialData(columns[0], Arrays.copyOfRange(columns, 1, columns.length));
  }

  /** Case counts only where two names differ in nothing else. */
  private static int place(List<String> header, String name, List<String> names) {
    int found = header.indexOf(name);
    for (int k = 0; k < header.size() && found < 0; k++) {
      found = header.get(k).equalsIgnoreCase(name) && !names.contains(header.get(k)) ? k : -1;
    }
    return found;
  }

  private static double[] values(CsvReader.Row row, int[] places, List<String> names) {
    double[] values = new double[places.length];
    for (int k = 0; k < places.length; k++) {
      values[k] = places[k] < 0 ? 0 : row.decimal(places[k]).doubleValue();
      if (Math.abs(values[k]) > 1e150) {
        throw row.error(names.get(k) + " is too large for floating point");
      }
      if (k > 0 && values[k] < 0) {
        throw row.error("the density " + names.get(k) + " must not be negative");
      }
    }
    return values;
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
