package org.wavecert.reports;

import java.util.List;

/** Plain text in columns and paragraphs. */
public final class Terminal {
  private static final int WIDTH = 100;

  private Terminal() {}

  /** Indented rows, with each column as wide as its widest cell. */
  public static String table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size() - 1; k++) {
        widths[k] = Math.max(widths[k], Math.min(row.get(k).length(), WIDTH / 2));
      }
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        String cell = safe(row.get(k));
        line.append("  ").append(cell).append(" ".repeat(Math.max(0, widths[k] - cell.length())));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  /** Broken at spaces outside relations and square brackets, and ending with a line break. */
  public static String paragraph(String text) {
    StringBuilder out = new StringBuilder();
    int column = 0;
    for (String word : safe(text).split("(?<![∈=≤]) (?![∈=≤]|[^\\[\\]]{0,40}])", -1)) {
      if (column > 0) {
        boolean full = column + 1 + word.length() > WIDTH;
        out.append(full ? '\n' : ' ');
        column = full ? 0 : column + 1;
      }
      out.append(word);
      column += word.length();
    }
    return out.append('\n').toString();
  }

  /** Without the characters by which a user's text could steer a terminal. */
  public static String safe(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      out.append(Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? ' ' : c);
    }
    return out.toString();
  }
}
