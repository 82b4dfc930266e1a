package org.wavecert.reports.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.reports.latex.Tex;

/**
 * The manual's sentences as LaTeX. Their formulas are not marked, so each word is told by its look.
 * A wrong guess changes its font, and nothing else.
 */
final class Prose {
  /** A word, with any script in braces; or what parts two words. */
  private static final Pattern TOKEN = Pattern.compile("(?:[\\^_]\\{[^{}]*}|[^ \\-–—“”\"∎])+|.");

  private static final Pattern WORDS =
      Pattern.compile(
          "[(\\[]*([A-Za-zÀ-ÿ][a-zà-ÿ]{2,}|[A-Z]{3,}|Mc\\w+|De[A-Z]\\w+|[A-Z]\\d+\\)|[0-9][0-9.,]*%?|[ei]\\.[ge])?(['’]s?)?[)\\].,;:?!]*");

  private static final Set<String> SHORT_WORDS =
      Set.of(
          "a am an as at be by do go he id if in is it no of on or so th to up us we".split(" "));

  private static final Pattern PUNCTUATED = Pattern.compile("(.*?)((?:'s)?[.,;:?]*)");

  private Prose() {}

  static String of(String text) {
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    StringBuilder out = new StringBuilder();
    for (int k = 0; k < tokens.size(); k++) {
      if (isFormula(tokens, k)) {
        List<String> formula = new ArrayList<>(List.of(tokens.get(k)));
        while (goesOn(String.join(" ", formula))
            && isFormula(tokens, k + 2)
            && at(tokens, k + 1).equals(" ")) {
          k += 2;
          formula.add(tokens.get(k));
        }
        out.append(formula(String.join(" ", formula)));
      } else {
        out.append(word(tokens, k));
      }
    }
    return out.toString();
  }

  private static String word(List<String> tokens, int k) {
    return switch (tokens.get(k)) {
      case "∎" -> "\\qed{}";
      case "\"" -> at(tokens, k - 1).isBlank() ? "``" : "''";
      default -> Tex.escape(tokens.get(k));
    };
  }

  private static String formula(String text) {
    Matcher parts = PUNCTUATED.matcher(text);
    return parts.matches() && !parts.group(1).isEmpty()
        ? "$" + UnicodeMath.of(parts.group(1)) + "$" + parts.group(2)
        : Tex.escape(text);
  }

  /** Punctuation ends a formula, unless it stands in brackets. */
  private static boolean goesOn(String formula) {
    return !formula.matches(".*('s|[.,;:?])")
        || formula.replaceAll("[^(\\[{]", "").length()
            > formula.replaceAll("[^)\\]}]", "").length();
  }

  private static String at(List<String> tokens, int k) {
    return k >= 0 && k < tokens.size() ? tokens.get(k) : "";
  }

  private static boolean isFormula(List<String> tokens, int k) {
    String token = at(tokens, k);
    if (token.matches("[ \\-–—“”\"∎]?")) {
      return false;
    }
    String bare = token.replaceAll("^[(\\[]+|[)\\].,;:?!]+$", "");
    if (bare.matches("[0-9][0-9.,]*")) {
      return isOperand(tokens, k) || isListed(tokens, k);
    } else if (bare.matches("[A-Za-z][a-z]?")) {
      boolean english = SHORT_WORDS.contains(bare.toLowerCase(Locale.ROOT));
      return !english
          || isOperand(tokens, k)
          || (bare.length() == 1 && !token.endsWith(bare))
          || (bare.equals("A") && at(tokens, k - 2).matches(".*[^.:?∎]"));
    }
    return !WORDS.matcher(token).matches()
        || (bare.length() <= 5 && isOperand(tokens, k) && isInside(tokens, k));
  }

  private static boolean isOperator(String token) {
    return token.length() == 1 && UnicodeMath.OPERATORS.contains(token);
  }

  private static boolean isOperand(List<String> tokens, int k) {
    return isOperator(at(tokens, k - 2))
        || (isOperator(at(tokens, k + 2)) && !at(tokens, k).matches("as|by|if|is|of|so|to|at|in"));
  }

  /** Between two operators, where no word of a sentence stands. */
  private static boolean isInside(List<String> tokens, int k) {
    return isOperator(at(tokens, k - 2)) && isOperator(at(tokens, k + 2));
  }

  /** A number in a list of arguments, or at an end of an interval. */
  private static boolean isListed(List<String> tokens, int k) {
    return at(tokens, k).matches("[(\\[].*,") || at(tokens, k - 2).matches(".*[(\\[][^)\\]]*,");
  }
}
