package org.wavecert.formats;

import org.wavecert.formats.parser.GreekNames;

/** What to say of a formula that cannot be read. */
public final class Mistypings {
  private Mistypings() {}

  public static InputException at(String text, int index, String problem) {
    int from = text.length() > 60 ? Math.max(0, index - 30) : 0;
    String excerpt = Words.quote((from > 0 ? "..." : "") + text.substring(from));
    return new InputException("at character " + (index + 1) + " of " + excerpt + ": " + problem);
  }

  /** Of the character at an index, where something else is {@code wanted}. */
  public static String unexpected(String text, int at, String wanted) {
    if (at == text.length()) {
      return "the formula ends where " + wanted + " should follow";
    }
    char c = text.charAt(at);
    if (c == ')' && wanted.equals("an operator")) {
      return "this ')' closes no bracket";
    }
    if (at > 0 && text.substring(at - 1).matches("(?s)\\d,\\d.*")) {
      return "write a decimal point, not a comma";
    }
    if (c == '∇' || c == '∂') {
      return "derivatives in space are written dx(u) and dxx(u)";
    }
    if (c == '|') {
      return "an absolute value is written abs(x)";
    }
    String hint = "";
    if (String.valueOf(c).matches("[\\w.(]") || GreekNames.name(c).isPresent()) {
      hint = "; a product needs a '*'";
    } else if (Character.isLetter(c)) {
      hint = "; spell names in Latin letters, as in beta";
    }
    return "found "
        + Words.quote(Character.toString(text.codePointAt(at)))
        + " where "
        + wanted
        + " should be"
        + hint;
  }

  /** Of an index that is no whole number from 1, as in u[t - tau] or u[x + h]. */
  public static String index(String name, String index) {
    return switch (index) {
      case "t" ->
          "an earlier value is written delay(" + name + ", tau), and the present one " + name;
      case "x" -> "the value at x + h is written shift(" + name + ", h), and that at x is " + name;
      default -> "entries count from 1 and are written as beta[1][2]";
    };
  }

  public static String noFunction(String word) {
    return Words.quote(word)
        + " is not a function: there are exp, log or ln (natural), log10, sqrt, sinh, cosh, tanh, abs, min, max and pow, and a product needs a '*'";
  }
}
