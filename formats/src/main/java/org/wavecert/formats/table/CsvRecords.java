package org.wavecert.formats.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.certificates.Lists;

/** Splits one row into cells. A blank separator is any run of spaces and tabs. */
final class CsvRecords {
  /** In the order of preference. Semicolons come first, so one column may hold decimal commas. */
  static final List<CsvRecords> ALL = Lists.map(List.of(';', '\t', ',', '|', ' '), CsvRecords::new);

  /** A spreadsheet's error starts a row of data, and not a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(?!#(N/A|NV\\b|[A-Z][A-Z/0]+[!?]))[#%]++");

  private final char separator;
  private final CsvReader.CsvReaderBuilder quoted;
  private final CsvReader.CsvReaderBuilder unfinished;
  private final CsvReader.CsvReaderBuilder plain;

  private CsvRecords(char separator) {
    this.separator = separator;
    quoted = builder().trimWhitespacesAroundQuotes(true);
    unfinished = builder().trimWhitespacesAroundQuotes(true).allowUnclosedQuote(true);
    plain = builder().quoteCharacter('\0');
  }

  private CsvReader.CsvReaderBuilder builder() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowUnclosedQuote(false)
        .skipEmptyLines(false);
  }

  char separator() {
    return separator;
  }

  boolean isBlank() {
    return separator == ' ';
  }

  /** What follows the sign, if the line is a comment. */
  static Optional<String> comment(String line) {
    Matcher sign = COMMENT.matcher(line);
    return sign.lookingAt() ? Optional.of(line.substring(sign.end())) : Optional.empty();
  }

  /** The cells without their surrounding spaces. Empty if a quotation mark is left open. */
  Optional<List<String>> split(String row) {
    if (row.isEmpty()) {
      return Optional.of(List.of());
    }
    String text = isBlank() ? row.replace('\t', ' ') : row;
    if (text.indexOf('"') < 0) {
      return split(text, plain);
    }
    // In a cell such as «"big" run» the marks are text.
    return split(text, quoted)
        .or(() -> split(text, unfinished).isPresent() ? Optional.empty() : split(text, plain));
  }

  private Optional<List<String>> split(String text, CsvReader.CsvReaderBuilder dialect) {
    try {
      return Optional.of(dialect.ofSingleCsvRecord(new Cells(), text));
    } catch (CsvParseException e) {
      return Optional.empty();
    }
  }

  /** The number of cells, less the empty ones at the end. */
  static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  private final class Cells extends AbstractBaseCsvCallbackHandler<List<String>> {
    private final List<String> cells = new ArrayList<>();

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
      if (length > 0 || inQuotes || !isBlank()) {
        cells.add(new String(buffer, offset, length).strip());
      }
    }

    @Override
    protected List<String> buildRecord() {
      return cells;
    }
  }
}
