package org.wavecert.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;

/**
 * Somebody's samples of a front, in increasing order of the file's abscissa.
 *
 * @param origin the abscissa of the first row. It is taken off {@code x} exactly, since any shift
 *     will do and a large one would cost digits.
 * @param columns one per susceptible, then per infected compartment
 * @param unused the columns of the file that name nothing
 */
public record ProfileFile(BigDecimal origin, double[] x, double[][] columns, List<String> unused) {
  private static final int MOST_NUMBERS = 10_000_000;
  private static final int FEWEST_ROWS = 3;
  private static final List<String> ABSCISSAE = List.of("xi", "ξ", "x");

  public static ProfileFile read(Path file, Model model) {
    List<String> names = model.system().names();
    Set<String> known = new HashSet<>(ABSCISSAE);
    names.forEach(name -> known.add(key(name)));
    try (CsvReader table = CsvReader.open(file, cell -> known.contains(key(cell)))) {
      List<Integer> columns = columns(table, names);
      CsvReader.Row first = table.next();
      BigDecimal origin = first == null ? BigDecimal.ZERO : first.decimal(columns.get(0));
      List<double[]> rows = new ArrayList<>();
      for (CsvReader.Row row = first; row != null; row = table.next()) {
        if ((rows.size() + 1L) * columns.size() > MOST_NUMBERS) {
          throw row.error(
              "the profile is past the limit of 10,000,000 numbers: keep every tenth row");
        }
        rows.add(values(row, columns, origin));
      }
      if (rows.size() < FEWEST_ROWS) {
        throw new InputException(
            file
                + ": a profile needs at least "
                + FEWEST_ROWS
                + " rows of samples, and this has "
                + rows.size());
      }
      rows.sort(Comparator.comparingDouble(row -> row[0]));
      if (rows.get(0)[0] == rows.get(rows.size() - 1)[0]) {
        throw table.error(
            "every row has the same " + Words.quote(table.header().get(columns.get(0))));
      }
      double[][] values = new double[names.size()][];
      Arrays.setAll(values, k -> rows.stream().mapToDouble(row -> row[k + 1]).toArray());
      List<String> unused = new ArrayList<>(table.header());
      unused.removeAll(Lists.map(columns, table.header()::get));
      unused.removeIf(
          name ->
              name.isEmpty()
                  || model.generalForm().removed().stream()
                      .anyMatch(c -> key(c.name()).equals(key(name))));
      return new ProfileFile(
          origin, rows.stream().mapToDouble(row -> row[0]).toArray(), values, unused);
    }
  }

  /** Without its case, its underscores and spaces, or a unit as in "x (km)". */
  private static String key(String name) {
    return name.replaceFirst("\\s*[(\\[][^\\d(\\[][^(\\[]*[)\\]]$", "")
        .replaceAll("[\\s_]", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The column of ξ, then of each compartment. An exact name goes before a near one. */
  private static List<Integer> columns(CsvReader table, List<String> names) {
    List<String> header = table.header();
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = find(header, name::equals);
      if (found.isEmpty()
          && names.stream().filter(other -> key(other).equals(key(name))).count() == 1) {
        found =
            find(
                header,
                cell -> key(cell).equals(key(name)) && !(cell.equals("x") || cell.equals("xi")));
      }
      columns.add(single(table, found, name, names));
    }
    List<Integer> found = List.of();
    for (int k = 0; k < ABSCISSAE.size() && found.isEmpty(); k++) {
      String abscissa = ABSCISSAE.get(k);
      found = find(header, cell -> key(cell).equals(abscissa));
      found.removeAll(columns);
    }
    columns.add(0, single(table, found, "xi", names));
    return columns;
  }

  private static List<Integer> find(List<String> header, Predicate<String> matches) {
    List<Integer> found = Lists.tabulate(header.size(), k -> k);
    found.removeIf(k -> !matches.test(header.get(k)));
    return found;
  }

  private static int single(CsvReader table, List<Integer> found, String name, List<String> names) {
    if (found.size() != 1) {
      throw table.error(
          (found.isEmpty() ? "there is no column " : "there is more than one column ")
              + Words.quote(name)
              + ": the header must name xi (or x) and each of "
              + Words.list(names)
              + ", and it has "
              + Words.list(table.header()));
    }
    return found.get(0);
  }

  private static double[] values(CsvReader.Row row, List<Integer> columns, BigDecimal origin) {
    double[] values = new double[columns.size()];
    for (int k = 0; k < values.length; k++) {
      BigDecimal value = row.decimal(columns.get(k));
      values[k] = (k == 0 ? value.subtract(origin) : value).doubleValue();
      if (Math.abs(values[k]) > 1e150) {
        throw row.error(
            "column "
                + (columns.get(k) + 1)
                + " holds a number past 1e150: did the solver blow up?");
      }
    }
    return values;
  }
}
