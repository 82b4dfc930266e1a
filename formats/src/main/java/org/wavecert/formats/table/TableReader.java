package org.wavecert.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Sha256;
import org.wavecert.formats.TextFiles;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;

/**
 * Streams a table as people save it. Opening reads it through once, to count the rows and to learn
 * how it writes its numbers.
 */
public final class TableReader implements AutoCloseable {
  private static final int HEAD_LINES = 1000;
  private static final int HEAD_CHARACTERS = 1 << 21;
  private static final int LINES_OF_A_CELL = 20;
  private static final int MOST_UNITS = 1000;
  private static final Pattern OPENS = Pattern.compile("(?:^|[,;| \\t])\"");

  private static final Pattern SUMMARY = Pattern.compile("(?i)(?:totals?|sum|mean|average):?");

  private final Path file;
  private final Rereadable source;
  private final Predicate<String> known;
  private final TableLayout layout;
  private final List<String> header;
  private final Notation notation;
  private final List<String> notes = new ArrayList<>();

  /** The last line of the header and its units. */
  private long skip;

  private List<String> units = List.of();

  /** Where the units have columns of their own: each cell by its column, with its first row. */
  private final Map<Map.Entry<Integer, String>, Row> unitCells = new LinkedHashMap<>();

  private long size;
  private long commented;
  private long firstCommented;
  private long firstUnreadable;
  private boolean ascii = true;
  private boolean surveyed;

  /** Whether rows such as "#1,2,3" are data, since the table has no others. */
  private boolean labelled;

  private TableLines lines;

  /** A row with some content. Rows may be read by other threads than the reader's. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    public long line() {
      return line;
    }

    /** Empty where the row is short. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether the cell is blank, or is NaN, NA or the like. */
    public boolean lacks(int column) {
      return Notation.isNoValue(cell(column));
    }

    /** The cell's exact value. The error names the line and the column. */
    public TableNumber number(int column) {
      int count = CsvRecords.filled(cells);
      boolean surplus = count > header.size() && !cells.get(header.size()).startsWith("#");
      if (surplus
          || (layout.split().isBlank() && (column >= cells.size() || !mayEndAt(cells.size())))) {
        throw error(
            "the row has "
                + count
                + (count == 1 ? " cell" : " cells")
                + ", but the header has "
                + header.size()
                + switch (layout.split().separator()) {
                  case ',' -> "; with decimal commas, separate the columns by semicolons";
                  case ' ' -> "; between spaces no cell may be blank, or hold a space";
                  default -> "";
                });
      }
      try {
        return notation.read(cell(column));
      } catch (InputException e) {
        throw e.at(file + ", line " + line + ": column " + Words.quote(header.get(column)));
      }
    }

    public BigDecimal decimal(int column) {
      return number(column).decimal();
    }

