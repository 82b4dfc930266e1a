package org.wavecert.formats;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams a table as people save it: commas, semicolons, tabs or spaces, decimal commas, a BOM,
 * title rows, comments and blank rows. The first 64 KiB decide the dialect.
 */
public final class CsvReader implements AutoCloseable {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int HEADER_WITHIN = 100;

  /** 1,234 and 1.234 are each a thousand in some countries. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private record Dialect(char delimiter, int titleRows, List<String> header, int score) {}

  private final Path file;
  private final Reader in;
  private final CsvRecords records;
  private final List<String> header;
  private final long headerLine;
  private final char delimiter;

  /** Whether the first rows hold a number that can only have a decimal comma, or a point. */
  private boolean commaSeen;

  private boolean pointSeen;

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

    /** The cell's exact value. The error names the line and the column. */
    public BigDecimal decimal(int column) {
      for (int k = header.size(); k < cells.size(); k++) {
        if (!cells.get(k).isEmpty()) {
          throw error(
              "the row has "
                  + cells.size()
                  + " cells, but the header has "
                  + header.size()
                  + (delimiter == ','
                      ? "; with decimal commas, separate the columns by semicolons"
                      : ""));
        }
      }
      try {
        return number(cell(column));
      } catch (InputException e) {
        throw e.at(file + ", line " + line + ": column " + Words.quote(header.get(column)));
      }
    }

    public InputException error(String problem) {
      return new InputException(file + ", line " + line + ": " + problem);
    }
  }

  /**
   * The header is the row, among the first hundred, with the most cells that {@code known} accepts.
   */
  public static CsvReader open(Path file, Predicate<String> known) {
    try {
      InputStream bytes = new BufferedInputStream(stream(file), HEAD_BYTES);
      try {
        return new CsvReader(file, bytes, known);
      } catch (IOException | InputException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** The stream of {@link Files} seeks, which a pipe cannot. */
  private static InputStream stream(Path file) throws IOException {
    boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  private CsvReader(Path file, InputStream bytes, Predicate<String> known) throws IOException {
    this.file = file;
    bytes.mark(HEAD_BYTES);
    byte[] first = bytes.readNBytes(HEAD_BYTES);
    bytes.reset();
    Charset charset = TextFiles.charset(first, first.length < HEAD_BYTES);
    String head = TextFiles.withoutBom(new String(first, charset));
    TextFiles.requireText(head, file.toString(), "table");
    Dialect dialect = dialect(head, known);
    delimiter = dialect.delimiter();
    header = dialect.header();
    List<List<String>> sample = sample(head, delimiter);
    for (List<String> row :
        sample.subList(Math.min(dialect.titleRows() + 1, sample.size()), sample.size())) {
      for (int k = 0; k < Math.min(row.size(), header.size()); k++) {
        String cell = row.get(k);
        if (known.test(header.get(k))
            && Decimals.isNumber(cell.replace(',', '.'))
            && !GROUPED.matcher(cell).matches()) {
          commaSeen |= cell.contains(",");
          pointSeen |= cell.contains(".");
        }
      }
    }
    in = new InputStreamReader(bytes, charset);
    records = new CsvRecords(in, delimiter);
    for (int k = 0; k <= dialect.titleRows(); k++) {
      record();
    }
    headerLine = records.line();
  }

  private static Dialect dialect(String head, Predicate<String> known) throws IOException {
    Dialect best = new Dialect(';', 0, List.of(), -1);
    // Semicolons come first, so that a single column may hold decimal commas.
    for (char delimiter : new char[] {';', '\t', ',', '|', ' '}) {
      List<List<String>> rows = sample(head, delimiter);
      for (int k = 0; k < Math.min(rows.size(), HEADER_WITHIN); k++) {
        List<String> cells = headerCells(rows.get(k), delimiter);
        int recognised = (int) cells.stream().filter(known).count();
        // With spaces any sentence splits into cells, so there most must be known.
        if (cells.isEmpty() || (delimiter == ' ' && 2 * recognised <= cells.size())) {
          continue;
        }
        int score =
            recognised > 0
                ? 1000 * recognised + Math.min(cells.size(), 999)
                : Math.min(cells.size(), 2);
        if (score > best.score() && (delimiter != ' ' || score / 1000 > best.score() / 1000)) {
          best = new Dialect(delimiter, k, List.copyOf(cells), score);
        }
      }
    }
    return best;
  }

  /**
   * Without the comment sign that NumPy, gnuplot and MATLAB put first, or empty cells at the end.
   */
  private static List<String> headerCells(List<String> row, char delimiter) {
    List<String> cells = new ArrayList<>(row);
    if (!cells.isEmpty() && (cells.get(0).startsWith("#") || cells.get(0).startsWith("%"))) {
      cells.set(0, cells.get(0).substring(1).strip());
      if (delimiter == ' ' && cells.get(0).isEmpty()) {
        cells.remove(0);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static List<List<String>> sample(String head, char delimiter) throws IOException {
    CsvRecords records = new CsvRecords(new StringReader(head), delimiter);
    List<List<String>> rows = new ArrayList<>();
    try {
      for (List<String> row = records.next();
          row != null && rows.size() < 1000;
          row = records.next()) {
        rows.add(row);
      }
      return rows;
    } catch (InputException cutWithinQuotes) {
      return rows;
    }
  }

  private BigDecimal number(String cell) {
    if (cell.isEmpty()) {
      throw new InputException("the cell is empty");
    }
    String text = cell.replace('\u2212', '-');
    boolean comma = text.indexOf(',') >= 0;
    if (text.indexOf('D') > 0 || text.indexOf('d') > 0) {
      // Fortran writes 1.5D-03.
      text = text.replaceFirst("(?<=[\\d.])[dD](?=[+-]\\d+$)", "e");
    }
    if (comma || commaSeen) {
      boolean clear = comma ? !pointSeen && (commaSeen || delimiter == ';') : pointSeen;
      if (!clear && GROUPED.matcher(text).matches()) {
        throw new InputException(
            Words.quote(cell)
                + " is ambiguous in this file: it may be "
                + text.replace(',', '.')
                + " or "
                + text.replaceAll("[.,]", "")
                + ". Save the table with decimal points and without thousands separators");
      }
    }
    String pointed = text.replace(',', '.');
    if (comma && !Decimals.isNumber(pointed) && text.matches("[+-]?[\\d.,]+")) {
      throw new InputException(
          Words.quote(cell) + " is not a number: leave out thousands separators");
    }
    return Decimals.parse(Decimals.isNumber(pointed) ? pointed : cell);
  }

  public List<String> header() {
    return header;
  }

  /** A problem with the header, at its line. */
  public InputException error(String problem) {
    return new InputException(file + ", line " + headerLine + ": " + problem);
  }

  /** The next row that is not blank, a comment or the header again; null at the end. */
  public @Nullable Row next() {
    for (List<String> cells = record(); cells != null; cells = record()) {
      if (!isBlank(cells) && !cells.equals(header) && !isComment(cells)) {
        return new Row(records.line(), cells);
      }
    }
    return null;
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A spreadsheet's #N/A, or a label such as #12, starts a row of data and not a comment. */
  private boolean isComment(List<String> cells) {
    String first = cells.get(0);
    return (first.equals("#") || first.equals("%"))
        ? (cells.size() == 1 || delimiter == ' ')
        : (first.startsWith("# ") || first.startsWith("% "));
  }

  private @Nullable List<String> record() {
    try {
      return records.next();
    } catch (InputException e) {
      throw e.at(file + ", line " + records.line());
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }
}
