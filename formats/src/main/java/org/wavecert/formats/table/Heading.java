package org.wavecert.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavecert.formats.UnitNames;
import org.wavecert.formats.Words;

/** What a header's cell names, and what else it says. */
public final class Heading {
  /** A unit that needs no brackets, since no part of a name looks like it. */
  private static final String PLAIN_UNIT =
      "(?:[kcm]m|(?:hour|day|week|month|year|(?:kilo)?met(?:re|er)|mile)s?|(?:per[ .]|1[/.])\\p{L}++)";

  /**
   * As in "x (km)", "S(t)", "S [1/m]", COMSOL's "S (1) @ t=5", "x / km", "x in km", R's "x..km.",
   * or a remark after the last name.
   */
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?<=[^\\s\\\\])(?:(?:,\\s*+|\\s++(?:in\\s++)?|\\.\\.)"
              + PLAIN_UNIT
              + "\\.?|\\s++#\\s.*"
              + "|\\s*+@.*|\\s++/\\s.*|\\s++[(\\[]1[)\\]]"
              + "|\\s*+\\((?![\\d,\\s]*\\))(?:[^()]|\\([^()]*+\\))*+\\)|\\s*+\\[(?![\\d,\\s]*])[^\\[\\]]*+])$");

  /** As in "@ t=5 s", "(next generation)", "(t = 5 days)" and "(x, y)". */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?s)@.*|(?i:next[ -]generation)|\\s#\\s.*|\\bt\\s*=[^,;)\\]]*|\\(\\p{L}(?:,\\s*\\p{L})+\\)");

  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i)%|‰|percent|thousand|million|\\blog|(?<![=\\d.])(?<!= )(?:10\\^|100|10[⁻⁰¹²³⁴-⁹]|1e[+-]?\\d)");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|(?!n/a$)[\\p{L}1][\\p{L}\\d *]*(?:/[ (]*\\p{L}|\\^|[⁻²³]|\\p{L}-\\d).*|per .*"
              + "|ha|ind|a\\.u\\.|dimensionless|unitless|fraction|(?:individual|person|host|cell)s?|people");

  /** Mathematica's way to write a Greek letter in ASCII. */
  private static final Pattern NAMED_LETTER = Pattern.compile("\\\\\\[(Capital)?(\\w+)]");

  private static final int LONGEST = 200;

  private Heading() {}

  /**
   * With Greek letters spelled out, and without spaces or TeX's signs. A subscript stays, since it
   * may be an index or a part of a name.
   */
  public static String spelled(String cell) {
    String named =
        NAMED_LETTER
            .matcher(cell)
            .replaceAll(m -> m.group(1) == null ? m.group(2).toLowerCase(Locale.ROOT) : m.group(2));
    return Words.latin(
        named
            .codePoints()
            .filter(c -> !Character.isWhitespace(c) && "$\\{}".indexOf(c) < 0)
            .mapToObj(
                c ->
                    Character.isLetter(c)
                        ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)
                        : Character.toString(c))
            .collect(Collectors.joining()));
  }

  /** Without units and arguments. An index, as in beta[1] or beta(1), stays. */
  static String bare(String cell) {
    String name = cell;
    for (int k = 0; k < 3 && name.length() < LONGEST; k++) {
      name = SUFFIX.matcher(name).replaceFirst("");
    }
    return name;
  }

  /** What follows the name, less a remark and the time of a snapshot. */
  static String unit(String cell) {
    return ASIDE.matcher(cell.substring(bare(cell).length())).replaceAll("");
  }

  static String name(String cell) {
    return spelled(bare(cell));
  }

  /** Whether a unit says that the numbers are not the values themselves, as "(%)" does. */
  static boolean scales(String unit) {
    return FACTOR.matcher(unit).find();
  }

  static boolean isUnit(String cell) {
    return cell.length() < LONGEST
        && (cell.equals("%") || UNIT.matcher(cell).matches() || !UnitNames.of(cell).isEmpty());
  }

  /** Puts back together what a split at spaces took apart, as "tau (days)" and "S @ t=5". */
  static List<String> joined(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
      boolean open =
          last.lastIndexOf('(') > last.lastIndexOf(')')
              || last.lastIndexOf('[') > last.lastIndexOf(']')
              || last.endsWith("@")
              || last.endsWith(" /");
      if (!last.isEmpty() && last.length() < LONGEST && (open || word.matches("[(\\[@].*|/"))) {
        cells.set(cells.size() - 1, last + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }
}
