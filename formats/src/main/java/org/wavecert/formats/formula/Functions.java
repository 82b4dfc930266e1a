package org.wavecert.formats.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final Map<String, Fn> UNARY =
      Map.of(
          "exp", Fn.EXP, "log", Fn.LOG, "ln", Fn.LOG, "log10", Fn.LOG, "sqrt", Fn.SQRT, "sinh",
          Fn.SINH, "cosh", Fn.COSH, "tanh", Fn.TANH, "abs", Fn.ABS);

  private static final Map<String, Op> BINARY = Map.of("min", Op.MIN, "max", Op.MAX, "pow", Op.POW);

  public static String unknown(String word) {
    return Words.quote(word)
        + " is not a function: there are exp, log or ln (natural), log10, sqrt, sinh, cosh, tanh, abs, min, max and pow, and a product needs a '*'";
  }

  static boolean isUnary(String word) {
    return UNARY.containsKey(word);
  }

  boolean isPi(String word) {
    return word.equals(PI) && !declares(word);
  }

  private boolean declares(String word) {
    return calls.contains(word)
        || names.contains(word)
        || names.contains(word + "[1]")
        || names.contains(word + "[1][1]");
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
    if (count == 1 && declares(word)) {
      throw new InputException(
          Words.quote(word)
              + " is one of the model's names, so it is no function here: a product needs a '*'");
    }
    Op op = BINARY.get(word);
    if (op != null) {
      if (count < 2 || (op == Op.POW && count > 2)) {
        throw new InputException(
            word + (op == Op.POW ? " takes two arguments" : " needs two or more arguments"));
      }
      return operands.stream().reduce((a, b) -> new Expr.Binary(op, a, b)).orElseThrow();
    }
    if (count > 1) {
      throw new InputException(
          word
              + " takes one argument"
              + (word.equals("log") ? ": for the base b write log(x)/log(b)" : ""));
    }
    Expr value = new Expr.Unary(Objects.requireNonNull(UNARY.get(word)), operands.get(0));
    return word.equals("log10") ? value.div(new Expr.Unary(Fn.LOG, Expr.of(10))) : value;
  }
}
