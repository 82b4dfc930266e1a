package org.wavecert.formats;

import java.util.List;

/** Rows of comma-separated values. No cell can become a spreadsheet formula. */
public final class CsvWriter {
  private CsvWriter() {}

  /** One row, with its line break. */
  public static String row(List<String> cells) {
    StringBuilder row = new StringBuilder();
    for (int k = 0; k < cells.size(); k++) {
      row.append(k > 0 ? "," : "").append(cell(cells.get(k)));
    }
    return row.append('\n').toString();
  }

  public static String cell(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Decimals.isNumber(text);
    String safe = formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
    for (int k = 0; k < safe.length(); k++) {
      char c = safe.charAt(k);
      if (c == ',' || c == ';' || c == '"' || c < ' ') {
        return "\"" + safe.replace("\"", "\"\"") + "\"";
      }
    }
    return safe;
  }
}
