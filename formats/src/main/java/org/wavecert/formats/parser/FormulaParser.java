package org.wavecert.formats.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Mistypings;
import org.wavecert.formats.Words;

/** Recursive descent over one formula. */
public final class FormulaParser {
  private static final String LETTER = "A-Za-z_" + GreekNames.LETTERS;
  private static final Pattern START = Pattern.compile("[" + LETTER + "]");
  private static final Pattern WORD = Pattern.compile("[" + LETTER + "0-9₀-₉]*+");
  private static final Pattern EXPONENT = Pattern.compile("⁻?[⁰¹²³⁴-⁹]*+");

  /** Mathematica writes 1.2*^-7. */
  private static final Pattern LITERAL = Pattern.compile("[\\d.]++(?:(?:[eE]|\\*\\^)[-+]?\\d++)?");

  /** A comma between a whole number and a digit. */
  private static final Pattern COMMA = Pattern.compile("(?<![" + LETTER + "\\d.])\\d++,\\d");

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

  private FormulaParser(String pasted, Functions functions) {
    this.functions = functions;
    // The signs that arrive with a formula pasted from a paper.
    String plain =
        pasted.replaceAll("[\u2212\u2013]", "-").replaceAll("[\u00D7\u00B7\u22C5\u2217]", "*");
    // MATLAB's and Julia's elementwise operators. A point after a digit belongs to its number.
    text = plain.replaceAll("\u00A0|(?<![\\d.])\\.(?=[*/^])", " ");
  }

  public static Expr parse(String text, Functions functions) {
    if (text.isBlank() || Decimals.isNonFinite(text.strip())) {
      throw new InputException(
          text.isBlank() ? "the formula is empty" : Words.quote(text) + " is not a finite number");
    }
    Matcher dot = RAISED_DOT.matcher(text);
    Matcher dash = DASH.matcher(text);
    if (dot.find()) {
      throw doubt(
          "%s may be the decimal %s.%s or the product %2$s * %3$s: write the one that you mean",
          dot);
    }
    if (dash.matches()) {
      throw doubt(
          "%s may be a range or a difference: write { from = %s, to = %s }, or %2$s - %3$s", dash);
    }
    FormulaParser parser = new FormulaParser(text, functions);
    Expr formula = parser.sum();
    parser.peek();
    if (parser.at < text.length()) {
      throw parser.unexpected("an operator");
    }
    return formula;
  }

  /** Typography that has two readings. */
  private static InputException doubt(String format, Matcher m) {
    return new InputException(
        String.format(format, Words.quote(m.group().strip()), m.group(1), m.group(2)));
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
    boolean literal = startsNumber();
    Expr operand = nested(false);
    if (sign == '+') {
      return operand;
    }
    return literal && operand instanceof Expr.Num n
        ? Expr.of(n.value().negate())
        : count(operand.neg());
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

  private Expr power() {
    Expr base = atom();
    int raised = at;
    String exponent = plain(take(EXPONENT)).replace('⁻', '-');
    if (base instanceof Expr.Name && exponent.matches("[01]")) {
      throw error(
          raised,
          "this superscript looks like part of a name, and would be read as a power: write the name as in S0, or the power with '^'");
    }
    if (at > raised) {
      return count(base.pow(count(Expr.of(Decimals.parse(exponent)))));
    }
    if (peek() != '^' && !text.startsWith("**", at)) {
      return base;
    }
    at += peek() == '^' ? 1 : 2;
    return count(base.pow(nested(false)));
  }

  private Expr atom() {
    if (peek() == '(') {
      int open = at++;
      Expr inner = nested(true);
      close(open, "an operator or ')'");
      return inner;
    }
    if (startsNumber()) {
      return count(Expr.of(Decimals.parse(take(LITERAL).replace("*^", "e"))));
    }
    if (!startsName(at)) {
      throw unexpected("a number, a name or '('");
    }
    int start = at;
    String name = word();
    // A quantity of a claim, as in endemic.S or elasticity.R0.beta, or a barrier's eta.I.
    while (charAt(at) == '.'
        && startsName(at + 1)
        && (Quantity.continues(name + ".") || name.matches("eta|eta_prime"))) {
      at++;
      name += "." + word();
    }
    if (peek() == '(') {
      return count(call(name, start));
    }
    if (Functions.RESERVED.contains(name)) {
      throw error(start, "'" + name + "' needs its argument in brackets, as in " + name + "(2)");
    }
    return count(functions.isPi(name) ? new Expr.Pi() : Expr.name(entry(name)));
  }

  private String entry(String name) {
    StringBuilder entry = new StringBuilder(name);
    while (peek() == '[') {
      int open = at++;
      peek();
      String index = word();
      if (!index.matches("[1-9]\\d{0,5}") || peek() != ']') {
        throw error(open, Mistypings.index(name, index));
      }
      at++;
      entry.append('[').append(index).append(']');
    }
    return entry.toString();
  }

  private void close(int open, String wanted) {
    if (peek() != ')') {
      throw at == text.length() ? error(open, "this '(' is never closed") : unexpected(wanted);
    }
    at++;
  }

  private Expr call(String function, int start) {
    if (!functions.applies(function)) {
      throw error(start, Mistypings.noFunction(function));
    }
    int open = at;
    int doubt = -1;
    List<Expr> operands = new ArrayList<>();
    do {
      int from = at++;
      operands.add(nested(true));
      Stream<MatchResult> commas =
          COMMA.matcher(text).region(from, Math.min(at + 2, text.length())).results();
      doubt = commas.anyMatch(comma -> comma.end() == at + 2) ? at : doubt;
    } while (peek() == ',');
    close(open, "an operator, ',' or ')'");
    // max(x, 0,5) would silently have three arguments.
    if (doubt >= 0 && Functions.isUnary(function)) {
      throw error(doubt, "write a decimal point, not a comma");
    }
    if (doubt >= 0 && Functions.ALL.contains(function) && operands.size() > 2) {
      throw error(
          doubt,
          "a comma between digits may be a decimal comma: write a decimal point, or a space after a comma between arguments");
    }
    try {
      Expr applied = functions.apply(function, operands);
      // As many as it has when it is written out and read again.
      nodes +=
          function.equals("log10") ? 3 : applied.isKink() ? Math.max(0, operands.size() - 2) : 0;
      return applied;
    } catch (InputException e) {
      throw error(start, String.valueOf(e.getMessage()));
    }
  }

  private String word() {
    String word = plain(take(WORD));
    // The elementwise operator's point may follow a name that ends in a digit.
    at += charAt(at) == '.' && "*/^".indexOf(charAt(at + 1)) >= 0 ? 1 : 0;
    return word;
  }

  /** β₁ is beta1, and ² is 2. */
  private static String plain(String typed) {
    StringBuilder plain = new StringBuilder();
    for (int k = 0; k < typed.length(); k++) {
      char c = typed.charAt(k);
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉".indexOf(c);
      plain.append(digit >= 0 ? digit % 10 : GreekNames.name(c).orElse("" + c));
    }
    return plain.toString();
  }

  /** What a pattern matches here. */
  private String take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    String found = match.lookingAt() ? match.group() : "";
    at += found.length();
    return found;
  }

  private boolean startsName(int index) {
    return START.matcher(String.valueOf(charAt(index))).matches();
  }

  private boolean startsNumber() {
    return "0123456789.".indexOf(peek()) >= 0;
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

  private InputException unexpected(String wanted) {
    return error(at, Mistypings.unexpected(text, at, wanted));
  }

  private InputException error(int index, String problem) {
    return Mistypings.at(text, index, problem);
  }
}
