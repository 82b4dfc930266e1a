package org.wavecert.formats.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.InputException;

/** The numbered lines of a table, in bounded memory. */
final class TableLines implements AutoCloseable {
  /** The limit on a row, with room for what is read ahead of it. */
  private static final int LONGEST = (1 << 20) + (1 << 14);

  private final BufferedReader in;
  private long number;
  private long start;
  private int length;

  TableLines(Reader text) {
    in =
        new BufferedReader(
            new FilterReader(text) {
              @Override
              public int read(char[] buffer, int offset, int most) throws IOException {
                if (length > LONGEST) {
                  throw InputException.pastLimit(
                      "the row is past the limit of 1 MiB; is a quotation mark left open?");
                }
                int count = super.read(buffer, offset, most);
                length += count;
                return count;
              }
            });
  }

  /** The line on which the last row began. */
  long start() {
    return start;
  }

  /** The first line of the next row, or null at the end. */
  @Nullable String next() throws IOException {
    length = 0;
    start = number + 1;
    return more();
  }

  /** A further line of the same row. */
  @Nullable String more() throws IOException {
    String line = in.readLine();
    number++;
    // Joined files have a BOM in the middle, and DOS ends a file with Ctrl-Z.
    return line == null
        ? null
        : line.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
