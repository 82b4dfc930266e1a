package org.wavecert.reports.latex;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Binary;
import org.wavecert.certificates.formula.Expr.Unary;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.parser.GreekNames;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.OwnBarriers;

/** Formulas, names and numbers in TeX that both KaTeX and LaTeX accept. */
public final class Tex {

  private static final Pattern NAME = Pattern.compile("([A-Za-z]+)(?:(\\d+)|_([A-Za-z0-9]+))?");
  private static final List<String> PLAIN =
      List.of(
          "c_{\\mathrm{front}}",
          "c_front",
          "{\\mathsf{E}}",
          "E",
          "{\\boldsymbol{\\Phi}}",
          "Φ",
          "\\Phi",
          "Φ",
          "E_0",
          "E₀",
          "E_\\infty",
          "E∞",
          "-\\infty",
          "−∞",
          "\\infty",
          "∞",
          "\\sigma",
          "σ",
          "R_0",
          "R0",
          "^*",
          "*",
          "\\lambda_1",
          "λ₁",
          "\\lambda_2",
          "λ₂",
          "\\lambda",
          "λ",
          "\\xi",
          "ξ",
          "\\rho",
          "ρ",
          "\\le ",
          "≤ ",
          "\\ge ",
          "≥ ",
          "\\in ",
          "∈ ",
          "\\,",
          " ",
          "{\\times}10^{",
          "e",
          "}",
          "",
          "S^0",
          "S⁰");

  /** Browsers give up on formulas nested much deeper; past this a division is a slash. */
  private static final int DEEPEST_FRACTION = 6;

  private static final Expr LOG_OF_TEN = new Unary(Expr.Fn.LOG, Expr.of(10));

  private final Function<String, String> names;

  /** Whether the compartments are functions of ξ alone. */
  private final boolean wave;

  private Tex(Function<String, String> names) {
    this(names, false);
  }

  private Tex(Function<String, String> names, boolean wave) {
    this.names = names;
    this.wave = wave;
  }

  /** A right-hand side as it acts on a profile: with primes, and a delay τ as the shift cτ. */
  static String inWave(Expr formula, Function<String, String> names) {
    return new Tex(names, true).write(formula, 0);
  }

  public static String formula(Expr formula) {
    return formula(formula, Tex::name);
  }

  /** With each name replaced by the given TeX, which must bind as tightly as a symbol. */
  public static String formula(Expr formula, Function<String, String> names) {
    return new Tex(names).write(formula, 0);
  }

  /** In brackets unless it can stand in a product as it is. */
  static String factor(Expr formula) {
    return new Tex(Tex::name).factor(formula, 0);
  }

  private String write(Expr f, int depth) {
    return f.match(
        new Expr.Cases<>() {

          @Override
          public String leaf(Expr node) {
            if (node instanceof Expr.Name n) {
              return names.apply(n.name());
            }
            return node instanceof Expr.Num n ? Tex.number(n.value()) : "\\pi";
          }

          @Override
          public String unary(Unary u) {
            return switch (u.fn()) {
              case NEG -> "-" + factor(u.argument(), depth);
              case EXP -> "\\exp" + brackets(write(u.argument(), depth + 1));
              case LOG -> "\\ln" + brackets(write(u.argument(), depth + 1));
              case SINH, COSH, TANH ->
                  "\\"
                      + u.fn().name().toLowerCase(Locale.ROOT)
                      + brackets(write(u.argument(), depth + 1));
              case ABS -> "\\left|" + write(u.argument(), depth) + "\\right|";
              case STEP -> "\\mathbf{1}" + brackets(write(u.argument(), depth + 1) + " > 0");
              case SQRT -> "\\sqrt{" + write(u.argument(), depth + 1) + "}";
            };
          }

          @Override
          public String binary(Binary node) {
            return Tex.this.binary(node, depth);
          }

          @Override
          public String call(Expr.Call node) {
            return Tex.this.call(node, depth);
          }
        });
  }

