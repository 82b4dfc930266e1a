package org.wavecert.formats.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.certificates.model.OwnBarriers;
import org.wavecert.formats.Decimals;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Words;

/** Recursive descent over one formula. */
final class FormulaParser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

  /** Between whole numbers, unless the second is a power of ten. */
  private static final Pattern RAISED_DOT =
      Pattern.compile("(?<![\\w.])(\\d++)[\u00B7\u22C5](?!10\\s*[\\^⁻⁰¹²³⁴-⁹])(\\d++)(?!\\.\\d)");

  private static final String NUMBER =
      "[-\u2212]?[\\d.]++(?:[eE][-+\u2212\u2013]?\\d++)?[⁻⁰¹²³⁴-⁹]*+";

  /** Such as 1/14 or 2×10⁻¹. */
  private static final String PRODUCT = "(" + NUMBER + "(?:\\h*+[/*×^]\\h*+" + NUMBER + "){0,4}+)";

  private static final Pattern DASH =
      Pattern.compile("[\\h(]*+" + PRODUCT + "\\h*+\u2013\\h*+" + PRODUCT + "[\\h)]*+");

  private final String text;
  private final Functions functions;
  private int at;
  private int nodes;
  private int depth;

  private FormulaParser(String text, Functions functions) {
    this.functions = functions;
    // The signs that arrive with a formula pasted from a paper.
    this.text =
        text.replace('\u2212', '-')
            .replace('\u00D7', '*')
            .replace('\u00B7', '*')
            .replace('\u22C5', '*')
            .replace('\u2217', '*')
            .replace('\u2013', '-')
            .replace('\u00A0', ' ')
            // MATLAB's and Julia's elementwise operators. A point after a digit belongs to its
            // number.
            .replaceAll("(?<![\\d.])\\.(?=[*/^])", " ");
  }

  static Expr parse(String text, Functions functions) {
    if (text.isBlank()) {
      throw new InputException("the formula is empty");
    }
    if (Decimals.isNonFinite(text.strip())) {
      throw new InputException(Words.quote(text) + " is not a finite number");
    }
    refuseDoubts(text);
    FormulaParser parser = new FormulaParser(text, functions);
    Expr formula = parser.sum();
    parser.peek();
    if (parser.at < text.length()) {
      throw parser.unexpected("an operator");
    }
    return formula;
  }

  /** Typography that has two readings. */
  private static void refuseDoubts(String text) {
    Matcher dot = RAISED_DOT.matcher(text);
    if (dot.find()) {
      throw new InputException(
          String.format(
              "%s may be the decimal %s.%s or the product %2$s * %3$s: write the one that you mean",
              Words.quote(dot.group()), dot.group(1), dot.group(2)));
    }
    Matcher dash = DASH.matcher(text);
    if (dash.matches()) {
      throw new InputException(
          String.format(
              "%s may be a range or a difference: write { from = %s, to = %s }, or %2$s - %3$s",
              Words.quote(text.strip()), dash.group(1), dash.group(2)));
    }
  }

  private Expr sum() {
    Expr left = product();
    while (peek() == '+' || peek() == '-') {
      Op op = text.charAt(at++) == '+' ? Op.ADD : Op.SUB;
      left = count(new Expr.Binary(op, left, product()));
    }
    return left;
  }

  private Expr product() {
    Expr left = signed();
    while (peek() == '*' || peek() == '/') {
      Op op = text.charAt(at++) == '*' ? Op.MUL : Op.DIV;
      left = count(new Expr.Binary(op, left, signed()));
    }
    return left;
  }

  private Expr signed() {
    char sign = peek();
    if (sign != '-' && sign != '+') {
      return power();
    }
    at++;
    boolean literal = startsNumber(peek());
    Expr operand = nested(false);
    if (sign == '+') {
      return operand;
    }
    return literal && operand instanceof Expr.Num n
        ? Expr.of(n.value().negate())
        : count(operand.neg());
  }

  private Expr power() {
    Expr base = atom();
    int raised = at;
    StringBuilder exponent = new StringBuilder(charAt(at) == '⁻' ? "-" : "");
    for (at += exponent.length(); SUPERSCRIPTS.indexOf(charAt(at)) >= 0; at++) {
      exponent.append(SUPERSCRIPTS.indexOf(charAt(at)));
    }
    if (base instanceof Expr.Name && exponent.toString().matches("[01]")) {
      throw error(
          raised,
          "this superscript looks like part of a name, and would be read as a power: write the name as in S0, or the power with '^'");
    }
    if (at > raised) {
      return count(base.pow(count(Expr.of(Decimals.parse(exponent.toString())))));
    }
    if (peek() != '^' && !text.startsWith("**", at)) {
      return base;
    }
    at += peek() == '^' ? 1 : 2;
    return count(base.pow(nested(false)));
  }

  private Expr nested(boolean whole) {
    if (++depth > Limits.FORMULA_DEPTH) {
      throw InputException.pastLimit(
          "the formula is nested past the limit of 200 levels, at character " + at);
    }
    Expr inner = whole ? sum() : signed();
    depth--;
    return inner;
  }

  private Expr atom() {
    char c = peek();
    if (c == '(') {
      return bracketed();
    }
    if (startsNumber(c)) {
      return count(number());
    }
    if (!isLetter(c)) {
      throw unexpected("a number, a name or '('");
    }
    int start = at;
    String name = word();
    // A quantity of a claim, as in endemic.S or elasticity.R0.beta.
    while (charAt(at) == '.'
        && isLetter(charAt(at + 1))
        && (Quantity.continues(name + ".")
            || List.of(OwnBarriers.ETA, OwnBarriers.ETA_PRIME).contains(name + "."))) {
      at++;
      name += "." + word();
    }
    if (peek() == '(') {
      if (!functions.applies(name)) {
        throw error(start, Functions.unknown(name));
      }
      return call(name, start);
    }
    if (Functions.RESERVED.contains(name)) {
      throw error(start, "'" + name + "' needs its argument in brackets, as in " + name + "(2)");
    }
    if (functions.isPi(name)) {
      return count(new Expr.Pi());
    }
    StringBuilder entry = new StringBuilder(name);
    while (peek() == '[') {
      int open = at++;
      peek();
      String index = word();
      if (!index.matches("[1-9]\\d{0,5}") || peek() != ']') {
        throw error(
            open,
            index.equals("t") || index.equals("x")
                ? Spellings.argument(name, index)
                : "entries count from 1 and are written as beta[1][2]");
      }
      at++;
      entry.append('[').append(index).append(']');
    }
    return count(Expr.name(entry.toString()));
  }

  private Expr bracketed() {
    int open = at++;
    Expr inner = nested(true);
    if (peek() != ')') {
      throw at == text.length()
          ? error(open, "this '(' is never closed")
          : unexpected("an operator or ')'");
    }
    at++;
    return inner;
  }

  private Expr call(String function, int start) {
    int open = at;
    int doubt = -1;
    List<Expr> operands = new ArrayList<>();
    do {
      at++;
      operands.add(nested(true));
      doubt = isBetweenDigits() ? at : doubt;
    } while (peek() == ',');
    if (peek() != ')') {
      throw at == text.length()
          ? error(open, "this '(' is never closed")
          : unexpected("an operator, ',' or ')'");
    }
    at++;
    // max(x, 0,5) would silently have three arguments.
    if (doubt >= 0 && Functions.ALL.contains(function)) {
      if (Functions.isUnary(function)) {
        throw error(doubt, "write a decimal point, not a comma");
      }
      if (operands.size() > 2) {
        throw error(
            doubt,
            "a comma between digits may be a decimal comma: write a decimal point, or a space after a comma between arguments");
      }
    }
    Expr applied;
    try {
      applied = functions.apply(function, operands);
    } catch (InputException e) {
      throw error(start, String.valueOf(e.getMessage()));
    }
    // As many as it has when it is written out and read again.
    nodes += function.equals("log10") ? 3 : 0;
    nodes += applied.isKink() ? Math.max(0, operands.size() - 2) : 0;
    return count(applied);
  }

  /** Whether a comma stands here, between a whole number and a digit. */
  private boolean isBetweenDigits() {
    int from = at;
    while (isDigit(charAt(from - 1))) {
      from--;
    }
    return from < at
        && !isLetter(charAt(from - 1))
        && charAt(from - 1) != '.'
        && charAt(at) == ','
        && isDigit(charAt(at + 1));
  }

  private Expr number() {
    int start = at;
    while (startsNumber(charAt(at))) {
      at++;
    }
    // Mathematica writes 1.2*^-7.
    int mark = text.startsWith("*^", at) ? 2 : charAt(at) == 'e' || charAt(at) == 'E' ? 1 : 0;
    if (mark > 0) {
      int digits = at + mark + (charAt(at + mark) == '+' || charAt(at + mark) == '-' ? 1 : 0);
      while (isDigit(charAt(digits))) {
        at = ++digits;
      }
    }
    return Expr.of(Decimals.parse(text.substring(start, at).replace("*^", "e")));
  }

  /** β₁ is the name beta1. */
  private String word() {
    StringBuilder word = new StringBuilder();
    for (char c = charAt(at);
        isLetter(c) || isDigit(c) || SUBSCRIPTS.indexOf(c) >= 0;
        c = charAt(++at)) {
      word.append(
          SUBSCRIPTS.indexOf(c) >= 0
              ? String.valueOf(SUBSCRIPTS.indexOf(c))
              : GreekNames.name(c).orElse(String.valueOf(c)));
    }
    // The elementwise operator's point may follow a name that ends in a digit.
    at += charAt(at) == '.' && "*/^".indexOf(charAt(at + 1)) >= 0 ? 1 : 0;
    return word.toString();
  }

  private Expr count(Expr node) {
    if (++nodes > Limits.FORMULA_NODES) {
      throw InputException.pastLimit("the formula is past the limit of 2,000 nodes");
    }
    return node;
  }

  /** The next character that is not a space, or NUL at the end. */
  private char peek() {
    while (Character.isWhitespace(charAt(at))) {
      at++;
    }
    return charAt(at);
  }

  private char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean startsNumber(char c) {
    return isDigit(c) || c == '.';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || GreekNames.name(c).isPresent();
  }

  private InputException unexpected(String wanted) {
    if (at == text.length()) {
      return error(at, "the formula ends where " + wanted + " should follow");
    }
    char c = text.charAt(at);
    String found = Words.quote(Character.toString(text.codePointAt(at)));
    if (c == ')' && depth == 0 && wanted.equals("an operator")) {
      return error(at, "this ')' closes no bracket");
    }
    if (c == ',' && isDigit(charAt(at - 1)) && isDigit(charAt(at + 1))) {
      return error(at, "write a decimal point, not a comma");
    }
    if (c == '∇' || c == '∂') {
      return error(at, "derivatives in space are written dx(u) and dxx(u)");
    }
    if (c == '|') {
      return error(at, "an absolute value is written abs(x)");
    }
    String hint = "";
    if (isLetter(c) || startsNumber(c) || c == '(') {
      hint = "; a product needs a '*'";
    } else if (Character.isLetter(c)) {
      hint = "; spell names in Latin letters, as in beta";
    }
    return error(at, "found " + found + " where " + wanted + " should be" + hint);
  }

  private InputException error(int index, String problem) {
    int from = text.length() > 60 ? Math.max(0, index - 30) : 0;
    String excerpt = Words.quote((from > 0 ? "..." : "") + text.substring(from));
    return new InputException("at character " + (index + 1) + " of " + excerpt + ": " + problem);
  }
}
