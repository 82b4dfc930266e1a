package org.wavecert.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.wavecert.formats.parser.Decimals;

/** Rows of comma-separated values. No cell can become a spreadsheet formula. */
public final class CsvWriter {
  /**
   * The start of a formula. A spreadsheet that is set to semicolons or tabs does not see our
   * quotes, so for it a cell also starts after one of those, and on a new line.
   */
  private static final Pattern FORMULA =
      Pattern.compile("^(?=[\\t-\\r])|(?:^|(?<=[;\\t\\r\\n]))(?=[\\p{Z}\"]*+[=+\\-@＝＋－＠])");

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
    String safe = Decimals.isNumber(text) ? text : FORMULA.matcher(text).replaceAll("'");
    for (int k = 0; k < safe.length(); k++) {
      char c = safe.charAt(k);
      if (c == ',' || c == ';' || c == '"' || c < ' ') {
        return "\"" + safe.replace("\"", "\"\"") + "\"";
      }
    }
    return safe;
  }
}
