package org.wavecert.formats.tree;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Numbers;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.table.Heading;

/** What the writer of a line that is not TOML most likely meant. */
final class TomlHints {
  private static final Pattern STRING = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final Pattern FOREIGN_KEY =
      Pattern.compile(
          "(?:^\\[*|[{,.])\\s*(\\w*[\\p{L}\\p{No}&&[^\\x00-\\x7F]][\\p{L}\\p{N}_]*)\\s*[=\\].]");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile(
          "(?:^|=)\\s*([+-]?\\d[\\d.]*,\\d[\\d,.]*(?<!,)(?:[eE][+-]?\\d+)?)\\s*(?:$|[,}])");

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[+-]?\\d{1,3}(?:[ '’\\u202F]\\d{3})+(?:\\.\\d+)?");

  private TomlHints() {}

  static String of(String line, String cause) {
    String code = STRING.matcher(line).replaceAll("\"\"").replaceFirst("#.*", "").strip();
    String value = code.substring(code.indexOf('=') + 1).strip();
    if (code.contains("\u00A0")) {
      return "the line holds a no-break space, as text copied from a web page does: type a plain one";
    }
    if (line.startsWith("```")) {
      return "remove the Markdown fences";
    }
    if (cause.contains("previously defined")) {
      return "give each key once";
    }
    if (line.matches(".*[\u201C\u201D\u2018\u2019].*") && !code.endsWith("\"\"")) {
      return "use straight quotes, as in \"1/7\"";
    }
    Matcher key = FOREIGN_KEY.matcher(code);
    if (key.find()) {
      String latin = Heading.spelled(key.group(1));
      return "a name is made of Latin letters, digits and '_'"
          + (latin.matches("\\w+") ? ": write " + latin + " for " + key.group(1) : "");
    }
    if (line.matches("[^#]*\"[^\"]*\\\\.*")) {
      return "in double quotes a backslash starts an escape: write a path with forward slashes, and other text in single quotes";
    }
    return ofValue(value, code.contains("="));
  }

  private static String ofValue(String value, boolean keyed) {
    if (value.contains("−") || value.contains("–")) {
      return "write a plain minus sign, -";
    }
    Matcher comma = COMMA_NUMBER.matcher(value);
    if (keyed && comma.find()) {
      return Numbers.withoutComma(comma.group(1));
    }
    if (SPACED_THOUSANDS.matcher(value).matches()) {
      return "leave out the thousands separator: "
          + Words.shorten(value.replaceAll("[^\\d.+-]", ""));
    }
    if (value.matches("[\\d.]+(?:\\s*%|\\s+\\p{L}.*)")) {
      return "write the plain number, as 0.05 for 5%, and put a unit in a comment after #";
    }
    if (value.matches("(.*[^\\w.])?(\\.\\d+|\\d+\\.)([^\\d].*)?")) {
      return "a decimal point needs a digit on each side, as in 0.5";
    }
    // Other commas between digits are as likely to part two entries.
    if (value.matches(".*\\d,000\\b.*")) {
      return "leave out thousands separators";
    }
    if (value.matches(".*\\d,0\\d.*")) {
      return "write a decimal point, not a comma, and put commas between the entries";
    }
    if (value.matches("\\[.*([\\d\\]]\\s+[\\d\\[]|;|]\\[).*")) {
      // MATLAB's [1,0; 0,1] may as well be two numbers with decimal commas.
      return (value.matches(".*\\d,\\d.*") ? "write any decimal with a point; " : "")
          + "put commas between the entries, and brackets round each row, as in [[1, 0], [0, 1]]";
    }
    if (value.matches("\\[.*[\\w)]\\s*[*/^]\\s*[\\w(].*")) {
      return "an entry that is a formula goes in quotes, as in [1, \"1/2\"]";
    }
    if (keyed && (value.matches("\\p{L}[\\p{L}\\w\\s.+*/^()\\[\\]-]*") || isFormula(value))) {
      return "a name or a formula goes in quotes: \"" + Words.shorten(value) + "\"";
    }
    return "this is not valid TOML";
  }

  /** So that quotes are advised only where they would help. */
  private static boolean isFormula(String value) {
    try {
      Formulas.parse(value);
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
