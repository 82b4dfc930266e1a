package org.wavecert.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of a table's first lines, in each way that it could be split. */
final class HeadLine {
  /** Words before the names, as in "# columns: x S I" or Tecplot's "VARIABLES = ". */
  private static final Pattern LEAD =
      Pattern.compile("(?i)^\\s*+(?:columns?|cols|fields|header|variables|units?)\\s*+[:=]");

  /** A comma that is not among a name's arguments, as in S(x,t). */
  private static final Pattern OUTER_COMMA = Pattern.compile(",(?![^()]{0,40}+\\))");

  private static final Pattern WORD =
      Pattern.compile(
          "of|for|the|with|and|over|is|are|at|by|from|to|vs\\.?|versus|against|fixed|held|varied");

  /**
   * The line taken for a header.
   *
   * @param known the columns that the reader has a use for
   * @param prose whether it reads as a remark that happens to hold such names
   */
  record Reading(
      HeadLine line, CsvRecords split, List<String> cells, List<Integer> known, boolean prose) {}

  private final long number;
  private final String raw;
  private final String text;
  private final boolean comment;
  private final Predicate<String> known;
  private final Map<CsvRecords, List<String>> splits = new HashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  HeadLine(long number, String raw, Predicate<String> known) {
    this.number = number;
    this.raw = raw;
    this.known = known;
    Optional<String> remark = CsvRecords.comment(raw);
    comment = remark.isPresent();
    text = LEAD.matcher(remark.orElse(raw)).replaceFirst("");
  }

  long number() {
    return number;
  }

  /** Of the last line, where a quoted cell holds line breaks. */
  long end() {
    return number + text.chars().filter(c -> c == '\n').count();
  }

  String raw() {
    return raw;
  }

  boolean isComment() {
    return comment;
  }

  boolean isBlank() {
    return text.chars().allMatch(c -> " \t,;|\"".indexOf(c) >= 0);
  }

  /** As Markdown and SQL draw one under a header. */
  boolean isRule() {
    return (text.contains("--") || text.contains("=="))
        && text.chars().allMatch(c -> " \t,;|-=+:".indexOf(c) >= 0);
  }

  List<String> cells(CsvRecords split) {
    return splits.computeIfAbsent(split, s -> s.split(text).orElse(List.of()));
  }

  List<Reading> readings() {
    if (readings.isEmpty()) {
      for (CsvRecords split : CsvRecords.ALL) {
        add(split, split.isBlank() ? Heading.joined(cells(split)) : cells(split), split.isBlank());
        if (split.separator() == ',' && text.contains("(") && !text.contains("\"")) {
          add(split, OUTER_COMMA.splitAsStream(text).map(String::strip).toList(), false);
        }
      }
      CsvRecords blank = CsvRecords.ALL.get(CsvRecords.ALL.size() - 1);
      // In aligned columns a name may hold single spaces.
      add(blank, List.of(text.strip().split(" {2,}", -1)), false);
      if (comment && raw.strip().matches("#\\s.*")) {
        // The sign may itself be the name of a column of row numbers.
        add(blank, Heading.joined(blank.split(raw).orElse(List.of())), true);
      }
    }
    return readings;
  }

  private void add(CsvRecords split, List<String> all, boolean words) {
    List<String> cells = new ArrayList<>(all.subList(0, CsvRecords.filled(all)));
    if (!cells.isEmpty() && raw.startsWith("\"")) {
      // A spreadsheet quotes the comment sign with the first name.
      cells.set(0, CsvRecords.comment(cells.get(0)).orElse(cells.get(0)).strip());
    }
    List<Integer> columns =
        IntStream.range(0, cells.size()).filter(k -> known.test(cells.get(k))).boxed().toList();
    boolean prose = cells.stream().anyMatch(cell -> !known.test(cell) && isProse(cell, words));
    readings.add(new Reading(this, split, List.copyOf(cells), columns, prose));
  }

  private boolean isProse(String cell, boolean word) {
    String bare = Heading.bare(cell);
    return bare.contains(":")
        || bare.contains("=")
        || Notation.isNumber(bare)
        || (word
            ? WORD.matcher(bare).matches() || bare.contains(",") || bare.contains(";")
            : known.test(bare.substring(bare.lastIndexOf(' ') + 1)));
  }
}
