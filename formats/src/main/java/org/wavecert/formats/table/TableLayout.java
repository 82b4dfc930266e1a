package org.wavecert.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.UnitNames;
import org.wavecert.formats.table.HeadLine.Reading;

/**
 * A header, and how the rows under it are split.
 *
 * @param rowNames whether each row starts with a cell that the header leaves out, as R writes it
 * @param rows the first few under the header, without comments and units
 */
record TableLayout(Reading reading, CsvRecords split, boolean rowNames, List<HeadLine> rows) {
  /** With a blank name for the row names. */
  List<String> header() {
    return rowNames
        ? Stream.concat(Stream.of(""), reading.cells().stream()).toList()
        : reading.cells();
  }

  List<Integer> known() {
    return Lists.map(reading.known(), k -> rowNames ? k + 1 : k);
  }

  HeadLine line() {
    return reading.line();
  }

  /** Whether the row has a cell for each column, and a number in one that is used. */
  boolean holdsData(HeadLine row) {
    List<String> cells = row.cells(split);
    return fits(row)
        && known().stream().anyMatch(k -> k < cells.size() && Notation.isNumber(cells.get(k)));
  }

  /** Whether the line is surely a row, and no title: each column that is used has a number. */
  boolean isRow(HeadLine line) {
    List<String> cells = line.cells(split);
    return !line.isComment()
        && holdsData(line)
        && known().stream().allMatch(k -> k < cells.size() && Notation.isNumber(cells.get(k)));
  }

  boolean fits(HeadLine row) {
    List<String> cells = row.cells(split);
    int width = reading.cells().size() + (rowNames ? 1 : 0);
    // Under a header that is surely one, a row may leave out its last cells.
    boolean sure = !line().isComment() && reading.split().equals(split) && !split.isBlank();
    return (CsvRecords.filled(cells) <= width
            || (cells.size() > width && cells.get(width).startsWith("#")))
        && (cells.size() >= width || (sure && !rowNames && cells.size() > 1));
  }

  /** A surplus first cell could as well be half of a decimal, so it must look like R's. */
  boolean hasRowNames() {
    boolean spaced = split.isBlank() || split.separator() == '\t';
    boolean quoted = line().raw().startsWith("\"");
    boolean counted = spaced && rows.size() > 1;
    boolean text = spaced && reading.known().contains(0);
    String first = rows.get(0).cells(split).stream().findFirst().orElse("");
    for (int k = 0; k < rows.size(); k++) {
      List<String> cells = rows.get(k).cells(split);
      if (cells.size() != reading.cells().size() + 1) {
        return false;
      }
      quoted &= rows.get(k).raw().startsWith("\"");
      counted &= cells.get(0).equals(String.valueOf(first.equals("0") ? k : k + 1));
      text &= !Notation.isNumber(cells.get(0));
    }
    return !line().isComment() && (quoted || counted || text);
  }

  /** The line's cells, if it gives the columns' units. */
  Optional<List<String>> units(HeadLine line) {
    for (CsvRecords way : List.of(split, reading.split())) {
      List<String> cells = line.cells(way);
      List<String> used =
          reading.known().stream().filter(k -> k < cells.size()).map(cells::get).toList();
      if (used.stream().allMatch(cell -> !isValue(cell))
          && (used.stream().anyMatch(Heading::isUnit)
              || (used.contains("-") && used.stream().allMatch(cell -> cell.matches("-?"))))
          && (!line.isComment() || cells.size() == reading.cells().size())) {
        return Optional.of(cells);
      }
    }
    return Optional.empty();
  }

  /** Brackets make a unit of most text, but not of a number other than 1. */
  private static boolean isValue(String cell) {
    String inner = cell.replaceAll("^[(\\[]+|[)\\]]+$", "");
    return !inner.equals("1") && Notation.isNumber(inner);
  }

  /** Whether a reading would do as well for a header, and gives a column another meaning. */
  boolean isContradictedBy(Reading other) {
    if (other.prose() || other.cells().size() != reading.cells().size()) {
      return false;
    }
    return other.known().size()
            >= Math.max(reading.known().size(), Math.min(2, other.cells().size()))
        && other.known().stream()
            .anyMatch(k -> differ(other.cells().get(k), reading.cells().get(k)));
  }

  private static boolean differ(String later, String heading) {
    List<UnitNames.Unit> units = UnitNames.in(Heading.unit(later));
    return !Heading.name(later).equalsIgnoreCase(Heading.name(heading))
        || !(units.isEmpty() || units.equals(UnitNames.in(Heading.unit(heading))));
  }
}
