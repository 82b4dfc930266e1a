package org.wavecert.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wavecert.certificates.Model;

/**
 * Somebody's samples of a front, in increasing order of the file's abscissa.
 *
 * @param abscissa the heading of its column
 * @param origin the abscissa of the first row. It is taken off {@code x} exactly, since any shift
 *     will do and a large one would cost digits.
 * @param columns one per compartment of the model's system
 * @param lines where each sample stands in the file
 * @param notes on how the file was read
 */
public record ProfileFile(
    Path path,
    String abscissa,
    BigDecimal origin,
    double[] x,
    double[][] columns,
    long[] lines,
    List<String> notes) {
  private static final int MOST_NUMBERS = 10_000_000;
  private static final int FEWEST_ROWS = 3;
  private static final List<String> ABSCISSAE = List.of("xi", "x");

  private record Sample(long line, double[] values) {}

  public static ProfileFile read(Path file, Model model) {
    List<String> names = model.system().names();
    try (TableReader table = CompartmentColumns.open(file, ABSCISSAE, names)) {
      CompartmentColumns columns = new CompartmentColumns(table, ABSCISSAE, names, names.size());
      if (table.size() * (names.size() + 1) > MOST_NUMBERS) {
        throw InputException.pastLimit(
            file + ": the profile is past the limit of 10,000,000 numbers: keep every tenth row");
      }
      TableReader.Row first = table.next();
      BigDecimal origin = first == null ? BigDecimal.ZERO : columns.position(first);
      List<Sample> rows = new ArrayList<>();
      for (TableReader.Row row = first; row != null; row = table.next()) {
        rows.add(new Sample(row.line(), columns.values(row, origin)));
      }
      if (rows.size() < FEWEST_ROWS) {
        throw new InputException(
            file
                + ": a profile needs at least "
                + FEWEST_ROWS
                + " rows of samples, and this has "
                + rows.size());
      }
      rows.sort(Comparator.comparingDouble(row -> row.values()[0]));
      if (rows.get(0).values()[0] == rows.get(rows.size() - 1).values()[0]) {
        throw table.error("every row has the same " + Words.quote(columns.abscissa()));
      }
      double[][] all = new double[names.size() + 1][];
      Arrays.setAll(all, k -> rows.stream().mapToDouble(row -> row.values()[k]).toArray());
      ProfileFile profile =
          new ProfileFile(
              file,
              columns.abscissa(),
              origin,
              all[0],
              Arrays.copyOfRange(all, 1, all.length),
              rows.stream().mapToLong(Sample::line).toArray(),
              columns.account());
      profile.requireOneCurve();
      return profile;
    }
  }

  /**
   * Snapshots in blocks repeat most abscissae, with other values. Elements repeat only their ends.
   */
  private void requireOneCurve() {
    boolean[] differs = new boolean[x.length];
    int repeats = 0;
    for (double[] column : columns) {
      double size = Arrays.stream(column).map(Math::abs).max().orElseThrow();
      for (int j = 1; j < x.length; j++) {
        differs[j] |= x[j] == x[j - 1] && Math.abs(column[j] - column[j - 1]) > 1e-2 * size;
      }
    }
    int clash = 0;
    for (int j = x.length - 1; j > 0; j--) {
      repeats += x[j] == x[j - 1] ? 1 : 0;
      clash = differs[j] ? j : clash;
    }
    if (clash > 0 && 4 * repeats > x.length) {
      throw new InputException(
          path
              + ", line "
              + lines[clash]
              + ": this has the "
              + Words.quote(abscissa)
              + " of line "
              + lines[clash - 1]
              + " with other values, so the table seems to hold several times. Keep the rows of one time");
    }
  }
}