    public InputException error(String problem) {
      return new InputException(file + ", line " + line + ": " + problem);
    }
  }

  /** {@code known} accepts the header cells whose columns the caller will read as numbers. */
  public static TableReader open(Path file, Predicate<String> known) {
    try {
      Rereadable source = Rereadable.of(file);
      try {
        return new TableReader(file, source, known);
      } catch (IOException | InputException e) {
        source.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  private TableReader(Path file, Rereadable source, Predicate<String> known) throws IOException {
    this.file = file;
    this.source = source;
    this.known = known;
    List<HeadLine> head = head(file, source, known);
    try {
      layout = new HeaderSearch(head.stream().filter(line -> !line.isRule()).toList()).find();
    } catch (InputException e) {
      throw e.at(file.toString());
    }
    for (HeadLine line : head.subList(0, head.indexOf(layout.line()))) {
      if (layout.isRow(line)) {
        throw new InputException(
            file
                + ", line "
                + line.number()
                + ": this row stands above the header on line "
                + layout.line().number()
                + ", and would be skipped: move it below, or start it with #");
      }
    }
    header = layout.header();
    notation = new Notation(header.size() > 1 ? layout.split().separator() : ' ');
    skip = layout.line().end();
    passUnits(head.subList(head.indexOf(layout.line()) + 1, head.size()));
    labelled = layout.rows().isEmpty() && !layout.line().isComment() && !layout.known().contains(0);
    lines = new TableLines(TextFiles.open(source.path()));
    try {
      survey();
    } finally {
      lines.close();
    }
    lines = new TableLines(TextFiles.open(source.path()));
  }

  private static List<HeadLine> head(Path file, Rereadable source, Predicate<String> known)
      throws IOException {
    List<String> texts = new ArrayList<>();
    TableLines first = new TableLines(TextFiles.open(source.path()));
    try (first) {
      int length = 0;
      while (texts.size() < HEAD_LINES && length < HEAD_CHARACTERS) {
        String text = first.next();
        if (text == null) {
          break;
        }
        texts.add(text);
        length += text.length();
      }
    } catch (InputException e) {
      throw e.at(file + ", line " + first.start());
    }
    TextFiles.requireText(String.join("", texts), file.toString(), "table");
    List<HeadLine> head = new ArrayList<>();
    for (int from = 0; from < texts.size(); ) {
      int to = endOfRow(texts, from);
      head.add(new HeadLine(from + 1, String.join("\n", texts.subList(from, to)), known));
      from = to;
    }
    head.removeIf(HeadLine::isBlank);
    if (head.stream().allMatch(HeadLine::isRule)) {
      throw new InputException(file + ": the table is empty");
    }
    return head;
  }

  /** The separator is not yet known, so an odd quotation mark is paired with the next odd one. */
  private static int endOfRow(List<String> texts, int from) {
    Predicate<String> odd = text -> text.chars().filter(c -> c == '"').count() % 2 == 1;
    String text = texts.get(from);
    boolean open =
        odd.test(text) && OPENS.matcher(text).find() && CsvRecords.comment(text).isEmpty();
    return IntStream.range(from + 1, Math.min(texts.size(), open ? from + LINES_OF_A_CELL : 0))
            .filter(k -> odd.test(texts.get(k)))
            .findFirst()
            .orElse(from)
        + 1;
  }

  private void passUnits(List<HeadLine> below) {
    for (HeadLine line : below) {
      Optional<List<String>> found = units.isEmpty() ? layout.units(line) : Optional.empty();
      if (found.isEmpty() && !line.isRule()) {
        break;
      }
      skip = line.end();
      if (found.isPresent()) {
        units = found.get();
        notes.add("Line " + line.number() + " was taken for units, which are not converted.");
      }
    }
  }

  /** Refuses a column that is used, if its numbers are not in these units. */
  void requireUnits(Units model) {
    UnitAgreement agreement = new UnitAgreement(model);
    for (int k : layout.reading().known()) {
      String cell = layout.reading().cells().get(k);
      String unit = Heading.unit(cell) + (k < units.size() ? " " + units.get(k) : "");
      Optional<String> objection = agreement.objection(Heading.bare(cell), unit);
      if (objection.isPresent()) {
        throw error(objection.get());
      }
    }
    unitCells.forEach(
        (cell, row) -> {
          Optional<String> objection =
              agreement.objection(header.get(cell.getKey()), cell.getValue());
          if (objection.isPresent()) {
            throw row.error(objection.get());
          }
        });
  }

  /** As "unit", "time unit" or "tau_units" does, where tau is used. */
  private boolean namesUnits(String heading) {
    String rest = heading.replaceFirst("(?i)^units?(?:[ _.]+|$)|[ _.]*units?$", "");
    return !rest.equals(heading) && (rest.matches("(?i)|time|length") || known.test(rest));
  }

  private void survey() throws IOException {
    List<Integer> used = layout.known();
    List<Integer> ofUnits =
        IntStream.range(0, header.size())
            .filter(k -> !used.contains(k) && namesUnits(header.get(k)))
            .boxed()
            .toList();
    long summary = 0;
    for (Row row = next(); row != null; row = next()) {
      size++;
      summary = summary == 0 && SUMMARY.matcher(row.cell(0)).matches() ? row.line() : summary;
      for (int column : used) {
        notation.observe(row.cell(column));
      }
      for (int column : ofUnits) {
        if (unitCells.size() < MOST_UNITS) {
          unitCells.putIfAbsent(Map.entry(column, row.cell(column)), row);
        }
      }
    }
    surveyed = true;
    notation.note().ifPresent(notes::add);
    if (commented > 0) {
      notes.add(
          commented == 1
              ? "Line " + firstCommented + " is commented out, and was skipped."
              : commented
                  + " rows are commented out, from line "
                  + firstCommented
                  + " on, and were skipped.");
    }
    if (summary > 0) {
      notes.add("Line " + summary + " looks like a summary of other rows, and was read as data.");
    }
    if (!ascii) {
      TextFiles.codePage(source.path())
          .ifPresent(
              name ->
                  notes.add(
                      "The file's encoding was guessed to be "
                          + name
                          + ". If a letter comes out wrong, save it as UTF-8 with a BOM."));
    }
    if (firstUnreadable > 0) {
      notes.add(
          "Line "
              + firstUnreadable
              + " is the first with bytes that are not text in the file's encoding. They were read as \uFFFD: save the table as UTF-8.");
    }
  }

  /**
   * Between spaces a missing cell shifts those after it. That does no harm if the last columns are
   * text, and is found out if they are read.
   */
  private boolean mayEndAt(int count) {
    for (int column = count; column < header.size(); column++) {
      int k = column;
      boolean text =
          layout.rows().stream()
              .map(row -> row.cells(layout.split()))
              .anyMatch(cells -> cells.size() == header.size() && !Notation.isNumber(cells.get(k)));
      if (!text && !layout.known().contains(k)) {
        return false;
      }
    }
    return true;
  }

  public List<String> header() {
    return header;
  }

  /** The number of rows. */
  public long size() {
    return size;
  }

  /**
   * Says what was understood.
   *
   * @param uses what became of the columns, as "set" and their names
   */
  List<String> account(Map<String, List<String>> uses) {
    StringJoiner sentence =
        new StringJoiner("; ", "The header is line " + layout.line().number() + ". Columns ", ".");
    uses.forEach(
        (use, names) -> {
          List<String> shown = names.stream().filter(name -> !name.isEmpty()).toList();
          if (!shown.isEmpty()) {
            sentence.add(use + ": " + Words.list(shown));
          }
        });
    return Stream.concat(Stream.of(sentence.toString()), notes.stream()).toList();
  }

  /** A column's heading, with its meaning if that is spelled otherwise. */
  String shown(int column, String meaning) {
    return header.get(column) + (header.get(column).equals(meaning) ? "" : " as " + meaning);
  }

  /** A problem with the header, at its line. */
  public InputException error(String problem) {
    return new InputException(file + ", line " + layout.line().number() + ": " + problem);
  }

  /** Starts again at the first row. */
  public void rewind() {
    try {
      lines.close();
      lines = new TableLines(TextFiles.open(source.path()));
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** The SHA-256 hash of the table's bytes. */
  public String hash() {
    try {
      return Sha256.of(source.path());
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** The next row that is not blank, a comment or the header again; null at the end. */
  public @Nullable Row next() {
    try {
      for (String text = lines.next(); text != null; text = lines.next()) {
        ascii = ascii && (surveyed || text.chars().allMatch(c -> c < 128));
        if (firstUnreadable == 0 && text.indexOf('\uFFFD') >= 0) {
          firstUnreadable = lines.start();
        }
        if (lines.start() <= skip || isComment(text)) {
          continue;
        }
        List<String> cells = cells(text);
        List<String> filled = cells.subList(0, CsvRecords.filled(cells));
        if (!filled.isEmpty()
            && !text.equals(layout.line().raw())
            && !filled.equals(layout.reading().cells())
            && !cells.equals(units)
            && !(filled.get(0).startsWith("# ") || filled.get(0).startsWith("% "))) {
          return new Row(lines.start(), cells);
        }
      }
      return null;
    } catch (InputException e) {
      throw e.at(file + ", line " + lines.start());
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  private List<String> cells(String first) throws IOException {
    Optional<List<String>> cells = layout.split().split(first);
    StringBuilder text = new StringBuilder(cells.isEmpty() ? first : "");
    while (cells.isEmpty()) {
      String more = lines.more();
      if (more == null) {
        throw new InputException("a quotation mark is never closed");
      }
      text.append('\n').append(more);
      // A doubled mark closes nothing.
      if (more.replace("\"\"", "").indexOf('"') >= 0) {
        cells = layout.split().split(text.toString());
      }
    }
    return cells.get();
  }

  private boolean isComment(String text) {
    if (CsvRecords.comment(text).isEmpty() || (labelled && text.matches("#\\d.*"))) {
      return false;
    }
    if (!surveyed) {
      HeadLine comment = new HeadLine(lines.start(), text, known);
      if (layout.holdsData(comment) && commented++ == 0) {
        firstCommented = comment.number();
      }
      if (size > 0 && comment.readings().stream().anyMatch(layout::isContradictedBy)) {
        throw new InputException(
            "this comment looks like the header of a second table, with other columns than line "
                + layout.line().number()
                + ": give each table a file of its own, or delete the comment");
      }
    }
    return true;
  }

  @Override
  public void close() {
    try (source) {
      lines.close();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }
}
