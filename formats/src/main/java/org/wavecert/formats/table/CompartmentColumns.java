package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;

/** The columns of a table along x: the abscissa, and one for each compartment. */
final class CompartmentColumns {
  private static final Set<String> TIMES = Set.of("t", "time");

  private final TableReader table;
  private final List<String> names;
  private final List<String> abscissae;

  /** Of the abscissa, then of each compartment; −1 for an optional one that is missing. */
  private final List<Integer> places = new ArrayList<>();

  private final String abscissa;
  private final int time;
  private TableReader.@Nullable Row last;
  private boolean changes;
  private boolean repeats;

  /** Opens a table whose abscissa has one of these names. */
  static TableReader open(Path file, List<String> abscissae, List<String> names) {
    Set<String> known = new HashSet<>(abscissae);
    names.forEach(name -> known.add(key(name)));
    return TableReader.open(file, cell -> known.contains(key(cell)));
  }

  /** Only the {@code required} names must be there. Of the abscissae the first found counts. */
  CompartmentColumns(
      TableReader table,
      List<String> abscissae,
      List<String> names,
      List<String> required,
      Units units) {
    table.requireUnits(units);
    this.table = table;
    this.names = names;
    this.abscissae = abscissae;
    for (String name : names) {
      // Case counts only where two names differ in nothing else.
      List<Integer> found = find(cell -> Heading.name(cell).equals(name));
      if (found.isEmpty()) {
        found =
            find(
                cell ->
                    key(cell).equals(key(name))
                        && !names.contains(Heading.name(cell))
                        && !abscissae.contains(Heading.name(cell)));
      }
      places.add(single(found, name, required.contains(name), required));
    }
    abscissa =
        abscissae.stream()
            .filter(name -> !find(cell -> key(cell).equals(name)).isEmpty())
            .findFirst()
            .orElse(abscissae.get(0));
    places.add(0, single(find(cell -> key(cell).equals(abscissa)), abscissa, true, required));
    time = find(cell -> TIMES.contains(key(cell))).stream().findFirst().orElse(-1);
  }

  /** Without its case, its underscores, or a unit. */
  private static String key(String cell) {
    return Normalizer.normalize(Heading.name(cell), Normalizer.Form.NFKC)
        .replace("_", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Among the columns that are not yet taken. */
  private List<Integer> find(Predicate<String> matches) {
    List<Integer> found = Lists.tabulate(table.header().size(), k -> k);
    found.removeIf(k -> places.contains(k) || !matches.test(table.header().get(k)));
    return found;
  }

  private int single(List<Integer> found, String name, boolean needed, List<String> required) {
    if (found.size() > 1) {
      List<String> cells = Lists.map(found, table.header()::get);
      throw table.error(
          "there is more than one column "
              + Words.quote(name)
              + (Set.copyOf(cells).size() == 1
                  ? ": a duplicate must go"
                  : ": "
                      + Words.list(cells)
                      + ". Keep one; if they are several times, choose one"));
    }
    if (found.isEmpty() && needed) {
      throw table.error(
          "there is no column "
              + Words.quote(name)
              + ": the header must name "
              + String.join(" or ", abscissae)
              + ", and each of "
              + Words.list(required)
              + ", and it has "
              + Words.list(table.header()));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** As the header has it. */
  String abscissa() {
    return table.header().get(places.get(0));
  }

  BigDecimal position(TableReader.Row row) {
    return row.decimal(places.get(0));
  }

  /** The abscissa less the origin, then each compartment. Rows must come in the file's order. */
  double[] values(TableReader.Row row, BigDecimal origin) {
    requireOneTime(row);
    double[] values = new double[places.size()];
    for (int k = 0; k < values.length; k++) {
      BigDecimal value = places.get(k) < 0 ? BigDecimal.ZERO : row.decimal(places.get(k));
      values[k] = (k == 0 ? value.subtract(origin) : value).doubleValue();
      if (Math.abs(values[k]) > 1e150) {
        throw row.error(
            "column "
                + Words.quote(table.header().get(places.get(k)))
                + " is too large for floating point, past 1e150: did the solver blow up?");
      }
    }
    return values;
  }

  private void requireOneTime(TableReader.Row row) {
    if (time < 0 || row.lacks(time)) {
      return;
    }
    TableReader.Row before = last;
    last = row;
    if (before == null) {
      return;
    }
    boolean same = row.cell(time).equals(before.cell(time)) || equalTimes(row, before);
    changes |= !same;
    repeats |= same;
    // A record at one place, with a ξ for each time, is a profile too.
    if (changes
        && (repeats || !abscissa.equals("xi") || position(row).compareTo(position(before)) == 0)) {
      throw row.error(
          "the table holds several times: its column "
              + Words.quote(table.header().get(time))
              + " changes"
              + (same
                  ? ""
                  : " from "
                      + Words.shorten(before.cell(time))
                      + " to "
                      + Words.shorten(row.cell(time)))
              + ". Keep the rows of one time");
    }
  }

  private boolean equalTimes(TableReader.Row a, TableReader.Row b) {
    return Notation.isNumber(a.cell(time))
        && Notation.isNumber(b.cell(time))
        && a.decimal(time).compareTo(b.decimal(time)) == 0;
  }

  /** The compartments that have a column. */
  List<String> given() {
    return names.stream().filter(name -> places.get(names.indexOf(name) + 1) >= 0).toList();
  }

  /** The headings of the columns that are not read. */
  List<String> others() {
    return Lists.map(find(cell -> true), table.header()::get);
  }

  /** What was understood. With {@code zeros}, a compartment without a column counts as 0. */
  List<String> account(boolean zeros) {
    List<String> used = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int k = 0; k < places.size(); k++) {
      String name = k == 0 ? abscissa : names.get(k - 1);
      if (places.get(k) < 0) {
        missing.add(name);
      } else {
        used.add(table.shown(places.get(k), name));
      }
    }
    Map<String, List<String>> uses = new LinkedHashMap<>();
    uses.put("read", used);
    uses.put("ignored, and not used", others());
    uses.put("missing, and taken as 0", zeros ? missing : List.of());
    return table.account(uses);
  }
}
