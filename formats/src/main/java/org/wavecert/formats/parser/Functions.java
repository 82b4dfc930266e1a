package org.wavecert.formats.parser;

import static org.wavecert.certificates.Lists.any;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Fn;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;

/**
 * What the words of a formula mean.
 *
 * @param names those that the model declares. They win over a function of one argument, and over π.
 * @param calls the model's own functions, which win too
 * @param open whether any other word may be applied to arguments, as in an equation
 */
public record Functions(Set<String> names, Set<String> calls, boolean open) {
  public static final String PI = "pi";

  /** No model may declare these. */
  static final Set<String> RESERVED = Set.of("exp", "log", "sqrt");

  public static final List<String> ALL =
      List.of(
          "exp", "log", "ln", "log10", "sqrt", "sinh", "cosh", "tanh", "abs", "min", "max", "pow");

  private static final Map<String, Op> BINARY = Map.of("min", Op.MIN, "max", Op.MAX, "pow", Op.POW);

  static boolean isUnary(String word) {
    return ALL.contains(word) && !BINARY.containsKey(word);
  }

  boolean isPi(String word) {
    return word.equals(PI) && !declares(word);
  }

  private boolean declares(String word) {
    return calls.contains(word) || any(List.of("", "[1]", "[1][1]"), e -> names.contains(word + e));
  }

  boolean applies(String word) {
    return open || ALL.contains(word);
  }

  /** The error names no place. */
  Expr apply(String word, List<Expr> operands) {
    if (calls.contains(word) || !ALL.contains(word)) {
      return new Expr.Call(word, operands);
    }
    int count = operands.size();
    // No product can be meant where there are two arguments.
    refuse(
        count == 1 && declares(word),
        Words.quote(word)
            + " is one of the model's names, so it is no function here: a product needs a '*'");
    Op op = BINARY.get(word);
    if (op != null) {
      refuse(op == Op.POW && count != 2, word + " takes two arguments");
      refuse(count < 2, word + " needs two or more arguments");
      return operands.stream().reduce((a, b) -> new Expr.Binary(op, a, b)).orElseThrow();
    }
    String base = word.equals("log") ? ": for the base b write log(x)/log(b)" : "";
    refuse(count > 1, word + " takes one argument" + base);
    Fn fn = word.matches("ln|log10") ? Fn.LOG : Fn.valueOf(word.toUpperCase(Locale.ROOT));
    Expr value = new Expr.Unary(fn, operands.get(0));
    return word.equals("log10") ? value.div(new Expr.Unary(Fn.LOG, Expr.of(10))) : value;
  }

  private static void refuse(boolean wrong, String problem) {
    if (wrong) {
      throw new InputException(problem);
    }
  }
}
