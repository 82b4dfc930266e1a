package org.wavecert.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into records of cells, in bounded memory. A blank delimiter is any run of spaces. */
final class CsvRecords {
  private static final int LONGEST = 1 << 20;

  private final Reader in;
  private final char delimiter;
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private long line = 1;
  private long start = 1;

  CsvRecords(Reader in, char delimiter) {
    this.in = in;
    this.delimiter = delimiter;
  }

  /** The line on which the last record began. */
  long line() {
    return start;
  }

  /** The next record's cells without their surrounding spaces, or null at the end. */
  @Nullable List<String> next() throws IOException {
    if (peek() < 0) {
      return null;
    }
    start = line;
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean begun = false;
    for (int length = 0; ; length++) {
      int c = read();
      if (length > LONGEST) {
        throw InputException.pastLimit(
            "the row is past the limit of 1 MiB; is a quotation mark left open?");
      }
      if (quoted) {
        if (c < 0) {
          throw new InputException("a quotation mark is never closed");
        }
        if (c != '"') {
          cell.append((char) c);
        } else if (peek() == '"') {
          cell.append((char) read());
        } else {
          quoted = false;
        }
      } else if (c == '"' && !begun) {
        quoted = true;
        begun = true;
      } else if (c < 0 || c == '\n' || c == delimiter) {
        if (begun || delimiter != ' ') {
          cells.add(cell.toString().replace('\u00A0', ' ').strip());
        }
        if (c != delimiter) {
          return cells;
        }
        cell.setLength(0);
        begun = false;
      } else if (c != '\uFEFF' && c != 0x1A && (begun || (c != ' ' && c != '\t'))) {
        cell.append((char) c);
        begun = true;
      }
    }
  }

  /** Every kind of line end reads as one newline. */
  private int read() throws IOException {
    int c = peek();
    at += c < 0 ? 0 : 1;
    if (c != '\r' && c != '\n') {
      return c;
    }
    if (c == '\r' && peek() == '\n') {
      at++;
    }
    line++;
    return '\n';
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(in.read(buffer), 0);
    }
    return at < end ? buffer[at] : -1;
  }
}
