package org.wavecert.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavecert.formats.InputException;
import org.wavecert.formats.table.HeadLine.Reading;

/** Finds a table's header: the last line before the data that fits the data's columns. */
final class HeaderSearch {
  private static final int SAMPLE = 20;
  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4}");

  private final List<HeadLine> lines;

  /** From a table's first lines, of which none is blank or a rule. */
  HeaderSearch(List<HeadLine> lines) {
    this.lines = lines;
  }

  TableLayout find() {
    List<Reading> named = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      HeadLine line = lines.get(k);
      if (!line.isComment()) {
        List<HeadLine> rows = rows(k);
        if (named.stream()
            .flatMap(reading -> layouts(reading, rows))
            .anyMatch(
                layout ->
                    layout.holdsData(line)
                        && layout.units(line).isEmpty()
                        && !isPreamble(layout))) {
          return before(k, rows);
        }
      }
      line.readings().stream().filter(HeaderSearch::mayBeHeader).forEach(named::add);
    }
    return unfitted(named);
  }

  private static boolean mayBeHeader(Reading reading) {
    return !reading.known().isEmpty()
        && !(reading.prose() && (reading.line().isComment() || reading.split().isBlank()));
  }

  /** Pairs such as "parameter,beta" and "steps,10" may stand above a table that names more. */
  private boolean isPreamble(TableLayout layout) {
    return layout.known().equals(List.of(1))
        && layout.header().size() == 2
        && lines.stream()
            .filter(line -> line.number() > layout.line().number() && !line.isComment())
            .limit(100)
            .flatMap(line -> line.readings().stream())
            .anyMatch(reading -> reading.known().size() > 1 && !reading.prose());
  }

  private List<HeadLine> rows(int from) {
    return lines.subList(from, lines.size()).stream()
        .filter(line -> !line.isComment())
        .limit(SAMPLE)
        .toList();
  }

  private static Stream<TableLayout> layouts(Reading reading, List<HeadLine> rows) {
    // Under semicolons a comma is a decimal mark, even in a row that is short.
    boolean semicolons =
        reading.split().separator() == ';'
            && reading.cells().size() > 1
            && (rows.stream().anyMatch(row -> row.raw().contains(";"))
                || rows.stream().noneMatch(row -> row.raw().contains(".")));
    return CsvRecords.ALL.stream()
        .filter(split -> !(semicolons && split.separator() == ','))
        .flatMap(
            split -> {
              TableLayout named = new TableLayout(reading, split, true, rows);
              TableLayout plain = new TableLayout(reading, split, false, rows);
              return !rows.isEmpty() && named.hasRowNames()
                  ? Stream.of(plain, named)
                  : Stream.of(plain);
            });
  }

  /** Of equals, the first is taken. */
  private static Optional<TableLayout> best(Stream<TableLayout> layouts) {
    return layouts.max(
        Comparator.<TableLayout>comparingInt(layout -> layout.known().size())
            .thenComparingLong(layout -> layout.rows().stream().filter(layout::holdsData).count())
            .thenComparing(layout -> !layout.reading().prose())
            .thenComparing(
                layout ->
                    layout.split().equals(layout.reading().split()) && layout.header().size() > 1));
  }

  /** Among the lines above the first row of data. */
  private TableLayout before(int data, List<HeadLine> rows) {
    List<TableLayout> fitting = new ArrayList<>();
    for (HeadLine line : lines.subList(0, data)) {
      best(line.readings().stream()
              .filter(
                  reading ->
                      mayBeHeader(reading) || (reading.known().isEmpty() && !reading.prose()))
              .flatMap(reading -> layouts(reading, rows))
              .filter(layout -> isFor(layout, rows.get(0))))
          .ifPresent(fitting::add);
    }
    TableLayout header = fitting.get(0);
    for (TableLayout later : fitting.subList(1, fitting.size())) {
      if (replaces(later, header)) {
        header = later;
      }
    }
    return header;
  }

  /** Whether the row fits, and is not just one long cell that another separator would split. */
  private static boolean isFor(TableLayout layout, HeadLine row) {
    return layout.known().isEmpty()
        ? layout.fits(row) && row.cells(layout.split()).stream().anyMatch(Notation::isNumber)
        : layout.holdsData(row);
  }

  private static boolean replaces(TableLayout later, TableLayout header) {
    if (header.known().isEmpty()) {
      return true;
    }
    if (header.units(later.line()).isPresent() && later.known().size() < header.known().size()) {
      return false;
    }
    if (!header.line().isComment() && later.line().isComment() && !header.reading().prose()) {
      boolean more = later.known().size() > header.known().size();
      if (!more && header.isContradictedBy(later.reading())) {
        throw new InputException(
            "line "
                + header.line().number()
                + " and the comment on line "
                + later.line().number()
                + " could each be the header: delete one");
      }
      return more;
    }
    if (!later.known().isEmpty()) {
      return true;
    }
    // A line that names nothing is a bad row or a remark, unless it too looks like a header.
    boolean remark =
        later.line().isComment()
            && (later.reading().split().isBlank()
                || later.header().size() == 1
                || later.header().stream().anyMatch(cell -> cell.split(" ", -1).length > 2))
            && LONG_WORD.matcher(later.line().raw()).find();
    return header.line().isComment() && !remark;
  }

  /** With no row that fits, the errors speak of the line that is most like a header. */
  private TableLayout unfitted(List<Reading> named) {
    Reading reading =
        named.stream()
            .max(
                Comparator.<Reading, Boolean>comparing(r -> !r.line().isComment() && !r.prose())
                    .thenComparingInt(r -> r.known().size())
                    .thenComparingLong(r -> r.line().number()))
            .orElseGet(
                () ->
                    rows(0).stream().findFirst().orElse(lines.get(0)).readings().stream()
                        .max(Comparator.comparingInt(r -> r.cells().size()))
                        .orElseThrow());
    boolean single = reading.cells().size() == 1;
    return new TableLayout(
        reading,
        single ? CsvRecords.ALL.get(0) : reading.split(),
        false,
        rows(lines.indexOf(reading.line()) + 1));
  }
}