  private String call(Expr.Call node, int depth) {
    // A kernel may be called max too, but has one argument.
    if (node.operands().size() > 1
        && List.of(OwnBarriers.MIN, OwnBarriers.MAX).contains(node.function())) {
      return "\\"
          + node.function()
          + brackets(String.join(",\\ ", Lists.map(node.operands(), x -> write(x, depth))));
    }
    Expr subject = node.operands().get(0);
    String inner = write(subject, depth);
    String tight = subject instanceof Expr.Name ? inner : "\\left[" + inner + "\\right]";
    return Operator.named(node.function())
        .map(
            operator ->
                switch (operator) {
                  case DXX -> wave ? tight + "''" : "\\partial_x^2 " + tight;
                  case DX -> wave ? tight + "'" : "\\partial_x " + tight;
                  case DELAY ->
                      tight
                          + (wave ? "(\\xi - c \\cdot " : "(x,\\,t - ")
                          + factor(node.operands().get(1), depth)
                          + ")";
                  case SHIFT ->
                      tight
                          + "("
                          + write(offset(node.operands().get(1)), depth)
                              .replaceFirst("^0", wave ? "\\\\xi" : "x")
                          + (wave ? ")" : ",\\,t)");
                  case NEW ->
                      wave
                          ? factor(subject, depth)
                          : "{\\underbrace{" + factor(subject, depth) + "}_{\\text{new}}}";
                })
        .orElseGet(() -> "(" + names.apply(node.function()) + " * " + tight + ")");
  }

  /** 0 + length, with the sign in front. */
  private static Expr offset(Expr length) {
    if (length instanceof Unary u && u.fn() == Expr.Fn.NEG) {
      return Expr.ZERO.sub(u.argument());
    }
    return length instanceof Expr.Num n && n.value().signum() < 0
        ? Expr.ZERO.sub(Expr.of(n.value().negate()))
        : Expr.ZERO.add(length);
  }

  private String binary(Binary f, int depth) {
    Expr a = f.left();
    Expr b = f.right();
    return switch (f.op()) {
      case ADD -> write(a, depth) + " + " + factor(b, depth);
      case SUB -> write(a, depth) + " - " + factor(b, depth);
      case MUL -> {
        String right = factor(b, depth);
        boolean numeral =
            Character.isDigit(right.charAt(0))
                || right.startsWith("\\frac")
                || right.startsWith("{");
        yield (isSum(a) ? brackets(write(a, depth)) : write(a, depth))
            + (numeral ? " \\cdot " : "\\,")
            + right;
      }
      case MIN, MAX ->
          call(new Expr.Call(f.op().name().toLowerCase(Locale.ROOT), Formulas.operands(f)), depth);
      case DIV ->
          a instanceof Unary u && u.fn() == Expr.Fn.LOG && b.equals(LOG_OF_TEN)
              ? "\\log_{10}" + brackets(write(u.argument(), depth + 1))
              : depth < DEEPEST_FRACTION
                  ? "\\frac{" + write(a, depth + 1) + "}{" + write(b, depth + 1) + "}"
                  : factor(a, depth) + "/" + brackets(write(b, depth));
      case POW -> {
        String base = write(a, depth);
        boolean simple = a instanceof Expr.Name || a instanceof Expr.Pi || base.matches("[\\d.]+");
        yield "{" + (simple ? base : brackets(base)) + "}^{" + write(b, depth + 1) + "}";
      }
    };
  }

  private String factor(Expr f, int depth) {
    String tex = write(f, depth);
    return isSum(f) || tex.startsWith("-") ? brackets(tex) : tex;
  }

  private static boolean isSum(Expr f) {
    return f instanceof Binary b && (b.op() == Expr.Op.ADD || b.op() == Expr.Op.SUB);
  }

  private static String brackets(String tex) {
    return tex.contains("\\frac") ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
  }

  /** A user's name. It has a tilde if it would look like a symbol of every theorem. */
  public static String name(String name) {
    String tex = letters(name);
    return Lettering.isTaken(tex) ? tex.replaceFirst("^[^_]+", "\\\\tilde{$0}") : tex;
  }

