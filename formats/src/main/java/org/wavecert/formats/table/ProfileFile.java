package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.theories.form.Forms;

/**
 * Somebody's samples of a front, in increasing order of the file's abscissa.
 *
 * @param abscissa the heading of its column
 * @param origin the abscissa of the first row. It is taken off {@code x} exactly, since any shift
 *     will do and a large one would cost digits.
 * @param columns by compartment, for those that the file has
 * @param results the headings of other columns that are named after a quantity
 * @param lines where each sample stands in the file
 * @param notes on how the file was read
 */
public record ProfileFile(
    Path path,
    String abscissa,
    BigDecimal origin,
    double[] x,
    Map<String, double[]> columns,
    List<String> results,
    long[] lines,
    List<String> notes) {
  private static final int MOST_NUMBERS = 10_000_000;
  private static final int FEWEST_ROWS = 3;
  private static final List<String> ABSCISSAE = List.of("xi", "x");

  private record Sample(long line, double[] values) {}

  /** A compartment that acts on nothing may be left out, since a tube may leave it out too. */
  public static ProfileFile read(Path file, ModelFile model) {
    List<String> names = Forms.withRemoved(model.model()).names();
    List<String> required = Forms.general(model.model()).orElse(model.model()).system().names();
    try (TableReader table = CompartmentColumns.open(file, ABSCISSAE, names)) {
      CompartmentColumns columns =
          new CompartmentColumns(table, ABSCISSAE, names, required, model.units());
      if (table.size() * (columns.given().size() + 1) > MOST_NUMBERS) {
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
      Map<String, double[]> given = new LinkedHashMap<>();
      columns.given().forEach(name -> given.put(name, all[names.indexOf(name) + 1]));
      ProfileFile profile =
          new ProfileFile(
              file,
              columns.abscissa(),
              origin,
              all[0],
              given,
              columns.others().stream()
                  .filter(cell -> ResultNames.isQuantity(Heading.name(cell), names))
                  .toList(),
              rows.stream().mapToLong(Sample::line).toArray(),
              columns.account(false));
      profile.requireOneCurve();
      return profile;
    }
  }

  /** The columns of these compartments, which must all be there. */
  public double[][] columns(List<String> names) {
    double[][] wanted = new double[names.size()][];
    for (int k = 0; k < wanted.length; k++) {
      double[] column = columns.get(names.get(k));
      if (column == null) {
        throw new InputException(
            path
                + ": there is no column "
                + Words.quote(names.get(k))
                + ": the profile needs each of the tube's "
                + Words.list(names));
      }
      wanted[k] = column;
    }
    return wanted;
  }

  /** The columns that say something of the wave, and are none of these compartments. */
  public List<String> besides(List<String> names) {
    return Stream.concat(
            columns.keySet().stream().filter(name -> !names.contains(name)), results.stream())
        .toList();
  }

  /**
   * Snapshots in blocks repeat most abscissae, with other values. Elements repeat only their ends.
   */
  private void requireOneCurve() {
    boolean[] differs = new boolean[x.length];
    int repeats = 0;
    for (double[] column : columns.values()) {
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
