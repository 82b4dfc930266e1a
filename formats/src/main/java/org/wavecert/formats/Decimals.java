package org.wavecert.formats;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exact decimals from text, within the limits. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+(\\d++))?+");

  private Decimals() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Keeps the written scale. The error names no place: add one with {@link InputException#at}. */
  public static BigDecimal parse(String text) {
    if (text.length() > Limits.NUMBER_LENGTH) {
      throw InputException.pastLimit("the number is past the limit of 4,100 characters");
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new InputException(Words.quote(text) + " is not " + expected(text));
    }
    String exponent = number.group(1);
    if (exponent == null || Double.parseDouble(exponent) <= Limits.EXPONENT) {
      BigDecimal value = new BigDecimal(text);
      if (value.signum() == 0
          || Math.abs(value.precision() - value.scale() - 1) <= Limits.EXPONENT) {
        return value;
      }
    }
    throw InputException.pastLimit(
        Words.quote(text) + " is past the limit on decimal exponents, which is 10,000 in size");
  }

  /** The text of a computed number, unless it is past a limit and so could not be read back. */
  static String readable(String text) {
    try {
      parse(text);
      return text;
    } catch (InputException e) {
      throw e.at("a computed number cannot be saved, so rescale the units");
    }
  }

  static boolean isNonFinite(String text) {
    return text.matches("(?i)[+-]?(nan|inf|infinity)");
  }

  private static String expected(String text) {
    if (isNumber(text.replace(',', '.'))) {
      return "a number: write a decimal point, not a comma, as in "
          + Words.shorten(text.replace(',', '.'));
    }
    return isNonFinite(text) ? "a finite number" : "a number";
  }
}
