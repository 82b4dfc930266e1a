package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Words;
import org.wavecert.formats.parser.Decimals;

/**
 * How one table writes its numbers. It observes all of them before it reads any, since the rest of
 * the file may tell whether 1,234 is a thousand.
 */
final class Notation {
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Groups of thousands, in India's way too, and then perhaps the other mark and decimals. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(?=([., '’]))(?:,\\d\\d(?=,)){0,9}(?:\\1\\d{3}){1,20}(?:(?!\\1)([.,])\\d*)?");

  private static final Pattern WRAPPED = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)|=\"(.*)\"");
  private static final Pattern REMARK = Pattern.compile("(?s)\\s#.*");
  private static final Pattern PRECISION = Pattern.compile("(?<=[\\d.])``?[\\d.]*");
  private static final Pattern RAISED = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+$");

  /** As Fortran, Julia, Mathematica and print write an exponent. */
  private static final Pattern EXPONENT =
      Pattern.compile(
          "(?<=[\\d.])(?:[dDqQf]|\\*\\^| ?[*×·⋅x] ?10(?:\\^|\\*\\*))[({]?([+-]?\\d+)[)}]?$");

  /** Fortran drops the E to make room for a third digit. */
  private static final Pattern NO_LETTER =
      Pattern.compile("^([+-]?\\d?\\.\\d{3,})([+-][1-9]\\d\\d)$");

  /** What numerical programs write where they have no value. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|na|n/a|#n/a|none|null|missing|-|");

  private final boolean semicolons;
  private boolean decimalPoints;
  private boolean decimalCommas;
  private String withPoint = "";
  private String withComma = "";

  Notation(char separator) {
    semicolons = separator == ';';
  }

  static boolean isNoValue(String cell) {
    return NO_VALUE.matcher(cell).matches();
  }

  /** Whether some table could have this for a number. */
  static boolean isNumber(String cell) {
    String[] parts = plain(cell).split("/", -1);
    return parts.length <= 2
        && Arrays.stream(parts)
            .map(String::strip)
            .allMatch(p -> Decimals.isNumber(p.replace(',', '.')) || GROUPED.matcher(p).matches());
  }

  /** With our sign and our exponent. The marks within the digits stay. */
  private static String plain(String cell) {
    if (cell.length() > Limits.NUMBER_LENGTH || Decimals.isNumber(cell.replace(',', '.'))) {
      return cell;
    }
    String text = RAISED.matcher(REMARK.matcher(cell).replaceFirst("")).replaceFirst("^$0");
    text = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    text = WRAPPED.matcher(text.strip()).replaceFirst("$1$2");
    text = PRECISION.matcher(text).replaceFirst("").replace("//", "/");
    return NO_LETTER.matcher(EXPONENT.matcher(text).replaceFirst("e$1")).replaceFirst("$1e$2");
  }

  void observe(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    int point = cell.indexOf('.');
    if (!comma && (point < 0 || (decimalPoints && point == cell.lastIndexOf('.')))) {
      return;
    }
    String text = plain(cell);
    Matcher grouped = GROUPED.matcher(text);
    if (DOUBTFUL.matcher(text).matches()) {
      withComma = comma && withComma.isEmpty() ? text : withComma;
      withPoint = !comma && withPoint.isEmpty() ? text : withPoint;
    } else if (grouped.matches()) {
      decimalPoints |= grouped.group(1).equals(",") || ".".equals(grouped.group(2));
      decimalCommas |= grouped.group(1).equals(".") || ",".equals(grouped.group(2));
    } else if (Decimals.isNumber(text.replace(',', '.'))) {
      decimalCommas |= comma;
      decimalPoints |= !comma;
    }
  }

  /** The decimal mark that settles a doubtful number, if the file has one. */
  private Optional<Character> mark() {
    if (decimalPoints || decimalCommas) {
      return decimalPoints == decimalCommas
          ? Optional.empty()
          : Optional.of(decimalPoints ? '.' : ',');
    }
    // Semicolons are what a spreadsheet writes where the comma is the decimal mark.
    if (semicolons) {
      return withPoint.isEmpty() ? Optional.of(',') : Optional.empty();
    }
    return withComma.isEmpty() ? Optional.of('.') : Optional.empty();
  }

  /** How a doubt was settled, where the other reading is not far-fetched. */
  Optional<String> note() {
    return mark()
        .map(mark -> mark == ',' && decimalCommas ? withPoint : withComma)
        .filter(example -> !example.isEmpty())
        .map(
            example ->
                "Going by the rest of the file, a number such as "
                    + example
                    + " was read as "
                    + settled(example)
                    + ".");
  }

  private String settled(String text) {
    String decimal = text.replace(',', '.');
    String thousands = decimal.replace(".", "");
    return mark()
        .map(mark -> text.indexOf(mark) >= 0 ? decimal : thousands)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(text)
                        + " is ambiguous in this file: it may be the decimal "
                        + decimal
                        + ", or "
                        + thousands
                        + ". Save the table with commas between the columns, decimal points, and no thousands separators"));
  }

  /** The error names no place. */
  TableNumber read(String cell) {
    if (cell.isEmpty()) {
      throw new InputException("the cell is empty");
    }
    String text = plain(cell);
    int slash = text.indexOf('/');
    if (slash < 0 || !isNumber(cell)) {
      return TableNumber.of(decimal(text, cell));
    }
    BigDecimal bottom = decimal(text.substring(slash + 1).strip(), cell);
    if (bottom.signum() <= 0) {
      throw new InputException(Words.quote(cell) + " is not a fraction with a positive divisor");
    }
    return new TableNumber(decimal(text.substring(0, slash).strip(), cell), bottom);
  }

  private BigDecimal decimal(String text, String cell) {
    if (text.length() <= 8 && DOUBTFUL.matcher(text).matches()) {
      return Decimals.parse(settled(text));
    }
    String pointed = text.replace(',', '.');
    if (Decimals.isNumber(pointed)) {
      return Decimals.parse(pointed);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return Decimals.parse(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    if (text.length() < 40 && text.matches("[+-]?\\d+[.,][\\d.,]+")) {
      throw new InputException(
          Words.quote(cell) + " is not a number: leave out thousands separators");
    }
    if (text.endsWith("%")) {
      throw new InputException(
          Words.quote(cell) + " is a percentage: save it as a plain number, as 0.05 for 5%");
    }
    return Decimals.parse(cell);
  }
}
