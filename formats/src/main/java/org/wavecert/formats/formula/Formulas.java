package org.wavecert.formats.formula;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Binary;
import org.wavecert.certificates.formula.Expr.Unary;
import org.wavecert.formats.Limits;
import org.wavecert.formats.parser.FormulaParser;
import org.wavecert.formats.parser.Functions;
import org.wavecert.interval.Enclosure;

/** Formulas from text and back. */
public final class Formulas {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGNED = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private Formulas() {}

  /** The error names the character, but no file: add that with {@link InputException#at}. */
  public static Expr parse(String text) {
    return parse(text, Set.of());
  }

  /** The same where these names are declared, each of which wins over a function or π. */
  public static Expr parse(String text, Set<String> names) {
    return FormulaParser.parse(text, new Functions(names, Set.of(), false));
  }

  /** The same for an equation or a term, which may apply operators and kernels. */
  public static Expr parseEquation(String text) {
    return parseEquation(text, Set.of(), Set.of());
  }

  /** Whatever is applied under one of the {@code calls} stays an {@link Expr.Call}. */
  public static Expr parseEquation(String text, Set<String> names, Set<String> calls) {
    return FormulaParser.parse(text, new Functions(names, calls, true));
  }

  /** Text with the fewest brackets that {@link #parse} reads back as an equal formula. */
  public static String text(Expr formula) {
    StringBuilder out = new StringBuilder();
    write(formula, SUM, out);
    return out.toString();
  }

  private static void write(Expr f, int least, StringBuilder out) {
    boolean brackets = binding(f) < least;
    out.append(brackets ? "(" : "");
    f.match(new Writing(out)).append(brackets ? ")" : "");
  }

  private record Writing(StringBuilder out) implements Expr.Cases<StringBuilder> {
    @Override
    public StringBuilder leaf(Expr node) {
      if (node instanceof Expr.Num n) {
        String plain = Enclosure.text(n.value());
        return out.append(plain.length() <= Limits.NUMBER_LENGTH ? plain : shortest(n.value()));
      }
      return out.append(node instanceof Expr.Name n ? n.name() : Functions.PI);
    }

    @Override
    public StringBuilder unary(Unary u) {
      boolean minus = u.fn() == Expr.Fn.NEG;
      // Without brackets, a minus and a literal would read back as one negative literal.
      boolean bare = minus && !(u.argument() instanceof Expr.Num n && n.value().signum() >= 0);
      out.append(minus ? "-" : u.fn().name().toLowerCase(Locale.ROOT));
      write(u.argument(), bare ? SIGNED : ATOM + 1, out);
      return out;
    }

    @Override
    public StringBuilder binary(Binary b) {
      if (b.isKink()) {
        return call(new Expr.Call(b.op().name().toLowerCase(Locale.ROOT), operands(b)));
      }
      boolean power = b.op() == Expr.Op.POW;
      write(b.left(), power ? ATOM : binding(b), out);
      out.append(
          switch (b.op()) {
            case ADD -> " + ";
            case SUB -> " - ";
            case MUL -> " * ";
            case DIV -> " / ";
            case POW -> "^";
            case MIN, MAX -> throw new AssertionError(b);
          });
      write(b.right(), power ? SIGNED : binding(b) + 1, out);
      return out;
    }

    @Override
    public StringBuilder call(Expr.Call c) {
      return out.append(c.function())
          .append('(')
          .append(String.join(", ", Lists.map(c.operands(), Formulas::text)))
          .append(')');
    }
  }

  /** Those of min(a, b, c), which is read as min(min(a, b), c). */
  public static List<Expr> operands(Binary extreme) {
    Deque<Expr> operands = new ArrayDeque<>();
    Expr first = extreme;
    while (first instanceof Binary b && b.op() == extreme.op()) {
      operands.push(b.right());
      first = b.left();
    }
    operands.push(first);
    return List.copyOf(operands);
  }

  /** For a number so long that its usual spelling would be past the limit. */
  private static String shortest(BigDecimal value) {
    String plain = value.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    return plain.length() <= Limits.NUMBER_LENGTH
        ? plain
        : value.unscaledValue() + "e" + -value.scale();
  }

  private static int binding(Expr f) {
    if (f instanceof Binary b) {
      return switch (b.op()) {
        case ADD, SUB -> SUM;
        case MUL, DIV -> PRODUCT;
        case POW -> POWER;
        case MIN, MAX -> ATOM;
      };
    }
    boolean negative =
        (f instanceof Unary u && u.fn() == Expr.Fn.NEG)
            || (f instanceof Expr.Num n && n.value().signum() < 0);
    return negative ? SIGNED : ATOM;
  }
}
