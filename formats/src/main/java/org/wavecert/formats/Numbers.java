package org.wavecert.formats;

import java.util.regex.Pattern;
import org.wavecert.formats.parser.Decimals;

/** What to say of a number that cannot be read, or saved. */
public final class Numbers {
  private static final Pattern THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,20}(\\.\\d*)?");

  private Numbers() {}

  /** The text of a computed number, unless it is past a limit and so could not be read back. */
  public static String readable(String text) {
    try {
      Decimals.parse(text);
      return text;
    } catch (InputException e) {
      throw e.at("a computed number cannot be saved, so rescale the units");
    }
  }

  /** What this text should have been. */
  public static String expected(String text) {
    if (Decimals.isNumber(text.replace(',', '.')) || hasThousands(text)) {
      return "a number: " + withoutComma(text);
    }
    return Decimals.isNonFinite(text) ? "a finite number" : "a number";
  }

  public static boolean hasThousands(String text) {
    return THOUSANDS.matcher(text).matches();
  }

  /** What to write for a number with a comma in it. 10,000 may be either of two. */
  public static String withoutComma(String text) {
    String pointed = text.replace(',', '.');
    String whole = "leave out the thousands separator: " + Words.shorten(text.replace(",", ""));
    if (hasThousands(text)) {
      return Decimals.isNumber(pointed)
          ? whole + ", or write a decimal point if the comma is one"
          : whole;
    }
    return text.matches("[+-]?\\d{1,3}(\\.\\d{3}){1,20},\\d+")
        ? "write a decimal point, and no thousands separator: "
            + Words.shorten(text.replace(".", "").replace(',', '.'))
        : "write a decimal point, not a comma: " + Words.shorten(pointed);
  }
}
