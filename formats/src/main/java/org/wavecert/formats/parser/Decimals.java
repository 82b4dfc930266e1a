package org.wavecert.formats.parser;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Numbers;
import org.wavecert.formats.Words;

/** Exact decimals from text, within the limits. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+(\\d++))?+");

  private Decimals() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** The error names no place: add one with {@link InputException#at}. */
  public static BigDecimal parse(String text) {
    if (text.length() > Limits.NUMBER_LENGTH) {
      throw InputException.pastLimit("the number is past the limit of 4,100 characters");
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new InputException(Words.quote(text) + " is not " + Numbers.expected(text));
    }
    String exponent = number.group(1);
    if (exponent == null || Double.parseDouble(exponent) <= Limits.EXPONENT) {
      BigDecimal value = text.length() < 100 ? new BigDecimal(text) : withoutTrailingZeros(text);
      if (value.signum() == 0
          || Math.abs(value.precision() - value.scale() - 1) <= Limits.EXPONENT) {
        return value;
      }
    }
    throw InputException.pastLimit(
        Words.quote(text) + " is past the limit on decimal exponents, which is 10,000 in size");
  }

  /**
   * BigDecimal strips zeros in quadratic time, which a file of long numbers would turn to minutes.
   */
  private static BigDecimal withoutTrailingZeros(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = mark < 0 ? text : text.substring(0, mark);
    int point = mantissa.indexOf('.');
    String digits = mantissa.replace(".", "");
    int end = digits.length();
    while (end > 2 && digits.charAt(end - 1) == '0') {
      end--;
    }
    int exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
    return new BigDecimal(
        new BigInteger(digits.substring(0, end)),
        end - (point < 0 ? digits.length() : point) - exponent);
  }

  public static boolean isNonFinite(String text) {
    return text.matches("(?i)[+-]?(nan|inf|infinity)");
  }
}