  /** β₁,₂ for {@code beta[1][2]}, α₁ for {@code alpha1}, and a word in italics. */
  public static String letters(String name) {
    // A term or a kernel that was written out from the general form.
    if (name.startsWith("@")) {
      return "\\mathcal{"
          + name.charAt(1)
          + "}"
          + (name.length() > 2 ? "_{" + name.substring(2) + "}" : "");
    }
    int bracket = name.indexOf('[');
    String base = bracket < 0 ? name : name.substring(0, bracket);
    List<String> subscripts = new ArrayList<>();
    Matcher parts = NAME.matcher(base);
    boolean split = parts.matches();
    if (split && parts.end(1) < base.length()) {
      subscripts.add(parts.group(2) != null ? parts.group(2) : symbol(parts.group(3)));
    }
    if (bracket >= 0) {
      subscripts.add(name.substring(bracket).replace("][", ",").replaceAll("[^\\d,]", ""));
    }
    return symbol(split ? parts.group(1) : base)
        + (subscripts.isEmpty() ? "" : "_{" + String.join(",", subscripts) + "}");
  }

  private static String symbol(String word) {
    if (GreekNames.NAMES.contains(word)) {
      return "\\" + word;
    }
    return word.matches("[A-Za-z]|\\d+")
        ? word
        : "\\mathit{" + word.replaceAll("\\W", "?").replace("_", "\\_") + "}";
  }

  /** An infected compartment's trough is not its infimum, which is 0. */
  public static String quantity(Quantity quantity, Model model) {
    ReactionSystem system = model.system();
    return quantity.kind() == Quantity.Kind.TROUGH
            && !system.isInfected(system.place(quantity.compartment()))
        ? "\\inf " + name(quantity.compartment())
        : quantity(quantity);
  }

  public static String quantity(Quantity quantity) {
    return switch (quantity.kind()) {
      case R0 -> "R_0";
      case C_STAR -> "c^*";
      case LAMBDA_STAR -> "\\lambda^*";
      case LAMBDA_1, LAMBDA_2, RHO -> "\\" + quantity.label();
      case MINIMAL_SPEED -> "c_{\\mathrm{min}}";
      case SPREADING_SPEED -> "c_{\\mathrm{spread}}";
      case FRONT_SPEED -> "c_{\\mathrm{front}}";
      case BLOCK_SPEED -> "c^*_{" + name(quantity.compartment()) + "}";
      case AHEAD -> "{" + name(quantity.compartment()) + "}^0";
      case ENDEMIC -> name(quantity.compartment()) + "^*";
      case BEHIND -> name(quantity.compartment()) + "(+\\infty)";
      case PEAK -> "\\sup " + name(quantity.compartment());
      case TROUGH -> "\\mathrm{trough}(" + name(quantity.compartment()) + ")";
      case INTEGRAL -> "\\int " + name(quantity.compartment());
      case R0_DERIVATIVE -> "\\partial R_0/\\partial " + name(quantity.compartment());
      case C_STAR_DERIVATIVE -> "\\partial c^*/\\partial " + name(quantity.compartment());
      case R0_ELASTICITY -> "\\partial \\log R_0/\\partial \\log " + name(quantity.compartment());
      case C_STAR_ELASTICITY ->
          "\\partial \\log c^*/\\partial \\log " + name(quantity.compartment());
      case SOLUTION, WIDTH, CANDIDATE_ERROR -> symbol(quantity.label());
    };
  }

  public static String number(BigDecimal value) {
    String text = Enclosure.text(value);
    return text.contains("e") ? text.replace("e", "{\\times}10^{") + "}" : text;
  }

  /** "∈ [lo, hi]", or "= value" for a point. */
  public static String membership(Enclosure value) {
    return value.lo().compareTo(value.hi()) == 0
        ? "= " + number(value.lo())
        : "\\in [" + number(value.lo()) + ",\\," + number(value.hi()) + "]";
  }

  /** Text for a LaTeX paragraph, in ASCII. */
  public static String escape(String text) {
    return LatexText.of(text);
  }

  /** The little TeX that sentences hold, for a terminal. */
  public static String plain(String tex) {
    String text = tex;
    for (int k = 0; k < PLAIN.size(); k += 2) {
      text = text.replace(PLAIN.get(k), PLAIN.get(k + 1));
    }
    return text;
  }
}
