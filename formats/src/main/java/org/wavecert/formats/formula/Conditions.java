package org.wavecert.formats.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Words;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Tolerance;

/** Reads a claim's {@code holds}: comparisons of formulas, with and, or, not and brackets. */
public final class Conditions {
  private static final Pattern OR = word("or");
  private static final Pattern AND = word("and");
  private static final Pattern NOT = word("not");
  private static final Pattern RELATION = Pattern.compile("<=|>=|==|!=|[<>=≤≥≠]");
  private static final int MAX_COMPARISONS = 200;

  private final Optional<Tolerance> tolerance;
  private final Set<String> parameters;

  private Conditions(Optional<Tolerance> tolerance, Set<String> parameters) {
    this.tolerance = tolerance;
    this.parameters = parameters;
  }

  private static Pattern word(String word) {
    return Pattern.compile("(?<![\\w.])" + word + "(?!\\w)");
  }

  /** The left side of an equation less its right. The error names no place. */
  public static Expr gap(String equation, Set<String> parameters) {
    List<String> relations = new ArrayList<>();
    List<String> sides = split(equation, RELATION, relations);
    if (relations.size() != 1 || !relations.get(0).matches("==?")) {
      throw new InputException(Words.quote(equation) + " is no equation: write one such as R0 = 1");
    }
    return Formulas.parse(sides.get(0).strip(), parameters)
        .sub(Formulas.parse(sides.get(1).strip(), parameters));
  }

  public static boolean hasEquality(String text) {
    return RELATION.matcher(text).results().anyMatch(match -> match.group().matches("==?|!=|≠"));
  }

  /** The tolerance is for each equality. The error names no place. */
  public static Condition parse(
      String text, Optional<Tolerance> tolerance, Set<String> parameters) {
    if (RELATION.matcher(text).results().count() > MAX_COMPARISONS) {
      throw InputException.pastLimit("the condition is past the limit of 200 comparisons");
    }
    return new Conditions(tolerance, parameters).parse(text, 0);
  }

  private Condition parse(String whole, int depth) {
    if (depth > Limits.FORMULA_DEPTH) {
      throw InputException.pastLimit("the condition is nested past the limit of 200 levels");
    }
    String text = whole.strip();
    for (Pattern connective : List.of(OR, AND)) {
      List<String> parts = split(text, connective, new ArrayList<>());
      if (parts.size() > 1) {
        List<Condition> inner = Lists.map(parts, part -> parse(part, depth + 1));
        return connective.equals(OR) ? Condition.any(inner) : new Condition.All(inner);
      }
    }
    if (NOT.matcher(text).lookingAt()) {
      return new Condition.Not(parse(text.substring(3), depth + 1));
    }
    List<String> relations = new ArrayList<>();
    List<String> sides = split(text, RELATION, relations);
    if (relations.isEmpty()) {
      if (text.startsWith("(") && text.endsWith(")") && RELATION.matcher(text).find()) {
        return parse(text.substring(1, text.length() - 1), depth + 1);
      }
      throw new InputException(
          Words.quote(text)
              + " is no comparison: write one such as R0 > 1, and check the brackets");
    }
    List<Expr> formulas = Lists.map(sides, side -> Formulas.parse(side.strip(), parameters));
    return new Condition.All(
        Lists.tabulate(
            relations.size(),
            k -> compare(formulas.get(k), relations.get(k), formulas.get(k + 1))));
  }

  private Condition equal(Expr left, Expr right) {
    return tolerance.map(t -> t.equal(left, right)).orElse(Condition.between(right, left, right));
  }

  private Condition compare(Expr left, String relation, Expr right) {
    return switch (relation) {
      case "<" -> new Condition.Less(left, right, true);
      case ">" -> new Condition.Less(right, left, true);
      case "<=", "≤" -> new Condition.Less(left, right, false);
      case ">=", "≥" -> new Condition.Less(right, left, false);
      case "=", "==" -> equal(left, right);
      default -> new Condition.Not(equal(left, right));
    };
  }

  /** Cuts at the matches outside all brackets, and adds those to {@code separators}. */
  private static List<String> split(String text, Pattern pattern, List<String> separators) {
    List<String> parts = new ArrayList<>();
    Matcher match = pattern.matcher(text);
    int start = 0;
    int scanned = 0;
    int open = 0;
    while (match.find()) {
      for (; scanned < match.start(); scanned++) {
        open += text.charAt(scanned) == '(' ? 1 : text.charAt(scanned) == ')' ? -1 : 0;
      }
      if (open == 0) {
        parts.add(text.substring(start, match.start()));
        separators.add(match.group());
        start = match.end();
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
